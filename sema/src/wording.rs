//! The words of each mistake. A message states the rule, its labels show the wrong text and the
//! declarations that matter, and its help says what to write instead.

mod advice;
mod calls;
mod context;
mod declarations;
mod line;
mod names;
mod undeclared;
mod values;

use csx_diagnostics::{Diagnostic, Span};

use crate::mistake::Mistake;
pub(crate) use context::Context;

pub(crate) fn diagnostic<'a>(mistake: Mistake<'a>, context: &Context<'a, '_>) -> Diagnostic {
    let scopes = context.scopes;
    let error = match mistake {
        Mistake::Undeclared { name, role } => undeclared::undeclared(context, name, role),
        Mistake::WrongRole { name, role, symbol } => {
            names::wrong_role(context, name, role, &scopes[symbol])
        }
        Mistake::OutsideLoop { name, label } => names::outside_loop(name, &scopes[label]),
        Mistake::Redeclared { again, first } => {
            declarations::redeclared(context, &scopes[again], &scopes[first])
        }
        Mistake::NoMain(class) => declarations::no_main(class),
        Mistake::ArraySize { array, size } => declarations::array_size(context, array, size),
        Mistake::WrongType { value, demand } => values::wrong_type(context, value, demand),
        Mistake::Lengths { target, value } => values::lengths(context, target, value),
        Mistake::VoidValue { call, method } => calls::void_value(call, method),
        Mistake::UnusedResult { call, method, result } => {
            calls::unused_result(call, method, result)
        }
        Mistake::Arguments { call, first } => calls::arguments(context, call, first),
        Mistake::MissingResult { stmt, method, result } => {
            calls::missing_result(stmt, method, result)
        }
        Mistake::UnwantedResult { stmt, method } => calls::unwanted_result(context, stmt, method),
    };
    line::on_line_of_construct(error, mistake, context)
}

/// The text that a mistake is about, by which the errors are put in order.
pub(crate) fn wrong_text(mistake: Mistake<'_>, context: &Context<'_, '_>) -> Span {
    match mistake {
        Mistake::Undeclared { name, .. }
        | Mistake::WrongRole { name, .. }
        | Mistake::OutsideLoop { name, .. } => name.span,
        Mistake::Redeclared { again, .. } => context.scopes[again].name.span,
        Mistake::NoMain(class) => class.methods.last().map_or(class.span, |last| last.name.span),
        Mistake::ArraySize { size: value, .. }
        | Mistake::WrongType { value, .. }
        | Mistake::Lengths { value: (value, _), .. } => context.tree[value].span,
        Mistake::VoidValue { call, .. }
        | Mistake::UnusedResult { call, .. }
        | Mistake::Arguments { call, .. } => call.method.span,
        Mistake::MissingResult { stmt, .. } | Mistake::UnwantedResult { stmt, .. } => stmt.span,
    }
}
