//! The parser in Rust.

use csx_ll1::{Analysis, END};

use super::code::{Code, fill, literal};
use super::names::snake_case;
use super::plan::{Branch, Exit, Plan, Procedure, Step, Style, token_as_text};

pub(super) fn write(analysis: &Analysis) -> String {
    let token = &token_as_text(analysis.grammar(), literal);
    let plan = Plan::new(analysis, &Style { procedure: snake_case, token, comment: str::to_owned });
    let mut code = Code::default();
    plan.procedures.iter().for_each(|procedure| write_procedure(&mut code, procedure));
    let (end, start) = (literal(analysis.grammar().name(END)), call(&plan.start, "1"));
    let values = [("END", &*end), ("START", &start), ("PROCEDURES", &code.0)];
    fill(include_str!("parser.rs.template"), &plan, &values)
}

fn write_procedure(code: &mut Code, procedure: &Procedure) {
    code.line(0, "");
    procedure.comments.iter().for_each(|comment| code.line(1, &format!("// {comment}")));
    if !procedure.is_called {
        code.line(1, "#[allow(dead_code)]");
    }
    let result = if procedure.returns_next { "Parsed<Next>" } else { "Parsed" };
    code.line(1, &format!("fn {}(&mut self, depth: usize) -> {result} {{", procedure.name));
    let (depth, leave) = if procedure.loops() { (3, "return ") } else { (2, "") };
    if procedure.loops() {
        code.line(2, "loop {");
    }
    code.line(depth, "match self.lookahead(depth)? {");
    for branch in &procedure.branches {
        write_branch(code, depth + 1, branch, procedure.returns_next, leave);
    }
    let expected = literal(&procedure.expected);
    code.line(depth + 1, &format!("_ => {leave}self.syntax_error({expected}),"));
    (1..=depth).rev().for_each(|depth| code.line(depth, "}"));
}

/// `leave` is what it takes to leave the procedure with a value.
fn write_branch(code: &mut Code, depth: usize, branch: &Branch, returns_next: bool, leave: &str) {
    let pattern = branch.tokens.join(" | ");
    let mut calls = Vec::from_iter(branch.steps.iter().map(|step| call(step, "depth + 1")));
    let last = match &branch.exit {
        Exit::Repeat => calls.pop().unwrap_or_default() + "?",
        Exit::Next(name) => format!("{leave}Ok(Next::Call(Self::{name}))"),
        Exit::Return if returns_next => format!("{leave}Ok(Next::Done)"),
        Exit::Return => format!("{leave}{}", calls.pop().as_deref().unwrap_or("Ok(())")),
    };
    if calls.is_empty() {
        return code.line(depth, &format!("{pattern} => {last},"));
    }
    code.line(depth, &format!("{pattern} => {{"));
    calls.iter().for_each(|call| code.line(depth + 1, &format!("{call}?;")));
    code.line(depth + 1, &format!("{last}{}", if leave.is_empty() { "" } else { ";" }));
    code.line(depth, "}");
}

fn call(step: &Step, depth: &str) -> String {
    match step {
        Step::Match(token) => format!("self.match_token({token})"),
        Step::Call(name) => format!("self.{name}({depth})"),
        Step::Run(name) => format!("self.run(Self::{name}, {depth})"),
    }
}
