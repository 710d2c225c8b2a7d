//! How far an operand, an expression or a statement reaches, in any language that is like ours.
//!
//! These readers check nothing. They take brackets whole, and they let the end of a line end a
//! statement, since the writer may have left out the `;`.

use csx_lexer::TokenKind::*;

use super::reader::{Reader, require};
use crate::lexical::is_quotation;
use crate::repair::Tokens;
use crate::token::{is_value, is_word};

const PREFIXES: &[&str] = &["++", "--", "-", "+", "!", "~", "not", "¬", "–", "−", "*", "&", "new"];
const ARITHMETIC: &[&str] =
    &["+", "-", "*", "/", "%", "**", "^", "<<", ">>", "mod", "div", "–", "−", "×", "÷", "·"];
const COMPARISONS: &[&str] = &[
    "==", "!=", "<", ">", "<=", ">=", "=", "<>", "===", "!==", "=<", "=>", "≤", "≥", "≠", "is",
    "is not", "in",
];
pub(super) const LOGICAL: &[&str] = &["&&", "||", "&", "|", "and", "or", "xor", "∧", "∨"];

impl Reader<'_> {
    /// `(…)`, `[…]`, `{…}` or `begin … end`, with all that it holds.
    pub(super) fn group(&mut self, opener: &str) -> Option<Tokens> {
        let closer = match opener {
            "(" => ")",
            "[" => "]",
            "{" => "}",
            _ => "end",
        };
        let holds_statements = matches!(closer, "}" | "end");
        // The heading of a `for` is the only place where parentheses hold a `;`.
        let is_heading =
            self.cx.stream.text_of(self.cx.previous(self.next)).eq_ignore_ascii_case("for");
        self.attempt(|r| {
            r.word(&[opener])?;
            let mut depth = 1;
            while depth > 0 {
                if r.word(&[opener]).is_some() {
                    depth += 1;
                } else if r.word(&[closer]).is_some() {
                    depth -= 1;
                } else {
                    r.token_if(|kind| match kind {
                        Semicolon => holds_statements || is_heading,
                        LeftBrace | RightBrace => holds_statements,
                        _ => true,
                    })?;
                }
            }
            Some(())
        })
    }

    /// A group, or else one token.
    pub(super) fn piece(&mut self) -> Option<Tokens> {
        let group = ["(", "[", "{", "begin"].into_iter().find_map(|opener| self.group(opener));
        group.or_else(|| self.token_if(|_| true))
    }

    pub(super) fn quotation(&mut self) -> Option<Tokens> {
        require(is_quotation(self.cx.text(self.next)))?;
        self.token_if(|_| true)
    }

    /// A name with its subscript, if the dialect has those.
    pub(super) fn variable(&mut self) -> Option<Tokens> {
        self.attempt(|r| {
            r.name()?;
            if r.has("[") {
                r.group("[");
            }
            Some(())
        })
    }

    /// `-a`, `(int) f(x).y[1]`, `1.5`
    pub(super) fn operand(&mut self) -> Option<Tokens> {
        self.attempt(|r| {
            while r.word(PREFIXES).or_else(|| r.cast()).is_some() {}
            r.atom()?;
            while r.suffix().is_some() {}
            Some(())
        })
    }

    fn cast(&mut self) -> Option<Tokens> {
        self.attempt(|r| {
            r.token(LeftParen)?;
            r.token_if(|kind| matches!(kind, Int | Bool | Char))?;
            r.token(RightParen)
        })
    }

    fn atom(&mut self) -> Option<Tokens> {
        let cx = self.cx;
        let is_before_bracket = ["(", "["].contains(&cx.text(self.next + 1));
        let is_odd_word =
            cx.text(self.next).starts_with(|first: char| first.is_alphanumeric() || first == '_');
        let token = self.token_if(|kind| match kind {
            Int | Bool | Char | Read => is_before_bracket,
            Invalid => is_odd_word,
            _ => is_value(kind),
        });
        token.or_else(|| self.quotation()).or_else(|| self.group("(")).or_else(|| self.group("["))
    }

    /// Arguments, a subscript, a field, `++`, or the letters that stick to a number.
    pub(super) fn suffix(&mut self) -> Option<Tokens> {
        require(!self.cx.starts_line(self.next))?;
        let bracketed = self.group("(").or_else(|| self.group("["));
        bracketed.or_else(|| {
            require(self.cx.touches(self.next))?;
            self.attempt(|r| {
                if r.word(&["++", "--"]).is_some() {
                    return require(r.is_at_end() || !r.sees(Reader::atom));
                }
                r.word(&[".", "->", "::"]);
                require(r.cx.touches(r.next))?;
                r.token_if(is_word).or_else(|| r.quotation()).map(drop)
            })
        })
    }

    /// Operands with arithmetic operators between them.
    pub(super) fn sum(&mut self) -> Option<Tokens> {
        self.operands(&[ARITHMETIC])
    }

    /// Operands with any binary operators between them.
    pub(super) fn operation(&mut self) -> Option<Tokens> {
        self.operands(&[ARITHMETIC, COMPARISONS, LOGICAL])
    }

    /// An operation, or a choice between several.
    pub(super) fn expression(&mut self) -> Option<Tokens> {
        self.attempt(|r| {
            r.operation()?;
            while r.choice().is_some() {}
            Some(())
        })
    }

    /// The `? b : c` of `a ? b : c`.
    fn choice(&mut self) -> Option<Tokens> {
        self.attempt(|r| {
            r.word(&["?"])?;
            r.operation()?;
            r.word(&[":"])?;
            r.operation()
        })
    }

    fn operands(&mut self, operators: &[&[&str]]) -> Option<Tokens> {
        let operators = operators.concat();
        let further = |r: &mut Self| {
            require(!r.is_at_increment())?;
            r.word(&operators)?;
            r.operand()
        };
        self.attempt(|r| {
            r.operand()?;
            while r.attempt(further).is_some() {}
            Some(())
        })
    }

    /// Expressions with commas between them.
    pub(super) fn values(&mut self) -> Option<Tokens> {
        self.attempt(|r| {
            r.expression()?;
            while r.pair(Reader::comma, Reader::expression).is_some() {}
            Some(())
        })
    }

    /// Whether `++` or `--` comes next. The small dialects scan each as two tokens.
    pub(super) fn is_at_increment(&self) -> bool {
        self.sees(|r| r.word(&["++", "--"]))
    }

    /// Whether the statement ends here, with a `;` or without one.
    pub(super) fn is_at_end(&self) -> bool {
        let goes_on = !self.is_at_increment()
            && [ARITHMETIC, COMPARISONS, LOGICAL].iter().any(|signs| self.sees(|r| r.word(signs)));
        matches!(self.peek(), Semicolon | RightBrace | Eof)
            || self.sees(|r| r.word(&["else", "end", "until"]))
            || self.cx.starts_line(self.next) && !goes_on
    }

    /// Whether what comes next looks like a statement, and not like the rest of an expression.
    pub(super) fn is_at_statement(mut self) -> bool {
        if self.name().is_some() {
            let is_sign = matches!(self.peek(), Plus | Minus | Star | Slash);
            let is_operator =
                is_sign && !self.is_at_increment() && self.cx.kind(self.next + 1) != Assign;
            return !is_operator && !matches!(self.peek(), Semicolon | RightParen);
        }
        let is_keyword = self.peek().is_keyword() && !is_value(self.peek());
        is_keyword || matches!(self.peek(), LeftBrace | RightBrace) || self.is_at_increment()
    }

    /// Whether a statement begins on the next line, which is not indented as a continuation.
    pub(super) fn is_at_next_line(self) -> bool {
        let cx = self.cx;
        let statement = cx.statement_around(self.start).unwrap_or(0);
        let is_continuation =
            cx.indentation(self.next) > cx.indentation(statement) && !self.is_at_increment();
        cx.starts_line(self.next) && !is_continuation && self.is_at_statement()
    }

    /// The type, the name and the parameters of a method. It gives the name.
    pub(super) fn method_heading(&mut self) -> Option<Tokens> {
        let heading = self.attempt(|r| {
            r.type_keyword().or_else(|| r.token(Void)).filter(|_| r.has("void"))?;
            r.name()?;
            r.group("(")
        })?;
        Some(heading.start + 1..heading.start + 2)
    }

    /// A statement runs to its `;`, to the end of its block, or to the end of its line. If it has
    /// not ended on its first line, it takes all the lines that are indented under that one.
    pub(super) fn statement(&mut self) -> Option<Tokens> {
        let cx = self.cx;
        let first = self.next;
        let is_indented = |index| cx.indentation(index) > cx.indentation(first);
        let mut has_lines = false;
        self.attempt(|r| {
            require(r.peek() != RightBrace)?;
            let mut piece = r.piece()?;
            while !matches!(r.peek(), RightBrace | Eof) {
                let is_block = r.sees(|r| r.word(&["{", "begin"]));
                let goes_on = if r.continues(first) {
                    true
                } else if cx.starts_line(r.next) && has_lines {
                    is_indented(r.next)
                } else if r.ends_statement(&piece) {
                    has_lines
                } else {
                    !cx.starts_line(r.next) || is_indented(r.next) || is_block
                };
                if !goes_on {
                    break;
                }
                has_lines |= cx.starts_line(r.next) && is_indented(r.next);
                piece = r.piece()?;
            }
            Some(())
        })
    }

    /// Whether this piece, which has just been read, is the last of a statement.
    fn ends_statement(&self, piece: &Tokens) -> bool {
        let last = self.cx.text(piece.end - 1);
        let is_block = piece.len() > 1 && (last == "}" || last.eq_ignore_ascii_case("end"));
        last == ";" || is_block && self.peek() != Semicolon
    }

    /// Whether the next word is a further part of the statement that begins at `first`.
    fn continues(&self, first: usize) -> bool {
        match self.cx.text(first).to_ascii_lowercase().as_str() {
            "do" => self.sees(Reader::do_condition),
            "repeat" => self.sees(|r| r.word(&["until"])),
            "try" => self.sees(|r| r.word(&["catch", "except", "finally"])),
            _ => false,
        }
    }

    /// The `while (…);` that ends a `do` loop.
    pub(super) fn do_condition(&mut self) -> Option<Tokens> {
        self.attempt(|r| {
            r.word(&["while"])?;
            r.group("(")?;
            let has_body =
                r.peek() == LeftBrace || r.cx.indentation(r.next) > r.cx.indentation(r.next - 1);
            require(r.is_at_end() && !has_body)?;
            r.token(Semicolon);
            Some(())
        })
    }

    /// The start of a body without `{` whose lines reach down to this token, which stands right
    /// under the body's heading.
    pub(super) fn bare_body_above(&self, index: usize) -> Option<usize> {
        let cx = self.cx;
        require(cx.starts_line(index))?;
        let is_deeper = |each: &usize| cx.indentation(*each) > cx.indentation(index);
        let body = (0..index).rev().take_while(is_deeper).last().filter(|&first| first > 0)?;
        let is_under_heading = cx.indentation(body - 1) == cx.indentation(index);
        (cx.before[body].recognizer.is_at_body() && is_under_heading).then_some(body)
    }

    /// The rest of the line, and the lines that are indented under the line of the token before.
    pub(super) fn indented_body(&mut self) -> Option<Tokens> {
        let cx = self.cx;
        let heading = cx.indentation(self.next - 1);
        let line = |r: &mut Self| {
            require(!cx.starts_line(r.next) || cx.indentation(r.next) > heading)?;
            require(r.peek() != RightBrace)?;
            r.piece()
        };
        self.attempt(|r| {
            r.attempt(line)?;
            while r.attempt(line).is_some() {}
            Some(())
        })
    }
}
