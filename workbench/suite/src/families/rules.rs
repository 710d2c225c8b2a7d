//! Programs for a checker of names and types. The numbers are those of the rules in
//! docs/full-csx.md, and the lines use the names that `frame.rs` declares.
//!
//! A line has at most one mistake, since a verdict cannot tell which of two was found. The extended
//! dialect gets the lines that it can parse.

use csx_parser::Dialect;

use super::{frame, operators};

/// A value of each kind and type. `z` is undeclared.
const VALUES: &[&str] =
    &["1", "n", "c", "p", "k", "v[1]", "s[1]", "v", "s", r#""abc""#, "f(1)", "g()", "f", "z"];

/// Statements with a place for a value, which is the `_`.
const STATEMENT_PLACES: &[&str] = &[
    "n = _;",
    "c = _;",
    "p = _;",
    "v = _;",
    "s = _;",
    "_ = 1;",
    "int x = _;",
    "char x = _;",
    "bool x = _;",
    "const x = _;",
    "n = w[_];",
    "w[_] = 1;",
    "print(_[1]);",
    "print(_(1));",
    "n = _ + 1;",
    "n = 1 - _;",
    "p = _ == 1;",
    "p = q != _;",
    "p = _ < _;",
    "p = _ && q;",
    "p = q || _;",
    "p = !_;",
    "n = (int) _;",
    "if (_) { }",
    "while (_) { }",
    "print(_);",
    "print(1, _);",
    "read(_);",
    "read(a, _);",
    "_++;",
    "_--;",
    "n = f(_);",
    "h(1, _);",
    "e(_);",
];

/// The same for members.
const MEMBER_PLACES: &[&str] =
    &["int m() { return _; }", "char m() { return _; }", "void m() { return _; }"];

/// Statements for each binary operator, which is the `_`.
const OPERATOR_PLACES: &[&str] = &[
    "n = c _ n;",
    "c = c _ c;",
    "p = n _ c;",
    "p = p _ q;",
    "p = n _ n;",
    "print(n _ p);",
    "print(p _ n);",
];

/// Statements about types that the places above do not give.
const TYPE_STATEMENTS: &[&str] = &[
    // 7
    "int x[0];",
    "int x[~1];",
    "int x[1];",
    "const x = 'c'; c = x;",
    "const x = 'c'; n = x;",
    "const x = true; p = x;",
    "int x = n + 1; bool y = x < 1;",
    // 9, 10 and 11
    "p = a == b + n;",
    "p = a + b == n;",
    "p = (a == b) == q;",
    "p = (a == b) == n;",
    "n = (a == b) + 1;",
    "n = 1 + (2 - (3 + p));",
    "n = !p;",
    "c = (char) n; p = (bool) c; c = (char) p; p = (bool) p;",
    "n = (char) n;",
    "c = (int) c;",
    "n = (bool) n;",
    // 12
    "g();",
    "g(1);",
    "f(1);",
    "h(1);",
    "h(c, c);",
    "h(1, c, 1);",
    "n = f();",
    "e(r);",
    "n();",
    "z();",
    // 13 and 14
    "v = w;",
    "v = u;",
    "u = v;",
    "v = r;",
    r#"s = "ab";"#,
    r#"s = "abcd";"#,
    r#"s = "a\n\"";"#,
    r#"s = "a\n";"#,
    "r[1] = p;",
    "r[1]++;",
    "j = 'c';",
    "v[1] = c;",
    // The parts of a statement are checked too.
    "if (p) n = p;",
    "if (p) { } else n = p;",
    "while (p) n = p;",
    "l: while (n) { }",
    "l: while (p) n = p;",
    "{ { n = p; } }",
    "n = 1; n = p; n = 2;",
    "print(a, b, g());",
];

/// Members about types.
const TYPE_MEMBERS: &[&str] = &[
    // 7
    "int x = true;",
    "int x[0];",
    r#"const x = "abc";"#,
    // 12, 13 and 14
    "void m(int x) { x = 1; x++; read(x); n = x; }",
    "void m(int x) { x = c; }",
    "void m(int x) { x[1] = 1; }",
    "void m(int x[]) { x = v; x = u; v = x; x[1] = 1; m(x); m(u); }",
    "void m(int x[]) { x = s; }",
    "void m(int x[]) { n = x; }",
    "void m(int x[]) { print(x); }",
    "void m(int x[]) { m(n); }",
    r#"void m(char x[]) { x = "abcdef"; print(x); e(x); }"#,
    "void m(bool x) { m(1); }",
    // 16
    "void m() { return; }",
    "int m() { return; }",
    "int m() { }",
    "bool m() { return p; }",
    "bool m() { return 1; }",
    "int m() { while (p) { if (q) return p; } return 1; }",
    "int m() { return 1; } void o() { return 1; }",
    "void m() { } int o() { return; }",
    "char m() { return c; } int o() { c = m(); return m(); }",
];

/// Statements about names.
const NAME_STATEMENTS: &[&str] = &[
    // 1 and 3
    "int x; x = 1;",
    "int x; { x = 1; { x = 2; } }",
    "{ int x; } x = 1;",
    "{ int x; } { x = 1; }",
    "{ int x; } { bool x; }",
    "int x; { bool x; x = p; } x = 1;",
    "int x; { bool x; x = 1; }",
    "int x; { bool x; } x = p;",
    "int x; if (p) { int x; }",
    "int x = x;",
    "int x = y; int y;",
    "int x; { bool x = x < 1; }",
    "const x = x;",
    // 4
    "int x; int x;",
    "int x; bool y; bool x;",
    "int x; const x = 1;",
    "int x[1]; int x;",
    "{ int x; int x; }",
    // Names ignore letter case.
    "int total; TOTAL = Total;",
    "int total; int TOTAL;",
    "int total; { bool TOTAL; total = p; }",
    // 2 and 6
    "l: while (p) break l;",
    "l: while (p) { continue l; }",
    "l: while (p) m: while (q) { if (p) break l; continue m; }",
    "loop: while (p) break LOOP;",
    "while (p) break l;",
    "while (p) break n;",
    "while (p) continue n;",
    "l: while (p) { } break l;",
    "l: while (p) { } m: while (q) continue l;",
    "l: while (p) { } l: while (q) { }",
    "{ l: while (p) { } } l: while (q) { }",
    "l: while (p) { l: while (q) break l; }",
    "l: while (p) { int l; break l; }",
    "int l; l: while (p) { }",
    "n: while (p) break n;",
    "l: while (p) print(l);",
    "l: while (p) l = 1;",
];

/// Members about names.
const NAME_MEMBERS: &[&str] = &[
    // 1, 2 and 3
    "int x; int x;",
    "int x = y; int y;",
    "int x; void x() { }",
    "int x; void m(bool x) { x = p; }",
    "int x; void m() { bool x; x = p; } void o() { x = 1; }",
    "int test;",
    "void m() { print(test); }",
    "void m(int x, bool x) { }",
    "void m(int x) { int x; }",
    "void m(int x) { { bool x; } }",
    "void m(int m) { m = 1; }",
    "void m(int x) { x: while (p) { } }",
    "void m(int x) { } void o() { x = 1; }",
    "void m() { int x; } void o() { x = 1; }",
    "void m() { m(); }",
    "void m() { o(); } void o() { }",
    "void m() { int m; m(); }",
    // 4
    "void m() { } void m() { }",
    "void m(int x) { } void m(int y) { }",
    "void m(int x) { } void M(int x) { }",
    "void m() { } int m(int x) { return 1; }",
    "void m() { } void m(int x) { m(); m(1); }",
    "void m(int x) { } void m(char x) { m(1); m(c); }",
    "void m(int x) { } void m(char x) { m(p); }",
    "void m(int x) { } void m(int x[]) { m(1); m(v); }",
    "void m(int x, char y) { } void m(char x, int y) { m(c, 1); m(1, c); }",
    "void m(int x) { } void m(char x) { } void m(char y) { }",
    "void m(int x) { } void m(char x) { } void m(int y) { }",
    "void m(int x) { } void o() { } void m(int y) { }",
    "void m(int x) { } void m(char x) { } void m() { m(1); m(c); m(); }",
    "void m(int x) { m(c); } void m(char x) { }",
    // 5
    "void main(int x) { }",
];

/// Whole classes, for rule 5.
const CLASSES: &[&str] = &[
    "class test { }",
    "class test { int main; }",
    "class test { void m() { } }",
    "class test { void main() { } }",
    "class test { void MAIN() { } }",
    "class test { int main() { return 1; } }",
    "class test { void main(int x) { } }",
    "class test { void main() { } void m() { } }",
];

pub(super) fn of_names(dialect: Dialect) -> Vec<String> {
    let statements = NAME_STATEMENTS.iter().map(|lines| frame::statements(dialect, lines));
    let members = NAME_MEMBERS.iter().map(|lines| frame::members(lines));
    let classes = CLASSES.iter().map(|text| frame::tidy(Dialect::Full, text));
    statements.chain(members).chain(classes).collect()
}

pub(super) fn of_types(dialect: Dialect) -> Vec<String> {
    let mut statements = fill(STATEMENT_PLACES, VALUES);
    statements.extend(fill(OPERATOR_PLACES, &operators::binary(dialect)));
    statements.extend(TYPE_STATEMENTS.iter().map(|&lines| lines.to_owned()));
    let mut members = fill(MEMBER_PLACES, VALUES);
    members.extend(TYPE_MEMBERS.iter().map(|&lines| lines.to_owned()));

    let statements = statements.iter().map(|lines| frame::statements(dialect, lines));
    statements.chain(members.iter().map(|lines| frame::members(lines))).collect()
}

/// Each line with each filling in the place of its `_`.
fn fill(lines: &[&str], fillings: &[&str]) -> Vec<String> {
    let filled =
        |line: &&str| fillings.iter().map(|filling| line.replace('_', filling)).collect::<Vec<_>>();
    lines.iter().flat_map(filled).collect()
}
