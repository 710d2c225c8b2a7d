//! The types of the language.

use std::fmt;

/// The type of a variable or an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Type {
    /// `int`
    Int,
    /// `bool`
    Bool,
    /// `char`, which only full CSX has.
    Char,
}

impl Type {
    /// The keyword.
    pub fn spelling(self) -> &'static str {
        match self {
            Type::Int => "int",
            Type::Bool => "bool",
            Type::Char => "char",
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.spelling())
    }
}
