//! A trace as one HTML file. The page only shows what is recorded here; `page.js` parses nothing.

mod narration;

use std::io::{self, Write};

use csx_diagnostics::words::stand_in;
use csx_grammar::{Analysis, END, Move, Symbol, UNKNOWN};
use serde_json::{Value, json};

use super::picture::{BOX_HEIGHT, Picture};
use super::report::parse_table;
use super::trace::Trace;
use crate::cli::View;

/// A larger table would only slow the page down.
const MAX_TABLE_CELLS: usize = 5000;
/// The tokens of a predict set that the page lists.
const MAX_PREDICT: usize = 50;

pub(crate) fn write(
    out: &mut impl Write,
    analysis: &Analysis<'_>,
    trace: &Trace<'_>,
    view: View,
) -> io::Result<()> {
    let table = parse_table(analysis, MAX_TABLE_CELLS);
    let recording = json!({
        "title": trace.input.source.name(),
        "showCalls": view != View::Stack,
        "source": source(trace),
        "productions": productions(analysis, trace),
        "table": table,
        "entries": entries(trace),
        "tree": tree(trace),
        "steps": steps(analysis, trace),
    });
    // With these escaped, no text in the recording can end its element or look like markup.
    let escape = |text: String, special: char| {
        text.replace(special, &format!("\\u{:04x}", u32::from(special)))
    };
    let recording = ['<', '>', '&', '='].into_iter().fold(recording.to_string(), escape);
    let (style, script) = (include_str!("page/page.css"), include_str!("page/page.js"));
    write!(
        out,
        include_str!("page/page.html"),
        style = style,
        recording = recording,
        script = script
    )
}

/// For each token, the text before it and its own. What follows the last one comes as one more.
fn source(trace: &Trace<'_>) -> Vec<[String; 2]> {
    let text = trace.input.source.text();
    let shown = |part: &str| -> String {
        let part = part.replace("\r\n", "\n").replace('\r', "\n");
        part.chars()
            .map(|next| if matches!(next, '\n' | '\t') { next } else { stand_in(next) })
            .collect()
    };
    let mut copied = 0;
    let mut pieces = Vec::new();
    for token in &trace.input.tokens {
        let range = token.span.range();
        let own = if token.terminal == END {
            trace.name(Symbol::Terminal(END))
        } else {
            shown(&text[range.clone()])
        };
        pieces.push([shown(&text[copied..range.start]), own]);
        copied = range.end;
    }
    if trace.input.tokens.last().is_some_and(|last| last.terminal != END) {
        pieces.push([" … ".to_owned(), trace.name(Symbol::Terminal(END))]);
    }
    pieces
}

fn productions(analysis: &Analysis<'_>, trace: &Trace<'_>) -> Vec<Value> {
    let entry = |id| {
        let names = analysis.predict(id).iter().map(|token| trace.name(Symbol::Terminal(token)));
        let cut = (analysis.predict(id).len() > MAX_PREDICT).then(|| "…".to_owned());
        let predict: Vec<String> = names.take(MAX_PREDICT).chain(cut).collect();
        json!({ "text": trace.production(id), "predict": predict.join(" ") })
    };
    (0..trace.grammar.productions().len()).map(entry).collect()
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

/// Every node that the parser ever made, at its final place, so that nothing moves as it grows.
fn tree(trace: &Trace<'_>) -> Option<Value> {
    let picture = Picture::with_labels(trace.root(), |node| node.label()).ok()?;
    let layout = picture.layout();
    let shapes = picture.nodes.iter().zip(&layout.centres).map(|(shape, (x, y))| {
        let node = &trace.nodes[shape.node.index];
        json!({
            "entry": shape.node.index, "label": shape.label, "kind": shape.node.kind(),
            "parent": shape.parent, "x": x, "y": y, "width": shape.width(),
            "born": node.born, "abandoned": node.abandoned,
        })
    });
    let (shapes, (width, height)) = (Value::from_iter(shapes), layout.size);
    Some(json!({ "width": width, "height": height, "boxHeight": BOX_HEIGHT, "shapes": shapes }))
}

fn steps(analysis: &Analysis<'_>, trace: &Trace<'_>) -> Vec<Value> {
    // The cell that the parser consults in a state, counting the table's headings as row and column
    // 0.
    let cell = |index: usize| {
        let state = trace.states[index];
        let token = trace.input.tokens.get(state.position).map_or(END, |token| token.terminal);
        let Some(Symbol::Nonterminal(row)) = trace.stack(state).next().filter(|_| token != UNKNOWN)
        else {
            return None;
        };
        Some([row + 1, if token == END { trace.grammar.terminals().end } else { token }])
    };
    let step = |index: usize,
                mood: &str,
                sentence: String,
                production: Option<usize>,
                cell: Option<[usize; 2]>| {
        let state = trace.states[index];
        json!({
            "mood": mood, "sentence": sentence, "top": state.top, "position": state.position,
            "production": production, "cell": cell,
        })
    };
    let moves = trace.moves.iter().enumerate().map(|(before, kind)| {
        let sentence = narration::of_move(analysis, trace, before);
        match *kind {
            Move::Predict(id) => step(before + 1, "plain", sentence, Some(id), cell(before)),
            Move::DeadEnd(_) => step(before + 1, "error", sentence, None, cell(before)),
            Move::Match | Move::BackUp(_) => step(before + 1, "plain", sentence, None, None),
        }
    });
    let last = trace.moves.len();
    let mood = if trace.input.error.is_some() { "error" } else { "done" };
    let ending = step(last, mood, narration::of_ending(trace), None, cell(last));
    std::iter::once(step(0, "plain", narration::of_start(trace), None, None))
        .chain(moves)
        .chain([ending])
        .collect()
}
