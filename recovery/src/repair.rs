//! What the three layers propose: an error, and the edits of tokens with which parsing goes on.

use std::ops::Range;

use csx_diagnostics::Applicability;
use csx_lexer::{Lexicon, TokenKind};

use crate::error::Error;

/// Some tokens in a row, by their indices in the stream.
pub(crate) type Tokens = Range<usize>;

pub(crate) struct Repair {
    pub(crate) error: Error,
    /// The word or sign that gives the error away, such as `while` or `*`.
    pub(crate) sign: Tokens,
    /// In the order of the tokens.
    pub(crate) edits: Vec<TokenEdit>,
    /// Declarations to add at the top of the block.
    pub(crate) declarations: Vec<String>,
    pub(crate) applicability: Applicability,
    pub(crate) evidence: Evidence,
    /// Whether the right spelling exists only in the extended dialect, and this text is core.
    pub(crate) needs_extended: bool,
    lexicon: Lexicon,
}

/// Why we believe that the writer made this error. The strongest reason comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Evidence {
    /// A foreign word or the layout gives a construct away, and we can rewrite it.
    Rewritable,
    /// A construct is as evident, but a rewriting of it would say more. Mostly we can only skip it.
    Lacking,
    /// A name is nearly a keyword that would parse.
    Misspelling,
    /// The tokens have the form of a construct, but one slip could give them that form too.
    Plausible,
    /// The edit of one token parses. The number says how rare such a slip is.
    Slip(usize),
}

/// Words take the place of some tokens. There may be none of either.
pub(crate) struct TokenEdit {
    pub(crate) tokens: Tokens,
    pub(crate) words: Vec<Word>,
}

/// A token that a repair makes up.
pub(crate) struct Word {
    pub(crate) kind: TokenKind,
    pub(crate) text: String,
}

impl Repair {
    /// A repair that has no edits yet, and is only for recovery.
    pub(crate) fn new(error: Error, sign: Tokens, evidence: Evidence, lexicon: Lexicon) -> Repair {
        Repair {
            error,
            sign,
            edits: Vec::new(),
            declarations: Vec::new(),
            applicability: Applicability::Recovery,
            evidence,
            needs_extended: false,
            lexicon,
        }
    }

    /// Writes the tokens of `text` in place of some tokens.
    pub(crate) fn replace(mut self, tokens: Tokens, text: &str) -> Repair {
        let scanned = csx_lexer::tokens(text, self.lexicon);
        let words: Vec<Word> = scanned
            .take_while(|token| token.kind != TokenKind::Eof)
            .map(|token| Word { kind: token.kind, text: text[token.span.range()].to_owned() })
            .collect();
        if !tokens.is_empty() || !words.is_empty() {
            let index = self.edits.partition_point(|edit| edit.tokens.end <= tokens.start);
            self.edits.insert(index, TokenEdit { tokens, words });
        }
        self
    }

    /// Writes the tokens of `text` before the token at this index.
    pub(crate) fn insert(self, index: usize, text: &str) -> Repair {
        self.replace(index..index, text)
    }

    pub(crate) fn delete(self, tokens: Tokens) -> Repair {
        self.replace(tokens, "")
    }

    pub(crate) fn parenthesize(self, tokens: Tokens) -> Repair {
        self.insert(tokens.start, "(").insert(tokens.end, ")")
    }

    pub(crate) fn safe(self) -> Repair {
        Repair { applicability: Applicability::Safe, ..self }
    }

    pub(crate) fn guess(self) -> Repair {
        Repair { applicability: Applicability::Guess, ..self }
    }

    /// Makes the repair safe if the condition holds, and otherwise a guess.
    pub(crate) fn safe_if(self, condition: bool) -> Repair {
        if condition { self.safe() } else { self.guess() }
    }

    /// Turns a safe repair into a guess.
    pub(crate) fn at_best_a_guess(self) -> Repair {
        Repair { applicability: self.applicability.max(Applicability::Guess), ..self }
    }

    /// Takes back that the repair is advice.
    pub(crate) fn only_for_recovery(self) -> Repair {
        Repair { applicability: Applicability::Recovery, ..self }
    }

    /// Says that the right spelling needs the extended dialect, so that the repair is not advice.
    pub(crate) fn beyond_core(self) -> Repair {
        Repair { needs_extended: true, ..self.only_for_recovery() }
    }

    /// Says that no slip of one token would look like this construct.
    pub(crate) fn evident(self) -> Repair {
        self.with_evidence(Evidence::Rewritable)
    }

    pub(crate) fn evident_if(self, condition: bool) -> Repair {
        if condition { self.evident() } else { self }
    }

    pub(crate) fn with_evidence(self, evidence: Evidence) -> Repair {
        Repair { evidence, ..self }
    }

    /// The tokens from the first that is edited to the last. The sign is among them.
    pub(crate) fn extent(&self) -> Tokens {
        let first = self.edits.first().map_or(self.sign.start, |edit| edit.tokens.start);
        let last = self.edits.last().map_or(self.sign.end, |edit| edit.tokens.end);
        first.min(self.sign.start)..last.max(self.sign.end)
    }

    pub(crate) fn words(&self) -> impl Iterator<Item = &Word> {
        self.edits.iter().flat_map(|edit| &edit.words)
    }

    /// The index of each token that goes.
    pub(crate) fn removed(&self) -> impl Iterator<Item = usize> {
        self.edits.iter().flat_map(|edit| edit.tokens.clone())
    }
}
