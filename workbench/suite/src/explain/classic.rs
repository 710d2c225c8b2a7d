//! The mistakes that every teacher has seen. Each is named only if the answer is just what it gives.

use csx_ast::print::{Item, Node};
use csx_ast::{ExprKind, StmtKind, Tree};
use csx_diagnostics::Span;
use csx_lexer::TokenKind;
use csx_parser::{Dialect, ParseError, parse_by_descent};

use crate::case::Case;
use crate::sexpr;
use crate::word::{BINARY_OPERATORS, scan};

/// An expression of more tokens is not tried with each pair of parentheses.
const MAX_TOKENS: usize = 30;

/// A well-known mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Classic {
    /// Operators of one level group to the right.
    Grouping(Misreading),
    /// An operator binds too tightly or too loosely.
    Precedence(Misreading),
    /// An `else` goes to an outer `if`.
    DanglingElse,
    /// The parser does not match `Eof`.
    TextAfterEnd,
}

/// An expression, and the same with the parentheses that the subject seems to see.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Misreading {
    /// For example `a - b - c`.
    pub written: String,
    /// For example `a - (b - c)`.
    pub read_as: String,
}

/// The mistake behind a wrong tree, which first differs in this node of the right one.
pub(super) fn of_tree(case: &Case, node: Node<'_>, output: &str) -> Option<Classic> {
    if is_else_branch(node) {
        let atoms = |tree| sexpr::texts(tree).filter(|&token| token != "(" && token != ")");
        return atoms(case.expected.tree()?).eq(atoms(output)).then_some(Classic::DanglingElse);
    }
    let whole = whole_expression(node.tree(), node.span())?;
    let misreading = misreading(case, whole, output)?;
    let words = scan(&misreading.written, case.dialect);
    let kinds = words.iter().filter_map(|word| word.kind);
    let operators: Vec<_> = kinds.filter(|kind| BINARY_OPERATORS.contains(kind)).collect();
    match operators[..] {
        // Shrinking has made the two operators the same, if that was enough for the failure.
        [one, other] if one == other => Some(Classic::Grouping(misreading)),
        [_] | [_, _] => Some(Classic::Precedence(misreading)),
        _ => None,
    }
}

/// The mistake behind accepting a program that has this error.
pub(super) fn of_acceptance(case: &Case, error: ParseError) -> Option<Classic> {
    let before = &case.text[..error.token.span.range().start];
    // If that text is no token, such as an open comment, the scanner may as well be the cause.
    let is_token = error.token.kind != TokenKind::Invalid;
    (is_token && parse_by_descent(before, case.dialect).is_ok()).then_some(Classic::TextAfterEnd)
}

fn is_else_branch(node: Node<'_>) -> bool {
    let mut ancestor = Node::root(node.tree());
    loop {
        if let Item::Stmt(stmt) = ancestor.item()
            && let StmtKind::If { otherwise: Some(otherwise), .. } = &stmt.kind
            && otherwise.span == node.span()
        {
            return true;
        }
        let mut children = (0..).map_while(|index| ancestor.child(index));
        match children.find(|child| child.span().contains(node.span())) {
            Some(child) => ancestor = child,
            None => return false,
        }
    }
}

/// The largest operation around a part of the text.
fn whole_expression(tree: &Tree, part: Span) -> Option<Span> {
    let operations = tree.exprs().filter(|(_, expr)| matches!(expr.kind, ExprKind::Binary { .. }));
    operations.map(|(_, expr)| expr.span).filter(|span| span.contains(part)).last()
}

/// Looks for the pair of parentheses with which the reference gives the subject's tree.
fn misreading(case: &Case, expression: Span, output: &str) -> Option<Misreading> {
    let (before, rest) = case.text.split_at(expression.range().start);
    let (written, after) = rest.split_at(expression.range().len());
    let tokens: Vec<_> = csx_lexer::tokens(written, case.dialect.lexicon()).collect();
    if tokens.len() > MAX_TOKENS {
        return None;
    }
    // Core has no parentheses, but the extended dialect gives the same trees.
    let dialect = if case.dialect == Dialect::Core { Dialect::Extended } else { case.dialect };
    for (index, first) in tokens.iter().enumerate() {
        for last in &tokens[index..] {
            let inside = first.span.to(last.span).range();
            let read_as = format!(
                "{}({}){}",
                &written[..inside.start],
                &written[inside.clone()],
                &written[inside.end..]
            );
            let tree = parse_by_descent(&format!("{before}{read_as}{after}"), dialect);
            if tree.is_ok_and(|tree| tree.sexpr().to_string() == output) {
                return Some(Misreading { written: written.to_owned(), read_as });
            }
        }
    }
    None
}
