//! A trace for the stepper, which only shows what is recorded here and parses nothing.

use std::io::{self, Write};

use csx_diagnostics::words::stand_in;
use csx_ll1::{END, ProductionId, Symbol, UNKNOWN};
use csx_theory::Move;
use serde_json::{Value, json};

use super::narration;
use super::recording::Recording;
use super::replay::Trace;
use super::view::View;
use crate::error::Error;
use crate::html::{Page, STEPPER};
use crate::picture::Picture;
use crate::report::tables::{Cells, parse_table};

/// A larger table would only slow the page down.
const MAX_TABLE_CELLS: usize = 5000;
/// The tokens of a predict set that the page lists.
const MAX_PREDICT: usize = 50;

pub(super) fn write(out: &mut impl Write, trace: &Trace<'_>, view: View) -> io::Result<()> {
    let page = Page {
        title: "csx trace",
        policy: "",
        body: STEPPER,
        style: "",
        modules: &[include_str!("../../web/trace.js")],
        data: data(trace, view),
    };
    write!(out, "{page}")
}

/// What the stepper of another page needs to show a parse.
///
/// # Errors
/// If the trace would be too large.
pub fn page_data(recording: &Recording<'_>, view: View) -> Result<Value, Error> {
    Ok(data(&Trace::new(recording)?, view))
}

fn data(trace: &Trace<'_>, view: View) -> Value {
    json!({
        "title": trace.recording.source.name(),
        "showCalls": view != View::Stack,
        "source": source(trace),
        "productions": productions(trace),
        "table": parse_table(trace.recording.analysis, Cells::Numbers, MAX_TABLE_CELLS),
        "entries": entries(trace),
        "tree": tree(trace),
        "steps": steps(trace),
    })
}

/// For each token, the text before it and its own. What follows the last one comes as one more.
fn source(trace: &Trace<'_>) -> Vec<[String; 2]> {
    let text = trace.recording.source.text();
    let shown = |part: &str| -> String {
        let part = part.replace("\r\n", "\n").replace('\r', "\n");
        part.chars()
            .map(|next| if matches!(next, '\n' | '\t') { next } else { stand_in(next) })
            .collect()
    };
    let mut copied = 0;
    let mut pieces = Vec::new();
    for token in &trace.recording.tokens {
        let range = token.span.range();
        let own = if token.terminal == END { trace.name(END) } else { shown(&text[range.clone()]) };
        pieces.push([shown(&text[copied..range.start]), own]);
        copied = range.end;
    }
    if trace.recording.tokens.last().is_some_and(|last| last.terminal != END) {
        pieces.push([" … ".to_owned(), trace.name(END)]);
    }
    pieces
}

fn productions(trace: &Trace<'_>) -> Vec<Value> {
    let entry = |id| {
        let set = trace.recording.analysis.predict(id);
        let mut predict: Vec<_> =
            set.iter().take(MAX_PREDICT).map(|token| trace.name(token)).collect();
        if set.len() > MAX_PREDICT {
            predict.push("…".to_owned());
        }
        let lhs = usize::from(trace.grammar.productions()[id].lhs);
        json!({ "lhs": lhs, "text": trace.production(id), "predict": predict.join(" ") })
    };
    trace.grammar.productions().keys().map(entry).collect()
}

/// Each node as an entry of the stack: its name, its call, and the node below it.
fn entries(trace: &Trace<'_>) -> Vec<Value> {
    let entry = |symbol, below| json!([trace.name(symbol), trace.call(symbol), below]);
    trace
        .nodes
        .iter()
        .map(|node| node.symbol.map_or(Value::Null, |symbol| entry(symbol, node.below)))
        .collect()
}

/// Every node that the parser ever made, with the steps between which it lives.
fn tree(trace: &Trace<'_>) -> Option<Value> {
    let picture = Picture::with_labels(trace.root(), |node| node.label()).ok()?;
    let (mut nodes, mut lives) = (picture.for_page(), Vec::new());
    for (drawn, shape) in nodes.iter_mut().zip(&picture.nodes) {
        // The error is marked only at the last step.
        drawn.kind = shape.node.kind();
        let node = &trace.nodes[shape.node.id];
        lives.push(json!({
            "entry": shape.node.id, "token": node.token,
            "born": node.created, "abandoned": node.abandoned,
        }));
    }
    Some(json!({ "nodes": nodes, "lives": lives }))
}

fn steps(trace: &Trace<'_>) -> Vec<Value> {
    // The cell that the parser consults in a configuration. The headings are row and column 0.
    let cell = |index: usize| {
        let configuration = trace.configurations[index];
        let token = trace.recording.terminal_at(configuration.position);
        let Some(Symbol::Nonterminal(row)) =
            trace.stack(configuration).next().filter(|_| token != UNKNOWN)
        else {
            return None;
        };
        let column = if token == END { trace.grammar.terminals().len() + 1 } else { token.into() };
        Some([usize::from(row) + 1, column])
    };
    let step = |index: usize,
                mood: &str,
                sentence: String,
                production: Option<ProductionId>,
                cell: Option<[usize; 2]>| {
        let configuration = trace.configurations[index];
        json!({
            "mood": mood, "sentence": sentence,
            "top": configuration.top, "position": configuration.position,
            "production": production.map(usize::from), "cell": cell,
        })
    };
    let moves = trace.moves.iter().enumerate().map(|(before, kind)| {
        let sentence = narration::of_move(trace, before);
        match *kind {
            Move::Predict(id) => step(before + 1, "plain", sentence, Some(id), cell(before)),
            Move::DeadEnd(_) => step(before + 1, "error", sentence, None, cell(before)),
            Move::Match | Move::BackUp(_) => step(before + 1, "plain", sentence, None, None),
        }
    });
    let last = trace.moves.len();
    let mood = if trace.recording.error().is_some() { "error" } else { "done" };
    let ending = step(last, mood, narration::of_ending(trace), None, cell(last));
    std::iter::once(step(0, "plain", narration::of_start(trace), None, None))
        .chain(moves)
        .chain([ending])
        .collect()
}
