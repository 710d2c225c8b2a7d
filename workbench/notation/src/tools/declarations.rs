//! What a tool's file declares beside its rules, and what that makes of their symbols.

use std::collections::{HashMap, HashSet};

use crate::conventions::{Conventions, Ebnf, Notation};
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
    /// For a literal such as `"<="`, with its quotes, the token that it is another name for.
    pub(super) aliases: HashMap<&'t str, &'t str>,
}

impl<'t> Declarations<'t> {
    /// The tree of the rules. A token and its alias are one terminal, named as it is first written.
    pub(super) fn tree(
        self,
        tool: Notation,
        text: &Text<'_>,
        mut rules: Vec<FlatRule<'t>>,
    ) -> Result<RuleTree, Error> {
        if let Some(rule) = rules.iter().find(|rule| !reads_back(rule.lhs.text)) {
            return Err(Error::BadLeftSide(text.span(rule.lhs.text)));
        }
        let has_error_rule = rules.iter().any(|rule| rule.lhs.text == "error");
        // To Bison, `'a'` and `"a"` are two terminals. So are `'INT'` and a token `INT`.
        let symbols = rules.iter().flat_map(|rule| &rule.body);
        let in_single_quotes = symbols.filter(|symbol| symbol.text.starts_with('\''));
        let characters: HashSet<String> =
            in_single_quotes.map(|symbol| symbol.name().to_owned()).collect();
        let mut names: HashMap<&str, String> = HashMap::new();
        for symbol in rules.iter_mut().flat_map(|rule| &mut rule.body) {
            let token = match &symbol.kind {
                Kind::Bare if symbol.text == "error" && !has_error_rule => Some(&"error"),
                Kind::Bare => self.tokens.get(symbol.text),
                Kind::Terminal(_) => self.aliases.get(symbol.text),
                _ => None,
            };
            let name = symbol.name();
            let is_other_token =
                !symbol.is_bare() && self.tokens.contains(name) && token != Some(&name);
            let is_taken =
                is_other_token || (symbol.text.starts_with('"') && characters.contains(name));
            let own = if is_taken { symbol.text } else { name };
            match token {
                Some(token) => {
                    let name = names.entry(token).or_insert_with(|| own.to_owned());
                    symbol.kind = Kind::Terminal(name.clone());
                }
                None if is_taken => symbol.kind = Kind::Terminal(own.to_owned()),
                None => {}
            }
        }
        let has_operators = tool == Notation::Antlr;
        let conventions = Conventions {
            arrow: if tool == Notation::Cup { "::=" } else { ":" }.to_owned(),
            terminator: Some(";".to_owned()),
            ebnf: if has_operators { Ebnf::Everywhere } else { Ebnf::Nowhere },
            start: self.start.map(String::from),
            ..Conventions::default()
        };
        let mut tree = RuleTree::new(right_side::parse(text, &rules)?, conventions);
        tree.declares_tokens = !self.tokens.is_empty();
        tree.starts_anywhere = tool == Notation::Antlr;
        Ok(tree)
    }
}
