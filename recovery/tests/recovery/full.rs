//! The one diagnostic that a wrong program of full CSX gets.

use csx_parser::Dialect;

use crate::errors;

#[test]
fn the_first_error_is_named_at_its_token() {
    let cases = [
        ("x = 1 y = 2; z", "unexpected-token", "y", "unexpected `y`"),
        ("break;", "unexpected-token", ";", "unexpected `;`"),
        ("{ x = 1;", "unclosed-delimiter", "", "the file ends too early"),
        ("## why", "unclosed-delimiter", "##", "this `##` comment is never closed"),
        ("/* why */", "foreign-comment", "/*", "full CSX has no comments in this style"),
        (
            "f(\"a\\\");\n",
            "unclosed-delimiter",
            "\"a\\\");",
            "this string is not closed on its line",
        ),
        ("f('a);\n", "unclosed-delimiter", "'a);", "this character is not closed on its line"),
        ("f('ab');", "literal-form", "'ab'", "must be exactly one character"),
        ("f('');", "literal-form", "''", "must be exactly one character"),
        (r#"f("\n\'");"#, "literal-form", r#""\n\'""#, r"a string cannot hold the escape `\'`"),
        ("f('\t');", "literal-form", "'\t'", "a character cannot hold a tab"),
        ("f(\"é\");", "literal-form", "\"é\"", "a string cannot hold `é` (U+00E9)"),
        ("my_sum++;", "name-form", "my_sum", "`my_sum` holds `_`"),
        ("größe++;", "non-ascii-name", "größe", "`größe` holds `ö` (U+00F6)"),
        ("x = 2_000;", "number-form", "2_000", "`2_000` is not a number"),
        ("x = ~y;", "number-form", "~", "`~` is not followed directly by a digit"),
        ("x = y % 2;", "invalid-character", "%", "`%` has no meaning in full CSX"),
        ("x = 日本;", "non-ascii-name", "日本", "`日本` holds `日` (U+65E5)"),
        ("x = ²;", "invalid-character", "²", "`²` (U+00B2) has no meaning in full CSX"),
    ];
    for (statements, code, place, message) in cases {
        let text = format!("class p {{ void main() {{ {statements} }} }}");
        let errors = errors(&text, Dialect::Full).unwrap();
        let [only] = &errors.diagnostics[..] else { panic!("{text}") };
        assert_eq!((only.code, &text[only.span().range()]), (code, place), "{text}");
        assert!(only.message.contains(message), "{}", only.message);
        assert_eq!(only.found.as_ref().unwrap().span, only.span());
        assert!(only.fix.is_empty() && errors.repaired.is_none());
    }
    assert_eq!(errors("// Nothing.", Dialect::Full).unwrap().diagnostics[0].code, "empty-program");
}

#[test]
fn the_longest_expected_set_is_shown_whole() {
    let text = "class p { void main() { print(a; } }";
    let error = &errors(text, Dialect::Full).unwrap().diagnostics[0];
    assert_eq!(
        error.labels[0].text,
        "expected `(`, `)`, `[`, `+`, `-`, `*`, `/`, `==`, `!=`, `<`, `>`, `<=`, `>=`, `&&`, `||` \
         or `,`, found `;`"
    );
    assert_eq!(error.expectation().as_ref(), Some(&error.labels[0].text));
}
