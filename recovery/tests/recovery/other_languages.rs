//! A text in another dialect or language is named once, and gets no fix.

use csx_parser::Dialect;

use crate::diagnostics;

/// The code, the place and the message of the only diagnostic.
fn only(text: &str, dialect: Dialect) -> (&'static str, &str, String) {
    let [error] = &diagnostics(text, dialect)[..] else { panic!("{text}") };
    assert!(error.fix.is_empty() && error.found.is_some() == (error.code != "full-csx"));
    (error.code, &text[error.span().range()], error.message.clone())
}

#[test]
fn another_dialect_gets_one_error_and_no_fix() {
    for (text, place, construct) in [
        ("{ a = b; print(a); b = 1; }", "print", "`print` statements"),
        ("{ bool a; }", "bool", "declarations"),
        ("{ a = 1; }", "1", "numbers"),
        ("{ if (a != b) a = b; }", "!=", "comparisons"),
        ("{ if (a) { a = b; } }", "{", "inner blocks"),
        ("{ a = (b); }", "(", "parentheses"),
    ] {
        let (code, found, message) = only(text, Dialect::Core);
        assert_eq!((code, found), ("extended-program", place));
        assert!(message.contains(construct), "{message}");
    }
    for dialect in [Dialect::Core, Dialect::Extended] {
        assert_eq!(only("## one\n two ##\nCLASS p { void main() { } }", dialect).0, "full-csx");
        assert_eq!(only("## not closed\nclass p { }", dialect).0, "full-csx");
        assert_eq!(only("class p { char string[8]; }", dialect).0, "full-csx");
        let java = diagnostics("class P { public static void main(String[] a) { } }", dialect);
        assert_eq!(java.iter().map(|error| error.code).collect::<Vec<_>>(), ["program-header"]);
    }
}

#[test]
fn a_variant_a_script_and_a_grammar_are_named() {
    use Dialect::{Core, Full};
    for (dialect, text, place, words) in [
        (
            Full,
            "class p { float x; void main() { if (a) ++x; endif if (b) { } endif } }",
            "endif",
            "variant",
        ),
        (Full, "class p { int a = 101b & 11b; }", "101b", "bit strings"),
        (Full, "{ int a; }", "{", "CSX-Lite"),
        (Core, "@@ why @@\npackage p\nvar a int;\nfunc main() { }", "package", "CSX_go"),
        (Core, "#r \"nuget: A\"\nvar a = new A();", "#r \"nuget: A\"", "C# script"),
        (Core, "using System;\nclass P { static void Main() { } }", "using System;", "C# script"),
        (Core, "var a = 1;\nConsole.WriteLine(a);", "Console.WriteLine(a);", "C# script"),
        (Core, "# a -> b\nS -> a S | b", "S -> a S | b", "`csx grammar`"),
        (Core, "%token A\n%%\ns : A ;", "%token A", "`csx grammar`"),
        (Core, "s : a\n  | b ;", "| b ;", "`csx grammar`"),
        (Core, "E = T { '+' T } .", "E = T { '+' T } .", "`csx grammar`"),
    ] {
        let (code, found, message) = only(text, dialect);
        assert_eq!((code, found), ("other-language", place));
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_program_with_one_habit_of_another_language_is_still_checked() {
    use Dialect::{Core, Extended, Full};
    for (dialect, text) in [
        (Full, "class p { void main() { a = 1; endif = 2 } }"),
        (Full, "class p { void main() { Console.WriteLine(1); } }"),
        (Full, "using System;\nclass p { void main() { print(1); } }"),
        (Full, "package p;\nclass p { }"),
        (Extended, "using System;\n{ int a; Console.WriteLine(a); }"),
        (Core, "// a -> b\nif (a => b)\n  p->x = c;"),
    ] {
        let all = diagnostics(text, dialect);
        assert!(!all.is_empty() && all.iter().all(|error| !error.fix.is_empty()), "{text}");
    }
}
