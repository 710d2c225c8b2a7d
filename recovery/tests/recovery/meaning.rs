//! A safe rewrite of arithmetic and declarations computes what the original would in C.

use std::collections::BTreeMap;
use std::iter::Peekable;
use std::str::SplitWhitespace;

use csx_diagnostics::Applicability::Safe;
use csx_parser::{Dialect, parse_by_descent};
use fastrand::Rng;

use crate::{DIALECTS, diagnostics, fixed};

type Variables = BTreeMap<String, i64>;

/// An evaluator for the blocks, declarations and assignments of C, of which ours are a part.
struct C<'t> {
    words: Peekable<SplitWhitespace<'t>>,
    scopes: Vec<Variables>,
}

impl C<'_> {
    /// Gives the values of the variables that stand outside the text.
    fn run(text: &str) -> Variables {
        let mut spaced = text.to_owned();
        for sign in ["(", ")", ";", ",", "++", "--"] {
            spaced = spaced.replace(sign, &format!(" {sign} "));
        }
        let outside =
            [("a", 3), ("b", 50), ("c", 700)].map(|(name, value)| (name.to_owned(), value));
        let mut c = C { words: spaced.split_whitespace().peekable(), scopes: vec![outside.into()] };
        while c.words.peek().is_some() {
            match c.words.next_if(|word| ["{", "}", ";", "int", ","].contains(word)) {
                Some("{") => c.scopes.push(Variables::new()),
                Some("}") => _ = c.scopes.pop(),
                Some("int" | ",") => c.declarator(),
                Some(_) => {}
                None => _ = c.assignment(),
            }
        }
        c.scopes.remove(0)
    }

    fn variable(&mut self, name: &str) -> &mut i64 {
        self.scopes.iter_mut().rev().find_map(|scope| scope.get_mut(name)).unwrap()
    }

    /// As in full CSX, the value is computed before the name is declared.
    fn declarator(&mut self) {
        let name = self.words.next().unwrap();
        let value = if self.words.next_if_eq(&"=").is_some() { self.assignment() } else { 0 };
        self.scopes.last_mut().unwrap().insert(name.to_owned(), value);
    }

    fn assignment(&mut self) -> i64 {
        let ahead: Vec<&str> = self.words.clone().take(2).collect();
        let (name, sign) = match ahead[..] {
            [sign @ ("++" | "--"), name] | [name, sign @ ("++" | "--")] => (name, sign),
            [name, sign] if sign.ends_with('=') => (name, sign),
            _ => return self.sum(),
        };
        self.words.nth(1);
        let right = if sign.ends_with('=') { self.assignment() } else { 1 };
        let value =
            if sign == "=" { right } else { apply(*self.variable(name), &sign[..1], right) };
        *self.variable(name) = value;
        value
    }

    fn sum(&mut self) -> i64 {
        let mut sum = self.product();
        while let Some(sign) = self.words.next_if(|word| ["+", "-"].contains(word)) {
            sum = apply(sum, sign, self.product());
        }
        sum
    }

    fn product(&mut self) -> i64 {
        let mut product = self.unit();
        while let Some(sign) = self.words.next_if(|word| ["*", "/"].contains(word)) {
            product = apply(product, sign, self.unit());
        }
        product
    }

    fn unit(&mut self) -> i64 {
        match self.words.next().unwrap() {
            "-" => self.unit().wrapping_neg(),
            "(" => (self.sum(), self.words.next()).0,
            word if word.starts_with('-') => self.value(&word[1..]).wrapping_neg(),
            word => self.value(word),
        }
    }

    fn value(&mut self, word: &str) -> i64 {
        word.replace('~', "-").parse().unwrap_or_else(|_| *self.variable(word))
    }
}

fn apply(left: i64, operator: &str, right: i64) -> i64 {
    match operator {
        "+" => left.wrapping_add(right),
        "-" => left.wrapping_sub(right),
        "*" => left.wrapping_mul(right),
        _ => left.checked_div(right).unwrap_or(0),
    }
}

fn expression(random: &mut Rng, dialect: Dialect, depth: usize) -> String {
    let operators = &["+", "-", "*", "/"][..if dialect == Dialect::Full { 4 } else { 2 }];
    let mut text = String::new();
    for index in 0..random.usize(1..4) {
        if index > 0 {
            text += &format!(" {} ", random.choice(operators).unwrap());
        }
        text += random.choice(["-", "- ", "", "", "", "", "", ""]).unwrap();
        text += &match random.usize(..if dialect == Dialect::Core { 3 } else { 5 }) {
            4 if depth < 2 => format!("({})", expression(random, dialect, depth + 1)),
            choice => ["a", "b", "c", "9", "11"][choice].to_owned(),
        };
    }
    text
}

fn assignment(random: &mut Rng, dialect: Dialect) -> String {
    let starts =
        ["a =", "a +=", "b -=", "a = b =", "c = a = b =", "a++", "--b", "c --", "a *=", "c /="];
    let start = random.choice(&starts[..if dialect == Dialect::Full { 10 } else { 8 }]).unwrap();
    let value = if start.ends_with('=') { expression(random, dialect, 0) } else { String::new() };
    format!("{start} {value};")
}

/// A block that declares `a` and `b` somewhere among its statements, and so hides the outer ones.
fn block_with_declarations(random: &mut Rng, dialect: Dialect) -> String {
    let mut declarator = |name: &str| match random.usize(..3) {
        0 => name.to_owned(),
        1 => format!("{name} = c = 9"),
        _ => format!("{name} = {}", expression(random, dialect, 2)),
    };
    let [first, second] = [declarator("a"), declarator("b")];
    let mut lines = match random.bool() {
        true => vec![format!("int {first}, {second};")],
        false => vec![format!("int {first};"), format!("int {second};")],
    };
    lines.extend([assignment(random, dialect), "c += 9;".to_owned()]);
    random.shuffle(&mut lines);
    format!("{{\n{}\nc = c + a - b;\n}}", lines.join("\n"))
}

/// Makes each safe fix alone, and all together. Says whether those make a program of a wrong text.
fn is_rewritten(statement: &str, dialect: Dialect) -> bool {
    let (opening, closing) = match dialect {
        Dialect::Full => ("class p { void main() { ", " } }"),
        _ => ("{ ", " }"),
    };
    let text = format!("{opening}{statement}{closing}");
    let mut safe = diagnostics(&text, dialect);
    safe.retain(|error| error.applicability == Some(Safe));
    for fixes in safe.chunks(1).chain([&safe[..]]) {
        let rewritten = fixed(&text, fixes);
        let inside = &rewritten[opening.len()..rewritten.len() - closing.len()];
        assert_eq!(C::run(inside), C::run(statement), "{text} became {rewritten}");
    }
    !safe.is_empty() && parse_by_descent(&fixed(&text, &safe), dialect).is_ok()
}

#[test]
fn safe_fixes_of_arithmetic_keep_the_values() {
    for dialect in DIALECTS {
        let mut random = Rng::with_seed(4);
        let rewritten =
            (0..2000).filter(|_| is_rewritten(&assignment(&mut random, dialect), dialect));
        let count = rewritten.count();
        assert!(count > 600, "{dialect:?}: only {count} programs were rewritten");
    }
}

#[test]
fn safe_fixes_of_declarations_keep_the_values() {
    for dialect in [Dialect::Extended, Dialect::Full] {
        let mut random = Rng::with_seed(5);
        let mut block = || block_with_declarations(&mut random, dialect);
        let count = (0..2000).filter(|_| is_rewritten(&block(), dialect)).count();
        assert!(count > 100, "{dialect:?}: only {count} programs were rewritten");
    }
}
