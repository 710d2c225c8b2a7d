//! A program as a list of *words*, which are its tokens and its comments.
//!
//! A word is *plain* if it is spelled as the suite's derived programs spell it: the names `a`, `b`,
//! `c` and so on, the numbers from 1 up, and keywords in lower case. How a plain word is spelled is
//! taken to make no difference to a parser, so plain words may be renamed.

use std::collections::HashMap;

use csx_lexer::TokenKind::{self, *};
use csx_parser::Dialect;

/// The operators that stand between two operands, in any dialect.
pub(crate) const BINARY_OPERATORS: [TokenKind; 12] = [
    Plus,
    Minus,
    Star,
    Slash,
    Equal,
    NotEqual,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    And,
    Or,
];

/// The largest plain number, and the largest number in a plain name.
const MAX_PLAIN: usize = 99;

#[derive(Clone, Debug)]
pub(crate) struct Word {
    /// The kind of token, or `None` for one or more comments.
    pub(crate) kind: Option<TokenKind>,
    pub(crate) text: String,
    /// The white space that stood before it.
    pub(crate) space: String,
}

impl Word {
    /// The plain word of this kind with an index, which counts from 0.
    pub(crate) fn plain(kind: TokenKind, index: usize) -> Word {
        let letter = char::from(b'a' + (index % 26) as u8);
        let text = match kind {
            Id if index < 26 => letter.to_string(),
            Id => format!("{letter}{}", (index / 26) % MAX_PLAIN + 1),
            IntLit => (index % MAX_PLAIN + 1).to_string(),
            CharLit => format!("'{letter}'"),
            StrLit => format!("\"{letter}\""),
            _ => kind.spelling().to_owned(),
        };
        Word { kind: Some(kind), text, space: " ".to_owned() }
    }

    /// A plain word from the end of their list, which a program is unlikely to have already.
    pub(crate) fn fresh(kind: TokenKind, index: usize) -> Word {
        Word::plain(kind, 26 * MAX_PLAIN - 1 - index)
    }

    pub(crate) fn is_plain(&self) -> bool {
        let is_number =
            |digits: &str| matches!(digits.as_bytes(), [b'1'..=b'9'] | [b'1'..=b'9', b'0'..=b'9']);
        match (self.kind, self.text.as_bytes()) {
            (None, _) => false,
            (Some(Id), [b'a'..=b'z']) => true,
            (Some(Id), [b'a'..=b'z', ..]) => is_number(&self.text[1..]),
            (Some(IntLit), _) => is_number(&self.text),
            (Some(CharLit | StrLit), [_, b'a'..=b'z', _]) => true,
            (Some(Id | CharLit | StrLit), _) => false,
            (Some(kind), _) => self.text == kind.spelling(),
        }
    }
}

/// The words of a text.
pub(crate) fn scan(text: &str, dialect: Dialect) -> Vec<Word> {
    let mut words = Vec::new();
    let mut end = 0;
    for token in csx_lexer::tokens(text, dialect.lexicon()) {
        let range = token.span.range();
        let mut space = &text[end..range.start];
        let comments = space.trim();
        if let Some((before, after)) = space.split_once(comments).filter(|_| !comments.is_empty()) {
            words.push(Word { kind: None, text: comments.to_owned(), space: before.to_owned() });
            space = after;
        }
        if token.kind != Eof {
            let text = text[range.clone()].to_owned();
            words.push(Word { kind: Some(token.kind), text, space: space.to_owned() });
        }
        end = range.end;
    }
    words
}

/// Plain words for the tokens, with no name or literal twice.
pub(crate) fn spell(tokens: &[TokenKind]) -> Vec<Word> {
    let mut counts = HashMap::new();
    let next_word = |&kind| {
        let count = counts.entry(kind).or_insert(0);
        *count += 1;
        Word::plain(kind, *count - 1)
    };
    tokens.iter().map(next_word).collect()
}

/// Renames the plain words in the order of their first use, so that `x = y + x` becomes `a = b + a`.
pub(crate) fn rename(words: &mut [Word]) {
    // Names ignore letter case, so `x` must stay if the program has an `X`.
    let is_plain_capital = |word: &Word| {
        let lowercase = Word { text: word.text.to_lowercase(), ..word.clone() };
        lowercase.is_plain()
    };
    if words.iter().any(|word| word.kind == Some(Id) && !word.is_plain() && is_plain_capital(word))
    {
        return;
    }
    let mut indices: HashMap<TokenKind, HashMap<String, usize>> = HashMap::new();
    for word in words.iter_mut().filter(|word| word.is_plain()) {
        let Some(kind @ (Id | IntLit | CharLit | StrLit)) = word.kind else { continue };
        let seen = indices.entry(kind).or_default();
        let count = seen.len();
        let index = *seen.entry(word.text.clone()).or_insert(count);
        word.text = Word::plain(kind, index).text;
    }
}
