//! The tree of rules, which every reader gives and the lowering takes.

use csx_diagnostics::Span;
use csx_ll1::Spelling;

use crate::class::Class;

/// A grammar as it was written, whatever the notation.
pub(crate) struct RuleTree {
    pub(crate) rules: Vec<Rule>,
    /// The start symbol, if the text declares one.
    pub(crate) start: Option<String>,
    /// Whether the tokens are declared, so that any other name should have a rule.
    pub(crate) declares_tokens: bool,
    /// The arrow with which to print the grammar.
    pub(crate) arrow: String,
    /// The author's spelling of the empty string, if it is a usual one.
    pub(crate) empty: Option<String>,
}

impl RuleTree {
    /// The tree of a notation whose arrow and empty string are not for printing.
    pub(crate) fn new(rules: Vec<Rule>, start: Option<String>) -> RuleTree {
        RuleTree { rules, start, declares_tokens: false, arrow: "->".to_owned(), empty: None }
    }
}

/// A left side with the alternatives that are written after it.
pub(crate) struct Rule {
    pub(crate) lhs: Spelling,
    pub(crate) alternatives: Vec<Alternative>,
}

/// A sequence, which has no terms if it is the empty string.
pub(crate) struct Alternative {
    pub(crate) terms: Vec<Term>,
    pub(crate) span: Span,
}

pub(crate) enum Term {
    /// A nonterminal if it has a rule, and else a terminal.
    Name(Spelling),
    /// Quoted, or declared to be a token.
    Terminal(Spelling),
    /// One of these characters, with how and where that is written.
    Class(Class, String, Span),
    Group(Group),
}

/// `(a | b)`, `[a]`, `{a}`, `a?`, `a*` or `a+`.
pub(crate) struct Group {
    pub(crate) alternatives: Vec<Alternative>,
    pub(crate) repeat: Repeat,
    /// The whole group, on one short line.
    pub(crate) written: String,
    pub(crate) span: Span,
    /// Its last bracket or operator.
    pub(crate) closer: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Repeat {
    Once,
    Optional,
    ZeroOrMore,
    OneOrMore,
}
