//! What the scanner of full CSX makes of a text.

use csx_lexer::{Lexicon, Scanner, TERMINALS, TokenKind, tokens};

fn kinds(text: &str) -> String {
    let kinds: Vec<_> = tokens(text, Lexicon::Full).map(|token| token.kind.spelling()).collect();
    kinds.join(" ")
}

fn invalid(text: &str) -> Vec<&str> {
    let invalid = tokens(text, Lexicon::Full).filter(|token| token.kind == TokenKind::Invalid);
    invalid.map(|token| &text[token.span.range()]).collect()
}

#[test]
fn each_keyword_and_sign_is_scanned_from_its_spelling_in_any_letter_case() {
    use TokenKind::*;
    for &kind in TERMINALS {
        let wanted = if matches!(kind, IntLit | CharLit | StrLit | Eof) { Id } else { kind };
        for text in [kind.spelling().to_owned(), kind.spelling().to_uppercase()] {
            assert_eq!(Scanner::new(&text, Lexicon::Full).next_token().kind, wanted);
        }
    }
    assert_eq!(TERMINALS.iter().filter(|kind| kind.is_keyword()).count(), 16);
    // The Kelvin sign and the long s are letter cases of `k` and `s` in Unicode.
    assert_eq!(kinds("brea\u{212A} el\u{17F}e main"), "id invalid invalid id Eof");
}

#[test]
fn the_longest_token_wins() {
    assert_eq!(kinds("whiles a+++b ---~1 <== 1a"), "id id ++ + id -- - intlit <= = intlit id Eof");
}

#[test]
fn a_number_of_any_size_is_a_token() {
    assert_eq!(kinds("99999999999 ~99999999999 ~ 1"), "intlit intlit invalid intlit Eof");
}

#[test]
fn characters_and_strings_have_their_own_escapes() {
    assert_eq!(kinds(r#"' ' '"' '\'' '\n' '\t' '\\'"#), format!("{}Eof", "charlit ".repeat(6)));
    assert_eq!(kinds(r###""" "'" "\"\n\t\\" "// ##""###), format!("{}Eof", "strlit ".repeat(4)));
    for wrong in
        ["''", "'ab'", r#"'\"'"#, "'\t'", "'é'", r#""\'""#, r#""\q""#, "\"é\"", "\"a;", "'\\"]
    {
        assert_eq!(invalid(&format!("a {wrong}\n'b'")), [wrong]);
    }
}

#[test]
fn a_comment_runs_to_the_next_two_hashes() {
    assert_eq!(kinds("a ## b\n# // ## c #### d ### e ## f // ##"), "id id id id Eof");
    assert_eq!(invalid("## a ### b;"), ["#"]);
    assert_eq!(invalid("a ## b\nc #"), ["## b\nc #"]);
}

#[test]
fn one_mistake_is_one_invalid_token() {
    assert_eq!(invalid("_a my_sum2 größe 1_0 a&b"), ["_a", "my_sum2", "größe", "1_0", "&"]);
    assert_eq!(invalid("a /* b\n**/ c /**/ d /* e\n*"), ["/* b\n**/", "/**/", "/* e\n*"]);
}

#[test]
fn long_comments_and_strings_need_no_stack() {
    let long = "# a\n".repeat(100_000);
    let text =
        format!("{}##{long}## \"{}\" ##{long}", "####".repeat(100_000), "\\n".repeat(100_000));
    let scan = std::thread::Builder::new().stack_size(256 << 10).spawn(move || kinds(&text));
    assert_eq!(scan.unwrap().join().unwrap(), "strlit invalid Eof");
}
