//! Reading the names of a declaration, and giving each a declaration of its own in the right place.
//!
//! A *declarator* is one name with all that belongs to it. `int a = 1, b[5];` has the declarators
//! `a = 1` and `b[5]`.

use csx_lexer::TokenKind::{self, *};

use super::reader::{Reader, require};
use crate::place::Place;
use crate::recognizer::is_in_language;
use crate::repair::{Repair, Tokens};
use crate::rescanner::rescan;

const TYPE_SPELLINGS: [(&[&str], TokenKind); 3] =
    [(&["integer"], Int), (&["boolean", "_Bool"], Bool), (&["character"], Char)];

/// How many bytes of a block we search for a name. Past that, moving a declaration is a guess.
const MAX_SEARCHED: usize = 20_000;

pub(super) struct Declarator {
    /// The name, and its size if it is an array.
    pub(super) name: Tokens,
    /// The `: integer` of Pascal, or no tokens.
    pub(super) annotation: Tokens,
    /// The `=` and the expression, or no tokens.
    pub(super) value: Tokens,
    /// The keyword of its type, if one is written.
    pub(super) declared: Option<TokenKind>,
}

/// A type of any dialect, in our spelling or another.
pub(super) fn read_type(r: &mut Reader<'_>) -> Option<TokenKind> {
    let next = r.peek();
    if r.token_if(|kind| matches!(kind, Int | Bool | Char)).is_some() {
        return Some(next);
    }
    let (_, keyword) = TYPE_SPELLINGS.into_iter().find(|(words, _)| r.word(words).is_some())?;
    Some(keyword)
}

/// Reads to the end of the declaration. `declared` is the type that stands before all the names.
pub(super) fn read_declarators(
    r: &mut Reader<'_>,
    declared: Option<TokenKind>,
) -> Option<Vec<Declarator>> {
    require(r.before().recognizer.is_between_statements())?;
    require(r.next == r.start || !r.cx.starts_line(r.next))?;
    let mut declarators = vec![read_declarator(r)?];
    while r.sees(|r| r.pair(Reader::comma, Reader::name)) {
        r.comma();
        declarators.push(read_declarator(r)?);
    }
    // In `a, b: integer` the type is that of both names.
    let mut next_type = None;
    for declarator in declarators.iter_mut().rev() {
        next_type = declarator.declared.or(next_type);
        declarator.declared = declared.or(next_type);
    }
    r.is_at_end().then_some(declarators)
}

fn read_declarator(r: &mut Reader<'_>) -> Option<Declarator> {
    let name = r.variable()?;
    let declared = if r.word(&[":"]).is_some() { Some(read_type(r)?) } else { None };
    let annotation = name.end..r.next;
    r.pair(Reader::assignment_sign, Reader::expression);
    Some(Declarator { name, value: annotation.end..r.next, annotation, declared })
}

pub(super) fn has_initializers(r: Reader<'_>) -> bool {
    is_in_language("int a = 1;", r.cx.language)
}

/// Gives each name a declaration of its own: where it stands if that is allowed, and otherwise at the
/// top of the block.
pub(super) fn declare(r: Reader<'_>, repair: Repair, declarators: &[Declarator]) -> Option<Repair> {
    let has_values = declarators.iter().any(|declarator| !declarator.value.is_empty());
    if r.before().may_declare() && (!has_values || has_initializers(r)) {
        return Some(declare_in_place(r, repair, declarators));
    }
    require(r.is_at(Place::Statement) && (has_values || r.has("int")))?;
    declare_at_top(r, repair, declarators)
}

/// `int a = 1, b` becomes `int a = 1; int b`.
fn declare_in_place(r: Reader<'_>, mut repair: Repair, declarators: &[Declarator]) -> Repair {
    let mut done = r.start;
    for declarator in declarators {
        let separator = if done == r.start { "" } else { "; " };
        let opening = format!("{separator}{}", type_of(r, declarator).spelling());
        let written = done..declarator.name.start;
        if !r.cx.copy(&written).eq_ignore_ascii_case(&opening) {
            repair = repair.replace(written, &opening);
        }
        repair = repair.delete(declarator.annotation.clone());
        done = declarator.value.end;
    }
    repair
}

/// `int a = 1, b` becomes `int a; int b;` at the top, and `a = 1` stays behind.
fn declare_at_top(
    mut r: Reader<'_>,
    mut repair: Repair,
    declarators: &[Declarator],
) -> Option<Repair> {
    let cx = r.cx;
    let mut done = r.start;
    for declarator in declarators {
        let Declarator { name, annotation, value, declared } = declarator;
        // The `let` of `let a = 1;` declares nothing new if the text has `int a;`.
        let is_known =
            declared.is_none() && cx.survey.declaration_of(cx.text(name.start)).is_some();
        if r.has("int") && !is_known {
            let declaration = format!("{} {};", type_of(r, declarator).spelling(), cx.copy(name));
            repair = move_up(r, repair, declarator, declaration);
        }
        if !value.is_empty() {
            // An array cannot be assigned a list of values.
            require(name.len() == 1)?;
            let separator = if done == r.start { "" } else { ";" };
            repair = repair.replace(done..name.start, separator).delete(annotation.clone());
            done = value.end;
        }
    }
    if done == r.start {
        r.token(Semicolon);
    }
    Some(repair.delete(done..r.next))
}

/// The type that is written for the name, or else the type that its value seems to have.
fn type_of(r: Reader<'_>, Declarator { value, declared, .. }: &Declarator) -> TokenKind {
    let signs_of_bool = ["true", "false", "==", "!=", "<", ">", "<=", ">=", "&&", "||", "!"];
    if let Some(declared) = *declared {
        declared
    } else if value.clone().any(|index| signs_of_bool.contains(&r.cx.text(index))) {
        Bool
    } else if value.len() == 2 && r.cx.kind(value.start + 1) == CharLit {
        Char
    } else {
        Int
    }
}

/// Adds a declaration at the top of the block. One that has a mistake of its own is only dropped.
pub(super) fn move_up(
    r: Reader<'_>,
    mut repair: Repair,
    declarator: &Declarator,
    declaration: String,
) -> Repair {
    if !is_in_language(&declaration, r.cx.language) {
        return repair.only_for_recovery();
    }
    repair.declarations.push(declaration);
    // With a brace missing, we cannot be sure which block this is.
    let is_sure = r.cx.survey.open_braces == 0 && !may_capture(r, declarator);
    if is_sure { repair } else { repair.at_best_a_guess() }
}

/// In `{ y = x; int x; }` the first `x` may be an outer one, which the moved declaration would hide.
fn may_capture(r: Reader<'_>, Declarator { name, value, .. }: &Declarator) -> bool {
    let cx = r.cx;
    let [_outermost, .., block] = r.before().open[..] else { return false };
    let is_name = |word: &str| word.eq_ignore_ascii_case(cx.text(name.start));
    let above =
        &cx.stream.text[block.token.span.range().start..cx.token(name.start).span.range().start];
    above.len() > MAX_SEARCHED
        || rescan(above, cx.language.lexicon()).any(|token| is_name(&above[token.span.range()]))
        || value.clone().any(|index| is_name(cx.text(index)))
}
