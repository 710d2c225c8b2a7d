//! The reader, from text to a grammar.

use std::collections::HashSet;

use csx_diagnostics::{Diagnostic, Source, limit_diagnostics};
use csx_ll1::Grammar;

use crate::error::Error;
use crate::options::{Notation, ReadOptions};
use crate::text::Text;
use crate::tools::{antlr, cup, yacc};
use crate::tree::RuleTree;
use crate::warning::{Warning, Warnings, guessed_encoding};
use crate::{detect, jflap, latex, lower, markdown, textbook};

/// A grammar, with what the reader has to say about it.
#[derive(Clone, Debug)]
pub struct GrammarWithWarnings {
    /// The grammar.
    pub grammar: Grammar,
    /// The notation in which it was read.
    pub notation: Notation,
    /// Each guess, and each part that is probably not what was meant, in the order of the text.
    pub warnings: Vec<Warning>,
}

/// Reads a grammar in any of the common notations.
///
/// # Errors
/// At the first place that cannot be read, or that is past a limit.
pub fn read(text: &str, options: &ReadOptions) -> Result<GrammarWithWarnings, Error> {
    let notation = match options.notation {
        Some(notation) => notation,
        None => detect::notation(&options.file_name, text)?,
    };
    let mut warnings = Warnings::default();
    let tree = tree(notation, &Text::new(text), options, &mut warnings)?;
    let grammar = lower::grammar(&tree, options.start.as_deref(), &mut warnings)?;
    Ok(GrammarWithWarnings { grammar, notation, warnings: warnings.in_order() })
}

fn tree(
    notation: Notation,
    text: &Text<'_>,
    options: &ReadOptions,
    warnings: &mut Warnings,
) -> Result<RuleTree, Error> {
    match notation {
        Notation::Textbook | Notation::Bnf | Notation::Ebnf => {
            textbook::read(text, HashSet::new(), options, warnings)
        }
        Notation::Latex => {
            let (plain, words) = latex::expand(text, warnings)?;
            textbook::read(&plain, words, options, warnings)
        }
        Notation::Markdown => {
            let grammar = markdown::extract(text, warnings)?;
            match detect::by_content(grammar.as_str()) {
                Notation::Jflap => Err(Error::NoRules),
                inner => tree(inner, &grammar, options, warnings),
            }
        }
        Notation::Yacc => yacc::read(text, warnings),
        Notation::Cup => cup::read(text, warnings),
        Notation::Antlr => antlr::read(text, warnings),
        Notation::Jflap => jflap::read(text.as_str()),
    }
}

impl GrammarWithWarnings {
    /// As many of the warnings as are shown, each put into words by `word`, and one more if the
    /// encoding of the source was guessed and bears on the grammar.
    pub fn diagnostics(
        &self,
        source: &Source,
        word: fn(&Warning) -> Diagnostic,
    ) -> Vec<Diagnostic> {
        let mut diagnostics = limit_diagnostics(self.warnings.iter().map(word));
        let mut names = self.grammar.names(self.grammar.terminals());
        names.extend(self.grammar.names(self.grammar.nonterminals()));
        if let Some(encoding) = source.doubtful_encoding()
            && let Some(name) = names.iter().find(|name| !name.is_ascii())
        {
            diagnostics.push(guessed_encoding(encoding, name));
        }
        diagnostics
    }
}
