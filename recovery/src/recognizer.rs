//! An LL(1) parser that builds nothing, so that a repair can be tried on a copy of it.

use csx_lexer::{TERMINALS, Token, TokenKind};
use csx_parser::{Action, Dialect, MAX_NESTING, StackSymbol, Table};

/// The parser's stack just after a match, before it has predicted anything from the next token.
#[derive(Clone)]
pub(crate) struct Recognizer {
    pub(crate) table: &'static Table,
    stack: Vec<StackSymbol>,
    depth: usize,
}

impl Recognizer {
    pub(crate) fn new(dialect: Dialect) -> Recognizer {
        let table = Table::of(dialect);
        Recognizer { table, stack: table.start(), depth: 0 }
    }

    /// The recognizer after all the tokens that come before this one in the text.
    pub(crate) fn before(stop: Token, text: &str, dialect: Dialect) -> Recognizer {
        let mut recognizer = Recognizer::new(dialect);
        for token in csx_lexer::tokens(text, dialect.lexicon()).take_while(|token| *token != stop) {
            recognizer.advance(token.kind);
        }
        recognizer
    }

    /// Whether the token is in First of the stack: whether some valid program has it here.
    pub(crate) fn accepts(&self, token: TokenKind) -> bool {
        if self.is_too_deep() {
            return false;
        }
        for symbol in self.stack.iter().rev() {
            match *symbol {
                StackSymbol::Terminal(expected, _) => return expected == token,
                StackSymbol::Nonterminal(row) => {
                    let row = &self.table.rows[row];
                    if row.first[token as usize] || !row.is_nullable {
                        return row.first[token as usize];
                    }
                }
                StackSymbol::Action(_) => {}
            }
        }
        false
    }

    pub(crate) fn expected(&self) -> impl Iterator<Item = TokenKind> {
        TERMINALS.iter().copied().filter(|&token| self.accepts(token))
    }

    pub(crate) fn is_too_deep(&self) -> bool {
        self.depth > MAX_NESTING
    }

    /// Whether a statement has just ended, or none has begun.
    pub(crate) fn is_between_statements(&self) -> bool {
        self.accepts(TokenKind::RightBrace)
    }

    /// Matches the token if it is accepted, and otherwise stays as it is.
    pub(crate) fn advance(&mut self, token: TokenKind) -> bool {
        let is_accepted = self.accepts(token);
        if is_accepted {
            self.consume(token);
        }
        is_accepted
    }

    /// Matches a token that is known to be accepted.
    pub(crate) fn consume(&mut self, token: TokenKind) {
        self.predict(token);
        if self.stack.pop_if(|next| matches!(next, StackSymbol::Action(Action::Enter))).is_some() {
            self.depth += 1;
        }
    }

    /// Predicts as the real parsers do, and pops the terminal or nonterminal at which that ends.
    /// For a token that is not accepted, it is the Match or the procedure that calls SyntaxError.
    pub(crate) fn predict(&mut self, token: TokenKind) -> Option<StackSymbol> {
        let is_needed = |symbol: &&StackSymbol| match symbol {
            StackSymbol::Action(action) => matches!(action, Action::Enter | Action::Leave),
            _ => true,
        };
        loop {
            match self.stack.pop()? {
                top @ StackSymbol::Nonterminal(row) => {
                    let Some(production) = self.table.rows[row].cells[token as usize] else {
                        return Some(top);
                    };
                    self.stack.extend(self.table.bodies[production].iter().filter(is_needed));
                }
                StackSymbol::Action(Action::Leave) => self.depth -= 1,
                StackSymbol::Action(_) => {}
                top @ StackSymbol::Terminal(..) => return Some(top),
            }
        }
    }
}
