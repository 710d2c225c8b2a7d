//! The three tables of a trace: calls pending, the stack, and the derivation.

use csx_grammar::{DeadEnd, END, Move, ProductionId, Strategy, Symbol};

use super::{State, Trace};
use crate::cli::View;
use crate::views::markup::Table;

/// How many characters a cell may have before it is cut.
#[derive(Clone, Copy)]
pub(crate) struct Room {
    symbols: usize,
    input: usize,
}

pub(crate) const ROOM_TO_READ: Room = Room { symbols: 100, input: 40 };

/// A script gets whole cells, unless that would make the output grow with the square of the input.
pub(super) fn room_for_scripts(trace: &Trace<'_>) -> Room {
    let room = (2_000_000 / trace.states.len()).clamp(ROOM_TO_READ.symbols, 2000);
    Room { symbols: room, input: room }
}

/// The table of a view, or none for the tree.
pub(crate) fn table(trace: &Trace<'_>, view: View, room: Room) -> Option<Table> {
    let rows = Rows { trace, room };
    match view {
        View::Calls => Some(rows.calls()),
        View::Stack => Some(rows.stack()),
        View::Derivation => Some(rows.derivation()),
        View::Tree => None,
    }
}

struct Rows<'a> {
    trace: &'a Trace<'a>,
    room: Room,
}

/// As many of the words as fit, and `…` for the rest. It never looks at the rest.
fn fitting(words: impl Iterator<Item = String>, mut room: usize) -> Vec<String> {
    let mut shown = Vec::new();
    for word in words {
        let length = word.chars().count();
        if length > room && !shown.is_empty() {
            shown.push("…".to_owned());
            break;
        }
        room = room.saturating_sub(length + 1);
        shown.push(word);
    }
    shown
}

/// The same, but keeping the end. The words come last first.
fn fitting_end(reversed: impl Iterator<Item = String>, room: usize) -> Vec<String> {
    fitting(reversed, room).into_iter().rev().collect()
}

impl Trace<'_> {
    /// A symbol as the call that deals with it: `Stmts();`, `Match(id);` or `Match("{");`.
    pub(in crate::views) fn call(&self, symbol: Symbol) -> String {
        let name = self.name(symbol);
        match symbol {
            Symbol::Nonterminal(_) => format!("{name}();"),
            Symbol::Terminal(_)
                if name.chars().all(|next| next.is_alphanumeric() || next == '_') =>
            {
                format!("Match({name});")
            }
            Symbol::Terminal(_) => {
                format!("Match(\"{}\");", name.replace('\\', r"\\").replace('"', "\\\""))
            }
        }
    }

    /// A production in the names that the trace uses.
    pub(in crate::views) fn production(&self, id: ProductionId) -> String {
        let production = &self.grammar.productions()[id];
        let rhs =
            fitting(production.rhs.iter().map(|&symbol| self.name(symbol)), ROOM_TO_READ.symbols)
                .join(" ");
        let rhs = if rhs.is_empty() { self.grammar.empty() } else { &rhs };
        format!("{} → {rhs}", self.name(Symbol::Nonterminal(production.lhs)))
    }

    /// What the move from this state does, in a few words.
    pub(in crate::views) fn action(&self, before: usize) -> String {
        let state = self.states[before];
        let (top, token) = (self.stack(state).next(), self.lexeme(state.position));
        let name = top.map(|top| self.name(top)).unwrap_or_default();
        match self.moves[before] {
            Move::Predict(id) if matches!(self.input.strategy, Strategy::Backtrack { .. }) => {
                format!("try {}", self.production(id))
            }
            Move::Predict(id) => format!("predict {}", self.production(id)),
            Move::Match => format!("match {name}"),
            Move::BackUp(to) => format!(
                "back up to {}",
                self.stack(self.states[to]).next().map(|top| self.name(top)).unwrap_or_default()
            ),
            Move::DeadEnd(DeadEnd::Repeat) => {
                "dead end: this stack and input were tried before".to_owned()
            }
            Move::DeadEnd(DeadEnd::LeftRecursion) => {
                format!("dead end: more left recursion in {name} cannot match")
            }
            Move::DeadEnd(DeadEnd::Hopeless) => {
                "dead end: this stack cannot match the input".to_owned()
            }
            Move::DeadEnd(DeadEnd::Mismatch) => match top {
                Some(Symbol::Terminal(_)) => format!("dead end: {name} does not match {token}"),
                Some(Symbol::Nonterminal(_)) => {
                    format!("dead end: {token} predicts no production of {name}")
                }
                None => format!("dead end: {token} is left over"),
            },
        }
    }
}

impl Rows<'_> {
    fn last_state(&self) -> State {
        self.trace.states[self.trace.moves.len()]
    }

    fn remaining(&self, state: State) -> String {
        let trace = self.trace;
        fitting(
            (state.position..trace.input.tokens.len()).map(|position| trace.lexeme(position)),
            self.room.input,
        )
        .join(" ")
    }

    fn calls(&self) -> Table {
        let trace = self.trace;
        let row = |prefix: Option<String>, state: State| {
            let calls =
                prefix.into_iter().chain(trace.stack(state).map(|symbol| trace.call(symbol)));
            vec![fitting(calls, self.room.symbols).join(" "), self.remaining(state)]
        };
        let mut rows = vec![row(None, trace.states[0])];
        for (before, (&step, &state)) in trace.moves.iter().zip(&trace.states[1..]).enumerate() {
            match step {
                Move::Predict(id) if trace.grammar.productions()[id].rhs.is_empty() => {
                    rows.extend([row(Some("/* null */".to_owned()), state), row(None, state)]);
                }
                Move::Predict(_) | Move::Match => rows.push(row(None, state)),
                Move::DeadEnd(_) => rows
                    .push(vec![format!("/* {} */", trace.action(before)), self.remaining(state)]),
                Move::BackUp(_) => rows.push(row(Some("/* back up */".to_owned()), state)),
            }
        }
        match trace.input.headed_error() {
            Some(error) => rows.push(vec![error, self.remaining(self.last_state())]),
            None => rows
                .last_mut()
                .into_iter()
                .for_each(|last| *last = vec!["Done!".to_owned(), "All input matched".to_owned()]),
        }
        Table::new(&["Calls pending", "Remaining input"], rows)
    }

    /// As in the Dragon book, a row's action is the move that led to it.
    fn stack(&self) -> Table {
        let trace = self.trace;
        let row = |state: State, action: String| {
            let matched = fitting_end(
                (0..state.position).rev().map(|position| trace.lexeme(position)),
                self.room.input,
            );
            // The end marker lies at the bottom, unless the grammar pushes it there itself.
            let bottom = (!trace.grammar.writes_end()).then_some(Symbol::Terminal(END));
            let stack = fitting(
                trace.stack(state).chain(bottom).map(|symbol| trace.name(symbol)),
                self.room.symbols,
            );
            vec![matched.join(" "), stack.join(" "), self.remaining(state), action]
        };
        let actions = std::iter::once("start".to_owned())
            .chain((0..trace.moves.len()).map(|before| trace.action(before)));
        let mut rows: Vec<Vec<String>> =
            trace.states.iter().zip(actions).map(|(&state, action)| row(state, action)).collect();
        match &trace.input.error {
            Some(error) => rows.push(row(self.last_state(), format!("error: {error}"))),
            None => rows.last_mut().into_iter().for_each(|last| last[3] += ", and accept"),
        }
        Table::new(&["Matched", "Stack", "Input", "Action"], rows)
    }

    fn derivation(&self) -> Table {
        let trace = self.trace;
        let row = |state: State, production: String| {
            let pending =
                fitting(trace.stack(state).map(|symbol| trace.name(symbol)), self.room.symbols);
            let used: usize = pending.iter().map(|name| name.chars().count() + 1).sum();
            let matched = trace.input.tokens[..state.position]
                .iter()
                .rev()
                .map(|token| trace.name(Symbol::Terminal(token.terminal)));
            let form = [fitting_end(matched, self.room.symbols.saturating_sub(used)), pending]
                .concat()
                .join(" ");
            vec![if form.is_empty() { trace.grammar.empty().to_owned() } else { form }, production]
        };
        let predictions =
            trace.moves.iter().zip(&trace.states[1..]).filter_map(|(step, &state)| match *step {
                Move::Predict(id) => Some(row(state, trace.production(id))),
                _ => None,
            });
        let error =
            trace.input.error.iter().map(|error| row(self.last_state(), format!("error: {error}")));
        let rows =
            std::iter::once(row(trace.states[0], String::new())).chain(predictions).chain(error);
        Table::new(&["Sentential form", "Production"], rows)
    }
}
