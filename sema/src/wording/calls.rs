//! Mistakes in a call, and in the `return` that ends one.

use csx_ast::{Call, ExprId, Method, Param, Stmt, StmtKind, Type};
use csx_diagnostics::words::list;
use csx_diagnostics::{Diagnostic, Span};

use super::advice::convert;
use super::context::{Context, counted, described, described_scalar, heading, quoted, spelt};
use super::undeclared::with_later_method;
use crate::questions::is_called_main;
use crate::scopes::Overloads;
use crate::symbol::SymbolId;
use crate::types::{ValueType, argument_types, has_signature};

/// The most arguments or overloads that one message labels.
const MAX_LABELLED: usize = 5;

/// The most parameters or overloads that one sentence names.
const MAX_LISTED: usize = 10;

pub(super) fn void_value(call: &Call, method: &Method) -> Diagnostic {
    let name = quoted(&call.method);
    Diagnostic::error("void-value", format!("{name} is void, so its call gives no value"))
        .with_label(call.method.span, "a value is needed here")
        .with_label(heading(method), format!("{name} is declared here"))
        .with_help("call it as a statement of its own, or give the method a result type")
}

pub(super) fn unused_result(call: &Call, method: &Method, result: Type) -> Diagnostic {
    let name = quoted(&call.method);
    let gives = described_scalar(result);
    let args = if call.args.is_empty() { "" } else { "…" };
    let message = format!("{name} returns {gives}, so its call cannot be a statement");
    Diagnostic::error("unused-result", message)
        .with_label(call.method.span, "the result is not used")
        .with_label(heading(method), format!("{name} is declared here"))
        .with_help(format!(
            "assign the result to {gives} variable, as in `result = {}({args})`; \
             if the method needs no result, declare it as `void`",
            spelt(&call.method)
        ))
}

pub(super) fn missing_result(stmt: &Stmt, method: &Method, result: Type) -> Diagnostic {
    let name = quoted(&method.name);
    let wanted = described_scalar(result);
    let message = format!("{name} must return {wanted}, but this `return` has no value");
    Diagnostic::error("missing-result", message)
        .with_label(stmt.span, "the value is missing")
        .with_label(heading(method), format!("the result of {name} is declared here"))
        .with_help(format!("write {wanted} after `return`, or declare the method as `void`"))
}

pub(super) fn unwanted_result(
    context: &Context<'_, '_>,
    stmt: &Stmt,
    method: &Method,
) -> Diagnostic {
    let name = quoted(&method.name);
    let found = match stmt.kind {
        StmtKind::Return(Some(value)) => context.type_of(value),
        _ => None,
    };
    let help = match found {
        Some(ValueType::Scalar(result)) if !is_called_main(method) => {
            format!(
                "declare the method with `{result}` in place of `void`, or write just `return;`"
            )
        }
        _ => "write `return;`".to_owned(),
    };
    Diagnostic::error("unwanted-result", format!("{name} is void, so it cannot return a value"))
        .with_label(stmt.span, "this `return` has a value")
        .with_label(heading(method), format!("{name} is declared here"))
        .with_help(help)
}

/// One diagnostic for a call, however many of its arguments are wrong.
pub(super) fn arguments<'a>(
    context: &Context<'a, '_>,
    call: &'a Call,
    first: SymbolId,
) -> Diagnostic {
    let given = argument_types(call, context.types);
    let method = context.scopes[first].method(context.tree).expect("only a method is called");
    let error = match (context.scopes.overloads(first), &given) {
        (Some(overloads), Some(given)) => no_overload(context, call, given, overloads),
        _ if call.args.len() != method.params.len() => argument_count(call, method),
        _ => argument_type(context, call, method),
    };
    let is_later_fit = |other: &&Method| {
        other.span.start > call.method.span.start
            && given.as_ref().is_some_and(|given| has_signature(other, given))
    };
    match context.methods_named(&call.method).find(is_later_fit) {
        Some(later) => with_later_method(context, error, later),
        None => error,
    }
}

fn argument_count(call: &Call, method: &Method) -> Diagnostic {
    let name = quoted(&call.method);
    let wanted = counted(method.params.len(), "argument");
    let given = call.args.len();
    let help = match method.params.as_slice() {
        [] => format!("write `{}()`", spelt(&call.method)),
        params if params.len() > MAX_LISTED => "pass one argument for each parameter".to_owned(),
        params => format!("pass exactly {}", list(params.iter().map(for_param), "and")),
    };
    Diagnostic::error("argument-count", format!("{name} takes {wanted}, but this call has {given}"))
        .with_label(call.method.span, format!("this call has {}", counted(given, "argument")))
        .with_label(heading(method), format!("{name} is declared here"))
        .with_help(help)
}

fn argument_type(context: &Context<'_, '_>, call: &Call, method: &Method) -> Diagnostic {
    let wrong = mismatches(context, call, method);
    let first = wrong.first().expect("the number of arguments is right, so a type is wrong");
    let message = format!(
        "argument {} of {} must be {}, but this is {}",
        first.position,
        quoted(&call.method),
        described(first.wanted),
        described(first.found)
    );
    let mut error = Diagnostic::error("argument-type", message);
    for Mismatch { position, arg, found, param, wanted } in wrong.iter().take(MAX_LABELLED) {
        let arg_label = format!("argument {position} is {}", described(*found));
        let param_label = format!("parameter {position} is {}", described(*wanted));
        error =
            error.with_label(context.tree[*arg].span, arg_label).with_label(*param, param_label);
    }
    match wrong.as_slice() {
        [one, other] if one.found == other.wanted && other.found == one.wanted => {
            error.with_help("swap these two arguments")
        }
        _ => error.with_help(convert(context, first.arg, first.wanted)),
    }
}

fn no_overload(
    context: &Context<'_, '_>,
    call: &Call,
    given: &[ValueType],
    overloads: &Overloads,
) -> Diagnostic {
    let name = quoted(&call.method);
    let mut error =
        Diagnostic::error("no-overload", format!("no method {name} takes {}", in_words(given)))
            .with_label(call.method.span, format!("this call is {}", as_call(call, given)));
    for (wanted, &id) in overloads.iter().take(MAX_LABELLED) {
        let label = format!("this is {}", as_call(call, wanted));
        error = error.with_label(context.scopes[id].name.span, label);
    }
    let candidates = match overloads.len() {
        ..=MAX_LISTED => list(overloads.keys().map(|wanted| as_call(call, wanted)), "or"),
        many => format!("one of the {many} methods of this name"),
    };
    let mut help = format!("the arguments must match {candidates} exactly");
    let methods = overloads.values().filter_map(|&id| context.scopes[id].method(context.tree));
    let mut near = methods.filter(|method| method.params.len() == given.len());
    let cast = near.find_map(|method| match mismatches(context, call, method)[..] {
        [Mismatch { arg, found, wanted, .. }] if found.is_scalar() && wanted.is_scalar() => {
            Some(format!("`({wanted}) {}`", context.as_operand(arg)))
        }
        _ => None,
    });
    if let Some(cast) = cast {
        help += &format!("; a cast such as {cast} changes the type of an argument");
    }
    error.with_help(help)
}

/// An argument that does not have the type of its parameter.
struct Mismatch {
    /// Counted from 1.
    position: usize,
    arg: ExprId,
    found: ValueType,
    param: Span,
    wanted: ValueType,
}

fn mismatches(context: &Context<'_, '_>, call: &Call, method: &Method) -> Vec<Mismatch> {
    let mut wrong = Vec::new();
    for (index, (&arg, param)) in call.args.iter().zip(&method.params).enumerate() {
        let wanted = ValueType::of_param(param);
        if let Some(found) = context.type_of(arg).filter(|&found| found != wanted) {
            wrong.push(Mismatch { position: index + 1, arg, found, param: param.span, wanted });
        }
    }
    wrong
}

/// The type and the name of a parameter, as a call must supply it.
fn for_param(param: &Param) -> String {
    format!("{} for {}", described(ValueType::of_param(param)), quoted(&param.name))
}

/// `an int and an array of chars`
fn in_words(types: &[ValueType]) -> String {
    match types {
        [] => "an empty list of arguments".to_owned(),
        _ => list(types.iter().copied().map(described), "and"),
    }
}

/// `f(int, char[])`
fn as_call(call: &Call, types: &[ValueType]) -> String {
    let mut shown: Vec<String> = types.iter().take(MAX_LISTED).map(ValueType::to_string).collect();
    if types.len() > MAX_LISTED {
        shown.push("…".to_owned());
    }
    format!("`{}({})`", spelt(&call.method), shown.join(", "))
}
