//! Errors of names and types as data, and their wording.

use csx_ast::{Decl, Expr, ExprKind, Name, Operator, Type};
use csx_diagnostics::words::quote;
use csx_diagnostics::{Diagnostic, Span};

use crate::scopes::Scopes;

/// An expression with its type.
#[derive(Clone, Copy)]
pub(crate) struct Typed<'a> {
    pub(crate) expr: &'a Expr,
    pub(crate) found: Type,
}

#[derive(Clone, Copy)]
pub(crate) enum Mistake<'a> {
    Undeclared(&'a Name),
    Redeclared { again: &'a Decl, first: &'a Decl },
    WrongType { value: Typed<'a>, wanted: Type, demand: Demand<'a> },
}

/// What asks for a type.
#[derive(Clone, Copy)]
pub(crate) enum Demand<'a> {
    Assignment(&'a Decl),
    Condition,
    Print,
    /// An operand of this sum or difference must be an int.
    Operand(Operator, &'a Expr),
    /// The right operand must have the type of this left one.
    Comparison(Operator, Typed<'a>),
}

impl<'a> Mistake<'a> {
    pub(crate) fn span(self) -> Span {
        match self {
            Mistake::Undeclared(name) => name.span,
            Mistake::Redeclared { again, .. } => again.name.span,
            Mistake::WrongType { value, .. } => value.expr.span,
        }
    }

    /// Whether both are uses of one undeclared name.
    pub(crate) fn repeats(&self, earlier: &Mistake<'a>) -> bool {
        matches!((self, earlier), (Mistake::Undeclared(one), Mistake::Undeclared(other))
            if one.text().eq_ignore_ascii_case(other.text()))
    }

    pub(crate) fn diagnostic(self, scopes: &Scopes<'a>) -> Diagnostic {
        match self {
            Mistake::Undeclared(name) => undeclared(name, scopes),
            Mistake::Redeclared { again, first } => redeclared(&again.name, &first.name),
            Mistake::WrongType { value, wanted, demand } => {
                wrong_type(value, wanted, demand, scopes)
            }
        }
    }
}

fn undeclared<'a>(name: &'a Name, scopes: &Scopes<'a>) -> Diagnostic {
    let literals = [("true", "0 == 0"), ("false", "0 != 0")];
    if let Some((_, meant)) = literals.iter().find(|it| it.0.eq_ignore_ascii_case(name.text())) {
        return Diagnostic::error(
            "bool-literal",
            format!("CSX-Lite has no {}", quote(name.text())),
        )
        .with_label(name.span, "only a comparison gives a bool")
        .with_help(format!("`0 == 0` is true and `0 != 0` is false, so write `({meant})`"));
    }
    let error =
        Diagnostic::error("undeclared-name", format!("{} is not declared", quote(name.text())))
            .with_label(name.span, "no enclosing block declares this name");
    if let Some(ended) = scopes.find_ended(name) {
        return error
            .with_label(ended.name.span, "this declaration ends with its block")
            .with_help("declare it in a block that encloses this use too");
    }
    error.with_help(match scopes.find_near(name) {
        Some(near) => format!("did you mean {}?", quote(near)),
        None => "declare it with `int` or `bool` at the top of a block".to_owned(),
    })
}

fn redeclared(again: &Name, first: &Name) -> Diagnostic {
    let case = if again.text() == first.text() { "" } else { " (names ignore letter case)" };
    Diagnostic::error(
        "redeclared-name",
        format!("{} is declared twice in this block{case}", quote(again.text())),
    )
    .with_label(again.span, "declared again here")
    .with_label(first.span, "this first declaration stands")
    .with_help("rename or remove one of them")
}

fn wrong_type<'a>(
    value: Typed<'a>,
    wanted: Type,
    demand: Demand<'a>,
    scopes: &Scopes<'a>,
) -> Diagnostic {
    let (found, wanted) = (with_article(value.found), with_article(wanted));
    let (code, message, help) = match demand {
        Demand::Assignment(variable) => (
            "assignment-type",
            format!("{} is {wanted}, and cannot be given {found}", quote(variable.name.text())),
            "both sides of `=` must have one type",
        ),
        Demand::Condition => (
            "condition-type",
            format!("`if` takes {wanted}, but this condition is {found}"),
            "compare it, as in `!= 0`",
        ),
        Demand::Print => (
            "print-type",
            format!("`print` takes {wanted}, but this is {found}"),
            "test it with `if`, and print a number",
        ),
        Demand::Operand(operator, _) => (
            "operand-type",
            format!("`{operator}` takes two ints, but this operand is {found}"),
            "there is no arithmetic on bools",
        ),
        Demand::Comparison(operator, _) => (
            "comparison-type",
            format!("`{operator}` cannot compare {wanted} with {found}"),
            "both operands must have one type",
        ),
    };
    let error = Diagnostic::error(code, message).with_help(help);
    let error = with_origin(error, value, scopes);
    match (demand, &value.expr.kind) {
        (Demand::Assignment(variable), _) => with_declaration(error, variable),
        (Demand::Comparison(_, left), _) => with_origin(error, left, scopes),
        // It starts where the sum does only if it has no parentheses.
        (Demand::Operand(_, sum), ExprKind::Binary { .. })
            if sum.span.start == value.expr.span.start =>
        {
            error.with_help(
                "all operators have one precedence and group to the left, \
                 so `a == b + c` is `(a == b) + c`; use parentheses",
            )
        }
        _ => error,
    }
}

/// Labels an expression with its type, and shows where that came from.
fn with_origin<'a>(error: Diagnostic, value: Typed<'a>, scopes: &Scopes<'a>) -> Diagnostic {
    let (span, label) = (value.expr.span, format!("this is {}", with_article(value.found)));
    match &value.expr.kind {
        ExprKind::Name(name) => {
            let decl = scopes.find(name).expect("only a declared name has a type");
            with_declaration(error.with_label(span, label), decl)
        }
        ExprKind::Binary { operator, .. } => {
            error.with_label(span, format!("{label}, as `{operator}` always gives one"))
        }
        _ => error.with_label(span, label),
    }
}

fn with_declaration(error: Diagnostic, decl: &Decl) -> Diagnostic {
    error.with_label(decl.span, format!("{} is declared here", quote(decl.name.text())))
}

fn with_article(declared: Type) -> String {
    format!("{} {declared}", if declared == Type::Int { "an" } else { "a" })
}
