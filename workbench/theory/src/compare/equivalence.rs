//! Proving that two LL(1) grammars have the same language, by Korenjak and Hopcroft's method (1966)
//! as Olshansky and Pnueli extended it to λ (1977).
//!
//! An *equation* says that two stacks accept the same strings. It holds if both or neither accept
//! λ, both can match the same tokens, and after each token the stacks are equal again. Those are
//! new equations, and one that was met before holds by induction on the length of the string.
//!
//! The stacks can grow for ever, so `A γ = B δ` is *split* first. If B has ρ left to match after
//! the shortest string of A, it is enough that `A ρ = B` and `γ = ρ δ`.
//!
//! ```text
//! S → a S b | c      S = T           after a:  S b = U        after c:  λ = λ
//! T → a U | c        S b = U         after a:  S b b = U b    after c:  b = b
//! U → T b            S b b = U b     is split into S b = U, which was met, and b b = b b
//! ```

use std::collections::VecDeque;

use csx_ll1::{Analysis, Nonterminal, Terminal};
use foldhash::HashSet;

use super::moves::{Moves, Part, Stack, Table};

/// A false equation can breed new ones for ever, so only this many more are looked at after one.
const MAX_AFTER_FAILURE: usize = 2000;

/// Two stacks, and where in a sentence they would have to agree.
#[derive(Default)]
struct Equation {
    sides: [Stack; 2],
    /// The input that leads to them.
    before: Vec<Terminal>,
    /// What is still to be matched after them.
    beneath: Stack,
}

struct Prover<'a> {
    table: Table<'a>,
    pending: VecDeque<Equation>,
    /// Sentences in which an equation has failed.
    suspects: Vec<Vec<Terminal>>,
}

/// Proves that the two nonterminals have the same language. It checks each move for itself, so it
/// is sound for any grammar. The error holds sentences that probably only one of them has.
pub(super) fn prove(joint: &Analysis, starts: [Nonterminal; 2]) -> Result<(), Vec<Vec<Terminal>>> {
    let sides = starts.map(|start| vec![Part::Symbol(start.into())]);
    let pending = VecDeque::from([Equation { sides, ..Equation::default() }]);
    let mut prover = Prover { table: Table::new(joint), pending, suspects: Vec::new() };
    match prover.solve() {
        Some(()) if prover.suspects.is_empty() => Ok(()),
        _ => Err(prover.suspects),
    }
}

impl Prover<'_> {
    /// Gives `None` if it cannot get through all equations.
    fn solve(&mut self) -> Option<()> {
        let (mut met, mut patience) = (HashSet::default(), MAX_AFTER_FAILURE);
        while let Some(mut equation) = self.pending.pop_front() {
            if !self.suspects.is_empty() {
                patience = patience.checked_sub(1)?;
            }
            if equation.sides[0] == equation.sides[1] {
                continue;
            }
            let split = self.split(&equation, 0).or_else(|| self.split(&equation, 1));
            if let Some([tops, rests]) = split {
                self.push(rests)?;
                equation = tops;
            }
            if !met.insert(equation.sides.clone()) {
                continue;
            }
            let Equation { sides: [left, right], before, beneath } = &equation;
            let (left, right) = (self.table.moves(left)?, self.table.moves(right)?);
            self.note_failures(&equation, &left, &right)?;
            self.note_failures(&equation, &right, &left)?;
            for (token, stack) in left.after {
                if let Some(other) = right.after.get(&token) {
                    let (sides, before) = ([stack, other.clone()], [before, &[token][..]].concat());
                    self.push(Equation { sides, before, beneath: beneath.clone() })?;
                }
            }
        }
        Some(())
    }

    fn push(&mut self, equation: Equation) -> Option<()> {
        let Equation { sides: [left, right], before, beneath } = &equation;
        let symbols = left.len() + right.len() + before.len() + beneath.len();
        self.table.budget.spend(20 + symbols).ok()?;
        self.pending.push_back(equation);
        Some(())
    }

    /// Makes a sentence of each move that one side has and the other lacks.
    fn note_failures(&mut self, equation: &Equation, one: &Moves, other: &Moves) -> Option<()> {
        let mut rests =
            Vec::from_iter((one.accepts_empty && !other.accepts_empty).then(Stack::new));
        for (&token, stack) in one.after.iter().filter(|(it, _)| !other.after.contains_key(it)) {
            rests.push([&[Part::Symbol(token.into())], &stack[..]].concat());
        }
        for rest in rests {
            self.table.budget.spend(equation.before.len()).ok()?;
            let rest = self.table.short_string(&[&rest[..], &equation.beneath].concat())?;
            self.suspects.push([&equation.before[..], &rest].concat());
        }
        Some(())
    }

    /// Splits `A γ = B δ` into `A ρ = B` and `γ = ρ δ`, with A on the given side. Any ρ would be
    /// sound, and this one makes both true if the whole is.
    fn split(&mut self, equation: &Equation, side: usize) -> Option<[Equation; 2]> {
        let (Equation { sides, before, beneath }, table) = (equation, &mut self.table);
        let ((&a, gamma), (&b, delta)) =
            (sides[side].split_first()?, sides[1 - side].split_first()?);
        if gamma.is_empty() || delta.is_empty() {
            return None;
        }
        let (word, mut rest_of_a, mut rho) = (table.short_string(&[a])?, vec![a], vec![b]);
        for token in &word {
            rho = table.moves(&rho)?.after.remove(token)?;
            rest_of_a = table.moves(&rest_of_a)?.after.remove(token)?;
        }
        // A could have gone on with these tokens, so γ cannot begin with them, and nor may ρ δ.
        let (taken, mut moves) = (table.moves(&rest_of_a)?.after, table.moves(&rho)?);
        let is_taken = |token: &Terminal| taken.contains_key(token);
        if moves.accepts_empty && table.moves(delta)?.after.keys().any(is_taken) {
            return None;
        }
        if moves.after.keys().any(is_taken) {
            moves.after.retain(|token, _| !is_taken(token));
            rho = table.stack_with(moves);
        }
        let tops = Equation {
            sides: [[&[a], &rho[..]].concat(), vec![b]],
            before: before.clone(),
            beneath: [delta, beneath].concat(),
        };
        let rests = Equation {
            sides: [gamma.to_vec(), [&rho, delta].concat()],
            before: [&before[..], &word].concat(),
            beneath: beneath.clone(),
        };
        Some([tops, rests])
    }
}
