//! A name that is not declared, and the likeliest reason for that.

use csx_ast::{Decl, Method, Name};
use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::nearest;
use csx_lexer::{Lexicon, TokenKind, tokens};

use super::context::{Context, quoted, spelt, with_declaration};
use crate::mistake::Role;
use crate::questions::is_main;
use crate::spelling::near_miss;
use crate::symbol::{Symbol, SymbolKind};

/// How far we read into a later method, to see whether it calls back.
const MAX_TOKENS: usize = 10_000;

/// How many names we compare with a misspelt one, innermost first. It keeps the time linear.
const MAX_CANDIDATES: usize = 10_000;

/// Comparing two names takes a step for each pair of letters, so a long name gets fewer candidates.
const MAX_STEPS: usize = 1_000_000;

/// The first explanation that holds: the name is declared later, or was declared in a scope that
/// has ended, or is misspelt, or is built into other languages.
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
    let near = near_symbol(context, name, role);
    let around = context.labels_around(name).next().filter(|_| role == Role::Label);
    let ended = context.scopes.find_ended(name).filter(|ended| role.admits(ended));
    if let Some(ended) = ended {
        with_ended(context, error, ended)
    } else if let Some(meant) = near.or(around) {
        with_declaration(error, meant).with_help(format!("did you mean {}?", quoted(&meant.name)))
    } else if let Some(help) = built_in(context, name, role) {
        error.with_help(help)
    } else {
        error.with_help(how_to_declare(context, name, role))
    }
}

/// The symbol in scope that could stand here, and whose name is most like this one.
fn near_symbol<'c>(context: &Context<'_, 'c>, name: &Name, role: Role) -> Option<&'c Symbol> {
    let affordable = MAX_STEPS / name.text().len() / name.text().len();
    let visible = context.scopes.visible().take(MAX_CANDIDATES.min(affordable));
    let has_ended =
        |symbol: &Symbol| symbol.kind == SymbolKind::Label && !symbol.span.contains(name.span);
    let symbols: Vec<&Symbol> =
        visible.filter(|symbol| role.admits(symbol) && !has_ended(symbol)).collect();
    let names: Vec<&str> = symbols.iter().map(|symbol| symbol.name.text()).collect();
    let near = near_miss(name.text(), &names)?;
    symbols.into_iter().find(|symbol| symbol.name.text() == near)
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
        Some(_) if is_main(later) => {
            "`main` must stay last, so put the work that both need into a new method above"
                .to_owned()
        }
        Some(caller) if is_main(caller) => "move `main` below all other methods".to_owned(),
        Some(caller) if caller.name.is_same(&later.name) => {
            format!("move the later {name} above the one that calls it")
        }
        Some(caller) if mentions(context, later, &caller.name) => format!(
            "{name} calls {} too, so no order is right; write one method that calls itself",
            quoted(&caller.name)
        ),
        Some(caller) => format!("move {name} above {}", quoted(&caller.name)),
    };
    let note = "A method can call only itself and the methods above it, \
                so two methods cannot call each other.\n\
                Later years of the course allow a call of a later method.";
    error
        .with_label(later.name.span, format!("{name} is declared later, here"))
        .with_help(help)
        .with_note(note)
}

/// Whether the body of a method has this name in it.
fn mentions(context: &Context<'_, '_>, method: &Method, name: &Name) -> bool {
    let body = &context.text[method.body.span.range()];
    tokens(body, Lexicon::Full).take(MAX_TOKENS).any(|token| {
        token.kind == TokenKind::Id && body[token.span.range()].eq_ignore_ascii_case(name.text())
    })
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

fn with_ended(context: &Context<'_, '_>, error: Diagnostic, ended: &Symbol) -> Diagnostic {
    let is_in_other_method = context.method.is_some_and(|method| !method.span.contains(ended.span));
    let (label, help) = match ended.kind {
        SymbolKind::Label => ("this loop has ended", "name a loop that is around this statement"),
        _ if is_in_other_method => (
            "this declaration belongs to another method",
            "pass the value as an argument or make it a field; \
             for a separate variable, declare the name in this method too",
        ),
        _ => (
            "this declaration ends with its block",
            "move the declaration out to a block that encloses both places",
        ),
    };
    error.with_label(ended.name.span, label).with_help(help)
}

/// What full CSX has for a name that other languages have built in, or for a misspelt keyword.
fn built_in(context: &Context<'_, '_>, name: &Name, role: Role) -> Option<String> {
    let word = name.text().to_ascii_lowercase();
    let help = match (role, word.as_str()) {
        _ if !context.is_full => return None,
        (Role::Method, "printf" | "println" | "puts" | "putchar" | "write" | "writeln") => {
            r#"use `print`, which has no formats and does not end the line: `print("n = ", n, '\n');`"#
        }
        (Role::Method, "scanf" | "input" | "getchar" | "readln" | "readline") => {
            "use the statement `read`, which takes the variables to fill: `read(n);`"
        }
        (Role::Method, "len" | "length" | "sizeof" | "strlen") => {
            "a program cannot ask for the length of an array, so keep it in a constant or a parameter"
        }
        (Role::Value, "endl") => r"the end of a line is the char `'\n'`",
        (Role::Method, _) => return nearest(&word, ["print", "read"]).map(did_you_mean),
        (Role::Value, _) => return nearest(&word, ["true", "false"]).map(did_you_mean),
        _ => return None,
    };
    Some(help.to_owned())
}

fn did_you_mean(keyword: &str) -> String {
    format!("did you mean `{keyword}`?")
}

fn how_to_declare(context: &Context<'_, '_>, name: &Name, role: Role) -> String {
    let name = spelt(name);
    match role {
        Role::Label => format!("write the label before a loop, as in `{name}: while (…)`"),
        Role::Method => {
            "write the method above this call; only `read` and `print` are built in".into()
        }
        Role::Array => format!(
            "declare it with the type and the number of its elements, such as `int {name}[10];`"
        ),
        _ if context.is_full => format!(
            "declare it with its type, such as `int {name};` or `bool {name};`, \
             at the top of a block, or as a field if methods share it"
        ),
        _ => "declare it with `int` or `bool` at the top of a block".to_owned(),
    }
}
