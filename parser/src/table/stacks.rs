//! The *semantic stacks*: what has been matched or built, and is not yet a part of a larger node.
//!
//! Each matched token goes onto a stack, and each kind of node has a stack too. For `a = b ;`, one
//! action turns the token `a` into an expression, and another does so for `b`. A third takes those
//! two and the tokens `=` and `;`, and makes the statement.

use csx_ast::{Builder, Decl, Method, Param, ParsedExpr, Stmt, Tree, While};
use csx_diagnostics::Span;
use csx_lexer::Token;

/// A production with its action symbols, and the actions that they stand for.
pub(super) type SchemeRow = (&'static str, &'static [fn(&mut Stacks<'_>)]);

pub(super) struct Stacks<'t> {
    pub(super) ast: Builder<'t>,
    pub(super) tokens: Vec<Token>,
    pub(super) exprs: Vec<ParsedExpr>,
    pub(super) decls: Vec<Decl>,
    pub(super) stmts: Vec<Stmt>,
    pub(super) loops: Vec<While>,
    pub(super) params: Vec<Param>,
    pub(super) methods: Vec<Method>,
    /// What the last action leaves.
    pub(super) tree: Option<Tree>,
}

impl<'t> Stacks<'t> {
    pub(super) fn new(text: &'t str) -> Stacks<'t> {
        Stacks {
            ast: Builder::new(text),
            tokens: Vec::new(),
            exprs: Vec::new(),
            decls: Vec::new(),
            stmts: Vec::new(),
            loops: Vec::new(),
            params: Vec::new(),
            methods: Vec::new(),
            tree: None,
        }
    }

    /// Pops `N` tokens, and gives their spans in the order of the text.
    pub(super) fn pop_spans<const N: usize>(&mut self) -> [Span; N] {
        let mut spans = [Span::default(); N];
        for span in spans.iter_mut().rev() {
            *span = pop(&mut self.tokens).span;
        }
        spans
    }

    /// Pops the expressions that stand after a token, such as the arguments after a `(`.
    pub(super) fn pop_exprs_after(&mut self, token: Span) -> Vec<ParsedExpr> {
        pop_while(&mut self.exprs, |expr| expr.extent.start >= token.end)
    }

    /// Pops two braces, and the declarations and statements between them.
    pub(super) fn pop_block(&mut self) -> (Span, Vec<Decl>, Vec<Stmt>) {
        let [open, close] = self.pop_spans();
        let decls = pop_while(&mut self.decls, |decl| decl.span.start >= open.end);
        let stmts = pop_while(&mut self.stmts, |stmt| stmt.span.start >= open.end);
        (open.to(close), decls, stmts)
    }
}

/// The top of a stack.
pub(super) fn pop<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("an action pops only what its production has pushed")
}

/// The values on top of a stack that pass the test, in the order in which they were pushed.
fn pop_while<T>(stack: &mut Vec<T>, test: impl Fn(&T) -> bool) -> Vec<T> {
    let count = stack.iter().rev().take_while(|value| test(value)).count();
    if count == stack.len() { std::mem::take(stack) } else { stack.split_off(stack.len() - count) }
}
