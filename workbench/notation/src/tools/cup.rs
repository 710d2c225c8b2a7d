//! CUP, the LALR parser generator for Java.

use super::declarations::Declarations;
use super::scanner::Lexeme::{self, Code, Directive, Mark, Name};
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
    let lexemes = scan(text, Notation::Cup)?;
    let mut declarations = Declarations::default();
    let mut rules = Vec::new();
    for mut statement in lexemes.split(|lexeme| matches!(lexeme, Mark(";"))) {
        // The `;` after `parser code {: … :}` and its like may be left out.
        while let [Name(_), Name("code" | "with"), Code(_), after @ ..] = statement {
            statement = after;
        }
        match statement {
            [Name(lhs), Mark(arrow @ "::="), body @ ..] => {
                let body = right_side(text, body, warnings)?;
                rules.push(FlatRule { lhs: Token::bare(lhs), arrow, body });
            }
            [Name("terminal"), list @ ..] => {
                let items = list.split(|lexeme| matches!(lexeme, Mark(",")));
                declarations.tokens.extend(items.filter_map(<[_]>::last).map(Lexeme::text));
            }
            [Name("start"), Name("with"), Name(start)] => declarations.start = Some(start),
            [Name(keyword @ "precedence"), ..] => {
                warnings.doubt(text.span(keyword), Guess::SetAside(SetAside::Precedence));
            }
            [] | [Name("package" | "import" | "class" | "non" | "nonterminal"), ..] => {}
            [other, ..] => return Err(Error::Unexpected(Notation::Cup, text.span(other.text()))),
        }
    }
    declarations.start = declarations.start.or(rules.first().map(|rule| rule.lhs.text));
    declarations.tree(Notation::Cup, text, rules)
}

/// The symbols and bars, without labels and actions.
fn right_side<'t>(
    text: &Text<'_>,
    mut rest: &[Lexeme<'t>],
    warnings: &mut Warnings,
) -> Result<Vec<Token<'t>>, Error> {
    let mut body = Vec::new();
    while let [first, after @ ..] = rest {
        rest = after;
        match (first, after) {
            (Mark(":") | Directive("%prec"), [Name(_), after @ ..]) => rest = after,
            (Code(_), _) => {}
            (Mark(bar @ "|"), _) => body.push(Token { kind: Kind::Bar, text: bar }),
            (Name(name), _) => {
                if *name == "error" {
                    warnings.note(text.span(name), Guess::ErrorToken);
                }
                body.push(Token::bare(name));
            }
            _ => return Err(Error::Unexpected(Notation::Cup, text.span(first.text()))),
        }
    }
    Ok(body)
}
