//! Text that is no token, and tokens that are pieces of a literal or of a comment.

use csx_lexer::TokenKind::*;
use csx_lexer::tokens;

use super::reader::{Reader, require};
use crate::error::Error;
use crate::lexical::{classify, is_quotation, is_unclosed_literal};
use crate::place::Place;
use crate::repair::{Evidence, Repair};
use crate::token::is_word;

/// An error token that plainly stands for one token.
///
/// ```text
/// my_sum = a – “b” + 'cd' + "e
/// mySum = a - "b" + "cd" + "e"
/// ```
pub(super) fn error_token(mut r: Reader<'_>) -> Option<Repair> {
    let sign = r.token(Invalid)?;
    let piece = r.cx.text(sign.start);
    let error = classify(piece, r.cx.language);
    let meant = meant_token(piece, &error)?;
    let is_sure =
        matches!(error, Error::LookAlike(_) | Error::CurlyQuotes) && !piece.starts_with('`');
    let is_one_token = matches!(
        Vec::from_iter(tokens(&meant, r.cx.language.lexicon()))[..],
        [only, _eof] if only.kind != Invalid
    );
    let repair = r.repair(error, &sign);
    Some(if is_one_token {
        repair.replace(sign, &meant).safe_if(is_sure)
    } else {
        repair.replace(sign, "name")
    })
}

/// The text that was meant. It is empty where we only know that it was a name or a literal.
fn meant_token(piece: &str, error: &Error) -> Option<String> {
    let quote = piece.chars().next()?;
    let rest = &piece[quote.len_utf8()..];
    let inside = rest.strip_suffix(['"', '“', '”', '\'', '‘', '’', '`']).unwrap_or(rest);
    Some(match error {
        Error::LookAlike(meant) => meant.spelling().to_owned(),
        Error::Underscore(name) => name.clone(),
        Error::UnclosedLiteral => format!("{piece}{quote}"),
        Error::LongCharacter if inside == "/n" => r"'\n'".to_owned(),
        Error::LongCharacter if inside.is_empty() => "' '".to_owned(),
        Error::CurlyQuotes if "'‘’".contains(quote) => format!("'{inside}'"),
        Error::LongCharacter | Error::CurlyQuotes => format!("\"{inside}\""),
        Error::NonAsciiName
        | Error::LiteralTooLarge
        | Error::DigitsAndLetters
        | Error::InLiteral(_) => String::new(),
        _ => return None,
    })
}

/// `3.14` and `.5`
pub(super) fn fraction(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Operand))?;
    r.token(IntLit);
    let point = r.word(&["."])?;
    require(r.cx.touches(r.next))?;
    r.token(IntLit)?;
    while r.suffix().is_some() {}
    Some(r.repair(Error::Fraction, &point).replace(r.so_far(), "name"))
}

/// ```text
/// a = 1,000;
/// a = 1000;
/// ```
pub(super) fn grouped_digits(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    let group = |r: &mut Reader<'_>| {
        r.comma()?;
        require(cx.touches(r.next) && cx.text(r.next).len() == 3)?;
        r.token(IntLit)
    };
    r.token(IntLit)?;
    require(r.next == cx.at)?;
    r.attempt(group)?;
    while r.attempt(group).is_some() {}
    let number = r.so_far();
    let digits = cx.source(&number).replace(',', "");
    Some(r.repair(Error::GroupedDigits, &number).replace(number, &digits).guess())
}

/// ```text
/// 2(a + b) - 3n
/// 2 * (a + b) - 3 * n
/// ```
pub(super) fn implied_product(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(
        r.has("*") && r.start == cx.at && matches!(r.before().previous.kind, IntLit | RightParen),
    )?;
    let is_variable = cx.touches(r.start) && cx.survey.declaration_of(cx.text(r.start)).is_some();
    r.token_if(|kind| kind == LeftParen || kind == Id && is_variable)?;
    require(!cx.starts_line(r.start) && r.is_at(Place::Operator))?;
    let repair = r.repair(Error::Missing(Star), &(r.start..r.start)).insert(r.start, "*").guess();
    Some(repair.evident_if(is_variable))
}

/// `2nd` and `0xFF`
pub(super) fn digits_and_letters(mut r: Reader<'_>) -> Option<Repair> {
    r.token(IntLit)?;
    require(r.cx.touches(r.next))?;
    r.token(Id)?;
    let word = r.so_far();
    Some(r.repair(Error::DigitsAndLetters, &word).replace(word, "name"))
}

/// With a quote too few or too many, the scanner takes words for code and code for a string.
///
/// `print(Hello");` and `print("Say "yes" or no");`
pub(super) fn stray_quote(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(cx.language.has_terminal(StrLit) && cx.statement_around(cx.at) == Some(r.start))?;
    let is_unclosed =
        |index: &usize| cx.kind(*index) == Invalid && is_unclosed_literal(cx.text(*index));
    // Only an opening quote can stand where an operand is expected.
    let is_opening = is_unclosed(&cx.at) && cx.before[cx.at].recognizer.is_at(Place::Operand);
    let statement = r.statement()?;
    let line = (cx.at + 1..statement.end).find(|&index| cx.starts_line(index));
    let stray = if is_opening {
        // The string goes on in a later line.
        (cx.at + 1..statement.end).find(is_unclosed).and(Some(cx.at))
    } else {
        (cx.at..line.unwrap_or(statement.end)).find(is_unclosed)
    };
    let is_glued = |&index: &usize| {
        cx.kind(index) == StrLit && cx.touches(index) && is_word(cx.previous(index).kind)
    };
    let inner = (cx.at..statement.end).find(is_glued).filter(|_| cx.previous(cx.at).kind == StrLit);
    // In `'a || c == 'b'`, the quote is missing where the scanner first goes wrong.
    let is_first_wrong = cx.kind(cx.at) == Invalid && is_quotation(cx.text(cx.at));
    let sign = stray.map(|last| if is_first_wrong { cx.at } else { last }).or(inner)?;
    let error = if stray.is_some() { Error::StrayQuote } else { Error::QuoteInString };
    let repair = r.repair(error, &(sign..sign + 1)).evident();
    // In an `if`, only the condition goes.
    if let Some(condition) = r.at(r.start + 1).group("(")
        && condition.contains(&sign)
        && condition.contains(&cx.at)
    {
        return Some(repair.replace(condition.start + 1..condition.end - 1, "name"));
    }
    Some(r.drop_statement(repair, statement))
}

/// The comments of Pascal and Python: `{ a few words }`, `(* words *)` and `"""words"""`.
pub(super) fn prose(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.before().is_at_line())?;
    let is_prose = |index| is_word(cx.kind(index)) || [",", "."].contains(&cx.text(index));
    let comment = if r.sees(|r| r.word(&["(*"])) {
        r.group("(")?
    } else if let Some(block) = r.group("{") {
        let words = block.start + 1..block.end - 1;
        require(words.len() >= 3 && cx.kind(words.start) == Id && words.clone().all(is_prose))?;
        block
    } else {
        require(!cx.language.has_terminal(StrLit))?;
        r.quotation().filter(|string| cx.starts_line(string.start) && cx.starts_line(string.end))?
    };
    Some(r.repair(Error::Comment, &comment).delete(comment).with_evidence(Evidence::Lacking))
}
