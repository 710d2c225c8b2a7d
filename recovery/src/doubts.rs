//! Which parts of a text cannot be checked for names and types, since a repair has guessed at them.
//!
//! A *clause* is a piece of one line, up to a `;`, a `{` or a `}`. A clause is in doubt if a fix that
//! is not safe changes it. If it declares names, so is every clause that uses one of those: after
//! `float x;` has been dropped, nothing true can be said of `x = 'c';`.

use std::collections::HashSet;

use csx_diagnostics::{LINE_ENDS, Span};
use csx_lexer::Token;
use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use crate::repaired::Origins;
use crate::rescanner::rescan;

/// The clauses of an original text that are in doubt, in order.
#[derive(Debug)]
pub struct Doubts(Vec<Span>);

impl Doubts {
    /// Finds the clauses, given the original text and what its fixes have changed.
    pub fn new(text: &str, dialect: Dialect, origins: &Origins) -> Doubts {
        let guesses = origins.0.iter().filter(|change| !change.is_safe);
        let guesses = Vec::from_iter(guesses.map(|change| change.old));
        let is_guessed = |clause: &[Token]| meets(&guesses, span_of(clause));
        // The names of `#define size 5` lie inside one error token.
        let names = |clause: &[Token]| {
            let words = clause.iter().filter(|token| matches!(token.kind, Id | Invalid));
            let words = words.flat_map(|token| text[token.span.range()].split_whitespace());
            Vec::from_iter(words.map(str::to_lowercase))
        };

        let guessed = clauses(text, dialect).filter(|clause| is_guessed(clause));
        let declarations = guessed.filter(|clause| is_declaration(text, clause));
        let declared: HashSet<String> = declarations.flat_map(|clause| names(&clause)).collect();
        let is_in_doubt = |clause: &Vec<Token>| {
            is_guessed(clause) || names(clause).iter().any(|name| declared.contains(name))
        };
        Doubts(clauses(text, dialect).filter(is_in_doubt).map(|clause| span_of(&clause)).collect())
    }

    /// Whether any of this part of the original text is in doubt.
    pub fn concern(&self, span: Span) -> bool {
        meets(&self.0, span)
    }
}

/// Whether one of the spans, which are in order, overlaps this one or is a place in or beside it.
fn meets(spans: &[Span], span: Span) -> bool {
    let later = &spans[spans.partition_point(|other| other.end < span.start)..];
    let mut near = later.iter().take_while(|other| other.start <= span.end);
    near.any(|other| other.is_empty() || other.start < span.end && span.start < other.end)
}

fn clauses(text: &str, dialect: Dialect) -> impl Iterator<Item = Vec<Token>> {
    let mut tokens = rescan(text, dialect.lexicon()).peekable();
    std::iter::from_fn(move || {
        let mut last = tokens.next()?;
        let mut clause = vec![last];
        while !matches!(last.kind, Semicolon | LeftBrace | RightBrace) {
            let is_on_line = |next: &Token| {
                !text[last.span.range().end..next.span.range().start].contains(LINE_ENDS)
            };
            let Some(next) = tokens.next_if(is_on_line) else { break };
            clause.push(next);
            last = next;
        }
        Some(clause)
    })
}

fn span_of(clause: &[Token]) -> Span {
    clause[0].span.to(clause[clause.len() - 1].span)
}

/// Whether the clause has a type, or what stands for one in `float x`, `T[] a` or `x: real`.
fn is_declaration(text: &str, clause: &[Token]) -> bool {
    let is_typed = |pair: &[Token]| {
        let [first, second] = [0, 1].map(|index| &text[pair[index].span.range()]);
        pair[1].kind == Id && (pair[0].kind == Id || first == "]")
            || pair[0].kind == Id && second == ":"
    };
    clause.iter().any(|token| matches!(token.kind, Int | Bool | Char | Void | Const))
        || clause.windows(2).any(is_typed)
        || text[clause[0].span.range()].starts_with("#define")
}
