//! A safe rewrite of arithmetic computes what the original would in C.

use std::collections::BTreeMap;
use std::iter::Peekable;
use std::str::SplitWhitespace;

use csx_diagnostics::Applicability::Safe;
use csx_parser::{Dialect, parse_by_descent};

use crate::{DIALECTS, diagnostics, fixed};

type Variables = BTreeMap<String, i64>;

/// An evaluator for assignments in C, of which those of CSX-Lite are a part.
struct C<'t> {
    words: Peekable<SplitWhitespace<'t>>,
    variables: Variables,
}

impl C<'_> {
    fn run(text: &str) -> Variables {
        let spaced = text.replace('(', " ( ").replace(')', " ) ").replace(';', " ; ");
        let variables = [("a", 3), ("b", 50), ("c", 700)].map(|(name, it)| (name.to_owned(), it));
        let mut c = C { words: spaced.split_whitespace().peekable(), variables: variables.into() };
        while c.words.peek().is_some() {
            if c.words.next_if(|word| ["{", "}", ";"].contains(word)).is_none() {
                c.assignment();
            }
        }
        c.variables
    }

    fn assignment(&mut self) -> i64 {
        let ahead: Vec<&str> = self.words.clone().take(2).collect();
        let (name, sign) = match ahead[..] {
            [sign @ ("++" | "--"), name] | [name, sign @ ("++" | "--" | "=" | "+=" | "-=")] => {
                (name, sign)
            }
            _ => return self.sum(),
        };
        self.words.nth(1);
        let value = match sign {
            "=" => self.assignment(),
            "+=" => self.variables[name] + self.assignment(),
            "-=" => self.variables[name] - self.assignment(),
            "++" => self.variables[name] + 1,
            _ => self.variables[name] - 1,
        };
        self.variables.insert(name.to_owned(), value);
        value
    }

    fn sum(&mut self) -> i64 {
        let mut sum = self.unit();
        while let Some(sign) = self.words.next_if(|word| ["+", "-"].contains(word)) {
            sum += if sign == "+" { self.unit() } else { -self.unit() };
        }
        sum
    }

    fn unit(&mut self) -> i64 {
        match self.words.next().unwrap() {
            "-" => -self.unit(),
            "(" => (self.sum(), self.words.next()).0,
            word => word.parse().unwrap_or_else(|_| self.variables[word]),
        }
    }
}

fn sum(random: &mut fastrand::Rng, dialect: Dialect, depth: usize) -> String {
    let mut words = Vec::new();
    for index in 0..random.usize(1..4) {
        words.extend((index > 0).then(|| random.choice(["+", "-"]).unwrap().to_owned()));
        words.extend((random.usize(..4) == 0).then(|| "-".to_owned()));
        words.push(match random.usize(..if dialect == Dialect::Core { 3 } else { 5 }) {
            4 if depth < 2 => format!("({})", sum(random, dialect, depth + 1)),
            choice => ["a", "b", "c", "9", "11"][choice].to_owned(),
        });
    }
    words.join(" ")
}

#[test]
fn safe_fixes_keep_the_values() {
    let starts = ["a =", "a +=", "b -=", "a = b =", "c = a = b =", "a ++", "-- b", "c --"];
    for dialect in DIALECTS {
        let (mut random, mut all_safe) = (fastrand::Rng::with_seed(4), 0);
        for _ in 0..2000 {
            let start = random.choice(starts).unwrap();
            let value =
                if start.ends_with('=') { sum(&mut random, dialect, 0) } else { String::new() };
            let text = format!("{{ {start} {value}; }}");
            let (mut safe, wanted) = (diagnostics(&text, dialect), C::run(&text));
            safe.retain(|error| error.applicability == Some(Safe));
            for one in safe.chunks(1).chain([&safe[..]]) {
                let rewritten = fixed(&text, one);
                assert_eq!(C::run(&rewritten), wanted, "{text} became {rewritten}");
            }
            let parses = parse_by_descent(&fixed(&text, &safe), dialect).is_ok();
            all_safe += usize::from(parses && !safe.is_empty());
        }
        assert!(all_safe > 600, "{dialect:?}: only {all_safe} programs were rewritten");
    }
}
