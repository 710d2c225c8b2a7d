//! The parser in C. A `switch` needs numbers, so each terminal has a constant.

use std::collections::HashMap;

use csx_ll1::{Analysis, END};

use super::code::{self, Code, fill};
use super::names::{snake_case, token_names};
use super::plan::{Plan, Step, Style};
use super::switch::{Statements, write_body};

const STATEMENTS: Statements = Statements {
    depth: 0,
    lookahead: "lookahead(depth)",
    call: |step| call(step, "depth + 1"),
    next: |name| format!("(Next){{{}}}", name.unwrap_or("NULL")),
    syntax_error: |expected| format!("syntax_error({});", literal(expected)),
};

pub(super) fn write(analysis: &Analysis) -> String {
    let grammar = analysis.grammar();
    let mut constants = Vec::from_iter(grammar.terminals().zip(token_names(grammar)));
    constants.push((END, "END".to_owned()));
    let constant_of = HashMap::<_, _>::from_iter(constants.clone());
    let token = &|terminal| constant_of[&terminal].clone();
    let plan = Plan::new(analysis, &Style { procedure: snake_case, token, comment: str::to_owned });

    let [mut tokens, mut spellings, mut prototypes, mut code] = <[Code; 4]>::default();
    for (terminal, constant) in &constants {
        tokens.line(1, &format!("{constant},"));
        spellings.line(1, &format!("[{constant}] = {},", literal(grammar.name(*terminal))));
    }
    for procedure in &plan.procedures {
        // It is not `static`, since a compiler would warn of one that nothing calls.
        let result = if procedure.returns_next { "Next" } else { "void" };
        prototypes.line(0, &format!("{result} {}(int depth);", procedure.name));
        code.line(0, "");
        for comment in &procedure.comments {
            // A backslash at the end, or its trigraph, would join the next line to the comment.
            let guard =
                if comment.ends_with('\\') || comment.ends_with("??/") { " //" } else { "" };
            code.line(0, &format!("// {comment}{guard}"));
        }
        code.line(0, &format!("{result} {}(int depth) {{", procedure.name));
        write_body(&mut code, procedure, &STATEMENTS);
    }
    let longest = constants.iter().map(|&(terminal, _)| grammar.name(terminal).len()).max();
    let values = [
        ("TOKENS", &*tokens.0),
        ("SPELLINGS", &spellings.0),
        ("MAX_WORD", &(longest.unwrap_or(0) + 1).max(64).to_string()),
        ("PROTOTYPES", &prototypes.0),
        ("PROCEDURES", &code.0),
        ("START", &call(&plan.start, "1")),
    ];
    fill(include_str!("parser.c.template"), &plan, &values)
}

fn call(step: &Step, depth: &str) -> String {
    match step {
        Step::Match(token) => format!("match({token});"),
        Step::Call(name) => format!("{name}({depth});"),
        Step::Run(name) => format!("run({name}, {depth});"),
    }
}

/// `??` could begin a trigraph. One pass leaves a new pair in `???`, so there are two.
fn literal(text: &str) -> String {
    code::literal(text).replace("??", r"?\?").replace("??", r"?\?")
}
