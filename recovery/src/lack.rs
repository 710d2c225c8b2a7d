//! A construct that a dialect may lack, as plain data. `productions/lacks.rs` has the rows.

use csx_lexer::TokenKind;

use crate::language::Language;
use crate::recognizer::is_in_language;

pub(crate) struct Lack {
    pub(crate) form: Form,
    pub(crate) opening: Opening,
    /// For an opening that has other uses: a dialect has the construct only if this parses too.
    pub(crate) sample: Option<&'static str>,
    pub(crate) code: &'static str,
    /// The end of the sentence "CSX-Lite has no …". A `{}` stands for the opening as it is written.
    pub(crate) name: &'static str,
    /// What to write instead. A dialect gets the first advice that can be followed in it.
    pub(crate) instead: &'static [Advice],
    /// Whether all the uses in a file get one diagnostic together.
    pub(crate) is_told_once: bool,
}

/// What kind of phrase a construct is. That says where it can begin, and how much is skipped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    /// `while (a) { … }`
    Statement,
    /// The `float` of a variable, a parameter or a method.
    Type,
    /// `new int[5]`
    Operand,
    /// The `!` of `!done`.
    Prefix,
    /// The `*` of `a * b`.
    Operator,
    /// The `[i]` of `a[i]`.
    Suffix,
    /// All the rest of a value, such as the `, b` of `x = a, b;`.
    Rest,
    /// A pair of brackets, without what they hold.
    Brackets,
}

/// What a construct begins with.
pub(crate) enum Opening {
    /// One of these, in any letter case.
    Words(&'static [&'static str]),
    Number,
    /// A string or a character, in any kind of quotes.
    Quotation,
}

pub(crate) enum Advice {
    /// For a dialect that has this word or sign.
    With(&'static str, &'static str),
    Always(&'static str),
}

impl Lack {
    /// Whether the language has the construct that opens with this text, and so does not lack it.
    pub(crate) fn is_in(&self, language: &'static Language, opening: &str) -> bool {
        let has_opening = match self.opening {
            Opening::Words(_) => opening.split_whitespace().all(|word| language.has(word)),
            Opening::Number => language.has_terminal(TokenKind::IntLit),
            Opening::Quotation => language.has_terminal(TokenKind::StrLit),
        };
        has_opening && self.sample.is_none_or(|sample| is_in_language(sample, language))
    }

    pub(crate) fn advice(&self, language: &Language) -> &'static str {
        let advice = self.instead.iter().find_map(|advice| match *advice {
            Advice::With(word, text) => language.has(word).then_some(text),
            Advice::Always(text) => Some(text),
        });
        advice.expect("the last advice of a row holds always")
    }
}

/// Two rows with one name are two forms of one construct, as `a[i]` and `[1, 2]` are.
impl PartialEq for Lack {
    fn eq(&self, other: &Lack) -> bool {
        self.name == other.name
    }
}
