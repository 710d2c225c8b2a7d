//! Classes and ranges: `[a-z]`, `'0' .. '9'`, `a | b | ... | z`, `"a"-"z"`, `0-9` and `#x20`.

use super::context::{Context, stands_alone};
use crate::class::{Class, character_of};
use crate::conventions::Ebnf;
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::token::{Kind, LONGEST_TOKEN, Token};

/// Makes a class of each range.
pub(super) fn find<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>], ebnf: Ebnf) {
    for rule in rules {
        let old = std::mem::take(&mut rule.body);
        let mut index = 0;
        while let Some(first) = old.get(index) {
            let is_alone = stands_alone(&old, index);
            let mut token = first.clone();
            if let Some((class, count)) = range(context, &old[index..], is_alone, ebnf) {
                index += count - 1;
                token = Token {
                    kind: Kind::Class(class),
                    text: context.text.join(first.text, old[index].text),
                };
            } else if (is_alone && is_dots(first)) || is_range_in_quotes(context, &old, index) {
                context.doubt(first.text, Guess::Dots);
            }
            if matches!(token.kind, Kind::Class(_)) {
                context.note(token.text, Guess::Class);
            }
            rule.body.push(token);
            index += 1;
        }
    }
}

/// Whether the token at this index is the `"..."` of `"a" | "..." | "z"`, which is a terminal.
fn is_range_in_quotes(context: &Context<'_, '_>, body: &[Token<'_>], index: usize) -> bool {
    let Some([first, _, dots, _, last]) = body.get(index.saturating_sub(2)..index + 3) else {
        return false;
    };
    matches!(dots.name(), "..." | "…")
        && stands_alone(body, index)
        && first.name().starts_with(char::is_alphanumeric)
        && between(context, first, last).is_some()
}

fn is_dots(token: &Token<'_>) -> bool {
    let has_only_dots = token.text.chars().all(|next| ".…⋯·".contains(next));
    token.is_bare() && has_only_dots && !matches!(token.text, "." | "·")
}

/// The range with which the tokens begin, and how many of them it takes.
fn range(
    context: &Context<'_, '_>,
    tokens: &[Token<'_>],
    is_alone: bool,
    ebnf: Ebnf,
) -> Option<(Class, usize)> {
    let first = &tokens[0];
    if first.is_bare() && !context.has_rule(first.text) {
        if let Some(code) = first.text.strip_prefix("#x").and(character_of(first.text)) {
            return Some((Class::range(code, code)?, 1));
        }
        let is_usual = matches!(first.text, "0-9" | "1-9" | "a-z" | "A-Z");
        let mut ends = first.text.split(['.', '…', '-']).filter(|end| !end.is_empty());
        if is_alone
            && (is_usual || first.text.contains("..") || first.text.contains('…'))
            && let (Some(from), Some(to), None) = (ends.next(), ends.next(), ends.next())
        {
            return Some((between(context, &Token::bare(from), &Token::bare(to))?, 1));
        }
    }
    let skip_bar = |index: usize| index + usize::from(tokens.get(index).is_some_and(Token::is_bar));
    let sign = tokens.get(skip_bar(1))?;
    let spaced_dots =
        tokens[skip_bar(1)..].iter().take(5).take_while(|token| token.is(".")).count();
    let last = skip_bar(skip_bar(1) + spaced_dots.max(1));
    // Without EBNF, `'a' - 'z'` is three terminals.
    let is_notation = ebnf == Ebnf::Everywhere || context.touch(first, sign);
    let is_dash = sign.is("-") && last == 2 && first.is_terminal() && is_notation;
    if !is_dots(sign) && spaced_dots < 3 && !is_dash {
        return None;
    }
    Some((between(context, first, tokens.get(last)?)?, last + 1))
}

/// The characters from one terminal to another. Without quotes, they must be of one kind, and
/// leave something out: `a .. b` and `E .. E` are three symbols.
fn between(context: &Context<'_, '_>, first: &Token<'_>, last: &Token<'_>) -> Option<Class> {
    let (from, to) = (character_of(first.name())?, character_of(last.name())?);
    let is_alike = [char::is_numeric, char::is_lowercase, char::is_uppercase]
        .iter()
        .any(|is| is(from) && is(to));
    let has_rules = context.is_nonterminal(first) && context.is_nonterminal(last);
    let is_plain = is_alike && !has_rules && u32::from(from) + 1 < u32::from(to);
    Class::range(from, to).filter(|_| is_plain || (first.is_terminal() && last.is_terminal()))
}

/// The square brackets at the start of the text, if they could be a class.
pub(super) fn class(text: &str) -> Option<Token<'_>> {
    let inside = text.strip_prefix('[')?;
    let mut near = inside.char_indices().take(LONGEST_TOKEN).take_while(|&(_, next)| next != '\n');
    let is_escaped = |index: usize| {
        let after = inside[index + 1..].chars().take(LONGEST_TOKEN);
        let closes_later = after.take_while(|next| !next.is_whitespace()).any(|next| next == ']');
        inside[..index].ends_with('\\') && !inside[..index].ends_with(r"\\") && closes_later
    };
    let (length, _) = near.find(|&(index, next)| next == ']' && !is_escaped(index))?;
    Some(Token { kind: Kind::Class(Class::parse(&inside[..length])?), text: &text[..length + 2] })
}

/// `[^"]`, `[#x9#xA]`, `[ \t]` and `[a-z0-9_]` are classes, but `[else-part]` is an option.
pub(super) fn is_surely_class(text: &str) -> bool {
    let inside = &text[1..text.len() - 1];
    let is_alike = |a: u8, b: u8| {
        [b'0'..=b'9', b'a'..=b'z', b'A'..=b'Z']
            .iter()
            .any(|kind| kind.contains(&a) && kind.contains(&b))
    };
    let is_range = |three: &&[u8]| three[1] == b'-' && is_alike(three[0], three[2]);
    let ranges = inside.as_bytes().windows(3).filter(is_range).count();
    let letters = inside.matches(char::is_alphanumeric).count();
    let has_escape =
        inside.starts_with("#x") || inside.trim_start().starts_with('\\') && inside.len() > 1;
    // `[^ Factor]` is an optional power.
    let is_negated =
        inside.starts_with('^') && (!inside.starts_with("^ ") || inside.starts_with(r"^ \"));
    // `[ \ a ]` is symbols that stand apart, but `[ a-z ]` is a class.
    if inside.starts_with(char::is_whitespace) && inside.ends_with(char::is_whitespace) {
        return inside.trim().len() == 3 && ranges == 1;
    }
    let is_usual = ["a-z", "A-Z", "0-9"].iter().any(|range| inside.starts_with(range));
    is_negated
        || is_usual
        || has_escape
        || (ranges > 0 && letters <= 2 * ranges + 1 && !inside.contains(['<', '|']))
}
