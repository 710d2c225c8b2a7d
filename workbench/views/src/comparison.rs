//! Whether two grammars have the same language, in every format.

use std::collections::BTreeSet;
use std::io::{self, Write};

use csx_diagnostics::words::{list, printable, quote, thousands};
use csx_diagnostics::{Diagnostic, JSON_FORMAT};
use csx_ll1::Grammar;
use csx_theory::{Comparison, Proof, Trial};
use serde_json::json;

use crate::document::Block;
use crate::report::Format;
use crate::wording;

/// A grammar, after the name of its file.
pub type Named<'a> = (&'a str, &'a Grammar);

/// Writes the verdict, and then its reason.
///
/// # Errors
/// If the writer fails.
pub fn write(
    out: &mut impl Write,
    grammars: [Named<'_>; 2],
    comparison: &Comparison,
    format: Format,
) -> io::Result<()> {
    let mut lines = lines(grammars, comparison);
    if let Format::Markup(markup) = format {
        return markup.write(out, &[Block::Paragraph(lines)]);
    }
    let only_in = |index: usize| match comparison {
        Comparison::Same(_) => None,
        Comparison::Tried { trials, .. } => {
            trials[index].failure.clone().map(|sentence| grammars[index].1.names(sentence))
        }
    };
    let document = json!({
        "format": JSON_FORMAT,
        "same": comparison.is_same(),
        "only_in_first": only_in(0),
        "only_in_second": only_in(1),
        "reason": lines.split_off(1).join("\n"),
    });
    writeln!(out, "{document}")
}

/// The error for languages that differ.
pub fn diagnostic(comparison: &Comparison) -> Option<Diagnostic> {
    let differs = comparison.is_same() == Some(false);
    differs.then(|| Diagnostic::error("different-languages", "the two languages differ"))
}

/// The verdict, and then its reason.
pub fn lines(grammars: [Named<'_>; 2], comparison: &Comparison) -> Vec<String> {
    let (trials, is_ll1) = match comparison {
        Comparison::Same(reason) => {
            return vec!["The languages are the same.".to_owned(), proof(*reason)];
        }
        Comparison::Tried { trials, is_ll1 } => (trials, is_ll1),
    };
    let names = grammars.map(|(name, _)| printable(name));
    let only_in = |index: usize| {
        format!("Only in {}: {}", names[index], finding(grammars[index].1, &trials[index]))
    };
    if comparison.is_same() == Some(false) {
        let mut lines = vec!["The languages differ.".to_owned(), only_in(0), only_in(1)];
        // Often the whole difference is that one spells a terminal in another way.
        let [first, second] = grammars.map(|(_, it)| BTreeSet::from_iter(it.names(it.terminals())));
        for (name, terminals) in names.iter().zip([&first - &second, &second - &first]) {
            if !terminals.is_empty() {
                let terminals = list(terminals.into_iter().map(quote), "and");
                lines.push(format!("Terminals only in {name}: {terminals}"));
            }
        }
        return lines;
    }
    let obstacle = match is_ll1 {
        [true, true] => "both grammars are LL(1), but the search for a proof found none".to_owned(),
        [false, false] => "neither grammar is LL(1), even when transformed".to_owned(),
        &[first, _] => format!("{} is not LL(1), even when transformed", names[usize::from(first)]),
    };
    let verdict = "No difference was found, but that is no verdict.".to_owned();
    vec![verdict, only_in(0), only_in(1), format!("There is no proof: {obstacle}.")]
}

fn proof(proof: Proof) -> String {
    let when = |is_transformed| if is_transformed { "once they are transformed, " } else { "" };
    match proof {
        Proof::EqualRules { is_transformed } => {
            format!(
                "Proof: {}their rules are equal but for names, order and repeats.",
                when(is_transformed)
            )
        }
        Proof::EqualParsers { is_transformed } => format!(
            "Proof: {}both can go on in the same ways after any input, by induction.",
            when(is_transformed)
        ),
        Proof::Finite(count) => {
            format!("Proof: both are finite, with the same sentences ({}).", thousands(count))
        }
    }
}

fn finding(grammar: &Grammar, trial: &Trial) -> String {
    let passed = thousands(trial.passed);
    match (&trial.failure, trial.shorter_than) {
        (Some(sentence), _) => wording::sentence(grammar, sentence),
        _ if trial.is_exhaustive => format!("(nothing; sentences in all: {passed})"),
        (None, 0) => format!("(nothing among {passed} sentences)"),
        (None, length) => {
            let length = thousands(length);
            format!("(nothing among {passed} sentences, which include all under {length} tokens)")
        }
    }
}
