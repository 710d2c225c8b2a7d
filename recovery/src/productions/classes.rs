//! The class and the methods of full CSX, in the form that Java or C gives them.

use csx_lexer::TokenKind::*;

use super::lacks::FUNCTION_WORD;
use super::reader::{Reader, require};
use crate::error::Error;
use crate::place::Place;
use crate::repair::{Evidence, Repair, Tokens};
use crate::vocabulary::{FUNCTION_WORDS, MODIFIERS};

/// The `}` is added at the end of the file, as for any block that is still open there.
///
/// ```text
/// void main() { }
/// class name { void main() { } }
/// ```
pub(super) fn missing_class(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Program) && cx.survey.open_braces >= 0)?;
    let first = r.token_if(|kind| cx.language.begins(Place::Member, kind))?;
    r.name()?;
    require(r.peek() != LeftBrace)?;
    Some(r.repair(Error::MissingClass, &first).insert(r.start, "class name {").guess().evident())
}

/// `class Sum() {` and `class Sum extends Program {`
pub(super) fn class_heading(mut r: Reader<'_>) -> Option<Repair> {
    require(r.cx.language.is_full() && r.before().open.is_empty() && r.start == r.cx.at)?;
    require(r.before().recognizer.accepts(LeftBrace))?;
    let sign = r.group("(").or_else(|| r.token(Id))?;
    while r.token_if(|kind| matches!(kind, Id | Comma)).is_some() {}
    require(r.peek() == LeftBrace)?;
    Some(r.repair(Error::ClassHeading, &sign).delete(r.so_far()))
}

/// ```text
/// public static void main()
/// void main()
/// ```
pub(super) fn modifiers(mut r: Reader<'_>) -> Option<Repair> {
    require(r.before().is_at_line())?;
    let sign = r.word(MODIFIERS)?;
    while r.word(MODIFIERS).is_some() {}
    let is_section = r.word(&[":"]).is_some();
    require(
        is_section || r.peek().is_keyword() || r.sees(|r| r.pair(Reader::name, Reader::piece)),
    )?;
    // In the small dialects a class or a function is lacking as a whole.
    let is_variable = r.sees(|r| {
        r.type_keyword()?;
        r.name()?;
        require(r.peek() != LeftParen)
    });
    require(r.cx.language.is_full() || is_variable)?;
    // A `static` variable inside a function of C keeps its value from call to call.
    let repair = r.repair(Error::Modifier, &sign).delete(r.so_far());
    Some(repair.safe_if(!r.is_at(Place::Statement)))
}

/// ```text
/// void main(String[] args)
/// void main()
/// ```
pub(super) fn main_with_parameters(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.start > 0 && cx.text(r.start - 1).eq_ignore_ascii_case("main"))?;
    require(cx.before.get(r.start + 1)?.recognizer.is_at(Place::Parameter))?;
    let group = r.group("(")?;
    let parameters = group.start + 1..group.end - 1;
    require(parameters.len() > 1 && matches!(r.peek(), LeftBrace | Id))?;
    Some(r.repair(Error::MainParameters, &parameters).delete(parameters).guess())
}

/// ```text
/// void main(void)
/// void main()
/// ```
pub(super) fn void_parameter(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Parameter) && r.before().previous.kind == LeftParen)?;
    let sign = r.token(Void)?;
    require(r.peek() == RightParen)?;
    Some(r.repair(Error::VoidParameter, &sign).delete(sign).safe())
}

/// ```text
/// main() { }
/// void main() { }
/// ```
pub(super) fn no_result_type(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Member))?;
    let name = r.name()?;
    r.group("(")?;
    require(r.peek() == LeftBrace)?;
    let gives_value = |index| cx.kind(index) == Return && cx.kind(index + 1) != Semicolon;
    let result =
        if r.group("{").is_some_and(|mut body| body.any(gives_value)) { "int" } else { "void" };
    Some(r.plausible(Error::NoResultType, &name).insert(r.start, result).guess())
}

/// ```text
/// int count { … }
/// int count() { … }
/// ```
pub(super) fn no_parameter_list(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Member))?;
    r.type_keyword().or_else(|| r.token(Void))?;
    let name = r.name()?;
    require(r.peek() == LeftBrace)?;
    Some(r.plausible(Error::NoParameterList, &name).insert(r.next, "()").guess())
}

/// ```text
/// int add(int a, b)
/// int add(int a, int b)
/// ```
pub(super) fn no_parameter_type(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Parameter))?;
    let name = r.name()?;
    r.word(&["[]"]);
    require(matches!(r.peek(), Comma | RightParen))?;
    Some(r.plausible(Error::NoParameterType, &name).insert(r.start, "int").guess().evident())
}

/// The heading of `function twice(n) { … }` is replaced, so that its body is still checked.
pub(super) fn function_word(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Member))?;
    let sign = r.word(FUNCTION_WORDS)?;
    while !r.cx.starts_line(r.next) && r.token_if(|kind| kind != LeftBrace).is_some() {}
    require(r.sees(|r| r.word(&["{", "begin"])))?;
    Some(r.repair(Error::Lack(&FUNCTION_WORD), &sign).replace(r.so_far(), "void name()"))
}

/// `int twice(int n);`
pub(super) fn prototype(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Member) || r.is_at(Place::Program))?;
    let name = r.method_heading()?;
    r.token(Semicolon)?;
    // `int a(5);` is rather an array.
    require(r.peek() != LeftBrace && r.cx.kind(name.end + 1) != IntLit)?;
    Some(r.plausible(Error::Prototype, &name).delete(r.so_far()))
}

/// `void f() { void g() { } }`
pub(super) fn inner_method(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Statement))?;
    let name = r.method_heading()?;
    r.group("{")?;
    Some(r.drop_statement(r.plausible(Error::InnerMethod, &name), r.so_far()))
}

/// Any other heading, such as `cost(int n) -> int {`. A likelier slip in it goes first.
pub(super) fn other_heading(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Member))?;
    let heading = heading_line(&mut r)?;
    let repair = r.plausible(Error::MethodHeading, &heading).replace(heading, "void name()");
    Some(repair.with_evidence(Evidence::Slip(5)))
}

/// A line with parentheses in it that leads to a `{`.
fn heading_line(r: &mut Reader<'_>) -> Option<Tokens> {
    let heading = r.attempt(|r| {
        let language = r.cx.language;
        r.token_if(|kind| kind == Id || language.begins(Place::Member, kind))?;
        while r.peek() != LeftBrace {
            require(!r.cx.starts_line(r.next) && r.peek() != Semicolon)?;
            r.group("(").or_else(|| r.token_if(|kind| kind != RightBrace))?;
        }
        Some(())
    })?;
    heading.clone().any(|index| r.cx.kind(index) == LeftParen).then_some(heading)
}

/// `class p { int a; a = 1; }`
pub(super) fn outside_method(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Member))?;
    let is_statement = |r: &Reader<'_>| match r.peek() {
        Id => {
            let is_method = r.sees(heading_line);
            !is_method
                && matches!(
                    cx.kind(r.next + 1),
                    Assign | LeftParen | LeftBracket | Increment | Decrement
                )
        }
        LeftBrace => false,
        kind => kind == Else || cx.language.begins(Place::Statement, kind),
    };
    require(is_statement(&r))?;
    let first = r.start..r.start + 1;
    while is_statement(&r) && r.statement().is_some() {}
    Some(r.plausible(Error::OutsideMethod, &first).delete(r.so_far()))
}
