//! From the tokens of the rules to symbols and productions.

mod ebnf;
mod end_marker;

use std::collections::{HashMap, HashSet};

use csx_diagnostics::words::{nearest, quote};
use csx_diagnostics::{Diagnostic, Span};
use indexmap::IndexMap;

use super::head::{ARROWS, Head, bracketed};
use super::names::Names;
use super::rules::Rule;
use super::tokens::{Kind, Token};
use super::{EMPTY_SPELLINGS, MAX_PRODUCTIONS, MAX_SYMBOLS, Notation, Remarks, span_of, within};
use crate::grammar::{Spelling, Style};
use crate::{Grammar, Nonterminal, Production, Refusal, Symbol};

/// The sets take a bit for each terminal and production, so this bounds their memory.
const MAX_TERMINALS: usize = 20_000;
/// Names are repeated all over the output, so this bounds its size.
const MAX_NAME_BYTES: usize = 1000;

struct Builder<'a, 't> {
    text: &'t str,
    names: &'a Names<'t>,
    remarks: &'a mut Remarks,
    /// By name. The end marker comes first, under the empty name that no terminal can have.
    terminals: IndexMap<String, Spelling>,
    nonterminals: Vec<Spelling>,
    /// The productions of the nonterminals that stand for EBNF constructs.
    helpers: Vec<Production>,
    /// The first spelling of the empty string.
    empty: Option<&'t str>,
    /// The names that were written in quotes somewhere.
    quoted: HashSet<String>,
}

pub(super) fn grammar<'t>(
    text: &'t str,
    rules: &[Rule<'t>],
    names: &Names<'t>,
    notation: &Notation,
    remarks: &mut Remarks,
) -> Result<Grammar, Refusal> {
    let start = notation.start.as_deref().map_or(Ok(0), |name| find_start(name, names))?;
    let spell = |head: Head<'_>| spelling(text, head.name, head.written);
    let mut builder = Builder {
        text,
        names,
        remarks,
        terminals: IndexMap::from([(String::new(), Spelling::default())]),
        nonterminals: names.heads().map(spell).collect(),
        helpers: Vec::new(),
        empty: None,
        quoted: HashSet::new(),
    };
    let mut productions = Vec::new();
    for rule in rules {
        within(
            rule.head.name.len(),
            MAX_NAME_BYTES,
            "bytes in a symbol",
            span_of(text, rule.head.written),
        )?;
        productions.extend(builder.rule(rule)?);
    }
    productions.append(&mut builder.helpers);
    builder.name_helpers(&productions);
    builder.find_end_marker(&mut productions, start);
    let productions = builder.without_repeats(productions)?;

    let Builder { terminals, nonterminals, empty, .. } = builder;
    let empty = empty.unwrap_or(if names.contains("λ") { "''" } else { "λ" });
    let style = Style { arrow: rules[0].head.arrow.to_owned(), empty: empty.to_owned() };
    Ok(Grammar::new(terminals.into_values().collect(), nonterminals, productions, start, style))
}

fn spelling(text: &str, name: &str, written: &str) -> Spelling {
    Spelling {
        name: name.into(),
        written: written.into(),
        construct: None,
        span: span_of(text, written),
    }
}

fn find_start(name: &str, names: &Names<'_>) -> Result<Nonterminal, Refusal> {
    names.find(bracketed(name).map_or(name, |(_, inside)| inside)).ok_or_else(|| {
        let error = Diagnostic::error(
            "unknown-start",
            format!("the start symbol {} has no rule", quote(name)),
        );
        Box::new(match nearest(name, names.heads().map(|head| head.name)) {
            Some(near) => error.with_help(format!("did you mean {}?", quote(near))),
            None => error,
        })
    })
}

impl<'t> Builder<'_, 't> {
    /// The symbol that a token stands for, or none if it spells the empty string.
    fn symbol(&mut self, token: &Token<'t>, head: Head<'t>) -> Result<Option<Symbol>, Refusal> {
        let (name, nonterminal) = match &token.kind {
            Kind::Quoted(name) => (name.as_str(), None),
            Kind::Bracketed(name) => (*name, self.names.find(name)),
            _ => (token.text, self.bare_nonterminal(token.text)),
        };
        if let Some(nonterminal) = nonterminal {
            return Ok(Some(Symbol::Nonterminal(nonterminal)));
        }
        if name.is_empty() || (!token.is_quoted_terminal() && EMPTY_SPELLINGS.contains(&name)) {
            self.empty.get_or_insert(token.text);
            return Ok(None);
        }
        let span = span_of(self.text, token.text);
        within(name.len(), MAX_NAME_BYTES, "bytes in a symbol", span)?;
        if token.is_quoted_terminal() {
            self.quoted.insert(name.to_owned());
        } else if !self.terminals.contains_key(name) {
            self.remark_on_odd_terminal(name, head, span);
        }
        let entry = self.terminals.entry(name.to_owned());
        let terminal = entry.index();
        entry.or_insert_with(|| spelling(self.text, name, token.text));
        within(terminal, MAX_TERMINALS, "terminals", span)?;
        Ok(Some(Symbol::Terminal(terminal)))
    }

    /// Beside a rule for `<S>`, a bare `S` means it too; but in `<num> ::= num` there are two.
    fn bare_nonterminal(&self, name: &str) -> Option<Nonterminal> {
        let is_meant = |&found: &Nonterminal| {
            !self.names.head(found).is_bracketed() || name.starts_with(char::is_uppercase)
        };
        self.names.find(name).filter(is_meant)
    }

    fn remark_on_odd_terminal(&mut self, name: &str, head: Head<'t>, span: Span) {
        let doubt = if name == "||" {
            "write `| |` if an empty alternative is meant".to_owned()
        } else if name == head.arrow || ARROWS.contains(&name) {
            "if another rule starts here, give it a line of its own".to_owned()
        } else if name == "empty" || EMPTY_SPELLINGS.contains(&name.to_lowercase().as_str()) {
            "write `λ` if the empty string is meant".to_owned()
        } else if let Some(namesake) = self.names.find(name) {
            format!("the nonterminal is written {}", quote(self.names.head(namesake).written))
        } else {
            return;
        };
        self.remarks.add(|| {
            Diagnostic::warning("notation", format!("{} is read as a terminal", quote(name)))
                .with_label(span, doubt)
        });
    }

    fn without_repeats(&mut self, all: Vec<Production>) -> Result<Vec<Production>, Refusal> {
        let mut first_places = HashMap::new();
        let mut productions = Vec::new();
        let mut symbols = 0;
        for production in all {
            if let Some(&first) = first_places.get(&(production.lhs, production.rhs.clone())) {
                self.remarks.add(|| {
                    Diagnostic::warning(
                        "repeated-production",
                        "this production is repeated, and counts once",
                    )
                    .with_label(production.span, "again here")
                    .with_label(first, "first here")
                });
                continue;
            }
            symbols += production.rhs.len();
            within(productions.len() + 1, MAX_PRODUCTIONS, "productions", production.span)?;
            within(symbols, MAX_SYMBOLS, "symbols", production.span)?;
            first_places.insert((production.lhs, production.rhs.clone()), production.span);
            productions.push(production);
        }
        Ok(productions)
    }
}
