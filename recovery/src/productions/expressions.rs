//! Operators and operands in another language's form.

use csx_lexer::TokenKind::{self, *};

use super::phrases::LOGICAL;
use super::reader::{Reader, require};
use crate::error::Error;
use crate::place::Place;
use crate::repair::{Repair, Tokens};
use crate::token::is_value;
use crate::vocabulary::{OTHER_TYPES, SPELLINGS};

const MINUS_SIGNS: &[&str] = &["-", "–", "−"];

/// ```text
/// a = -1;    a = -b;       a = c * -b;
/// a = ~1;    a = 0 - b;    a = c * (0 - b);
/// ```
pub(super) fn unary_minus(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Operand) && !r.is_at_increment() && !follows_minus(r))?;
    // The small dialects have no `~1` either. In C it is not a minus, so that is a guess.
    let is_sure = cx.language.is_full() || cx.text(r.start) != "~";
    let sign = r.word(if is_sure { MINUS_SIGNS } else { &["~"] })?;
    let operand = r.operand()?;
    let repair = r.repair(Error::UnaryMinus, &sign).safe_if(is_sure);
    // With a space after it, the `-` may just as well be a slip.
    let repair = repair.evident_if(cx.touches(operand.start));
    let digits = cx.text(operand.start);
    if cx.language.is_full()
        && operand.len() == 1
        && digits.bytes().all(|byte| byte.is_ascii_digit())
    {
        return Some(repair.replace(r.so_far(), &format!("~{digits}")));
    }
    let begins_value = begins_value(r);
    if !cx.language.has_terminal(IntLit) && begins_value && cx.kind(operand.start) == Id {
        // The core dialect has no 0, but `b - b` is one.
        let name = cx.copy(&operand);
        return Some(repair.replace(sign, &format!("{name} - {name} -")));
    }
    Some(if begins_value {
        repair.replace(sign, "0 -")
    } else {
        repair.replace(sign, "(0 -").insert(operand.end, ")")
    })
}

/// Whether the construct is the start of a whole value, and no operator has been dropped before it.
fn begins_value(r: Reader<'_>) -> bool {
    let previous = r.before().previous;
    matches!(previous.kind, Assign | LeftParen | LeftBracket | Comma | Return)
        && r.cx.directly_follows(r.start, previous.span.end)
}

/// ```text
/// a = +1;
/// a = 1;
/// ```
pub(super) fn unary_plus(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Operand) && begins_value(r) && !r.is_at_increment())?;
    let sign = r.token(Plus)?;
    require(r.cx.touches(r.next) && r.sees(Reader::operand))?;
    Some(r.repair(Error::Extraneous, &sign).delete(sign).guess())
}

/// Whether this is the second half of a `--`, which the small dialects scan as two tokens.
fn follows_minus(r: Reader<'_>) -> bool {
    r.before().previous.kind == Minus && r.cx.touches(r.start)
}

/// ```text
/// a = b - -c;
/// a = b + c;
/// ```
pub(super) fn minus_after_sign(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Operator) && !r.is_at_increment())?;
    let opposite = match r.peek() {
        Plus => "-",
        Minus => "+",
        _ => return None,
    };
    r.token_if(|_| true)?;
    let sign = r.token(Minus)?;
    let signs = r.so_far();
    let operand = r.operand()?;
    // Full CSX has a better way to write a negative number.
    require(!r.cx.language.is_full())?;
    let repair = r.repair(Error::UnaryMinus, &sign).replace(signs, opposite).safe();
    Some(repair.evident_if(r.cx.touches(operand.start)))
}

/// ```text
/// a := b;    if (a <> b and c)
/// a = b;     if (a != b && c)
/// ```
pub(super) fn operator_spelling(mut r: Reader<'_>) -> Option<Repair> {
    let is_next = |(spellings, _): &(&[&str], TokenKind)| r.sees(|r| r.word(spellings));
    // The last row that fits has the longer spelling, as `is not` is longer than `is`.
    let (spellings, token) = SPELLINGS.into_iter().rfind(is_next)?;
    require(r.before().recognizer.accepts(token))?;
    let sign = r.word(spellings)?;
    let operand = r.sum()?;
    let repair = r.repair(Error::Spelling(token), &sign).replace(sign, token.spelling());
    Some(match token {
        // These bind in another way here: `a or b and c` is not `a || b && c`.
        And | Or => repair.guess(),
        // `not a == b` is `!(a == b)`.
        Not if r.token_if(is_comparison).is_some() => {
            repair.parenthesize(operand.start..r.sum()?.end).guess()
        }
        Not | Assign => repair.safe(),
        _ => as_right_side(r, repair, operand).safe(),
    })
}

/// ```text
/// if (a > = b)
/// if (a >= b)
/// ```
pub(super) fn split_operator(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    let sign = r.word(&["= =", "! =", "< =", "> =", "& &", "| |", "+ +", "- -"])?;
    let joined = [cx.text(sign.start), cx.text(sign.start + 1)].concat();
    require(r.has(&joined) && !cx.starts_line(sign.start + 1))?;
    let repair = r.plausible(Error::SplitOperator, &sign).replace(sign, &joined).guess();
    Some(repair.evident_if(joined.contains(['&', '|', '!'])))
}

fn is_comparison(kind: TokenKind) -> bool {
    matches!(kind, Equal | NotEqual | Less | Greater | LessOrEqual | GreaterOrEqual)
}

/// The small dialects have no precedence, so a sum after a comparison needs parentheses.
fn as_right_side(r: Reader<'_>, repair: Repair, sum: Tokens) -> Repair {
    let is_one_operand = r.at(sum.start).operand().as_ref() == Some(&sum);
    if is_one_operand || r.cx.language.is_full() { repair } else { repair.parenthesize(sum) }
}

/// ```text
/// if (a = b)
/// if (a == b)
/// ```
pub(super) fn assign_for_equal(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Operator) && r.start == cx.at)?;
    let sign = r.token(Assign)?;
    let sum = r.sum()?;
    let statement = cx.statement_around(r.start)?;
    let gives_bool = matches!(cx.kind(statement), Return | Bool)
        || cx.survey.declaration_of(cx.text(statement)) == Some(Bool);
    let is_followed = r.peek() == RightParen || r.sees(|r| r.word(LOGICAL));
    require(is_followed || gives_bool && r.is_at_end() && !cx.starts_line(r.start - 1))?;
    let repair = r.repair(Error::AssignForEqual, &sign).replace(sign, "==").guess();
    Some(as_right_side(r, repair, sum))
}

/// ```text
/// 0 < n < 9
/// 0 < n && n < 9
/// ```
pub(super) fn comparison_chain(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Operator) && r.has("&&"))?;
    let first = r.token_if(is_comparison)?;
    let middle = r.sum()?;
    let sign = r.token_if(is_comparison)?;
    r.sum()?;
    require(sign.start == cx.at)?;
    let repair = r.repair(Error::ComparisonChain, &sign);
    let is_order = |sign: &Tokens| !matches!(cx.kind(sign.start), Equal | NotEqual);
    // `a < b == c` may mean `(a < b) == c`.
    let is_range = is_order(&first) == is_order(&sign);
    let repair = repair.insert(sign.start, &format!("&& {}", cx.copy(&middle)));
    Some(if is_range { repair.guess() } else { repair })
}

/// `a = c ? b : d;` and `a = b if c else d;`
pub(super) fn conditional(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Operand) && begins_value(r) && !r.has("?"))?;
    r.operation()?;
    let sign =
        r.word(&["?"]).or_else(|| r.token(If).filter(|word| !r.cx.starts_line(word.start)))?;
    r.operation()?;
    r.word(&[":", "else"])?;
    r.expression()?;
    Some(r.repair(Error::Conditional, &sign).replace(r.so_far(), "name").evident())
}

/// The small dialects have no casts, so there the type is only dropped.
///
/// ```text
/// int(c)
/// (int) (c)
/// ```
pub(super) fn cast(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Operand))?;
    let has_casts = r.cx.language.is_full();
    let type_word = |r: &mut Reader<'_>| {
        r.token_if(|kind| matches!(kind, Int | Bool | Char)).or_else(|| r.word(OTHER_TYPES))
    };
    let in_parentheses = r.attempt(|r| {
        r.token(LeftParen)?;
        type_word(r)?;
        r.token(RightParen)
    });
    if let Some(sign) = in_parentheses {
        require(!has_casts && !matches!(r.peek(), Plus | Minus) && r.sees(Reader::operand))?;
        return Some(r.repair(Error::Cast, &sign).delete(sign));
    }
    let sign = r.token_if(|kind| matches!(kind, Int | Bool | Char))?;
    require(!r.sees(|r| r.word(&["(input"])))?;
    r.group("(")?;
    let repair = r.repair(Error::Cast, &sign);
    Some(if has_casts {
        repair.parenthesize(sign).guess()
    } else {
        repair.replace(r.so_far(), "name")
    })
}

/// `read("Your age: ", age);`
pub(super) fn value_in_read(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Statement))?;
    r.token(Read)?;
    let group = r.group("(")?;
    let targets = group.start + 1..group.end - 1;
    require(r.at(targets.start).values()? == targets)?;
    Some(r.plausible(Error::ValueInRead, &targets).replace(targets, "name"))
}

/// ```text
/// print(a, b,);
/// print(a, b);
/// ```
pub(super) fn trailing_comma(mut r: Reader<'_>) -> Option<Repair> {
    let sign = r.token(Comma)?;
    require(r.next == r.cx.at && r.peek() == RightParen)?;
    Some(r.repair(Error::Extraneous, &sign).delete(sign).guess())
}

/// ```text
/// sort(int a[], int n);
/// sort(a, n);
/// ```
pub(super) fn declaration_as_argument(mut r: Reader<'_>) -> Option<Repair> {
    let opener = r.before().open.last()?;
    require(matches!(opener.after, Id | Read | Print) && r.before().is_in_parentheses())?;
    require(!r.is_at(Place::Parameter) && r.before().recognizer.accepts(Id))?;
    let keyword = r.type_keyword();
    let name = r.token_if(is_value)?;
    let brackets = r.word(&["[]", "[ ]"]);
    require(matches!(r.peek(), Comma | RightParen))?;
    let sign = keyword.or(brackets)?;
    let repair = r.plausible(Error::DeclarationAsArgument, &sign).guess();
    Some(repair.delete(r.start..name.start).delete(name.end..r.next))
}
