//! The parsers side by side in one process, all building the same AST.

use std::hint::black_box;

use csx_ast::Tree;
use csx_lexer::{Lexicon, Scanner, TokenKind};
use csx_parser::{Dialect, parse_by_descent, parse_by_table};
use peak_alloc::PeakAlloc;

use crate::timing::{MEGABYTE, SIZES, heading, race};
use crate::{peers, programs};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

type Parser = fn(&str) -> Option<Tree>;

/// The floor comes first, and the one that the others are compared with second.
const CONTENDERS: [(&str, Parser); 6] = [
    ("logos alone", scan),
    ("descent", |text| parse_by_descent(text, Dialect::Core).ok()),
    ("table", |text| parse_by_table(text, Dialect::Core).ok()),
    ("winnow", peers::winnow::parse),
    ("LALRPOP", peers::lalrpop::parse),
    ("chumsky", peers::chumsky::parse),
];

fn scan(text: &str) -> Option<Tree> {
    let mut scanner = Scanner::new(text, Lexicon::Lite);
    while black_box(scanner.next_token().kind) != TokenKind::Eof {}
    None
}

/// The most heap that the parser holds at once, for each byte of the text.
fn peak_heap(parser: Parser, text: &str) -> f64 {
    let before = HEAP.current_usage();
    HEAP.reset_peak_usage();
    drop(parser(text));
    (HEAP.peak_usage() - before) as f64 / text.len() as f64
}

/// The heap that the finished tree keeps, for each byte of the text.
fn tree_size(text: &str) -> f64 {
    let before = HEAP.current_usage();
    let _tree = parse_by_descent(text, Dialect::Core);
    (HEAP.current_usage() - before) as f64 / text.len() as f64
}

pub fn run() {
    let texts = SIZES.map(|size| programs::core(size * MEGABYTE));
    let samples =
        ["{ IF (iffy) a = b // c\n; }", "{ a = b }", "{ if = a; }", "{ a = int; }", "{ } a"];
    for text in texts.iter().map(String::as_str).chain(samples) {
        let ours = CONTENDERS[1].1(text);
        for (name, parser) in &CONTENDERS[2..] {
            assert!(parser(text) == ours, "{name} gives another result");
        }
    }
    let times = texts.each_ref().map(|text| {
        race(CONTENDERS.len(), 5 + 200 * MEGABYTE / text.len(), |index| {
            drop(black_box(CONTENDERS[index].1(text)))
        })
    });

    heading(&["Parser", "1 MB", "10 MB", "50 MB", "MB/s at 10 MB", "Peak heap per source byte"]);
    for (index, (name, parser)) in CONTENDERS.into_iter().enumerate() {
        let ratios =
            times.each_ref().map(|times| format!("{:.2}", times[index] / times[1])).join(" | ");
        let peak = texts.iter().map(|text| peak_heap(parser, text)).fold(0.0, f64::max);
        println!("| {name} | {ratios} | {:.0} | {peak:.1} |", 10.0 / times[1][index]);
    }
    let sizes = texts.each_ref().map(|text| format!("{:.2}", tree_size(text))).join(", ");
    let dense = tree_size(&format!("{{{}}}", "a = b + c;\n".repeat(MEGABYTE)));
    println!(
        "\nBytes of AST per source byte: {sizes}; for `a = b + c;` a million times, {dense:.2}."
    );
}
