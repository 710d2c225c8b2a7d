//! Whether two grammars have the same language.

use csx_ll1::Analysis;
use csx_theory::{Comparison, Proof, compare};

use crate::{LANGUAGE, grammar, naive, random_grammars, words};

fn comparison(first: &str, second: &str) -> Comparison {
    compare(&Analysis::new(grammar(first)), &Analysis::new(grammar(second)))
}

/// The sentence that only the first has, and the one that only the second has.
fn differences(texts: [&str; 2], comparison: &Comparison) -> [Option<String>; 2] {
    [0, 1].map(|index| match comparison {
        Comparison::Same(_) => None,
        Comparison::Tried { trials, .. } => {
            trials[index].failure.as_ref().map(|sentence| words(&grammar(texts[index]), sentence))
        }
    })
}

#[test]
fn ll1_grammars_of_other_shapes_are_proved_equal() {
    for (first, second) in [
        ("S -> a S b | c", "T -> a U | c\nU -> T b"),
        ("S -> a S b | λ", "T -> a U | λ\nU -> a U b | b"),
        ("S -> ( S ) S | λ", "S -> ( R S | λ\nR -> ) | ( R R"),
        (
            "E -> T A\nA -> + T A | λ\nT -> F B\nB -> * F B | λ\nF -> ( E ) | x",
            "E -> ( E ) R | x R\nR -> + E | * E | λ",
        ),
        ("S -> A B $\nA -> a A | λ\nB -> b B | λ", "S -> a S | b B | λ\nB -> b B | λ"),
    ] {
        let proof = Proof::EqualParsers { is_transformed: false };
        assert_eq!(comparison(first, second), Comparison::Same(proof), "{first}");
    }
}

#[test]
fn other_grammars_have_other_proofs_or_no_verdict() {
    let proof = |first, second| match comparison(first, second) {
        Comparison::Same(proof) => Some(proof),
        tried => tried.is_same().map(|_| panic!("{first}")),
    };
    let palindromes = "S -> a S a | b S b | λ";
    assert_eq!(
        proof("E -> E + n | n", "E -> n R\nR -> + n R | λ"),
        Some(Proof::EqualParsers { is_transformed: true })
    );
    assert_eq!(
        proof(palindromes, "P -> λ | b P b | a P a"),
        Some(Proof::EqualRules { is_transformed: false })
    );
    assert_eq!(
        proof("S -> a S a | a S b | a", "S -> a T\nT -> S U | λ\nU -> a | b"),
        Some(Proof::EqualRules { is_transformed: true })
    );
    assert!(proof("S -> S a", "S -> b S").is_some());
    assert_eq!(proof(palindromes, "S -> A a | b S b | λ\nA -> a S"), None);
}

#[test]
fn a_slip_in_a_large_grammar_is_found() {
    let slipped = LANGUAGE.replace("case Labels : Stmts", "case Literal : Stmts");
    let [lost, gained] = differences([LANGUAGE, &slipped], &comparison(LANGUAGE, &slipped));
    assert!(
        lost.as_ref().is_some_and(|sentence| sentence.contains("case num , num :")),
        "{lost:?}"
    );
    assert_eq!(gained, None);
}

#[test]
fn a_failed_proof_leads_to_a_sentence_that_is_too_long_to_list() {
    let any = "S -> ( S ) S | [ S ] S | λ";
    let level = |n| format!("S{n} -> ( S{0} ) S{n} | [ S{0} ] S{n} | λ\n", n + 1);
    let limited = (0..30).map(level).collect::<String>() + "S30 -> λ";
    let deepest = "( ".repeat(31) + &[")"; 31].join(" ");
    assert_eq!(differences([&limited, any], &comparison(&limited, any)), [None, Some(deepest)]);
}

/// The grammar with one use of a nonterminal written out, which keeps the language, or with one
/// production less, which often does not.
fn variant(text: &str, random: &mut fastrand::Rng) -> String {
    let mut lines: Vec<String> = text.lines().map(String::from).collect();
    let index = random.u32(..lines.len() as u32) as usize;
    let line = lines[index].clone();
    let (lhs, rhs) = line.split_once("->").unwrap();
    if random.bool() && text.matches(&format!("{lhs}->")).count() > 1 && index > 0 {
        lines.remove(index);
    } else if let Some(at) = rhs.rfind(char::is_uppercase) {
        let own = text.lines().filter_map(|it| it.strip_prefix(&format!("{} ->", &rhs[at..=at])));
        let written = own.map(|inner| format!("{lhs}-> {} {inner} {}", &rhs[..at], &rhs[at + 1..]));
        lines.splice(index..=index, written);
    }
    lines.join("\n")
}

#[test]
fn random_pairs_agree_with_listing_their_sentences() {
    const LENGTH: usize = 5;
    let mut random = fastrand::Rng::with_seed(1);
    let mut verdicts = std::collections::BTreeMap::<_, usize>::new();
    for text in random_grammars(60) {
        let other = variant(&variant(&text, &mut random), &mut random);
        let (texts, result) = ([&text[..], &other], comparison(&text, &other));
        let languages = texts.map(|text| naive::language(&grammar(text), LENGTH));
        for (index, found) in differences(texts, &result).into_iter().enumerate() {
            let length = |sentence: &String| sentence.split_whitespace().count();
            let only: Vec<_> = languages[index].difference(&languages[1 - index]).collect();
            let short = found.filter(|sentence| length(sentence) <= LENGTH);
            assert_eq!(short.as_ref().map(length), only.iter().map(|it| length(it)).min());
            assert!(short.is_none_or(|sentence| only.contains(&&sentence)), "{text}\n{other}");
        }
        let is_decidable = matches!(result, Comparison::Tried { is_ll1: [true, true], .. });
        assert!(!is_decidable || result.is_same().is_some(), "{text}\n{other}");
        *verdicts.entry(result.is_same()).or_default() += 1;
    }
    assert!(verdicts[&Some(true)] > 5 && verdicts[&Some(false)] > 5, "{verdicts:?}");
}
