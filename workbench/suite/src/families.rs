//! The built-in suite, as *families* of programs.
//!
//! Most are `derived` from the grammar file, so a new production gets its tests by itself. What no
//! grammar knows is written out: the corners of the `scanner`, the `habits` that people bring from
//! other languages, and the `rules` of names and types. No family says what its programs must give.
//! The reference does.
//!
//! The course's own compiler must pass, so the suite has nothing that it treats otherwise than we do.
//! docs/test-your-parser.md has the list.

mod derived;
mod frame;
mod habits;
mod near_misses;
mod operators;
mod rules;
mod scanner;

use std::collections::HashSet;

use csx_parser::Dialect;
use csx_pipeline::Bug;

use crate::case::{Case, Expected, Stage, extension};
use derived::Sentences;

/// Which of a family's programs are kept. A near miss may turn out to be a right program, and a
/// line that is written for one dialect may be no program of another.
#[derive(Clone, Copy)]
enum Keep {
    All,
    Parsing,
    SyntaxErrors,
}

/// The built-in suite. The seed chooses the random programs, and the tokens of the near misses.
///
/// # Errors
/// If the two parsers of the reference disagree about a program.
pub fn built_in(dialect: Dialect, stage: Stage, seed: u64) -> Result<Vec<Case>, Bug> {
    let mut suite = Suite { dialect, stage, cases: Vec::new(), seen: HashSet::new() };
    if stage == Stage::Check && dialect.has_declarations() {
        // A derived program declares none of its names, so any checker would reject it.
        suite.add("names", Keep::Parsing, rules::of_names(dialect))?;
        suite.add("types", Keep::Parsing, rules::of_types(dialect))?;
    } else {
        let sentences = Sentences::of(dialect);
        suite.add("productions", Keep::All, sentences.productions())?;
        suite.add("operators", Keep::All, operators::pairs(dialect))?;
        suite.add("recursion", Keep::All, sentences.recursions())?;
        suite.add("places", Keep::All, sentences.places())?;
        suite.add("random", Keep::All, sentences.random(seed))?;
        suite.add("near-misses", Keep::SyntaxErrors, near_misses::all(&sentences, seed))?;
    }
    suite.add("large", Keep::Parsing, habits::large_programs(dialect))?;
    suite.add("habits", Keep::All, habits::all(dialect))?;
    suite.add("scanner", Keep::All, scanner::corners(dialect))?;
    Ok(suite.cases)
}

struct Suite {
    dialect: Dialect,
    stage: Stage,
    cases: Vec<Case>,
    seen: HashSet<String>,
}

impl Suite {
    fn add(&mut self, family: &str, keep: Keep, programs: Vec<String>) -> Result<(), Bug> {
        let extension = extension(self.dialect);
        let mut number = 0;
        for text in programs {
            let expected = Expected::of(&text, self.dialect, self.stage)?;
            let parses = !matches!(expected, Expected::SyntaxError(_));
            let is_kept = match keep {
                Keep::All => true,
                Keep::Parsing => parses,
                Keep::SyntaxErrors => !parses,
            };
            if is_kept && self.seen.insert(text.clone()) {
                number += 1;
                let name = format!("{family}/{number:03}.{extension}");
                self.cases.push(Case { name, text, dialect: self.dialect, expected });
            }
        }
        Ok(())
    }
}
