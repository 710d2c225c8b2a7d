//! The *conventions* of a text are the choices that its author made in writing a grammar down.

/// The arrows of the plain notation.
const PLAIN_ARROWS: [&str; 3] = ["->", "→", "::="];

/// How a text is read. The default is the plain notation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conventions {
    /// The notation of the file.
    pub notation: Notation,
    /// The arrow of the first rule. It is empty if the rules have no arrows.
    pub arrow: String,
    /// What separates alternatives.
    pub bar: Bar,
    /// The *terminator*: a sign that ends each rule and is no part of it, as `;` is in yacc.
    pub terminator: Option<String>,
    /// The symbols that stand for the empty string, in the order of the text.
    pub empty: Vec<String>,
    /// How symbols are separated.
    pub spacing: Spacing,
    /// Whether commas stand between the symbols of a sequence, as in ISO EBNF.
    pub has_commas: bool,
    /// Which of `( ) [ ] { } * + ?` are operators.
    pub ebnf: Ebnf,
    /// The start symbol, if the text or the user names one.
    pub start: Option<String>,
}

impl Default for Conventions {
    fn default() -> Conventions {
        Conventions {
            notation: Notation::Textbook,
            arrow: "->".to_owned(),
            bar: Bar::Vertical,
            terminator: None,
            empty: Vec::new(),
            spacing: Spacing::Spaced,
            has_commas: false,
            ebnf: Ebnf::Nowhere,
            start: None,
        }
    }
}

impl Conventions {
    /// Whether the arrow is `->`, `→` or `::=`.
    pub fn has_plain_arrow(&self) -> bool {
        PLAIN_ARROWS.contains(&self.arrow.as_str())
    }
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

impl Notation {
    /// Whether a tool defines the notation, so that its arrow, bar and spacing are no choice.
    pub fn is_of_tool(self) -> bool {
        matches!(self, Notation::Yacc | Notation::Cup | Notation::Antlr | Notation::Jflap)
    }
}

/// The notations, each after the name by which users choose it.
pub const NOTATIONS: &[(&str, Notation)] = &[
    ("textbook", Notation::Textbook),
    ("bnf", Notation::Bnf),
    ("ebnf", Notation::Ebnf),
    ("latex", Notation::Latex),
    ("markdown", Notation::Markdown),
    ("yacc", Notation::Yacc),
    ("cup", Notation::Cup),
    ("antlr", Notation::Antlr),
    ("jflap", Notation::Jflap),
];

/// What separates alternatives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Bar {
    /// `|`
    Vertical,
    /// Another sign, such as `/`. Then `|` is a terminal.
    Sign(String),
    /// A line break too, as in the standards of C and Java.
    LineBreak,
}

/// How the symbols of a right side are separated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    /// Only white space separates them: `E -> T E'`.
    Spaced,
    /// Punctuation separates them too: `Call -> id(Args);`.
    Punctuated,
    /// The grammar is *unspaced*, and each character is a symbol: `E -> TE'`.
    Compact,
}

/// The ways to separate symbols, each after the name by which users choose it.
pub const SPACINGS: &[(&str, Spacing)] = &[
    ("spaced", Spacing::Spaced),
    ("punctuated", Spacing::Punctuated),
    ("compact", Spacing::Compact),
];

/// Where `( ) [ ] { } * + ?` are operators of EBNF, if they are not in quotes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ebnf {
    /// They all are terminals.
    Nowhere,
    /// Only where they are written like operators: the braces of `T { + T }`, but not `( E )`.
    WhereEvident,
    /// They all are operators.
    Everywhere,
}
