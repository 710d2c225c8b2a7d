//! A recursive-descent parser as data, before it is written in any language.
//!
//! Each nonterminal becomes a *procedure*, and each of its productions a *branch* that is taken on
//! its predict set. A call at the end of a branch is a *tail call*, and one that leads back round
//! must take no stack, or a long list would overflow it. So `L → x L` becomes a loop. With
//! `Expr → id Etail` and `Etail → + Expr`, each procedure returns the other instead of calling it,
//! and a *trampoline* named `run` calls whatever is returned.

use csx_diagnostics::words::{list, quote};
use csx_ll1::{
    Analysis, END, Grammar, Graph, Nonterminal, PerNonterminal, ProductionId, Symbol, Terminal,
};

use super::names::procedure_names;
use crate::analysis::greedy::takes;

/// A production's comment is padded to at most this many characters.
const MAX_PADDING: usize = 60;

/// How a language spells things.
pub(super) struct Style<'a> {
    /// The name of a procedure, from words in lower case.
    pub(super) procedure: fn(&[&str]) -> String,
    /// The expression for a terminal.
    pub(super) token: &'a dyn Fn(Terminal) -> String,
    /// A text as it may stand in a comment.
    pub(super) comment: fn(&str) -> String,
}

pub(super) struct Plan {
    pub(super) procedures: Vec<Procedure>,
    /// The call of the start symbol's procedure.
    pub(super) start: Step,
}

pub(super) struct Procedure {
    pub(super) name: String,
    /// The productions with their predict sets.
    pub(super) comments: Vec<String>,
    pub(super) branches: Vec<Branch>,
    /// The union of the predict sets, in words.
    pub(super) expected: String,
    /// Whether it returns the procedure to call next, and so is called by the trampoline.
    pub(super) returns_next: bool,
    pub(super) is_called: bool,
}

pub(super) struct Branch {
    /// The predict set, as expressions.
    pub(super) tokens: Vec<String>,
    pub(super) steps: Vec<Step>,
    pub(super) exit: Exit,
}

pub(super) enum Step {
    Match(String),
    Call(String),
    /// A call through the trampoline.
    Run(String),
}

#[derive(PartialEq)]
pub(super) enum Exit {
    Return,
    /// A tail call of the same procedure.
    Repeat,
    /// A tail call of another one, which leads back to this one.
    Next(String),
}

impl Plan {
    pub(super) fn new(analysis: &Analysis, style: &Style<'_>) -> Plan {
        let grammar = analysis.grammar();
        let choices: PerNonterminal<_> =
            grammar.nonterminals().map(|lhs| choices(analysis, lhs)).collect();
        let is_called = called(grammar, &choices);
        let is_used = |&it: &Nonterminal| is_called[it] && !choices[it].is_empty();
        let mut cycle = grammar.per_nonterminal(None);
        for (index, members) in Graph::tail_calls(grammar).cyclic_components().iter().enumerate() {
            if members.len() > 1 && members.iter().all(is_used) {
                members.iter().for_each(|&member| cycle[member] = Some(index));
            }
        }
        let names = procedure_names(grammar, style.procedure);
        let planner = Planner { grammar, style, choices, names, cycle, is_called };
        Plan {
            procedures: grammar.nonterminals().map(|lhs| planner.procedure(lhs)).collect(),
            start: planner.step(grammar.start().into()),
        }
    }
}

impl Procedure {
    pub(super) fn loops(&self) -> bool {
        self.branches.iter().any(|branch| branch.exit == Exit::Repeat)
    }
}

/// The nonterminals whose procedures some branch can call. A compiler warns of the others.
fn called(grammar: &Grammar, choices: &PerNonterminal<Vec<Choice>>) -> PerNonterminal<bool> {
    let (mut is_called, mut pending) = (grammar.per_nonterminal(false), vec![grammar.start()]);
    while let Some(lhs) = pending.pop() {
        if std::mem::replace(&mut is_called[lhs], true) {
            continue;
        }
        for Choice { id, .. } in choices[lhs].iter().filter(|it| !it.taken.is_empty()) {
            pending.extend(grammar.productions()[*id].rhs.iter().filter_map(|it| it.nonterminal()));
        }
    }
    is_called
}

/// A production with its predict set: the tokens that it gets, and those lost to a greedy choice.
struct Choice {
    id: ProductionId,
    taken: Vec<Terminal>,
    lost: Vec<Terminal>,
}

/// An unproductive nonterminal has none, since a C compiler would warn of its endless recursion.
fn choices(analysis: &Analysis, lhs: Nonterminal) -> Vec<Choice> {
    if analysis.productive_alternatives(lhs).next().is_none() {
        return Vec::new();
    }
    let conflicts = analysis.conflicting_tokens(lhs);
    let choice = |&id: &ProductionId| {
        let is_taken = |&token: &Terminal| !conflicts.contains(token) || takes(analysis, id, token);
        let (taken, lost) = analysis.predict(id).iter().partition(is_taken);
        Choice { id, taken, lost }
    };
    analysis.grammar().alternatives(lhs).iter().map(choice).collect()
}

struct Planner<'a> {
    grammar: &'a Grammar,
    style: &'a Style<'a>,
    choices: PerNonterminal<Vec<Choice>>,
    names: PerNonterminal<String>,
    /// The cycle of tail calls that a nonterminal is on together with others.
    cycle: PerNonterminal<Option<usize>>,
    is_called: PerNonterminal<bool>,
}

impl Planner<'_> {
    fn procedure(&self, lhs: Nonterminal) -> Procedure {
        let (grammar, choices) = (self.grammar, &self.choices[lhs]);
        let in_words = |&token: &Terminal| quote(grammar.name(token));
        let live = choices.iter().filter(|choice| !choice.taken.is_empty());
        Procedure {
            name: self.names[lhs].clone(),
            comments: comments(grammar, choices, self.style.comment),
            expected: list(choices.iter().flat_map(|it| &it.taken).map(in_words), "or"),
            branches: live.map(|choice| self.branch(lhs, choice)).collect(),
            returns_next: self.cycle[lhs].is_some(),
            is_called: self.is_called[lhs],
        }
    }

    fn branch(&self, lhs: Nonterminal, choice: &Choice) -> Branch {
        let rhs = &self.grammar.productions()[choice.id].rhs[..];
        let is_on_cycle = |last| self.cycle[lhs].is_some() && self.cycle[lhs] == self.cycle[last];
        let (symbols, exit) = match *rhs {
            [ref body @ .., Symbol::Nonterminal(last)] if last == lhs => (body, Exit::Repeat),
            [ref body @ .., Symbol::Nonterminal(last)] if is_on_cycle(last) => {
                (body, Exit::Next(self.names[last].clone()))
            }
            _ => (rhs, Exit::Return),
        };
        let tokens = choice.taken.iter().copied().map(self.style.token).collect();
        Branch { tokens, steps: symbols.iter().map(|&symbol| self.step(symbol)).collect(), exit }
    }

    fn step(&self, symbol: Symbol) -> Step {
        match symbol {
            Symbol::Terminal(terminal) => Step::Match((self.style.token)(terminal)),
            Symbol::Nonterminal(it) if self.cycle[it].is_some() => {
                Step::Run(self.names[it].clone())
            }
            Symbol::Nonterminal(it) => Step::Call(self.names[it].clone()),
        }
    }
}

fn comments(grammar: &Grammar, choices: &[Choice], spell: fn(&str) -> String) -> Vec<String> {
    if choices.is_empty() {
        return vec!["This nonterminal derives no string of terminals.".to_owned()];
    }
    let names = |tokens: &[Terminal]| spell(&grammar.names(tokens.iter().copied()).join(" "));
    let production = |choice: &Choice| spell(&grammar.show(choice.id));
    let width = choices.iter().map(|it| production(it).chars().count()).max().unwrap_or(0);
    let width = width.min(MAX_PADDING);
    let comment = |choice: &Choice| {
        let mut line =
            format!("{:width$}    predict: {}", production(choice), names(&choice.taken));
        if !choice.lost.is_empty() {
            line += &format!("    (but not {}: the parser is greedy)", names(&choice.lost));
        }
        line.trim_end().to_owned()
    };
    choices.iter().map(comment).collect()
}

/// A terminal as a string literal, for the languages in which a token is its text.
pub(super) fn token_as_text(
    grammar: &Grammar,
    literal: fn(&str) -> String,
) -> impl Fn(Terminal) -> String {
    move |terminal| if terminal == END { "END".to_owned() } else { literal(grammar.name(terminal)) }
}
