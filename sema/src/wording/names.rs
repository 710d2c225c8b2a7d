//! A declared name in a place where it cannot stand.

use csx_ast::Name;
use csx_diagnostics::Diagnostic;

use super::context::{Context, described, quoted, spelt, with_declaration};
use crate::mistake::Role;
use crate::symbol::{Symbol, SymbolKind};
use crate::types::ValueType;

pub(super) fn wrong_role<'a>(
    context: &Context<'a, '_>,
    name: &'a Name,
    role: Role,
    symbol: &Symbol,
) -> Diagnostic {
    let (code, consequence) = match role {
        Role::Value => ("not-a-value", "cannot be used as a value"),
        Role::Target => ("not-assignable", "cannot be changed"),
        Role::Array => ("not-an-array", "cannot take a subscript"),
        Role::Method => ("not-a-method", "cannot be called"),
        Role::Label => ("not-a-label", "cannot follow `break` or `continue`"),
    };
    let what = match (symbol.kind, symbol.value_type()) {
        (SymbolKind::Constant(_), _) | (_, None) => format!("a {}", symbol.kind),
        (_, Some(array @ ValueType::Array(_))) => described(array),
        (kind, Some(scalar)) => format!("{} {kind}", described(scalar)),
    };
    let error = Diagnostic::error(code, format!("{} is {what}, and {consequence}", quoted(name)))
        .with_label(name.span, format!("this is {what}"));
    with_declaration(error, symbol).with_help(help_for_role(context, name, role, symbol))
}

fn help_for_role<'a>(
    context: &Context<'a, '_>,
    used: &'a Name,
    role: Role,
    symbol: &Symbol,
) -> String {
    let hides_method =
        || context.methods_named(used).any(|method| method.span.start < symbol.span.start);
    let name = spelt(used);
    match (role, symbol.method(context.tree), symbol.value_type()) {
        (Role::Label, _, _) => match context.labels_around(used).next() {
            Some(label) => format!("the loop around this has the label {}", quoted(&label.name)),
            None => "give the loop a new label, as in `scan: while (…) break scan;`".to_owned(),
        },
        (Role::Method, _, _) if hides_method() => {
            format!("this declaration hides the method `{name}`, so rename one of them")
        }
        _ if symbol.kind == SymbolKind::Label => {
            "a label can only follow `break` or `continue`; if it hides another name, rename it"
                .into()
        }
        (Role::Target, Some(_), _) => {
            "keep the value in a variable; a method gives its result with `return`".to_owned()
        }
        (_, Some(method), _) => {
            let args = if method.params.is_empty() { "" } else { "…" };
            match method.result {
                Some(_) => format!("call the method to get its result, as in `{name}({args})`"),
                None => {
                    format!("a void method can only be called as a statement: `{name}({args});`")
                }
            }
        }
        (Role::Target, _, Some(found)) => {
            format!("if it must change, declare it as a variable: `{found} {name} = …;`")
        }
        (Role::Target, _, None) => "if it must change, declare it as a variable".to_owned(),
        (Role::Method, _, Some(ValueType::Array(_))) => {
            format!("a subscript has square brackets, as in `{name}[0]`")
        }
        (Role::Method, _, _) => "only a method has arguments in parentheses after its name".into(),
        (_, _, found) => {
            let element = found.map_or("int".to_owned(), |found| found.to_string());
            let size = if let SymbolKind::Parameter(_) = symbol.kind { "" } else { "10" };
            format!(
                "leave out the subscript, or declare an array, as in `{element} {name}[{size}]`"
            )
        }
    }
}

pub(super) fn outside_loop(name: &Name, label: &Symbol) -> Diagnostic {
    let message = format!("{} is not the label of a loop around this statement", quoted(name));
    Diagnostic::error("outside-loop", message)
        .with_label(name.span, "this is outside that loop")
        .with_label(label.name.span, "the loop with this label has ended")
        .with_help("`break` and `continue` can only name a loop that they are in")
}
