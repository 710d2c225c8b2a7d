//! Telling from its text that a program is in full CSX, and is not a class of Java or C++.

use csx_diagnostics::words::nearest;
use csx_diagnostics::{Source, Span};
use csx_lexer::TokenKind::{self, *};
use csx_lexer::{Lexicon, Token};

use crate::dialect::Dialect;
use crate::table::driver::parse_by_table;

/// How many tokens we look at.
const WINDOW: usize = 2000;

/// Words that Java, C# and C++ programs have, and that are ordinary names in CSX.
const FOREIGN_WORDS: [&str; 9] =
    ["public", "private", "static", "String", "System", "import", "new", "cout", "Console"];

impl Dialect {
    /// The dialect that the command assumes. It is full CSX for a text that opens with
    /// `class Name {` after any comments, unless that is a class of Java or C++. So it is for a class
    /// of CSX with mistakes in its heading or words of Java, unless its name ends in `.lite`. For any
    /// other text it is [`of_path`](Dialect::of_path).
    pub fn of_source(source: &Source) -> Dialect {
        let by_name = Dialect::of_path(source.name());
        let is_full = full_csx_heading(source.text()).is_some()
            || by_name == Dialect::Core && resembles_full_csx(source.text());
        if is_full { Dialect::Full } else { by_name }
    }
}

/// Whether a text has two of these four signs: a `##` comment at its start, the word `class`, a
/// `void` method that is not `static`, and a call of `print` or `read`. A class of Java has only one.
fn resembles_full_csx(text: &str) -> bool {
    let mut tokens = csx_lexer::tokens(text, Lexicon::Full).take(WINDOW).peekable();
    if tokens.peek().is_some_and(|first| first.kind == LeftBrace) {
        return false;
    }
    let tokens: Vec<Token> = tokens.collect();
    let spelling = |token: &Token| &text[token.span.range()];
    // `System.out.print(a)` and `static void main()` are Java.
    let is_java = |token: &Token| [".", "static", "public", "private"].contains(&spelling(token));
    let has = |wanted: &[TokenKind]| {
        (0..tokens.len()).any(|index| {
            let kinds = tokens[index..].iter().take(wanted.len()).map(|token| &token.kind);
            kinds.eq(wanted) && !tokens[..index].last().is_some_and(is_java)
        })
    };
    let mut heading = tokens.iter().take_while(|token| token.kind != LeftBrace);
    let has_class = heading.any(|token| nearest(spelling(token), ["class"]).is_some());
    let has_method = has(&[Void, Id, LeftParen]);
    let has_input_or_output = has(&[Print, LeftParen]) || has(&[Read, LeftParen]);
    let has_comment = text.trim_start().starts_with("##");
    [has_comment, has_class, has_method, has_input_or_output]
        .into_iter()
        .filter(|&sign| sign)
        .count()
        >= 2
}

/// The word `class` of a program in full CSX, even of one that has mistakes.
pub fn full_csx_heading(text: &str) -> Option<Span> {
    // The scanner of the small dialects takes `# a line` and text in curly quotes as one token
    // each, so it finds the heading where a comment or a string is written wrongly.
    heading(text, Lexicon::Full).or_else(|| heading(text, Lexicon::Lite))
}

/// The word `class`, if the first `{` is that of `class Name {` and the text is not Java or C++.
fn heading(text: &str, lexicon: Lexicon) -> Option<Span> {
    let spelling = |token: &Token| &text[token.span.range()];
    let is_not_comment = |token: &Token| !spelling(token).starts_with("/*");
    let window = || csx_lexer::tokens(text, lexicon).filter(is_not_comment).take(WINDOW);
    // A program of the small dialects begins with `{`, so only its first token is scanned.
    let first_brace = window().position(|token| token.kind == LeftBrace)?;
    let class = window().nth(first_brace.checked_sub(2)?)?;
    if !spelling(&class).eq_ignore_ascii_case("class") {
        return None;
    }
    let tokens: Vec<Token> = window().collect();
    // A program that parses is in full CSX, whatever names it uses.
    let is_foreign =
        uses_foreign_word(text, &tokens) && parse_by_table(text, Dialect::Full).is_err();
    (!is_foreign).then_some(class.span)
}

/// Whether one of the foreign words is used, and is not declared as in `char string[8];` or as the
/// label of a loop.
fn uses_foreign_word(text: &str, tokens: &[Token]) -> bool {
    FOREIGN_WORDS.iter().any(|word| {
        let is_word = |token: &Token| text[token.span.range()].eq_ignore_ascii_case(word);
        let declares = |three: &[Token]| match [three[0].kind, three[1].kind, three[2].kind] {
            // In C++, `const string s` has a word after the supposed name.
            [Int | Char | Bool | Const | Void | Class, Id, next] => {
                !matches!(next, Id | Invalid) && is_word(&three[1])
            }
            [Id, Colon, While] => is_word(&three[0]),
            _ => false,
        };
        tokens.iter().any(is_word) && !tokens.windows(3).any(declares)
    })
}
