//! What stands around a program of the small dialects, or in place of its braces.

use csx_lexer::TokenKind::*;

use super::reader::{Reader, require};
use crate::error::Error;
use crate::place::Place;
use crate::recognizer::is_in_language;
use crate::repair::{Evidence, Repair, Tokens};
use crate::token::is_word;
use crate::vocabulary::MODIFIERS;

/// ```text
/// { a = b; } Eof
/// { a = b; }
/// ```
pub(super) fn eof_typed(mut r: Reader<'_>) -> Option<Repair> {
    require(r.before().is_at_line())?;
    let sign = r.word(&["Eof", "$"])?;
    require(r.peek() == Eof)?;
    Some(r.repair(Error::EofTyped, &sign).delete(sign).safe())
}

/// The `}` is added at the end of the file, as for any block that is still open there.
///
/// ```text
/// a = b;
/// { a = b; }
/// ```
pub(super) fn missing_braces(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Program) && !r.cx.language.is_full() && r.cx.survey.open_braces >= 0)?;
    let first = r.token_if(|kind| kind == Id || kind.is_keyword())?;
    require(r.peek() != LeftBrace)?;
    let is_statement = r.cx.kind(first.start) != Id || r.peek() == Assign;
    let repair = r.plausible(Error::MissingBraces, &first).insert(r.start, "{");
    Some(if is_statement { repair.safe().with_evidence(Evidence::Lacking) } else { repair.guess() })
}

/// ```text
/// int a; { a = 1; }
/// { int a; a = 1; }
/// ```
pub(super) fn declarations_first(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Program) && !r.cx.language.is_full())?;
    let keyword = r.type_keyword()?;
    while r.token_if(|kind| kind != LeftBrace).is_some() {}
    require(r.cx.kind(r.next - 1) == Semicolon)?;
    let block = r.group("{")?;
    require(r.peek() == Eof)?;
    let repair = r.repair(Error::LateDeclaration, &keyword).insert(r.start, "{");
    Some(repair.delete(block.start..block.start + 1).safe().evident())
}

/// `int main() {`, `public class Sum {`, `program Sum;` and `def main():`
pub(super) fn heading(mut r: Reader<'_>) -> Option<Repair> {
    require(r.before().is_at_line() && !r.cx.language.is_full())?;
    if r.word(&["def", "if"]).is_some() {
        let sign = r.word(&["main", "__name__"])?;
        while r.word(&[":"]).is_none() {
            require(!r.cx.starts_line(r.next))?;
            r.piece()?;
        }
        return Some(r.repair(Error::Heading, &sign).delete(r.so_far()));
    }
    require(r.is_at(Place::Program))?;
    let sign = heading_word(&mut r, &["main", "class", "program"])?;
    while r.peek() != LeftBrace && r.token(Semicolon).is_none() {
        r.piece()?;
    }
    Some(r.repair(Error::Heading, &sign).delete(r.so_far()))
}

/// Reads up to one of these words, past modifiers and a type.
fn heading_word(r: &mut Reader<'_>, words: &[&str]) -> Option<Tokens> {
    let is_next =
        |r: &Reader<'_>| words.iter().any(|word| r.cx.text(r.next).eq_ignore_ascii_case(word));
    while r.word(MODIFIERS).is_some() {}
    if !is_next(r) {
        r.token_if(is_word)?;
    }
    require(is_next(r) && r.cx.kind(r.next + 1) != Assign)?;
    r.token(Id)
}

/// The `main` inside a class of Java. Its statements are checked as those of the program.
pub(super) fn inner_main(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Statement) && !r.cx.language.is_full())?;
    let sign = heading_word(&mut r, &["main"])?;
    r.group("(")?;
    while r.token(Id).is_some() {}
    let block = r.group("{")?;
    let repair = r.repair(Error::Heading, &sign);
    Some(repair.delete(r.start..block.start + 1).delete(block.end - 1..block.end))
}

/// `int twice(int n) { … }`
pub(super) fn function(mut r: Reader<'_>) -> Option<Repair> {
    require(r.before().is_at_line() && !r.has("void"))?;
    while r.word(MODIFIERS).is_some() {}
    r.token_if(|kind| matches!(kind, Id | Int | Bool))?;
    require(!r.cx.starts_line(r.next) && !r.cx.text(r.next).eq_ignore_ascii_case("main"))?;
    let name = r.token(Id)?;
    r.group("(")?;
    r.group("{").or_else(|| r.token(Semicolon).filter(|_| r.cx.kind(r.start) != Id))?;
    let repair = r.repair(Error::Function, &name).with_evidence(Evidence::Lacking);
    Some(r.drop_statement(repair, r.so_far()))
}

/// Pascal's declarations stand before its `begin`, and ours after the `{`.
///
/// ```text
/// var a: integer; begin a = 1; end.
/// { var a: integer; a = 1; }
/// ```
pub(super) fn begin_end(mut r: Reader<'_>) -> Option<Repair> {
    let is_program = r.is_at(Place::Program) && !r.cx.language.is_full();
    require(is_program || r.before().recognizer.accepts(LeftBrace))?;
    while is_program && !r.sees(|r| r.word(&["begin"])) {
        require(!r.sees(|r| r.word(&["program", "{"])))?;
        r.token_if(|_| true)?;
    }
    let block = r.group("begin")?;
    r.word(&[".", ";"]);
    require(!is_program || r.peek() == Eof)?;
    let begin = block.start..block.start + 1;
    let end = block.end - 1..r.next;
    let repair = r.repair(Error::BeginEnd, &begin);
    if !is_program && !is_in_language("{ }", r.cx.language) {
        return Some(repair.delete(begin).delete(end).beyond_core());
    }
    let repair = if begin.start == r.start {
        repair.replace(begin, "{")
    } else {
        repair.insert(r.start, "{").delete(begin)
    };
    Some(repair.replace(end, "}").safe())
}
