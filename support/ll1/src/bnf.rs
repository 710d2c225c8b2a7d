//! The strict reader of our own `.bnf` files. It guesses nothing.
//!
//! A line is blank, a comment that begins with `#`, or one production, such as `Etail → + Expr`.
//! White space separates the symbols, and no sign has a meaning of its own: `||` and `{` are symbols
//! like any other. A symbol that stands on some left side is a nonterminal, and the first of them
//! is the start symbol. `λ` alone is the empty right side, and `Eof` is the end marker.

use std::fmt;

use csx_diagnostics::Span;
use typed_index_collections::{TiVec, ti_vec};

use crate::grammar::{Grammar, PerNonterminal, PerProduction, Production, Style};
use crate::spelling::Spelling;
use crate::symbol::{Nonterminal, Symbol, Terminal};

const ARROW: &str = "→";
const EMPTY: &str = "λ";
const END_MARKER: &str = "Eof";

/// Why a text is not one of our grammar files. Lines are counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BnfError {
    /// The text has no production.
    NoProductions,
    /// This line is not one symbol, an arrow and a right side.
    NotAProduction(usize),
    /// In this line, `λ` stands beside other symbols.
    MisplacedLambda(usize),
    /// In this line, `Eof` is not the last symbol of a production of the start symbol.
    MisplacedEof(usize),
}

/// A symbol as it stands in the text.
#[derive(Clone, Copy)]
struct Word<'t> {
    text: &'t str,
    span: Span,
}

/// A production as it stands in the text.
struct Line<'t> {
    number: usize,
    lhs: Word<'t>,
    rhs: Vec<Word<'t>>,
    rhs_span: Span,
}

/// Reads one of our own grammar files. The grammars that users bring have a reader of their own,
/// which also enforces their limits.
///
/// # Errors
/// At the first line that does not have the form above.
pub fn read_bnf(text: &str) -> Result<Grammar, BnfError> {
    let lines = lines(text)?;
    let start = lines.first().ok_or(BnfError::NoProductions)?.lhs.text;

    let mut nonterminals = PerNonterminal::new();
    let left_sides: Vec<Nonterminal> =
        lines.iter().map(|line| number(&mut nonterminals, line.lhs)).collect();

    let mut terminals: TiVec<Terminal, Spelling> = ti_vec![Spelling::bare(END_MARKER)];
    let mut productions = PerProduction::new();
    for (line, lhs) in lines.iter().zip(left_sides) {
        let mut rhs = Vec::new();
        for (position, &word) in line.rhs.iter().enumerate() {
            let ends_input = line.lhs.text == start && position + 1 == line.rhs.len();
            if word.text == END_MARKER && !ends_input {
                return Err(BnfError::MisplacedEof(line.number));
            }
            rhs.push(match nonterminals.position(|known| known.name == word.text) {
                Some(nonterminal) => Symbol::Nonterminal(nonterminal),
                None => Symbol::Terminal(number(&mut terminals, word)),
            });
        }
        productions.push(Production { lhs, rhs, span: line.rhs_span });
    }
    let style = Style { arrow: ARROW.to_owned(), empty: EMPTY.to_owned() };
    Ok(Grammar::new(terminals, nonterminals, productions, Nonterminal::from(0), style))
}

/// The lines that hold a production.
fn lines(text: &str) -> Result<Vec<Line<'_>>, BnfError> {
    let mut lines = Vec::new();
    let mut offset = 0;
    for (number, line) in (1..).zip(text.split_inclusive('\n')) {
        match words(line, offset).as_slice() {
            [] => {}
            [first, ..] if first.text.starts_with('#') => {}
            [lhs, arrow, rhs @ ..] if arrow.text == ARROW => {
                lines.push(production(number, *lhs, rhs)?);
            }
            _ => return Err(BnfError::NotAProduction(number)),
        }
        offset += line.len();
    }
    Ok(lines)
}

fn production<'t>(number: usize, lhs: Word<'t>, rhs: &[Word<'t>]) -> Result<Line<'t>, BnfError> {
    let has = |symbol| rhs.iter().any(|word| word.text == symbol);
    if rhs.is_empty() || has(ARROW) {
        return Err(BnfError::NotAProduction(number));
    }
    if has(EMPTY) && rhs.len() > 1 {
        return Err(BnfError::MisplacedLambda(number));
    }
    let rhs_span = rhs[0].span.to(rhs[rhs.len() - 1].span);
    let rhs = if has(EMPTY) { Vec::new() } else { rhs.to_vec() };
    Ok(Line { number, lhs, rhs, rhs_span })
}

/// The words of a line that begins at this offset.
fn words(line: &str, mut offset: usize) -> Vec<Word<'_>> {
    let mut words = Vec::new();
    for piece in line.split_inclusive(char::is_whitespace) {
        let text = piece.trim_end();
        if !text.is_empty() {
            words.push(Word { text, span: Span::new(offset..offset + text.len()) });
        }
        offset += piece.len();
    }
    words
}

/// The number of a symbol. A symbol that is new gets the next number.
fn number<Id: From<usize>>(symbols: &mut TiVec<Id, Spelling>, word: Word<'_>) -> Id {
    match symbols.position(|known| known.name == word.text) {
        Some(id) => id,
        None => symbols.push_and_get_key(Spelling { span: word.span, ..Spelling::bare(word.text) }),
    }
}

impl fmt::Display for BnfError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            BnfError::NoProductions => f.write_str("the grammar has no production"),
            BnfError::NotAProduction(line) => {
                write!(f, "line {line} is not one production, such as `A → b C` or `A → λ`")
            }
            BnfError::MisplacedLambda(line) => {
                write!(f, "in line {line}, `λ` must be the whole right side")
            }
            BnfError::MisplacedEof(line) => {
                write!(f, "in line {line}, `Eof` can only end a production of the start symbol")
            }
        }
    }
}

impl std::error::Error for BnfError {}
