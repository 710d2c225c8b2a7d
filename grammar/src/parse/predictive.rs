//! The table-driven parser of the textbook, for any grammar and any lookahead.

use super::{MAX_STEPS, Move, Outcome, Run, token_at};
use crate::analysis::Lookout;
use crate::budget::Budget;
use crate::{Analysis, END, Refusal, Symbol, Terminal};

pub(super) fn run(
    analysis: &Analysis<'_>,
    tokens: &[Terminal],
    lookahead: usize,
) -> Result<Run, Refusal> {
    let grammar = analysis.grammar;
    let lookahead = lookahead.min(tokens.len() + 1);
    let mut lookout = Lookout::new(analysis);
    let mut budget = Budget::new("the trace", MAX_STEPS);
    let mut moves = Vec::new();
    let mut stack = vec![Symbol::Nonterminal(grammar.start())];
    let mut position = 0;
    let outcome = loop {
        let token = token_at(tokens, position);
        match stack.last() {
            None if token == END => break Outcome::Accepted,
            Some(&Symbol::Terminal(wanted)) if wanted == token => {
                stack.pop();
                position += 1;
                moves.push(Move::Match);
            }
            Some(&Symbol::Nonterminal(nonterminal)) => {
                let mut productions = analysis.cell(nonterminal, token);
                if lookahead > 1 && productions.len() > 1 {
                    let ahead =
                        (position..position + lookahead).map(|index| token_at(tokens, index));
                    productions = match lookout.narrow(&productions, ahead)? {
                        Ok(fitting) => fitting,
                        Err(fitted) => {
                            break Outcome::Rejected {
                                position: position + fitted,
                                expected: None,
                            };
                        }
                    };
                }
                match productions[..] {
                    [] => break rejection(analysis, &moves, position, lookahead),
                    [id] => {
                        stack.pop();
                        stack.extend(grammar.productions[id].rhs.iter().rev());
                        moves.push(Move::Predict(id));
                    }
                    _ => break Outcome::Conflict { position, nonterminal, productions },
                }
            }
            _ => break rejection(analysis, &moves, position, lookahead),
        }
        budget.spend(1)?;
    };
    Ok(Run { moves, outcome })
}

/// With one token of lookahead, what could come next is First of the stack at the last match.
fn rejection(
    analysis: &Analysis<'_>,
    moves: &[Move],
    position: usize,
    lookahead: usize,
) -> Outcome {
    let grammar = analysis.grammar;
    let last_match =
        moves.iter().rposition(|&step| step == Move::Match).map_or(0, |index| index + 1);
    let mut stack = vec![Symbol::Terminal(END), Symbol::Nonterminal(grammar.start())];
    for step in &moves[..last_match] {
        stack.pop();
        if let Move::Predict(id) = *step {
            stack.extend(grammar.productions[id].rhs.iter().rev());
        }
    }
    stack.reverse();
    let expected = (lookahead == 1).then(|| analysis.first_of(&stack).iter().collect());
    Outcome::Rejected { position, expected }
}
