//! Telling that a text is not in the language at all, so that it is named once and not line by line.

use csx_diagnostics::{LINE_ENDS, Span};
use csx_lexer::TokenKind::*;
use csx_lexer::{Lexicon, Token};

use crate::language::Language;
use crate::rescanner::rescan;

/// How many tokens and lines we look at.
const MAX_TOKENS: usize = 20_000;
const MAX_LINES: usize = 200;

#[derive(Clone, Copy)]
pub(crate) enum OtherLanguage {
    /// The variant of CSX that ends each `if` with `endif`.
    EndifVariant,
    /// The variant of CSX that has bit strings, such as `101b`.
    BitStringVariant,
    /// The variant of CSX that looks like Go.
    GoVariant,
    CSharp,
    Grammar,
}

/// The language, and the text that gives it away.
pub(crate) fn detect(text: &str, language: &Language) -> Option<(OtherLanguage, Span)> {
    let tokens = Vec::from_iter(rescan(text, Lexicon::Full).take(MAX_TOKENS));
    let text = Text { text, tokens: &tokens };
    let found = |language, span: Option<Span>| Some((language, span?));
    if language.is_full() {
        let variant = found(OtherLanguage::EndifVariant, text.endif())
            .or_else(|| found(OtherLanguage::BitStringVariant, text.bit_string()));
        if variant.is_some() {
            return variant;
        }
    }
    // A text that begins as a program does is one, whatever the writer is used to.
    if matches!(tokens.first()?.kind, LeftBrace) || language.is_full() && tokens[0].kind == Class {
        return None;
    }
    found(OtherLanguage::GoVariant, text.go())
        .or_else(|| found(OtherLanguage::CSharp, text.c_sharp()))
        .or_else(|| found(OtherLanguage::Grammar, text.grammar()))
}

struct Text<'t> {
    text: &'t str,
    tokens: &'t [Token],
}

impl Text<'_> {
    fn spelling(&self, token: Token) -> &str {
        &self.text[token.span.range()]
    }

    /// The middle one of the first three tokens in a row that pass the test.
    fn find(&self, test: impl Fn([Token; 3]) -> bool) -> Option<Span> {
        let mut triples = self.tokens.windows(3).map(|three| [three[0], three[1], three[2]]);
        triples.find(|&triple| test(triple)).map(|[_, middle, _]| middle.span)
    }

    /// The first lines without their indentation, each with its place.
    fn lines(&self) -> impl Iterator<Item = (&str, Span)> {
        let mut offset = 0;
        let lines = self.text.split_inclusive(LINE_ENDS).map(move |line| {
            let start = offset + line.len() - line.trim_start().len();
            offset += line.len();
            (line.trim(), Span::new(start..start + line.trim().len()))
        });
        lines.filter(|(line, _)| !line.is_empty()).take(MAX_LINES)
    }

    fn endif(&self) -> Option<Span> {
        self.find(|[before, word, after]| {
            let is_name = matches!(after.kind, Assign | LeftParen | LeftBracket | Colon);
            matches!(before.kind, Semicolon | RightBrace)
                && self.spelling(word).eq_ignore_ascii_case("endif")
                && !is_name
        })
    }

    fn bit_string(&self) -> Option<Span> {
        let digits = self.find(|[_, digits, letter]| {
            self.spelling(digits).bytes().all(|digit| matches!(digit, b'0' | b'1'))
                && self.spelling(letter).eq_ignore_ascii_case("b")
                && digits.span.end == letter.span.start
        })?;
        Some(Span { end: digits.end + 1, ..digits })
    }

    /// Java has `package` too, but only Go has `func`.
    fn go(&self) -> Option<Span> {
        let is_word = |token, word| self.spelling(token).eq_ignore_ascii_case(word);
        let package = self.tokens.iter().find(|&&token| is_word(token, "package"))?;
        self.find(|[word, name, _]| is_word(word, "func") && name.kind == Id)
            .and(Some(package.span))
    }

    fn c_sharp(&self) -> Option<Span> {
        let is_sign = |line: &str| {
            let is_directive = ["#r ", "#load ", "#!"].iter().any(|word| line.starts_with(word));
            // C++ has `using namespace std;`.
            let is_using = line.starts_with("using ") && !line.starts_with("using namespace");
            is_directive && line.contains(['"', '/']) && !line.contains("python")
                || is_using && line.ends_with(';') && !line.contains("::")
                || line.contains("Console.Write")
        };
        // Someone who knows C# may put a `using` line above a program of ours.
        let is_ours = |[before, token, after]: [Token; 3]| {
            let is_statement =
                matches!(before.kind, Semicolon | LeftBrace | RightBrace | RightParen);
            before.kind == Semicolon && token.kind == LeftBrace
                || is_statement && self.spelling(token) == "print" && after.kind == LeftParen
        };
        let (_, line) = self.lines().find(|(line, _)| is_sign(line))?;
        self.find(is_ours).is_none().then_some(line)
    }

    /// The first line that belongs to a grammar, unless an assignment comes before it.
    fn grammar(&self) -> Option<Span> {
        let is_assignment = |line: &str| line.contains(" = ") && line.ends_with(';');
        let (line, span) =
            self.lines().find(|(line, _)| is_in_grammar(line) || is_assignment(line))?;
        is_in_grammar(line).then_some(span)
    }
}

fn is_in_grammar(line: &str) -> bool {
    if ["//", "/*", "*", "#"].iter().any(|comment| line.starts_with(comment)) {
        return false;
    }
    let sides = ["->", "→", "::=", "=>", "⟶"].into_iter().find_map(|arrow| line.split_once(arrow));
    let has_arrow = sides.is_some_and(|(left, right)| {
        // In C, `p->next = q;` is not a rule.
        let is_field = !left.ends_with(' ') && right.contains(" = ");
        left.split_whitespace().count() <= 2 && !left.contains('(') && !is_field
    });
    let is_directive = ["%%", "%token", "grammar "].iter().any(|word| line.starts_with(word));
    let is_ebnf = line.contains(" = ") && line.ends_with(" .");
    let has_alternatives = line.starts_with("| ") || line.contains(" : ") && line.contains(" | ");
    has_arrow || is_directive || is_ebnf || has_alternatives
}
