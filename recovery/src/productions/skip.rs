//! The one routine that skips a construct which the dialect lacks.

use csx_lexer::TokenKind::*;

use super::lacks::LACKS;
use super::reader::{Reader, require};
use crate::error::Error;
use crate::lack::{Form, Lack, Opening};
use crate::language::Language;
use crate::lexical::is_quotation;
use crate::place::Place;
use crate::repair::{Evidence, Repair, Tokens};
use crate::token::{is_value, is_word};

/// Puts the least that parses in place of the construct, if it begins where the reader stands.
pub(super) fn skip(mut r: Reader<'_>, lack: &'static Lack) -> Option<Repair> {
    let cx = r.cx;
    let mut whole = r;
    if lack.form == Form::Type {
        r.attempt(names_before_type);
    }
    let sign = match lack.opening {
        Opening::Words(words) => r.word(words)?,
        Opening::Number => r.token(IntLit)?,
        Opening::Quotation => r.quotation()?,
    };
    require(!lack.is_in(cx.language, cx.source(&sign)))?;
    let is_attached = cx.touches(sign.start) || cx.touches(sign.end);
    let is_increment = matches!(cx.kind(sign.start), Increment | Decrement) && is_attached;
    let evidence =
        if r.is_foreign(&sign) || is_increment { Evidence::Lacking } else { Evidence::Plausible };
    let repair = Repair::new(Error::Lack(lack), sign.clone(), evidence, cx.language.lexicon());
    match lack.form {
        Form::Statement => {
            require(r.before().is_at_line())?;
            Some(r.drop_statement(repair, whole.statement()?))
        }
        Form::Type => skip_type(r, repair),
        Form::Operand => {
            require(r.is_at(Place::Operand))?;
            let operand = whole.operand().or_else(|| list_in_braces(whole))?;
            // What follows a string is of no use without it, as in `print("sum: ", a + b)`.
            let is_string =
                matches!(lack.opening, Opening::Quotation) && r.before().previous.kind == LeftParen;
            let values = r.at(r.start).values().filter(|_| is_string);
            Some(repair.replace(values.unwrap_or(operand), "name"))
        }
        Form::Prefix => {
            require(r.before().recognizer.accepts(Id) && r.sees(Reader::operand))?;
            Some(repair.delete(sign))
        }
        Form::Operator => {
            require(r.is_at(Place::Operator) && r.sees(Reader::operand))?;
            Some(repair.replace(sign, "+"))
        }
        Form::Suffix => skip_suffix(whole, repair),
        Form::Rest => {
            require(r.is_at(Place::Operator) && r.start == cx.at)?;
            r.values()?;
            Some(repair.delete(r.so_far()))
        }
        Form::Brackets => {
            let group = whole.group(cx.text(r.start))?;
            let is_block = cx.kind(r.start) == LeftBrace;
            require(r.is_at(if is_block { Place::Statement } else { Place::Operand }))?;
            if is_block {
                whole.token(Semicolon);
            }
            Some(repair.delete(sign).delete(group.end - 1..whole.next))
        }
    }
}

fn list_in_braces(mut r: Reader<'_>) -> Option<Tokens> {
    r.group("{").filter(|list| list.clone().all(|index| r.cx.kind(index) != Semicolon))
}

/// The `var a, b:` of Pascal's `var a, b: real`.
fn names_before_type(r: &mut Reader<'_>) -> Option<Tokens> {
    r.word(&["var"]);
    r.name()?;
    while r.comma().is_some() {
        r.name()?;
    }
    r.word(&[":"])
}

/// A variable of the type goes with its declaration. Elsewhere `int` stands in for the type, so that
/// the rest of the method is still checked.
fn skip_type(mut r: Reader<'_>, repair: Repair) -> Option<Repair> {
    // `unsigned long int`
    while is_word(r.peek()) && r.at(r.next + 1).name().is_some() {
        r.token_if(is_word)?;
    }
    r.group("[");
    let written = r.so_far();
    let is_cast = r.before().previous.kind == LeftParen && r.peek() == RightParen;
    if !is_cast && repair.sign.start == r.start {
        r.word(&["*"]);
        r.name()?;
    }
    if r.is_at(Place::Type) && (r.before().is_in_parentheses() || r.peek() == LeftParen) {
        return Some(repair.replace(written, "int"));
    }
    let declaration = statement_around(r)?;
    Some(r.drop_statement(repair, declaration))
}

/// In an expression only the suffixes go. Where the name is a target or is declared, what is left of
/// the statement would make no sense, so all of it goes.
fn skip_suffix(mut r: Reader<'_>, repair: Repair) -> Option<Repair> {
    let previous = r.before().previous.kind;
    require(is_value(previous) || matches!(previous, RightParen | RightBracket | Int | Bool))?;
    require(repair.sign.contains(&r.cx.at) && !r.before().is_at_line())?;
    r.suffix()?;
    while r.suffix().is_some() {}
    if r.is_at(Place::Operator) || r.before().is_in_parentheses() {
        return Some(repair.delete(r.so_far()));
    }
    // `f(a) b = c;` is not a call, but perhaps a misspelt `if`.
    let has_arguments = r.cx.kind(r.start) == LeftParen;
    require(!has_arguments || r.is_at_end())?;
    Some(r.drop_statement(repair, statement_around(r)?))
}

fn statement_around(r: Reader<'_>) -> Option<Tokens> {
    let statement = r.at(r.cx.statement_around(r.start)?).statement()?;
    (statement.end >= r.next).then_some(statement)
}

/// The construct that an error token belongs to, if its text alone can tell.
pub(crate) fn lack_of_error_token(
    piece: &str,
    language: &'static Language,
) -> Option<&'static Lack> {
    let opens = |lack: &&Lack| match lack.opening {
        Opening::Words(words) if piece.starts_with('#') => {
            words.iter().any(|word| piece.starts_with(word))
        }
        Opening::Words(words) => {
            matches!(lack.form, Form::Operator | Form::Prefix) && words.contains(&piece)
        }
        Opening::Quotation => is_quotation(piece),
        Opening::Number => false,
    };
    LACKS.iter().filter(opens).find(|lack| !lack.is_in(language, piece))
}
