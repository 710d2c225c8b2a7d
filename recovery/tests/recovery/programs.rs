//! Random programs, and damage to them.

use std::fs;
use std::sync::LazyLock;

use csx_lexer::{Lexicon, TERMINALS, TokenKind};
use csx_parser::Dialect;
use fastrand::Rng;

pub(crate) type Tokens = Vec<&'static str>;

const NAMES: [&str; 6] = ["a", "b", "total", "x_1", "Count", "iffy"];

/// The tokens of each example of full CSX, in the order of their names.
static CLASSES: LazyLock<Vec<Tokens>> = LazyLock::new(|| {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/full")).unwrap();
    let mut paths = Vec::from_iter(folder.map(|entry| entry.unwrap().path()));
    paths.sort();
    let tokens = |path| {
        let text: &'static str = fs::read_to_string(path).unwrap().leak();
        let scanned =
            csx_lexer::tokens(text, Lexicon::Full).filter(|token| token.kind != TokenKind::Eof);
        scanned.map(|token| &text[token.span.range()]).collect()
    };
    paths.into_iter().map(tokens).collect()
});

pub(crate) struct Writer {
    pub(crate) random: Rng,
    dialect: Dialect,
}

impl Writer {
    pub(crate) fn new(dialect: Dialect, seed: u64) -> Writer {
        Writer { random: Rng::with_seed(seed), dialect }
    }

    pub(crate) fn below(&mut self, limit: usize) -> usize {
        self.random.u32(..limit as u32) as usize
    }

    pub(crate) fn pick(&mut self, items: &[&'static str]) -> &'static str {
        items[self.below(items.len())]
    }

    /// A number below `core` in the core dialect, and below `extended` in the other.
    fn choice(&mut self, core: usize, extended: usize) -> usize {
        self.below(if self.dialect == Dialect::Core { core } else { extended })
    }

    pub(crate) fn any_token(&mut self) -> &'static str {
        if self.dialect == Dialect::Full {
            return match TERMINALS[self.below(TERMINALS.len())] {
                TokenKind::Id | TokenKind::Eof => "y",
                TokenKind::IntLit => "7",
                TokenKind::CharLit => "'c'",
                TokenKind::StrLit => "\"s\"",
                other => other.spelling(),
            };
        }
        let all = [
            "y", "if", "{", "}", "(", ")", "=", ";", "+", "-", "7", "int", "bool", "print", "==",
            "!=",
        ];
        all[self.choice(10, all.len())]
    }

    /// A program with this many statements at the top: its opening, each of those, and its `}`.
    /// In full CSX it is an example of at least nine parts, each up to a `;`.
    pub(crate) fn parts(&mut self, statements: usize) -> Vec<Tokens> {
        while self.dialect == Dialect::Full {
            let class = &CLASSES[self.below(CLASSES.len())];
            let parts = Vec::from_iter(class.split_inclusive(|&token| token == ";").map(Vec::from));
            if parts.len() >= 9 {
                return parts;
            }
        }
        let mut parts = vec![self.opening()];
        parts.extend((0..statements).map(|_| self.stmt(0)));
        parts.push(vec!["}"]);
        parts
    }

    pub(crate) fn program(&mut self) -> Tokens {
        let statements = 1 + self.below(30);
        self.parts(statements).concat()
    }

    fn opening(&mut self) -> Tokens {
        let mut tokens = vec!["{"];
        for _ in 0..self.choice(1, 4) {
            tokens.extend([self.pick(&["int", "bool"]), self.pick(&NAMES), ";"]);
        }
        tokens
    }

    fn stmt(&mut self, depth: usize) -> Tokens {
        match if depth < 3 { self.choice(4, 6) } else { 0 } {
            0..3 => [vec![self.pick(&NAMES), "="], self.expr(0), vec![";"]].concat(),
            3 => [vec!["if", "("], self.expr(0), vec![")"], self.stmt(depth + 1)].concat(),
            4 => [vec!["print", "("], self.expr(0), vec![")", ";"]].concat(),
            _ => {
                let mut tokens = self.opening();
                for _ in 0..self.below(4) {
                    tokens.extend(self.stmt(depth + 1));
                }
                tokens.extend(&["}", ";"][..1 + self.below(2)]);
                tokens
            }
        }
    }

    fn expr(&mut self, depth: usize) -> Tokens {
        let mut tokens = match self.choice(4, if depth < 2 { 6 } else { 5 }) {
            0..4 => vec![self.pick(&NAMES)],
            4 => vec![self.pick(&["0", "42", "007"])],
            _ => [vec!["("], self.expr(depth + 1), vec![")"]].concat(),
        };
        if self.random.bool() {
            tokens.push(["+", "-", "==", "!="][self.choice(2, 4)]);
            tokens.extend(self.expr(depth));
        }
        tokens
    }

    /// Drops, adds or replaces one token.
    pub(crate) fn damage(&mut self, tokens: &mut Tokens, new: &'static str) {
        let place = self.below(tokens.len().max(1));
        match if tokens.is_empty() { 1 } else { self.below(3) } {
            0 => _ = tokens.remove(place),
            1 => tokens.insert(place, new),
            _ => tokens[place] = new,
        }
    }

    /// The tokens on one line, or on a line for each statement.
    pub(crate) fn lay_out(&mut self, tokens: &[&str]) -> String {
        let line_end = self.pick(&[" ", "\n"]);
        tokens
            .iter()
            .flat_map(|&token| [token, if ";{}".contains(token) { line_end } else { " " }])
            .collect()
    }
}
