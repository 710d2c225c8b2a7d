//! Splitting a sentence into a grammar's terminals, with or without spaces between them.

use std::collections::{BTreeSet, HashMap};

use csx_diagnostics::Span;

use crate::read::EMPTY_SPELLINGS;
use crate::{END, Grammar, Terminal};

/// Stands for text that is no terminal of the grammar. No set holds it.
pub const UNKNOWN: Terminal = Terminal::MAX;

/// The tokens of a sentence, without the end marker.
#[derive(Clone, Debug, Default)]
pub struct Sentence {
    /// The terminals.
    pub tokens: Vec<Terminal>,
    /// Where each stands in the text.
    pub spans: Vec<Span>,
}

impl Sentence {
    /// Takes the longest terminal at each place, unless a shorter one leaves less text unexplained.
    /// The end marker may be written at the end, and the empty sentence as `λ`.
    pub fn split(grammar: &Grammar, text: &str) -> Sentence {
        let terminals: HashMap<&str, Terminal> = grammar
            .terminals()
            .map(|terminal| (grammar.terminal_name(terminal), terminal))
            .collect();
        let lengths: BTreeSet<usize> = terminals.keys().map(|name| name.len()).collect();

        // For each offset: the unexplained characters from there on, and the best next piece.
        let mut best = vec![(0, 0, None); text.len() + 1];
        for (start, first) in text.char_indices().rev() {
            let known = lengths.iter().rev().filter_map(|length| {
                let terminal = terminals.get(text.get(start..start + length)?)?;
                Some((best[start + length].0, start + length, Some(*terminal)))
            });
            let end = start + first.len_utf8();
            let skipped = if first.is_whitespace() {
                (best[end].0, end, None)
            } else {
                (best[end].0 + 1, end, Some(UNKNOWN))
            };
            best[start] = known.chain([skipped]).min_by_key(|choice| choice.0).unwrap_or(skipped);
        }

        let mut sentence = Sentence::default();
        let mut start = 0;
        while start < text.len() {
            let (_, end, token) = best[start];
            token.into_iter().for_each(|token| sentence.push(token, Span::new(start..end)));
            start = end;
        }
        if sentence.tokens.contains(&UNKNOWN) {
            let written = text.trim_end();
            if EMPTY_SPELLINGS.contains(&written.trim_start()) {
                return Sentence::default();
            }
            let end_marker = grammar.terminal_name(END);
            if let Some(rest) = written
                .strip_suffix(end_marker)
                .filter(|rest| !rest.trim_end().ends_with(end_marker))
            {
                return Sentence::split(grammar, rest);
            }
        }
        sentence
    }

    /// The place of the end marker: just after the last token.
    pub fn end(&self) -> Span {
        Span::at(self.spans.last().map_or(0, |last| last.end))
    }

    fn push(&mut self, token: Terminal, span: Span) {
        match (self.tokens.last(), self.spans.last_mut()) {
            (Some(&UNKNOWN), Some(last)) if token == UNKNOWN && last.end == span.start => {
                last.end = span.end
            }
            _ => {
                self.tokens.push(token);
                self.spans.push(span);
            }
        }
    }
}
