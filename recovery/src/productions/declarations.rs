//! Declarations in another language's form, or in the wrong place.

use csx_lexer::TokenKind::*;

use super::declarators::{
    Declarator, declare, has_initializers, move_up, read_declarators, read_type,
};
use super::reader::{Reader, require};
use crate::error::Error;
use crate::place::Place;
use crate::repair::Repair;

const DECLARATION_WORDS: &[&str] = &["var", "let", "auto", "dim", "val"];

/// ```text
/// int a, b;          int a = 1;         a = 1; int b;
/// int a; int b;      int a; a = 1;      int b; a = 1;
/// ```
pub(super) fn with_type_first(mut r: Reader<'_>) -> Option<Repair> {
    let declared = r.peek();
    let is_late = !r.before().may_declare();
    let keyword = r.type_keyword().or_else(|| r.token(Const).filter(|_| !is_late))?;
    let declarators = read_declarators(&mut r, Some(declared))?;
    let valued = declarators.iter().find(|declarator| !declarator.value.is_empty());
    let repair = match valued {
        Some(Declarator { value, .. }) if !has_initializers(r) => {
            r.plausible(Error::Initializer, &(value.start..value.start + 1)).evident()
        }
        _ if is_late => r.misplaced(Error::LateDeclaration, &keyword),
        _ => {
            let comma = declarators.get(1)?.name.start - 1;
            r.repair(Error::SeveralNames, &(comma..comma + 1))
        }
    };
    declare(r, repair.safe(), &declarators)
}

/// ```text
/// boolean b;
/// bool b;
/// ```
pub(super) fn with_foreign_type(mut r: Reader<'_>) -> Option<Repair> {
    require(r.peek() == Id)?;
    let declared = read_type(&mut r)?;
    let repair = r.repair(Error::TypeSpelling(declared), &r.so_far()).safe();
    let declarators = read_declarators(&mut r, Some(declared))?;
    declare(r, repair, &declarators)
}

/// ```text
/// let a = 1;
/// int a = 1;
/// ```
pub(super) fn with_foreign_word(mut r: Reader<'_>) -> Option<Repair> {
    let constant = if r.has("const") { None } else { r.word(&["const", "final"]) };
    let sign = constant.or_else(|| r.word(DECLARATION_WORDS))?;
    let declared = read_type(&mut r);
    // Java's `final` needs a type, so `final price` is rather one name of two words.
    require(declared.is_some() || !r.cx.text(sign.start).eq_ignore_ascii_case("final"))?;
    let declarators = read_declarators(&mut r, declared)?;
    require(declarators.iter().all(|declarator| declarator.annotation.is_empty()))?;
    declare(r, r.repair(Error::DeclarationWord, &sign).guess(), &declarators)
}

/// ```text
/// var a, b: integer;
/// int a; int b;
/// ```
pub(super) fn with_type_last(mut r: Reader<'_>) -> Option<Repair> {
    r.word(DECLARATION_WORDS);
    let declarators = read_declarators(&mut r, None)?;
    let colon =
        declarators.iter().find(|declarator| !declarator.annotation.is_empty())?.annotation.start;
    let repair = r.repair(Error::TypeAfterName, &(colon..colon + 1)).evident();
    let has_all_types = declarators.iter().all(|declarator| declarator.declared.is_some());
    declare(r, repair.safe_if(has_all_types), &declarators)
}

/// A constant or a field cannot leave its value behind as an assignment, so it moves whole.
///
/// ```text
/// void f() { } int a = 1;
/// int a = 1; void f() { }
/// ```
pub(super) fn late_as_a_whole(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(!r.before().may_declare())?;
    let is_field = r.is_at(Place::Member);
    let keyword = r.token(Const).or_else(|| r.type_keyword().filter(|_| is_field))?;
    let declarators = read_declarators(&mut r, None)?;
    let error = if is_field { Error::LateField } else { Error::LateDeclaration };
    let mut repair = r.misplaced(error, &keyword).safe();
    for declarator in &declarators {
        let Declarator { name, value, .. } = declarator;
        let declaration = format!("{} {};", cx.copy(&keyword), cx.copy(&(name.start..value.end)));
        repair = move_up(r, repair, declarator, declaration);
        // A name in the value may have another value at the top of the block.
        if value.clone().any(|index| cx.kind(index) == Id) {
            repair = repair.at_best_a_guess();
        }
    }
    r.token(Semicolon);
    Some(repair.delete(r.so_far()))
}

/// `if (a) int b;`
pub(super) fn as_body(mut r: Reader<'_>) -> Option<Repair> {
    let mut whole = r;
    require(r.before().recognizer.is_at_body())?;
    let keyword = r.type_keyword()?;
    r.variable()?;
    require(r.is_at_end() || r.peek() == Assign)?;
    Some(r.drop_statement(r.plausible(Error::DeclarationAsBody, &keyword), whole.statement()?))
}

/// ```text
/// boolean isEven(Integer n)
/// bool isEven(int n)
/// ```
pub(super) fn type_spelling(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Type) && r.peek() == Id)?;
    let keyword = read_type(&mut r)?;
    let sign = r.so_far();
    require(r.sees(Reader::name) || r.peek() == LeftBracket)?;
    Some(r.repair(Error::TypeSpelling(keyword), &sign).replace(sign, keyword.spelling()).safe())
}

/// ```text
/// const int size = 5;    final int size = 5;
/// const size = 5;        const size = 5;
/// ```
pub(super) fn typed_constant(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    let mut whole = r;
    require(r.has("const") && r.before().is_at_line())?;
    r.word(&["const", "final"])?;
    let declared = read_type(&mut r)?;
    let sign = r.so_far();
    r.name()?;
    let repair = r.repair(Error::TypedConstant, &sign);
    if !r.before().may_declare() || r.token(Assign).is_none() {
        return Some(r.drop_statement(repair, whole.statement()?));
    }
    // The constant takes the type of its value, which `const int a = 'a';` would change.
    let value = r.expression()?;
    let has_that_type = matches!(
        (declared, cx.kind(value.start), value.len()),
        (Int, IntLit, 1) | (Char, CharLit, 1) | (Bool, True | False, 1)
    );
    Some(repair.replace(sign, "const").safe_if(has_that_type))
}

/// `const size;`
pub(super) fn constant_without_value(mut r: Reader<'_>) -> Option<Repair> {
    require(r.before().is_at_line())?;
    r.token(Const)?;
    let name = r.token(Id)?;
    r.token(Semicolon)?;
    Some(r.drop_statement(r.plausible(Error::NoConstantValue, &name), r.so_far()))
}
