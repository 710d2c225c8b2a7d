//! One error production: where it may begin, what it matches, and what it is rewritten to.

use std::mem::take;
use std::ops::Range;

use csx_diagnostics::Applicability::{self, *};
use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use super::pattern::Matcher;
use crate::configuration::Configuration;
use crate::context::Context;
use crate::error::{Construct, Repair, TokenEdit, edit};

/// The left side of a production: what the parser must be ready for where it begins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Program,
    Stmt,
    /// Before the program, in it between statements, or after it.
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
        let is_body = cx.before[tokens.start].is_at_body();
        let statement = tokens.start..tokens.end + usize::from(cx.kind(tokens.end) == Semicolon);
        match self {
            Place::Stmt | Place::Line => {
                edit(statement, if is_body { "name = name ;" } else { "" })
            }
            Place::Unit | Place::Name => edit(tokens, "name"),
            Place::End => edit(tokens, ";"),
            _ => edit(tokens, ""),
        }
    }
}

pub(super) struct Rule {
    pub(super) place: Place,
    right_side: RightSide,
}

type Procedure = for<'t> fn(&Matcher<'_, 't>, usize) -> Option<Repair<'t>>;

enum RightSide {
    Row {
        pattern: &'static str,
        template: Option<&'static str>,
        construct: Construct,
        applicability: Applicability,
    },
    Procedure(Procedure),
}

/// A construct that cannot be said in CSX-Lite. A filler takes its place.
pub(super) const fn lacks(place: Place, pattern: &'static str, construct: Construct) -> Rule {
    Rule {
        place,
        right_side: RightSide::Row { pattern, template: None, construct, applicability: Recovery },
    }
}

/// A construct that is rewritten by a template; see [`rewrite`].
pub(super) const fn row(
    place: Place,
    pattern: &'static str,
    template: &'static str,
    construct: Construct,
    applicability: Applicability,
) -> Rule {
    Rule {
        place,
        right_side: RightSide::Row { pattern, template: Some(template), construct, applicability },
    }
}

pub(super) const fn procedure(place: Place, procedure: Procedure) -> Rule {
    Rule { place, right_side: RightSide::Procedure(procedure) }
}

impl Rule {
    pub(super) fn apply<'t>(&self, matcher: &Matcher<'_, 't>, start: usize) -> Option<Repair<'t>> {
        match self.right_side {
            RightSide::Procedure(procedure) => procedure(matcher, start),
            RightSide::Row { pattern, template, construct, applicability } => {
                let (cx, parts) = (matcher.cx, matcher.parts(start, pattern)?);
                let end = parts[parts.len() - 1].end;
                let edits = match template {
                    Some(template) => rewrite(matcher, &parts, template),
                    None => vec![self.place.filler(cx, start..end)],
                };
                let sign =
                    pattern.split(' ').position(|symbol| symbol.starts_with('^')).unwrap_or(0);
                Some(Repair {
                    end,
                    ..cx.construct(construct, parts[sign].clone(), edits, applicability)
                })
            }
        }
    }
}

/// The edits that turn the parts of a match into a template. In it, `$2` is the second part, and
/// `($2)` is that part as one operand. A part that is next in the text stays where it is.
///
/// With `$1 = $1 - ($3)`, `a -= b + c` gives `a = a - (b + c)`, and in core `a = a - b - c`.
pub(super) fn rewrite<'t>(
    matcher: &Matcher<'_, 't>,
    parts: &[Range<usize>],
    template: &'t str,
) -> Vec<TokenEdit<'t>> {
    let (cx, mut edits, mut words, mut next) = (matcher.cx, Vec::new(), Vec::new(), parts[0].start);
    for word in template.split_whitespace() {
        let number =
            word.split_once('$').and_then(|it| it.1.trim_end_matches(')').parse::<usize>().ok());
        let Some(number) = number else {
            words.push(word);
            continue;
        };
        let part = parts[number - 1].clone();
        if part.start < next {
            words.extend(part.map(|index| cx.token(index).text));
            continue;
        }
        let is_sum = word.starts_with('(') && matcher.end(part.start, "Unit") != Some(part.end);
        let needs_parentheses = is_sum && cx.dialect != Dialect::Core;
        let needs_flips = is_sum && !needs_parentheses && words.last() == Some(&"-");
        words.extend(needs_parentheses.then_some("("));
        edits.push(TokenEdit { tokens: next..part.start, words: take(&mut words) });
        next = part.start;
        while needs_flips
            && let Some(sign) = matcher.end(next, "Unit").filter(|&end| end < part.end)
        {
            next = sign + 1;
            edits.extend(opposite(cx, sign).map(|word| edit(sign..next, word)));
        }
        words.extend(needs_parentheses.then_some(")"));
        next = part.end;
    }
    edits.push(TokenEdit { tokens: next..parts[parts.len() - 1].end, words });
    edits.retain(|edit| !edit.tokens.is_empty() || !edit.words.is_empty());
    edits
}

/// `+` for a `-` at this index, and `-` for a `+`.
pub(super) fn opposite(cx: &Context<'_>, index: usize) -> Option<&'static str> {
    [(Plus, "-"), (Minus, "+")].into_iter().find(|pair| pair.0 == cx.kind(index)).map(|pair| pair.1)
}
