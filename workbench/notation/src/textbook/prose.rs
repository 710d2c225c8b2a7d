//! Which lines are *prose*: no part of any rule, like a title, a list of symbols or a heading.

use std::collections::HashSet;

use csx_ll1::canonical;

use super::context::{Context, words};
use super::head::{self, BARS, Head};
use super::lines::Line;
use crate::spelling::is_word_part;

/// Parts of the words for the start symbol, in English and a few other languages.
pub(super) const START_KEYS: [&str; 7] =
    ["start", "initial", "inici", "axiom", "goal", "开始", "起始"];
/// Parts of the words for a list of symbols.
pub(super) const LIST_KEYS: [&str; 5] =
    ["terminal", "terminais", "variables", "productions", "终结符"];

pub(super) fn has_key(text: &str, keys: &[&str]) -> bool {
    let text = text.to_lowercase();
    keys.iter().any(|key| text.contains(key))
}

/// Takes the prose out of the lines, and tells the context the nonterminals.
/// Returns those above the first rule, and the others.
pub(super) fn take<'t>(
    context: &mut Context<'_, 't>,
    lines: &mut Vec<Line<'t>>,
) -> (Vec<Line<'t>>, Vec<Line<'t>>) {
    drop_false_heads(lines);
    drop_lists_without_arrows(lines);
    for Head { lhs, .. } in lines.iter().flat_map(|line| &line.head) {
        context.nonterminals.entry(canonical(lhs.name())).or_insert(lhs.text);
    }
    let first = lines.iter().position(|line| line.head.is_some()).unwrap_or(lines.len());
    let above: Vec<Line<'t>> = lines.drain(..first).collect();
    let opens_set = |text: &str| {
        text.strip_suffix('{').is_some_and(|label| label.is_empty() || label.contains(['=', ':']))
    };
    let after_set = if above.last().is_some_and(|line| opens_set(line.text)) {
        close_set(lines)
    } else {
        Vec::new()
    };
    let mut others = between_and_below(context, lines);
    others.extend(after_set);
    (above, others)
}

/// `Start: S`, `N = {S, A}` and `Grammar: sums` only look like rules. So does an indented
/// `id = Expr` under `Stmt →`.
fn drop_false_heads(lines: &mut [Line<'_>]) {
    let heads: Vec<&Head<'_>> = lines.iter().flat_map(|line| &line.head).collect();
    let usual = heads.iter().find(|head| head.is_unambiguous()).or(heads.get(heads.len() / 2));
    let usual = usual.map_or("", |head| head.arrow);
    let names: HashSet<String> = heads.iter().map(|head| head.lhs.name().to_owned()).collect();
    let mut used = HashSet::new();
    for line in lines.iter().skip_while(|line| line.head.is_none()) {
        let is_list = |head: &Head<'_>| !head.is_unambiguous() && declares_list(head, line.body);
        if !line.head.as_ref().is_some_and(is_list) {
            used.extend(words(line.body));
        }
    }

    let mut follows_list = false;
    // The indentation of the last rule, once there has been one.
    let mut rule_indent = None;
    for line in lines {
        let Some(head) = &line.head else { continue };
        let name = head.lhs.name();
        let body = line.body;
        let is_used = words(name).all(|word| used.contains(word));
        let is_list = declares_list(head, body);
        let is_start = has_key(name, &START_KEYS) && words(body).count() == 1;
        let names_others = words(body).any(|word| word != name && names.contains(word));
        let has_bar = body.contains(BARS);
        let is_false = match rule_indent {
            _ if head.is_unambiguous() => false,
            // With the rules' own arrow, only the parts of a 4-tuple are no rules.
            None if head.arrow == usual => {
                is_list && names.len() > 2
                    || follows_list
                        && (is_start || name == "S" && !has_bar && words(body).count() == 1)
            }
            Some(_) if head.arrow == usual => false,
            None => is_list || !has_bar && (follows_list || !names_others || is_start && !is_used),
            // Below the rules, `S ⇒ a S b` is a derivation.
            Some(_) if !has_bar && (head.arrow == "⇒" || body.contains("=>")) => true,
            Some(indent) => line.indent > indent || !is_used && (is_list || !has_bar),
        };
        if is_false {
            follows_list |= is_list;
            *line = line.with(line.text, None);
        } else {
            rule_indent = Some(line.indent);
        }
    }
}

/// Whether a line reads like `Terminals: a b`, `N = {S, A}`, `G = (N, T, P, S)` or `P = {`.
fn declares_list(head: &Head<'_>, body: &str) -> bool {
    let name = head.lhs.name();
    let body = body.trim().trim_end_matches([',', ';', '.']);
    let is_set = body.starts_with(['{', '(']) && body.ends_with(['}', ')', '{']);
    let is_short = name.chars().count() <= 3 && !name.starts_with(char::is_lowercase);
    let is_ebnf = body.contains(" | ") && !body.starts_with('{') || body.starts_with("{ \"");
    head.lhs.text.starts_with(is_word_part)
        && (has_key(name, &LIST_KEYS) && !body.contains(" | ") || is_short && is_set && !is_ebnf)
}

/// Without arrows, the lists of symbols look like rules too. That of the nonterminals has nearly
/// all first words once each. That of the terminals begins unlike the last line.
fn drop_lists_without_arrows(lines: &mut [Line<'_>]) {
    /// The lines at the top that may be lists.
    const MOST_LISTS: usize = 4;
    let names: HashSet<&str> =
        lines.iter().flat_map(|line| &line.head).map(|head| head.lhs.text).collect();
    let Some(last) = lines.iter().rev().find_map(|line| line.head.as_ref()) else { return };
    if !last.arrow.is_empty() {
        return;
    }
    let look =
        |name: &str| (name.starts_with(char::is_uppercase), name.starts_with(char::is_alphabetic));
    let is_list = |line: &Line<'_>| {
        let words: Vec<&str> = line.text.split_whitespace().collect();
        let listed: HashSet<&&str> = words.iter().filter(|word| names.contains(*word)).collect();
        let has_all =
            listed.len() == words.len() && listed.len() > 3 && listed.len() + 1 >= names.len();
        has_all || (listed.len() == 1 && words.len() > 1 && look(words[0]) != look(last.lhs.text))
    };
    let count = lines.iter().take(MOST_LISTS).rposition(is_list).map_or(0, |index| index + 1);
    for line in &mut lines[..count] {
        *line = line.with(line.text, None);
    }
}

/// Cuts off the `}` that closes `P = {`, and all that follows it.
fn close_set<'t>(lines: &mut Vec<Line<'t>>) -> Vec<Line<'t>> {
    let last_rule = lines.iter().rposition(|line| line.head.is_some()).unwrap_or(0);
    if let Some(offset) = lines[last_rule..].iter().position(|line| line.text.starts_with('}')) {
        return lines.split_off(last_rule + offset);
    }
    for index in (last_rule..lines.len()).rev() {
        if let Some(brace) = lines[index].body.rfind('}') {
            let mut below = lines.split_off(index + 1);
            let (body, rest) = lines[index].body.split_at(brace);
            lines[index].body = body;
            below.insert(0, lines[index].with(rest, None));
            return below;
        }
    }
    Vec::new()
}

/// Takes out the headings between the rules, and the lines below them.
fn between_and_below<'t>(context: &Context<'_, 't>, lines: &mut Vec<Line<'t>>) -> Vec<Line<'t>> {
    let last_rule = lines.iter().rposition(|line| line.head.is_some()).unwrap_or(0);
    let is_closed = |line: &Line<'_>| line.body.ends_with([';', '.']);
    let of_rules = lines.iter().filter(|line| line.head.is_some() || !line.follows_blank);
    let has_terminators =
        2 * of_rules.filter(|line| is_closed(line)).count() > context.nonterminals.len();
    let mut kept: Vec<Line<'t>> = Vec::new();
    let mut prose = Vec::new();
    let mut rule_indent = 0;
    let mut is_prose = false;
    for (index, mut line) in lines.drain(..).enumerate() {
        if line.head.is_some() {
            line.follows_prose = is_prose;
            rule_indent = line.indent;
            is_prose = false;
        } else if is_prose {
            // A bar shows that the line above was a broken rule, and no heading.
            if context.starts_with_bar(line.text) && index < last_rule {
                kept.extend(prose.pop());
                is_prose = false;
            }
        } else if let Some(above) = kept.last().filter(|_| line.indent <= rule_indent) {
            let goes_on = context.starts_with_bar(line.text)
                || head::arrow(line.text).is_some()
                || (has_terminators && !is_closed(above))
                || line.text == ";";
            let is_open = above.body.ends_with(BARS) || above.body.is_empty();
            let is_heading = line.follows_blank || line.text.ends_with([':', '：']);
            is_prose = !goes_on && (is_heading || (index > last_rule && !is_open));
        }
        if is_prose { prose.push(line) } else { kept.push(line) }
    }
    *lines = kept;
    prose
}
