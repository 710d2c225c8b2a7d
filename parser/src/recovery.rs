//! What happens after SyntaxError: finding every mistake, mending it and putting it into words.
//!
//! The text is read again by a [`machine`], an LL(1) stack without a tree, which is
//! cheap to copy. Where it gets stuck, [`mend`] tries small repairs on copies and keeps the best,
//! and the [`pass`] goes on with the repaired tokens.

mod changes;
mod habits;
mod indentation;
mod machine;
mod mend;
mod other_language;
mod pass;
mod progress;
mod scene;
mod search;
mod strays;
mod stream;
mod wording;

use csx_ast::Ast;
use csx_diagnostics::words::thousands;
use csx_diagnostics::{Diagnostic, Span, limit_diagnostics};
use csx_lexer::Token;

use crate::{Dialect, MAX_NESTING, Reason, Stop, parse_by_descent};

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

/// Finds all the mistakes in a text at which a parser has stopped.
pub fn diagnose(text: &str, dialect: Dialect, stop: Stop) -> SyntaxErrors {
    if stop.reason == Reason::TooDeep {
        return too_deep(stop.token.span).into();
    }
    if let Some(verdict) = other_language::full_csx(text) {
        return verdict.into();
    }
    let mut findings = pass::run(text, dialect);
    if findings.diagnostics.is_empty() {
        return no_mistake(stop.token.span).into();
    }
    if let Some(verdict) = other_language::extended_read_as_core(text, dialect, &findings) {
        return verdict.into();
    }
    indentation::blame_inner_block(text, dialect, &mut findings);

    let repair = changes::Repaired::new(text, &findings.changes);
    for (mistake, edit) in repair.edits {
        findings.diagnostics[mistake].fix.push(edit);
    }
    if findings.is_complete {
        // Two insertions at one place are one mistake, and the first diagnostic has got both.
        findings.diagnostics.retain(|diagnostic| !diagnostic.fix.is_empty());
    }
    findings.diagnostics.sort_by_key(|diagnostic| diagnostic.span().start);
    let tree =
        findings.is_complete.then(|| parse_by_descent(&repair.text, dialect, ()).ok()).flatten();
    SyntaxErrors {
        diagnostics: limit_diagnostics(findings.diagnostics),
        repaired: tree.map(|tree| Box::new(tree.into_repaired(repair.made_up))),
    }
}

/// Says why the scanner found no token in a piece of text.
pub fn invalid_token(text: &str, token: Token) -> Diagnostic {
    let stray = strays::identify(&text[token.span.range()]);
    let diagnostic =
        Diagnostic::error(stray.code, stray.message).with_label(token.span, "this is no token");
    Diagnostic::with_help(diagnostic, stray.advice)
}

fn too_deep(span: Span) -> Diagnostic {
    let limit = thousands(MAX_NESTING);
    Diagnostic::error(
        "too-deep",
        format!("the program is nested deeper than the limit of {limit} levels"),
    )
    .with_label(span, "this is one level too deep")
    .with_help("each `if`, block and pair of parentheses around it counts as a level")
}

/// Someone who is changing the descent parser may make it stop where the table goes on.
fn no_mistake(span: Span) -> Diagnostic {
    Diagnostic::error("parsers-disagree", "the parser stops where the grammar file has no error")
        .with_label(span, "SyntaxError is called here")
        .with_help("this is a bug in csx; `--parser both` names the step")
}
