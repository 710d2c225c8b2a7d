//! What a tool's file declares beside its rules, and what that makes of their symbols.

use std::collections::{HashMap, HashSet};

use crate::error::Error;
use crate::right_side::{self, FlatRule};
use crate::text::Text;
use crate::textbook::head::reads_back;
use crate::token::Kind;
use crate::tree::RuleTree;

#[derive(Default)]
pub(super) struct Declarations<'t> {
    pub(super) start: Option<&'t str>,
    pub(super) tokens: HashSet<&'t str>,
    /// For a literal such as `"<="`, the token that it is another name for.
    pub(super) aliases: HashMap<String, &'t str>,
}

impl<'t> Declarations<'t> {
    /// The tree of the rules. A token and its alias are one terminal, named as it is first written.
    pub(super) fn tree(
        self,
        text: &Text<'_>,
        mut rules: Vec<FlatRule<'t>>,
    ) -> Result<RuleTree, Error> {
        if let Some(rule) = rules.iter().find(|rule| !reads_back(rule.lhs.text)) {
            return Err(Error::BadLeftSide(text.span(rule.lhs.text)));
        }
        let has_error_rule = rules.iter().any(|rule| rule.lhs.text == "error");
        let mut names: HashMap<&str, String> = HashMap::new();
        for symbol in rules.iter_mut().flat_map(|rule| &mut rule.body) {
            let token = match &symbol.kind {
                Kind::Bare if symbol.text == "error" && !has_error_rule => Some(&"error"),
                Kind::Bare => self.tokens.get(symbol.text),
                Kind::Terminal(literal) => self.aliases.get(literal),
                _ => None,
            };
            // The literal `'INT'` and a token `INT` for numbers are two terminals.
            let is_taken = !symbol.is_bare() && self.tokens.contains(symbol.name());
            let own =
                if is_taken && token != Some(&symbol.name()) { symbol.text } else { symbol.name() };
            match token {
                Some(token) => {
                    let name = names.entry(token).or_insert_with(|| own.to_owned());
                    symbol.kind = Kind::Terminal(name.clone());
                }
                None if is_taken => symbol.kind = Kind::Terminal(own.to_owned()),
                None => {}
            }
        }
        let tree = RuleTree::new(right_side::parse(text, &rules)?, self.start.map(String::from));
        Ok(RuleTree { declares_tokens: !self.tokens.is_empty(), ..tree })
    }
}
