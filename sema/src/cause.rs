//! Which errors have one cause, so that one change to the program mends them all.

use csx_ast::{Method, Name};
use csx_diagnostics::Span;

use crate::mistake::{Mistake, Role};
use crate::questions::is_main;
use crate::symbol::{SymbolId, SymbolKind};
use crate::types::{argument_types, has_signature};
use crate::wording::Context;

#[derive(PartialEq, Eq)]
pub(crate) enum Cause {
    /// This name, in lower case, is not declared.
    Undeclared(String),
    /// The declaration with its name here is refused, so the uses that need it fail too.
    Refused(Span),
    /// This symbol should have been declared as an array, or as a variable.
    WrongDeclaration(SymbolId, Role),
    /// The method with its name here should not be void.
    Void(Span),
    /// `main` stands above methods that it calls.
    EarlyMain,
}

pub(crate) fn cause<'a>(mistake: Mistake<'a>, context: &Context<'a, '_>) -> Option<Cause> {
    match mistake {
        Mistake::Undeclared { name, role: Role::Method }
            if context.method.is_some_and(is_main)
                && context.methods_named(name).next().is_some() =>
        {
            Some(Cause::EarlyMain)
        }
        Mistake::NoMain(class) => class.methods.iter().any(is_main).then_some(Cause::EarlyMain),
        Mistake::Undeclared { name, .. } => {
            Some(Cause::Undeclared(name.text().to_ascii_lowercase()))
        }
        Mistake::Redeclared { again, .. } => Some(Cause::Refused(context.scopes[again].name.span)),
        Mistake::OutsideLoop { name, .. } | Mistake::WrongRole { name, role: Role::Label, .. } => {
            refused_label(name, context)
        }
        Mistake::Arguments { call, .. } => {
            let given = argument_types(call, context.types)?;
            let is_meant = |method: &&Method| {
                method.span.start < call.method.span.start && has_signature(method, &given)
            };
            let meant = context.methods_named(&call.method).find(is_meant)?;
            Some(Cause::Refused(meant.name.span))
        }
        Mistake::WrongRole { role, symbol, .. } => {
            let is_constant = matches!(context.scopes[symbol].kind, SymbolKind::Constant(_));
            let is_in_declaration = role == Role::Array || (role == Role::Target && is_constant);
            is_in_declaration.then_some(Cause::WrongDeclaration(symbol, role))
        }
        Mistake::VoidValue { method, .. } | Mistake::UnwantedResult { method, .. } => {
            Some(Cause::Void(method.name.span))
        }
        _ => None,
    }
}

/// The loop around a `break` or `continue` may have this label, although the name was already taken.
fn refused_label(name: &Name, context: &Context<'_, '_>) -> Option<Cause> {
    let label = context.labels_around(name).find(|label| label.name.is_same(name))?;
    Some(Cause::Refused(label.name.span))
}
