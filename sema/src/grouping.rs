//! Where the text has no parentheses, which the tree shows only by its spans.

use csx_ast::{ExprId, ExprKind, Tree};

/// Whether the left operand of an operation is another operation, with no parentheses around it.
/// That holds for `a == b + c` in the extended dialect, but not for `(a == b) + c`.
pub(crate) fn continues_operation(tree: &Tree, whole: ExprId) -> bool {
    let ExprKind::Binary { left, .. } = tree[whole].kind else { return false };
    matches!(tree[left].kind, ExprKind::Binary { .. })
        && tree[left].span.start == tree[whole].span.start
}
