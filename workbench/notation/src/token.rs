//! The tokens of a right side, as the readers hand them to [`right_side`](super::right_side).

use csx_diagnostics::words::{is_unprintable, printable};
use csx_ll1::Spelling;

use crate::class::Class;
use crate::error::{Error, within};
use crate::limits::Limit;
use crate::spelling::is_word_part;
use crate::text::Text;

pub(crate) const OPENING_ANGLES: [char; 5] = ['<', '⟨', '〈', '\u{2329}', '＜'];
pub(crate) const CLOSING_ANGLES: [char; 5] = ['>', '⟩', '〉', '\u{232A}', '＞'];
/// How far we look for the end of a name, a quote, a class or a pattern, in characters.
pub(crate) const LONGEST_TOKEN: usize = 200;

#[derive(Clone, Debug)]
pub(crate) struct Token<'t> {
    pub(crate) kind: Kind,
    /// A slice of the text, so it also tells where the token stands.
    pub(crate) text: &'t str,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Characters written together, which are a name unless they turn out to be something else.
    Bare,
    /// A name that is not just its text, as in `<if stmt>`.
    Name(String),
    /// The terminal of this name: quoted, or declared to be a token.
    Terminal(String),
    Class(Class),
    /// The empty string.
    Empty,
    /// What separates alternatives.
    Bar,
    /// One of `( ) [ ] { } * + ?`, in EBNF.
    Operator(char),
}

impl<'t> Token<'t> {
    pub(crate) fn bare(text: &'t str) -> Token<'t> {
        Token { kind: Kind::Bare, text }
    }

    pub(crate) fn is_bare(&self) -> bool {
        self.kind == Kind::Bare
    }

    /// Whether this is the word or sign, without quotes.
    pub(crate) fn is(&self, text: &str) -> bool {
        self.is_bare() && self.text == text
    }

    pub(crate) fn is_bar(&self) -> bool {
        self.kind == Kind::Bar
    }

    pub(crate) fn is_terminal(&self) -> bool {
        matches!(self.kind, Kind::Terminal(_))
    }

    pub(crate) fn is_quoted(&self) -> bool {
        self.is_terminal() && closing_quote(self.text).is_some()
    }

    /// Whether a symbol or a group of a sequence may end with this token.
    pub(crate) fn ends_item(&self) -> bool {
        !matches!(self.kind, Kind::Bar | Kind::Operator('(' | '[' | '{')) && !self.is(",")
    }

    /// Whether one may begin with it.
    pub(crate) fn begins_item(&self) -> bool {
        !matches!(self.kind, Kind::Bar | Kind::Operator(')' | ']' | '}' | '*' | '+' | '?'))
            && !self.is(",")
    }

    pub(crate) fn name(&self) -> &str {
        match &self.kind {
            Kind::Name(name) | Kind::Terminal(name) => name,
            _ => self.text,
        }
    }

    /// The spelling of the symbol that the token stands for.
    ///
    /// Symbols go into tables, pictures and programs, so they hold nothing that could steer those.
    pub(crate) fn spelling(&self, text: &Text<'_>) -> Result<Spelling, Error> {
        let (name, span) = (self.name(), text.span(self.text));
        within(Limit::NameBytes, name.len(), span)?;
        if let Some(found) = name.chars().find(|&next| is_unprintable(next)) {
            let place = self.text.matches(found).next().map_or(span, |part| text.span(part));
            return Err(Error::InvisibleCharacter(found, place));
        }
        // A name in quotes or of several words is printed so that it reads back as a name.
        let written = match self.kind {
            Kind::Name(_) if self.text.starts_with(OPENING_ANGLES) => {
                printable(self.text).into_owned()
            }
            Kind::Name(_) if name.chars().all(is_word_part) => name.to_owned(),
            Kind::Name(_) => format!("<{name}>"),
            _ => printable(self.text).into_owned(),
        };
        Ok(Spelling { name: name.to_owned(), written, span, ..Spelling::default() })
    }
}

/// `stmt` for `<stmt>`.
pub(crate) fn without_angles(name: &str) -> &str {
    name.trim_start_matches(OPENING_ANGLES).trim_end_matches(CLOSING_ANGLES)
}

/// The mark that closes the quote with which the text begins, if it does.
///
/// A backquote opens one only if it is closed in the same word, by another or by `'`.
pub(crate) fn closing_quote(text: &str) -> Option<char> {
    let mut characters = text.chars();
    match characters.next()? {
        opener @ ('\'' | '"' | '’' | '”') => Some(opener),
        // A word processor may turn the second quote the wrong way, as in ‘(‘.
        '‘' => characters.take(40).find(|next| "‘’".contains(*next)).or(Some('’')),
        '“' => characters.take(40).find(|next| "“”".contains(*next)).or(Some('”')),
        '`' => characters
            .take(40)
            .take_while(|next| !next.is_whitespace())
            .skip(1)
            .find(|next| "`'".contains(*next)),
        _ => None,
    }
}

/// A terminal in quotes at the start of the text, if the quote is closed on this line.
///
/// A backslash escapes only the quote and itself, and `'\'` is a backslash.
pub(crate) fn quoted(text: &str, closer: char) -> Option<Token<'_>> {
    let mut name = String::new();
    let mut characters = text.char_indices().skip(1).peekable();
    while let Some((index, next)) = characters.next().filter(|(_, next)| !"\r\n".contains(*next)) {
        if next == closer {
            let kind = if name.is_empty() { Kind::Empty } else { Kind::Terminal(name) };
            return Some(Token { kind, text: &text[..index + closer.len_utf8()] });
        }
        let can_close_later = |at: usize| {
            let after = &text[at + closer.len_utf8()..];
            let mut word = after.chars().take_while(|next| !next.is_whitespace());
            !name.is_empty() || word.any(|next| next == closer)
        };
        let is_escaped = |&(at, escaped): &(usize, char)| {
            next == '\\' && (escaped == '\\' || escaped == closer && can_close_later(at))
        };
        let escaped = characters.next_if(is_escaped);
        name.push(escaped.map_or(next, |(_, escaped)| escaped));
    }
    None
}
