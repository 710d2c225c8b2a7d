//! The first layer, error productions: rules for what people write instead of CSX.
//!
//! There are two kinds. A construct that a dialect only lacks is a row of `lacks.rs`, and `skip.rs`
//! skips it. A construct that can be rewritten is a function, under a comment with the wrong line
//! and the right one. Start with `assignments.rs`.
//!
//! Every production is tried at every token from the start of the statement to the error. Each only
//! proposes a repair, and `ranking.rs` chooses. Their order decides nothing but an exact tie.

mod arrays;
mod assignments;
mod brackets;
mod classes;
mod conditions;
mod declarations;
mod declarators;
mod expressions;
mod lacks;
mod literals;
mod loops;
mod output;
mod phrases;
mod program;
mod reader;
mod semicolons;
mod skip;

use csx_lexer::TokenKind::Invalid;

use crate::context::Context;
use crate::repair::Repair;
pub(crate) use lacks::LACKS;
use reader::Reader;
pub(crate) use skip::lack_of_error_token;

/// It reads from where the reader stands, and gives a repair if its construct is there.
type Rewrite = fn(Reader<'_>) -> Option<Repair>;

const REWRITES: &[Rewrite] = &[
    arrays::brackets_before_name,
    arrays::array_result,
    arrays::array_with_value,
    arrays::array_size,
    arrays::parameter_size,
    arrays::subscript_in_parentheses,
    assignments::compound,
    assignments::increment,
    assignments::equal_for_assign,
    assignments::chain,
    assignments::second_assignment,
    assignments::several_targets,
    assignments::no_target,
    assignments::call_without_parentheses,
    assignments::lone_value,
    assignments::name_in_pieces,
    brackets::of_wrong_kind,
    brackets::wrong_closer,
    brackets::open_at_line_end,
    brackets::body_without_opening,
    brackets::open_at_next_method,
    classes::missing_class,
    classes::class_heading,
    classes::modifiers,
    classes::main_with_parameters,
    classes::void_parameter,
    classes::no_result_type,
    classes::no_parameter_list,
    classes::no_parameter_type,
    classes::function_word,
    classes::prototype,
    classes::inner_method,
    classes::other_heading,
    classes::outside_method,
    conditions::heading,
    conditions::no_condition,
    conditions::else_with_colon,
    conditions::else_if,
    conditions::else_without_if,
    declarations::with_type_first,
    declarations::with_foreign_type,
    declarations::with_foreign_word,
    declarations::with_type_last,
    declarations::late_as_a_whole,
    declarations::as_body,
    declarations::type_spelling,
    declarations::typed_constant,
    declarations::constant_without_value,
    expressions::unary_minus,
    expressions::unary_plus,
    expressions::minus_after_sign,
    expressions::operator_spelling,
    expressions::split_operator,
    expressions::assign_for_equal,
    expressions::comparison_chain,
    expressions::conditional,
    expressions::cast,
    expressions::value_in_read,
    expressions::trailing_comma,
    expressions::declaration_as_argument,
    literals::error_token,
    literals::fraction,
    literals::grouped_digits,
    literals::implied_product,
    literals::digits_and_letters,
    literals::stray_quote,
    literals::prose,
    loops::for_loop,
    loops::do_loop,
    loops::no_label,
    output::other_print,
    output::print_with_format,
    output::cout,
    program::eof_typed,
    program::missing_braces,
    program::declarations_first,
    program::heading,
    program::inner_main,
    program::function,
    program::begin_end,
    semicolons::missing,
    semicolons::stray,
    semicolons::as_body,
    semicolons::inside_parentheses,
    semicolons::other_separator,
];

/// The repairs of all the productions that fit.
pub(crate) fn repairs(cx: &Context<'_>) -> Vec<Repair> {
    // One token before the statement, because a `{` may open a comment of Pascal's.
    let statement = cx.before.iter().rposition(|before| before.recognizer.is_between_statements());
    let first = statement.unwrap_or(0).saturating_sub(1);
    let mut all = Vec::new();
    for start in first..=cx.at {
        let reader = Reader { cx, start, next: start };
        all.extend(
            REWRITES
                .iter()
                .filter_map(|rewrite| rewrite(reader))
                .map(|repair| in_dialect(reader, repair)),
        );
        all.extend(LACKS.iter().filter_map(|lack| skip::skip(reader, lack)));
    }
    // Past the budget a reader sees no more tokens, and may take a construct for shorter than it is.
    if cx.is_over_budget() { Vec::new() } else { all }
}

/// In the core dialect `a++` cannot become `a = a + 1`, so its statement is dropped instead.
fn in_dialect(mut reader: Reader<'_>, mut repair: Repair) -> Repair {
    let cx = reader.cx;
    if repair.words().all(|word| word.kind == Invalid || cx.language.has_terminal(word.kind)) {
        return repair;
    }
    reader.next = cx.statement_around(reader.start).unwrap_or(reader.start);
    let Some(statement) = reader.statement() else { return repair };
    repair.edits.clear();
    reader.drop_statement(repair.beyond_core(), statement)
}
