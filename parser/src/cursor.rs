//! The *cursor*: the current token, with the verbs Match and SyntaxError of the descent parsers.

use csx_ast::build::Builder;
use csx_diagnostics::Span;
use csx_lexer::{Scanner, Token, TokenKind};
use csx_ll1::ProductionId;
use foldhash::HashMap;

use crate::dialect::Dialect;
use crate::result::{MAX_NESTING, Reason};
use crate::step::{Observer, Step};
use crate::table::parse_table::Table;

/// What a procedure returns. An error needs no place, since the cursor stays where it stopped.
pub(crate) type Parsed<T> = Result<T, Reason>;

/// The current token, and the tree built so far.
pub(crate) struct Cursor<'t, O> {
    pub(crate) ast: Builder<'t>,
    kind: TokenKind,
    scanner: Scanner<'t>,
    depth: usize,
    dialect: Dialect,
    observer: O,
    /// The procedure that has looked at the token, and has not yet shown what it chose.
    choosing: Option<&'static str>,
    /// The choices seen so far, by the addresses of their two names, which are quick to compare.
    choices: HashMap<(*const str, *const str), Option<ProductionId>>,
}

impl<'t, O: Observer> Cursor<'t, O> {
    pub(crate) fn new(text: &'t str, dialect: Dialect, observer: O) -> Self {
        let mut scanner = Scanner::new(text);
        let kind = scanner.advance();
        Cursor {
            ast: Builder::new(text),
            kind,
            scanner,
            depth: 0,
            dialect,
            observer,
            choosing: None,
            choices: HashMap::default(),
        }
    }

    pub(crate) fn token(&self) -> Token {
        Token { kind: self.kind, span: self.scanner.span() }
    }

    /// The current token, by which the procedure for `nonterminal` is about to choose.
    #[inline]
    pub(crate) fn lookahead(&mut self, nonterminal: &'static str) -> TokenKind {
        if O::WATCHES {
            self.report_choice(nonterminal);
            self.choosing = Some(nonterminal);
        }
        self.kind
    }

    /// Match: advances over the current token if it is the expected one, or calls SyntaxError.
    #[inline]
    pub(crate) fn match_token(&mut self, expected: TokenKind) -> Parsed<Span> {
        if O::WATCHES {
            self.report_choice(expected.spelling());
        }
        if self.kind != expected {
            return self.syntax_error();
        }
        self.observer.observe(Step::Match(expected));
        let matched = self.scanner.span();
        self.kind = self.scanner.advance();
        Ok(matched)
    }

    /// SyntaxError: gives up at the current token. Saying why, and going on, is recovery's job.
    #[cold]
    pub(crate) fn syntax_error<T>(&self) -> Parsed<T> {
        Err(Reason::SyntaxError)
    }

    /// Calls a procedure one level deeper. The limit keeps the call stack from overflowing.
    #[inline]
    pub(crate) fn nested<T>(
        &mut self,
        procedure: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        if self.depth >= MAX_NESTING {
            return Err(Reason::TooDeep);
        }
        self.depth += 1;
        let parsed = procedure(self);
        self.depth -= 1;
        parsed
    }

    /// A procedure shows which production it chose by what it calls or matches next, so the
    /// procedures need no tracing code, and no predict set is consulted here.
    #[inline]
    fn report_choice(&mut self, next_symbol: &'static str) {
        let Some(nonterminal) = self.choosing.take() else { return };
        let find = || Table::of(self.dialect).production_starting(nonterminal, next_symbol);
        if let Some(production) =
            *self.choices.entry((nonterminal, next_symbol)).or_insert_with(find)
        {
            self.observer.observe(Step::Predict(production));
        }
    }
}
