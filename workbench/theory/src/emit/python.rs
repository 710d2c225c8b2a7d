//! The parser in Python.

use csx_ll1::{Analysis, END};

use super::code::{Code, fill, literal};
use super::names::snake_case;
use super::plan::{Exit, Plan, Procedure, Step, Style, token_as_text};

pub(super) fn write(analysis: &Analysis) -> String {
    let token = &token_as_text(analysis.grammar(), literal);
    let plan = Plan::new(analysis, &Style { procedure: snake_case, token, comment: str::to_owned });
    let mut code = Code::default();
    plan.procedures.iter().for_each(|procedure| write_procedure(&mut code, procedure));
    let (end, start) = (literal(analysis.grammar().name(END)), call(&plan.start));
    let values = [("END", &*end), ("START", &start), ("PROCEDURES", &code.0)];
    fill(include_str!("parser.py.template"), &plan, &values)
}

fn write_procedure(code: &mut Code, procedure: &Procedure) {
    code.line(0, "");
    procedure.comments.iter().for_each(|comment| code.line(1, &format!("# {comment}")));
    let result = if procedure.returns_next { "Next" } else { "None" };
    code.line(1, &format!("def {}(self) -> {result}:", procedure.name));
    let depth = if procedure.loops() { 3 } else { 2 };
    if procedure.loops() {
        code.line(2, "while True:");
    }
    // Python compiles a chain of `elif` by recursion, so each branch leaves by itself instead.
    for branch in &procedure.branches {
        match branch.tokens.as_slice() {
            [only] => code.line(depth, &format!("if self.token() == {only}:")),
            several => code.line(depth, &format!("if self.token() in ({}):", several.join(", "))),
        }
        branch.steps.iter().for_each(|step| code.line(depth + 1, &call(step)));
        match &branch.exit {
            Exit::Repeat => code.line(depth + 1, "continue"),
            Exit::Next(name) => code.line(depth + 1, &format!("return self.{name}")),
            Exit::Return if procedure.returns_next => code.line(depth + 1, "return None"),
            Exit::Return => code.line(depth + 1, "return"),
        }
    }
    code.line(depth, &format!("self.syntax_error({})", literal(&procedure.expected)));
}

fn call(step: &Step) -> String {
    match step {
        Step::Match(token) => format!("self.match({token})"),
        Step::Call(name) => format!("self.{name}()"),
        Step::Run(name) => format!("self.run(self.{name})"),
    }
}
