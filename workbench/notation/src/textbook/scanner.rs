//! The tokens of a right side, before we know how its symbols are separated.

use csx_ll1::{canonical, is_prime};

use super::actions;
use super::context::Context;
use super::head::{BARS, bracketed};
use super::ranges::{class, is_surely_class};
use crate::conventions::{Conventions, Ebnf};
use crate::error::{Error, Opening};
use crate::guess::Guess;
use crate::spelling::is_word_part;
use crate::token::{Kind, LONGEST_TOKEN, OPENING_ANGLES, Token, closing_quote, quoted};

/// How many of a text's square brackets are looked at for one that is surely a class.
const MOST_BRACKETS: usize = 200;

/// The operators of usual languages that hold a bar, besides `||`.
const OPERATORS_WITH_BAR: [&str; 4] = ["|=", "||=", "|>", "<|"];

/// What the text as a whole says about its tokens.
pub(super) struct Scanner {
    /// If no left side is in angle brackets, `<` and `>` are terminals.
    has_angles: bool,
    /// If one pair of square brackets is surely a class, so are `[eE]` and `[+-]`.
    has_classes: bool,
    /// Whether classes and patterns are looked for at all.
    allows_ebnf: bool,
    /// Whether `? any letter ?` is one terminal, as in ISO EBNF.
    has_special_sequences: bool,
    has_bars_apart: bool,
    count: usize,
}

impl Scanner {
    pub(super) fn new(context: &Context<'_, '_>, conventions: &Conventions) -> Scanner {
        let all = context.text.as_str();
        let allows_ebnf = context.options.asked_ebnf() != Some(false);
        let is_class =
            |(index, _)| class(&all[index..]).is_some_and(|class| is_surely_class(class.text));
        let is_like_iso = conventions.ebnf == Ebnf::Everywhere || !conventions.has_plain_arrow();
        Scanner {
            has_angles: context.nonterminals.values().any(|name| name.starts_with(OPENING_ANGLES)),
            has_classes: allows_ebnf && all.match_indices('[').take(MOST_BRACKETS).any(is_class),
            allows_ebnf,
            has_special_sequences: allows_ebnf && is_like_iso,
            has_bars_apart: all.split_whitespace().any(|word| word == "|"),
            count: 0,
        }
    }

    pub(super) fn line<'t>(
        &mut self,
        context: &mut Context<'_, 't>,
        line: &'t str,
    ) -> Result<Vec<Token<'t>>, Error> {
        let mut tokens = Vec::new();
        let mut rest = line.trim_start();
        while !rest.is_empty() {
            let before = &line[..line.len() - rest.len()];
            if let Some(action) = actions::code(rest) {
                context.doubt(action, Guess::Actions);
                rest = rest[action.len()..].trim_start();
                continue;
            }
            let token = self.token(context, before, rest)?;
            self.count += 1;
            context.text.check_count(self.count, token.text)?;
            rest = rest[token.text.len()..].trim_start();
            tokens.push(token);
        }
        Ok(tokens)
    }

    fn token<'t>(
        &self,
        context: &mut Context<'_, 't>,
        before: &str,
        rest: &'t str,
    ) -> Result<Token<'t>, Error> {
        if let Some(signs) = self.signs_with_bar(before, rest) {
            if OPERATORS_WITH_BAR.contains(&signs) {
                return Ok(Token::bare(signs));
            }
            context.doubt(signs, Guess::BarAmongSigns(signs.to_owned()));
        }
        if rest.starts_with("||") && !rest.starts_with("|||") && !before.ends_with('|') {
            return Ok(Token::bare(&rest[..2]));
        }
        if let Some(after) = rest.strip_prefix(BARS) {
            return Ok(Token { kind: Kind::Bar, text: &rest[..rest.len() - after.len()] });
        }
        if let Some(phrase) = empty_phrase(rest) {
            return Ok(Token::bare(phrase));
        }
        if let Some(closer) = closing_quote(rest) {
            if let Some(terminal) = quoted(rest, closer) {
                return Ok(terminal);
            }
            let mark = first_word(rest).split('|').next().unwrap_or_default();
            if mark.chars().count() > 1 {
                return Err(Error::Unclosed(Opening::Quote, context.text.span(rest)));
            }
            context.doubt(mark, Guess::LoneQuote);
            return Ok(Token::bare(mark));
        }
        let special = special_sequence(before, rest).filter(|_| self.has_special_sequences);
        if let Some(text) = special.or(pattern(rest).filter(|_| self.allows_ebnf)) {
            context.note(text, Guess::Opaque(text.to_owned()));
            return Ok(Token { kind: Kind::Terminal(canonical(text)), text });
        }
        Ok(self.enclosed(context, rest).unwrap_or_else(|| Token::bare(self.bare(context, rest))))
    }

    /// A row such as `|=` or `-|` that stands apart, in a text whose bars stand apart too.
    fn signs_with_bar<'t>(&self, before: &str, rest: &'t str) -> Option<&'t str> {
        let follows_symbol = before.ends_with(char::is_whitespace) && !before.trim_end().is_empty();
        let row = first_word(rest);
        let others = row.strip_prefix("||").or(row.strip_prefix('|')).or(row.strip_suffix('|'))?;
        let are_signs = !others.is_empty() && others.chars().all(|next| "=<>-&[]".contains(next));
        (self.has_bars_apart && follows_symbol && are_signs).then_some(row)
    }

    /// A name in angle brackets or a class in square ones.
    ///
    /// `< b >` is a name only if it has a rule; in `a < b > c` the brackets are terminals.
    fn enclosed<'t>(&self, context: &Context<'_, '_>, rest: &'t str) -> Option<Token<'t>> {
        if let Some(name) = bracketed(rest).filter(|_| self.has_angles) {
            let is_padded = name.text.chars().count() != name.name().chars().count() + 2;
            return (!is_padded || context.has_rule(name.name())).then_some(name);
        }
        let class = class(rest).filter(|_| self.allows_ebnf)?;
        let inside = &class.text[1..class.text.len() - 1];
        let is_option = inside.contains([' ', '<', '|'])
            || closing_quote(inside).is_some_and(|closer| quoted(inside, closer).is_some())
            || inside
                .split(|next| !is_word_part(next) && next != '-')
                .any(|word| word.len() > 3 || context.has_rule(word));
        (is_surely_class(class.text) || self.has_classes && !is_option).then_some(class)
    }

    fn bare<'t>(&self, context: &Context<'_, '_>, rest: &'t str) -> &'t str {
        let word = first_word(rest);
        if context.nonterminals.get(&canonical(word)) == Some(&word) {
            return word;
        }
        for (index, next) in rest.char_indices().skip(1) {
            let (before, after) = rest.split_at(index);
            let ends = next.is_whitespace()
                || BARS.contains(&next)
                || (closing_quote(after).is_some() && !is_primed(context, rest, index))
                || self.enclosed(context, after).is_some();
            if ends {
                return before;
            }
        }
        rest
    }
}

/// Whether the mark at this index is a prime, as in `TE'F'`, or opens a quote, as in `e')'`.
fn is_primed(context: &Context<'_, '_>, run: &str, index: usize) -> bool {
    let (before, after) = run.split_at(index);
    if !after.starts_with(is_prime)
        || !before.ends_with(|last| is_word_part(last) || is_prime(last))
    {
        return false;
    }
    if before.ends_with(is_prime) {
        return true;
    }
    let primed = &run[..index + after.chars().next().map_or(0, char::len_utf8)];
    let mut starts = before.char_indices().rev().take(LONGEST_TOKEN);
    let word = first_word(after).trim_start_matches(is_prime);
    let closes = word.split('|').next().is_some_and(|run| run.contains(is_prime));
    !closes || starts.any(|(start, _)| context.has_rule(&primed[start..]))
}

/// ISO's special sequence `? any letter ?`, where a symbol may begin.
fn special_sequence<'t>(before: &str, rest: &'t str) -> Option<&'t str> {
    let before = before.trim_end();
    let inside = rest
        .strip_prefix('?')
        .filter(|_| before.is_empty() || before.ends_with(['|', ',', '(', '[', '{']))?;
    let (words, after) =
        inside.split_at(inside.bytes().take(LONGEST_TOKEN).position(|next| next == b'?')?);
    let is_last = !after[1..].trim_start().starts_with(is_word_part);
    (is_last && words.contains(char::is_alphabetic) && !words.contains(" |"))
        .then(|| &rest[..words.len() + 2])
}

/// A regular expression such as `/[a-z]+/`.
fn pattern(rest: &str) -> Option<&str> {
    let pattern = first_word(rest).trim_end_matches([';', '.']);
    (pattern.starts_with('/') && pattern.ends_with('/') && pattern.contains(['[', '\\']))
        .then_some(pattern)
}

/// Words for the empty string that are a whole alternative.
fn empty_phrase(rest: &str) -> Option<&str> {
    for phrase in ["empty string", "the empty string", "<empty string>"] {
        let Some((start, after)) = rest.split_at_checked(phrase.len()) else { continue };
        let after = after.trim_start();
        if start.eq_ignore_ascii_case(phrase) && (after.is_empty() || after.starts_with(BARS)) {
            return Some(start);
        }
    }
    None
}

/// The text up to its first white space, or as much of that as a token can be.
fn first_word(text: &str) -> &str {
    let word = text.chars().take(LONGEST_TOKEN).take_while(|next| !next.is_whitespace());
    &text[..word.map(char::len_utf8).sum()]
}
