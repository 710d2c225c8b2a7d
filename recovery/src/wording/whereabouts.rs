//! Where in the program an error lies, in words. They come from the grammar's own keywords.

use csx_diagnostics::words::quote;
use csx_lexer::TokenKind::{self, *};

use super::theory::as_written;
use crate::context::Context;
use crate::place::Place;

#[derive(Default)]
pub(super) struct Whereabouts {
    /// Such as "in the condition of this `if`".
    pub(super) phrase: String,
    /// Such as "`print` statement".
    pub(super) statement: String,
    /// The token that stands there.
    pub(super) next: String,
    pub(super) places: Vec<Place>,
    pub(super) follows_operator: bool,
    pub(super) is_after_program: bool,
}

impl Whereabouts {
    /// The place before the token at this index.
    pub(super) fn of(cx: &Context<'_>, index: usize) -> Whereabouts {
        let recognizer = &cx.before[index].recognizer;
        let statement = statement(cx, index);
        let places = [
            Place::Program,
            Place::Member,
            Place::Statement,
            Place::Type,
            Place::Operand,
            Place::Operator,
        ];
        Whereabouts {
            phrase: phrase(cx, index).unwrap_or_else(|| format!("in this {statement}")),
            statement,
            next: as_written(cx.kind(index), cx.text(index)),
            places: places.into_iter().filter(|&place| recognizer.is_at(place)).collect(),
            follows_operator: cx.language.begins(Place::Operator, cx.previous(index).kind),
            is_after_program: recognizer.accepts(Eof),
        }
    }
}

/// A phrase for any place but the plain middle of a statement.
fn phrase(cx: &Context<'_>, index: usize) -> Option<String> {
    let before = &cx.before[index];
    let recognizer = &before.recognizer;
    let Some(opener) = before.open.last() else {
        return Some(String::from(match before.previous.kind {
            Eof => "at the start of the program",
            RightBrace => "after the end of the program",
            _ => "in the heading of the class",
        }));
    };
    let keyword = quote(opener.after.spelling());
    let is_in_class = cx.language.is_full() && before.open.len() == 2;
    Some(match (opener.token.kind, opener.after) {
        (LeftParen, If | While) => format!("in the condition of this {keyword}"),
        (LeftParen, Id) if is_in_class && statement(cx, index).contains("method") => {
            "in the parameters of this method".to_owned()
        }
        (LeftParen, Id) => "in the arguments of this call".to_owned(),
        (LeftParen, Print | Read) => format!("in the parentheses of this {keyword}"),
        (LeftParen, _) => "in this expression in parentheses".to_owned(),
        (LeftBracket, _) => "in these brackets".to_owned(),
        _ if recognizer.is_at_body() => "where a body should begin".to_owned(),
        _ if recognizer.is_at(Place::Statement) => "where a statement or `}` should be".to_owned(),
        _ if recognizer.is_at(Place::Field) => {
            "where a field, a method or `}` should be".to_owned()
        }
        _ if recognizer.is_at(Place::Member) => "where a method or `}` should be".to_owned(),
        _ => return None,
    })
}

/// What kind of statement the token at this index belongs to.
fn statement(cx: &Context<'_>, index: usize) -> String {
    let Some(start) = cx.statement_around(index) else { return "statement".to_owned() };
    let has = |wanted: TokenKind| (start..index).any(|each| cx.kind(each) == wanted);
    let is_member = cx.before[start].recognizer.is_at(Place::Member);
    String::from(match cx.kind(start) {
        // An inner statement has ended, as before the `while` of a `do` loop.
        _ if has(Semicolon) || has(RightBrace) => "statement",
        Void => "method heading",
        _ if is_member && has(LeftParen) && !has(Assign) => "method heading",
        first if first == Const || cx.language.begins(Place::Type, first) => "declaration",
        keyword if keyword.is_keyword() => {
            return format!("{} statement", quote(keyword.spelling()));
        }
        Id if has(Assign) || !cx.language.is_full() => "assignment",
        Id if has(LeftParen) && !has(LeftBracket) => "call",
        _ => "statement",
    })
}
