//! Mistakes in the use of a name.

use csx_ast::{Decl, Method, Name};
use csx_diagnostics::Diagnostic;

use super::context::{Context, described, heading, quoted, spelt, with_declaration};
use crate::mistake::Role;
use crate::questions::is_called_main;
use crate::spelling::near_miss;
use crate::symbol::{Symbol, SymbolKind};
use crate::types::ValueType;

/// How many names we compare with a misspelt one, innermost first. It keeps the time linear.
const MAX_CANDIDATES: usize = 10_000;

/// The first explanation that holds: the name is declared later, or was declared in a scope that
/// has ended, or is misspelt.
pub(super) fn undeclared<'a>(context: &Context<'a, '_>, name: &'a Name, role: Role) -> Diagnostic {
    if let Some(error) = bool_literal(name) {
        return error;
    }
    if role == Role::Method
        && let Some(later) = context.methods_named(name).next()
    {
        let message = format!("{} is called before it is declared", quoted(name));
        let error = Diagnostic::error("undeclared-name", message)
            .with_label(name.span, "the method is not known yet");
        return with_later_method(context, error, later);
    }
    let is_later = |decl: &&Decl| decl.name.is_same(name) && decl.span.end > name.span.end;
    if let Some(later) = context.decls.iter().find(is_later) {
        return used_too_early(name, later);
    }
    let label = match role {
        Role::Method => "no method has this name",
        Role::Label => "no loop around this statement has this label",
        _ if context.is_full => "neither the class nor an enclosing block declares this name",
        _ => "no enclosing block declares this name",
    };
    let error = Diagnostic::error("undeclared-name", format!("{} is not declared", quoted(name)))
        .with_label(name.span, label);
    if let Some(ended) = context.scopes.find_ended(name).filter(|ended| role.admits(ended)) {
        return with_ended(error, ended);
    }
    let visible = context.scopes.visible().take(MAX_CANDIDATES);
    let symbols: Vec<&Symbol> = visible.filter(|symbol| role.admits(symbol)).collect();
    let mut candidates: Vec<&str> = symbols.iter().map(|symbol| symbol.name.text()).collect();
    candidates.extend(keywords(context, role));
    let Some(near) = near_miss(name.text(), &candidates) else {
        return error.with_help(how_to_declare(context, name, role));
    };
    match symbols.iter().find(|symbol| symbol.name.text() == near) {
        Some(symbol) => with_declaration(error, symbol),
        None => error,
    }
    .with_help(format!("did you mean `{near}`?"))
}

/// Only the extended dialect gets here, since `true` and `false` are keywords of full CSX.
fn bool_literal(name: &Name) -> Option<Diagnostic> {
    let literals = [("true", "0 == 0"), ("false", "0 != 0")];
    let (_, meant) = literals.iter().find(|(word, _)| word.eq_ignore_ascii_case(name.text()))?;
    let error = Diagnostic::error("bool-literal", format!("CSX-Lite has no {}", quoted(name)))
        .with_label(name.span, "only a comparison gives a bool")
        .with_help(format!("`0 == 0` is true and `0 != 0` is false, so write `({meant})`"));
    Some(error)
}

/// Points at the method that a call would run if that method came earlier.
pub(super) fn with_later_method(
    context: &Context<'_, '_>,
    error: Diagnostic,
    later: &Method,
) -> Diagnostic {
    let name = quoted(&later.name);
    let help = match context.method {
        None => "the fields come before all methods, so make this call in a method".to_owned(),
        Some(_) if is_called_main(later) => {
            "`main` must stay last, so put the work that both need into a new method above"
                .to_owned()
        }
        Some(caller) if caller.name.is_same(&later.name) => {
            format!("move the later {name} above the one that calls it")
        }
        Some(caller) => format!("move {name} above {}", quoted(&caller.name)),
    };
    error.with_label(heading(later), format!("{name} is declared later, here")).with_help(help).with_note(
        "A method can call only itself and the methods above it, so two methods cannot call each other.\n\
         Later years of the course allow a call of a later method.",
    )
}

fn used_too_early(name: &Name, later: &Decl) -> Diagnostic {
    let (place, help) = if later.span.contains(name.span) {
        ("in its own declaration", "a name can be used only after the `;` of its declaration")
    } else {
        ("before it is declared", "move its declaration above this one")
    };
    Diagnostic::error("undeclared-name", format!("{} is used {place}", quoted(name)))
        .with_label(name.span, "the name is not known yet")
        .with_label(later.name.span, format!("{} is declared here", quoted(&later.name)))
        .with_help(help)
}

fn with_ended(error: Diagnostic, ended: &Symbol) -> Diagnostic {
    let (label, help) = match ended.kind {
        SymbolKind::Label => ("this loop has ended", "name a loop that is around this statement"),
        SymbolKind::Parameter(_) => (
            "this parameter belongs to another method",
            "declare it in this method too, or make it a field that the methods share",
        ),
        _ => (
            "this declaration ends with its block",
            "declare it in a block that encloses this use too",
        ),
    };
    error.with_label(ended.name.span, label).with_help(help)
}

/// The keywords that the parser takes for a name in this role if they are misspelt.
fn keywords(context: &Context<'_, '_>, role: Role) -> &'static [&'static str] {
    match role {
        Role::Method => &["print", "read"],
        Role::Value if context.is_full => &["true", "false"],
        _ => &[],
    }
}

fn how_to_declare(context: &Context<'_, '_>, name: &Name, role: Role) -> String {
    let name = spelt(name);
    match role {
        Role::Label => format!("write the label before a loop, as in `{name}: while (…)`"),
        Role::Method => {
            "write the method above this call; only `read` and `print` are built in".into()
        }
        Role::Array => format!("declare it at the top of a block, as in `int {name}[10];`"),
        _ if context.is_full => format!("declare it at the top of a block, as in `int {name};`"),
        _ => "declare it with `int` or `bool` at the top of a block".to_owned(),
    }
}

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
    name: &'a Name,
    role: Role,
    symbol: &Symbol,
) -> String {
    let is_hidden_method =
        context.methods_named(name).any(|method| method.span.start < symbol.span.start);
    let name = spelt(name);
    match (role, symbol.method(context.tree), symbol.value_type()) {
        (Role::Label, _, _) => {
            "label a loop with a new name and use that, as in `scan: while (…) break scan;`".into()
        }
        (Role::Method, _, _) if is_hidden_method => {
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
