//! Declarations in another language's form, or in the wrong place.
//!
//! A *declarator* is one name of a declaration, with all that belongs to it. `int a = 1, b[5];` has
//! the declarators `a = 1` and `b[5]`.

use csx_lexer::TokenKind::{self, *};

use super::reader::{Reader, require};
use crate::error::Error;
use crate::place::Place;
use crate::recognizer::is_in_language;
use crate::repair::{Repair, Tokens};
use crate::rescanner::rescan;

const DECLARATION_WORDS: &[&str] = &["var", "let", "auto", "dim", "val"];
const TYPE_SPELLINGS: [(&[&str], TokenKind); 3] =
    [(&["integer"], Int), (&["boolean", "_Bool"], Bool), (&["character"], Char)];

/// How many bytes of a block we search for a name. Past that, moving a declaration is a guess.
const MAX_SEARCHED: usize = 20_000;

struct Declarator {
    /// The name, and its size if it is an array.
    name: Tokens,
    /// The `: integer` of Pascal, or no tokens.
    annotation: Tokens,
    /// The `=` and the expression, or no tokens.
    value: Tokens,
    declared: Option<TokenKind>,
}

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
/// let a = 1;       boolean b;
/// int a = 1;       bool b;
/// ```
pub(super) fn with_foreign_word(mut r: Reader<'_>) -> Option<Repair> {
    let mut spelled = r;
    if let Some(declared) = read_type(&mut spelled).filter(|_| r.peek() == Id) {
        let repair = r.repair(Error::TypeSpelling(declared), &spelled.so_far()).safe();
        let declarators = read_declarators(&mut spelled, Some(declared))?;
        return declare(spelled, repair, &declarators);
    }
    let constant = r.word(&["const", "final"]).filter(|_| !r.has("const"));
    let sign =
        constant.or_else(|| r.word(DECLARATION_WORDS).filter(|word| word.start == r.start))?;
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

/// A type of the small dialects or of full CSX, in our spelling or another.
fn read_type(r: &mut Reader<'_>) -> Option<TokenKind> {
    let next = r.peek();
    if r.token_if(|kind| matches!(kind, Int | Bool | Char)).is_some() {
        return Some(next);
    }
    let (_, keyword) = TYPE_SPELLINGS.into_iter().find(|(words, _)| r.word(words).is_some())?;
    Some(keyword)
}

fn read_declarators(r: &mut Reader<'_>, declared: Option<TokenKind>) -> Option<Vec<Declarator>> {
    require(r.before().recognizer.is_between_statements())?;
    let mut declarators: Vec<Declarator> = Vec::new();
    loop {
        require(!r.cx.starts_line(r.next) || r.next == r.start || !declarators.is_empty())?;
        let name = r.variable()?;
        if r.word(&[":"]).is_some() {
            let annotated = read_type(r)?;
            let annotation = name.end..r.next;
            declarators.push(Declarator { name, annotation, value: 0..0, declared: None });
            // In `a, b: integer` the type is that of both names.
            for declarator in &mut declarators {
                declarator.declared.get_or_insert(annotated);
            }
        } else {
            declarators.push(Declarator {
                name,
                annotation: r.next..r.next,
                value: 0..0,
                declared,
            });
        }
        let value = r.attempt(|r| r.word(&["=", ":="]).and_then(|_| r.expression()));
        declarators.last_mut()?.value = value.unwrap_or(r.next..r.next);
        if r.attempt(|r| r.word(&[","]).and_then(|_| require(r.sees(Reader::name)))).is_none() {
            return r.is_at_end().then_some(declarators);
        }
    }
}

fn has_initializers(r: Reader<'_>) -> bool {
    is_in_language("int a = 1;", r.cx.language)
}

/// Gives each name a declaration of its own: where it stands if that is allowed, and otherwise at the
/// top of the block. A value then stays behind as an assignment.
fn declare(mut r: Reader<'_>, mut repair: Repair, declarators: &[Declarator]) -> Option<Repair> {
    let cx = r.cx;
    let has_values = declarators.iter().any(|declarator| !declarator.value.is_empty());
    let mut kept = r.start;
    if r.before().may_declare() && (!has_values || has_initializers(r)) {
        for declarator in declarators {
            let keyword = type_of(r, declarator).spelling();
            let gap = kept..declarator.name.start;
            repair = match kept == r.start {
                true if cx.copy(&gap).eq_ignore_ascii_case(keyword) => repair,
                true => repair.replace(gap, keyword),
                false => repair.replace(gap, &format!("; {keyword}")),
            };
            repair = repair.delete(declarator.annotation.clone());
            kept = declarator.value.end;
        }
        return Some(repair);
    }

    require(r.is_at(Place::Statement) && (has_values || r.has("int")))?;
    for declarator in declarators {
        let name = cx.text(declarator.name.start);
        // The `let` of `let a = 1;` declares nothing new if `int a;` stands above it.
        let is_known = declarator.declared.is_none() && cx.survey.declaration_of(name).is_some();
        if r.has("int") && !is_known {
            let keyword = type_of(r, declarator).spelling();
            repair = moved_up(r, repair, format!("{keyword} {};", cx.copy(&declarator.name)));
            repair = unless_captured(r, repair, declarator.name.start);
        }
        if !declarator.value.is_empty() {
            require(declarator.name.len() == 1)?;
            let separator = if kept == r.start { "" } else { ";" };
            repair = repair.replace(kept..declarator.name.start, separator);
            repair = repair.delete(declarator.annotation.clone());
            kept = declarator.value.end;
        }
    }
    if !has_values {
        r.token(Semicolon);
    }
    Some(repair.delete(kept..r.next))
}

/// The type that is written for the name, or else the type that its value seems to have.
fn type_of(r: Reader<'_>, declarator: &Declarator) -> TokenKind {
    let has =
        |signs: &[&str]| declarator.value.clone().any(|index| signs.contains(&r.cx.text(index)));
    declarator.declared.unwrap_or(match r.cx.kind(declarator.value.start + 1) {
        _ if has(&["true", "false", "==", "!=", "<", ">", "<=", ">=", "&&", "||", "!"]) => Bool,
        CharLit if declarator.value.len() == 2 => Char,
        _ => Int,
    })
}

/// Adds a declaration at the top of the block. One that has a mistake of its own is only dropped.
fn moved_up(r: Reader<'_>, mut repair: Repair, declaration: String) -> Repair {
    if !is_in_language(&declaration, r.cx.language) {
        return repair.only_for_recovery();
    }
    repair.declarations.push(declaration);
    // With a brace missing, we cannot be sure which block this is.
    if r.cx.survey.open_braces == 0 { repair } else { repair.at_best_a_guess() }
}

/// In `{ y = x; int x; }` the first `x` may be an outer one, which the moved declaration would hide.
fn unless_captured(r: Reader<'_>, repair: Repair, name: usize) -> Repair {
    let cx = r.cx;
    let [_, .., block] = r.before().open[..] else { return repair };
    let whole = block.token.span.to(cx.span(&(name..r.next)));
    let is_name = |token: &csx_lexer::Token| {
        cx.stream.text[whole.range()][token.span.range()].eq_ignore_ascii_case(cx.text(name))
    };
    let above = &cx.stream.text[whole.start as usize..cx.token(name).span.range().start];
    let mut own_value = Reader { next: name + 1, ..r };
    let is_in_value =
        own_value.token(Assign).and_then(|_| own_value.expression()).is_some_and(|mut value| {
            value.any(|index| cx.text(index).eq_ignore_ascii_case(cx.text(name)))
        });
    let is_free = above.len() <= MAX_SEARCHED
        && !rescan(above, cx.language.lexicon()).any(|token| is_name(&token))
        && !is_in_value;
    if is_free { repair } else { repair.at_best_a_guess() }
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
    for Declarator { name, value, .. } in &declarators {
        let declarator = cx.copy(&(name.start..value.end));
        repair = moved_up(r, repair, format!("{} {declarator};", cx.copy(&keyword)));
        repair = unless_captured(r, repair, name.start);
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
