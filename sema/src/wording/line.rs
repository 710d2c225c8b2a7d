//! The line on which an error of full CSX is reported.
//!
//! A message points at the wrong value. The course's compiler names the line of the construct
//! around it: the start of the declaration or statement, the name in a call, or the operator. Students
//! compare the two, so if that is another line, the construct gets the first label.

use csx_diagnostics::{Diagnostic, LINE_ENDS, Span};

use super::context::Context;
use crate::mistake::{Demand, Mistake};
use crate::symbol::SymbolKind;

pub(super) fn on_line_of_construct(
    mut error: Diagnostic,
    mistake: Mistake<'_>,
    context: &Context<'_, '_>,
) -> Diagnostic {
    if context.is_full
        && let Some((span, noun)) = construct(mistake, context)
        && !is_one_line(context.text, span.start, error.span().start)
    {
        error = error.with_label(span, format!("in this {noun}"));
        error.labels.rotate_right(1);
    }
    error
}

fn is_one_line(text: &str, one: u32, other: u32) -> bool {
    let between = Span { start: one.min(other), end: one.max(other) };
    !text[between.range()].contains(LINE_ENDS)
}

/// Where the construct of a mistake begins, and what it is called.
fn construct(mistake: Mistake<'_>, context: &Context<'_, '_>) -> Option<(Span, &'static str)> {
    match mistake {
        Mistake::Redeclared { again, .. } => {
            let symbol = &context.scopes[again];
            let is_parameter = matches!(symbol.kind, SymbolKind::Parameter(_));
            (!is_parameter).then_some((symbol.span, "declaration"))
        }
        Mistake::NoMain(class) => Some((class.methods.last()?.span, "method")),
        Mistake::ArraySize { array, .. } => Some((array.span, "declaration")),
        Mistake::Arguments { call, .. } => Some((call.method.span, "call")),
        Mistake::WrongType { demand, .. } => match demand {
            Demand::Initializer(decl, _) | Demand::Constant(decl) => {
                Some((decl.span, "declaration"))
            }
            Demand::Subscript(array) => Some((array.span, "element")),
            Demand::Arithmetic(whole) | Demand::Logic(whole) | Demand::Comparison(whole) => {
                let (left, _, _) = context.operation(whole)?;
                Some((context.token_after(left)?.span, "operation"))
            }
            Demand::Not(whole) | Demand::Cast(whole) => {
                Some((context.tree[whole].span, "operation"))
            }
            Demand::Assignment { target } => Some((context.tree[target].span, "assignment")),
            Demand::Condition(_, stmt) | Demand::Result { stmt, .. } => {
                Some((stmt.span, "statement"))
            }
            Demand::Step(_) | Demand::Read | Demand::Print => None,
        },
        _ => None,
    }
}
