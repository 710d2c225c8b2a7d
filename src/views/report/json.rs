//! The analysis as JSON. The sets can hold millions of names, so they are streamed.

use std::io::{self, Write};

use csx_diagnostics::JSON_FORMAT;
use csx_grammar::{
    Conflict, END, Example, Explanation, Lookahead, Nonterminal, ProductionId, Symbol, TerminalSet,
};
use serde::{Serialize, Serializer, ser::SerializeMap};
use serde_json::json;

use super::Report;

/// A JSON array whose items are made while it is written.
struct Array<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Array<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

/// The same for an object.
struct Object<F>(F);

impl<F: Fn() -> I, I: Iterator<Item = (K, V)>, K: Serialize, V: Serialize> Serialize for Object<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0())
    }
}

#[derive(Serialize)]
struct ProductionEntry<'a> {
    lhs: &'a str,
    rhs: Vec<&'a str>,
    predict: Vec<&'a str>,
}

#[derive(Serialize)]
struct ConflictEntry<'a> {
    nonterminal: &'a str,
    token: &'a str,
    productions: Vec<usize>,
    example: Option<Vec<&'a str>>,
    example_omitted: bool,
    kind: &'static str,
    cause: &'static str,
}

impl<'a> Report<'a> {
    pub(crate) fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        crate::views::write_json(out, self)
    }

    fn production_entry(&self, id: ProductionId) -> ProductionEntry<'a> {
        let (grammar, production) = (self.grammar, &self.grammar.productions()[id]);
        ProductionEntry {
            lhs: grammar.name(Symbol::Nonterminal(production.lhs)),
            rhs: production.rhs.iter().map(|&symbol| grammar.name(symbol)).collect(),
            predict: grammar.names(self.analysis.predict(id)),
        }
    }

    fn conflict_entry(&self, conflict: &Conflict) -> ConflictEntry<'a> {
        let grammar = self.grammar;
        ConflictEntry {
            nonterminal: grammar.nonterminal_name(conflict.nonterminal),
            token: grammar.terminal_name(conflict.token),
            productions: conflict.productions.iter().map(|id| id + 1).collect(),
            example: match &conflict.example {
                Example::Input(tokens) => {
                    Some(tokens.iter().map(|&token| grammar.terminal_name(token)).collect())
                }
                Example::Unreachable | Example::Omitted => None,
            },
            example_omitted: conflict.example == Example::Omitted,
            kind: conflict.kind(),
            cause: conflict.cause(),
        }
    }
}

impl Serialize for Report<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Report { analysis, grammar, .. } = *self;
        let names = |all: Vec<Nonterminal>| {
            all.into_iter().map(|each| grammar.nonterminal_name(each)).collect::<Vec<_>>()
        };
        let entry = |each, set: &TerminalSet| (grammar.nonterminal_name(each), grammar.names(set));
        let nullable = grammar.nonterminals().filter(|&each| analysis.is_nullable(each)).collect();
        let lookahead = if let Lookahead::Tokens(k) = self.lookahead { Some(k) } else { None };

        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("format", &JSON_FORMAT)?;
        map.serialize_entry("start", grammar.nonterminal_name(grammar.start()))?;
        map.serialize_entry("nonterminals", &names(grammar.nonterminals().collect()))?;
        map.serialize_entry(
            "terminals",
            &Array(|| grammar.terminals().map(|each| grammar.terminal_name(each))),
        )?;
        map.serialize_entry("end", grammar.terminal_name(END))?;
        map.serialize_entry("nullable", &names(nullable))?;
        map.serialize_entry(
            "first",
            &Object(|| grammar.nonterminals().map(|each| entry(each, analysis.first(each)))),
        )?;
        map.serialize_entry(
            "follow",
            &Object(|| grammar.nonterminals().map(|each| entry(each, analysis.follow(each)))),
        )?;
        map.serialize_entry(
            "productions",
            &Array(|| (0..grammar.productions().len()).map(|id| self.production_entry(id))),
        )?;
        map.serialize_entry("ll1", &analysis.is_ll1())?;
        map.serialize_entry("lookahead", &lookahead)?;
        map.serialize_entry("lookahead_undecided", &(self.lookahead == Lookahead::Undecided))?;
        map.serialize_entry("left_recursive", &names(analysis.left_recursive()))?;
        map.serialize_entry("unreachable", &names(analysis.unreachable()))?;
        map.serialize_entry("unproductive", &names(analysis.unproductive()))?;
        map.serialize_entry(
            "conflicts",
            &Array(|| self.conflicts.iter().map(|each| self.conflict_entry(each))),
        )?;
        if let Some(explanations) = &self.explanations {
            let entry = |Explanation { set, token, production, reason }: &Explanation| {
                let (token, number) = (grammar.terminal_name(*token), production.map(|id| id + 1));
                json!({ "set": set, "token": token, "production": number, "reason": reason })
            };
            map.serialize_entry("explanations", &Array(|| explanations.iter().map(entry)))?;
        }
        map.end()
    }
}
