//! One construct, one diagnostic: which errors are only further parts of an earlier mistake.
//!
//! An *error* is a place where the parser stops, and a *mistake* is what the writer is told of. In
//! `a = b * c * d;` each `*` is an error, and both are one mistake, which *owns* their edits.

use csx_diagnostics::{Applicability, Diagnostic, Span};
use csx_lexer::TokenKind::{Eof, RightBrace, Semicolon};

use crate::context::Context;
use crate::error::Error::{self, *};
use crate::error::Repair;
use crate::text_edits::{Role, TextEdit};
use crate::wording;

pub(crate) struct Mistake {
    pub(crate) error: Error,
    /// Where the last of its parts ends.
    end: u32,
    /// It has no fix until the pass has ended.
    pub(crate) diagnostic: Diagnostic,
}

#[derive(Default)]
pub(crate) struct Mistakes(pub(crate) Vec<Mistake>);

impl Mistakes {
    pub(crate) fn add(&mut self, error: Error, diagnostic: Diagnostic) -> usize {
        self.0.push(Mistake { error, end: 0, diagnostic });
        self.0.len() - 1
    }

    /// Gives the index of the mistake to which the error belongs, which is usually a new one.
    pub(crate) fn report(&mut self, cx: &Context<'_>, repair: &Repair<'_>) -> usize {
        let earlier = self.earlier_part(cx, repair);
        let owner =
            earlier.unwrap_or_else(|| self.add(repair.error, wording::diagnostic(cx, repair)));
        let Mistake { error, end, diagnostic } = &mut self.0[owner];
        *end = cx.previous(repair.end).span.end;
        if earlier.is_some() && [repair.error, Header].contains(error) {
            diagnostic.add_repeat(repair.sign);
        }
        if earlier.is_none() || repair.error != Missing(RightBrace) {
            diagnostic.applicability = diagnostic.applicability.max(Some(repair.applicability));
        }
        owner
    }

    /// Gives each edit to its owner, and says where the made-up tokens stand in the repaired text.
    pub(crate) fn attach_fixes(&mut self, edits: Vec<TextEdit>) -> Vec<Span> {
        let (mut made_up, mut growth) = (Vec::new(), 0);
        for TextEdit { edit, owners, role } in edits {
            let start = edit.span.range().start.wrapping_add_signed(growth);
            growth += edit.text.len() as isize - edit.span.range().len() as isize;
            if role != Role::Moved && !edit.text.trim().is_empty() {
                made_up.push(Span::new(start..start + edit.text.len()));
            }
            self.0[*owners.first().expect("an owner")].diagnostic.fix.push(edit);
            // Of fixes that share an edit, none is right without the others.
            if owners.len() > 1 {
                for owner in owners {
                    self.0[owner].diagnostic.applicability = Some(Applicability::Recovery);
                }
            }
        }
        made_up
    }

    fn earlier_part(&self, cx: &Context<'_>, repair: &Repair<'_>) -> Option<usize> {
        let (here, sign) = (&cx.before[cx.at], &cx.text[repair.sign.range()]);
        let find = |is_whole: &dyn Fn(&Mistake) -> bool| self.0.iter().rposition(is_whole);
        let is_alike = |it: &Mistake| it.error == repair.error;
        let has_sign =
            |it: &Mistake| is_alike(it) && cx.text[it.diagnostic.span().range()] == *sign;
        let is_in_statement = |it: &Mistake| it.end > cx.token(cx.statement()).span.start;
        let previous = cx.previous(repair.edits[0].tokens.start);
        match repair.error {
            // The `}` for a made-up `{` is part of the fix that made that up.
            Missing(RightBrace) if cx.kind(cx.at) == Eof => {
                here.open.last()?.token.made_up_by.map(usize::from)
            }
            Missing(Semicolon) => None,
            Missing(_) | Extraneous | Wrong(_) | Unexpected => {
                cx.token(cx.at).made_up_by.map(usize::from)
            }
            Empty => find(&|it| it.end > 0),
            // Only a repair has made a statement of the declaration before this one.
            LateDeclaration | FurtherDeclaration => find(&|it| {
                matches!(it.error, Initializer | TypeAfterName | DeclarationWord)
                    && it.end >= previous.span.end
            }),
            MissingBraces => find(&|it| it.error == Header),
            BeyondCore(_) | Header | Import => find(&is_alike),
            Jump | Call if ["return", "main"].contains(&sign) => find(&|it| it.error == Header),
            Array => find(&|it| has_sign(it) || is_alike(it) && is_in_statement(it)),
            Arithmetic | Order | Logical => find(&|it| has_sign(it) && is_in_statement(it)),
            Call | Field | Strings | Fraction | Conditional | Not | SeveralValues => {
                find(&|it| is_alike(it) && is_in_statement(it))
            }
            _ => None,
        }
    }
}
