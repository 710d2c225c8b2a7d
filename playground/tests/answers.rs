//! The one function, on what the tests in a browser do not reach.

use serde_json::{Value, json};

fn ask(request: Value) -> Value {
    serde_json::from_str(&csx_playground::answer(request.to_string().as_bytes())).unwrap()
}

/// The reason why an entry is wrong, or "right".
fn mark(grammar: &str, key: &str, answer: &str) -> String {
    let key = key.replace(' ', "\t");
    let reply = ask(
        json!({ "ask": "practice", "grammar": { "text": grammar }, "answers": { &key: answer } }),
    );
    let mark = reply["answer"]["marks"].get(&key).unwrap_or_else(|| panic!("{reply}"));
    mark.as_str().unwrap_or("right").to_owned()
}

#[test]
fn a_right_set_is_right_however_it_is_written() {
    let plain = "S -> A b | c\nA -> a A | ε\nU -> u";
    let punctuated = "S -> { L } | x\nL -> S T\nT -> , S T | λ";
    for (grammar, key, answers) in [
        (
            plain,
            "first A",
            &[
                "a",
                "a, ε",
                "{a,λ}",
                "{ eps , a }",
                "a Epsilon",
                "'a' e",
                "[a, ∈]",
                "First(A) = {a, #}",
            ][..],
        ),
        (plain, "first S", &["a b c", "c,b,a", "{a, b, c}", "a,  b c,"]),
        (plain, "follow S", &["$", "{$}", "EOF"]),
        (plain, "follow U", &["{}", "{ }", "∅"]),
        (punctuated, "first S", &["{ x", "{, x", "{ {, x }", "{'{', x}"]),
        (punctuated, "follow S", &[", } $", "} , $", "{ ,, }, $ }", "{',', '}', $}", "$, }, ,"]),
        (punctuated, "follow L", &["}", "{ } }", "{}}"]),
        ("S -> a | a b", "cell S a", &["1,2", "2 1", "(1)/(2)"]),
        ("S -> a | a b", "cell S b", &["-", "error"]),
        (plain, "cell S a", &["S -> A b", "S→Ab", "Ab"]),
        (plain, "cell A b", &["A -> ε", "λ"]),
        ("<S> -> a <S> | b", "cell S a", &["<S> -> a <S>", "aS"]),
        ("S -> 'a' S | 'b'", "cell S a", &["'a' S"]),
    ] {
        for answer in answers {
            assert_eq!(mark(grammar, key, answer), "right", "{key}: {answer}");
        }
    }
}

#[test]
fn a_wrong_entry_gets_the_reason_for_its_first_mistake() {
    let grammar = "S -> A B c\nA -> a | B\nB -> b | λ";
    for (key, answer, reason) in [
        (
            "nullable A",
            "no",
            "`A` is nullable, by `(3) A → B`: every symbol of the right side is nullable.",
        ),
        (
            "nullable S",
            "yes",
            "`S` is not nullable: each right side has a symbol that cannot derive λ: `c` in (1).",
        ),
        (
            "first S",
            "a b",
            "`c` is in First(S), by `(1) S → A B c`: it begins the right side when A B derives λ.",
        ),
        ("first B", "b c", "`c` is not in First(B): no right side of `B` can begin with it."),
        ("first S", "a b c λ", "λ does not belong: `S` is not nullable"),
        ("first S", "A", "`A` is a nonterminal."),
        ("first S", "abc", "`abc` is no symbol of the grammar."),
        ("follow A", "b c λ", "Follow holds only tokens, and never λ."),
        (
            "follow B",
            "b c $",
            "`$` is not in Follow(B): in `(1) S → A B c`, `c` cannot derive λ, so Follow(S)",
        ),
        ("cell B b", "4", "`b` is in Predict(5), by `(5) B → λ`: it is in Follow(B)"),
        (
            "cell B a",
            "5",
            "`a` is not in Predict(5): it cannot begin the right side of `(5) B → λ`, and is not in Follow(B).",
        ),
        ("cell B c", "1", "`1` is no production of `B`."),
        ("cell B c", "B -> c", "`B -> c` is no production of `B`."),
        ("ll1", "yes", "In row `B`, `b` predicts several productions."),
    ] {
        let found = mark(grammar, key, answer);
        assert!(found.starts_with(reason), "{key}: {answer}: {found}");
    }
}

#[test]
fn a_bad_request_gets_an_error_that_names_the_cause() {
    let grammar = json!({ "text": "S -> a" });
    let wide = Vec::from_iter((0..200).map(|n| format!("N{n} -> t{n}\n"))).concat();
    for (request, cause) in [
        (json!({ "ask": "nothing" }), "bad request"),
        (
            json!({ "ask": "why", "grammar": grammar, "about": { "cell": [0, 9] } }),
            "no such choice as `9`",
        ),
        (json!({ "ask": "reading", "grammar": { "notation": "peg" } }), "no such choice as `peg`"),
        (json!({ "ask": "reading", "grammar": { "text": "a".repeat(1 << 20 | 1) } }), "1 MiB"),
        (json!({ "ask": "analysis", "grammar": { "text": wide } }), "over 20,000"),
        (json!({ "ask": "open", "name": "a", "bytes": [0, 0, 0, 1] }), "not a text file"),
    ] {
        let reply = ask(request);
        assert!(reply["error"]["message"].as_str().is_some_and(|it| it.contains(cause)), "{reply}");
    }
}

#[test]
fn a_file_goes_to_its_side_without_its_folders() {
    for (path, text, dialect) in [
        ("home/a.CSX", "oops", json!("core")),
        (r"C:\home\a.lite", "{ }", json!("extended")),
        ("a.txt", "// a sum\n{ a = b; }", json!("core")),
        ("a.txt", "## Why. ## class p { }", json!("full")),
        ("a.txt", "class -> class id { } | x", Value::Null),
        ("a.txt", "S -> { S }", Value::Null),
    ] {
        let file = &ask(json!({ "ask": "open", "name": path, "bytes": text.as_bytes() }))["answer"];
        assert_eq!(file["dialect"], dialect, "{path}");
        assert!(file["name"].as_str().unwrap().starts_with("a."), "{path}");
    }
}

#[test]
fn the_quiz_says_why_the_dangling_else_is_not_left_to_the_outer_if() {
    let grammar = json!({ "text": "S -> if S E | x\nE -> else S | λ" });
    let why = |column: usize| {
        ask(json!({ "ask": "why", "grammar": grammar, "about": { "choice": [3, column] } }))
    };
    assert!(why(2)["answer"][0].as_str().unwrap().starts_with("`else` does predict"));
    assert!(why(1)["answer"][0].as_str().unwrap().starts_with("`x` is not in Predict"));
}
