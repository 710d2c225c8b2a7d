//! What the parser expected and found, and who called SyntaxError.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::{clip, expected_list, printable, quote};
use csx_lexer::TokenKind::{self, *};
use csx_lexer::{TERMINALS, Token};
use csx_parser::StackSymbol;

use crate::recognizer::Recognizer;

/// Adds the found token and the exact expected set.
pub(crate) fn with_found(
    error: Diagnostic,
    recognizer: &Recognizer,
    text: &str,
    found: Token,
) -> Diagnostic {
    let expected = recognizer.expected().map(|kind| kind.spelling().to_owned()).collect();
    error.with_found(grammar_spelling(text, found), found.span, expected)
}

/// Adds those, and the note on who called SyntaxError.
pub(super) fn with_theory(
    error: Diagnostic,
    recognizer: &Recognizer,
    text: &str,
    found: Token,
) -> Diagnostic {
    let error = with_found(error, recognizer, text, found);
    match who_gave_up(recognizer, found.kind, &quote(&grammar_spelling(text, found))) {
        Some(note) => error.with_note(note),
        None => error,
    }
}

fn grammar_spelling(text: &str, token: Token) -> String {
    match token.kind {
        Invalid => printable(&clip(&text[token.span.range()], 20)).into_owned(),
        kind => kind.spelling().to_owned(),
    }
}

pub(super) fn complaint(recognizer: &Recognizer, text: &str, found: Token) -> String {
    let expected = expected_list(recognizer.expected().map(in_words));
    format!("expected {expected}, found {}", as_written(found.kind, &text[found.span.range()]))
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

pub(super) fn as_written(kind: TokenKind, text: &str) -> String {
    if kind == Eof { in_words(Eof) } else { quote(text) }
}

fn who_gave_up(recognizer: &Recognizer, found: TokenKind, shown: &str) -> Option<String> {
    // Only an earlier repair has made an error of a token that is accepted.
    if recognizer.accepts(found) {
        return None;
    }
    let table = recognizer.language.table;
    let grammar = table.analysis.grammar();
    let (row, event) = match recognizer.clone().predict(found)? {
        StackSymbol::Nonterminal(row) => {
            (row, format!("SyntaxError, as {shown} is in none of its predict sets"))
        }
        StackSymbol::Terminal(wanted, row) => {
            let call = format!("Match for `{}`", wanted.spelling());
            (row, format!("{call}, which called SyntaxError on {shown}. Its predict sets"))
        }
        StackSymbol::Action(_) => return None,
    };
    let mut note = format!("{}() called {event}:", grammar.name(row));
    let productions = grammar.alternatives(row);
    let width = productions.iter().map(|&id| grammar.show(id).chars().count()).max().unwrap_or(0);
    for &id in productions {
        let predicts = |kind: &TokenKind| table.rows[row].cells[*kind as usize] == Some(id);
        let tokens: Vec<&str> =
            TERMINALS.iter().copied().filter(predicts).map(TokenKind::spelling).collect();
        note += &format!("\n  {:width$}   on  {}", grammar.show(id), tokens.join(" "));
    }
    Some(note)
}
