//! The grammar files against the lecture's predict sets, and against the comments in the parsers.

use csx_ll1::{Analysis, Grammar, read_bnf};
use csx_parser::Dialect;

fn grammar(dialect: Dialect) -> Grammar {
    read_bnf(dialect.bnf()).unwrap()
}

#[test]
fn the_nine_predict_sets_are_those_of_the_lecture() {
    let grammar = grammar(Dialect::Core);
    let analysis = Analysis::new(grammar.clone());
    let row = |id| {
        let mut predict = grammar.names(analysis.predict(id).iter());
        predict.sort_unstable();
        format!("{}  on  {}", grammar.show(id), predict.join(" "))
    };
    assert_eq!(
        grammar.productions().keys().map(row).collect::<Vec<_>>(),
        [
            "Prog → { Stmts } Eof  on  {",
            "Stmts → Stmt Stmts  on  id if",
            "Stmts → λ  on  }",
            "Stmt → id = Expr ;  on  id",
            "Stmt → if ( Expr ) Stmt  on  if",
            "Expr → id Etail  on  id",
            "Etail → + Expr  on  +",
            "Etail → - Expr  on  -",
            "Etail → λ  on  ) ;",
        ]
    );
}

#[test]
fn the_productions_above_the_procedures_are_the_grammar_file() {
    let core = include_str!("../../src/descent/core.rs");
    let extended = include_str!("../../src/descent/extended.rs");
    let full = concat!(
        include_str!("../../src/descent/full/class.rs"),
        include_str!("../../src/descent/full/declarations.rs"),
        include_str!("../../src/descent/full/statements.rs"),
        include_str!("../../src/descent/full/expressions.rs"),
    );
    for (dialect, code) in
        [(Dialect::Core, core), (Dialect::Extended, extended), (Dialect::Full, full)]
    {
        let grammar = grammar(dialect);
        let in_file: Vec<String> =
            grammar.productions().keys().map(|id| grammar.show(id)).collect();
        let in_comments: Vec<&str> =
            code.lines().filter_map(|line| line.strip_prefix("/// ")).collect();
        assert_eq!(in_comments, in_file);
    }
}

#[test]
fn the_name_of_a_file_chooses_its_dialect() {
    let dialects = ["a.lite", "A.LITE", "a.csx", "lite", "-"].map(Dialect::of_path);
    assert_eq!(dialects.map(Dialect::has_declarations), [true, true, false, false, false]);
}
