//! Each pair of operators, in both orders. These programs find wrong grouping and wrong precedence.

use csx_parser::{Dialect, Table};

use crate::layout;
use crate::word::{BINARY_OPERATORS, scan, spell};

/// The operators of full CSX that stand before their operand.
const PREFIXES: [&str; 2] = ["!", "(int)"];

pub(super) fn pairs(dialect: Dialect) -> Vec<String> {
    let operators = binary(dialect);
    let mut programs = Vec::new();
    for first in &operators {
        for second in &operators {
            programs.push(program(dialect, &[format!("x {first} x {second} x")]));
        }
    }
    // An operator alone, with parentheses and with prefixes goes into one program.
    for sign in operators {
        let mut expressions = vec![format!("x {sign} x")];
        if dialect != Dialect::Core {
            expressions.push(format!("(x {sign} x) {sign} x"));
            expressions.push(format!("x {sign} (x {sign} x)"));
        }
        for prefix in PREFIXES.iter().filter(|_| dialect == Dialect::Full) {
            expressions.push(format!("{prefix} x {sign} x"));
            expressions.push(format!("x {sign} {prefix} x"));
            expressions.push(format!("{prefix} (x {sign} x)"));
        }
        programs.push(program(dialect, &expressions));
    }
    programs
}

/// The spelling of each binary operator of the dialect.
pub(super) fn binary(dialect: Dialect) -> Vec<&'static str> {
    let table = Table::of(dialect);
    let known = BINARY_OPERATORS.iter().filter(|&&kind| table.terminal(kind).is_some());
    known.map(|kind| kind.spelling()).collect()
}

/// A program that has the expressions, in which each `x` has become a name of its own.
fn program(dialect: Dialect, expressions: &[String]) -> String {
    let (opening, keyword) =
        if dialect == Dialect::Full { ("class x {", "const") } else { ("{", "") };
    let lines = expressions.iter().map(|each| format!("{keyword} x = {each};"));
    let text = format!("{opening} {} }}", lines.collect::<String>());
    let tokens: Vec<_> = scan(&text, dialect).iter().filter_map(|word| word.kind).collect();
    layout::tidy(&spell(&tokens))
}
