//! A grammar in the plain notation reads back as itself, whatever its terminals and its white space.

use csx_notation::{Guess, ReadOptions, Reading, Warning, WarningKind, read};
use fastrand::Rng;

const ROUNDS: usize = 2000;

const NONTERMINALS: [&[&str]; 4] = [
    &["S", "A", "B", "E'"],
    &["Expr", "Term", "Rest", "Stmt_list"],
    &["expr", "term", "if-stmt", "rest'"],
    &["<expr>", "<a term>", "<rest>", "<S>"],
];
/// Terminals that never need quotes.
const ORDINARY: &str = "a b c e x 0 1 id num if else then print foo quux plus True NUM TOK_A null \
    ( ) + * - = < > <= := : || && ++ ://";
/// Terminals that need quotes where they look like notation, and are warned of there.
const AMBIGUOUS: &str = "[ ] { } ? ; . , / # % -- @ ~ ! ^ & empty";
/// Terminals that always need quotes. `SAME` stands for the name of the start symbol.
const RESERVED: &str = "| // /* */ (* -> → ::= λ ε eps lambda $ EOF ... a.b x=y ' \" \\ SAME";

#[derive(Clone, PartialEq, Debug)]
enum Symbol {
    Terminal(String),
    Nonterminal(String),
}

type Production = (String, Vec<Symbol>);

fn pick<'l>(random: &mut Rng, list: &[&'l str]) -> &'l str {
    list[random.usize(..list.len())]
}

/// A grammar whose first nonterminal leads to all others, and whose recursions all can end.
fn random_grammar(random: &mut Rng, terminals: &[&str]) -> Vec<Production> {
    let names = &NONTERMINALS[random.usize(..NONTERMINALS.len())][..random.usize(1..=4)];
    let terminals: Vec<&str> = (0..random.usize(2..8)).map(|_| pick(random, terminals)).collect();
    let terminals = terminals.iter().map(|&name| if name == "SAME" { names[0] } else { name });
    let terminals: Vec<&str> = terminals.collect();
    let mut productions = Vec::new();
    for (index, name) in names.iter().enumerate() {
        for alternative in 0..random.usize(1..4) {
            let mut rhs = Vec::new();
            for _ in 0..random.usize(..6) {
                rhs.push(match alternative > 0 && random.usize(..3) == 0 {
                    true => Symbol::Nonterminal(pick(random, names).to_owned()),
                    false => Symbol::Terminal(pick(random, &terminals).to_owned()),
                });
            }
            if let Some(next) = names.get(index + 1).filter(|_| alternative == 0) {
                rhs.insert(random.usize(..=rhs.len()), Symbol::Nonterminal((*next).to_owned()));
            }
            let production = ((*name).to_owned(), rhs);
            if !productions.contains(&production) {
                productions.push(production);
            }
        }
    }
    productions
}

fn gap(random: &mut Rng) -> &'static str {
    pick(random, &[" ", " ", "  ", "     ", "\t", " \t "])
}

/// The grammar with random gaps and line breaks, and with quotes around the chosen terminals.
fn write(random: &mut Rng, productions: &[Production], is_quoted: impl Fn(&str) -> bool) -> String {
    let arrow = pick(random, &["->", "→", "::="]);
    let empty = pick(random, &["λ", "ε", "lambda"]);
    let line_end = pick(random, &["\n", "\r\n", "\n\n", " \n"]);
    let mut text = String::new();
    let mut previous = "";
    for (lhs, rhs) in productions {
        let indent = pick(random, &["", "", "  ", "\t"]);
        text += &match random.usize(..4) {
            0 | 1 if lhs == previous => format!("{}|", gap(random)),
            2 if lhs == previous => format!("{line_end}{indent}|"),
            _ => format!("{line_end}{indent}{lhs}{}{arrow}", gap(random)),
        };
        previous = lhs;
        if rhs.is_empty() {
            text += &format!("{}{empty}", gap(random));
        }
        for symbol in rhs {
            text += gap(random);
            match symbol {
                Symbol::Terminal(name) if is_quoted(name) => {
                    text += &format!("'{}'", name.replace('\\', r"\\").replace('\'', r"\'"));
                }
                Symbol::Terminal(name) | Symbol::Nonterminal(name) => text += name,
            }
        }
    }
    text
}

fn productions_of(Reading { grammar, .. }: &Reading) -> Vec<Production> {
    let symbol = |&symbol: &csx_ll1::Symbol| match symbol.nonterminal() {
        Some(nonterminal) => Symbol::Nonterminal(grammar.notation(nonterminal).to_owned()),
        None => Symbol::Terminal(grammar.name(symbol).to_owned()),
    };
    let productions = grammar.productions().iter();
    productions
        .map(|each| (grammar.notation(each.lhs).to_owned(), each.rhs.iter().map(symbol).collect()))
        .collect()
}

fn words(lists: &[&'static str]) -> Vec<&'static str> {
    lists.iter().flat_map(|list| list.split_whitespace()).collect()
}

fn assert_read_as(text: &str, productions: &[Production]) {
    let reading =
        read(text, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(productions_of(&reading), productions, "\n{text}");
    assert_eq!(usize::from(reading.grammar.start()), 0, "\n{text}");
}

#[test]
fn ordinary_terminals_read_back_without_quotes() {
    let mut random = Rng::with_seed(1);
    for _ in 0..ROUNDS {
        let productions = random_grammar(&mut random, &words(&[ORDINARY]));
        let text = write(&mut random, &productions, |_| false);
        assert_read_as(&text, &productions);
    }
}

#[test]
fn any_terminals_read_back_in_quotes() {
    let mut random = Rng::with_seed(2);
    for _ in 0..ROUNDS {
        let productions = random_grammar(&mut random, &words(&[ORDINARY, AMBIGUOUS, RESERVED]));
        let text = write(&mut random, &productions, |_| true);
        assert_read_as(&text, &productions);
    }
}

#[test]
fn quotes_that_are_needed_change_nothing_else() {
    let mut random = Rng::with_seed(3);
    let ordinary = words(&[ORDINARY]);
    for _ in 0..ROUNDS {
        let productions = random_grammar(&mut random, &words(&[ORDINARY, RESERVED]));
        let text = write(&mut random, &productions, |name| !ordinary.contains(&name));
        assert_read_as(&text, &productions);
    }
}

#[test]
fn a_sign_that_may_be_notation_is_rarely_taken_for_it_and_never_in_silence() {
    let mut random = Rng::with_seed(4);
    let mut changed = 0;
    for _ in 0..ROUNDS {
        let productions = random_grammar(&mut random, &words(&[ORDINARY, AMBIGUOUS]));
        let text = write(&mut random, &productions, |_| false);
        let reading =
            read(&text, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error}\n{text}"));
        if productions_of(&reading) != productions {
            let is_told = |warning: &Warning| {
                matches!(
                    warning.kind,
                    WarningKind::Doubt(_) | WarningKind::Note(Guess::Comment | Guess::Empty(_))
                )
            };
            assert!(reading.warnings.iter().any(is_told), "\n{text}");
            changed += 1;
        }
    }
    assert!(changed < ROUNDS / 100, "{changed}");
}
