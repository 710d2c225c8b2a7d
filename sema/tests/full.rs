//! The rules of full CSX at their edges. examples/ill-typed has the usual mistakes, with their messages.

use csx_ast::{ExprKind, Program, StmtKind};
use csx_diagnostics::{Diagnostic, Source};
use csx_parser::{Dialect, parse_by_table};
use csx_sema::{Analysis, MAX_CLASS_DIAGNOSTICS};

const MEMBERS: &str =
    "int i; char c; bool b; const k = 'k'; int ints[3]; char chars[3]; bool bools[3];
    void nothing() { } int one(int n) { return 1; } void pair(int n, char d) { }";

fn analyze(text: &str) -> Analysis {
    csx_sema::analyze(text, parse_by_table(text, Dialect::Full).unwrap())
}

fn codes(members: &str) -> Vec<&'static str> {
    let errors = analyze(&format!("class p {{ {members} }}")).diagnostics;
    errors.iter().map(|error| error.code).collect()
}

/// The errors of a body that sees [`MEMBERS`] and the parameters `n` and `text`.
fn errors(body: &str) -> Vec<Diagnostic> {
    let method = format!("void test(int n, char text[]) {{ {body} }}");
    analyze(&format!("class p {{ {MEMBERS} {method} void main() {{ }} }}")).diagnostics
}

/// The code and the help of the only error.
fn only(body: &str) -> (&'static str, String) {
    match errors(body).as_slice() {
        [error] => (error.code, error.help.clone().unwrap()),
        others => panic!("{body} has {others:?}"),
    }
}

#[test]
fn what_the_rules_allow() {
    for body in [
        "i = c + k * i / 'a'; b = c < i && false <= true || !b; c = k;",
        "i = (int) b; c = (char) true; b = (bool) 'a'; i = (int) i;",
        r#"chars = "a\t\\"; text = "any length"; chars = text; text = chars; ints = INTS;"#,
        "ints[c]++; chars[k]--; c++; n--; read(i, c, n, text[0]); bools[0] = b;",
        r#"print(i, c, b, k, "text", chars, text, bools[0]);"#,
        "int i = i + 1; const local = i; char ints = c; i = local;",
        "pair(ints[0], k); test(one(one(1)), chars); test(n, text); return;",
        "a: while (b) z: while (b) { if (b) break A; else continue z; }",
        "a: while (b) { a: while (b) break a; } { a: while (b) { } }",
        "b: while (b) { }",
        "int p; int main;",
    ] {
        assert_eq!(errors(body), [], "{body}");
    }
}

#[test]
fn one_mistake_is_one_error() {
    for (body, code) in [
        ("ghost = \"text\";", "undeclared-name"),
        ("ghost[1] = true;", "undeclared-name"),
        ("b = ghost(1, chars);", "undeclared-name"),
        ("pair(ghost, c);", "undeclared-name"),
        ("const bad = ghost; i = bad; b = bad; pair(bad, bad);", "undeclared-name"),
        ("const bad = chars; i = bad + 1; print(bad);", "constant-type"),
        ("b = i[0];", "not-an-array"),
        ("b = i(1);", "not-a-method"),
        ("if (nothing) return;", "not-a-value"),
        ("a: while (b) i = a;", "not-a-value"),
        ("i = nothing() + 1;", "void-value"),
        ("k = true;", "not-assignable"),
        ("nothing++;", "not-assignable"),
        ("const yes = true; read(yes);", "not-assignable"),
        ("b = 1 && 2;", "operand-type"),
        (r#"print("n = " + n + "!");"#, "operand-type"),
        (r#"chars = text + "!";"#, "operand-type"),
        ("b = !i == 0;", "operand-type"),
        ("b = chars == chars;", "comparison-type"),
        ("b = i < ints;", "comparison-type"),
        ("pair(c, i);", "argument-type"),
        ("pair(c);", "argument-count"),
        ("ints = \"ab\";", "assignment-type"),
        ("ints = chars;", "assignment-type"),
        ("int copy = ints;", "assignment-type"),
        ("chars = \"\";", "array-length"),
        ("int negative[~1];", "array-size"),
        ("{ a: while (b) { } } break a;", "undeclared-name"),
        ("a: while (b) { int a; continue a; }", "not-a-label"),
    ] {
        assert_eq!(only(body).0, code, "{body}");
    }
}

#[test]
fn operators_casts_and_calls_keep_their_type_after_an_error() {
    for (body, inner) in [
        ("b = true + 1;", "operand-type"),
        ("i = !1;", "operand-type"),
        ("b = (int) ints;", "cast-type"),
        ("b = one();", "argument-count"),
        ("b = ints[b];", "subscript-type"),
    ] {
        let mut found: Vec<&str> = errors(body).iter().map(|error| error.code).collect();
        found.retain(|&code| code != "assignment-type");
        assert_eq!((errors(body).len(), found), (2, vec![inner]), "{body}");
    }
}

/// Each statement is given with `@` for its wrong value.
#[test]
fn the_code_that_a_help_quotes_mends_the_error() {
    for (statement, value) in [
        ("c = @;", "c + 1"),
        ("c = @;", "(char) c + 1"),
        ("c = @;", "65"),
        ("c = @;", "7"),
        ("c = @;", "\"x\""),
        ("i = @;", "'7'"),
        ("i = @;", "\"12\""),
        ("i = @;", "i < 2"),
        ("i = @;", "chars"),
        ("b = @;", "1"),
        ("if (@) { }", "i - 1"),
        ("while (@) { }", "c"),
        ("i = 2 * @;", "ints"),
        ("pair(@, c);", "c"),
        ("b = @ == b;", "bools"),
    ] {
        let (_, help) = only(&statement.replace('@', value));
        let advice = help.split('`').nth(1).unwrap();
        assert_eq!(errors(&statement.replace('@', advice)), [], "{value}: {help}");
    }
}

#[test]
fn a_help_names_the_likely_cause() {
    for (body, help) in [
        ("pair(c, i);", "swap these two arguments"),
        ("test(1, chars[0]);", "leave out the subscript"),
        ("pirnt(i);", "did you mean `print`?"),
        ("b = ture;", "did you mean `true`?"),
        ("nothign();", "did you mean `nothing`?"),
        ("i = nothign;", "declare it with its type"),
        ("outer: while (b) break outr;", "did you mean `outer`?"),
        ("int one; i = one(1);", "hides the method `one`"),
        ("i = ints(1);", "square brackets"),
        ("printf(\"%d\", i);", "no formats"),
        ("scan: while (b) break loop;", "did you mean `scan`?"),
        ("b = (0 < i) < 10;", "`0 < i && i < 10`"),
        ("b = b == 1;", "write `true`"),
        ("b = !i == 3;", "`!(i == …)`"),
        ("b = !i;", "`i == 0`"),
        ("c = c\n    + 1;", "`(char) (c + 1)`"),
        ("main();", "`main` must stay last"),
    ] {
        assert!(only(body).1.contains(help), "{body}: {}", only(body).1);
    }
}

#[test]
fn main_is_last_and_has_no_result_and_no_parameters() {
    for members in
        ["", "int main;", "int main() { }", "void main(int a) { }", "void main() { } void f() { }"]
    {
        assert_eq!(codes(members), ["no-main"], "{members}");
    }
    assert_eq!(codes("void main(int a) { } void MAIN() { main(1); }"), [""; 0]);
}

#[test]
fn a_call_chooses_among_the_overloads_above_it() {
    let text = "class p { void f(int a) { } void F(char a) { } void f(int a[]) { } void f() { }
        void main() { int v[1]; f(); f(v); f('c'); f(v[0]); f(ghost); f(true); } }";
    let analysis = analyze(text);
    let Program::Class(class) = &analysis.tree.program else { panic!("not a class") };
    let chosen = class.methods[4].body.stmts.iter().map(|stmt| {
        let StmtKind::Call(call) = &stmt.kind else { panic!("not a call") };
        let method = analysis.method_of(call)?;
        class.methods.iter().position(|other| other == method)
    });
    assert_eq!(Vec::from_iter(chosen), [Some(3), Some(2), Some(1), Some(0), None, None]);
    let found = Vec::from_iter(analysis.diagnostics.iter().map(|error| error.code));
    assert_eq!(found, ["undeclared-name", "no-overload"]);

    let early = analyze("class p { void f() { f(1); } void f(int a) { } void main() { } }");
    assert!(early.diagnostics[0].help.as_ref().unwrap().starts_with("move the later `f`"));
}

#[test]
fn a_help_does_not_send_methods_round_in_a_circle() {
    let help =
        |members| analyze(&format!("class p {{ {members} }}")).diagnostics.remove(0).help.unwrap();
    assert!(
        help("void f() { g(); } void g() { F(); } void main() { }").contains("no order is right")
    );
    assert_eq!(help("void f() { g(); } void g() { } void main() { }"), "move `g` above `f`");
    assert!(help("void mian() { }").starts_with("did you mean `main`"));
}

#[test]
fn errors_with_one_cause_are_one_diagnostic_for_a_person() {
    for members in [
        "void main() { f(); g(); } void f() { } void g() { }",
        "int sum(int a) { return a[0] + a[1]; } void main() { }",
        "const k = 1; void main() { k++; read(k); }",
        "void square(int n) { return n * n; } void main() { print(square(3)); }",
        "int f(int a) { } char f(char a) { } void main() { print(f('a')); }",
        "void main() { int a; a: while (true) { break a; continue a; } }",
    ] {
        let errors = analyze(&format!("class p {{ {members} }}")).diagnostics;
        let (first, others) = errors.split_first().unwrap();
        assert!(!first.is_repeat && !others.is_empty(), "{members}");
        assert!(others.iter().all(|other| other.is_repeat), "{members}");
    }
    assert!(errors("i = b; i = b; int2 = 1; k++;").iter().all(|error| !error.is_repeat));
}

#[test]
fn the_uses_are_the_names_that_do_not_declare() {
    let text = "class p { int n; void f() { } void main() { a: while (N > 0) { F(); break a; } } }";
    let analysis = analyze(text);
    let uses = analysis.uses().map(|(span, symbol)| (&text[span.range()], symbol.name.text()));
    assert_eq!(Vec::from_iter(uses), [("N", "n"), ("F", "f"), ("a", "a")]);
}

#[test]
fn a_refused_overload_leaves_the_others() {
    let refused = "void f(int a) { } void f(bool a) { } void f(bool b) { } int f(char a) { }";
    assert_eq!(
        codes(&format!("{refused} void main() {{ f(1); f(true); f('c'); }}")),
        ["redeclared-name", "redeclared-name", "no-overload"]
    );
    assert_eq!(
        codes("void f(int a) { } void f(int b) { } void main() { f(); }"),
        ["redeclared-name", "argument-count"]
    );
}

#[test]
fn an_error_is_on_the_line_of_its_construct() {
    for (members, line) in [
        ("int\na\n=\ntrue;", 1),
        ("int a; int\na;", 1),
        ("int a = (1\n)\n// why\n+\ntrue;", 4),
        ("bool a = (1 <\n\n'a')\n==\n2;", 4),
        ("int f(int a) { return f(\ntrue); }", 1),
        ("int f(int a) { return\ntrue; }", 1),
        ("void f(int a) { a\n=\ntrue; }", 1),
        ("void f() { a:\nwhile (\n1) { } }", 1),
        ("void f(int a[]) { print(1,\n2,\na); }", 3),
    ] {
        let source = Source::new("", format!("class p {{ {members} void main() {{ }} }}"));
        let errors = analyze(source.text()).diagnostics;
        let lines = errors.iter().map(|error| source.position(error.span().start).line);
        assert_eq!(Vec::from_iter(lines), [line], "{members}");
    }
}

#[test]
fn a_correct_program_has_every_type_and_every_symbol() {
    let analysis = analyze(include_str!("../../examples/full/overloading.csx"));
    assert_eq!(analysis.diagnostics, []);
    for (id, expr) in analysis.tree.exprs() {
        assert!(analysis.type_of(id).is_some());
        if let ExprKind::Name(name) | ExprKind::Index { array: name, .. } = &expr.kind {
            assert!(analysis.symbol_of(name).unwrap().name.is_same(name));
        }
    }
    for (index, symbol) in analysis.symbols().iter().enumerate() {
        assert_eq!((symbol.id.index(), analysis.symbol_of(&symbol.name)), (index, Some(symbol)));
    }
    assert!(analysis.symbols().is_sorted_by_key(|symbol| symbol.name.span));
}

#[test]
fn a_flood_of_errors_ends_with_a_note() {
    let flood = errors(&"i = b;".repeat(1000));
    assert_eq!(flood.len(), MAX_CLASS_DIAGNOSTICS + 1);
    assert_eq!(flood.last().unwrap().code, "too-many");
}

#[test]
fn the_deepest_nesting_and_many_overloads_fit_a_small_stack() {
    let signature = |number: u32| {
        let types = (0..14).map(|bit| if number >> bit & 1 == 0 { "int" } else { "bool" });
        Vec::from_iter(types.enumerate().map(|(index, name)| format!("{name} p{index}"))).join(",")
    };
    let overloads: String =
        (0..10_000).map(|n| format!("void g({}) {{ }}", signature(n))).collect();
    let value = format!("{}b{}", "b || 1 < 1 + 1 * f(".repeat(1000), ")".repeat(1000));
    let blocks = format!("{}g({}1);{}", "{".repeat(1000), "1,".repeat(13), "}".repeat(1000));
    let loops = format!("{}b = b;", "while (b) if (b) ".repeat(500));
    let text = format!(
        "class p {{ bool b; {overloads} int f(bool a) {{ b = {value}; {blocks} {loops} }}
        void main() {{ }} }}"
    );
    let check = move || analyze(&text).diagnostics;
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(check);
    assert_eq!(thread.unwrap().join().unwrap(), []);
}
