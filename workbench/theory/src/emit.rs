//! Writing a recursive-descent parser for a grammar.

mod c;
mod code;
mod java;
mod names;
mod plan;
mod python;
mod rust;
mod switch;

use csx_ll1::Analysis;

use crate::analysis::greedy::is_greedy_ll1;
use crate::error::Error;

/// A language in which we can write a parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// One file for `rustc`.
    Rust,
    /// One file for Python 3.9 or later.
    Python,
    /// One file for Java 11 or later.
    Java,
    /// One file for C11 or later.
    C,
}

/// A program that reads tokens separated by white space, and exits with 0 if they are a sentence.
///
/// If it is `greedy`, it settles each First/Follow conflict for the production that takes the token.
///
/// # Errors
/// If any other conflict is left, or the grammar has a terminal with white space in it, or a
/// class of characters that is too wide to be a list of terminals.
pub fn emit(analysis: &Analysis, language: Language, greedy: bool) -> Result<String, Error> {
    if !(analysis.is_ll1() || greedy && is_greedy_ll1(analysis)) {
        return Err(Error::NotLl1);
    }
    for terminal in analysis.grammar().terminal_spellings() {
        if terminal.is_range() {
            return Err(Error::WideClass(terminal.span));
        }
        if terminal.name.contains(char::is_whitespace) {
            return Err(Error::SpacedTerminal(terminal.name.clone(), terminal.span));
        }
    }
    Ok(match language {
        Language::Rust => rust::write(analysis),
        Language::Python => python::write(analysis),
        Language::Java => java::write(analysis),
        Language::C => c::write(analysis),
    })
}
