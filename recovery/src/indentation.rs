//! Where a brace is left out.
//!
//! To the parser, it is always the outermost block that lacks its `}`, and a missing `{` shows only
//! as a `}` too many. The writer's indentation usually knows better.

use csx_diagnostics::{LINE_ENDS, Span, apply_edits};
use csx_lexer::Lexicon;
use csx_lexer::TokenKind::{self, Eof, Id, Invalid, LeftBrace, RightBrace, RightParen, Semicolon};
use csx_parser::{Dialect, parse_by_descent};

use crate::error::Error::*;
use crate::pass::Pass;
use crate::{lines, wording};

/// A brace that the indentation asks for.
struct MissingBrace {
    kind: TokenKind,
    place: Span,
    /// The other brace of its pair.
    partner: Span,
}

/// Moves the fixes for braces to where the indentation wants them, if the text parses so.
pub(crate) fn place_braces(text: &str, dialect: Dialect, pass: &mut Pass<'_>) {
    let (mut text_edits, mut moved, mut unused) = (pass.text_edits.clone(), Vec::new(), None);
    for (owner, mistake) in pass.mistakes.0.iter_mut().enumerate() {
        let kind = match (mistake.error, &text[mistake.diagnostic.span().range()]) {
            (Missing(LeftBrace), _) | (Extraneous | EarlyEnd, "}") => LeftBrace,
            (Missing(RightBrace), _) => RightBrace,
            _ => continue,
        };
        let unused = unused.get_or_insert_with(|| missing_braces(text));
        if let Some(index) = unused.iter().position(|brace| brace.kind == kind) {
            let brace = unused.remove(index);
            text_edits.all.retain(|edit| !edit.owners.contains(&owner));
            text_edits.write(brace.place, kind.spelling(), Some(brace.partner), owner);
            moved.push((&mut mistake.diagnostic, brace));
        }
    }
    if moved.is_empty() {
        return;
    }
    let fixed = apply_edits(text, text_edits.finished().iter().map(|it| &it.edit));
    if parse_by_descent(&fixed, dialect).is_ok() {
        for (diagnostic, MissingBrace { kind, place, partner }) in moved {
            wording::by_indentation(diagnostic, kind, place, partner);
        }
        pass.text_edits = text_edits;
    }
}

fn missing_braces(text: &str) -> Vec<MissingBrace> {
    // Each line that has deeper lines under it: its indentation, and its last token.
    let mut headers: Vec<(usize, csx_lexer::Token)> = Vec::new();
    let mut tokens =
        csx_lexer::tokens(text, Lexicon::Lite).filter(|it| !matches!(it.kind, Invalid | Eof));
    let Some(first) = tokens.next() else { return Vec::new() };
    let (mut missing, mut previous) = (Vec::new(), first);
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
            let (kind, after, partner) = match (header.kind, is_closed) {
                (LeftBrace, false) if has_ended && header != first => (RightBrace, last, header),
                (RightParen | Id, true) => (LeftBrace, header, token),
                _ => continue,
            };
            let place = Span::at(after.span.end);
            missing.push(MissingBrace { kind, place, partner: partner.span });
        }
        above = indentation;
    }
    missing
}
