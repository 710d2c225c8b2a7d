//! The cursor with which an error production reads the tokens.
//!
//! Each method that gives `Some` has gone past what it read, and each that gives `None` has not
//! moved. So a production reads like a descent procedure, in which `?` means "it is not this one".

use csx_lexer::TokenKind::{self, *};

use crate::configuration::Configuration;
use crate::context::Context;
use crate::error::Error;
use crate::place::Place;
use crate::repair::{Evidence, Repair, Tokens};

#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    pub(super) cx: &'a Context<'a>,
    /// The index of the construct's first token, which is not after the error.
    pub(super) start: usize,
    /// The index of the next token to read.
    pub(super) next: usize,
}

/// Lets a production give up with `?` unless the condition holds.
pub(super) fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}

impl<'a> Reader<'a> {
    /// The parser's configuration before the construct.
    pub(super) fn before(&self) -> &'a Configuration {
        &self.cx.before[self.start]
    }

    /// Whether the construct begins at this place.
    pub(super) fn is_at(&self, place: Place) -> bool {
        self.before().recognizer.is_at(place)
    }

    /// Whether a statement has ended right before the construct.
    pub(super) fn follows_statement(&self) -> bool {
        matches!(self.before().previous.kind, Semicolon | RightBrace)
    }

    /// Whether the grammar has this word or sign.
    pub(super) fn has(&self, word: &str) -> bool {
        self.cx.language.has(word)
    }

    /// All that has been read.
    pub(super) fn so_far(&self) -> Tokens {
        self.start..self.next
    }

    /// A second reader, which stands at this index.
    pub(super) fn at(self, index: usize) -> Reader<'a> {
        Reader { next: index, ..self }
    }

    pub(super) fn peek(&self) -> TokenKind {
        self.cx.kind(self.next)
    }

    /// Reads several things, and goes back if one of them is not there.
    pub(super) fn attempt<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<Tokens> {
        let mut copy = *self;
        read(&mut copy)?;
        Some(self.advance_to(copy.next))
    }

    /// Reads one thing and then another, or neither.
    pub(super) fn pair<A, B>(
        &mut self,
        first: impl FnOnce(&mut Self) -> Option<A>,
        second: impl FnOnce(&mut Self) -> Option<B>,
    ) -> Option<Tokens> {
        self.attempt(|r| {
            first(r)?;
            second(r)
        })
    }

    /// Whether these things come next. The reader stays where it is.
    pub(super) fn sees<T>(&self, read: impl FnOnce(&mut Self) -> Option<T>) -> bool {
        read(&mut self.clone()).is_some()
    }

    pub(super) fn advance_to(&mut self, end: usize) -> Tokens {
        let tokens = self.next..end;
        self.next = end;
        tokens
    }

    pub(super) fn token_if(&mut self, is_wanted: impl Fn(TokenKind) -> bool) -> Option<Tokens> {
        require(self.cx.take_step() && self.peek() != Eof && is_wanted(self.peek()))?;
        Some(self.advance_to(self.next + 1))
    }

    pub(super) fn token(&mut self, wanted: TokenKind) -> Option<Tokens> {
        self.token_if(|kind| kind == wanted)
    }

    /// The small dialects have no token for it.
    pub(super) fn comma(&mut self) -> Option<Tokens> {
        self.word(&[","])
    }

    /// `=`, or Pascal's `:=`.
    pub(super) fn assignment_sign(&mut self) -> Option<Tokens> {
        self.word(&["=", ":="])
    }

    /// A name, even one that the scanner refuses for its letters.
    pub(super) fn name(&mut self) -> Option<Tokens> {
        let is_word = self
            .cx
            .text(self.next)
            .starts_with(|first: char| first.is_alphabetic() || first == '_');
        self.token_if(|kind| kind == Id || kind == Invalid && is_word)
    }

    /// A type that the grammar has.
    pub(super) fn type_keyword(&mut self) -> Option<Tokens> {
        let language = self.cx.language;
        self.token_if(|kind| kind.is_keyword() && language.begins(Place::Type, kind))
    }

    /// The longest of these words or signs that comes next, in any letter case. One spelling may be
    /// several tokens, as `%=` and `console.log` are. They must touch, except where it has a space.
    pub(super) fn word(&mut self, spellings: &[&str]) -> Option<Tokens> {
        let end = spellings.iter().filter_map(|spelling| self.end_of(self.next, spelling)).max()?;
        require(self.cx.take_step() && !self.is_variable())?;
        Some(self.advance_to(end))
    }

    fn end_of(&self, index: usize, spelling: &str) -> Option<usize> {
        let text = self.cx.text(index);
        let (first, rest) = spelling.split_at_checked(text.len())?;
        require(!text.is_empty() && first.eq_ignore_ascii_case(text))?;
        match rest.strip_prefix(' ') {
            _ if rest.is_empty() => Some(index + 1),
            Some(next_word) => self.end_of(index + 1, next_word),
            None => self.end_of(index + 1, rest).filter(|_| self.cx.touches(index + 1)),
        }
    }

    /// A program may well have a variable, a method or a label named `end`, `input` or `loop`.
    fn is_variable(&self) -> bool {
        let cx = self.cx;
        let is_label = cx.kind(self.next + 1) == Colon && cx.kind(self.next + 2) == While;
        self.peek() == Id
            && (["=", ":="].contains(&cx.text(self.next + 1))
                || is_label
                || cx.survey.declaration_of(cx.text(self.next)).is_some())
    }

    /// A repair, without edits yet, for an error that this word or sign gives away.
    pub(super) fn repair(&self, error: Error, sign: &Tokens) -> Repair {
        let evidence =
            if self.is_foreign(sign) { Evidence::Rewritable } else { Evidence::Plausible };
        Repair::new(error, sign.clone(), evidence, self.cx.language.lexicon())
    }

    /// A repair for a construct that has the form of these tokens, and no word to give it away.
    pub(super) fn plausible(&self, error: Error, sign: &Tokens) -> Repair {
        Repair::new(error, sign.clone(), Evidence::Plausible, self.cx.language.lexicon())
    }

    /// For a construct in the wrong block. That is evident if no brace is missing anywhere, or if it
    /// is indented just as the line above it.
    pub(super) fn misplaced(&self, error: Error, sign: &Tokens) -> Repair {
        let repair = self.plausible(error, sign);
        let indentation = self.cx.indentation(self.start);
        let above = self.cx.indentation(self.start.saturating_sub(1));
        let is_in_line = self.cx.starts_line(self.start) && indentation > 0 && indentation == above;
        repair.evident_if(self.cx.survey.open_braces == 0 || is_in_line)
    }

    /// Whether the grammar knows these tokens only as a name, or not as one token at all.
    pub(super) fn is_foreign(&self, sign: &Tokens) -> bool {
        !sign.is_empty() && !self.has(self.cx.source(sign))
    }

    /// Makes a repair drop these tokens, which are a statement. A body is never left empty.
    pub(super) fn drop_statement(&self, repair: Repair, statement: Tokens) -> Repair {
        let is_body = self.cx.before[statement.start].recognizer.is_at_body();
        repair.replace(statement, if is_body { "name = name;" } else { "" })
    }
}
