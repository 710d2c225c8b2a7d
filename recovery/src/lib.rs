//! What happens after SyntaxError: finding every mistake, repairing it and putting it into words.
//!
//! The `pass` reads the text again with a `Recognizer`. At each error it asks three layers in turn
//! for a repair: error `productions`, `token_repair` and `panic_mode`. Each gives a typed `Error`,
//! and only `wording` has words for it.

mod configuration;
mod context;
mod error;
mod indentation;
mod lexical;
mod lines;
mod mistakes;
mod other_language;
mod panic_mode;
mod pass;
mod productions;
mod recognizer;
mod stream;
mod text_edits;
mod token_repair;
mod vocabulary;
mod wording;

use csx_ast::Ast;
use csx_diagnostics::{Diagnostic, Span, apply_edits, limit_diagnostics};
use csx_parser::{Dialect, ParseError, Reason, parse_by_descent, recognize};

pub use wording::{lexical_error, parser_error};

/// Everything that is wrong with the syntax of a program.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SyntaxErrors {
    /// One for each mistake, in the order of the text. Past 100, a note stands for the rest.
    pub diagnostics: Vec<Diagnostic>,
    /// The tree of the program with every fix made; see [`Ast::is_made_up`]. There is none for a
    /// program in another dialect or language, or past a limit.
    pub repaired: Option<Box<Ast<'static>>>,
}

impl From<Diagnostic> for SyntaxErrors {
    fn from(only: Diagnostic) -> SyntaxErrors {
        SyntaxErrors { diagnostics: vec![only], repaired: None }
    }
}

impl std::fmt::Display for SyntaxErrors {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let lines: Vec<String> = self.diagnostics.iter().map(Diagnostic::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for SyntaxErrors {}

/// A parser has stopped where the grammar file has no error, as may happen to someone who is
/// changing the descent parser.
#[derive(Clone, Copy, Debug)]
pub struct SpuriousError(Span);

impl SpuriousError {
    /// The bug in words, at the token where the parser stopped.
    pub fn diagnostic(self) -> Diagnostic {
        Diagnostic::error(
            "parsers-disagree",
            "the parser stops where the grammar file has no error",
        )
        .with_label(self.0, "SyntaxError is called here")
        .with_help("this is a bug in csx; `--parser both` names the step")
    }
}

/// The mistakes of a text, before anyone has asked for the repaired tree.
#[derive(Debug)]
pub struct Diagnosis {
    /// As in [`SyntaxErrors`].
    pub diagnostics: Vec<Diagnostic>,
    /// Where the new tokens stand in the repaired text, if the fixes make a whole program.
    made_up: Option<Vec<Span>>,
}

impl Diagnosis {
    /// Makes every fix in the text that was diagnosed, and parses the result.
    pub fn with_tree(self, text: &str, dialect: Dialect) -> SyntaxErrors {
        let repaired = self.made_up.and_then(|made_up| {
            let text = apply_edits(text, self.diagnostics.iter().flat_map(|error| &error.fix));
            Some(Box::new(parse_by_descent(&text, dialect, ()).ok()?.into_repaired(made_up)))
        });
        SyntaxErrors { diagnostics: self.diagnostics, repaired }
    }
}

/// Finds all the mistakes in a text at which a parser has stopped.
///
/// # Errors
/// If the text has none.
pub fn diagnose(
    text: &str,
    dialect: Dialect,
    stop: ParseError,
) -> Result<Diagnosis, SpuriousError> {
    let only = |diagnostic| Ok(Diagnosis { diagnostics: vec![diagnostic], made_up: None });
    if stop.reason == Reason::TooDeep {
        return only(wording::too_deep(stop.token.span));
    }
    if let Some(class) = other_language::full_csx(text) {
        return only(wording::full_csx(class));
    }
    let mut pass = pass::Pass::run(text, dialect);
    let first = &pass.mistakes.0.first().ok_or(SpuriousError(stop.token.span))?.diagnostic;
    if dialect == Dialect::Core && recognize(text, Dialect::Extended).is_ok() {
        return only(wording::extended_program(stop.token, first));
    }
    indentation::place_braces(text, dialect, &mut pass);
    let made_up = pass.mistakes.attach_fixes(pass.text_edits.finished());
    let mut mistakes = pass.mistakes.0;
    // A fix that has gone into another was for part of that mistake.
    mistakes.retain(|mistake| !pass.is_complete || !mistake.diagnostic.fix.is_empty());
    mistakes.sort_by_key(|mistake| mistake.diagnostic.span().start);
    let diagnostics =
        limit_diagnostics(mistakes.into_iter().map(|it| wording::hedge(it.diagnostic)));
    Ok(Diagnosis { diagnostics, made_up: pass.is_complete.then_some(made_up) })
}
