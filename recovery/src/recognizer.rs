//! An LL(1) parser that builds nothing, so that a repair can be tried on a copy of it.

use csx_lexer::{TERMINALS, Token, TokenKind};
use csx_parser::{Action, MAX_NESTING, StackSymbol};

use crate::language::Language;
use crate::place::Place;

/// The parser's stack just after a match, before it has predicted anything from the next token.
#[derive(Clone)]
pub(crate) struct Recognizer {
    pub(crate) language: &'static Language,
    stack: Vec<StackSymbol>,
    depth: usize,
}

impl Recognizer {
    pub(crate) fn new(language: &'static Language) -> Recognizer {
        Recognizer { language, stack: language.table.start(), depth: 0 }
    }

    /// The recognizer after all the tokens that come before this one in the text.
    pub(crate) fn before(stop: Token, text: &str, language: &'static Language) -> Recognizer {
        let mut recognizer = Recognizer::new(language);
        for token in csx_lexer::tokens(text, language.lexicon()).take_while(|token| *token != stop)
        {
            recognizer.advance(token.kind);
        }
        recognizer
    }

    /// Whether the token is in First of the stack: whether some valid program has it here.
    pub(crate) fn accepts(&self, token: TokenKind) -> bool {
        let begins_with_token = |symbol| match symbol {
            StackSymbol::Terminal(expected, _) => expected == token,
            StackSymbol::Nonterminal(row) => self.language.table.rows[row].first[token as usize],
            StackSymbol::Action(_) => false,
        };
        !self.is_too_deep() && self.any_exposed(begins_with_token)
    }

    pub(crate) fn is_at(&self, place: Place) -> bool {
        self.any_exposed(|symbol| match symbol {
            StackSymbol::Nonterminal(row) => self.language.places[row].contains(&place),
            _ => false,
        })
    }

    /// Asks of the top symbol, and of each one below it that has only nullable symbols above it.
    fn any_exposed(&self, question: impl Fn(StackSymbol) -> bool) -> bool {
        for &symbol in self.stack.iter().rev() {
            if question(symbol) {
                return true;
            }
            match symbol {
                StackSymbol::Nonterminal(row) if self.language.table.rows[row].is_nullable => {}
                StackSymbol::Action(_) => {}
                _ => break,
            }
        }
        false
    }

    pub(crate) fn expected(&self) -> impl Iterator<Item = TokenKind> {
        TERMINALS.iter().copied().filter(|&token| self.accepts(token))
    }

    /// The next token on the shortest way to the end of the program.
    pub(crate) fn required(&self) -> Option<TokenKind> {
        self.stack.iter().rev().find_map(|symbol| match *symbol {
            StackSymbol::Terminal(token, _) => Some(token),
            StackSymbol::Nonterminal(row) => self.language.shortest_start(row),
            StackSymbol::Action(_) => None,
        })
    }

    pub(crate) fn is_too_deep(&self) -> bool {
        self.depth > MAX_NESTING
    }

    /// Whether a statement or a member has just ended, or none has begun.
    pub(crate) fn is_between_statements(&self) -> bool {
        self.accepts(TokenKind::RightBrace)
    }

    /// Whether a statement must come next, as the body of an `if` or a loop.
    pub(crate) fn is_at_body(&self) -> bool {
        self.is_at(Place::Statement) && !self.is_between_statements()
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
        let Language { table, bodies, .. } = self.language;
        loop {
            match self.stack.pop()? {
                top @ StackSymbol::Nonterminal(row) => {
                    match table.rows[row].cells[token as usize] {
                        Some(production) => self.stack.extend_from_slice(&bodies[production]),
                        None => return Some(top),
                    }
                }
                StackSymbol::Action(Action::Leave) => self.depth -= 1,
                StackSymbol::Action(_) => {}
                top @ StackSymbol::Terminal(..) => return Some(top),
            }
        }
    }
}

pub(crate) fn is_program(text: &str, language: &'static Language) -> bool {
    let mut recognizer = Recognizer::new(language);
    csx_lexer::tokens(text, language.lexicon()).all(|token| recognizer.advance(token.kind))
}

/// Whether these declarations and statements could stand in a block of the language.
pub(crate) fn is_in_language(sample: &str, language: &'static Language) -> bool {
    let block = format!("{{ {sample} }}");
    if language.is_full() {
        is_program(&format!("class p {{ void main() {block} }}"), language)
    } else {
        is_program(&block, language)
    }
}
