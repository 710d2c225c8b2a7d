//! What stands on the stack of the table-driven parser.

use csx_lexer::TokenKind;
use csx_ll1::Nonterminal;

use super::stacks::Stacks;

/// A symbol of a right side, or an action symbol among them.
#[derive(Clone, Copy)]
pub enum StackSymbol {
    /// A terminal, and the nonterminal in whose production it stands.
    Terminal(TokenKind, Nonterminal),
    /// A nonterminal.
    Nonterminal(Nonterminal),
    /// An action symbol.
    Action(Action),
}

/// What an action symbol does.
#[derive(Clone, Copy)]
pub enum Action {
    /// One level of nesting begins.
    Enter,
    /// It ends.
    Leave,
    /// A part of the AST is built.
    Build(Build),
}

/// A *semantic action*: it pops the parts of a node from the semantic stacks, and pushes the node.
#[derive(Clone, Copy)]
pub struct Build(pub(super) fn(&mut Stacks<'_>));
