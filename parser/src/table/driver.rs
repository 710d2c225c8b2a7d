//! The table-driven parser: one loop, an explicit stack, and no knowledge of any production.

use csx_lexer::Scanner;

use super::parse_table::Table;
use super::stacks::Stacks;
use super::symbol::{Action, Build, StackSymbol};
use crate::dialect::Dialect;
use crate::result::{MAX_NESTING, ParseError, ParseResult, Reason};
use crate::step::Step;

/// Parses up to the first error with the table-driven parser.
///
/// # Errors
/// At the first token that no valid program could have there, or that is nested too deeply.
pub fn parse_by_table(text: &str, dialect: Dialect) -> ParseResult {
    trace_table(text, dialect, |_| {})
}

/// As [`parse_by_table`], and calls `on_step` with each step that the parser takes.
///
/// # Errors
/// As [`parse_by_table`].
pub fn trace_table(text: &str, dialect: Dialect, on_step: impl FnMut(Step)) -> ParseResult {
    Table::of(dialect).parse(text, on_step)
}

impl Table {
    pub(crate) fn parse(&self, text: &str, mut on_step: impl FnMut(Step)) -> ParseResult {
        let mut scanner = Scanner::new(text, self.lexicon);
        let mut token = scanner.next_token();
        let mut stack = self.start();
        let mut semantics = Stacks::new(text);
        let mut depth = 0;
        while let Some(top) = stack.pop() {
            let stop = |reason| Err(ParseError { reason, token });
            match top {
                StackSymbol::Nonterminal(row) => {
                    let Some(production) = self.rows[row].cells[token.kind as usize] else {
                        return stop(Reason::SyntaxError);
                    };
                    on_step(Step::Predict(production));
                    stack.extend_from_slice(&self.bodies[production]);
                }
                StackSymbol::Terminal(expected, _) if expected == token.kind => {
                    on_step(Step::Match(expected));
                    semantics.tokens.push(token);
                    token = scanner.next_token();
                }
                StackSymbol::Terminal(..) => return stop(Reason::SyntaxError),
                StackSymbol::Action(Action::Enter) if depth >= MAX_NESTING => {
                    return stop(Reason::TooDeep);
                }
                StackSymbol::Action(Action::Enter) => depth += 1,
                StackSymbol::Action(Action::Leave) => depth -= 1,
                StackSymbol::Action(Action::Build(Build(action))) => action(&mut semantics),
            }
        }
        Ok(semantics.tree.expect("the action of the start symbol has built the tree"))
    }
}
