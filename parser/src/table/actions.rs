//! How the table-driven parser builds the AST.
//!
//! Action symbols stand among the symbols of a production and are pushed with them. When one comes
//! to the top of the stack, it pops the parts of a node from the semantic stacks and pushes the
//! node.

use csx_ast::build::{Builder, DeclNode, ExprNode, StmtNode};
use csx_ast::{Ast, Operator, Type};
use csx_diagnostics::Span;
use csx_lexer::{Token, TokenKind};

use super::Item;

/// The productions of both dialects that have actions, with the actions in their places.
const SCRIPTS: &[&str] = &[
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    /// One level of nesting begins.
    Enter,
    Leave,
    Build(Build),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Build {
    Open,
    Decl,
    Assign,
    If,
    Print,
    Block,
    Discard,
    Leaf,
    Join,
    Parens,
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

/// The symbols of a production's right side, with its actions among them.
pub(super) fn insert(production: &str, mut symbols: impl Iterator<Item = Item>) -> Vec<Item> {
    let is_its_script = |script: &&&str| {
        script.split(' ').filter(|word| !word.starts_with('#')).eq(production.split(' '))
    };
    let script = SCRIPTS.iter().find(is_its_script).unwrap_or(&production);
    let item = |word: &str| match word.strip_prefix('#') {
        Some(name) => Some(Item::Action(action(name))),
        None => symbols.next(),
    };
    script.split(' ').skip(2).filter_map(item).collect()
}

/// The semantic stacks: what has been matched or built, and is not yet part of a larger node.
pub(super) struct Semantics<'t> {
    ast: Builder<'t>,
    tokens: Vec<Token>,
    exprs: Vec<ExprNode>,
    decls: Vec<DeclNode>,
    stmts: Vec<StmtNode>,
    /// For each open block, where its own declarations and statements begin.
    blocks: Vec<(usize, usize)>,
}

impl<'t> Semantics<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        let ast = Builder::new(text);
        Semantics {
            ast,
            tokens: vec![],
            exprs: vec![],
            decls: vec![],
            stmts: vec![],
            blocks: vec![],
        }
    }

    #[inline]
    pub(super) fn shift(&mut self, token: Token) {
        self.tokens.push(token);
    }

    #[inline]
    pub(super) fn build(&mut self, node: Build) {
        match node {
            Build::Open => self.blocks.push((self.decls.len(), self.stmts.len())),
            Build::Decl => {
                let [keyword, name, end] = pop(&mut self.tokens);
                let declared = if keyword.kind == TokenKind::Int { Type::Int } else { Type::Bool };
                self.decls.push(self.ast.decl((declared, keyword.span), name.span, end.span));
            }
            Build::Assign => {
                let ([target, _, end], [value]) = (self.spans(), pop(&mut self.exprs));
                self.stmts.push(self.ast.assign(target, value, end));
            }
            Build::If => {
                let ([keyword, _, _], [condition]) = (self.spans(), pop(&mut self.exprs));
                let [body] = pop(&mut self.stmts);
                self.stmts.push(self.ast.if_stmt(keyword, condition, body));
            }
            Build::Print => {
                let ([keyword, _, _, end], [value]) = (self.spans(), pop(&mut self.exprs));
                self.stmts.push(self.ast.print(keyword, value, end));
            }
            Build::Block => {
                let ([open, close], [(decls, stmts)]) = (self.spans(), pop(&mut self.blocks));
                let block =
                    self.ast.block(open.to(close), &self.decls[decls..], &self.stmts[stmts..]);
                self.decls.truncate(decls);
                self.stmts.truncate(stmts);
                self.stmts.push(block);
            }
            Build::Discard => _ = self.tokens.pop(),
            Build::Leaf => {
                let [token] = self.spans();
                self.exprs.push(self.ast.leaf(token));
            }
            // Joining as soon as an operand is complete is what groups operators to the left.
            Build::Join => {
                if let Some(operator) = self.tokens.last().and_then(|before| operator(before.kind))
                {
                    let ([_], [left, right]) = (self.spans(), pop(&mut self.exprs));
                    self.exprs.push(self.ast.join(Some((left, operator)), right));
                }
            }
            Build::Parens => {
                let ([open, close], [inner]) = (self.spans(), pop(&mut self.exprs));
                self.exprs.push(self.ast.parenthesized(open, inner, close));
            }
        }
    }

    pub(super) fn finish(mut self) -> Ast<'t> {
        let [open, close, _eof] = self.spans();
        self.ast.program(open.to(close), self.decls, self.stmts)
    }

    fn spans<const N: usize>(&mut self) -> [Span; N] {
        pop(&mut self.tokens).map(|token| token.span)
    }
}

/// The top `N` items, in the order in which they were pushed.
#[inline]
fn pop<T: Copy, const N: usize>(stack: &mut Vec<T>) -> [T; N] {
    let items = *stack.last_chunk().expect("an action pops only what its production pushed");
    stack.truncate(stack.len() - N);
    items
}

fn operator(token: TokenKind) -> Option<Operator> {
    match token {
        TokenKind::Plus => Some(Operator::Add),
        TokenKind::Minus => Some(Operator::Subtract),
        TokenKind::Equal => Some(Operator::Equal),
        TokenKind::NotEqual => Some(Operator::NotEqual),
        _ => None,
    }
}
