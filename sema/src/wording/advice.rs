//! What to write in place of a value that has the wrong type.

use csx_ast::{ExprId, ExprKind, Operator, Type};

use super::context::{Context, described, described_scalar, quoted};
use crate::types::{BOOL, CHAR, CHAR_ARRAY, INT, ValueType};

const USES_OF_STRINGS: &str =
    "a string can only be printed, or assigned to a char array of its length";

/// How to get the wanted type from this value.
pub(super) fn convert(context: &Context<'_, '_>, value: ExprId, wanted: ValueType) -> String {
    match wanted {
        ValueType::Scalar(scalar) => to_scalar(context, value, scalar),
        _ => to_array(context, value, wanted),
    }
}

/// How to get any scalar from a string or an array.
pub(super) fn one_value(context: &Context<'_, '_>, value: ExprId) -> String {
    let written = context.written(value);
    match &context.tree[value].kind {
        ExprKind::String(characters) if is_plain_character(characters) => {
            format!("a char has single quotes: `'{characters}'`")
        }
        ExprKind::String(_) => USES_OF_STRINGS.to_owned(),
        _ => format!("take one element of the array, as in `{written}[0]`"),
    }
}

/// What a comparison of a bool with a number was meant to be.
pub(super) fn compare_with_bool(
    context: &Context<'_, '_>,
    left: ExprId,
    operator: Operator,
    right: ExprId,
) -> String {
    let number = if context.type_of(left) == Some(BOOL) { right } else { left };
    let is_order = |sign| {
        use Operator::{Greater, GreaterOrEqual, Less, LessOrEqual};
        matches!(sign, Less | LessOrEqual | Greater | GreaterOrEqual)
    };
    match (context.operation(left), &context.tree[number].kind) {
        // `(0 < x) < 10`
        (Some((_, first, middle)), _) if is_order(first) && is_order(operator) => format!(
            "join two comparisons with `&&`: `{} && {} {operator} {}`",
            context.written(left),
            context.written(middle),
            context.written(right)
        ),
        (_, ExprKind::Int(_)) => to_scalar(context, number, Type::Bool),
        _ => format!(
            "compare two numbers, or two bools; `({} != 0)` is a bool",
            context.written(number)
        ),
    }
}

fn to_scalar(context: &Context<'_, '_>, value: ExprId, wanted: Type) -> String {
    let written = context.written(value);
    let cast = format!("`({wanted}) {}`", context.as_operand(value));
    match (&context.tree[value].kind, context.type_of(value), wanted) {
        (ExprKind::Int(0), _, Type::Bool) => "a number is not a bool; write `false`".to_owned(),
        (ExprKind::Int(_), _, Type::Bool) => "a number is not a bool; write `true`".to_owned(),
        (ExprKind::Char(_), _, Type::Bool) => {
            format!("compare a variable with this char, as in `… == {written}`")
        }
        (_, Some(INT), Type::Bool) => format!("compare it, as in `{written} != 0`"),
        (_, Some(CHAR), Type::Bool) => format!("compare it, as in `{written} == 'y'`"),
        (ExprKind::Char(digit @ '0'..='9'), _, Type::Int) => {
            format!("write the number without quotes, as `{digit}`; {cast} gives the char's code")
        }
        (ExprKind::Int(digit @ 0..=9), _, Type::Char) => {
            format!("write the digit in quotes, as `'{digit}'`; {cast} is the char with that code")
        }
        (_, Some(CHAR), Type::Int) => format!("a cast gives the code of the char: {cast}"),
        (_, Some(BOOL), Type::Int) => format!("a cast gives 1 for true and 0 for false: {cast}"),
        (_, Some(INT | BOOL), _) if begins_with_cast(context, value) => {
            format!("a cast takes only the operand after it, so cast the whole expression: {cast}")
        }
        (_, Some(INT | BOOL), _) => format!("convert it with a cast: {cast}"),
        (ExprKind::String(characters), _, Type::Char) if characters.len() > 1 => format!(
            "a text needs an array: declare one such as `char text[{}];`, \
             and assign the string to it in a statement of its own",
            characters.len()
        ),
        (ExprKind::String(characters), _, _) => match string_as_scalar(characters, wanted) {
            Some(literal) => format!("{} is written as `{literal}`", described_scalar(wanted)),
            None => USES_OF_STRINGS.to_owned(),
        },
        (_, Some(ValueType::Array(element)), _) if element != wanted => {
            format!("take one element of the array and cast it, as in `({wanted}) {written}[0]`")
        }
        _ => one_value(context, value),
    }
}

fn to_array(context: &Context<'_, '_>, value: ExprId, wanted: ValueType) -> String {
    match (&context.tree[value].kind, context.type_of(value)) {
        (ExprKind::String(characters), _) if wanted == CHAR_ARRAY && !characters.is_empty() => {
            let length = characters.len();
            format!("declare `char text[{length}];`, assign the string to `text`, and pass `text`")
        }
        (ExprKind::Index { array, .. }, Some(ValueType::Scalar(element)))
            if wanted == ValueType::Array(element) =>
        {
            format!("leave out the subscript to pass the whole of {}", quoted(array))
        }
        _ => format!("pass the name of {}; no cast makes an array", described(wanted)),
    }
}

/// As in `(char) c + 1`.
fn begins_with_cast(context: &Context<'_, '_>, value: ExprId) -> bool {
    let left = context.operation(value).map(|(left, _, _)| &context.tree[left].kind);
    matches!(left, Some(ExprKind::Cast { .. }))
}

/// The literal that a string such as `"x"`, `"12"` or `"true"` was probably meant to be.
fn string_as_scalar(characters: &str, wanted: Type) -> Option<String> {
    match wanted {
        Type::Int => characters.parse::<u16>().ok().map(|number| number.to_string()),
        Type::Bool => characters.parse::<bool>().ok().map(|truth| truth.to_string()),
        _ => is_plain_character(characters).then(|| format!("'{characters}'")),
    }
}

/// Whether a string is one character that needs no escape in single quotes.
fn is_plain_character(characters: &str) -> bool {
    characters.len() == 1 && !characters.contains(['\'', '\\', '\n', '\t'])
}
