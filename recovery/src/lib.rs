//! What happens after SyntaxError: finding every mistake, repairing it and putting it into words.
//!
//! The `pass` reads the text again with a `Recognizer`. At each error it asks three layers in turn
//! for a repair: error `productions`, `token_repair` and `panic_mode`. Each gives a typed `Error`,
//! and only `wording` has words for it. The layers know only the two small dialects.

mod configuration;
mod context;
mod error;
mod indentation;
mod lexical;
mod lines;
mod mistakes;
mod panic_mode;
mod pass;
mod productions;
mod recognizer;
mod stream;
mod text_edits;
mod token_repair;
mod vocabulary;
mod wording;

use csx_ast::Tree;
use csx_diagnostics::{Diagnostic, Span, apply_edits, limit_diagnostics};
use csx_parser::{Dialect, ParseError, Reason, full_csx_heading, parse_by_descent};

use recognizer::Recognizer;
use stream::Token;
pub use wording::full::literal_too_large;
pub use wording::{lexical_error, parser_error};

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

/// Everything that is wrong with the syntax of a text.
#[derive(Debug)]
pub struct Diagnosis {
    /// One for each mistake, in the order of the text. Past 100, a note stands for the rest.
    pub diagnostics: Vec<Diagnostic>,
    /// Where the new tokens stand in the repaired text, if the fixes make a whole program.
    made_up: Option<Vec<Span>>,
}

/// A program with every fix made.
#[derive(Debug)]
pub struct Repaired {
    /// Its text.
    pub text: String,
    /// Its tree.
    pub tree: Tree,
    /// The parts of the text that a repair wrote, in order.
    pub made_up: Vec<Span>,
}

impl Diagnosis {
    /// Makes every fix in the text that was diagnosed, and parses the result. There is none if the
    /// fixes do not make a whole program.
    pub fn repaired(&self, text: &str, dialect: Dialect) -> Option<Repaired> {
        let made_up = self.made_up.clone()?;
        let text = apply_edits(text, self.diagnostics.iter().flat_map(|error| &error.fix));
        let tree = parse_by_descent(&text, dialect).ok()?;
        Some(Repaired { text, tree, made_up })
    }
}

/// Finds all the mistakes in a text at which a parser has stopped. In full CSX, it finds the first.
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
        return only(wording::too_deep(stop.token.span, dialect));
    }
    if dialect == Dialect::Full {
        let recognizer = Recognizer::before(stop.token, text, dialect);
        if recognizer.accepts(stop.token.kind) {
            return Err(SpuriousError(stop.token.span));
        }
        return only(wording::full::syntax_error(&recognizer, Token::written(stop.token, text)));
    }
    if let Some(class) = full_csx_heading(text) {
        return only(wording::full_csx(class));
    }
    let mut pass = pass::Pass::run(text, dialect);
    let first = &pass.mistakes.0.first().ok_or(SpuriousError(stop.token.span))?.diagnostic;
    if dialect == Dialect::Core && parse_by_descent(text, Dialect::Extended).is_ok() {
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
