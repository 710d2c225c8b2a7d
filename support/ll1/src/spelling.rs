//! How the author of a grammar spells its symbols.

use std::ops::Range;

use csx_diagnostics::Span;

/// The ways to refer to a symbol.
#[derive(Clone, Debug, Default)]
pub struct Spelling {
    /// Without quotes or angle brackets.
    pub name: String,
    /// With them, as first written.
    pub written: String,
    /// For a nonterminal that stands for an EBNF choice or loop, that construct as written.
    pub construct: Option<String>,
    /// For a terminal that comes from a class of characters, the code points that it stands for.
    pub codes: Range<u32>,
    /// Where a terminal first appears, or a nonterminal's first rule begins.
    pub span: Span,
}

impl Spelling {
    /// A symbol that is written as its name, without quotes or brackets.
    pub fn bare(name: &str) -> Spelling {
        Spelling { name: name.to_owned(), written: name.to_owned(), ..Spelling::default() }
    }

    /// Whether it is written without quotes and brackets.
    pub fn is_bare(&self) -> bool {
        self.written == self.name
    }

    /// Whether it is a terminal that stands for any of several characters.
    pub fn is_range(&self) -> bool {
        self.codes.len() > 1
    }

    /// The spelling of a new nonterminal that is called after this one.
    pub fn with_suffix(&self, suffix: &str) -> Spelling {
        let name = format!("{}{suffix}", self.name);
        let written = self.written.replacen(&self.name, &name, 1);
        Spelling { name, written, ..Spelling::default() }
    }
}

/// A prime as a keyboard, a word processor or a typesetter makes it.
pub fn is_prime(character: char) -> bool {
    matches!(character, '\'' | '’' | '`' | '´' | '′' | '″')
}

/// The name with one spelling for primes and for spaces, so that `E′` is `E'`.
pub fn canonical(name: &str) -> String {
    let spaced = name.split_whitespace().collect::<Vec<_>>().join(" ");
    spaced.replace('″', "''").replace(is_prime, "'")
}
