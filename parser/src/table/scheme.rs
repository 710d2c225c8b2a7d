//! A *translation scheme*: productions with *action symbols* among their other symbols.
//!
//! An action symbol is pushed with the rest of its right side, and is carried out when it comes to
//! the top of the stack. `#Enter` and `#Leave` count the levels of nesting, and each plain `#` stands
//! for the next action of its row. So the row `("Stmt → id # = Expr ; #", &[variable, assign])` runs
//! `variable` once `id` has been matched, and `assign` once `;` has been matched.

pub(super) mod full;
pub(super) mod lite;

use csx_ll1::{Grammar, PerProduction};

use super::error::TableError;
use super::stacks::SchemeRow;
use super::symbol::{Action, Build, StackSymbol};

/// Puts the actions of each row among the symbols of its production.
pub(super) fn insert_actions(
    scheme: &[SchemeRow],
    grammar: &Grammar,
    bodies: &mut PerProduction<Vec<StackSymbol>>,
) -> Result<(), TableError> {
    let productions: PerProduction<String> =
        grammar.productions().keys().map(|id| grammar.show(id)).collect();
    for &(row, actions) in scheme {
        let symbols: Vec<&str> = row.split(' ').filter(|word| !word.starts_with('#')).collect();
        let production = symbols.join(" ");
        let id = productions.position(|known| *known == production);
        let id = id.ok_or(TableError::UnmatchedRow(row))?;
        let body = &mut bodies[id];
        if body.len() > grammar.productions()[id].rhs.len() {
            return Err(TableError::RepeatedRow(row));
        }

        let mut actions = actions.iter();
        let right_side = row.split(' ').skip(2).filter(|&word| word != grammar.empty());
        for (position, word) in right_side.enumerate() {
            let action = match word {
                "#Enter" => Action::Enter,
                "#Leave" => Action::Leave,
                "#" => {
                    let function = actions.next().ok_or(TableError::WrongActionCount(row))?;
                    Action::Build(Build(*function))
                }
                _ if word.starts_with('#') => return Err(TableError::UnmatchedRow(row)),
                _ => continue,
            };
            body.insert(position, StackSymbol::Action(action));
        }
        if actions.next().is_some() {
            return Err(TableError::WrongActionCount(row));
        }
    }
    Ok(())
}
