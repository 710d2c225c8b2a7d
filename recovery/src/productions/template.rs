//! Where an error production may begin, and what is written in place of what it matches.

use std::mem::take;
use std::ops::Range;

use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use crate::configuration::Configuration;
use crate::context::Context;
use crate::error::{TokenEdit, edit};

/// The left side of a production: what the parser must be ready for where it begins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Program,
    Stmt,
    /// Before the program, at a statement in it, or after it.
    Line,
    /// An operand, or the name in a declaration.
    Unit,
    /// That, or the target of an assignment.
    Name,
    Operator,
    /// The `;` of a statement.
    End,
    Anywhere,
}

impl Place {
    pub(super) fn is_at(self, configuration: &Configuration<'_>) -> bool {
        let accepts = |kind| configuration.recognizer.accepts(kind);
        match self {
            Place::Program => configuration.previous.kind == Eof,
            Place::Stmt => accepts(If),
            Place::Line => configuration.open.is_empty() || accepts(If),
            Place::Unit => accepts(Id) && !accepts(If),
            Place::Name => accepts(Id),
            Place::Operator => accepts(Plus),
            Place::End => accepts(Semicolon) && !accepts(If),
            Place::Anywhere => true,
        }
    }

    /// The least that parses here instead of these tokens.
    pub(super) fn filler(self, cx: &Context<'_>, tokens: Range<usize>) -> TokenEdit<'static> {
        let statement = tokens.start..tokens.end + usize::from(cx.kind(tokens.end) == Semicolon);
        match self {
            _ if self != Place::Name && cx.before[tokens.start].is_at_body() => {
                edit(statement, "name = name ;")
            }
            Place::Stmt | Place::Line => edit(statement, ""),
            Place::Unit | Place::Name => edit(tokens, "name"),
            _ => edit(tokens, ""),
        }
    }
}

/// The edits that turn the parts of a match into a template. In it, `$2` is the second part, `#2`
/// is that part as one operand, and `%2` is that part in parentheses unless it has them. A part
/// that is next in the text stays where it is.
///
/// With `$1 = $1 - #3`, `a -= b + c` gives `a = a - (b + c)`, and in core `a = a - b - c`.
pub(super) fn rewrite<'t>(
    cx: &Context<'t>,
    parts: &[Range<usize>],
    template: &'t str,
) -> Vec<TokenEdit<'t>> {
    let (mut edits, mut words, mut next) = (Vec::new(), Vec::new(), parts[0].start);
    for word in template.split_whitespace() {
        let Ok(number) = word[1..].parse::<usize>() else {
            words.push(word);
            continue;
        };
        let Range { start, end } = parts[number - 1];
        if start < next {
            words.extend((start..end).map(|index| cx.token(index).text));
            continue;
        }
        let is_sum = word.starts_with('#') && cx.end(start, "Unit") != Some(end);
        let is_bare = word.starts_with('%') && cx.end(start, "(…)") != Some(end);
        let encloses = is_bare || (is_sum && cx.dialect != Dialect::Core);
        let flips = is_sum && !encloses && words.last() == Some(&"-");
        words.extend(encloses.then_some("("));
        edits.push(TokenEdit { tokens: next..start, words: take(&mut words) });
        next = start;
        while flips && let Some(sign) = cx.end(next, "Unit").filter(|&sign| sign < end) {
            next = sign + 1;
            match cx.kind(sign) {
                Plus => edits.push(edit(sign..next, "-")),
                Minus => edits.push(edit(sign..next, "+")),
                _ => {}
            }
        }
        words.extend(encloses.then_some(")"));
        next = end;
    }
    edits.push(TokenEdit { tokens: next..parts[parts.len() - 1].end, words });
    edits.retain(|edit| !edit.tokens.is_empty() || !edit.words.is_empty());
    edits
}
