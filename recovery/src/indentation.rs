//! Where a brace is left out, or is one too many.
//!
//! To the parser, it is always the outermost block that lacks its `}`, and a missing `{` shows only
//! as a `}` too many at the end. The writer's indentation usually knows better.

use csx_diagnostics::{LINE_ENDS, Span, apply_edits};
use csx_lexer::Token;
use csx_lexer::TokenKind::{Else, Id, Invalid, LeftBrace, RightBrace, RightParen, Semicolon};

use crate::error::BraceError;
use crate::error::Error::{EarlyEnd, Extraneous, Missing};
use crate::language::Language;
use crate::pass::Pass;
use crate::recognizer::is_program;
use crate::rescanner::rescan;
use crate::{lines, spacing, wording};

/// A line that has deeper lines under it.
struct Heading {
    indentation: usize,
    last: Token,
}

/// Moves the fixes for braces to where the indentation wants them, if the text parses so.
pub(crate) fn place_braces(text: &str, language: &'static Language, pass: &mut Pass<'_>) {
    let mut text_edits = pass.text_edits.clone();
    let mut moved = Vec::new();
    let mut unused = None;
    for (owner, mistake) in pass.mistakes.all.iter_mut().enumerate() {
        let sign = mistake.diagnostic.span();
        let lacks_closer = match (&mistake.error, &text[sign.range()]) {
            (Missing(LeftBrace), _) | (Extraneous | EarlyEnd, "}") => false,
            (Missing(RightBrace), _) => true,
            _ => continue,
        };
        let unused = unused.get_or_insert_with(|| brace_errors(text, language));
        let fits =
            |error: &BraceError| matches!(error, BraceError::NoCloser { .. }) == lacks_closer;
        let Some(index) = unused.iter().position(fits) else { continue };
        let error = unused.remove(index);
        text_edits.all.retain(|edit| !edit.owners.contains(&owner));
        match error {
            BraceError::NoOpener { place, .. } => text_edits.write(place, "{", owner),
            BraceError::NoCloser { place, opener } => text_edits.close_block(place, opener, owner),
            BraceError::ExtraCloser(closer) => text_edits.write(closer, "", owner),
        }
        moved.push((&mut mistake.diagnostic, error));
    }
    if moved.is_empty() || text_edits.overlap() {
        return;
    }
    let edits = spacing::finish(text_edits.clone());
    if is_program(&apply_edits(text, edits.iter().map(|each| &each.edit)), language) {
        for (diagnostic, error) in moved {
            wording::by_indentation(diagnostic, error);
        }
        pass.text_edits = text_edits;
    }
}

/// Each place at which the braces and the indentation disagree.
fn brace_errors(text: &str, language: &Language) -> Vec<BraceError> {
    let mut tokens = rescan(text, language.lexicon()).filter(|token| token.kind != Invalid);
    let Some(mut previous) = tokens.next() else { return Vec::new() };
    let first_brace = rescan(text, language.lexicon()).find(|token| token.kind == LeftBrace);
    let mut headings: Vec<Heading> = Vec::new();
    let mut errors = Vec::new();
    let mut above = lines::indentation(text, previous.span.start);
    for token in tokens {
        let last = std::mem::replace(&mut previous, token);
        if !text[last.span.range().end..token.span.range().start].contains(LINE_ENDS) {
            continue;
        }
        let indentation = lines::indentation(text, token.span.start);
        if indentation > above {
            headings.push(Heading { indentation: above, last });
        }
        let is_aligned = |heading: &Heading| heading.indentation == indentation;
        // A `}` that ends a block stands farther left than the line above it.
        let is_level = indentation == above && indentation > 0 && last.kind != LeftBrace;
        if token.kind == RightBrace && is_level {
            errors.push(BraceError::ExtraCloser(token.span));
        }
        while let Some(heading) = headings.pop_if(|heading| heading.indentation >= indentation) {
            let is_closed = token.kind == RightBrace && is_aligned(&heading);
            let has_ended = matches!(last.kind, Semicolon | RightBrace);
            errors.push(match (heading.last.kind, is_closed) {
                (LeftBrace, false) if has_ended && Some(heading.last) != first_brace => {
                    BraceError::NoCloser {
                        place: Span::at(last.span.end),
                        opener: heading.last.span,
                    }
                }
                (RightParen | Id | Else, true) => BraceError::NoOpener {
                    place: Span::at(heading.last.span.end),
                    closer: token.span,
                },
                _ => continue,
            });
        }
        above = indentation;
    }
    errors
}
