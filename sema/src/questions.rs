//! Questions about the tree that both the checker and the wording ask.

use csx_ast::{ExprId, ExprKind, Method, Tree};

/// Whether the method is `void main()`.
pub(crate) fn is_main(method: &Method) -> bool {
    is_called_main(method) && method.result.is_none() && method.params.is_empty()
}

pub(crate) fn is_called_main(method: &Method) -> bool {
    method.name.text().eq_ignore_ascii_case("main")
}

/// Whether the left operand of an operation is another operation, with no parentheses around it.
/// That holds for `a == b + c` in the extended dialect, but not for `(a == b) + c`.
pub(crate) fn continues_operation(tree: &Tree, whole: ExprId) -> bool {
    let ExprKind::Binary { left, .. } = tree[whole].kind else { return false };
    matches!(tree[left].kind, ExprKind::Binary { .. })
        && tree[left].span.start == tree[whole].span.start
}
