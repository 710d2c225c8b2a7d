//! How the time of `csx` grows with its input, and how long small programs and large grammars take.

use std::fs;

use crate::processes::{csx, quietly};
use crate::programs::{core, damaged, damaged_full, extended, full, garbage};
use crate::timing::{MEGABYTE, heading, race};

/// What it is, the arguments, the input of a given size, the smaller size, and the exit code.
type Job = (&'static str, &'static str, fn(usize) -> String, usize, i32);

const JOBS: [Job; 26] = [
    ("valid", "check", core, 3 * MEGABYTE, 0),
    ("valid", "check --parser both", core, 3 * MEGABYTE, 0),
    ("50 mistakes", "check", damaged, 3 * MEGABYTE, 1),
    ("garbage", "check", garbage, 3 * MEGABYTE, 1),
    ("well typed", "check --dialect extended", extended, 3 * MEGABYTE, 0),
    ("10,000 names", "check --dialect extended", names, 10_000, 0),
    ("100,000 operands", "check --dialect extended", operands, 100_000, 0),
    ("full CSX", "check", full, 3 * MEGABYTE, 0),
    ("full CSX, 50 mistakes", "check", damaged_full, 3 * MEGABYTE, 1),
    ("full CSX, 50 mistakes", "check --keep-going", damaged_full, 3 * MEGABYTE, 1),
    ("full CSX, 10,000 names", "check", fields, 10_000, 0),
    ("full CSX, 1,000 overloads of one name", "check", overloads, 1000, 0),
    ("full CSX, 10,000 wrong calls of 1,000 overloads", "check", wrong_calls, 1000, 1),
    ("full CSX", "check --parser both", full, 3 * MEGABYTE, 0),
    ("full CSX, its last `}` missing", "check", unclosed, 3 * MEGABYTE, 1),
    ("full CSX", "parse --types", full, 3 * MEGABYTE, 0),
    ("full CSX", "parse --format sexpr", full, 3 * MEGABYTE, 0),
    ("full CSX", "parse --format source", full, 3 * MEGABYTE, 0),
    ("valid", "parse --format tree", core, 3 * MEGABYTE, 0),
    ("valid", "parse --format sexpr", core, 3 * MEGABYTE, 0),
    ("valid", "parse --format json", core, 3 * MEGABYTE, 0),
    ("valid", "parse --format source", core, 3 * MEGABYTE, 0),
    ("valid", "tokens --format json", core, 3 * MEGABYTE, 0),
    ("valid", "parse --format dot", core, 2000, 0),
    ("valid", "parse --format svg", core, 2000, 0),
    ("valid", "trace --view stack", core, 15_000, 0),
];

fn unclosed(bytes: usize) -> String {
    full(bytes).trim_end_matches("}\n").to_owned()
}

fn names(count: usize) -> String {
    let each = |form: fn(usize) -> String| (0..count).map(form).collect::<String>();
    format!(
        "{{ {} {} }}",
        each(|name| format!("int v{name};\n")),
        each(|name| format!("v{name} = 1;\n"))
    )
}

fn fields(count: usize) -> String {
    let fields: String = (0..count).map(|name| format!("int v{name};\n")).collect();
    let uses: String = (0..count).map(|name| format!("v{name} = 1;\n")).collect();
    format!("class p {{ {fields} void main() {{ {uses} }} }}")
}

fn overloads(count: usize) -> String {
    let calls = (0..count)
        .map(|number| format!("f({});\n", digits(number, ["1", "'c'", "true"]).join(", ")));
    with_overloads(count, &String::from_iter(calls))
}

fn wrong_calls(count: usize) -> String {
    with_overloads(count, &"f(1);\n".repeat(10 * count))
}

/// A class with this many methods called `f`. Their nine parameters count in base three.
fn with_overloads(count: usize, main: &str) -> String {
    let method = |number| {
        let types = digits(number, ["int", "char", "bool"]).into_iter().enumerate();
        let params: Vec<String> = types.map(|(index, name)| format!("{name} p{index}")).collect();
        format!("void f({}) {{ }}\n", params.join(", "))
    };
    format!("class p {{ {} void main() {{ {main} }} }}", String::from_iter((0..count).map(method)))
}

fn digits(number: usize, spellings: [&str; 3]) -> Vec<&str> {
    (0..9).map(|place| spellings[number / 3_usize.pow(place) % 3]).collect()
}

fn operands(count: usize) -> String {
    format!("{{ int a; a = a{}; }}", " + a".repeat(count))
}

/// 5,000 productions, in 2,500 rules that each lead to the next.
fn chain(rule: fn(usize, usize) -> String) -> String {
    let rules = (0..2500).map(|link| format!("N{link} -> {}\n", rule(link, link + 1)));
    rules.chain(["N2500 -> the end\n".to_owned()]).collect()
}

pub fn run() {
    let (csx, folder) = (csx(), tempfile::tempdir().expect("a temporary folder"));
    let time = |arguments: &str, inputs: &[String], code: i32, rounds: usize| {
        let file = |index: usize| folder.path().join(index.to_string());
        inputs
            .iter()
            .enumerate()
            .for_each(|(index, input)| fs::write(file(index), input).expect("it is written"));
        let arguments: Vec<&str> = arguments.split(' ').collect();
        race(inputs.len(), rounds, |index| {
            assert_eq!(quietly(&csx, &arguments, &file(index)), Some(code))
        })
    };

    heading(&["Command", "Input", "Time", "Ten times the input", "Ratio"]);
    for (what, arguments, input, size, code) in JOBS {
        let inputs = [input(size), input(10 * size)];
        let times = time(arguments, &inputs, code, 7);
        let kilobytes = inputs[0].len() / 1000;
        println!(
            "| `csx {arguments}` | {what}, {kilobytes} kB | {:.1} ms | {:.1} ms | {:.1} |",
            times[0] * 1e3,
            times[1] * 1e3,
            times[1] / times[0]
        );
    }

    println!();
    heading(&["Command", "Input", "Time"]);
    let analyze = "grammar analyze --format json";
    let growing = chain(|link, next| format!("N{next} | t{link}"));
    for (what, arguments, input, code) in [
        ("a program of 1 kB", "check --dialect extended", extended(1000), 0),
        (
            "the same with a mistake",
            "check --dialect extended",
            extended(1000).replacen('=', "", 1),
            1,
        ),
        (
            "5,000 productions in a chain",
            analyze,
            chain(|link, next| format!("t{link} N{next} | end")),
            0,
        ),
        ("the same, with First sets of up to 2,500 tokens", analyze, growing.clone(), 0),
        ("the same", "grammar analyze", growing, 0),
        (
            "the same, with a conflict in each rule",
            analyze,
            chain(|link, next| format!("t{link} N{next} | t{link}")),
            1,
        ),
    ] {
        println!(
            "| `csx {arguments}` | {what} | {:.1} ms |",
            time(arguments, &[input], code, 7)[0] * 1e3
        );
    }
}
