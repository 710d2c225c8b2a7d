//! Where a brace is left out.
//!
//! To the parser, it is always the outermost block that lacks its `}`, and a missing `{` shows only
//! as a `}` too many. The writer's indentation usually knows better.

use csx_diagnostics::{LINE_ENDS, Span, apply_edits};
use csx_lexer::TokenKind::{self, *};
use csx_parser::{Dialect, parse_by_descent};

use crate::error::Error::*;
use crate::pass::Pass;
use crate::{lines, wording};

/// Moves the fixes for braces to where the indentation wants them, if the text parses so.
pub(crate) fn place_braces(text: &str, dialect: Dialect, pass: &mut Pass<'_>) -> Option<()> {
    let (mut changes, mut moved, mut unused) = (pass.changes.clone(), Vec::new(), None);
    for (owner, mistake) in pass.mistakes.0.iter_mut().enumerate() {
        let brace = match (mistake.error, &text[mistake.diagnostic.span().range()]) {
            (Missing(LeftBrace), _) | (Surplus | EarlyEnd, "}") => LeftBrace,
            (Missing(RightBrace), _) => RightBrace,
            _ => continue,
        };
        let unused = unused.get_or_insert_with(|| gaps(text));
        if let Some((_, offset, partner)) = unused.extract_if(.., |gap| gap.0 == brace).next() {
            changes.all.retain(|change| !change.owners.contains(&owner));
            changes.write(Span::at(offset), brace.spelling(), Some(partner), owner);
            moved.push((&mut mistake.diagnostic, brace, Span::at(offset), partner));
        }
    }
    let edits = moved.first().map(|_| changes.finished())?;
    parse_by_descent(&apply_edits(text, edits.iter().map(|it| &it.edit)), dialect, ()).ok()?;
    moved.into_iter().for_each(|it| wording::by_indentation(it.0, it.1, it.2, it.3));
    pass.changes = changes;
    Some(())
}

/// Each brace that the indentation lacks, with its offset and its partner.
fn gaps(text: &str) -> Vec<(TokenKind, u32, Span)> {
    // Each line that has deeper lines under it: its indentation, and its last token.
    let mut headers: Vec<(usize, csx_lexer::Token)> = Vec::new();
    let mut tokens = csx_lexer::tokens(text).filter(|it| !matches!(it.kind, Invalid | Eof));
    let Some(first) = tokens.next() else { return Vec::new() };
    let (mut gaps, mut previous) = (Vec::new(), first);
    let mut above = lines::indentation(text, first.span.start);
    for token in tokens {
        let last = std::mem::replace(&mut previous, token);
        if !text[last.span.range().end..token.span.range().start].contains(LINE_ENDS) {
            continue;
        }
        let indentation = lines::indentation(text, token.span.start);
        if indentation > above {
            headers.push((above, last));
        }
        while let Some((depth, header)) = headers.pop_if(|it| it.0 >= indentation) {
            let is_closed = token.kind == RightBrace && depth == indentation;
            let has_ended = matches!(last.kind, Semicolon | RightBrace);
            match (header.kind, is_closed) {
                (LeftBrace, false) if has_ended && header != first => {
                    gaps.push((RightBrace, last.span.end, header.span))
                }
                (RightParen | Id, true) => gaps.push((LeftBrace, header.span.end, token.span)),
                _ => {}
            }
        }
        above = indentation;
    }
    gaps
}
