//! The body of a procedure as C and Java write it: a `switch`, in a loop if need be.

use super::code::Code;
use super::plan::{Exit, Procedure, Step};

/// What differs between the two.
pub(super) struct Statements {
    /// The depth of the procedure's own braces.
    pub(super) depth: usize,
    pub(super) lookahead: &'static str,
    pub(super) call: fn(&Step) -> String,
    /// What a procedure returns to have the named one called next, or none.
    pub(super) next: fn(Option<&str>) -> String,
    pub(super) syntax_error: fn(&str) -> String,
}

pub(super) fn write_body(code: &mut Code, procedure: &Procedure, statements: &Statements) {
    let Statements { depth: outer, lookahead, call, next, syntax_error } = *statements;
    let depth = outer + 1 + usize::from(procedure.loops());
    if procedure.loops() {
        code.line(outer + 1, "for (;;) {");
    }
    code.line(depth, &format!("switch ({lookahead}) {{"));
    for branch in &procedure.branches {
        branch.tokens.iter().for_each(|token| code.line(depth + 1, &format!("case {token}:")));
        branch.steps.iter().for_each(|step| code.line(depth + 2, &call(step)));
        let exit = match &branch.exit {
            Exit::Repeat => "continue;".to_owned(),
            Exit::Next(name) => format!("return {};", next(Some(name))),
            Exit::Return if procedure.returns_next => format!("return {};", next(None)),
            Exit::Return if procedure.loops() => "return;".to_owned(),
            Exit::Return => "break;".to_owned(),
        };
        code.line(depth + 2, &exit);
    }
    code.line(depth + 1, "default:");
    code.line(depth + 2, &syntax_error(&procedure.expected));
    (outer..=depth).rev().for_each(|depth| code.line(depth, "}"));
}
