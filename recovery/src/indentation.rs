//! Where a brace is left out.
//!
//! To the parser, it is always the outermost block that lacks its `}`, and a missing `{` shows only
//! as a `}` too many. The writer's indentation usually knows better.

use csx_diagnostics::{LINE_ENDS, Span, apply_edits};
use csx_lexer::Token;
use csx_lexer::TokenKind::{self, *};
use csx_parser::{Dialect, parse_by_descent};

use crate::error::Error;
use crate::pass::{Mistake, Pass};
use crate::{lines, wording};

/// Moves the fix for a brace to where the indentation wants it, if the text parses with it there.
pub(crate) fn place_brace(text: &str, dialect: Dialect, pass: &mut Pass<'_>) -> Option<()> {
    let lacking = |mistake: &Mistake<'_>| match mistake.error {
        Error::Missing(brace @ (LeftBrace | RightBrace)) => Some(brace),
        Error::Surplus if mistake.sign == "}" => Some(LeftBrace),
        _ => None,
    };
    let (owner, brace) =
        pass.mistakes.iter().enumerate().find_map(|(index, it)| Some((index, lacking(it)?)))?;
    let (offset, partner) = gap(text, brace)?;
    let mut changes = pass.changes.clone();
    changes.all.retain(|change| change.owner != owner);
    changes.write(offset, brace.spelling(), Some(partner.start), owner);
    let repaired = apply_edits(text, changes.fixes().edits.iter().map(|(_, edit)| edit));
    parse_by_descent(&repaired, dialect, ()).ok()?;

    pass.changes = changes;
    wording::by_indentation(&mut pass.mistakes[owner].diagnostic, brace, Span::at(offset), partner);
    Some(())
}

struct OpenBlock {
    opener: Span,
    indentation: usize,
    has_deeper_line: bool,
    /// The indentation and the end of each line in it that has a body under it without a `{`.
    headers: Vec<(usize, u32)>,
}

/// The first place at which the indentation lacks this brace, and the brace's partner.
fn gap(text: &str, brace: TokenKind) -> Option<(u32, Span)> {
    let (mut open, mut indentation) = (Vec::<OpenBlock>::new(), 0);
    let mut previous = Token { kind: Eof, span: Span::default() };
    for token in csx_lexer::tokens(text).filter(|token| token.kind != Eof) {
        if previous.kind == Eof
            || text[previous.span.range().end..token.span.range().start].contains(LINE_ENDS)
        {
            let above =
                std::mem::replace(&mut indentation, lines::indentation(text, token.span.start));
            let (is_inner, has_ended) =
                (open.len() > 1, matches!(previous.kind, Semicolon | LeftBrace | RightBrace));
            if let Some(block) = open.last_mut() {
                let falls_back = match token.kind {
                    RightBrace => indentation < block.indentation,
                    _ => indentation <= block.indentation && block.has_deeper_line,
                };
                let header = block
                    .headers
                    .last()
                    .filter(|it| it.0 == indentation && indentation > block.indentation);
                match (brace, header) {
                    (RightBrace, _) if is_inner && falls_back && has_ended => {
                        return Some((previous.span.end, block.opener));
                    }
                    (LeftBrace, Some(&(_, end))) if token.kind == RightBrace => {
                        return Some((end, token.span));
                    }
                    _ => {}
                }
                block.has_deeper_line |= indentation > block.indentation;
                block.headers.retain(|header| header.0 < indentation);
                block.headers.extend(
                    (indentation > above && !has_ended).then_some((above, previous.span.end)),
                );
            }
        }
        match token.kind {
            LeftBrace => open.push(OpenBlock {
                opener: token.span,
                indentation,
                has_deeper_line: false,
                headers: Vec::new(),
            }),
            RightBrace => _ = open.pop(),
            Invalid if text[token.span.range()].starts_with(['/', '#']) => continue,
            _ => {}
        }
        previous = token;
    }
    None
}
