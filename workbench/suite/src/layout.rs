//! Words as the text of a program. It needs no tree, so it also lays out programs with errors.

use csx_lexer::TokenKind::{self, *};

use crate::word::Word;

/// Deeper blocks are indented no further.
const MAX_INDENT_LEVELS: usize = 8;

/// A statement on each line, with blocks indented and the usual spaces.
pub(crate) fn tidy(words: &[Word]) -> String {
    let mut text = String::new();
    let mut level: usize = 0;
    let mut previous: Option<&Word> = None;
    for word in words {
        if word.kind == Some(RightBrace) {
            level = level.saturating_sub(1);
        }
        match previous {
            Some(previous) if breaks_line(previous, word) => {
                text += "\n";
                text += &"    ".repeat(level.min(MAX_INDENT_LEVELS));
            }
            Some(previous) if !touches(previous.kind, word.kind) => text += " ",
            _ => {}
        }
        text += &word.text;
        if word.kind == Some(LeftBrace) {
            level += 1;
        }
        previous = Some(word);
    }
    if !words.is_empty() {
        text += "\n";
    }
    text
}

/// Each word after the white space that it had.
pub(crate) fn as_written(words: &[Word]) -> String {
    let mut text = String::new();
    let mut is_in_comment = false;
    for word in words {
        if is_in_comment && !word.space.contains(['\n', '\r']) {
            text += "\n";
        }
        text += &word.space;
        text += &word.text;
        is_in_comment = needs_line_end(word);
    }
    text + "\n"
}

fn needs_line_end(word: &Word) -> bool {
    word.kind.is_none() && word.text.contains("//")
}

fn breaks_line(left: &Word, right: &Word) -> bool {
    match (left.kind, right.kind) {
        _ if needs_line_end(left) => true,
        (Some(LeftBrace), Some(RightBrace)) => false,
        (Some(RightBrace | Semicolon), Some(Semicolon)) => false,
        (Some(RightBrace), Some(Else)) => false,
        (Some(LeftBrace | RightBrace | Semicolon), _) => true,
        (_, Some(RightBrace)) => true,
        _ => false,
    }
}

/// Whether no space stands between two tokens. None of these pairs can run together into one token.
fn touches(left: Option<TokenKind>, right: Option<TokenKind>) -> bool {
    match (left, right) {
        (None | Some(Invalid), _) | (_, None) => false,
        (_, Some(Semicolon | Comma | Colon | RightParen | RightBracket)) => true,
        (Some(LeftParen | LeftBracket), _) => true,
        (Some(Not), Some(right)) => !matches!(right, Assign | Equal),
        (Some(Id | Print | Read), Some(LeftParen)) => true,
        (Some(Id | RightBracket), Some(LeftBracket | Increment | Decrement)) => true,
        _ => false,
    }
}
