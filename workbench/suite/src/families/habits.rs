//! What people expect of a language because they know another one. Most of it is wrong in CSX, and
//! no edit of one token finds it. The lines use the names that `frame.rs` declares.

use csx_parser::Dialect;

use super::frame;

/// Statements for the two small dialects.
const LITE_STATEMENTS: &[&str] = &[
    ";",
    "a = b;;",
    "a;",
    "a + b;",
    "a = b = n;",
    "a = -b;",
    "a = +b;",
    "a = b - - n;",
    "a = b n;",
    "a = (b);",
    "a = b * n;",
    "a = 1;",
    "a += b;",
    "a++;",
    "(a) = b;",
    "a + b = n;",
    "if (p);",
    "if (a = b) a = b;",
    "if (a == b) a = b;",
    "if (a < b) a = b;",
    "if (p) { a = b; }",
    "if (p) a = b; else a = n;",
    "while (p) a = b;",
    "{ }",
];

/// More statements for the extended dialect.
const EXTENDED_STATEMENTS: &[&str] = &[
    "{ };;",
    "{ int x, y; }",
    "{ int x = 1; }",
    "{ a = 1; int x; }",
    "{ { } int x; }",
    "if (p) int x;",
    "print();",
    "print(a, b);",
    "print a;",
    "a = ((b);",
    "a = (b));",
    "1 = a;",
];

/// Whole texts for the two small dialects.
const LITE_PROGRAMS: &[&str] = &["", "a = b;", "{ };", "{ } }", "{ } { }", "{ } a", "{ } a = b;"];

/// Statements of full CSX.
const STATEMENTS: &[&str] = &[
    // Statements
    ";",
    "a = 1;;",
    "{ };;",
    "if (p);",
    "if (p) { }; else { };",
    "if (p) if (q) a++; else b++;",
    "if (p) if (q) a++; else b++; else n++;",
    "if (p) { if (q) a++; } else b++;",
    "if (p) while (q) if (p) a++; else b++;",
    "if (p) l: while (q) if (p) a++; else b++;",
    "if (p) a++; else if (q) b++; else if (p) n++; else a--;",
    "if (p) a++; else b++; else n++;",
    "if (p) a++; b++; else n++;",
    "while (p) a++; else b++;",
    "while (p);",
    "l: a++;",
    "l: if (p) a++;",
    "l: { }",
    "l: m: while (p) { }",
    "l: while (p) break l, l;",
    "a;",
    "v[1];",
    "a + 1;",
    "++a;",
    "a += 1;",
    "a = b = 1;",
    "(a) = 1;",
    "1 = a;",
    "f(1) = 2;",
    "f(1)++;",
    "v[1](2);",
    "read(1);",
    "read(a + 1);",
    "read(f(1));",
    "read((a));",
    "read(a,);",
    "print(a,);",
    "print(, a);",
    "print(a b);",
    "print a;",
    "h(1, 'c',);",
    // Declarations
    "a = 1; int x;",
    "{ a = 1; const x = 1; }",
    "if (p) int x;",
    "int x, y;",
    "int x[];",
    "int x[k];",
    "int x[1 + 2];",
    "int x['c'];",
    "int x[~1];",
    "int x[2][2];",
    "int x[2] = 1;",
    "int[2] x;",
    "void x;",
    "const int x = 1;",
    "int m() { }",
    // Expressions
    "a = -1;",
    "a = -b;",
    "a = +b;",
    "a = b++;",
    "a = (b = 1);",
    "a = v[1][2];",
    "a = v[1, 2];",
    "a = f(1)[2];",
    "a = f(1)(2);",
    "a = (v)[1];",
    "a = f(1,);",
    "a = (void) b;",
    "a = (int[]) v;",
    "a = int(c);",
    "a = (b) n;",
    "a = (b) - n;",
    "a = (int) !(bool) (char) v[1];",
    "p = a < b < n < a;",
    "p = p && a < b < n;",
];

/// Members of a class.
const MEMBERS: &[&str] = &[
    "void m() { } int x;",
    "int m() { return 1; } const x = 1;",
    "void m() { };;",
    "void m();",
    "void m() a++;",
    "void m(void) { }",
    "void m(void x) { }",
    "void m(x) { }",
    "void m(int x,) { }",
    "void m(int x, y) { }",
    "void m(int x int y) { }",
    "void m(int x[2]) { }",
    "void m(int[] x) { }",
    "void m(int x = 1) { }",
    "void m(const x) { }",
    "int[] m() { }",
    "m() { }",
    "void x;",
    "int x, y;",
    "int x;;",
    "a = 1;",
];

/// Whole texts in full CSX.
const PROGRAMS: &[&str] = &[
    "",
    "{ }",
    "void main() { }",
    "class test { void main() { } };",
    "class test { void main() { } } }",
    "class test { void main() { } } x",
    "class test { void main() { } } class other { }",
];

/// How many items a long list has, and how many levels a deep nesting. A parser in Python must
/// manage them within its usual 1,000 calls.
const LENGTH: usize = 40;
const DEPTH: usize = 20;

pub(super) fn all(dialect: Dialect) -> Vec<String> {
    let (statements, members, programs) = match dialect {
        Dialect::Core => (LITE_STATEMENTS.to_vec(), &[][..], LITE_PROGRAMS),
        Dialect::Extended => {
            ([LITE_STATEMENTS, EXTENDED_STATEMENTS].concat(), &[][..], LITE_PROGRAMS)
        }
        _ => (STATEMENTS.to_vec(), MEMBERS, PROGRAMS),
    };
    let statements = statements.iter().map(|lines| frame::statements(dialect, lines));
    let members = members.iter().map(|lines| frame::members(lines));
    let programs = programs.iter().map(|text| frame::tidy(dialect, text));
    statements.chain(members).chain(programs).collect()
}

/// Long lists and deep nesting, for a parser that keeps them in an array of a fixed size.
pub(super) fn large_programs(dialect: Dialect) -> Vec<String> {
    let numbered = |item: &str, between: &str| {
        let items = (1..=LENGTH).map(|number| item.replace('#', &number.to_string()));
        items.collect::<Vec<_>>().join(between)
    };
    let nested = |opening: &str, inside: &str, closing: &str| {
        [&opening.repeat(DEPTH), inside, &closing.repeat(DEPTH)].concat()
    };
    let declare = |names: &str| if dialect.has_declarations() { names } else { "" }.to_owned();
    let variables = declare(&numbered("int x#;", " "));
    let lines = [
        format!("{variables} {}", numbered("x# = a;", " ")),
        format!("{variables} a = {};", numbered("x#", " - ")),
        format!("print({});", numbered("#", ", ")),
        format!("a = {};", nested("(b - ", "n", ")")),
        nested("if (p) ", "a = b;", ""),
        nested("{ ", "a = b;", " }"),
    ];
    let mut programs = Vec::from(lines.map(|lines| frame::statements(dialect, &lines)));
    if dialect == Dialect::Full {
        let method =
            format!("void m({}) {{ m({}); }}", numbered("int x#", ", "), numbered("#", ", "));
        programs.push(frame::members(&method));
        programs.push(frame::members(&numbered("void m#() { }", " ")));
    }
    programs
}
