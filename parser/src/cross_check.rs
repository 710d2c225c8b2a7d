//! The *cross-check*: running both parsers, and comparing their steps, first errors and trees.
//!
//! If the descent parser took `Stmts → λ` by default, both would still reject `{ ) }` at the `)`.
//! But at step 3 one would predict while the other calls SyntaxError, and that is caught.

use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};

use csx_diagnostics::words::clip;
use csx_diagnostics::{Diagnostic, Span};

use crate::descent::trace_descent;
use crate::dialect::Dialect;
use crate::result::{ParseError, ParseResult, Reason};
use crate::step::Step;
use crate::table::parse_table::Table;

/// The two parsers did different things, which is a bug in one of them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Disagreement {
    /// The number of the step at which they part, from 1.
    pub step: usize,
    /// The token that both were looking at.
    pub span: Span,
    /// What the descent parser did there.
    pub descent: String,
    /// What the table-driven parser did there.
    pub table: String,
}

/// Parses with both parsers, and gives their result if they agree in everything.
///
/// # Errors
/// At the first step in which they differ.
pub fn cross_check(text: &str, dialect: Dialect) -> Result<ParseResult, Disagreement> {
    compare(text, |on_step| trace_descent(text, dialect, on_step), Table::of(dialect))
}

/// Compares hashes, since the steps and both trees of the largest program would take gigabytes.
fn compare(
    text: &str,
    descent: impl Fn(&mut dyn FnMut(Step)) -> ParseResult,
    table: &Table,
) -> Result<ParseResult, Disagreement> {
    let descent_hash = hashed(&descent).0;
    let (table_hash, result) = hashed(|on_step| table.parse(text, on_step));
    if descent_hash == table_hash {
        return Ok(result);
    }
    let mut steps = Vec::new();
    let result = descent(&mut |step| steps.push(step));
    Err(locate(text, &steps, &result, table))
}

/// Runs a parser, and gives a hash of all its steps and its result, and then the result.
fn hashed(parser: impl FnOnce(&mut dyn FnMut(Step)) -> ParseResult) -> (u64, ParseResult) {
    let mut hasher = foldhash::quality::FixedState::default().build_hasher();
    let result = parser(&mut |step| match step {
        Step::Predict(production) => hasher.write_u16(2 * production.number() as u16),
        Step::Match(token) => hasher.write_u16(2 * token as u16 + 1),
    });
    result.hash(&mut hasher);
    (hasher.finish(), result)
}

/// Finds where the table-driven parser parts from these steps and this result.
fn locate(
    text: &str,
    descent_steps: &[Step],
    descent_result: &ParseResult,
    table: &Table,
) -> Disagreement {
    let (mut agreed, mut other_step) = (0, None);
    let table_result = table.parse(text, |step| {
        if other_step.is_none() && descent_steps.get(agreed) == Some(&step) {
            agreed += 1;
        } else {
            other_step.get_or_insert(step);
        }
    });
    let matched = descent_steps[..agreed].iter().filter(|step| matches!(step, Step::Match(_)));
    let token = csx_lexer::tokens(text, table.lexicon).take(matched.count() + 1).last();
    Disagreement {
        step: agreed + 1,
        span: token.map_or(Span::default(), |token| token.span),
        descent: describe(descent_steps.get(agreed).copied(), descent_result, table),
        table: describe(other_step, &table_result, table),
    }
}

/// What a parser does next: a step, or else coming to its result.
fn describe(step: Option<Step>, result: &ParseResult, table: &Table) -> String {
    match (step, result) {
        (Some(Step::Predict(id)), _) => format!("predicts {}", table.analysis.grammar().show(id)),
        (Some(Step::Match(token)), _) => format!("matches {}", token.spelling()),
        (None, Ok(tree)) => format!("builds {}", clip(&tree.sexpr().to_string(), 200)),
        (None, Err(ParseError { reason, token })) => match reason {
            Reason::SyntaxError => format!("calls SyntaxError at byte {}", token.span.start),
            Reason::TooDeep => format!("finds too much nesting at byte {}", token.span.start),
        },
    }
}

impl Disagreement {
    /// The disagreement as an error at its token.
    pub fn diagnostic(&self) -> Diagnostic {
        Diagnostic::error("parsers-disagree", self.to_string())
            .with_label(self.span, "both are looking at this token")
            .with_help(
                "this is a bug in csx and not in the program; please report it with the file",
            )
    }
}

impl fmt::Display for Disagreement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Disagreement { step, descent, table, .. } = self;
        write!(
            f,
            "at step {step} the descent parser {descent}, but the table-driven parser {table}"
        )
    }
}

impl std::error::Error for Disagreement {}

/// A check that cannot fail proves nothing, so these break each side in turn.
#[cfg(test)]
mod tests {
    use csx_lexer::TokenKind::*;

    use super::*;
    use crate::cursor::Cursor;
    use crate::observer::Tracer;

    fn honest(text: &str) -> (Vec<Step>, ParseResult) {
        let mut steps = Vec::new();
        let result = trace_descent(text, Dialect::Core, |step| steps.push(step));
        (steps, result)
    }

    fn disagreement(text: &str, steps: &[Step], result: ParseResult) -> Disagreement {
        let replay = |on_step: &mut dyn FnMut(Step)| {
            steps.iter().copied().for_each(on_step);
            result.clone()
        };
        compare(text, replay, Table::of(Dialect::Core)).unwrap_err()
    }

    #[test]
    fn a_wrong_cell_in_the_table_is_caught() {
        let mut table = Table::fresh_core();
        let etail = &mut table.rows.last_mut().unwrap().cells;
        etail[Minus as usize] = etail[Semicolon as usize];
        let text = "{ a = b - c; }";
        let found = compare(text, |on_step| trace_descent(text, Dialect::Core, on_step), &table);
        let found = found.unwrap_err().diagnostic();
        assert_eq!(
            found.message,
            "at step 9 the descent parser predicts Etail → - Expr, \
             but the table-driven parser predicts Etail → λ"
        );
        assert_eq!(&text[found.span().range()], "-");
    }

    #[test]
    fn a_procedure_that_takes_lambda_by_default_is_caught() {
        let (text, mut steps) = ("{ ) }", Vec::new());
        let tracer = Tracer::new(Table::of(Dialect::Core), |step| steps.push(step));
        let p = &mut Cursor::new(text, Dialect::Core.lexicon(), tracer);
        p.lookahead("Prog");
        p.match_token(LeftBrace).unwrap();
        p.lookahead("Stmts");
        let result =
            Err(ParseError { reason: p.match_token(RightBrace).unwrap_err(), token: p.token() });
        assert_eq!(result, honest(text).1, "the error alone would not show it");
        assert_eq!(
            disagreement(text, &steps, result).to_string(),
            "at step 3 the descent parser predicts Stmts → λ, \
             but the table-driven parser calls SyntaxError at byte 2"
        );
    }

    #[test]
    fn any_one_wrong_step_is_caught_though_the_results_agree() {
        let text = "{ if (a) b = c - d + e; }";
        let (steps, result) = honest(text);
        for (index, &right) in steps.iter().enumerate() {
            for &wrong in steps.iter().filter(|&&step| step != right) {
                let mut steps = steps.clone();
                steps[index] = wrong;
                assert_eq!(disagreement(text, &steps, result.clone()).step, index + 1);
            }
        }
    }

    #[test]
    fn a_step_that_is_left_out_at_the_end_is_caught() {
        let (steps, result) = honest("{ }");
        assert_eq!(disagreement("{ }", &steps[..4], result).table, "matches Eof");
    }

    #[test]
    fn a_wrong_tree_after_the_same_steps_is_caught() {
        let (steps, result) = honest("{ b = a; }");
        let found = disagreement("{ a = b; }", &steps, result);
        assert_eq!(found.step, 14);
        assert_eq!(found.descent, "builds (program (assign b a))");
        assert_eq!(found.table, "builds (program (assign a b))");
    }

    #[test]
    fn a_wrong_reason_to_stop_is_caught() {
        let (steps, result) = honest("{ ) }");
        let result = result.map_err(|error| ParseError { reason: Reason::TooDeep, ..error });
        assert_eq!(
            disagreement("{ ) }", &steps, result).descent,
            "finds too much nesting at byte 2"
        );
    }
}
