//! A parser's moves, replayed into the states and the tree that every view of a trace shows.
//!
//! Nothing is decided here. A prediction gives a node its children, and the nodes that are still
//! to be expanded or matched, each linked to the one below it, are the parser's stack.

mod parse_tree;
mod tables;

use std::io::{self, Write};

use csx_diagnostics::JSON_FORMAT;
use csx_diagnostics::words::{clip, printable, thousands};
use csx_grammar::{END, Grammar, Move, ProductionId, Strategy, Symbol, Terminal};
use csx_lite::{Diagnostic, Source, Span};
use serde_json::json;

pub(crate) use tables::{ROOM_TO_READ, table};

use crate::cli::View;

/// Long right sides can make far more nodes than steps.
const MAX_NODES: usize = 2_000_000;
/// The characters of a token or a symbol that a trace shows.
const MAX_NAME: usize = 60;

/// What was parsed, how, and how it ended.
pub(crate) struct Input<'a> {
    pub(crate) source: &'a Source,
    /// The end marker is the last one, unless the input was too long to keep.
    pub(crate) tokens: Vec<InputToken>,
    pub(crate) strategy: Strategy,
    pub(crate) error: Option<String>,
    /// Whether the error is a conflict in the table, which says nothing about the input.
    pub(crate) is_conflict: bool,
}

impl Input<'_> {
    pub(super) fn headed_error(&self) -> Option<String> {
        let heading = if self.is_conflict { "Conflict" } else { "SyntaxError" };
        self.error.as_ref().map(|error| format!("{heading}: {error}"))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct InputToken {
    pub(crate) terminal: Terminal,
    pub(crate) span: Span,
}

pub(crate) struct Trace<'a> {
    pub(super) grammar: &'a Grammar,
    pub(super) input: &'a Input<'a>,
    pub(super) moves: Vec<Move>,
    /// The start, and the state after each move.
    pub(super) states: Vec<State>,
    /// The root is the first.
    pub(super) nodes: Vec<Node>,
    dead_ends: usize,
}

#[derive(Clone, Copy)]
pub(super) struct State {
    /// The node on top of the stack.
    pub(super) top: Option<usize>,
    /// How many tokens have been matched.
    pub(super) position: usize,
    /// The state from which a prediction or a match led here.
    previous: Option<usize>,
}

pub(super) struct Node {
    /// `None` is λ.
    pub(super) symbol: Option<Symbol>,
    pub(super) below: Option<usize>,
    /// The first state that has the node, and the one in which backing up abandons it.
    pub(super) born: usize,
    pub(super) abandoned: Option<usize>,
    children: Vec<usize>,
    /// The index of the token that it matched.
    token: Option<usize>,
}

impl<'a> Trace<'a> {
    pub(crate) fn new(
        grammar: &'a Grammar,
        input: &'a Input<'a>,
        moves: Vec<Move>,
    ) -> Result<Trace<'a>, Box<Diagnostic>> {
        let dead_ends = moves.iter().filter(|step| matches!(step, Move::DeadEnd(_))).count();
        let start = State { top: Some(0), position: 0, previous: None };
        let mut trace =
            Trace { grammar, input, moves, states: vec![start], nodes: Vec::new(), dead_ends };
        // The nodes that have not been abandoned, oldest first.
        let mut alive = vec![trace.add_node(Some(Symbol::Nonterminal(grammar.start())), None, 0)];
        for before in 0..trace.moves.len() {
            let (state, first_new) = (trace.states[before], trace.nodes.len());
            let next = match (trace.moves[before], state.top) {
                (Move::Predict(id), Some(top)) => {
                    State { top: trace.expand(top, id), previous: Some(before), ..state }
                }
                (Move::Match, Some(top)) => {
                    trace.nodes[top].token = Some(state.position);
                    State {
                        top: trace.nodes[top].below,
                        position: state.position + 1,
                        previous: Some(before),
                    }
                }
                (Move::BackUp(to), _) => {
                    while let Some(node) = alive.pop_if(|node| trace.nodes[*node].born > to) {
                        trace.nodes[node].abandoned = Some(before + 1);
                    }
                    trace.states[to]
                }
                _ => state,
            };
            alive.extend(first_new..trace.nodes.len());
            trace.states.push(next);
            if trace.nodes.len() > MAX_NODES {
                let message =
                    format!("the trace is past the limit of {} nodes", thousands(MAX_NODES));
                return Err(Diagnostic::error("too-large", message).into());
            }
        }
        Ok(trace)
    }

    fn add_node(&mut self, symbol: Option<Symbol>, below: Option<usize>, born: usize) -> usize {
        self.nodes.push(Node {
            symbol,
            below,
            born,
            abandoned: None,
            children: Vec::new(),
            token: None,
        });
        self.nodes.len() - 1
    }

    /// Gives a node the children of a production, and returns the new top of the stack.
    fn expand(&mut self, parent: usize, production: ProductionId) -> Option<usize> {
        let (mut top, born) = (self.nodes[parent].below, self.states.len());
        let mut children = Vec::new();
        for &symbol in self.grammar.productions()[production].rhs.iter().rev() {
            top = Some(self.add_node(Some(symbol), top, born));
            children.extend(top);
        }
        if children.is_empty() {
            children.push(self.add_node(None, None, born));
        }
        self.nodes[parent].children.extend(children.into_iter().rev());
        top
    }

    /// Only the moves of the derivation that succeeded, or else of the first that got furthest.
    pub(crate) fn without_dead_ends(self) -> Result<Trace<'a>, Box<Diagnostic>> {
        if self.dead_ends == 0 {
            return Ok(self);
        }
        let furthest = self.states.iter().map(|state| state.position).max();
        let is_furthest_end = |&index: &usize| {
            matches!(self.moves[index], Move::DeadEnd(_))
                && Some(self.states[index].position) == furthest
        };
        let failed =
            self.input.error.as_ref().and_then(|_| (0..self.moves.len()).find(is_furthest_end));
        let last = self.states[failed.unwrap_or(self.moves.len())];
        let path = std::iter::successors(last.previous, |&index| self.states[index].previous);
        let mut moves: Vec<Move> = path.map(|index| self.moves[index]).collect();
        moves.reverse();
        Ok(Trace { dead_ends: self.dead_ends, ..Trace::new(self.grammar, self.input, moves)? })
    }

    /// How many dead ends the parser met, if it backtracks.
    pub(crate) fn mispredictions(&self) -> Option<usize> {
        matches!(self.input.strategy, Strategy::Backtrack { .. }).then_some(self.dead_ends)
    }

    /// The symbols on the stack, top first.
    pub(super) fn stack(&self, state: State) -> impl Iterator<Item = Symbol> {
        std::iter::successors(state.top, |&node| self.nodes[node].below)
            .filter_map(|node| self.nodes[node].symbol)
    }

    /// A terminal by its bare name, and a nonterminal too unless it stands for an EBNF construct.
    pub(super) fn name(&self, symbol: Symbol) -> String {
        clip(self.grammar.construct(symbol).unwrap_or(self.grammar.name(symbol)), MAX_NAME)
            .into_owned()
    }

    /// A token as it was written. Past the input it is the end marker.
    pub(super) fn lexeme(&self, position: usize) -> String {
        match self.input.tokens.get(position).filter(|token| token.terminal != END) {
            Some(token) => {
                printable(&clip(&self.input.source.text()[token.span.range()], MAX_NAME))
                    .into_owned()
            }
            None => self.name(Symbol::Terminal(END)),
        }
    }
}

pub(crate) fn write_json(out: &mut impl Write, trace: &Trace<'_>, view: View) -> io::Result<()> {
    let accepted = json!((!trace.input.is_conflict).then_some(trace.input.error.is_none()));
    write!(
        out,
        r#"{{"format":{JSON_FORMAT},"accepted":{accepted},"error":{},"#,
        json!(trace.input.error)
    )?;
    trace
        .mispredictions()
        .into_iter()
        .try_for_each(|count| write!(out, r#""mispredictions":{count},"#))?;
    match table(trace, view, tables::room_for_scripts(trace)) {
        Some(table) => {
            write!(out, r#""columns":{},"rows":"#, json!(table.columns))?;
            serde_json::to_writer(&mut *out, &table.rows)?;
        }
        None => {
            write!(out, r#""tree":"#)?;
            super::tree::write_nested(
                out,
                trace.root(),
                parse_tree::json_opening,
                ["", ",", "]}"],
            )?;
        }
    }
    writeln!(out, "}}")
}
