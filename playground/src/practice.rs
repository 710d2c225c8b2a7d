//! Marking a student's sets and table.
//!
//! The page shows a field for each *question*, and sends what is typed there under the question's
//! key. Links hold those keys, so they stay as they are.

mod marker;
mod written_set;

use std::collections::HashMap;

use csx_ll1::{Analysis, Grammar};
use serde_json::{Map, Value, json};

use crate::analysis::columns;
use crate::error::{Error, MAX_SHOWN};
use marker::{Marker, Question};

pub(crate) fn exercise(seed: u64) -> Result<Value, Error> {
    Ok(json!(csx_theory::exercise(seed)?.text))
}

/// Symbols go by name, so answers keep their places when a rule is added. No name holds a tab.
fn key(grammar: &Grammar, question: Question) -> String {
    match question {
        Question::Nullable(row) => format!("nullable\t{}", grammar.name(row)),
        Question::First(row) => format!("first\t{}", grammar.name(row)),
        Question::Follow(row) => format!("follow\t{}", grammar.name(row)),
        Question::Cell(row, token) => {
            format!("cell\t{}\t{}", grammar.name(row), grammar.name(token))
        }
        Question::Ll1 => "ll1".to_owned(),
    }
}

/// The keys of the fields, a mark for each that is filled in, and a hint for each not yet right.
pub(crate) fn mark(analysis: &Analysis, answers: &HashMap<String, String>) -> Result<Value, Error> {
    let (grammar, columns) = (analysis.grammar(), columns(analysis.grammar()));
    if columns.len() * grammar.nonterminals().len() > MAX_SHOWN {
        return Err(Error::TooMany("cells", "csx grammar analyze"));
    }
    let rows = || grammar.nonterminals();
    let cells = |row| columns.iter().map(move |&token| Question::Cell(row, token));
    // In the order in which they are best worked out.
    let questions = (rows().map(Question::Nullable))
        .chain(rows().map(Question::First))
        .chain(rows().map(Question::Follow))
        .chain(rows().flat_map(cells))
        .chain([Question::Ll1]);

    let marker = Marker::new(analysis)?;
    let (mut marks, mut hints) = (Map::new(), Vec::new());
    for question in questions {
        let key = key(grammar, question);
        let answer = answers.get(&key).map_or("", |it| it.trim());
        let mistake = marker.mistake(question, answer);
        if !answer.is_empty() {
            marks.insert(key.clone(), json!(mistake));
        }
        hints.extend(mistake.map(|reason| [key, reason]));
    }
    let row = |row| {
        let sets = [Question::Nullable(row), Question::First(row), Question::Follow(row)];
        let sets = sets.map(|it| key(grammar, it));
        let cells = Vec::from_iter(cells(row).map(|it| key(grammar, it)));
        json!({ "name": grammar.notation(row), "sets": sets, "cells": cells })
    };
    Ok(json!({
        "empty": grammar.empty(),
        "productions": Vec::from_iter(grammar.productions().keys().map(|id| grammar.show(id))),
        "columns": Vec::from_iter(columns.iter().map(|&token| grammar.notation(token))),
        "rows": Vec::from_iter(rows().map(row)),
        "marks": marks, "hints": hints,
    }))
}
