//! The tests of examples/interpret.rs.

use csx_lite::{Dialect, Source};

use super::{on_large_stack, run};

/// What a program prints, and then the code of the error that stops it.
fn output(name: &str, text: &str, input: &str) -> String {
    let dialect = Dialect::of_source(&Source::new(name, text));
    let program = csx_lite::analyze(text, dialect).unwrap();
    assert_eq!(program.diagnostics, []);
    let mut printed = Vec::new();
    let outcome = on_large_stack(|| run(&program, &mut input.as_bytes(), &mut printed)).unwrap();
    String::from_utf8(printed).unwrap() + outcome.err().map_or("", |error| error.code)
}

fn class(members: &str, main: &str) -> String {
    output(
        "p.csx",
        &format!("class p {{ {members} void main() {{ {main} }} }}"),
        "x -12,~3 99999999999!",
    )
}

#[test]
fn the_examples_run() {
    let factorial = include_str!("../../examples/full/factorial.csx");
    assert_eq!(output("factorial.csx", factorial, ""), "10! = 3628800\n");
    let extended = "{ int a; a = 5; { int A; print(a); } if (a - 2 == 3) print(a - 1 - 1); }";
    assert_eq!(output("p.lite", extended, ""), "0\n3\n");
}

#[test]
fn a_value_is_printed_by_its_type() {
    let main =
        "char s[2]; s = \"hi\"; print(65, (char) 193, (bool) 65, 'a' + 1, ~7 / 2, s, (int) true);";
    assert_eq!(class("", main), "65Atrue98-3hi1");
    assert_eq!(class("", "print(2147483647 + 1, ~2147483648 / ~1);"), "-2147483648-2147483648");
}

#[test]
fn names_overloads_and_frames_are_those_of_the_analysis() {
    let members = "int n = 1; void f(int a) { print('i', N); } void f(char a) { print('c'); }
        int sum(int n) { int mine = n; if (n == 0) return 0; return sum(n - 1) + mine; }";
    assert_eq!(class(members, "int n = n + 1; f('a'); f(n); print(n, sum(4));"), "ci1210");
}

#[test]
fn break_and_continue_reach_their_own_loop() {
    let main = "int i; outer: while (true) { i++; inner: while (true) {
        if (i == 1) continue outer; if (i == 2) break inner; break outer; } print(i); } print(i);";
    assert_eq!(class("", main), "23");
}

#[test]
fn arrays_are_shared_by_a_call_and_copied_by_an_assignment() {
    let members = "void f(char s[]) { s[0] = 'X'; s = \"zz\"; }";
    let main = "char a[2]; char b[2]; a = \"ab\"; b = a; f(a); print(a, b);";
    assert_eq!(class(members, main), "Xbab");
}

#[test]
fn operands_are_evaluated_once_and_from_the_left() {
    let members = "int a[2]; int say(int n) { print(n); return n; }";
    assert_eq!(class(members, "a[say(1)]++; print(false && say(2) < say(3), a[1]);"), "123false1");
}

#[test]
fn read_takes_characters_and_numbers() {
    let main = "char c; int a[3]; read(c, a[0], a[1], a[2]); print(c, a[0], a[1], a[2]);
        read(c); print(c); read(c);";
    assert_eq!(class("", main), "x-12-32147483647!no-input");
}

#[test]
fn a_fault_stops_the_run_with_an_error() {
    for (members, main, code) in [
        ("", "print(1 / 0);", "division-by-zero"),
        ("int a[2];", "a[2] = 0;", "out-of-bounds"),
        ("int a[2];", "print(a[~1]);", "out-of-bounds"),
        ("char a[2]; void f(char s[]) { s = \"abc\"; }", "f(a);", "array-length"),
        ("int f() { }", "print(f());", "no-result"),
        ("", "main();", "stack-overflow"),
        ("int a[1]; int f() { return 1 + a[f()]; }", "print(f());", "stack-overflow"),
        ("int a[2147483647];", "", "out-of-memory"),
    ] {
        assert_eq!(class(members, main), code);
    }
}

#[test]
fn a_long_sum_needs_no_depth() {
    assert_eq!(class("", &format!("print(0{});", " + 1".repeat(200_000))), "200000");
}
