//! The *translation scheme*: the productions with *action symbols* among their other symbols.
//!
//! An action symbol is pushed with the rest of its right side, and is carried out when it comes to
//! the top of the stack. So in `Stmt → id = Expr ; #Assign`, Assign runs once `;` has been matched.

use csx_lexer::TokenKind;
use csx_ll1::Nonterminal;

/// The productions of both dialects that have actions.
const TRANSLATION_SCHEME: &[&str] = &[
    "Decls → Type id ; #Decl Decls",
    "Stmt → id = Expr ; #Assign",
    "Stmt → if ( Expr ) #Enter Stmt #Leave #If",
    "Stmt → print ( Expr ) ; #Print",
    "Stmt → { #Enter #Open Decls Stmts #Leave } #Block Semi",
    "Semi → ; #Discard",
    "Expr → id #Leaf #Join Etail",
    "Expr → Unit #Join Etail",
    "Unit → id #Leaf",
    "Unit → intlit #Leaf",
    "Unit → ( #Enter Expr #Leave ) #Parens",
];

/// What stands on the parser's stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StackSymbol {
    /// A terminal, and the nonterminal in whose production it stands.
    Terminal(TokenKind, Nonterminal),
    /// A nonterminal.
    Nonterminal(Nonterminal),
    /// An action symbol.
    Action(Action),
}

/// What an action symbol does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// One level of nesting begins.
    Enter,
    /// It ends.
    Leave,
    /// A part of the AST is built.
    Build(Build),
}

/// The actions that work on the semantic stacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Build {
    /// Notes where the declarations and statements of a block begin.
    Open,
    /// Builds a declaration.
    Decl,
    /// Builds an assignment.
    Assign,
    /// Builds an `if` statement.
    If,
    /// Builds a `print` statement.
    Print,
    /// Builds the block that was opened last.
    Block,
    /// Drops a token that belongs to no node.
    Discard,
    /// Builds a name or a literal.
    Leaf,
    /// Joins an operand to what stands on its left, if anything does.
    Join,
    /// Widens an expression by its parentheses.
    Parens,
}

/// Puts the actions of the production `lhs → rhs` among its stack symbols.
pub(super) fn insert_actions(lhs: &str, rhs: &[&str], symbols: &mut Vec<StackSymbol>) {
    for production in TRANSLATION_SCHEME {
        let (left, right) = production.split_once(" → ").expect("a production has an arrow");
        let names = right.split(' ').filter(|word| !word.starts_with('#'));
        if left != lhs || !names.eq(rhs.iter().copied()) {
            continue;
        }
        for (position, word) in right.split(' ').enumerate() {
            if let Some(name) = word.strip_prefix('#') {
                symbols.insert(position, StackSymbol::Action(action(name)));
            }
        }
    }
}

fn action(name: &str) -> Action {
    Action::Build(match name {
        "Enter" => return Action::Enter,
        "Leave" => return Action::Leave,
        "Open" => Build::Open,
        "Decl" => Build::Decl,
        "Assign" => Build::Assign,
        "If" => Build::If,
        "Print" => Build::Print,
        "Block" => Build::Block,
        "Discard" => Build::Discard,
        "Leaf" => Build::Leaf,
        "Join" => Build::Join,
        "Parens" => Build::Parens,
        _ => panic!("there is no action #{name}"),
    })
}
