//! From any text to a grammar and all that we compute from it. What is printed must read back.

#![no_main]

use csx_grammar::{
    Analysis, Grammar, Language, Notation, Outcome, Rewrites, Run, Strategy, Symbol, emit, read,
    shortest_sentences, transform,
};
use csx_lite::{MessageFormat, Source};

/// Past this many symbols the searches spend their whole budgets, which only slows the fuzzer.
const SMALL: usize = 24;

fn productions(grammar: &Grammar) -> Vec<Vec<(bool, &str)>> {
    let spell = |symbol: Symbol| (matches!(symbol, Symbol::Terminal(_)), grammar.name(symbol));
    let all = grammar.productions().iter();
    all.map(|each| {
        [Symbol::Nonterminal(each.lhs)].iter().chain(&each.rhs).copied().map(spell).collect()
    })
    .collect()
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let source = Source::new("fuzz", text);
    let render = |diagnostic: &csx_lite::Diagnostic| {
        assert!(!diagnostic.render(&source, MessageFormat::Human).contains(['\u{1B}', '\u{202E}']));
    };
    let reading = match read(text, &Notation::default()) {
        Ok(reading) => reading,
        Err(error) => return render(&error),
    };
    reading.remarks.iter().for_each(render);
    let grammar = &reading.grammar;
    let printed = grammar.to_string();
    let again = read(&printed, &Notation::default())
        .unwrap_or_else(|error| panic!("{error} in {printed:?}"));
    assert_eq!(productions(&again.grammar), productions(grammar), "{printed:?}");

    let analysis = Analysis::new(grammar);
    _ = (analysis.explain(), emit(&analysis, Language::Rust), emit(&analysis, Language::Python));
    analysis.left_recursions().iter().for_each(|recursion| render(&recursion.diagnostic(grammar)));
    let conflicts = analysis.conflicts().unwrap_or_default();
    if productions(grammar).concat().len() > SMALL {
        return;
    }
    let lookahead = analysis.lookahead();
    conflicts.iter().for_each(|conflict| render(&conflict.diagnostic(grammar, lookahead)));
    if let Ok(result) =
        transform(grammar, Rewrites { left_recursion: true, left_factor: true, explain: true })
    {
        let after = read(&result.text, &Notation::default())
            .unwrap_or_else(|error| panic!("{error} in {result:?}"));
        assert!(Analysis::new(&after.grammar).left_recursive().is_empty(), "{result:?}");
    }
    for sentence in shortest_sentences(grammar, 3).flatten() {
        if let Ok(run) = Run::new(&analysis, &sentence, Strategy::Backtrack { predict: true }) {
            assert_eq!(run.outcome, Outcome::Accepted);
        }
    }
});
