//! Matching the right side of an error production: symbols separated by spaces.
//!
//! | Symbol | Matches |
//! |---|---|
//! | `while`, `+=`, `Output` | That text in any letter case, or one of a class in `vocabulary.rs` |
//! | `a\|b`, `a?`, `&a`, `^a` | Either; `a` or nothing; no token, but `a` follows; `a`, at which the diagnostic points |
//! | `Name`, `Word`, `Number`, `String` | One such token. A `Word` is a name, `int` or `bool` |
//! | `Expr`, `Value`, `Sum`, `Unit` | An expression of any language; one without strings; one of arithmetic; one operand |
//! | `Path`, `Tail` | Words joined by dots; the indices, arguments and fields after an operand, if any |
//! | `(…)`, `begin…end`, `Inside` | Two brackets with their contents; the contents alone |
//! | `…` | As little of this statement as will do |
//! | `Rest`, `Text` | The rest of the statement with its `;`; such a rest with a string in it |
//! | `Body` | The rest of the line, and the lines below that are indented further |
//! | `End`, `Eof`, `~`, `//` | No token, but the statement ends here; the file does; no space follows; a comment follows that reads like a divisor |

use std::ops::Range;

use csx_diagnostics::LINE_ENDS;
use csx_lexer::TokenKind::{self, *};

use crate::context::Context;
use crate::lexical::is_string;
use crate::stream::WINDOW;
use crate::vocabulary::{is_in_class, spellings};

/// The most tokens and bracketed groups in a `…`, which keeps backtracking cheap.
const MAX_GAP: usize = 30;

pub(super) struct Matcher<'c, 't> {
    pub(super) cx: &'c Context<'t>,
    /// For each opening bracket, the index of the one that closes it.
    closers: Vec<Option<usize>>,
}

impl<'c, 't> Matcher<'c, 't> {
    pub(super) fn new(cx: &'c Context<'t>) -> Matcher<'c, 't> {
        let mut closers = vec![None; cx.tokens.len()];
        let mut open: Vec<(usize, &str)> = Vec::new();
        for (index, token) in cx.tokens.iter().enumerate() {
            let is = |word: &str| token.text.eq_ignore_ascii_case(word) && !is_variable(cx, index);
            // A bracket that is never closed ends with the block around it.
            while token.kind == RightBrace && open.pop_if(|last| last.1 != "}").is_some() {}
            if let Some((opener, _)) = open.pop_if(|last| is(last.1)) {
                closers[opener] = Some(index);
            } else if let Some(pair) = BRACKETS.iter().find(|pair| is(pair.0)) {
                open.push((index, pair.1));
            }
        }
        Matcher { cx, closers }
    }

    /// The tokens that each symbol of the pattern matches, from `start` on.
    ///
    /// On `a += b * c;`, `Name + = Expr End` gives `[0..1, 1..2, 2..3, 3..6, 6..6]`.
    pub(super) fn parts(&self, start: usize, pattern: &str) -> Option<Vec<Range<usize>>> {
        if pattern.is_empty() {
            return Some(Vec::new());
        }
        let (symbol, rest) = pattern.split_once(' ').unwrap_or((pattern, ""));
        let symbol = symbol.trim_start_matches('^');
        let ends: Vec<usize> = match symbol.strip_suffix('?') {
            _ if symbol.starts_with('&') => vec![self.end(start, &symbol[1..]).and(Some(start))?],
            _ if symbol == "…" => self.gap(start).take(MAX_GAP).collect(),
            None | Some("") => vec![self.end(start, symbol)?],
            Some(optional) => self.end(start, optional).into_iter().chain([start]).collect(),
        };
        let (end, mut parts) =
            ends.into_iter().find_map(|end| Some((end, self.parts(end, rest)?)))?;
        parts.insert(0, start..end);
        Some(parts)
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
        symbol.split('|').find_map(|alternative| self.alternative(index, alternative))
    }

    fn alternative(&self, index: usize, symbol: &str) -> Option<usize> {
        let (cx, token) = (self.cx, self.cx.token(index));
        let has_string = |end: usize| (index..end).any(|index| is_string(cx.token(index).text));
        match symbol {
            "Name" => (token.kind == Id).then_some(index + 1),
            "Word" => matches!(token.kind, Id | Int | Bool).then_some(index + 1),
            "Number" => (token.kind == IntLit).then_some(index + 1),
            "String" => is_string(token.text).then_some(index + 1),
            "Expr" => self.expression(index, "Unequal|Same|Order|Arithmetic|Logical|+|-|==|!=|="),
            "Value" => self.end(index, "Expr").filter(|&end| !has_string(end)),
            "Sum" => self.expression(index, "Arithmetic|+|-"),
            "Path" => {
                let field = |&end: &usize| Some(self.parts(end, "~ . ~ Word")?[3].end);
                std::iter::successors(self.end(index, "Word"), field).last()
            }
            "Unit" => self.unit(index),
            "Tail" => Some(self.tail(index)),
            "Inside" => self.closer(index - 1),
            "Rest" => Some(self.rest(index)),
            "Text" => Some(self.rest(index)).filter(|&end| has_string(end)),
            "Body" => Some(self.body(index)),
            "End" => self.ends_statement(index).then_some(index),
            "Eof" => (token.kind == Eof).then_some(index),
            "~" => (cx.span(&(index..index)).end == token.span.start).then_some(index),
            "//" => (index > 0 && self.precedes_divisor(index - 1)).then_some(index),
            _ => match symbol.split_once('…') {
                Some((opener, _)) => self.literal(index, opener).and(Some(self.closer(index)? + 1)),
                None => spellings(symbol).find_map(|spelling| self.literal(index, spelling)),
            },
        }
    }

    /// A spelling may be several tokens that touch, as `+=` and `console.log` are.
    fn literal(&self, start: usize, spelling: &str) -> Option<usize> {
        let (mut rest, mut index) = (spelling, start);
        while !rest.is_empty() {
            let text = self.cx.token(index).text;
            let touches = index == start || self.end(index, "~").is_some();
            let is_next =
                rest.get(..text.len()).is_some_and(|next| next.eq_ignore_ascii_case(text));
            if text.is_empty() || !touches || !is_next || is_variable(self.cx, index) {
                return None;
            }
            (rest, index) = (&rest[text.len()..], index + 1);
        }
        Some(index)
    }

    pub(super) fn closer(&self, opener: usize) -> Option<usize> {
        self.closers.get(opener).copied().flatten()
    }

    /// The index after this token, or after all that it opens.
    fn step(&self, index: usize) -> usize {
        self.closer(index).unwrap_or(index) + 1
    }

    fn ends_statement(&self, index: usize) -> bool {
        let token = self.cx.token(index);
        matches!(token.kind, Semicolon | RightBrace | Eof)
            || (self.cx.starts_line(index)
                && (is_string(token.text) || !matches!(token.kind, Invalid | Plus | Minus)))
            || (token.kind == Id && is_in_class(token.text, "else|end|until"))
    }

    /// Each index from `start` to the end of the statement, outside brackets.
    fn gap(&self, start: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(start), move |&index| {
            let ends = match self.cx.kind(index) {
                LeftBrace => index == 0 || !["=", "]"].contains(&self.cx.token(index - 1).text),
                Semicolon | RightBrace | Eof => true,
                _ => index > start && self.ends_statement(index),
            };
            (!ends).then(|| self.step(index))
        })
    }

    fn rest(&self, start: usize) -> usize {
        let end = if self.ends_statement(start) {
            start
        } else {
            self.gap(start).last().unwrap_or(start)
        };
        end + usize::from(self.cx.kind(end) == Semicolon)
    }

    fn body(&self, start: usize) -> usize {
        let (cx, mut end) = (self.cx, start);
        let is_outside =
            |index| cx.starts_line(index) && cx.indentation(index) <= cx.indentation(start - 1);
        while !matches!(cx.kind(end), RightBrace | Eof) && !is_outside(end) {
            end = self.step(end);
        }
        end
    }

    fn expression(&self, start: usize, operators: &str) -> Option<usize> {
        let mut end = self.unit(start)?;
        // In `cout << a << endl`, the value is `a`.
        while !self.ends_statement(end)
            && self.cx.token(end).text != "<<"
            && let Some(next) = self.end(end, operators).and_then(|right| self.unit(right))
        {
            end = next;
        }
        Some(end)
    }

    fn unit(&self, mut index: usize) -> Option<usize> {
        while let Some(next) = self.end(index, "Not|+|-") {
            index = next;
        }
        let text = self.cx.token(index).text;
        let is_operand =
            text.starts_with(char::is_alphanumeric) || text.starts_with('_') || is_string(text);
        match self.cx.kind(index) {
            If | Print => None,
            LeftParen => Some(self.closer(index)? + 1),
            _ if is_operand => Some(self.tail(index + 1)),
            _ => self.end(index, "[…]"),
        }
    }

    fn tail(&self, mut end: usize) -> usize {
        let tails =
            ["(…)", "[…]", "~ . ~ Word", "~ . ~ Number", "~ Name", "~ String", "~ ++|-- End"];
        while !self.ends_statement(end)
            && let Some(parts) = tails.iter().find_map(|tail| self.parts(end, tail))
        {
            end = parts[parts.len() - 1].end;
        }
        end
    }

    /// The type in an earlier declaration of the name at this index, near the start of the text.
    pub(super) fn declared_type(&self, name: usize) -> Option<TokenKind> {
        let (text, name) = (self.cx.text, self.cx.token(name));
        let earlier: Vec<_> =
            csx_lexer::tokens(&text[..name.span.range().start]).take(WINDOW).collect();
        let declares = |pair: &&[csx_lexer::Token]| {
            matches!(pair[0].kind, Int | Bool)
                && text[pair[1].span.range()].eq_ignore_ascii_case(name.text)
        };
        earlier.windows(2).rfind(declares).map(|pair| pair[0].kind)
    }

    /// In `half = n // 2`, the scanner takes Python's division for a comment.
    fn precedes_divisor(&self, index: usize) -> bool {
        let token = self.cx.token(index);
        let after = &self.cx.text[token.span.range().end..];
        let Some(comment) = after.strip_prefix(' ').unwrap_or(after).strip_prefix("//") else {
            return false;
        };
        let comment = comment.split(LINE_ENDS).next().unwrap_or_default();
        let words: Vec<_> = csx_lexer::tokens(comment).take(MAX_GAP).collect();
        let is_known = |text| self.cx.tokens.iter().any(|token| token.text == text);
        matches!(token.kind, Id | IntLit | RightParen)
            && words[0].kind != Eof
            && words.iter().all(|word| word.kind != Id || is_known(&comment[word.span.range()]))
            && !words
                .windows(2)
                .any(|pair| matches!((pair[0].kind, pair[1].kind), (Id | IntLit, Id)))
    }
}

const BRACKETS: [(&str, &str); 6] =
    [("(", ")"), ("{", "}"), ("[", "]"), ("begin", "end"), ("case", "end"), ("repeat", "until")];

/// Whether a name is assigned to, as a variable named `end` or `read` may be.
fn is_variable(cx: &Context<'_>, index: usize) -> bool {
    cx.kind(index) == Id && ["=", ":="].contains(&cx.token(index + 1).text)
}
