//! The scanner, but with an end put to each comment or literal of full CSX that is not closed.
//!
//! To the scanner, `"abc);` is one error token, and a `##` that is not closed takes the rest of the
//! file. Here the first is cut to `"abc` and the second to its line, and scanning goes on from there.

use csx_diagnostics::{LINE_ENDS, Span};
use csx_lexer::TokenKind::{Class, Eof, Invalid};
use csx_lexer::{Lexicon, Scanner, Token};

use crate::lexical::is_unclosed_literal;
use crate::lines::rest_of_line;

/// The longest literal that is cut, in bytes. The bound keeps scanning linear on any text.
const MAX_LITERAL: usize = 500;
/// How many bytes we search for the end of a `##` comment in the small dialects.
const MAX_COMMENT: usize = 5000;
/// The most lines that a comment is given when it is not closed.
const MAX_COMMENT_LINES: usize = 50;

pub(crate) struct Rescanner<'t> {
    text: &'t str,
    lexicon: Lexicon,
    /// It reads the text from the offset `base` on.
    scanner: Scanner<'t>,
    base: usize,
    /// Where the last token ended.
    end: usize,
    /// Each `/*` that is not closed costs a scan to the end of the file, so only the first is cut.
    has_cut_java_comment: bool,
}

/// All the tokens of a text, without the `Eof`.
pub(crate) fn rescan(text: &str, lexicon: Lexicon) -> impl Iterator<Item = Token> {
    let mut rescanner = Rescanner::new(text, lexicon);
    std::iter::repeat_with(move || rescanner.next_token()).take_while(|token| token.kind != Eof)
}

impl<'t> Rescanner<'t> {
    pub(crate) fn new(text: &'t str, lexicon: Lexicon) -> Rescanner<'t> {
        let scanner = Scanner::new(text, lexicon);
        Rescanner { text, lexicon, scanner, base: 0, end: 0, has_cut_java_comment: false }
    }

    pub(crate) fn next_token(&mut self) -> Token {
        let mut token = self.scanner.next_token();
        let range = token.span.range();
        token.span = Span::new(self.base + range.start..self.base + range.end);
        let meant = match self.lexicon {
            Lexicon::Full => self.hashes_for_slashes(token).or_else(|| self.cut(token)),
            Lexicon::Lite => self.comment_of_full_csx(token),
        };
        if let Some(span) = meant {
            token = Token { kind: Invalid, span };
            self.base = span.range().end;
            self.scanner = Scanner::new(&self.text[self.base..], self.lexicon);
        }
        self.end = token.span.range().end;
        token
    }

    /// The scanner of the small dialects takes `##` for the start of a comment of one line. Here it
    /// ends at a second `##` on that line, or at one below if it has the line to itself.
    fn comment_of_full_csx(&self, token: Token) -> Option<Span> {
        let start = token.span.range().start;
        let rest = self.text[start..].strip_prefix("##").filter(|rest| !rest.starts_with('#'))?;
        let line = rest_of_line(self.text, token.span.start + 2)?;
        let most = if line.trim().is_empty() { MAX_COMMENT } else { line.len() };
        let length = rest.as_bytes().windows(2).take(most).position(|pair| pair == b"##")?;
        Some(Span::new(start..start + length + 4))
    }

    /// Someone who takes `##` for `//` writes two comments, and the scanner sees one that runs from
    /// the first to the second. The words of the second then stand behind it, where code should.
    fn hashes_for_slashes(&self, token: Token) -> Option<Span> {
        let gap = &self.text[self.end..token.span.range().start];
        let comments = gap.trim_end_matches(' ').strip_suffix("##")?;
        let opener = comments.trim_end_matches('#').rfind("##")?;
        let (first_line, _) = comments[opener..].split_once(LINE_ENDS)?;
        let is_in_line_comment = comments[..opener].rsplit(LINE_ENDS).next()?.contains("//");
        let words = rest_of_line(self.text, token.span.start)?;
        let is_prose = words.starts_with(char::is_alphabetic) && !words.contains([';', '{', '}']);
        let start = self.end + comments[..opener].trim_end_matches('#').len();
        (is_prose && token.kind != Class && !is_in_line_comment)
            .then(|| Span::new(start..self.end + opener + first_line.len()))
    }

    /// The part of an error token that was meant as a comment or a literal.
    fn cut(&mut self, token: Token) -> Option<Span> {
        if token.kind != Invalid {
            return None;
        }
        let piece = &self.text[token.span.range()];
        let is_java_comment = piece.starts_with("/*") && !piece[2..].ends_with("*/");
        let length = if piece.starts_with("##") {
            comment_length(piece)
        } else if is_java_comment && !self.has_cut_java_comment {
            self.has_cut_java_comment = true;
            comment_length(piece)
        } else if piece.len() <= MAX_LITERAL && is_unclosed_literal(piece) {
            literal_length(piece)
        } else {
            return None;
        };
        Some(Span { end: token.span.start + length as u32, ..token.span })
    }
}

/// A comment takes its first line, and the lines after it that do not look like code.
fn comment_length(piece: &str) -> usize {
    let mut lines = piece.split_inclusive(LINE_ENDS).take(MAX_COMMENT_LINES);
    let first = lines.next().unwrap_or_default();
    let is_code = |line: &str| {
        line.contains([';', '{', '}', '(', '=']) || line.trim_start().starts_with("class ")
    };
    let more: usize = lines.take_while(|line| !is_code(line)).map(str::len).sum();
    piece[..first.len() + more].trim_end().len()
}

/// A character ends after one letter, and a string before the code that ends its line.
fn literal_length(piece: &str) -> usize {
    let inside = &piece[1..];
    if let Some((index, quote)) = inside.match_indices(['”', '“', '’', '‘']).next_back() {
        return 1 + index + quote.len();
    }
    if piece.starts_with('\'') && !inside.contains('"') {
        let letters = if inside.starts_with('\\') { 2 } else { 1 };
        let is_bare = inside.starts_with([')', ';', ',']);
        let character = inside.chars().take(if is_bare { 0 } else { letters });
        return 1 + character.map(char::len_utf8).sum::<usize>();
    }
    let code = inside.split_once("//").map_or(inside, |(code, _comment)| code).trim_end();
    let code = code.trim_end_matches(['}', '{', ' ']).trim_end_matches([';', ')']);
    // In `"sum: , total);` the string was meant to end before the comma.
    let is_name = |word: &str| word.trim().chars().all(|next| next.is_ascii_alphanumeric());
    match code.rsplit_once(',') {
        Some((words, last)) if words.ends_with([' ', ':', '=']) && is_name(last) => 1 + words.len(),
        _ => 1 + code.len(),
    }
}
