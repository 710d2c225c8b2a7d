//! A value of the wrong type or length.

use std::iter::successors;

use csx_ast::{Decl, ExprId, ExprKind, Method, Name, Operator, Type};
use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::quote;

use super::advice::{compare_with_bool, convert, one_value};
use super::context::{Context, counted, described_scalar, heading, quoted, spelt};
use crate::mistake::Demand;
use crate::questions::continues_operation;
use crate::types::{BOOL, CHAR_ARRAY, INT, ValueType};

/// How many operands we go back to find what a number should be compared with.
const MAX_CHAIN: usize = 100;

pub(super) fn wrong_type(
    context: &Context<'_, '_>,
    value: ExprId,
    demand: Demand<'_>,
) -> Diagnostic {
    let wrong = WrongValue { context, value, found: context.described(value) };
    match demand {
        Demand::Initializer(decl, declared) => wrong.initializer(decl, declared),
        Demand::Constant(decl) => wrong.constant(decl),
        Demand::Subscript(array) => wrong.subscript(array),
        Demand::Arithmetic(whole) => wrong.arithmetic(whole),
        Demand::Logic(whole) => wrong.logic(whole),
        Demand::Comparison(whole) => wrong.comparison(whole),
        Demand::Not(whole) => wrong.not(whole),
        Demand::Cast(_) => wrong.cast(),
        Demand::Assignment { target } => wrong.assignment(target),
        Demand::Step(sign) => wrong.step(sign),
        Demand::Read => wrong.read(),
        Demand::Print => wrong.print(),
        Demand::Condition(keyword, _) => wrong.condition(keyword),
        Demand::Result { method, result, .. } => wrong.result(method, result),
    }
}

struct WrongValue<'w, 'a, 'c> {
    context: &'w Context<'a, 'c>,
    value: ExprId,
    /// The type of the value in words.
    found: String,
}

// In a declaration or a statement.
impl WrongValue<'_, '_, '_> {
    fn initializer(&self, decl: &Decl, declared: Type) -> Diagnostic {
        let name = quoted(&decl.name);
        let wanted = described_scalar(declared);
        let message = format!("{name} is {wanted}, and cannot be given {}", self.found);
        self.error("assignment-type", message)
            .with_label(decl.span.to(decl.name.span), format!("{name} is declared here"))
            .with_help(self.converted(ValueType::Scalar(declared)))
    }

    fn constant(&self, decl: &Decl) -> Diagnostic {
        let message = format!("a constant is an int, a char or a bool, but this is {}", self.found);
        let help = match &self.context.tree[self.value].kind {
            ExprKind::String(characters) if characters.len() > 1 => format!(
                "declare `char {}[{}];` instead, and assign the string to it in a statement",
                spelt(&decl.name),
                characters.len()
            ),
            _ => one_value(self.context, self.value),
        };
        self.error("constant-type", message).with_help(help)
    }

    fn assignment(&self, target: ExprId) -> Diagnostic {
        let context = self.context;
        let written = context.written(target);
        let wanted = context.described(target);
        let subject = match &context.tree[target].kind {
            ExprKind::Name(name) => quoted(name),
            ExprKind::Index { array, .. } => format!("an element of {}", quoted(array)),
            _ => quote(&written),
        };
        let help = match (context.type_of(target), context.type_of(self.value)) {
            _ if !context.is_full => "both sides of `=` must have the same type".to_owned(),
            (Some(wanted @ ValueType::Scalar(_)), _) => self.converted(wanted),
            (Some(ValueType::Array(element)), Some(ValueType::Scalar(found))) => {
                let cast = format!("({element}) {}", context.as_operand(self.value));
                let value = if found == element { context.written(self.value) } else { cast };
                format!("set one element of the array, as in `{written}[0] = {value};`")
            }
            (_, Some(ValueType::String)) => "only an array of chars takes a string".to_owned(),
            _ => "copy the elements one by one in a loop, with a cast for each".to_owned(),
        };
        let message = format!("{subject} is {wanted}, and cannot be given {}", self.found);
        context.with_declaration_of(self.error("assignment-type", message), target).with_help(help)
    }

    fn step(&self, sign: &str) -> Diagnostic {
        let written = self.context.written(self.value);
        let help = match self.context.type_of(self.value) {
            Some(BOOL | ValueType::Array(Type::Bool)) => {
                "there is no arithmetic on bools; `!` gives the opposite of a bool".to_owned()
            }
            _ => format!("change one element of the array, as in `{written}[0]{sign};`"),
        };
        let message = format!("`{sign}` takes an int or a char, but this is {}", self.found);
        self.error("operand-type", message).with_help(help)
    }

    fn read(&self) -> Diagnostic {
        let written = self.context.written(self.value);
        let help = match self.context.type_of(self.value) {
            Some(BOOL | ValueType::Array(Type::Bool)) => {
                "read an int or a char, and compare it to get a bool".to_owned()
            }
            _ => format!("read the elements one by one in a loop, as in `read({written}[i]);`"),
        };
        let message = format!("`read` takes an int or a char, but this is {}", self.found);
        self.error("read-type", message).with_help(help)
    }

    fn print(&self) -> Diagnostic {
        if !self.context.is_full {
            let message = format!("`print` takes an int, but this is {}", self.found);
            return self
                .error("print-type", message)
                .with_help("test it with `if`, and print a number");
        }
        let written = self.context.written(self.value);
        let message =
            format!("`print` takes an array only if it holds chars, but this is {}", self.found);
        let help = format!("print the elements one by one in a loop, as in `print({written}[i]);`");
        self.error("print-type", message).with_help(help)
    }

    fn condition(&self, keyword: &str) -> Diagnostic {
        let message = format!("`{keyword}` takes a bool, but this condition is {}", self.found);
        let help = if self.context.is_full {
            self.converted(BOOL)
        } else {
            format!("compare it, as in `{} != 0`", self.context.written(self.value))
        };
        self.error("condition-type", message).with_help(help)
    }

    fn result(&self, method: &Method, result: Type) -> Diagnostic {
        let name = quoted(&method.name);
        let wanted = described_scalar(result);
        let message = format!("{name} must return {wanted}, but this is {}", self.found);
        self.error("return-type", message)
            .with_label(heading(method), format!("the result of {name} is declared here"))
            .with_help(self.converted(ValueType::Scalar(result)))
    }
}

// In an expression.
impl WrongValue<'_, '_, '_> {
    fn subscript(&self, array: &Name) -> Diagnostic {
        let name = quoted(array);
        let message =
            format!("a subscript of {name} is an int or a char, but this is {}", self.found);
        self.error("subscript-type", message).with_help(self.converted(INT))
    }

    fn arithmetic(&self, whole: ExprId) -> Diagnostic {
        let context = self.context;
        let (left, operator, _) = self.parts(whole);
        let help = match context.type_of(self.value) {
            Some(BOOL) if self.value == left && continues_operation(context.tree, whole) => {
                "all operators have one precedence and group to the left, \
                 so `a == b + c` is `(a == b) + c`; use parentheses, as in `a == (b + c)`"
                    .to_owned()
            }
            _ if !context.is_full => "there is no arithmetic on bools".to_owned(),
            Some(ValueType::String | CHAR_ARRAY) if operator == Operator::Add => {
                "`+` does not join texts; `print` takes several values, with commas between them"
                    .to_owned()
            }
            _ => self.converted(INT),
        };
        let wanted = if context.is_full { "ints and chars" } else { "two ints" };
        self.operand(whole, wanted).with_help(help)
    }

    fn logic(&self, whole: ExprId) -> Diagnostic {
        let context = self.context;
        let (left, operator, _) = self.parts(whole);
        let is_arithmetic = |expr| context.type_of(expr).is_some_and(ValueType::is_arithmetic);
        // In `x == 1 || 2 || 3`, this goes left to `x == 1`.
        let operations =
            successors(context.operation(left), |&(further, _, _)| context.operation(further));
        let first = operations.take(MAX_CHAIN).find(|&(_, sign, _)| sign != operator);
        let help = match first {
            Some((subject, comparison @ (Operator::Equal | Operator::NotEqual), _))
                if is_arithmetic(subject) && is_arithmetic(self.value) =>
            {
                let subject = context.as_operand(subject);
                let value = context.written(self.value);
                format!(
                    "each side of `{operator}` is a whole comparison, \
                     so write `{subject} {comparison} {value}` in place of `{value}`"
                )
            }
            _ => self.converted(BOOL),
        };
        self.operand(whole, "two bools").with_help(help)
    }

    /// In full CSX, the error of a left operand also stands for a right one of the same type.
    fn operand(&self, whole: ExprId, wanted: &str) -> Diagnostic {
        let context = self.context;
        let (left, operator, right) = self.parts(whole);
        let message = format!("`{operator}` takes {wanted}, but this operand is {}", self.found);
        let error = self.error("operand-type", message);
        if context.is_full && context.type_of(left) == context.type_of(right) {
            return error.with_label(context.tree[right].span, "and so is this");
        }
        error
    }

    fn comparison(&self, whole: ExprId) -> Diagnostic {
        let context = self.context;
        let (left, operator, right) = self.parts(whole);
        let other = if self.value == left { right } else { left };
        let help = match (context.type_of(self.value), context.type_of(other)) {
            _ if !context.is_full => "both operands must be ints, or both must be bools".to_owned(),
            (Some(ValueType::Scalar(_)), _) => compare_with_bool(context, left, operator, right),
            (_, Some(wanted @ ValueType::Scalar(_))) => self.converted(wanted),
            (_, Some(_)) => "compare the elements of two arrays one by one, in a loop".to_owned(),
            (_, None) => one_value(context, self.value),
        };
        let message = format!(
            "`{operator}` cannot compare {} with {}",
            context.described(left),
            context.described(right)
        );
        let error = self.error("comparison-type", message).with_help(help);
        if context.type_of(other).is_some() { context.with_origin(error, other) } else { error }
    }

    fn not(&self, whole: ExprId) -> Diagnostic {
        let context = self.context;
        let written = context.written(self.value);
        let is_arithmetic = context.type_of(self.value).is_some_and(ValueType::is_arithmetic);
        let help = match context.token_after(whole).map(|token| token.kind.spelling()) {
            Some(sign @ ("==" | "!=" | "<" | ">" | "<=" | ">=")) if is_arithmetic => format!(
                "`!` takes only `{written}`, so put the comparison in parentheses: \
                 `!({written} {sign} …)`"
            ),
            _ if is_arithmetic => {
                format!("to test for zero, write `{written} == 0` without the `!`")
            }
            _ => self.converted(BOOL),
        };
        let message = format!("`!` takes a bool, but this operand is {}", self.found);
        self.error("operand-type", message).with_help(help)
    }

    fn cast(&self) -> Diagnostic {
        let message = format!("a cast takes an int, a char or a bool, but this is {}", self.found);
        self.error("cast-type", message).with_help(one_value(self.context, self.value))
    }

    fn parts(&self, whole: ExprId) -> (ExprId, Operator, ExprId) {
        self.context.operation(whole).expect("only a binary operation makes this demand")
    }

    fn converted(&self, wanted: ValueType) -> String {
        convert(self.context, self.value, wanted)
    }

    fn error(&self, code: &'static str, message: String) -> Diagnostic {
        self.context.with_origin(Diagnostic::error(code, message), self.value)
    }
}

pub(super) fn lengths(
    context: &Context<'_, '_>,
    (target, room): (ExprId, usize),
    (value, given): (ExprId, usize),
) -> Diagnostic {
    let name = quote(&context.written(target));
    let is_string = context.type_of(value) == Some(ValueType::String);
    let source = if is_string { "a string" } else { "an array" };
    let size = counted(given, if is_string { "character" } else { "element" });
    let advice = if !is_string {
        "copy the elements in a loop"
    } else if given < room {
        "fill the string up with spaces"
    } else {
        "shorten the string"
    };
    let message =
        format!("{name} has {}, and cannot be given {source} of {size}", counted(room, "element"));
    let help = match given {
        0 => format!("the lengths must be equal, so {advice}"),
        _ => format!("the lengths must be equal, so declare {name} with `[{given}]`, or {advice}"),
    };
    let error = Diagnostic::error("array-length", message)
        .with_label(context.tree[value].span, format!("this has {size}"))
        .with_help(help);
    let error = context.with_declaration_of(error, value);
    context.with_declaration_of(error, target)
}
