//! JFLAP's `.jff` files: XML in which each character is a symbol, and capitals are nonterminals.
//!
//! The XML is read as a stream of events, so no depth of nesting takes stack. Only XML's own five
//! entities are known, and nothing outside the file is ever read.

use csx_diagnostics::Span;
use csx_diagnostics::words::is_unprintable;
use csx_ll1::Spelling;
use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::Event;

use crate::conventions::{Conventions, Notation, Spacing};
use crate::error::{Error, within};
use crate::limits::Limit;
use crate::spelling::in_quotes;
use crate::tree::{Above, Alternative, Rule, RuleTree, Term};

pub(crate) fn read(xml: &str) -> Result<RuleTree, Error> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let mut rules: Vec<Rule> = Vec::new();
    loop {
        let start = reader.buffer_position() as usize;
        let element = match reader.read_event() {
            Ok(Event::Start(element)) => element,
            Ok(Event::Eof) => break,
            Ok(_) => continue,
            Err(_) => return Err(Error::Unexpected(Notation::Jflap, Span::at(start as u32))),
        };
        let name = element.name();
        if !matches!(name.as_ref(), "type" | "left" | "right") {
            continue;
        }
        let raw = reader.read_text(name).ok().filter(|raw| !raw.contains('<'));
        let span =
            Span::new(start..if raw.is_some() { reader.buffer_position() as usize } else { start });
        let malformed = || Error::Unexpected(Notation::Jflap, span);
        let raw = raw.ok_or_else(malformed)?;
        let content = unescape(&raw).map_err(|_| malformed())?;
        match (name.as_ref(), content.trim()) {
            ("type", "grammar") => {}
            ("type", "re") => return Err(Error::Unread("a JFLAP regular expression")),
            ("type", "fa" | "pda" | "turing" | "mealy" | "moore") => {
                return Err(Error::Unread("a JFLAP automaton"));
            }
            ("type", _) => return Err(Error::Unread("a JFLAP file that is no grammar")),
            ("left", lhs) => {
                let [Term::Name(lhs)] = &terms(lhs, span)?[..] else {
                    return Err(Error::NotContextFree(span));
                };
                rules.push(Rule {
                    lhs: lhs.clone(),
                    alternatives: Vec::new(),
                    above: Above::Nothing,
                });
                within(Limit::Productions, rules.len(), span)?;
            }
            (_, rhs) => {
                let alternatives = &mut rules.last_mut().ok_or_else(malformed)?.alternatives;
                alternatives.push(Alternative { terms: terms(rhs, span)?, span });
            }
        }
    }
    if let Some(rule) = rules.iter().find(|rule| rule.alternatives.len() != 1) {
        return Err(Error::Unexpected(Notation::Jflap, rule.lhs.span));
    }
    let start = rules.first().map(|rule| rule.lhs.name.clone());
    let conventions = Conventions { start, spacing: Spacing::Compact, ..Conventions::default() };
    Ok(RuleTree::new(rules, conventions))
}

fn terms(side: &str, span: Span) -> Result<Vec<Term>, Error> {
    // JFLAP saves the empty string as nothing, but people also type its sign.
    if side == "λ" || side == "ε" {
        return Ok(Vec::new());
    }
    let mut terms = Vec::new();
    for character in side.chars() {
        if is_unprintable(character) {
            return Err(Error::InvisibleCharacter(character, span));
        }
        let name = String::from(character);
        let written = if " |'\"$".contains(character) { in_quotes(&name) } else { name.clone() };
        let spelling = Spelling { name, written, span, ..Spelling::default() };
        let term = if character.is_uppercase() { Term::Name } else { Term::Terminal };
        terms.push(term(spelling));
        within(Limit::Symbols, terms.len(), span)?;
    }
    Ok(terms)
}
