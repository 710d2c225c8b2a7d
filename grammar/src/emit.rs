//! Writing a recursive-descent parser for a grammar.

mod python;
mod rust;

use std::collections::HashSet;

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::quote;

use crate::{
    Analysis, END, Grammar, Nonterminal, Production, ProductionId, Refusal, Symbol, Terminal,
};

/// A language in which we can write a parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// One file for `rustc`.
    Rust,
    /// One file for Python 3.9 or later.
    Python,
}

/// A program that reads tokens apart by white space, and exits with 0 if they are a sentence.
///
/// # Errors
/// If the grammar is not LL(1), or has a terminal with white space in it.
pub fn emit(analysis: &Analysis<'_>, language: Language) -> Result<String, Refusal> {
    let grammar = analysis.grammar;
    if !analysis.is_ll1() {
        return Err(Diagnostic::error(
            "not-ll1",
            "no parser is written, since the grammar is not LL(1)",
        )
        .into());
    }
    if let Some(spaced) =
        grammar.terminals.iter().find(|terminal| terminal.name.contains(char::is_whitespace))
    {
        let message = format!("the terminal {} holds white space", quote(&spaced.name));
        let label = "the parser reads tokens apart by white space, so it could never match this";
        return Err(Diagnostic::error("spaced-terminal", message)
            .with_label(spaced.span, label)
            .into());
    }
    let plan = Plan::new(analysis);
    Ok(match language {
        Language::Rust => rust::write(&plan),
        Language::Python => python::write(&plan),
    })
}

/// The parser, apart from the syntax of any language.
struct Plan {
    procedures: Vec<Procedure>,
    /// The name of the start symbol's procedure.
    start: String,
    /// The end marker as a string literal.
    end_name: String,
}

struct Procedure {
    name: String,
    /// The productions with their predict sets.
    comments: Vec<String>,
    branches: Vec<Branch>,
    /// The union of the predict sets, as expressions.
    expected: Vec<String>,
    /// Whether some branch ends by calling the procedure again, which a loop does instead.
    loops: bool,
    is_called: bool,
}

struct Branch {
    /// The predict set, as expressions.
    tokens: Vec<String>,
    steps: Vec<Step>,
    repeats: bool,
}

enum Step {
    Match(String),
    Call(String),
}

impl Plan {
    fn new(analysis: &Analysis<'_>) -> Plan {
        let grammar = analysis.grammar;
        let names = procedure_names(grammar);
        let mut procedures: Vec<_> =
            grammar.nonterminals().map(|lhs| Procedure::new(analysis, &names, lhs)).collect();
        let reachable = grammar.reachable([grammar.start()]);
        let is_whole = analysis.unproductive().is_empty();
        for (procedure, is_reachable) in procedures.iter_mut().zip(reachable) {
            procedure.is_called = is_reachable && is_whole;
        }
        Plan {
            procedures,
            start: names[grammar.start()].clone(),
            end_name: literal(grammar.terminal_name(END)),
        }
    }
}

impl Procedure {
    fn new(analysis: &Analysis<'_>, names: &[String], lhs: Nonterminal) -> Procedure {
        let grammar = analysis.grammar;
        let token = |terminal: Terminal| {
            if terminal == END {
                "END".to_owned()
            } else {
                literal(grammar.terminal_name(terminal))
            }
        };
        let branch = |&id: &ProductionId| {
            let Production { rhs, .. } = &grammar.productions[id];
            let body = rhs.strip_suffix(&[Symbol::Nonterminal(lhs)]);
            let step = |&symbol: &Symbol| match symbol {
                Symbol::Terminal(terminal) => Step::Match(token(terminal)),
                Symbol::Nonterminal(called) => Step::Call(names[called].clone()),
            };
            let steps = body.unwrap_or(rhs).iter().map(step).collect();
            Branch {
                tokens: analysis.predict(id).iter().map(token).collect(),
                steps,
                repeats: body.is_some(),
            }
        };
        let alternatives = grammar.alternatives(lhs);
        let width = alternatives
            .iter()
            .map(|&id| grammar.show(id).chars().count())
            .max()
            .unwrap_or(0)
            .min(60);
        let comment = |&id: &ProductionId| {
            format!(
                "{:width$}    predict: {}",
                grammar.show(id),
                grammar.names(analysis.predict(id)).join(" ")
            )
        };
        let branches: Vec<Branch> =
            alternatives.iter().map(branch).filter(|branch| !branch.tokens.is_empty()).collect();
        Procedure {
            name: names[lhs].clone(),
            comments: alternatives.iter().map(|id| comment(id).trim_end().to_owned()).collect(),
            expected: branches.iter().flat_map(|branch| branch.tokens.clone()).collect(),
            loops: branches.iter().any(|branch| branch.repeats),
            is_called: true,
            branches,
        }
    }
}

/// A string literal that means the same in Rust and Python. The reader lets no control character
/// in.
fn literal(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\""))
}

/// `parse_expr_list` for `ExprList`. The prefix keeps names off keywords, and a number off each
/// other.
fn procedure_names(grammar: &Grammar) -> Vec<String> {
    let mut taken = HashSet::new();
    let name = |nonterminal| {
        let stem = snake_case(&crate::read::canonical(grammar.nonterminal_name(nonterminal)));
        let numbered = (nonterminal + 1..).map(|number| format!("{stem}_{number}"));
        std::iter::once(stem.clone())
            .chain(numbered)
            .find(|name| taken.insert(name.clone()))
            .unwrap_or_default()
    };
    grammar.nonterminals().map(name).collect()
}

fn snake_case(name: &str) -> String {
    let mut spaced = String::from("parse ");
    let mut previous = ' ';
    for next in name.chars() {
        match next {
            '\'' => spaced += " prime ",
            _ if next.is_ascii_uppercase() && previous.is_ascii_lowercase() => {
                spaced.extend([' ', next])
            }
            _ if next.is_ascii_alphanumeric() => spaced.push(next),
            _ => spaced.push(' '),
        }
        previous = next;
    }
    let words: Vec<&str> = spaced.split_whitespace().collect();
    if words.len() == 1 { "parse_rule".to_owned() } else { words.join("_").to_ascii_lowercase() }
}

/// Lines of code, each at its own depth.
#[derive(Default)]
struct Code(String);

impl Code {
    fn line(&mut self, depth: usize, text: &str) {
        self.0 += &"    ".repeat(depth);
        self.0 += text;
        self.0.push('\n');
    }
}

impl Plan {
    /// Fills in a template. The user's text goes in last, so none of it is taken for a placeholder.
    fn fill(&self, template: &str, procedures: &Code) -> String {
        let template = template
            .replace("@START@", &self.start)
            .replace("@RULES@", &self.procedures.len().to_string());
        let (before, after) = template.split_once("@PROCEDURES@\n").unwrap_or_default();
        [&before.replace("@END@", &self.end_name), &procedures.0, after].concat()
    }
}
