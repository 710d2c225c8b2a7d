//! ANTLR 4. Parser rules begin with a small letter. Lexer rules, with a capital, are terminals.

use std::collections::HashSet;

use super::declarations::Declarations;
use super::scanner::Lexeme::{self, Annotation, Code, Literal, Mark, Name};
use super::scanner::scan;
use crate::conventions::Notation;
use crate::error::Error;
use crate::guess::{Guess, SetAside};
use crate::right_side::FlatRule;
use crate::text::Text;
use crate::token::{Kind, Token};
use crate::tree::RuleTree;
use crate::warning::Warnings;

pub(crate) fn read(text: &Text<'_>, warnings: &mut Warnings) -> Result<RuleTree, Error> {
    let lexemes = scan(text, Notation::Antlr)?;
    let mut declarations = Declarations::default();
    let mut rules = Vec::new();
    for statement in lexemes.split(|lexeme| matches!(lexeme, Mark(";"))) {
        let colon = statement.iter().position(|lexeme| matches!(lexeme, Mark(":")));
        let (head, body) = statement.split_at(colon.unwrap_or(statement.len()));
        match (without_blocks(head), body) {
            ([Name("lexer"), Name("grammar"), ..], _) => {
                return Err(Error::Unread("an ANTLR lexer grammar"));
            }
            ([Name(keyword @ "import"), ..], []) => {
                warnings.doubt(text.span(keyword), Guess::SetAside(SetAside::Import));
            }
            ([] | [Name("grammar" | "parser" | "mode"), ..], []) | ([Name("fragment"), _], _) => {}
            ([Name(token), ..], [_, definition @ ..]) if token.starts_with(char::is_uppercase) => {
                declarations.tokens.insert(token);
                if let [Literal(alias)] | [Literal(alias), Mark("->") | Code(_), ..] = definition {
                    declarations.aliases.entry(alias.text).or_insert(token);
                }
            }
            ([Name(lhs), ..], [Mark(arrow), body @ ..]) => {
                let body = right_side(text, body, warnings)?;
                rules.push(FlatRule { lhs: Token::bare(lhs), arrow, body });
            }
            _ => return Err(Error::Unexpected(Notation::Antlr, text.span(statement[0].text()))),
        }
    }
    let symbols = rules.iter().flat_map(|rule| &rule.body).filter(|symbol| symbol.is_bare());
    let tokens =
        symbols.map(|symbol| symbol.text).filter(|name| name.starts_with(char::is_uppercase));
    declarations.tokens.extend(tokens);
    declarations.start = start(&rules);
    declarations.tree(Notation::Antlr, text, rules)
}

/// ANTLR can start at any rule. The one for a whole file ends in `EOF`, and no other rule uses it.
fn start<'t>(rules: &[FlatRule<'t>]) -> Option<&'t str> {
    let mut used = HashSet::new();
    for FlatRule { lhs, body, .. } in rules {
        used.extend(body.iter().map(|symbol| symbol.text).filter(|&name| name != lhs.text));
    }
    let mut unused = rules.iter().filter(|rule| !used.contains(rule.lhs.text));
    let whole_file = unused.find(|rule| rule.body.iter().any(|symbol| symbol.is("EOF")))?;
    Some(whole_file.lhs.text)
}

/// Skips what stands before a rule without a `;`: `options {…}`, `@parser::members {…}`.
fn without_blocks<'l, 't>(mut head: &'l [Lexeme<'t>]) -> &'l [Lexeme<'t>] {
    while let [Name("options" | "tokens" | "channels" | "finally"), Code(_), after @ ..]
    | [Name("catch"), Annotation(_), Code(_), after @ ..]
    | [Mark("@"), Name(_), Code(_), after @ ..]
    | [Mark("@"), Name(_), Mark("::"), Name(_), Code(_), after @ ..]
    | [Name("public" | "private" | "protected"), after @ ..] = head
    {
        head = after;
    }
    head
}

/// The symbols and operators, without labels, arguments and actions.
fn right_side<'t>(
    text: &'t Text<'_>,
    mut rest: &[Lexeme<'t>],
    warnings: &mut Warnings,
) -> Result<Vec<Token<'t>>, Error> {
    let mut body: Vec<Token<'t>> = Vec::new();
    while let [first, after @ ..] = rest {
        rest = after;
        let span = text.span(first.text());
        let after_postfix = body.last().is_some_and(|last| matches!(last.text, "*" | "+" | "?"));
        match (first, after) {
            (Name(_), [Mark("=" | "+="), after @ ..]) | (Mark("#"), [Name(_), after @ ..]) => {
                rest = after;
            }
            (Code(_), [Mark("?"), after @ ..]) => {
                warnings.doubt(span, Guess::SetAside(SetAside::Predicate));
                rest = after;
            }
            (Annotation(option), _) if option.starts_with("<assoc") => {
                warnings.doubt(span, Guess::SetAside(SetAside::Precedence));
            }
            (Code(_) | Annotation(_), _) | (Name("options"), [Code(_), ..]) => {}
            // A group may begin with options and a colon, or with just the colon.
            (Mark(":"), _) if body.last().is_some_and(|last| last.text == "(") => {}
            // `*?` is a loop that is not greedy, which derives the same.
            (Mark("?"), _) if after_postfix => {}
            (Name(name), _) => body.push(Token::bare(name)),
            (Literal(literal), _) => body.push(literal.clone()),
            (Mark(bar @ "|"), _) => body.push(Token { kind: Kind::Bar, text: bar }),
            (Mark(operator @ ("(" | ")" | "*" | "+" | "?")), _) => {
                let kind = Kind::Operator(operator.chars().next().unwrap_or_default());
                body.push(Token { kind, text: operator });
            }
            (Mark(sign @ ("." | "~")), _) => {
                let length = if *sign == "." { 0 } else { operand_length(after) };
                let operand;
                (operand, rest) = after.split_at(length);
                let name: String = [first].into_iter().chain(operand).map(Lexeme::text).collect();
                warnings.doubt(span, Guess::Wildcard(name.clone()));
                let last = operand.last().unwrap_or(first).text();
                body.push(Token { kind: Kind::Terminal(name), text: text.join(sign, last) });
            }
            _ => return Err(Error::Unexpected(Notation::Antlr, span)),
        }
    }
    Ok(body)
}

/// How many lexemes the token or the set after a `~` has.
fn operand_length(after: &[Lexeme<'_>]) -> usize {
    match after {
        [Mark("("), ..] => {
            let closing = after.iter().position(|lexeme| matches!(lexeme, Mark(")")));
            closing.map_or(after.len(), |index| index + 1)
        }
        _ => after.len().min(1),
    }
}
