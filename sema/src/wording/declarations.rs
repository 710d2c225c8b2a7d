//! Mistakes in declarations.

use csx_ast::{Class, Decl, ExprId};
use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::nearest;

use super::context::{Context, heading, quoted};
use crate::questions::{is_called_main, is_main};
use crate::symbol::{Symbol, SymbolKind};

pub(super) fn redeclared(context: &Context<'_, '_>, again: &Symbol, first: &Symbol) -> Diagnostic {
    let name = quoted(&again.name);
    let methods = again.method(context.tree).zip(first.method(context.tree));
    let (message, help) = match (methods, first.kind) {
        (Some((again, first)), _) if again.result != first.result => (
            format!("{name} is declared again with another result type"),
            "methods that share a name must have the same result type, so rename one of them",
        ),
        (Some(_), _) => (
            format!("{name} is declared again with the same types of parameters"),
            "methods that share a name must differ in the number or the types of their parameters",
        ),
        (_, SymbolKind::Parameter(_)) => (
            format!("{name} is declared twice in this method"),
            "the parameters share one scope with the body of the method, so rename one of the two",
        ),
        _ if context.is_full && context.scopes.depth() == 1 => {
            (format!("{name} is declared twice in this class"), "rename or remove one of them")
        }
        _ if again.kind == SymbolKind::Label => (
            format!("{name} is declared twice in this block"),
            "a label is declared in the block that holds its loop, so give this loop another label",
        ),
        _ => (format!("{name} is declared twice in this block"), "rename or remove one of them"),
    };
    let is_spelt_alike = again.name.text() == first.name.text();
    let case = if is_spelt_alike { "" } else { " (names ignore letter case)" };
    Diagnostic::error("redeclared-name", message + case)
        .with_label(again.name.span, "declared again here")
        .with_label(first.name.span, "the first declaration is here")
        .with_help(help)
}

pub(super) fn no_main(class: &Class) -> Diagnostic {
    let error = Diagnostic::error("no-main", "the last method of a class must be `void main()`");
    let add = "add `void main() { }` at the end of the class; the program starts there";
    let Some(last) = class.methods.last() else {
        let error = match class.fields.first() {
            Some(field) => error.with_label(field.span, "from here on, the class has only fields"),
            None => error.with_label(class.name.span, "this class has no methods"),
        };
        return error.with_help(add);
    };
    if let Some(main) = class.methods.iter().find(|method| is_main(method)) {
        return error
            .with_label(last.name.span, "this is the last method")
            .with_label(heading(main), "`main` is declared here")
            .with_help("move `main` below all other methods");
    }
    if !is_called_main(last) && nearest(last.name.text(), ["main"]).is_some() {
        let help = format!("did you mean `main` for {}? If not, {add}", quoted(&last.name));
        return error.with_label(last.name.span, "this is the last method").with_help(help);
    }
    let (label, help) = match last.result {
        _ if !is_called_main(last) => ("this is the last method", add),
        Some(_) if last.params.is_empty() => {
            ("this `main` has a result", "write `void main()`, and return no value from it")
        }
        _ => (
            "this `main` has parameters",
            "write `void main()`; a program gets its input by `read`",
        ),
    };
    error.with_label(last.name.span, label).with_help(help)
}

pub(super) fn array_size(context: &Context<'_, '_>, array: &Decl, size: ExprId) -> Diagnostic {
    let message = format!("the array {} must have at least one element", quoted(&array.name));
    Diagnostic::error("array-size", message)
        .with_label(context.tree[size].span, "this size is not above 0")
        .with_help("write the number of elements that you need, since an array never grows")
}
