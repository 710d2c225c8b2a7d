//! One program of a suite, and what a right parser makes of it.

use csx_diagnostics::{Diagnostic, MessageFormat, Severity, Source};
use csx_parser::Dialect;
use csx_pipeline::{Bug, Error, Parser};

/// How much of a front end is tested.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// The scanner and the parser.
    Parse,
    /// Also the rules of names and types.
    Check,
}

/// A program with its expected result.
#[derive(Clone, Debug)]
pub struct Case {
    /// Its path within the suite, with `/` between the parts.
    pub name: String,
    /// The program.
    pub text: String,
    /// The dialect that it is in.
    pub dialect: Dialect,
    /// What a right front end makes of it.
    pub expected: Expected,
}

impl Case {
    /// A program that the shrinker has made. It is in no suite, and so has no name.
    pub(crate) fn shrunk(text: String, dialect: Dialect, expected: Expected) -> Case {
        Case { name: String::new(), text, dialect, expected }
    }

    /// Whether the program is one of the suite, and not one that the shrinker has made.
    pub fn is_in_suite(&self) -> bool {
        !self.name.is_empty()
    }
}

/// What a right front end makes of a program. An error is a line such as `2:9: error[…]: …`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expected {
    /// It is accepted, with this s-expression.
    Tree(String),
    /// It is rejected for its syntax.
    SyntaxError(String),
    /// It parses, and is rejected for its names or types.
    TypeError {
        /// The s-expression.
        tree: String,
        /// The first error.
        error: String,
    },
}

impl Expected {
    /// The result of the reference, on which both of its parsers agree.
    ///
    /// # Errors
    /// If they do not agree.
    pub fn of(text: &str, dialect: Dialect, stage: Stage) -> Result<Expected, Bug> {
        Ok(ask_reference(text, dialect, stage)?.0)
    }

    /// The s-expression, if the program is accepted.
    pub fn tree(&self) -> Option<&str> {
        match self {
            Expected::Tree(tree) => Some(tree),
            Expected::SyntaxError(_) | Expected::TypeError { .. } => None,
        }
    }

    /// The first error, if the program is rejected.
    pub fn error(&self) -> Option<&str> {
        match self {
            Expected::Tree(_) => None,
            Expected::SyntaxError(error) | Expected::TypeError { error, .. } => Some(error),
        }
    }

    /// Whether both results are the same, but for the wording of errors and white space in trees.
    pub fn agrees_with(&self, other: &Expected) -> bool {
        match (self, other) {
            (Expected::Tree(one), Expected::Tree(other)) => {
                crate::sexpr::tidy(one) == crate::sexpr::tidy(other)
            }
            _ => self.is_same_kind(other),
        }
    }

    pub(crate) fn is_same_kind(&self, other: &Expected) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
    }
}

/// The extension by which csx knows the dialect of a program's file.
pub fn extension(dialect: Dialect) -> &'static str {
    if dialect == Dialect::Extended { "lite" } else { "csx" }
}

/// The expected result, and all the errors of the program.
pub(crate) fn ask_reference(
    text: &str,
    dialect: Dialect,
    stage: Stage,
) -> Result<(Expected, Vec<Diagnostic>), Bug> {
    let result = match stage {
        Stage::Parse => csx_pipeline::parse(text, dialect, Parser::Both).map(|tree| (tree, vec![])),
        Stage::Check => csx_pipeline::analyze(text, dialect, Parser::Both)
            .map(|analysis| (analysis.tree, analysis.diagnostics)),
    };
    let (tree, mut errors) = match result {
        Ok((tree, diagnostics)) => (Some(tree.sexpr().to_string()), diagnostics),
        Err(Error::Syntax(diagnosis)) => (None, diagnosis.diagnostics),
        Err(Error::Bug(bug)) => return Err(bug),
    };
    errors.retain(|diagnostic| diagnostic.severity == Severity::Error);
    let expected = match (tree, errors.first().map(|first| error_line(first, text))) {
        (Some(tree), None) => Expected::Tree(tree),
        (Some(tree), Some(error)) => Expected::TypeError { tree, error },
        (None, error) => Expected::SyntaxError(error.unwrap_or_default()),
    };
    Ok((expected, errors))
}

/// The short form of a diagnostic, without the name of a file.
fn error_line(error: &Diagnostic, text: &str) -> String {
    let line = error.render(&Source::new("", text), MessageFormat::Short);
    line.trim_start_matches(':').trim_end().to_owned()
}
