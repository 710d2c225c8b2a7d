//! `csx parse --types`, and what `csx check` does with errors and warnings together.

use serde_json::{Value, json};

use crate::csx::csx;

const PROGRAM: &str = "class p {
    const k = 'a';
    int f(int v[]) { return v[k]; }
    int f(char c) { return (int) c; }
    void main() { int a[2]; go: while (F(k) < f(a)) { print(\"x\"); break go; } }
}";

#[test]
fn the_tree_shows_types_and_declarations() {
    insta::assert_snapshot!(csx("parse - --types --parser both", PROGRAM).success());
}

#[test]
fn json_has_the_same_fields_nested_and_flat() {
    let nested = csx("parse - --types --format json", PROGRAM).json();
    let condition = &nested["program"]["methods"][2]["body"]["stmts"][0]["body"]["condition"];
    assert_eq!(condition["type"], "bool");
    assert_eq!(condition["right"]["args"][0]["type"], "int[]");
    let name = &condition["left"]["name"];
    let declaration = json!({ "kind": "method", "span": [73, 74], "line": 4, "column": 9 });
    assert_eq!(name["declaration"], declaration);

    let flat = csx("parse - --types --flat", PROGRAM).json();
    let nodes = flat["nodes"].as_array().unwrap();
    let same = nodes.iter().find(|node| node["text"] == "F").unwrap();
    assert_eq!(same["declaration"], declaration);
    assert!(!csx("parse - --format json", PROGRAM).success().contains("declaration"));
}

#[test]
fn a_cast_has_its_type_once() {
    let printed = csx("parse - --types --format json", PROGRAM).success();
    assert!(printed.contains(r#""type":"int","operand""#) && !printed.contains(r#""int","type""#));
}

#[test]
fn a_wrong_program_gets_its_tree_and_its_errors() {
    let ran = csx("parse - --types --dialect extended", "{ print(x + 1); }");
    assert_eq!(ran.code, 1);
    assert!(ran.out.contains("x : ?\n") && ran.out.contains("+ : int\n"), "{}", ran.out);
    assert!(ran.err.starts_with("error[undeclared-name]"));

    let ran = csx("parse - --types --dialect extended --format json", "{ print(x); }");
    let document: Value = serde_json::from_str(&ran.out).unwrap();
    let name =
        json!({ "kind": "name", "span": [8, 9], "text": "x", "type": null, "declaration": null });
    assert_eq!(document["program"]["stmts"][0]["value"], name);
}

#[test]
fn core_and_some_formats_have_no_types() {
    let ran = csx("parse - --types", "{ a = b; }");
    assert_eq!((ran.code, ran.out), (0, csx("parse -", "{ a = b; }").success()));
    assert!(ran.err.contains("note[no-types]"));
    assert_eq!(csx("parse - --types --format sexpr", PROGRAM).code, 2);
    assert!(csx("parse - --types --format dot", PROGRAM).success().contains("k : char → constant"));
}

#[test]
fn warnings_stand_in_their_place_and_never_crowd_out_an_error() {
    let codes = |body: &str| {
        let program = format!("class p {{ void main() {{ {body} }} }}");
        let ran = csx("check - --message-format json", program);
        assert_eq!(ran.code, 1);
        Vec::from_iter(ran.diagnostics().iter().map(|each| each["code"].clone()))
    };
    let large = "print(9999999999);";
    assert_eq!(codes(&format!("{large} x++;")), ["literal-too-large", "undeclared-name"]);
    let flood = codes(&format!("{} x++;", large.repeat(1000)));
    assert_eq!(flood[298..], ["literal-too-large", "undeclared-name", "too-many"]);
}
