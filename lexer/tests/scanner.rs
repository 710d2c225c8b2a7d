//! What the scanner of the two small dialects makes of a text.

use csx_lexer::{Lexicon, Scanner, TokenKind, tokens};

fn kinds(text: &str) -> String {
    tokens(text, Lexicon::Lite).map(|token| token.kind.spelling()).collect::<Vec<_>>().join(" ")
}

fn invalid(text: &str) -> Vec<&str> {
    tokens(text, Lexicon::Lite)
        .filter(|token| token.kind == TokenKind::Invalid)
        .map(|token| &text[token.span.range()])
        .collect()
}

#[test]
fn each_keyword_and_sign_is_scanned_from_its_spelling() {
    let spellings = "if int bool print { } ( ) = + - == != ;";
    assert_eq!(kinds(spellings), format!("{spellings} Eof"));
}

#[test]
fn the_words_and_signs_of_full_csx_mean_nothing_new() {
    assert_eq!(kinds("while class true a--b"), "id id id id - - id Eof");
}

#[test]
fn the_longest_token_wins() {
    assert_eq!(kinds("iffy if_ _1 ===!=1a"), "id id id == = != intlit id Eof");
}

#[test]
fn keywords_ignore_ascii_case_only() {
    assert_eq!(kinds("IF iNt BOOL Print"), "if int bool print Eof");
    assert_eq!(invalid("ıf İNT prınt"), ["ıf", "İNT", "prınt"]);
}

#[test]
fn a_literal_is_at_most_2147483647() {
    assert_eq!(kinds("2147483647 0000000000000000000007 2147483648"), "intlit intlit invalid Eof");
}

#[test]
fn white_space_and_comments_are_skipped() {
    assert_eq!(kinds("a\u{A0}\u{C}\t// b\rc // d\u{2028}e\r\nf //"), "id id id Eof");
}

#[test]
fn eof_stands_at_the_end_however_often_it_is_asked_for() {
    let mut scanner = Scanner::new("a // b", Lexicon::Lite);
    let spans = [(); 3].map(|()| scanner.next_token().span.range());
    assert_eq!(spans, [0..1, 6..6, 6..6]);
}

#[test]
fn many_or_long_comments_need_no_stack() {
    let text = format!("{}//{}\na", "// comment\n".repeat(100_000), "é".repeat(100_000));
    let scan = std::thread::Builder::new().stack_size(256 << 10).spawn(move || kinds(&text));
    assert_eq!(scan.unwrap().join().unwrap(), "id Eof");
}

#[test]
fn one_mistake_is_one_invalid_token() {
    for (text, wanted) in [
        ("a @@@b @;", &["@@@", "@"][..]),
        ("größe_1+été 日本 cafe\u{301}", &["größe_1", "été", "日本", "cafe\u{301}"]),
        ("a×b–c\u{37E}", &["×", "–", "\u{37E}"]),
        ("a<=b:=c<d!e", &["<=", ":=", "<", "!"]),
        ("x /* a\n*/ b /**/ /*/ c\nd /* e", &["/* a\n*/", "/**/", "/*/ c", "/* e"]),
        ("# a\nb; # c\nd # e\n{ # f }\ng # h;", &["# a", "# c", "# e", "#", "#"]),
        (
            "\"\"\"a\nb\"\"\" \"c; \\\" d\" [,]",
            &["\"\"\"a\nb\"\"\"", "\"c; \\\" d\"", "[", ",", "]"],
        ),
        ("x \"a b\" “c” 'd' ‘e’", &["\"a b\"", "“c”", "'d'", "‘e’"]),
        ("a' ; b'\nc'", &["'", "'", "'"]),
    ] {
        assert_eq!(invalid(text), wanted);
    }
}
