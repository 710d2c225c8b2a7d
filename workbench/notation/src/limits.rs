//! How large a grammar may be.

use std::fmt;

use csx_diagnostics::words::thousands;

/// Something of which a grammar may have only so many.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// Productions, those for EBNF included.
    Productions,
    /// Symbols on all right sides together.
    Symbols,
    /// Terminals. The sets take a bit for each terminal and production, so this bounds memory.
    Terminals,
    /// Bytes in a name. Names are repeated all over the output, so this bounds its size.
    NameBytes,
    /// EBNF groups inside one another, which are read by recursion.
    NestedGroups,
    /// LaTeX braces inside one another.
    NestedBraces,
    /// Bytes of Markdown or LaTeX, each of which may take many bytes to trace back.
    MarkupBytes,
}

impl Limit {
    /// The most that is allowed.
    pub const fn maximum(self) -> usize {
        match self {
            Limit::Productions => 10_000,
            Limit::Symbols => 200_000,
            Limit::Terminals => 20_000,
            Limit::NameBytes => 1000,
            Limit::NestedGroups | Limit::NestedBraces => 100,
            Limit::MarkupBytes => 4_000_000,
        }
    }
}

/// The limit in words: `10,000 productions`.
impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counted = match self {
            Limit::Productions => "productions",
            Limit::Symbols => "symbols",
            Limit::Terminals => "terminals",
            Limit::NameBytes => "bytes in a symbol",
            Limit::NestedGroups => "nested groups",
            Limit::NestedBraces => "nested braces",
            Limit::MarkupBytes => "bytes of Markdown or LaTeX",
        };
        write!(f, "{} {counted}", thousands(self.maximum()))
    }
}
