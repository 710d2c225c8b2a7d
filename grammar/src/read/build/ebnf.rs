//! Right sides, by recursive descent. Each EBNF choice and loop becomes a helper nonterminal.
//!
//! ```text
//! Choice   → Sequence ( '|' Sequence )*
//! Sequence → ( Atom ( '*' | '+' | '?' )* )*
//! Atom     → symbol | '(' Choice ')' | '[' Choice ']' | '{' Choice '}'
//! ```

use std::collections::HashSet;
use std::iter::Peekable;

use csx_diagnostics::words::{clip, quote};
use csx_diagnostics::{Diagnostic, Span};

use super::Builder;
use crate::grammar::Spelling;
use crate::read::head::Head;
use crate::read::rules::Rule;
use crate::read::tokens::{Kind, Token};
use crate::read::{MAX_PRODUCTIONS, canonical, span_of, within};
use crate::{Production, Refusal, Symbol};

const MAX_NESTING: usize = 100;
/// The characters of a construct that stand for it in tables.
const MAX_SHOWN: usize = 60;

/// Alternatives, each with the place where it was written.
type Choice = Vec<(Vec<Symbol>, Span)>;

struct Cursor<'r, 't> {
    head: Head<'t>,
    tokens: Peekable<std::slice::Iter<'r, Token<'t>>>,
    /// The last token taken.
    previous: Span,
    depth: usize,
}

impl<'t> Builder<'_, 't> {
    pub(super) fn rule(&mut self, rule: &Rule<'t>) -> Result<Vec<Production>, Refusal> {
        let (head, tokens) = (rule.head, rule.body.iter().peekable());
        let mut cursor =
            Cursor { head, tokens, previous: span_of(self.text, head.arrow), depth: 0 };
        let choice = self.choice(&mut cursor)?;
        if let Some(closer) = cursor.tokens.next() {
            return Err(self.misplaced(closer.text, "closes nothing"));
        }
        let lhs = self.names.find(head.name).expect("every rule's head is among the names");
        Ok(choice.into_iter().map(|(rhs, span)| Production { lhs, rhs, span }).collect())
    }

    fn take<'r>(
        &self,
        cursor: &mut Cursor<'r, 't>,
        wanted: impl Fn(&Kind<'t>) -> bool,
    ) -> Option<&'r Token<'t>> {
        let token = cursor.tokens.next_if(|token| wanted(&token.kind))?;
        cursor.previous = span_of(self.text, token.text);
        Some(token)
    }

    fn choice(&mut self, cursor: &mut Cursor<'_, 't>) -> Result<Choice, Refusal> {
        let mut choice = vec![self.sequence(cursor)?];
        while self.take(cursor, |kind| *kind == Kind::Bar).is_some() {
            choice.push(self.sequence(cursor)?);
        }
        Ok(choice)
    }

    fn sequence(&mut self, cursor: &mut Cursor<'_, 't>) -> Result<(Vec<Symbol>, Span), Refusal> {
        let begins_atom =
            |kind: &Kind<'_>| !matches!(kind, Kind::Bar | Kind::Operator(')' | ']' | '}'));
        let (mut symbols, mut first, mut empty) = (Vec::new(), None, None);
        while let Some(token) = self.take(cursor, begins_atom) {
            first.get_or_insert(cursor.previous);
            let atom = self.repeated_atom(token, cursor)?;
            empty = empty.or((atom.is_empty() && token.is_bare()).then_some(token.text));
            symbols.extend(atom);
        }
        if let Some(empty) = empty.filter(|_| !symbols.is_empty()) {
            self.remarks.add(|| {
                Diagnostic::warning(
                    "notation",
                    format!(
                        "{} is read as the empty string, which adds nothing here",
                        quote(empty)
                    ),
                )
                .with_label(span_of(self.text, empty), "in quotes it would be a terminal")
            });
        }
        // An alternative with nothing in it is shown at the arrow or bar before it.
        Ok((symbols, first.unwrap_or(cursor.previous).to(cursor.previous)))
    }

    fn repeated_atom(
        &mut self,
        token: &Token<'t>,
        cursor: &mut Cursor<'_, 't>,
    ) -> Result<Vec<Symbol>, Refusal> {
        let start = cursor.previous;
        let mut choice = match token.kind {
            Kind::Operator('*' | '+' | '?') => {
                return Err(self.misplaced(token.text, "follows nothing"));
            }
            Kind::Operator(opener) => self.group(token, opener, cursor)?,
            _ => vec![(self.symbol(token, cursor.head)?.into_iter().collect(), start)],
        };
        let mut is_plain_group = token.kind == Kind::Operator('(');
        let is_postfix = |kind: &Kind<'_>| matches!(kind, Kind::Operator('*' | '+' | '?'));
        while let Some(Token { kind: Kind::Operator(postfix), .. }) = self.take(cursor, is_postfix)
        {
            choice = self.apply(*postfix, choice, start.to(cursor.previous))?;
            is_plain_group = false;
        }
        let span = start.to(cursor.previous);
        if is_plain_group && choice.len() == 1 {
            self.remarks.add(|| {
                Diagnostic::warning("needless-group", "these parentheses change nothing")
                    .with_label(span, "read as an EBNF group")
                    .with_help("write '(' and ')' in quotes if they are terminals")
            });
        }
        if choice.len() == 1 {
            Ok(choice.remove(0).0)
        } else {
            Ok(vec![self.helper(choice, span)?])
        }
    }

    fn group(
        &mut self,
        token: &Token<'t>,
        opener: char,
        cursor: &mut Cursor<'_, 't>,
    ) -> Result<Choice, Refusal> {
        let start = cursor.previous;
        cursor.depth += 1;
        within(cursor.depth, MAX_NESTING, "nested groups", start)?;
        let choice = self.choice(cursor)?;
        cursor.depth -= 1;
        let (closer, postfix) = match opener {
            '[' => (']', Some('?')),
            '{' => ('}', Some('*')),
            _ => (')', None),
        };
        if self.take(cursor, |kind| *kind == Kind::Operator(closer)).is_none() {
            return Err(self.misplaced(token.text, "is never closed"));
        }
        match postfix {
            Some(postfix) => self.apply(postfix, choice, start.to(cursor.previous)),
            None => Ok(choice),
        }
    }

    /// `α?` is H → α | λ, and `α*` is H → α H | λ. `α+` is α followed by `α*`.
    fn apply(&mut self, postfix: char, mut choice: Choice, span: Span) -> Result<Choice, Refusal> {
        let mut result = Vec::new();
        let operand = Span { end: span.end - 1, ..span };
        if postfix == '+' {
            let once = match choice.as_slice() {
                [(only, _)] if only.len() == 1 => only[0],
                _ => self.helper(choice, operand)?,
            };
            result.push(once);
            choice = vec![(vec![once], operand)];
        }
        let itself = self.nonterminals.len();
        if postfix != '?' {
            choice.iter_mut().for_each(|(rhs, _)| rhs.push(Symbol::Nonterminal(itself)));
        }
        choice.push((Vec::new(), Span { start: operand.end, ..span }));
        result.push(self.helper(choice, span)?);
        if postfix == '+' {
            self.nonterminals[itself].construct = Some(self.construct(operand) + "*");
        }
        Ok(vec![(result, span)])
    }

    fn helper(&mut self, choice: Choice, span: Span) -> Result<Symbol, Refusal> {
        let lhs = self.nonterminals.len();
        self.nonterminals.push(Spelling {
            construct: Some(self.construct(span)),
            span,
            ..Spelling::default()
        });
        self.helpers.extend(choice.into_iter().map(|(rhs, span)| Production { lhs, rhs, span }));
        within(self.helpers.len(), MAX_PRODUCTIONS, "productions", span)?;
        Ok(Symbol::Nonterminal(lhs))
    }

    /// The text of a construct on one short line.
    fn construct(&self, span: Span) -> String {
        let written = clip(&self.text[span.range()], 10 * MAX_SHOWN);
        let line = written.split_whitespace().collect::<Vec<_>>().join(" ");
        csx_diagnostics::words::printable(&clip(&line, MAX_SHOWN)).into_owned()
    }

    fn misplaced(&self, operator: &str, why: &str) -> Refusal {
        Diagnostic::error("misplaced-operator", format!("this {} {why}", quote(operator)))
            .with_label(span_of(self.text, operator), "read as an EBNF operator")
            .with_help(format!("write '{operator}' in quotes if it is a terminal"))
            .into()
    }

    /// Names each helper after the rule that it stands in: `List_1`, `List_2`.
    pub(super) fn name_helpers(&mut self, productions: &[Production]) {
        let names =
            self.nonterminals.iter().map(|spelling| &spelling.name).chain(self.terminals.keys());
        let mut taken: HashSet<String> = names.map(|name| canonical(name)).collect();
        let mut owners: Vec<usize> = (0..self.nonterminals.len()).collect();
        let (written, helpers) = productions.split_at(
            productions.partition_point(|p| self.nonterminals[p.lhs].construct.is_none()),
        );
        // An inner helper is made before the one that uses it, so going backwards finds its owner.
        for production in written.iter().chain(helpers.iter().rev()) {
            for used in production.rhs.iter().filter_map(|symbol| symbol.nonterminal()) {
                if self.nonterminals[used].construct.is_some() {
                    owners[used] = owners[production.lhs];
                }
            }
        }
        let mut counts = vec![0; owners.len()];
        for (helper, &owner) in
            owners.iter().enumerate().filter(|&(helper, &owner)| helper != owner)
        {
            let (name, written) = loop {
                counts[owner] += 1;
                let (name, written) =
                    self.nonterminals[owner].with_suffix(&format!("_{}", counts[owner]));
                if taken.insert(canonical(&name)) {
                    break (name, written);
                }
            };
            self.nonterminals[helper] =
                Spelling { name, written, ..self.nonterminals[helper].clone() };
        }
    }
}
