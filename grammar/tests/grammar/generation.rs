//! Sentences of a grammar.

use csx_grammar::{Terminal, random_sentences, shortest_sentences};

use crate::{grammar, naive, random_grammars, words};

fn shortest(text: &str, count: usize) -> Vec<String> {
    let grammar = grammar(text);
    shortest_sentences(&grammar, count)
        .map(|next| {
            next.map_or_else(|error| error.code.to_owned(), |sentence| words(&grammar, &sentence))
        })
        .collect()
}

#[test]
fn it_ends_on_finite_empty_cyclic_and_ambiguous_languages() {
    assert_eq!(shortest("S -> a S b | c", 3), ["c", "a c b", "a a c b b"]);
    assert_eq!(shortest("S -> A A $\nA -> a | λ", 9), ["", "a", "a a"]);
    assert_eq!(shortest("S -> S a", 9), ["empty-language"]);
    assert_eq!(shortest("S -> T | a\nT -> S S N | S\nN -> N", 9), ["a"]);
    assert_eq!(shortest("S -> S S | a | λ", 100).len(), 100);
}

#[test]
fn an_exponential_sentence_is_past_the_budget() {
    let doubling: String =
        (0..80).map(|level| format!("D{level} -> D{0} D{0}\n", level + 1)).collect();
    assert_eq!(shortest(&format!("S -> s | D0\n{doubling}D80 -> d"), 2), ["s", "budget"]);
}

#[test]
fn the_shortest_sentences_of_random_grammars_are_the_enumerated_ones() {
    for text in random_grammars(1000) {
        let grammar = grammar(&text);
        let mut wanted: Vec<Vec<Terminal>> = naive::sentences(&grammar, 5).into_iter().collect();
        wanted.sort_by_key(Vec::len);
        wanted.truncate(30);
        let got =
            shortest_sentences(&grammar, 30).flatten().take_while(|sentence| sentence.len() <= 5);
        assert_eq!(got.collect::<Vec<_>>(), wanted, "{text}");
    }
}

#[test]
fn random_sentences_are_sentences_and_depend_only_on_the_seed() {
    for text in random_grammars(200) {
        let grammar = grammar(&text);
        let short = naive::sentences(&grammar, 5);
        let draw = |seed| random_sentences(&grammar, seed).take(5).flatten().collect::<Vec<_>>();
        assert_eq!(draw(1), draw(1));
        assert!(
            draw(1).iter().all(|sentence| sentence.len() > 5 || short.contains(sentence)),
            "{text}"
        );
        assert!(draw(1).len() >= short.len().min(2), "{text}");
    }
    assert_eq!(random_sentences(&grammar("S -> a S | λ"), 1).take(100).count(), 100);
    let wide = grammar("S -> a S | b S | c");
    assert!(random_sentences(&wide, 1).take(9).ne(random_sentences(&wide, 2).take(9)));
}
