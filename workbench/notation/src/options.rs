//! What settles the guesses of the reader.

/// What the reader is told, where it would otherwise guess.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ReadOptions {
    /// The notation, whatever the file is called and holds.
    pub notation: Option<Notation>,
    /// The name of the file, whose extension may tell the notation.
    pub file_name: String,
    /// The start symbol, if it is not the declared one or the first nonterminal.
    pub start: Option<String>,
    /// How symbols are separated.
    pub spacing: Option<Spacing>,
    /// A symbol that stands for the empty string. No other is then guessed to.
    pub empty: Option<String>,
    /// Take `( ) [ ] { } * + ?` as operators even though no terminal is quoted.
    pub ebnf: bool,
}

/// A way to write grammars.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// BNF or EBNF, as the text shows.
    Textbook,
    /// The textbook notation, with `( ) [ ] { } * + ?` as terminals.
    Bnf,
    /// The textbook notation, with `( ) [ ] { } * + ?` as operators.
    Ebnf,
    /// Formulas or a whole document.
    Latex,
    /// A document with a grammar in its code blocks.
    Markdown,
    /// yacc or Bison.
    Yacc,
    /// CUP.
    Cup,
    /// ANTLR 4.
    Antlr,
    /// JFLAP's XML.
    Jflap,
}

/// How the symbols of a right side are separated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    /// White space separates them: `E -> T E'`.
    Spaced,
    /// The grammar is *unspaced*, and each character is a symbol: `E -> TE'`.
    Compact,
}
