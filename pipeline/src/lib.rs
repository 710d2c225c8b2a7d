//! The phases of the front end, run in their order. The library, the command and the page all call
//! these functions, so they give the same answers.

use csx_ast::{ExprKind, Tree, literal};
use csx_diagnostics::{
    Applicability, Diagnostic, Severity, Span, apply_edits, limit_diagnostics, limit_diagnostics_to,
};
use csx_lexer::TokenKind;
use csx_parser::{
    Dialect, Disagreement, ParseError, cross_check, parse_by_descent, parse_by_table,
};
use csx_recovery::{Diagnosis, Doubts, Repaired, SpuriousError};
use csx_sema::{Analysis, MAX_CLASS_DIAGNOSTICS};

/// How often [`fix`] looks for mistakes. Each look finds up to 100.
const MAX_FIX_ROUNDS: usize = 10;

/// Which parser to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parser {
    /// The recursive-descent parser.
    Descent,
    /// The table-driven parser.
    Table,
    /// Both, with a check that they agree at every step.
    Both,
}

/// Why a text has no tree.
#[derive(Debug)]
pub enum Error {
    /// The program has mistakes of syntax, or is nested too deeply.
    Syntax(Diagnosis),
    /// The mistake is ours.
    Bug(Bug),
}

/// A mistake in a parser, which someone who is changing one may make.
#[derive(Debug)]
pub enum Bug {
    /// The two parsers did different things.
    Disagreement(Disagreement),
    /// A parser stopped where the grammar file has no error.
    SpuriousError(SpuriousError),
}

impl Bug {
    /// The bug in words.
    pub fn diagnostic(&self) -> Diagnostic {
        match self {
            Bug::Disagreement(bug) => bug.diagnostic(),
            Bug::SpuriousError(bug) => bug.diagnostic(),
        }
    }
}

/// The tree of a program.
///
/// # Errors
/// If a parser stops before the end.
pub fn parse(text: &str, dialect: Dialect, parser: Parser) -> Result<Tree, Error> {
    let result = match parser {
        Parser::Descent => parse_by_descent(text, dialect),
        Parser::Table => parse_by_table(text, dialect),
        Parser::Both => {
            cross_check(text, dialect).map_err(|bug| Error::Bug(Bug::Disagreement(bug)))?
        }
    };
    result.map_err(|stop| diagnose(text, dialect, stop))
}

/// What is wrong with a text in which a parser has stopped.
pub fn diagnose(text: &str, dialect: Dialect, stop: ParseError) -> Error {
    match csx_recovery::diagnose(text, dialect, stop) {
        Ok(diagnosis) => Error::Syntax(diagnosis),
        Err(bug) => Error::Bug(Bug::SpuriousError(bug)),
    }
}

/// The tree of a program with its names and types, its errors of those, and its warnings.
///
/// # Errors
/// If a parser stops before the end.
pub fn analyze(text: &str, dialect: Dialect, parser: Parser) -> Result<Analysis, Error> {
    let tree = parse(text, dialect, parser)?;
    Ok(analyze_tree(text, dialect, tree, &|_| false))
}

fn analyze_tree(
    text: &str,
    dialect: Dialect,
    tree: Tree,
    is_ignored: &dyn Fn(Span) -> bool,
) -> Analysis {
    let mut analysis = match dialect {
        Dialect::Core => csx_sema::untyped(tree),
        _ => csx_sema::analyze_except(text, tree, is_ignored),
    };
    if dialect == Dialect::Full {
        // The errors go first, so that the limit never leaves only warnings for a wrong program.
        let all = analysis.diagnostics.into_iter().chain(number_warnings(text, &analysis.tree));
        let mut shown = limit_diagnostics_to(MAX_CLASS_DIAGNOSTICS, all);
        let before_note = shown.len().min(MAX_CLASS_DIAGNOSTICS);
        shown[..before_note].sort_by_key(|diagnostic| diagnostic.span().start);
        analysis.diagnostics = shown;
    }
    analysis
}

/// The errors of syntax. If there are none, it is the warnings and the errors of names and types.
///
/// # Errors
/// Only if a parser has a bug.
pub fn check(text: &str, dialect: Dialect, parser: Parser) -> Result<Vec<Diagnostic>, Bug> {
    match analyze(text, dialect, parser) {
        Ok(analysis) => Ok(analysis.diagnostics),
        Err(Error::Syntax(diagnosis)) => Ok(diagnosis.diagnostics),
        Err(Error::Bug(bug)) => Err(bug),
    }
}

/// As [`check`], but after errors of syntax it goes on to the names and types of the repaired
/// program. Their errors point into the original text, and none is about what a repair made up.
///
/// # Errors
/// Only if a parser has a bug.
pub fn check_past_syntax(
    text: &str,
    dialect: Dialect,
    parser: Parser,
) -> Result<Vec<Diagnostic>, Bug> {
    let diagnosis = match analyze(text, dialect, parser) {
        Ok(analysis) => return Ok(analysis.diagnostics),
        Err(Error::Syntax(diagnosis)) => diagnosis,
        Err(Error::Bug(bug)) => return Err(bug),
    };
    let Some(Repaired { text: repaired, tree, origins }) = diagnosis.repaired(text, dialect) else {
        return Ok(diagnosis.diagnostics);
    };
    let doubts = Doubts::new(text, dialect, &origins);
    let is_ignored = |span| origins.is_made_up(span) || doubts.concern(origins.original(span));
    let mut all = diagnosis.diagnostics;
    for mut diagnostic in analyze_tree(&repaired, dialect, tree, &is_ignored).diagnostics {
        for label in &mut diagnostic.labels {
            label.span = origins.original(label.span);
        }
        all.push(diagnostic);
    }
    all.sort_by_key(|diagnostic| (diagnostic.severity == Severity::Note, diagnostic.span().start));
    Ok(all)
}

/// A text with its safe fixes made.
#[derive(Debug)]
pub struct Fixed {
    /// The new text.
    pub text: String,
    /// How many mistakes are mended in it.
    pub count: usize,
}

/// Makes the safe fixes, and then those that come to light by them, until there are no more.
///
/// # Errors
/// Only if a parser has a bug.
pub fn fix(text: &str, dialect: Dialect, parser: Parser) -> Result<Fixed, Bug> {
    let mut fixed = Fixed { text: text.to_owned(), count: 0 };
    for _ in 0..MAX_FIX_ROUNDS {
        let mut mistakes = match parse(&fixed.text, dialect, parser) {
            Ok(_) => break,
            Err(Error::Syntax(diagnosis)) => diagnosis.diagnostics,
            Err(Error::Bug(bug)) => return Err(bug),
        };
        mistakes.retain(|mistake| mistake.applicability == Some(Applicability::Safe));
        if mistakes.is_empty() {
            break;
        }
        fixed.text = apply_edits(&fixed.text, mistakes.iter().flat_map(|mistake| &mistake.fix));
        fixed.count += mistakes.len();
    }
    Ok(fixed)
}

/// The warnings about a text that has parsed to this tree.
pub fn warnings(text: &str, tree: &Tree) -> Vec<Diagnostic> {
    limit_diagnostics(number_warnings(text, tree))
}

/// The errors and warnings of the scanner alone.
pub fn lexical_diagnostics(text: &str, dialect: Dialect) -> Vec<Diagnostic> {
    let lexicon = dialect.lexicon();
    limit_diagnostics(csx_lexer::tokens(text, lexicon).filter_map(|token| match token.kind {
        TokenKind::Invalid => {
            Some(csx_recovery::lexical_error(&text[token.span.range()], token.span, lexicon))
        }
        TokenKind::IntLit => number_warning(text, token.span),
        _ => None,
    }))
}

fn number_warnings(text: &str, tree: &Tree) -> impl Iterator<Item = Diagnostic> {
    let numbers = tree.exprs().filter(|(_, expr)| matches!(expr.kind, ExprKind::Int(_)));
    numbers.filter_map(|(_, number)| number_warning(text, number.span))
}

fn number_warning(text: &str, number: Span) -> Option<Diagnostic> {
    let written = &text[number.range()];
    let nearest = literal::int_value(written).err()?;
    Some(csx_recovery::literal_too_large(written, number, nearest))
}
