//! From lines to rules: which lines begin one, which continue one, and what closes them.

use csx_diagnostics::words::quote;
use csx_diagnostics::{Diagnostic, LINE_ENDS};

use super::head::{ARROWS, BARS, Head, arrow, head, left_side, without_number};
use super::tokens::{Kind, Token, Tokenizer, check_count};
use super::{MAX_PRODUCTIONS, Remarks, is_word_part, span_of, within};
use crate::Refusal;

const LONGEST_TITLE: usize = 200;

/// A left side with all the alternatives that are written after it.
pub(super) struct Rule<'t> {
    pub(super) head: Head<'t>,
    pub(super) body: Vec<Token<'t>>,
}

/// A line that is neither empty nor a comment.
#[derive(Clone, Copy)]
struct Line<'t> {
    indent: usize,
    /// Without indentation and rule number.
    text: &'t str,
    /// If the line begins a rule: its head, and the rest of the line.
    start: Option<(Head<'t>, &'t str)>,
}

/// A line that shows no sign of continuing the rule above it.
struct Loose<'t> {
    text: &'t str,
    is_indented: bool,
    /// The last token above it.
    after: &'t str,
}

pub(super) fn split<'t>(text: &'t str, remarks: &mut Remarks) -> Result<Vec<Rule<'t>>, Refusal> {
    let mut lines = lines(text)?;
    if has_title(&lines) {
        let title = span_of(text, lines.remove(0).text);
        remarks.add(|| {
            Diagnostic::note("notation", "the first line is read as a title, not as a rule")
                .with_label(title, "ignored")
        });
    }
    let (mut rules, loose) = join(text, &lines, remarks)?;
    let closer = strip_closers(text, &mut rules, remarks);
    for Loose { text: line, is_indented, after } in loose {
        match closer {
            Some(closer) if !after.ends_with(closer) => {}
            None if is_indented => remarks.add(|| {
                Diagnostic::warning(
                    "notation",
                    "this line is read as more of the alternative above it",
                )
                .with_label(span_of(text, line), "no arrow and no `|`")
                .with_help("begin it with `|` if it is an alternative of its own")
            }),
            _ => return Err(not_a_rule(text, line)),
        }
    }
    Ok(rules)
}

fn lines(text: &str) -> Result<Vec<Line<'_>>, Refusal> {
    let mut lines: Vec<Line<'_>> = Vec::new();
    // The arrow of the rule that is open, and how far that rule is indented.
    let mut open: Option<(&str, usize)> = None;
    for whole in text.split(LINE_ENDS) {
        let content = without_number(whole.trim());
        if content.is_empty() || content.starts_with('#') || content.starts_with("//") {
            continue;
        }
        check_count(lines.len(), text, content)?;
        let indent = whole.chars().take_while(|next| next.is_whitespace()).count();
        // Under `Stmt ->`, an indented `id = Expr` is no rule for `id`.
        let continues = |found: &Head<'_>| {
            found.has_weak_arrow()
                && open.is_some_and(|(arrow, at)| arrow != found.arrow && indent > at)
        };
        let start = head(content).filter(|(found, _)| !continues(found));
        let mut line = Line { indent, text: content, start };
        if let Some(joined) = lines.last().and_then(|above| split_head(*above, content)) {
            lines.pop();
            line = joined;
        }
        open = line.start.map(|(head, _)| (head.arrow, line.indent)).or(open);
        lines.push(line);
    }
    Ok(lines)
}

/// Two lines as one, where the first is just a left side and the second has its arrow, as in yacc.
fn split_head<'t>(above: Line<'t>, below: &'t str) -> Option<Line<'t>> {
    let (arrow, rest) = arrow(below)?;
    let (written, name) = left_side(above.text)?;
    let more = above.text[written.len()..].trim_start();
    let start = Some((Head { written, name, arrow }, rest));
    (more.is_empty() || more.starts_with("//")).then_some(Line { start, ..above })
}

/// A title has no arrow. Or, like `Grammar: expressions`, it has a `:` where the rules have none,
/// and names no nonterminal.
fn has_title(lines: &[Line<'_>]) -> bool {
    let [first, rest @ ..] = lines else { return false };
    let mut heads = rest.iter().filter_map(|line| line.start).map(|(head, _)| head).peekable();
    if heads.peek().is_none() || rest[0].start.is_none() {
        return false;
    }
    match first.start {
        None => !ARROWS.iter().any(|arrow| first.text.contains(arrow)),
        Some((title, words)) => {
            let is_word =
                |name: &str| words.split(|next| !is_word_part(next)).any(|word| word == name);
            let is_unrelated = |head: Head<'_>| {
                head.arrow != ":" && head.name != title.name && !is_word(head.name)
            };
            title.arrow == ":" && words.len() < LONGEST_TITLE && heads.all(is_unrelated)
        }
    }
}

fn join<'t>(
    text: &'t str,
    lines: &[Line<'t>],
    remarks: &mut Remarks,
) -> Result<(Vec<Rule<'t>>, Vec<Loose<'t>>), Refusal> {
    let heads = lines.iter().filter_map(|line| line.start).map(|(head, _)| head);
    let bracketed_names = heads.filter(Head::is_bracketed).map(|head| head.name).collect();
    let mut tokenizer = Tokenizer { text, bracketed_names, count: 0 };
    let (mut rules, mut loose, mut rule_indent) = (Vec::<Rule<'t>>::new(), Vec::new(), 0);
    for line in lines {
        if let Some((head, rest)) = line.start {
            tokenizer.check_left_side(head.written)?;
            within(rules.len() + 1, MAX_PRODUCTIONS, "productions", span_of(text, head.written))?;
            rules.push(Rule { head, body: tokenizer.line(rest, remarks)? });
            rule_indent = line.indent;
            continue;
        }
        let Some(Rule { head, body }) = rules.last_mut() else {
            return Err(not_a_rule(text, line.text));
        };
        let mut rest = line.text;
        match (arrow(rest), body.last()) {
            // The arrow again, without the left side, begins another alternative.
            (Some((repeated, after)), _) if repeated == head.arrow => {
                body.push(Token { kind: Kind::Bar, text: repeated });
                rest = after;
            }
            (_, Some(last)) if last.kind != Kind::Bar && !rest.starts_with(BARS) => {
                loose.push(Loose {
                    text: rest,
                    is_indented: line.indent > rule_indent,
                    after: last.text,
                });
            }
            // With nothing after the arrow, an unindented line is more likely a broken rule.
            _ if line.indent <= rule_indent && !rest.starts_with(BARS) => {
                loose.push(Loose { text: rest, is_indented: false, after: head.arrow });
            }
            _ => {}
        }
        body.extend(tokenizer.line(rest, remarks)?);
    }
    if rules.is_empty() {
        let error = Diagnostic::error("no-rules", "the grammar has no rules");
        return Err(error.with_help("write one such as `S -> a S b | λ`").into());
    }
    Ok((rules, loose))
}

fn not_a_rule(text: &str, line: &str) -> Refusal {
    Diagnostic::error("not-a-rule", "this line is not a rule")
        .with_label(span_of(text, line), "expected one symbol and then an arrow")
        .with_help(
            "write `A -> …` for a rule, `| …` for another alternative, or `# …` for a comment",
        )
        .into()
}

/// Removes a `.` or `;` that closes every rule, and returns it.
fn strip_closers(text: &str, rules: &mut [Rule<'_>], remarks: &mut Remarks) -> Option<char> {
    let is_like_yacc = rules.iter().all(|rule| rule.head.arrow == ":")
        || rules.iter().flat_map(|rule| &rule.body).any(Token::is_quoted_terminal);
    let is_closed = |rule: &Rule<'_>, closer: char| {
        rule.body.last().is_some_and(|last| last.is_bare() && last.text.ends_with(closer))
    };
    let closers = if is_like_yacc { ".;" } else { "." };
    let closed_by = |closer| rules.iter().filter(|rule| is_closed(rule, closer)).count();
    let closer = closers.chars().find(|&closer| closed_by(closer) > rules.len() / 2)?;
    let mark = quote(&closer.to_string());
    if let Some(open) = rules.iter().find(|rule| !is_closed(rule, closer)) {
        remarks.add(|| {
            Diagnostic::warning(
                "notation",
                format!("{mark} is read as a terminal, since it does not close every rule"),
            )
            .with_label(
                span_of(text, open.head.written),
                format!("this rule has no closing {mark}"),
            )
        });
        return None;
    }
    for (index, Rule { body, .. }) in rules.iter_mut().enumerate() {
        let last = body.pop()?.text;
        let (symbol, closer) = last.split_at(last.len() - 1);
        body.extend((!symbol.is_empty()).then(|| Token::bare(symbol)));
        if index == 0 {
            remarks.add(|| {
                Diagnostic::note(
                    "notation",
                    format!("{mark} closes every rule, so it is not read as a terminal there"),
                )
                .with_label(span_of(text, closer), "ignored; in quotes it would be a terminal")
            });
        }
    }
    Some(closer)
}
