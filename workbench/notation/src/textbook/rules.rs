//! From lines to rules: each line without a head goes on with the rule above it.

use super::closers;
use super::context::{Context, tokens};
use super::head::{self, BARS, Head};
use super::lines::Line;
use super::scanner::Scanner;
use crate::error::{Error, within};
use crate::guess::Guess;
use crate::limits::Limit;
use crate::right_side::FlatRule;
use crate::spelling::is_word_part;
use crate::token::{Kind, OPENING_ANGLES, Token};

/// A line that goes on with the rule above it, though it has no bar to show that.
struct Continuation<'t> {
    text: &'t str,
    is_indented: bool,
    /// The last token above it, unless it follows the arrow.
    after: Option<&'t str>,
}

pub(super) fn join<'t>(
    context: &mut Context<'_, 't>,
    lines: &[Line<'t>],
) -> Result<Vec<FlatRule<'t>>, Error> {
    let mut scanner = Scanner::new(context);
    let has_line_alternatives = has_line_alternatives(context, lines);
    let (mut rules, mut shared) = (Vec::<FlatRule<'t>>::new(), Vec::new());
    let (mut continuations, mut rule_indent) = (Vec::new(), 0);
    for line in lines {
        if let Some(Head { lhs, arrow }) = line.head.clone() {
            check_left_side(context, &lhs, rules.len())?;
            rules.push(FlatRule { lhs, arrow, body: scanner.line(context, line.body)? });
            shared.push(line.is_shared);
            rule_indent = line.indent;
            continue;
        }
        let FlatRule { arrow, body, .. } = rules.last_mut().expect("the first line has a head");
        let mut rest = line.body;
        let is_indented = line.indent > rule_indent;
        match (head::arrow(rest), body.last()) {
            // The arrow again, without the left side, begins another alternative.
            (Some((repeated, after)), _) if repeated == *arrow => {
                body.push(Token { kind: Kind::Bar, text: repeated });
                rest = after;
            }
            _ if rest.starts_with(BARS) => {}
            (_, Some(_)) if has_line_alternatives => {
                context.guess(rest, Guess::LineAlternatives);
                body.push(Token { kind: Kind::Bar, text: &rest[..0] });
            }
            (_, Some(last)) if last.kind == Kind::Bar => {}
            (_, None) if is_indented || has_line_alternatives => {}
            (_, last) => {
                let after = last.map(|it| it.text);
                continuations.push(Continuation { text: rest, is_indented, after });
            }
        }
        body.extend(scanner.line(context, rest)?);
    }
    let closer = closers::strip(context, &mut rules, &shared);
    let is_free_form = tokens(&rules).any(Token::is_terminal)
        || lines.iter().any(|line| line.head.is_none() && line.text.starts_with(BARS));
    for Continuation { text, is_indented, after } in continuations {
        let is_like_rule = head::find_arrow(text).is_some() && !text.contains(['"', '\'']);
        match closer {
            Some(closer) if after.is_some_and(|after| after.ends_with(closer)) => {
                return Err(Error::NotARule(context.text.span(text)));
            }
            _ if is_like_rule => return Err(Error::NotContextFree(context.text.span(text))),
            Some(_) => {}
            None if is_indented && is_free_form => {}
            None if is_indented => context.guess(text, Guess::Continuation),
            None => return Err(Error::NotARule(context.text.span(text))),
        }
    }
    name_quoted_nonterminals(context, &mut rules);
    Ok(rules)
}

/// Whether each line below a left side is an alternative, as in the standards of C and Java.
/// It must be so where there is no bar, no closer and no second rule for any nonterminal.
fn has_line_alternatives(context: &Context<'_, '_>, lines: &[Line<'_>]) -> bool {
    let rules = || lines.iter().filter(|line| line.head.is_some());
    let bare_heads = rules().filter(|line| line.body.trim().is_empty()).count();
    let closed = lines.iter().filter(|line| line.body.ends_with([';', '.'])).count();
    let with_bars = lines.iter().filter(|line| line.body.contains(BARS)).count();
    rules().count() == context.nonterminals.len()
        && 2 * bare_heads > rules().count()
        && closed < rules().count()
        && 10 * with_bars < rules().count()
        && lines.len() > 2 * bare_heads
}

/// A nonterminal must read as the same one symbol wherever it is printed.
fn check_left_side(context: &Context<'_, '_>, lhs: &Token<'_>, count: usize) -> Result<(), Error> {
    let span = context.text.span(lhs.text);
    within(Limit::Productions, count + 1, span)?;
    let is_name = match &lhs.kind {
        Kind::Name(_) if lhs.text.starts_with(OPENING_ANGLES) => true,
        Kind::Name(name) => name.chars().all(|next| is_word_part(next) || " -'".contains(next)),
        _ => head::reads_back(lhs.text),
    };
    if is_name && !lhs.text.contains('\\') { Ok(()) } else { Err(Error::BadLeftSide(span)) }
}

/// Where a left side is quoted, its name means the nonterminal in quotes too.
fn name_quoted_nonterminals<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    for token in rules.iter_mut().flat_map(|rule| &mut rule.body) {
        let Kind::Terminal(name) = &token.kind else { continue };
        let Some(&written) = context.nonterminals.get(name.trim()) else { continue };
        if written == token.text {
            context.guess(written, Guess::QuotedLeftSide);
            token.kind = Kind::Name(name.clone());
        } else if name.starts_with(' ') && name.ends_with(' ') {
            context.guess(token.text, Guess::QuotedNonterminal(name.trim().to_owned()));
        }
    }
}
