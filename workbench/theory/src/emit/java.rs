//! The parser in Java. It is all ASCII, since before Java 18 the system decides how it is read.

use csx_ll1::{Analysis, END};

use super::code::{self, Code, fill};
use super::names::camel_case;
use super::plan::{Plan, Step, Style, token_as_text};
use super::switch::{Statements, write_body};

const STATEMENTS: Statements = Statements {
    depth: 1,
    lookahead: "token()",
    call,
    next: |name| name.map_or("null".to_owned(), |name| format!("this::{name}")),
    syntax_error: |expected| format!("throw syntaxError({});", literal(expected)),
};

pub(super) fn write(analysis: &Analysis) -> String {
    let token = &token_as_text(analysis.grammar(), literal);
    let plan = Plan::new(analysis, &Style { procedure: camel_case, token, comment });
    let mut code = Code::default();
    for procedure in &plan.procedures {
        code.line(0, "");
        procedure.comments.iter().for_each(|comment| code.line(1, &format!("// {comment}")));
        let result = if procedure.returns_next { "Procedure" } else { "void" };
        code.line(1, &format!("private {result} {}() {{", procedure.name));
        write_body(&mut code, procedure, &STATEMENTS);
    }
    let (end, start) = (literal(analysis.grammar().name(END)), call(&plan.start));
    let values = [("END", &*end), ("START", &start), ("PROCEDURES", &code.0)];
    fill(include_str!("Parser.java.template"), &plan, &values)
}

fn call(step: &Step) -> String {
    match step {
        Step::Match(token) => format!("match({token});"),
        Step::Call(name) => format!("{name}();"),
        Step::Run(name) => format!("run(this::{name});"),
    }
}

fn literal(text: &str) -> String {
    in_ascii(&code::literal(text))
}

/// Java reads `\u` even in a comment, unless the backslash is doubled.
fn comment(text: &str) -> String {
    let text = text.replace('→', "->").replace('λ', "lambda").replace('ε', "epsilon");
    in_ascii(&text.replace('\\', r"\\"))
}

fn in_ascii(text: &str) -> String {
    let escape = |unit: u16| match u8::try_from(unit) {
        Ok(byte) if byte.is_ascii() => char::from(byte).to_string(),
        _ => format!("\\u{unit:04x}"),
    };
    text.encode_utf16().map(escape).collect()
}
