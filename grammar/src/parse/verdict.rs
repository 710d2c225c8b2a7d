//! A run that did not accept, in words.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::{list, quote};

use super::{Outcome, Run, Sentence, UNKNOWN, token_at};
use crate::{Analysis, END, Lookahead, Symbol, Terminal};

impl Run {
    /// Says, on the sentence's `text`, why it was not accepted.
    pub fn diagnostic(
        &self,
        analysis: &Analysis<'_>,
        text: &str,
        sentence: &Sentence,
    ) -> Option<Diagnostic> {
        let grammar = analysis.grammar;
        let (Outcome::Rejected { position, .. } | Outcome::Conflict { position, .. }) =
            self.outcome
        else {
            return None;
        };
        let span = sentence.spans.get(position).copied().unwrap_or(sentence.end());
        let token = token_at(&sentence.tokens, position);
        let name = |token: Terminal| {
            if token == UNKNOWN { &text[span.range()] } else { grammar.terminal_name(token) }
        };
        let show = |token: Terminal| {
            if token == END { "the end of the input".to_owned() } else { quote(name(token)) }
        };

        if let Outcome::Conflict { nonterminal, productions, .. } = &self.outcome {
            let row = quote(grammar.notation(Symbol::Nonterminal(*nonterminal)));
            let rivals = list(productions.iter().map(|&id| quote(&grammar.show(id))), "and");
            let further = match analysis.lookahead() {
                Lookahead::Tokens(k) => format!("look further with `--lookahead {k}`"),
                _ => "try a longer `--lookahead K`, though no small K settles every conflict"
                    .to_owned(),
            };
            let message =
                format!("the parser cannot choose a production for {row} at {}", show(token));
            let help = format!(
                "rewrite the grammar with `csx grammar transform`, {further}, \
                 or search with `--backtrack`"
            );
            let error = Diagnostic::error("conflict", message).with_help(help);
            return Some(error.with_label(span, format!("this predicts {rivals}")));
        }
        let why = if token == UNKNOWN {
            format!("{} is no terminal of the grammar", show(token))
        } else {
            format!("the parser stops at {}", show(token))
        };
        let error = Diagnostic::error("rejected", format!("the sentence is rejected: {why}"));
        Some(match &self.outcome {
            Outcome::Rejected { expected: Some(expected), .. } => error
                .with_label(
                    span,
                    format!("expected {}", list(expected.iter().map(|&token| show(token)), "or")),
                )
                .with_found(
                    name(token).to_owned(),
                    span,
                    expected.iter().map(|&token| name(token).to_owned()).collect(),
                ),
            _ => error.with_label(span, "the parser got no further than this"),
        })
    }
}
