//! The three sizes of the language.

use std::path::Path;

use csx_lexer::Lexicon;

/// Which grammar a program follows. Every core program is an extended one with the same AST.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// The nine productions of the lecture: assignments, `if`, `+` and `-`.
    Core,
    /// Core with declarations, blocks, literals, parentheses, `==`, `!=` and `print`.
    Extended,
    /// Full CSX, the language of the course: a class with methods, arrays and loops. Its operators
    /// have levels of precedence, so it is not just a larger extended dialect.
    Full,
}

impl Dialect {
    /// Extended for a name that ends in `.lite`, in any letter case, and core for any other.
    pub fn of_path(path: impl AsRef<Path>) -> Dialect {
        let is_lite = path.as_ref().extension().is_some_and(|end| end.eq_ignore_ascii_case("lite"));
        if is_lite { Dialect::Extended } else { Dialect::Core }
    }

    /// Whether programs declare their names, so that there are names and types to check.
    pub fn has_declarations(self) -> bool {
        self != Dialect::Core
    }

    /// The grammar, as the text from which the parse table is computed.
    #[doc(hidden)]
    pub fn bnf(self) -> &'static str {
        match self {
            Dialect::Core => include_str!("../grammars/core.bnf"),
            Dialect::Extended => include_str!("../grammars/extended.bnf"),
            Dialect::Full => include_str!("../grammars/full.bnf"),
        }
    }

    /// The tokens that the scanner knows in this dialect.
    #[doc(hidden)]
    pub fn lexicon(self) -> Lexicon {
        if self == Dialect::Full { Lexicon::Full } else { Lexicon::Lite }
    }
}
