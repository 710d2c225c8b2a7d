//! What happens after SyntaxError: finding every mistake, repairing it and putting it into words.
//!
//! The `pass` reads the text again with a `Recognizer`. At each error, the error `productions` and
//! `token_repair` propose repairs, and `ranking` chooses one. If there is none, `panic_mode` gives
//! one. A repair has a typed `Error`, and only `wording` and the rows of `productions/lacks.rs` have
//! words for it.

mod comments;
mod configuration;
mod context;
mod doubts;
mod error;
mod fixes;
mod indentation;
mod lack;
mod language;
mod lexical;
mod lines;
mod mistakes;
mod other_languages;
mod panic_mode;
mod pass;
mod place;
mod productions;
mod ranking;
mod recognizer;
mod repair;
mod repaired;
mod rescanner;
mod spacing;
mod stream;
mod survey;
mod text_edits;
mod token;
mod token_repair;
mod vocabulary;
mod wording;

use csx_diagnostics::{Diagnostic, Span, apply_edits, limit_diagnostics};
use csx_lexer::Lexicon;
use csx_parser::{Dialect, ParseError, Reason, full_csx_heading, parse_by_table};

pub use doubts::Doubts;
use language::Language;
use pass::Pass;
use recognizer::{Recognizer, is_program};
pub use repaired::{Origins, Repaired};
pub use wording::{literal_too_large, parser_error};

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
    /// What the fixes change, if they make a whole program.
    origins: Option<Origins>,
}

impl Diagnosis {
    /// Makes every fix in the text that was diagnosed, and parses the result. There is none if the
    /// fixes do not make a whole program.
    pub fn repaired(&self, text: &str, dialect: Dialect) -> Option<Repaired> {
        let origins = self.origins.clone()?;
        let text = apply_edits(text, self.diagnostics.iter().flat_map(|error| &error.fix));
        let tree = parse_by_table(&text, dialect).ok()?;
        Some(Repaired { text, tree, origins })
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
    let language = Language::of(dialect);
    let only = |diagnostic| Ok(Diagnosis { diagnostics: vec![diagnostic], origins: None });
    if let Some(diagnostic) = whole_text_error(text, language, stop) {
        return only(diagnostic);
    }
    let mut pass = Pass::run(text, language);
    let first = pass.mistakes.all.first().ok_or(SpuriousError(stop.token.span))?;
    if dialect == Dialect::Core && is_program(text, Language::of(Dialect::Extended)) {
        return only(wording::extended_program(&first.error, &first.diagnostic));
    }
    indentation::place_braces(text, language, &mut pass);
    let Pass { mut mistakes, text_edits, is_complete, .. } = pass;
    let changes = fixes::attach(&mut mistakes.all, spacing::finish(text_edits));

    let mut diagnostics =
        Vec::from_iter(mistakes.all.into_iter().map(|mistake| mistake.diagnostic));
    // A fix that has gone into another was for part of that mistake.
    diagnostics.retain(|diagnostic| !is_complete || !diagnostic.fix.is_empty());
    diagnostics.sort_by_key(|diagnostic| diagnostic.span().start);
    let mut diagnostics = limit_diagnostics(diagnostics.into_iter().map(wording::hedge));
    fixes::remember_earlier_fixes(&mut diagnostics);
    Ok(Diagnosis { diagnostics, origins: is_complete.then_some(Origins(changes)) })
}

/// The one error of a text that is past a limit, or is in another dialect or language.
fn whole_text_error(
    text: &str,
    language: &'static Language,
    stop: ParseError,
) -> Option<Diagnostic> {
    if stop.reason == Reason::TooDeep {
        return Some(wording::too_deep(stop.token.span, language));
    }
    if !language.is_full()
        && let Some(class) = full_csx_heading(text)
    {
        return Some(wording::full_csx(class));
    }
    let error = if language.is_full() && is_program(text, Language::of(Dialect::Extended)) {
        wording::lite_program(stop.token.span)
    } else {
        let (other, sign) = other_languages::detect(text, language)?;
        wording::other_language(other, sign)
    };
    let recognizer = Recognizer::before(stop.token, text, language);
    Some(wording::with_found(error, &recognizer, text, stop.token))
}

/// Says why the scanner found no token in a piece of text.
pub fn lexical_error(piece: &str, span: Span, lexicon: Lexicon) -> Diagnostic {
    let language =
        Language::of(if lexicon == Lexicon::Full { Dialect::Full } else { Dialect::Extended });
    wording::error_token(&pass::lexical_error(piece, language), piece, span, language)
}
