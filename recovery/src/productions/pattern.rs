//! Matching the right side of an error production: symbols separated by spaces.
//!
//! | Symbol | Matches |
//! |---|---|
//! | `while`, `+=`, `≈if` | That text in any letter case; a name that is nearly that |
//! | `Output`, `Expr` | A class of words or a nonterminal from `vocabulary.rs` |
//! | `Name`, `Number`, `String`, `Odd`, `Token` | One such token. An odd one is a word that is no token |
//! | `(…)`, `begin…end`, `Inside` | Two brackets with their contents; the contents alone |
//! | `a\|b`, `a?`, `A*`, `^a` | Either; one or none; any number; `a`, at which the diagnostic points |
//! | `…`, `……` | As little as will do of this statement; of anything |
//! | `Body`, `Lines` | The rest of the line and the lines indented under it; several statements so |
//! | `&a`, `¬a`, `@a` | No token, but `a` follows; does not follow; comes before |
//! | `End`, `Eof`, `~`, `Core` | No token, but the statement ends; the file does; no space is here; the dialect is core |

use std::iter::{once, successors};
use std::ops::Range;

use csx_diagnostics::words::nearest;
use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use crate::context::Context;
use crate::lexical::is_string;
use crate::vocabulary::{NONTERMINALS, is_in_class, spellings};

/// The most steps of matching at one error.
const BUDGET: usize = 50_000;

const BRACKETS: [(&str, &str); 6] =
    [("(", ")"), ("{", "}"), ("[", "]"), ("begin", "end"), ("case", "end"), ("repeat", "until")];

impl Context<'_> {
    /// The tokens that each symbol of the pattern matches, from `start` on.
    ///
    /// On `a += b * c;`, `Name += Expr End` gives `[0..1, 1..3, 3..6, 6..6]`.
    pub(super) fn parts(&self, start: usize, pattern: &str) -> Option<Vec<Range<usize>>> {
        let (symbol, rest) = pattern.split_once(' ').unwrap_or((pattern, ""));
        let repeated = |symbol| successors(Some(start), move |&index| self.end(index, symbol));
        let then_rest = |end| Some(once(start..end).chain(self.parts(end, rest)?).collect());
        let symbol = symbol.trim_start_matches('^');
        match symbol.split_at_checked(symbol.len().saturating_sub(1)) {
            _ if symbol.is_empty() => Some(Vec::new()),
            _ if symbol == "…" => repeated("Piece").find_map(then_rest),
            _ if symbol == "……" => repeated("{…}|Token").find_map(then_rest),
            Some((name, "*")) if name.starts_with(char::is_uppercase) => {
                then_rest(repeated(name).last()?)
            }
            Some((name, "?")) if !name.is_empty() => {
                self.end(start, name).and_then(then_rest).or_else(|| then_rest(start))
            }
            _ => then_rest(self.end(start, symbol)?),
        }
    }

    /// As [`parts`](Self::parts), for a procedure that names each of them.
    pub(super) fn find<const N: usize>(
        &self,
        start: usize,
        pattern: &str,
    ) -> Option<[Range<usize>; N]> {
        Some(self.parts(start, pattern)?.try_into().expect("a name for each symbol"))
    }

    /// Where one symbol ends, if it matches at `index`.
    pub(super) fn end(&self, index: usize, symbol: &str) -> Option<usize> {
        let is_here = match symbol.split_at(symbol.chars().next()?.len_utf8()) {
            ("&", next) => self.end(index, next).is_some(),
            ("¬", next) => self.end(index, next).is_none(),
            ("@", previous) => is_in_class(self.previous(index).text, previous),
            _ => return symbol.split('|').find_map(|it| self.alternative(index, it)),
        };
        is_here.then_some(index)
    }

    fn alternative(&self, index: usize, symbol: &str) -> Option<usize> {
        if !self.take_step() {
            return None;
        }
        let token = self.token(index);
        let is_string = is_string(token.text);
        match symbol {
            "Name" => (token.kind == Id).then_some(index + 1),
            "Number" => (token.kind == IntLit).then_some(index + 1),
            "String" => is_string.then_some(index + 1),
            "Token" => (token.kind != Eof).then_some(index + 1),
            "Odd" => (token.kind == Invalid && token.text.starts_with(char::is_alphanumeric))
                .then_some(index + 1),
            "Inside" => self.closer(index - 1),
            "Body" => Some(self.body(index).last().unwrap_or(index)),
            "Lines" => self.lines(index),
            "End" => {
                let goes_on = matches!(token.kind, Invalid | Plus | Minus) && !is_string;
                let is_closer = self.end(index, ";|}|Eof|else|end|until").is_some();
                (is_closer || (self.starts_line(index) && !goes_on)).then_some(index)
            }
            "Eof" => (token.kind == Eof).then_some(index),
            "~" => (self.previous(index).span.end == token.span.start).then_some(index),
            "Core" => (self.dialect == Dialect::Core).then_some(index),
            _ if symbol.starts_with('≈') && token.kind == Id => {
                nearest(&token.text.to_ascii_lowercase(), [&symbol['≈'.len_utf8()..]])
                    .and(Some(index + 1))
            }
            _ => match (symbol.split_once('…'), NONTERMINALS.iter().find(|it| it.0 == symbol)) {
                (Some((opener, _)), _) => Some(self.closer(self.literal(index, opener)? - 1)? + 1),
                (_, Some((_, pattern))) => Some(self.parts(index, pattern)?.pop()?.end),
                _ => spellings(symbol).find_map(|spelling| self.literal(index, spelling)),
            },
        }
    }

    fn take_step(&self) -> bool {
        self.steps.replace(self.steps.get() + 1) < BUDGET
    }

    /// A spelling may be several tokens that touch, as `+=` and `console.log` are.
    fn literal(&self, index: usize, spelling: &str) -> Option<usize> {
        let token = self.token(index);
        let (first, rest) = spelling.split_at_checked(token.text.len())?;
        // A variable may well be named `end` or `read`.
        let is_variable = || token.kind == Id && ["=", ":="].contains(&self.token(index + 1).text);
        let is_here = first.eq_ignore_ascii_case(token.text) && token.kind != Eof && !is_variable();
        if !is_here {
            return None;
        }
        if rest.is_empty() {
            Some(index + 1)
        } else {
            self.literal(self.end(index + 1, "~")?, rest)
        }
    }

    /// The index of the bracket that closes the one at this index.
    fn closer(&self, opener: usize) -> Option<usize> {
        let mut awaited: Vec<&str> = Vec::new();
        let may_hold_statements =
            self.token(opener).text != "(" || self.end(opener, "Head|(*").is_some();
        for index in (opener..self.tokens.len()).take_while(|_| self.take_step()) {
            let is = |word: &str| self.literal(index, word).is_some();
            // A bracket that is never closed ends with the block around it.
            while is("}") && awaited.pop_if(|last| *last != "}").is_some() {}
            match awaited.pop_if(|last| is(last)) {
                Some(_) if awaited.is_empty() => return Some(index),
                None if awaited.is_empty() && index > opener || is(";") && !may_hold_statements => {
                    break;
                }
                None => awaited.extend(BRACKETS.iter().find(|it| is(it.0)).map(|it| it.1)),
                Some(_) => {}
            }
        }
        None
    }

    /// The index of each token or group in a body, and the one after it.
    fn body(&self, start: usize) -> impl Iterator<Item = usize> {
        successors(Some(start), move |&index| {
            let is_inside =
                !self.starts_line(index) || self.indentation(index) > self.indentation(start - 1);
            self.end(index, "(…)|{…}|Token").filter(|_| is_inside && self.kind(index) != RightBrace)
        })
    }

    fn lines(&self, start: usize) -> Option<usize> {
        let end = self.body(start).last().filter(|_| self.end(start, "{|begin").is_none())?;
        let begins_statement = |index| match self.starts_line(start) {
            true => self.starts_line(index) && self.indentation(index) == self.indentation(start),
            false => self.previous(start).text == ":" && self.previous(index).kind == Semicolon,
        };
        (start + 1..end).any(begins_statement).then_some(end)
    }
}
