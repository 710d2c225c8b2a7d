//! What the parser expected and found, and who called SyntaxError.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::{clip, expected_list, printable, quote};
use csx_lexer::TERMINALS;
use csx_lexer::TokenKind::{self, *};
use csx_parser::StackSymbol;

use crate::recognizer::Recognizer;
use crate::stream::Token;

/// Adds the found token, the exact expected set, and the note on who called SyntaxError.
pub(super) fn with_theory(
    diagnostic: Diagnostic,
    recognizer: &Recognizer,
    found: Token<'_>,
) -> Diagnostic {
    let spelling = match found.kind {
        Invalid => printable(&clip(found.text, 20)).into_owned(),
        kind => kind.spelling().to_owned(),
    };
    let note = who_gave_up(recognizer, found.kind, &quote(&spelling));
    let expected = recognizer.expected().map(|kind| kind.spelling().to_owned()).collect();
    diagnostic.with_found(spelling, found.span, expected).with_note(note)
}

pub(super) fn complaint(recognizer: &Recognizer, found: Token<'_>) -> String {
    format!(
        "expected {}, found {}",
        expected_list(recognizer.expected().map(in_words)),
        as_written(found)
    )
}

pub(super) fn in_words(kind: TokenKind) -> String {
    match kind {
        Id => "a name".to_owned(),
        IntLit => "a number".to_owned(),
        CharLit => "a character".to_owned(),
        StrLit => "a string".to_owned(),
        Eof => "the end of the file".to_owned(),
        _ => quote(kind.spelling()),
    }
}

/// A character in quotes, with its code point unless it is a visible one of ASCII.
pub(super) fn character_in_words(character: char) -> String {
    let quoted = quote(&character.to_string());
    if character.is_ascii_graphic() {
        quoted
    } else {
        format!("{quoted} (U+{:04X})", character as u32)
    }
}

pub(super) fn as_written(token: Token<'_>) -> String {
    if token.kind == Eof { in_words(Eof) } else { quote(token.text) }
}

fn who_gave_up(recognizer: &Recognizer, found: TokenKind, shown: &str) -> String {
    let (grammar, rows) = (recognizer.table.analysis.grammar(), &recognizer.table.rows);
    let (row, event) = match recognizer.clone().predict(found) {
        Some(StackSymbol::Nonterminal(row)) => {
            (row, format!("SyntaxError, as {shown} is in none of its predict sets"))
        }
        Some(StackSymbol::Terminal(wanted, row)) => {
            let call = format!("Match for `{}`", wanted.spelling());
            (row, format!("{call}, which called SyntaxError on {shown}. Its predict sets"))
        }
        _ => return String::new(),
    };
    let mut note = format!("{}() called {event}:", grammar.name(row));
    let productions = grammar.alternatives(row);
    let width = productions.iter().map(|&id| grammar.show(id).chars().count()).max().unwrap_or(0);
    for &id in productions {
        let predicts = |kind: &TokenKind| rows[row].cells[*kind as usize] == Some(id);
        let tokens: Vec<&str> =
            TERMINALS.iter().copied().filter(predicts).map(TokenKind::spelling).collect();
        note += &format!("\n  {:width$}   on  {}", grammar.show(id), tokens.join(" "));
    }
    note
}
