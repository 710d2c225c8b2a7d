//! Lexical errors: what the writer meant by an error token.

use csx_lexer::{QUOTES, TokenKind};

use crate::error::Error;
use crate::language::Language;
use crate::vocabulary::{LOOK_ALIKES, SPELLINGS};

/// Whether the text begins with any kind of quote.
pub(crate) fn is_quotation(piece: &str) -> bool {
    piece.starts_with(|first| QUOTES.iter().any(|family| family.contains(first)))
}

/// Whether the text opens with a straight quote that it does not close.
pub(crate) fn is_unclosed_literal(piece: &str) -> bool {
    let mut characters = piece.chars();
    let Some(quote @ ('"' | '\'')) = characters.next() else { return false };
    while let Some(character) = characters.next() {
        if character == quote {
            return false;
        }
        if character == '\\' {
            characters.next();
        }
    }
    true
}

/// What is wrong with an error token, as far as its text alone can tell.
pub(crate) fn classify(piece: &str, language: &Language) -> Error {
    let first = piece.chars().next().unwrap_or_default();
    let is_in_language = |token: &TokenKind| language.has_terminal(*token);
    let resembled =
        LOOK_ALIKES.iter().find(|(signs, _)| piece.chars().all(|next| signs.contains(next)));
    let respelled = SPELLINGS.iter().find(|(spellings, _)| spellings.contains(&piece));
    if let Some(token) = resembled.map(|&(_, token)| token).filter(is_in_language) {
        Error::LookAlike(token)
    } else if let Some(token) = respelled.map(|&(_, token)| token).filter(is_in_language) {
        Error::Spelling(token)
    } else if piece.starts_with("##") && language.is_full() {
        Error::UnclosedComment
    } else if piece.starts_with("/*") || first == '#' && piece.contains(char::is_alphanumeric) {
        Error::Comment
    } else if is_quotation(piece) && language.is_full() {
        literal_error(piece, first)
    } else if first == '~' && language.is_full() {
        Error::LoneTilde
    } else if first.is_alphanumeric() || first == '_' {
        word_error(piece, first)
    } else {
        Error::InvalidCharacter
    }
}

fn word_error(word: &str, first: char) -> Error {
    if word.bytes().all(|byte| byte.is_ascii_digit()) {
        Error::LiteralTooLarge
    } else if !word.is_ascii() {
        if first.is_alphabetic() || first.is_ascii() {
            Error::NonAsciiName
        } else {
            Error::InvalidCharacter
        }
    } else if first.is_ascii_digit() {
        Error::DigitsAndLetters
    } else {
        Error::Underscore(camel_case(word))
    }
}

/// `my_sum` gives `mySum`.
fn camel_case(word: &str) -> String {
    let mut name = String::new();
    for part in word.split('_').filter(|part| !part.is_empty()) {
        let (initial, rest) = part.split_at(1);
        name += &if name.is_empty() { initial.to_owned() } else { initial.to_uppercase() };
        name += rest;
    }
    name
}

fn literal_error(piece: &str, quote: char) -> Error {
    let is_unclosed = is_unclosed_literal(piece);
    if !matches!(quote, '"' | '\'') || is_unclosed && piece.ends_with(['”', '“', '’', '‘'])
    {
        return Error::CurlyQuotes;
    }
    if is_unclosed {
        return Error::UnclosedLiteral;
    }
    let inside = &piece[1..piece.len() - 1];
    let letters = inside.strip_prefix('\\').unwrap_or(inside).chars().count();
    if quote == '\'' && letters != 1 {
        return Error::LongCharacter;
    }
    let mut characters = inside.chars();
    while let Some(character) = characters.next() {
        if character == '\\'
            && let Some(escaped) = characters.next()
            && !['n', 't', '\\', quote].contains(&escaped)
        {
            return Error::InLiteral(format!("\\{escaped}"));
        }
        if !matches!(character, ' '..='~') {
            return Error::InLiteral(character.to_string());
        }
    }
    Error::InvalidCharacter
}
