//! Running both parsers, and comparing their steps, their first error and their trees.

use std::fmt;

use csx_diagnostics::{Diagnostic, Span};

use crate::table::Table;
use crate::{Dialect, Reason, Step, Stop, Verdict, parse_by_descent};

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

/// Parses with both parsers, and gives their verdict if they agree in everything.
///
/// # Errors
/// At the first step in which they differ.
pub fn cross_check(text: &str, dialect: Dialect) -> Result<Verdict<'_>, Disagreement> {
    let descent = Record::of(|steps| parse_by_descent(text, dialect, steps));
    let table = Record::of(|steps| Table::of(dialect).parse(text, steps));
    compare(text, Table::of(dialect), descent, &table)
}

/// All that one parser did.
struct Record<'t> {
    steps: Vec<Step>,
    verdict: Verdict<'t>,
}

impl<'t> Record<'t> {
    fn of(parser: impl FnOnce(&mut Vec<Step>) -> Verdict<'t>) -> Record<'t> {
        let mut steps = Vec::new();
        let verdict = parser(&mut steps);
        Record { steps, verdict }
    }

    fn describe(&self, index: usize, table: &Table) -> String {
        match (self.steps.get(index), &self.verdict) {
            (Some(Step::Predict(id)), _) => {
                format!("predicts {}", table.grammar.show(usize::from(*id)))
            }
            (Some(Step::Match(token)), _) => format!("matches {}", token.spelling()),
            (None, Ok(ast)) => {
                format!("builds {}", csx_diagnostics::words::clip(&ast.sexpr().to_string(), 200))
            }
            (None, Err(Stop { reason, token })) => {
                let what = if *reason == Reason::TooDeep {
                    "finds too much nesting"
                } else {
                    "calls SyntaxError"
                };
                format!("{what} at byte {}", token.span.start)
            }
        }
    }
}

fn compare<'t>(
    text: &str,
    names: &Table,
    descent: Record<'t>,
    table: &Record<'t>,
) -> Result<Verdict<'t>, Disagreement> {
    if descent.steps == table.steps && descent.verdict == table.verdict {
        return Ok(descent.verdict);
    }
    let agreed =
        descent.steps.iter().zip(&table.steps).take_while(|(one, other)| one == other).count();
    let matched =
        descent.steps[..agreed].iter().filter(|step| matches!(step, Step::Match(_))).count();
    let token = csx_lexer::tokens(text).take(matched + 1).last();
    Err(Disagreement {
        step: agreed + 1,
        span: token.map_or(Span::default(), |token| token.span),
        descent: descent.describe(agreed, names),
        table: table.describe(agreed, names),
    })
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

    fn core() -> &'static Table {
        Table::of(Dialect::Core)
    }

    fn disagreement<'t>(text: &'t str, descent: Record<'t>, table: &Table) -> Disagreement {
        compare(text, core(), descent, &Record::of(|steps| table.parse(text, steps))).unwrap_err()
    }

    fn honest(text: &str) -> Record<'_> {
        Record::of(|steps| parse_by_descent(text, Dialect::Core, steps))
    }

    #[test]
    fn a_wrong_cell_in_the_table_is_caught() {
        let mut table = Table::new(Dialect::Core.bnf());
        let etail = &mut table.rows[4].cells;
        etail[Minus as usize] = etail[Semicolon as usize];
        let text = "{ a = b - c; }";
        let found = disagreement(text, honest(text), &table).diagnostic();
        assert_eq!(
            found.message,
            "at step 9 the descent parser predicts Etail → - Expr, \
             but the table-driven parser predicts Etail → λ"
        );
        assert_eq!(&text[found.span().range()], "-");
    }

    #[test]
    fn a_procedure_that_takes_lambda_by_default_is_caught() {
        let text = "{ ) }";
        let careless = Record::of(|steps| {
            let p = &mut Cursor::new(text, Dialect::Core, steps);
            p.lookahead("Prog");
            p.match_token(LeftBrace).unwrap();
            p.lookahead("Stmts");
            Err(Stop { reason: p.match_token(RightBrace).unwrap_err(), token: p.token() })
        });
        assert_eq!(careless.verdict, honest(text).verdict, "the error alone would not show it");
        assert_eq!(
            disagreement(text, careless, core()).to_string(),
            "at step 3 the descent parser predicts Stmts → λ, \
             but the table-driven parser calls SyntaxError at byte 2"
        );
    }

    #[test]
    fn a_wrong_tree_after_the_same_steps_is_caught() {
        let text = "{ a = b; }";
        let confused = Record { verdict: honest("{ b = a; }").verdict, ..honest(text) };
        let found = disagreement(text, confused, core());
        assert_eq!(found.step, 14);
        assert_eq!(found.descent, "builds (program (assign b a))");
        assert_eq!(found.table, "builds (program (assign a b))");
    }

    #[test]
    fn a_wrong_reason_to_stop_is_caught() {
        let text = "{ ) }";
        let mut confused = honest(text);
        confused.verdict.as_mut().unwrap_err().reason = Reason::TooDeep;
        assert_eq!(
            disagreement(text, confused, core()).descent,
            "finds too much nesting at byte 2"
        );
    }
}
