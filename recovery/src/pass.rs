//! One pass over a damaged text: parse up to an error, repair the tokens, and parse on.

use std::mem::take;

use csx_diagnostics::Applicability::{self, *};
use csx_diagnostics::{Diagnostic, MAX_DIAGNOSTICS, Span};
use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use crate::configuration::Configuration;
use crate::context::Context;
use crate::error::Construct::*;
use crate::error::{Error, Repair, kind_of};
use crate::stream::{Stream, Token, brace_balance};
use crate::text_edits::Changes;
use crate::{lexical, panic_mode, productions, token_repair, wording};

/// How many tokens before the error a repair may begin.
const LOOK_BACK: usize = 48;
/// The most repairs in a text. One diagnostic may stand for many.
const MAX_REPAIRS: usize = 2000;

pub(crate) struct Mistake<'t> {
    pub(crate) error: Error,
    pub(crate) sign: &'t str,
    /// Where its construct ends.
    end: u32,
    /// Without its fix so far.
    pub(crate) diagnostic: Diagnostic,
}

impl Mistake<'_> {
    /// Trusts the fix this far at most.
    pub(crate) fn demote(&mut self, to: Applicability) {
        self.diagnostic.applicability = self.diagnostic.applicability.max(Some(to));
    }
}

pub(crate) struct Pass<'t> {
    text: &'t str,
    dialect: Dialect,
    /// The tokens that a repair may still change, and the configuration before them.
    stream: Stream<'t>,
    configuration: Configuration<'t>,
    open_braces: isize,
    declaration_end: Option<u32>,
    pub(crate) mistakes: Vec<Mistake<'t>>,
    pub(crate) changes: Changes<'t>,
    /// Whether the pass reached the end, rather than a limit.
    pub(crate) is_complete: bool,
}

/// The three layers, in order.
fn find_repair<'t>(cx: &Context<'t>) -> Repair<'t> {
    let single = token_repair::best(cx, 1);
    productions::repair(cx, single.as_ref()).unwrap_or_else(|| {
        let repair = token_repair::repair(cx, single).unwrap_or_else(|| panic_mode::repair(cx));
        if cx.kind(cx.at) != Invalid {
            return repair;
        }
        // Whatever lets the parser go on, the error is that the text is no token.
        let construct = lexical::classify(cx.token(cx.at).text);
        let is_stray = construct == InvalidCharacter && repair.error == Error::Surplus;
        cx.construct(
            construct,
            cx.at..cx.at + 1,
            repair.edits,
            if is_stray { Guess } else { Recovery },
        )
    })
}

impl<'t> Pass<'t> {
    pub(crate) fn run(text: &'t str, dialect: Dialect) -> Pass<'t> {
        let mut pass = Pass {
            text,
            dialect,
            stream: Stream::new(text),
            configuration: Configuration::new(dialect),
            open_braces: csx_lexer::tokens(text).map(|token| brace_balance(token.kind)).sum(),
            declaration_end: None,
            mistakes: Vec::new(),
            changes: Changes::new(text),
            is_complete: false,
        };
        let mut repairs = 0;
        while let Some(at) = pass.next_error() {
            repairs += 1;
            if repairs > MAX_REPAIRS {
                pass.give_up(wording::too_many(pass.stream.tokens[at].span));
                break;
            }
            pass.repair(at);
        }
        pass
    }

    /// Goes on until the next error is a little way into the stream, and gives its index there.
    fn next_error(&mut self) -> Option<usize> {
        let (mut scout, mut at) = (self.configuration.recognizer.clone(), 0);
        while self.mistakes.len() <= MAX_DIAGNOSTICS {
            self.stream.fill();
            let parsed =
                self.stream.tokens[at..].iter().take_while(|it| scout.advance(it.kind)).count();
            at += parsed;
            if at == self.stream.tokens.len() && self.stream.is_at_end() {
                self.keep(at);
                self.is_complete = self.mistakes.len() <= MAX_DIAGNOSTICS;
                break;
            } else if parsed > 0 {
                self.keep(at.saturating_sub(LOOK_BACK));
                at = at.min(LOOK_BACK);
            } else if scout.is_too_deep() {
                self.give_up(wording::too_deep(self.stream.tokens[at].span));
                break;
            } else {
                return Some(at);
            }
        }
        None
    }

    fn give_up(&mut self, diagnostic: Diagnostic) {
        self.mistakes.push(Mistake { error: Error::Unexpected, sign: "", end: 0, diagnostic });
    }

    /// Goes past tokens, which no repair can change after that.
    fn keep(&mut self, count: usize) {
        for index in 0..count {
            let token = self.stream.tokens[index];
            while let Some(comment) = self.stream.take_comment_before(token.span.start) {
                self.report_comment(comment);
            }
            if let Some(owner) = token.made_up_by {
                self.changes.insert(token, self.configuration.open.last(), owner.into());
            }
            self.configuration.advance(token);
        }
        self.stream.tokens.drain(..count);
    }

    fn report_comment(&mut self, comment: Token<'t>) {
        let construct = lexical::classify(comment.text);
        let mut diagnostic = wording::comment(comment, &self.configuration.recognizer);
        diagnostic.applicability = Some(if construct == Comment { Safe } else { Recovery });
        self.changes.rewrite_comment(comment, self.mistakes.len());
        self.mistakes.push(Mistake {
            error: Error::Common(construct),
            sign: "",
            end: 0,
            diagnostic,
        });
    }

    fn repair(&mut self, at: usize) {
        let Pass { text, dialect, open_braces, declaration_end, .. } = *self;
        let (tokens, mut before) =
            (take(&mut self.stream.tokens), vec![self.configuration.clone()]);
        for index in 0..at {
            before.push(before[index].clone());
            before[index + 1].advance(tokens[index]);
        }
        let cx = Context { text, dialect, tokens, at, before, open_braces, declaration_end };
        let repair = find_repair(&cx);
        let owner = self.record(&cx, &repair);

        let (start, places) = (
            repair.edits[0].tokens.start,
            Vec::from_iter(repair.edits.iter().map(|edit| cx.place(edit))),
        );
        if let Error::Common(
            Initializer | DeclarationWord | TypeAfterName | FurtherDeclaration | SeveralNames,
        ) = repair.error
            && let before = &cx.before[cx.statement_start()]
            && (before.recognizer.accepts(Int) || declaration_end == Some(before.previous.span.end))
        {
            self.declaration_end = Some(self.mistakes[owner].end);
        }
        let anchor = cx.before[start].open.last().map(|block| block.declarations_end);
        self.stream.tokens = cx.tokens;
        for (edit, place) in repair.edits.iter().zip(places).rev() {
            let made_up = edit.words.iter().enumerate().map(|(index, &text)| {
                let span = if index == 0 { place } else { Span::at(place.end) };
                Token { kind: kind_of(text), text, span, made_up_by: Some(owner as u16) }
            });
            // The `}` of an enclosure comes at the end of the text.
            if repair.error != Error::Common(MissingBraces) {
                self.open_braces +=
                    made_up.clone().map(|token| brace_balance(token.kind)).sum::<isize>();
            }
            for removed in self.stream.tokens.splice(edit.tokens.clone(), made_up) {
                self.open_braces -= brace_balance(removed.kind);
                if removed.made_up_by.is_none() {
                    self.changes.remove(removed.span, owner);
                }
            }
        }
        if let Some(anchor) = anchor.filter(|_| !repair.declarations.is_empty()) {
            self.keep(start);
            self.changes.declare(&repair.declarations, anchor, repair.span, owner);
        }
    }

    /// Reports the error, unless it is part of an earlier one, and gives the index of its mistake.
    fn record(&mut self, cx: &Context<'t>, repair: &Repair<'t>) -> usize {
        let Repair { error, sign, span, .. } = *repair;
        let end = cx.span(&(repair.end..repair.end)).end;
        let owner = self.earlier_part(cx, repair).unwrap_or_else(|| {
            self.mistakes.push(Mistake {
                error,
                sign,
                end,
                diagnostic: wording::diagnostic(cx, repair),
            });
            self.mistakes.len() - 1
        });
        let mistake = &mut self.mistakes[owner];
        if mistake.error == error && mistake.diagnostic.span() != span {
            mistake.diagnostic.add_repeat(span);
        }
        mistake.end = end;
        if error != Error::Missing(RightBrace) || mistake.error == error {
            mistake.demote(repair.applicability);
        }
        owner
    }

    /// The earlier mistake to which this error belongs, so that one construct is reported once.
    fn earlier_part(&self, cx: &Context<'t>, repair: &Repair<'t>) -> Option<usize> {
        let is_a = |error| self.mistakes.iter().rposition(|mistake| mistake.error == error);
        let last = self.mistakes.iter().rposition(|mistake| mistake.end > 0);
        let follows = |constructs: &[_]| {
            let first = repair.edits[0].tokens.start;
            last.filter(|&last| {
                let Mistake { error, end, .. } = self.mistakes[last];
                cx.span(&(first..first)).end <= end
                    && constructs.iter().any(|&it| error == Error::Common(it))
            })
        };
        let Error::Common(construct) = repair.error else {
            let opener = cx.here().open.last().and_then(|opener| opener.token.made_up_by);
            return match (repair.error, cx.kind(cx.at)) {
                (Error::Missing(Semicolon), RightBrace) => None,
                (Error::Missing(RightBrace), Eof) => opener.map(usize::from),
                (Error::CutShort, _) if cx.here().previous.kind == Eof => last,
                _ => cx.token(cx.at).made_up_by.map(usize::from),
            };
        };
        let in_statement = |&earlier: &usize| {
            let Mistake { end, sign, .. } = self.mistakes[earlier];
            let first =
                cx.before[..=cx.at].iter().rposition(|it| it.recognizer.accepts(If)).unwrap_or(0);
            let is_same_sign =
                sign == repair.sign || !matches!(construct, Arithmetic | Order | Logical);
            repair.applicability == Recovery
                && is_same_sign
                && end > cx.span(&(first..first)).end
                && first < cx.at
        };
        match construct {
            Begin | BeyondCore(LeftBrace) if follows(&[Loop, Else]).is_some() => last,
            FurtherDeclaration => last,
            BeyondCore(_) | Header | Import => is_a(repair.error),
            Jump | Call if ["return", "main"].contains(&repair.sign) => is_a(Error::Common(Header)),
            _ => is_a(repair.error).filter(in_statement),
        }
    }
}
