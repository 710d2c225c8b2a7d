//! What recovery knows of the whole text before it begins.

use std::collections::HashMap;

use csx_diagnostics::Span;
use csx_lexer::TokenKind::{self, *};
use csx_lexer::{Lexicon, Token};

use crate::rescanner::rescan;
use crate::token::{brace_balance, is_word};

/// How many declarations are remembered.
const MAX_DECLARATIONS: usize = 2000;

pub(crate) struct Survey {
    /// How many more `{` than `}` the text has. The pass keeps it up to date with its repairs.
    pub(crate) open_braces: isize,
    /// Each declared name in lower case, with the keyword of its first declaration.
    declared: HashMap<String, TokenKind>,
}

impl Survey {
    pub(crate) fn new(text: &str, lexicon: Lexicon) -> Survey {
        let mut survey = Survey { open_braces: 0, declared: HashMap::new() };
        let mut declarations = 0;
        // The two tokens before the present one.
        let mut keyword = Eof;
        let mut name = Token { kind: Eof, span: Span::default() };
        for token in rescan(text, lexicon) {
            survey.open_braces += brace_balance([token.kind]);
            // In `const float pi`, the word after the keyword is not the declared name.
            let is_declared = matches!(keyword, Int | Bool | Char | Void | Const)
                && is_word(name.kind)
                && !is_word(token.kind);
            if is_declared && declarations < MAX_DECLARATIONS {
                declarations += 1;
                survey.declared.entry(text[name.span.range()].to_lowercase()).or_insert(keyword);
            }
            keyword = name.kind;
            name = token;
        }
        survey
    }

    /// The keyword that declares this name, if the text declares it anywhere.
    pub(crate) fn declaration_of(&self, name: &str) -> Option<TokenKind> {
        self.declared.get(&name.to_lowercase()).copied()
    }
}
