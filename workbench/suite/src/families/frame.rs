//! Makes a whole program of a few statements or members, with a declaration for each name they use.

use std::collections::HashSet;

use csx_parser::Dialect;

use crate::layout;
use crate::word::scan;

/// The names that a written line may use without declaring them. Any other name is undeclared.
const FIELDS: [(&str, &str); 13] = [
    ("a", "int a;"),
    ("b", "int b;"),
    ("n", "int n;"),
    ("c", "char c;"),
    ("p", "bool p;"),
    ("q", "bool q;"),
    ("k", "const k = 1;"),
    ("j", "const j = 'j';"),
    ("v", "int v[3];"),
    ("w", "int w[3];"),
    ("u", "int u[4];"),
    ("s", "char s[3];"),
    ("r", "bool r[3];"),
];
const METHODS: [(&str, &str); 4] = [
    ("f", "int f(int x) { return x; }"),
    ("g", "void g() { }"),
    ("h", "void h(int x, char y) { }"),
    ("e", "void e(char x[]) { }"),
];

/// A tidy program that runs the statements.
pub(super) fn statements(dialect: Dialect, lines: &str) -> String {
    tidy(dialect, &statements_as_written(dialect, lines))
}

/// The same, where the statements keep their spaces and their comments.
pub(super) fn statements_as_written(dialect: Dialect, lines: &str) -> String {
    let used = names(dialect, lines);
    let fields = declarations(&FIELDS, &used);
    match dialect {
        Dialect::Core => format!("{{\n    {lines}\n}}\n"),
        Dialect::Extended => format!("{{\n{fields}    {lines}\n}}\n"),
        _ => {
            let methods = declarations(&METHODS, &used);
            let main = format!("    void main() {{\n        {lines}\n    }}\n");
            format!("class test {{\n{fields}{methods}{main}}}\n")
        }
    }
}

/// A tidy class with these members before its `main`. Fields come before methods, so lines that
/// begin with a field must not use any of [`METHODS`].
pub(super) fn members(lines: &str) -> String {
    let used = names(Dialect::Full, lines);
    let fields = declarations(&FIELDS, &used);
    let methods = declarations(&METHODS, &used);
    tidy(Dialect::Full, &format!("class test {{ {fields} {methods} {lines} void main() {{ }} }}"))
}

pub(super) fn tidy(dialect: Dialect, text: &str) -> String {
    layout::tidy(&scan(text, dialect))
}

fn names(dialect: Dialect, lines: &str) -> HashSet<String> {
    scan(lines, dialect).into_iter().map(|word| word.text).collect()
}

fn declarations(known: &[(&str, &str)], used: &HashSet<String>) -> String {
    let needed = known.iter().filter(|(name, _)| used.contains(*name));
    needed.map(|(_, declaration)| format!("    {declaration}\n")).collect()
}
