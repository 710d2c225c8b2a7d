//! The trees of full CSX, and how a text is known to be in that dialect.

use csx_ast::{ExprKind, Tree};
use csx_diagnostics::Source;
use csx_parser::{Dialect, cross_check};

fn parse(text: &str) -> Tree {
    cross_check(text, Dialect::Full).unwrap().expect(text)
}

fn in_main(statements: &str) -> String {
    format!("class p {{ void main() {{ {statements} }} }}")
}

/// The s-expressions of some statements.
fn sexpr(statements: &str) -> String {
    let whole = parse(&in_main(statements)).sexpr().to_string();
    let inner = whole.strip_prefix("(class p (method void main (params) (block ").unwrap();
    inner.strip_suffix(")))").unwrap().to_owned()
}

#[test]
fn each_member_has_its_node() {
    assert_eq!(parse("CLASS P { }").sexpr().to_string(), "(class P)");
    assert_eq!(
        parse("class p { const k = 1; int x; char s[8]; bool b = TRUE; int f(int x, char s[]) { }; void g() { const c = k; } }")
            .sexpr()
            .to_string(),
        "(class p (const k 1) (decl int x) (array char s 8) (decl bool b true) \
         (method int f (params (param int x) (array-param char s)) (block)) \
         (method void g (params) (block (const c k))))"
    );
}

#[test]
fn each_statement_has_its_node() {
    for (statement, wanted) in [
        ("a[i] = 1; a++; a[0]--;", "(assign (index a i) 1) (++ a) (-- (index a 0))"),
        (
            "l: while (a) { break l; continue L; };",
            "(label l (while a (block (break l) (continue L))))",
        ),
        ("while (a) return; return a;", "(while a (return)) (return a)"),
        (
            "read(a, b[1]); print(a, f(), g(b, c));",
            "(read a (index b 1)) (print a (call f) (call g b c))",
        ),
        ("f(); f(g(a), b);", "(call f) (call f (call g a) b)"),
        ("if (a) return; else return b;", "(if a (return) (return b))"),
    ] {
        assert_eq!(sexpr(statement), wanted);
    }
}

#[test]
fn an_else_goes_to_the_nearest_if() {
    assert_eq!(sexpr("if (a) if (b) x++; else y++;"), "(if a (if b (++ x) (++ y)))");
    assert_eq!(
        sexpr("if (a) while (b) if (c) x++; else y++;"),
        "(if a (while b (if c (++ x) (++ y))))"
    );
    assert_eq!(
        sexpr("if (a) if (b) x++; else y++; else z++;"),
        "(if a (if b (++ x) (++ y)) (++ z))"
    );
    assert_eq!(sexpr("if (a) { if (b) x++; }; else y++;"), "(if a (block (if b (++ x))) (++ y))");
}

/// Each text has just the parentheses that matter, so it is also what the tidy source must say.
#[test]
fn operators_have_their_levels_and_group_to_the_left() {
    for (text, wanted) in [
        ("a || b && c", "(&& (|| a b) c)"),
        ("a || (b && c)", "(|| a (&& b c))"),
        ("a && b <= c + d * e", "(&& a (<= b (+ c (* d e))))"),
        ("((a && b) != c) >= (d > e)", "(>= (!= (&& a b) c) (> d e))"),
        ("a - b + c - (d - ~1)", "(- (+ (- a b) c) (- d -1))"),
        ("(a + b) / c * (d * e)", "(* (/ (+ a b) c) (* d e))"),
        ("!a == !(b < c)", "(== (! a) (! (< b c)))"),
        (
            "(int) !(char) a * (bool) (b * c)",
            "(* (cast int (! (cast char a))) (cast bool (* b c)))",
        ),
    ] {
        let statement = format!("return {text};");
        assert_eq!(sexpr(&statement), format!("(return {wanted})"));
        assert!(parse(&in_main(&statement)).source().to_string().contains(&statement), "{text}");
    }
}

#[test]
fn a_literal_has_its_value_and_is_printed_as_it_was_written() {
    let literals = r#"'\'', '"', '\\', "\"'\n\t\\n", ~007, 2147483648, ~2147483648, ~2147483649"#;
    let tree = parse(&in_main(&format!("print({literals});")));
    let values: Vec<ExprKind> = tree.exprs().map(|(_, expr)| expr.kind.clone()).collect();
    let string = ExprKind::String("\"'\n\t\\n".to_owned());
    assert_eq!(
        values[..4],
        [ExprKind::Char('\''), ExprKind::Char('"'), ExprKind::Char('\\'), string]
    );
    assert_eq!(values[4..], [-7, i32::MAX, i32::MIN, i32::MIN].map(ExprKind::Int));
    assert!(tree.sexpr().to_string().contains(r#"'\'' '"' '\\' "\"'\n\t\\n" -7 2147483647"#));
}

#[test]
fn a_text_that_opens_with_a_class_is_in_full_csx_unless_it_is_java() {
    let dialect = |text: &str| Dialect::of_source(&Source::new("a.lite", text));
    for full in [
        "// one\n## two\nthree ## CLASS p {",
        "/* A header. */ class my_program { }",
        "class p { ## a new public String ## void main() { print(\"static\") } }",
        "class p { void main() { new = system; } }",
        "class p { void main() { new: while (a) break new } }",
        "### Project 1 ###\nclass p { }",
        "## Not closed.\nclass p { }",
        "class p { # a new version\n void main() { print(“new game”); } }",
        "class p { char string[8]; void main() { print(string) } }",
    ] {
        assert_eq!(dialect(full), Dialect::Full, "{full}");
    }
    for other in [
        "{ class = p; }",
        "class = p;",
        "public class P { }",
        "class P { public static void main(String[] args) { } }",
        "class P { void main() { System.out.println(1); } }",
        "class P { private: int x; };",
        "class P { const string s; };",
        "",
    ] {
        assert_eq!(dialect(other), Dialect::Extended, "{other}");
    }
}

#[test]
fn a_class_with_slips_is_in_full_csx_unless_its_file_is_named_lite() {
    let dialect = |name, text: &str| Dialect::of_source(&Source::new(name, text));
    for slipped in [
        "class p void main() { int a; } }",
        "clas p { void main() { int a; } }",
        "void main() { print(1); }",
        "## why ## class p int a; }",
        "class P { void main() { System.out.println(1); } }",
        "public class P { public static void main(String[] args) { print(1); } }",
    ] {
        assert_eq!(dialect("a.csx", slipped), Dialect::Full, "{slipped}");
        assert_eq!(dialect("a.lite", slipped), Dialect::Extended, "{slipped}");
    }
    for other in [
        "public class P { public static void main(String[] args) { System.out.print(1); } }",
        "void main() { a = b; }",
        "program p { print(a); }",
        "{ class p { void main() { print(1); } } }",
    ] {
        assert_eq!(dialect("a.csx", other), Dialect::Core, "{other}");
    }
}
