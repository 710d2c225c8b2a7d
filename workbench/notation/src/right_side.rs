//! From the tokens of a rule to its tree, by recursive descent.
//!
//! ```text
//! Choice   → Sequence ( '|' Sequence )*
//! Sequence → ( Atom ( '*' | '+' | '?' )* )*
//! Atom     → symbol | '(' Choice ')' | '[' Choice ']' | '{' Choice '}'
//! ```

use csx_diagnostics::Span;
use csx_diagnostics::words::{clip, printable};

use crate::error::{Error, Misplacement, within};
use crate::limits::Limit;
use crate::text::Text;
use crate::token::{Kind, Token};
use crate::tree::{Above, Alternative, Group, Repeat, Rule, Term};

/// The characters of a group that stand for it in tables.
const MAX_SHOWN: usize = 60;

/// A rule whose right side is still a list of tokens.
#[derive(Clone)]
pub(crate) struct FlatRule<'t> {
    pub(crate) lhs: Token<'t>,
    pub(crate) arrow: &'t str,
    pub(crate) body: Vec<Token<'t>>,
}

pub(crate) fn parse(text: &Text<'_>, rules: &[FlatRule<'_>]) -> Result<Vec<Rule>, Error> {
    let mut trees = Vec::new();
    for FlatRule { lhs, arrow, body } in rules {
        let lhs = lhs.spelling(text)?;
        within(Limit::Productions, trees.len() + 1, lhs.span)?;
        let mut parser = Parser { text, body, taken: 0, previous: text.span(arrow), depth: 0 };
        let alternatives = parser.choice()?;
        if let Some(&Token { kind: Kind::Operator(closer), .. }) = parser.take(|_| true) {
            return Err(Error::MisplacedOperator(closer, Misplacement::Unopened, parser.previous));
        }
        trees.push(Rule { lhs, alternatives, above: Above::Nothing });
    }
    Ok(trees)
}

struct Parser<'p> {
    text: &'p Text<'p>,
    body: &'p [Token<'p>],
    taken: usize,
    /// The last token taken.
    previous: Span,
    depth: usize,
}

impl<'p> Parser<'p> {
    fn take(&mut self, is_wanted: impl Fn(&Kind) -> bool) -> Option<&'p Token<'p>> {
        let token = self.body.get(self.taken).filter(|token| is_wanted(&token.kind))?;
        self.taken += 1;
        self.previous = self.text.span(token.text);
        Some(token)
    }

    fn choice(&mut self) -> Result<Vec<Alternative>, Error> {
        let mut alternatives = vec![self.sequence()?];
        while self.take(|kind| *kind == Kind::Bar).is_some() {
            alternatives.push(self.sequence()?);
        }
        Ok(alternatives)
    }

    fn sequence(&mut self) -> Result<Alternative, Error> {
        let begins_atom =
            |kind: &Kind| !matches!(kind, Kind::Bar | Kind::Operator(')' | ']' | '}'));
        let (mut terms, mut first) = (Vec::new(), None);
        while let Some(token) = self.take(begins_atom) {
            first.get_or_insert(self.previous);
            terms.extend(self.repeated_atom(token)?);
        }
        // An alternative with nothing in it is shown at the arrow or bar before it.
        Ok(Alternative { terms, span: first.unwrap_or(self.previous).to(self.previous) })
    }

    fn repeated_atom(&mut self, token: &Token<'_>) -> Result<Option<Term>, Error> {
        let first = self.taken - 1;
        let mut term = self.atom(token)?;
        let span = self.text.span(token.text).to(self.previous);
        let is_postfix = |kind: &Kind| matches!(kind, Kind::Operator('*' | '+' | '?'));
        let mut repeat = None;
        while let Some(postfix) = self.take(is_postfix) {
            let next = match postfix.kind {
                Kind::Operator('?') => Repeat::Optional,
                Kind::Operator('*') => Repeat::ZeroOrMore,
                _ => Repeat::OneOrMore,
            };
            // `a++` is `a+`, and any two different operators make `a*`.
            let is_same = repeat.is_none_or(|earlier| earlier == next);
            repeat = Some(if is_same { next } else { Repeat::ZeroOrMore });
        }
        if let Some(repeat) = repeat {
            let alternatives = match term {
                // In `{a}+` and `[a]*`, the brackets only group.
                Some(Term::Group(group)) => group.alternatives,
                _ => vec![Alternative { terms: Vec::from_iter(term), span }],
            };
            term = Some(self.group(alternatives, repeat, first));
        }
        Ok(term)
    }

    fn atom(&mut self, token: &Token<'_>) -> Result<Option<Term>, Error> {
        Ok(Some(match &token.kind {
            Kind::Empty | Kind::Bar => return Ok(None),
            Kind::Bare | Kind::Name(_) => Term::Name(token.spelling(self.text)?),
            Kind::Terminal(_) => Term::Terminal(token.spelling(self.text)?),
            Kind::Class(class) => {
                Term::Class(class.clone(), self.written(self.taken - 1), self.previous)
            }
            Kind::Operator('(') => self.brackets('(', ')', Repeat::Once)?,
            Kind::Operator('[') => self.brackets('[', ']', Repeat::Optional)?,
            Kind::Operator('{') => self.brackets('{', '}', Repeat::ZeroOrMore)?,
            Kind::Operator(postfix) => {
                let span = self.previous;
                return Err(Error::MisplacedOperator(*postfix, Misplacement::NoOperand, span));
            }
        }))
    }

    fn brackets(&mut self, opener: char, closer: char, repeat: Repeat) -> Result<Term, Error> {
        let (first, start) = (self.taken - 1, self.previous);
        self.depth += 1;
        within(Limit::NestedGroups, self.depth, start)?;
        let alternatives = self.choice()?;
        self.depth -= 1;
        if self.take(|kind| *kind == Kind::Operator(closer)).is_none() {
            return Err(Error::MisplacedOperator(opener, Misplacement::Unclosed, start));
        }
        Ok(self.group(alternatives, repeat, first))
    }

    /// The group whose tokens are those from `first` to the last one taken.
    fn group(&self, alternatives: Vec<Alternative>, repeat: Repeat, first: usize) -> Term {
        let span = self.text.span(self.body[first].text).to(self.previous);
        let written = self.written(first);
        Term::Group(Group { alternatives, repeat, written, span, closer: self.previous })
    }

    /// The tokens from `first` to the last one taken, on one short line.
    fn written(&self, first: usize) -> String {
        let tokens = &self.body[first..self.taken];
        let mut line = clip(tokens[0].text, MAX_SHOWN).into_owned();
        for pair in tokens.windows(2).take(MAX_SHOWN) {
            if !self.text.between(pair[0].text, pair[1].text).is_empty() {
                line.push(' ');
            }
            line += &clip(pair[1].text, MAX_SHOWN);
        }
        printable(&clip(&line, MAX_SHOWN)).into_owned()
    }
}
