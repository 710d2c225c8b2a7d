//! Where a brace is left out.
//!
//! To the parser, it is always the outermost block that lacks its `}`, and a missing `{` shows only
//! as a `}` too many. The writer's indentation usually knows better.

use csx_diagnostics::{LINE_ENDS, Span, apply_edits};
use csx_lexer::Token;
use csx_lexer::TokenKind::{self, Else, Id, Invalid, LeftBrace, RightBrace, RightParen, Semicolon};

use crate::error::Error::{EarlyEnd, Extraneous, Missing};
use crate::language::Language;
use crate::pass::Pass;
use crate::recognizer::is_program;
use crate::rescanner::rescan;
use crate::{lines, spacing, wording};

/// A brace that the indentation asks for.
struct MissingBrace {
    kind: TokenKind,
    place: Span,
    /// The other brace of its pair.
    partner: Span,
}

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
        let kind = match (&mistake.error, &text[mistake.diagnostic.span().range()]) {
            (Missing(LeftBrace), _) | (Extraneous | EarlyEnd, "}") => LeftBrace,
            (Missing(RightBrace), _) => RightBrace,
            _ => continue,
        };
        let unused = unused.get_or_insert_with(|| missing_braces(text, language));
        let Some(index) = unused.iter().position(|brace| brace.kind == kind) else { continue };
        let brace = unused.remove(index);
        text_edits.all.retain(|edit| !edit.owners.contains(&owner));
        match kind {
            RightBrace => text_edits.close_block(brace.place, brace.partner, owner),
            _ => text_edits.write(brace.place, "{", owner),
        }
        moved.push((&mut mistake.diagnostic, brace));
    }
    if moved.is_empty() {
        return;
    }
    let edits = spacing::finish(text_edits.clone());
    if is_program(&apply_edits(text, edits.iter().map(|each| &each.edit)), language) {
        for (diagnostic, MissingBrace { kind, place, partner }) in moved {
            wording::by_indentation(diagnostic, kind, place, partner);
        }
        pass.text_edits = text_edits;
    }
}

fn missing_braces(text: &str, language: &Language) -> Vec<MissingBrace> {
    let mut tokens = rescan(text, language.lexicon()).filter(|token| token.kind != Invalid);
    let Some(mut previous) = tokens.next() else { return Vec::new() };
    let first_brace = rescan(text, language.lexicon()).find(|token| token.kind == LeftBrace);
    let mut headings: Vec<Heading> = Vec::new();
    let mut missing = Vec::new();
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
        while let Some(heading) = headings.pop_if(|heading| heading.indentation >= indentation) {
            let is_closed = token.kind == RightBrace && heading.indentation == indentation;
            let has_ended = matches!(last.kind, Semicolon | RightBrace);
            let (kind, after, partner) = match (heading.last.kind, is_closed) {
                (LeftBrace, false) if has_ended && Some(heading.last) != first_brace => {
                    (RightBrace, last, heading.last)
                }
                (RightParen | Id | Else, true) => (LeftBrace, heading.last, token),
                _ => continue,
            };
            missing.push(MissingBrace {
                kind,
                place: Span::at(after.span.end),
                partner: partner.span,
            });
        }
        above = indentation;
    }
    missing
}
