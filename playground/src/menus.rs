//! What the page offers to choose from. Links hold the names of strategies and exports, so those stay.

use csx_grammar::{Language, Strategy};
use csx_parser::Dialect;
use csx_views::Markup;
use csx_views::names::Values;
use csx_views::trace::{Format, View};

/// Each is named by the flags of `csx grammar parse`.
pub(crate) const STRATEGIES: Values<Strategy> = &[
    ("", Strategy::Lookahead(1)),
    ("--lookahead 2", Strategy::Lookahead(2)),
    ("--lookahead 3", Strategy::Lookahead(3)),
    ("--lookahead 4", Strategy::Lookahead(4)),
    ("--greedy", Strategy::Greedy),
    ("--backtrack", Strategy::Backtrack { predict: true }),
    ("--backtrack --no-predict", Strategy::Backtrack { predict: false }),
];

#[derive(Clone, Copy)]
pub(crate) enum Export {
    Parser(Language),
    Report(Markup),
    Trace(View, Format),
}

const LATEX: Markup = Markup::Latex { standalone: false };

pub(crate) const EXPORTS: Values<Export> = &[
    ("python", Export::Parser(Language::Python)),
    ("rust", Export::Parser(Language::Rust)),
    ("java", Export::Parser(Language::Java)),
    ("c", Export::Parser(Language::C)),
    ("latex", Export::Report(LATEX)),
    ("markdown", Export::Report(Markup::Markdown)),
    ("latex-trace", Export::Trace(View::Stack, Format::Markup(LATEX))),
    ("latex-derivation", Export::Trace(View::Derivation, Format::Markup(LATEX))),
    ("latex-tree", Export::Trace(View::Tree, Format::Markup(LATEX))),
];

/// With spaces between the symbols, so that whoever types on in it leaves the reader no guess.
const FIRST_GRAMMAR: &str = "\
# Change it, or type your own.
E  -> T E'
E' -> + T E' | ε
T  -> F T'
T' -> * F T' | ε
F  -> ( E ) | id
";

macro_rules! example {
    ($file:literal) => {
        include_str!(concat!("../../examples/", $file))
    };
}

/// Each after its title. The page begins with the first.
pub(crate) fn grammars() -> [(&'static str, &'static str); 13] {
    [
        ("Expressions", FIRST_GRAMMAR),
        ("Balanced parentheses", example!("grammars/balanced.bnf")),
        ("Left recursion", example!("grammars/left-recursive.bnf")),
        ("Indirect left recursion", example!("grammars/indirect.bnf")),
        ("Hidden left recursion", example!("grammars/hidden.bnf")),
        ("A common prefix", example!("grammars/prefix.bnf")),
        ("Postfix expressions", example!("grammars/postfix.bnf")),
        ("Ambiguous sums", example!("grammars/ambiguous.bnf")),
        ("The dangling else", example!("grammars/dangling-else.bnf")),
        ("JSON in EBNF", example!("grammars/json.bnf")),
        ("Lists in yacc", example!("grammars/yacc-list.bnf")),
        ("CSX-Lite, core", Dialect::Core.bnf()),
        ("CSX-Lite, extended", Dialect::Extended.bnf()),
    ]
}

/// Each after its title and its dialect. The page begins with the first.
pub(crate) const PROGRAMS: [(&str, &str, &str); 5] = [
    ("A balance", "core", example!("balance.csx")),
    ("One sum", "core", example!("sum.csx")),
    ("A missing semicolon", "core", example!("invalid/missing-semicolon.csx")),
    ("Scopes", "extended", example!("scopes.lite")),
    ("Errors of type", "extended", example!("ill-typed/operand-type.lite")),
];
