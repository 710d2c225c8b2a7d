//! What a grammar is: numbered symbols and productions, and how their author wrote them.

use std::ops::Range;

use csx_diagnostics::Span;

use crate::TerminalSet;

/// A terminal, numbered from 1 in order of appearance. Number 0 is [`END`].
pub type Terminal = usize;
/// A nonterminal, numbered from 0 in the order of the rules.
pub type Nonterminal = usize;
/// A production, numbered from 0 in the order written. People count them from 1.
pub type ProductionId = usize;

/// The end marker. A grammar that writes it has it only at the end of the start symbol's
/// productions, and has the start symbol on no right side.
pub const END: Terminal = 0;

/// What a right side is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Symbol {
    /// A token.
    Terminal(Terminal),
    /// A symbol that has a rule.
    Nonterminal(Nonterminal),
}

/// `lhs → rhs`
#[derive(Clone, Debug)]
pub struct Production {
    /// The left side.
    pub lhs: Nonterminal,
    /// The right side, which is empty for λ.
    pub rhs: Vec<Symbol>,
    /// Where the right side was written.
    pub span: Span,
}

/// A context-free grammar. [`read`](crate::read()) makes one, and `Display` prints it.
#[derive(Clone, Debug)]
pub struct Grammar {
    pub(crate) terminals: Vec<Spelling>,
    pub(crate) nonterminals: Vec<Spelling>,
    pub(crate) productions: Vec<Production>,
    pub(crate) start: Nonterminal,
    pub(crate) style: Style,
    alternatives: Vec<Vec<ProductionId>>,
}

/// The ways to refer to a symbol.
#[derive(Clone, Debug, Default)]
pub(crate) struct Spelling {
    /// Without quotes or angle brackets.
    pub(crate) name: String,
    /// With them, as first written.
    pub(crate) written: String,
    /// For a nonterminal that stands for an EBNF choice or loop, that construct as written.
    pub(crate) construct: Option<String>,
    /// Where a terminal first appears, or a nonterminal's first rule begins.
    pub(crate) span: Span,
}

/// The author's choice among the notations.
#[derive(Clone, Debug)]
pub(crate) struct Style {
    pub(crate) arrow: String,
    pub(crate) empty: String,
}

impl Symbol {
    pub(crate) fn nonterminal(self) -> Option<Nonterminal> {
        match self {
            Symbol::Nonterminal(nonterminal) => Some(nonterminal),
            Symbol::Terminal(_) => None,
        }
    }
}

impl Grammar {
    pub(crate) fn new(
        terminals: Vec<Spelling>,
        nonterminals: Vec<Spelling>,
        productions: Vec<Production>,
        start: Nonterminal,
        style: Style,
    ) -> Grammar {
        let mut alternatives = vec![Vec::new(); nonterminals.len()];
        for (id, production) in productions.iter().enumerate() {
            alternatives[production.lhs].push(id);
        }
        Grammar { terminals, nonterminals, productions, start, style, alternatives }
    }

    /// The start symbol.
    pub fn start(&self) -> Nonterminal {
        self.start
    }

    /// Every nonterminal.
    pub fn nonterminals(&self) -> Range<Nonterminal> {
        0..self.nonterminals.len()
    }

    /// Every terminal but the end marker.
    pub fn terminals(&self) -> Range<Terminal> {
        1..self.terminals.len()
    }

    /// Every production.
    pub fn productions(&self) -> &[Production] {
        &self.productions
    }

    /// The productions of one nonterminal, in order.
    pub fn alternatives(&self, nonterminal: Nonterminal) -> &[ProductionId] {
        &self.alternatives[nonterminal]
    }

    /// Whether the productions spell out the end marker, as `Prog → { Stmts } Eof` does.
    pub fn writes_end(&self) -> bool {
        let last = |&id: &ProductionId| self.productions[id].rhs.last();
        self.alternatives(self.start).iter().any(|id| last(id) == Some(&Symbol::Terminal(END)))
    }

    /// A symbol's name, without quotes or angle brackets.
    pub fn name(&self, symbol: Symbol) -> &str {
        &self.spelling(symbol).name
    }

    /// The name of a terminal.
    pub fn terminal_name(&self, terminal: Terminal) -> &str {
        &self.terminals[terminal].name
    }

    /// The name of a nonterminal.
    pub fn nonterminal_name(&self, nonterminal: Nonterminal) -> &str {
        &self.nonterminals[nonterminal].name
    }

    /// The names of the terminals in a set.
    pub fn names(&self, set: &TerminalSet) -> Vec<&str> {
        set.iter().map(|terminal| self.terminal_name(terminal)).collect()
    }

    /// A symbol in the author's notation: with its quotes or brackets, or as an EBNF construct.
    pub fn notation(&self, symbol: Symbol) -> &str {
        self.construct(symbol).unwrap_or(&self.spelling(symbol).written)
    }

    /// The EBNF choice or loop that the symbol stands for, if it is such a helper.
    pub fn construct(&self, symbol: Symbol) -> Option<&str> {
        self.spelling(symbol).construct.as_deref()
    }

    /// The empty string as the author spells it.
    pub fn empty(&self) -> &str {
        &self.style.empty
    }

    /// A right side in the author's notation.
    pub fn show_symbols(&self, symbols: &[Symbol]) -> String {
        let shown: Vec<&str> = symbols.iter().map(|&symbol| self.notation(symbol)).collect();
        if shown.is_empty() { self.empty().to_owned() } else { shown.join(" ") }
    }

    /// A production in the author's notation: `Etail → + Expr`.
    pub fn show(&self, id: ProductionId) -> String {
        let Production { lhs, rhs, .. } = &self.productions[id];
        format!("{} → {}", self.notation(Symbol::Nonterminal(*lhs)), self.show_symbols(rhs))
    }

    pub(crate) fn spelling(&self, symbol: Symbol) -> &Spelling {
        match symbol {
            Symbol::Terminal(terminal) => &self.terminals[terminal],
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal],
        }
    }

    /// For each nonterminal, where it stands on a right side: the production and the index.
    pub(crate) fn occurrences(&self) -> Vec<Vec<(ProductionId, usize)>> {
        let mut occurrences = vec![Vec::new(); self.nonterminals.len()];
        for (id, production) in self.productions.iter().enumerate() {
            for (index, symbol) in production.rhs.iter().enumerate() {
                if let Some(nonterminal) = symbol.nonterminal() {
                    occurrences[nonterminal].push((id, index));
                }
            }
        }
        occurrences
    }

    /// For each nonterminal, whether some derivation from one of the roots reaches it.
    pub(crate) fn reachable(&self, roots: impl IntoIterator<Item = Nonterminal>) -> Vec<bool> {
        let mut reached = vec![false; self.nonterminals.len()];
        let mut pending: Vec<Nonterminal> = roots.into_iter().collect();
        while let Some(nonterminal) = pending.pop() {
            if !std::mem::replace(&mut reached[nonterminal], true) {
                let rule = self.alternatives(nonterminal).iter();
                let symbols = rule.flat_map(|&id| &self.productions[id].rhs);
                pending.extend(symbols.filter_map(|symbol| symbol.nonterminal()));
            }
        }
        reached
    }
}

impl Spelling {
    /// The name and the written form of a new nonterminal that is called after this one.
    pub(crate) fn with_suffix(&self, suffix: &str) -> (String, String) {
        let name = format!("{}{suffix}", self.name);
        let written = self.written.replacen(&self.name, &name, 1);
        (name, written)
    }
}
