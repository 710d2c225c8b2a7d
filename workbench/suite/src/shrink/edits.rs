//! The edits that make a program simpler. They need no tree, so they serve wrong programs too.
//!
//! A *run* is a row of words whose brackets match, such as `f(a, b)` or `+ c` or `if (a)`. An edit
//! drops a run, puts something smaller in its place, or keeps only that run.

use std::ops::Range;

use csx_lexer::TERMINALS;
use csx_lexer::TokenKind::{self, *};
use csx_parser::Dialect;

use crate::case::Stage;
use crate::word::{BINARY_OPERATORS, Word};

/// A run has up to so many parts, or else is a number of whole statements.
const MAX_PARTS: usize = 8;

/// Tokens that do the same kind of job. One may be replaced by an earlier one of its row.
const KIN: [&[TokenKind]; 7] = [
    &BINARY_OPERATORS,
    &[Id, IntLit, CharLit, StrLit, True, False],
    &[If, While],
    &[Break, Continue],
    &[Int, Char, Bool, Void, Const],
    &[Read, Print],
    &[Increment, Decrement],
];

/// The smallest program around a run: the tokens before it and the tokens after it.
type Frame = (&'static [TokenKind], &'static [TokenKind]);

const LITE_FRAMES: &[Frame] =
    &[(&[LeftBrace], &[RightBrace]), (&[LeftBrace, Id, Assign], &[Semicolon, RightBrace])];
const FULL_FRAMES: &[Frame] = &[
    (&[Class, Id, LeftBrace], &[RightBrace]),
    (&[Class, Id, LeftBrace, Int, Id, Assign], &[Semicolon, RightBrace]),
    (&[Class, Id, LeftBrace, Int, Id, LeftParen, RightParen, LeftBrace], &[RightBrace, RightBrace]),
];

#[derive(Clone)]
pub(super) enum Edit {
    Nothing,
    /// Plain words of these kinds take the place of the run.
    Replace(Range<usize>, &'static [TokenKind]),
    /// The first and the last word of the run go, which are brackets.
    Unwrap(Range<usize>),
    /// Only the run stays, in a new frame.
    Reframe(Range<usize>, Frame),
}

impl Edit {
    /// Whether a single word takes the place of the word with this index.
    pub(super) fn respells(&self, index: usize) -> bool {
        matches!(self, Edit::Replace(run, [_]) if run.contains(&index))
    }
}

pub(super) struct Program {
    words: Vec<Word>,
    dialect: Dialect,
    stage: Stage,
    /// For each bracket that has a partner, the index of that partner.
    partners: Vec<Option<usize>>,
}

impl Program {
    pub(super) fn new(words: Vec<Word>, dialect: Dialect, stage: Stage) -> Program {
        Program { partners: partners(&words), words, dialect, stage }
    }

    pub(super) fn edits(&self) -> Vec<Edit> {
        let frames = if self.dialect == Dialect::Full { FULL_FRAMES } else { LITE_FRAMES };
        let mut edits = vec![Edit::Replace(0..self.words.len(), &[])];
        for (start, word) in self.words.iter().enumerate() {
            for run in self.runs_from(start) {
                edits.extend(self.fillers().map(|filler| Edit::Replace(run.clone(), filler)));
                edits.extend(frames.iter().map(|&frame| Edit::Reframe(run.clone(), frame)));
            }
            if let Some(partner) = self.partners[start].filter(|&partner| partner > start) {
                edits.push(Edit::Unwrap(start..partner + 1));
            }
            let Some(kind) = word.kind else { continue };
            let kin = KIN.into_iter().find(|kin| kin.contains(&kind)).unwrap_or_default();
            let itself = TERMINALS.iter().filter(|&&each| each == kind);
            for simpler in kin.iter().chain(itself) {
                edits.push(Edit::Replace(start..start + 1, std::slice::from_ref(simpler)));
            }
        }
        edits
    }

    /// What may take the place of a run: nothing, a name, a literal, or a shortest statement.
    fn fillers(&self) -> impl Iterator<Item = &'static [TokenKind]> + use<> {
        let statements: &[&[TokenKind]] = match self.dialect {
            Dialect::Core => &[&[Id, Assign, Id, Semicolon]],
            Dialect::Extended => &[&[LeftBrace, RightBrace]],
            _ => &[&[Return, Semicolon], &[LeftBrace, RightBrace]],
        };
        let values: &[TokenKind] = match self.stage {
            Stage::Check if self.dialect.has_declarations() => &[Id, IntLit, CharLit, True],
            _ => &[Id],
        };
        [&[][..]].into_iter().chain(values.chunks(1)).chain(statements.iter().copied())
    }

    /// The runs that begin at a word: the short ones, and those of 1, 2, 4, 8… or all statements.
    fn runs_from(&self, start: usize) -> Vec<Range<usize>> {
        let ends_statement =
            |end: usize| matches!(self.words[end - 1].kind, Some(Semicolon | RightBrace));
        let begins_statement =
            start == 0 || ends_statement(start) || self.words[start - 1].kind == Some(LeftBrace);
        // Only a statement begins a long run, so that a long list does not take quadratic time.
        let most = if begins_statement { 1000 * MAX_PARTS } else { 3 * MAX_PARTS };
        let mut runs = Vec::new();
        let mut statements: usize = 0;
        let mut end = start;
        for parts in 1..=most {
            let Some(next) = self.end_of_part(end) else { break };
            end = next;
            statements += usize::from(ends_statement(end));
            let is_last = self.end_of_part(end).is_none();
            if parts <= MAX_PARTS || is_last || ends_statement(end) && statements.is_power_of_two()
            {
                runs.push(start..end);
            }
        }
        runs
    }

    /// The end of the word or the bracketed group that begins here, unless a group ends here.
    fn end_of_part(&self, start: usize) -> Option<usize> {
        match *self.partners.get(start)? {
            Some(partner) if partner < start => None,
            partner => Some(partner.unwrap_or(start) + 1),
        }
    }

    /// The number of words after an edit.
    pub(super) fn size_after(&self, edit: &Edit) -> usize {
        match edit {
            Edit::Nothing => self.words.len(),
            Edit::Replace(run, filler) => self.words.len() - run.len() + filler.len(),
            Edit::Unwrap(_) => self.words.len() - 2,
            Edit::Reframe(run, (before, after)) => before.len() + run.len() + after.len(),
        }
    }

    /// The words after an edit, if those are simpler. So shrinking cannot go round in a circle.
    pub(super) fn after(&self, edit: &Edit) -> Option<Vec<Word>> {
        let words = &self.words[..];
        let edited = match edit {
            Edit::Nothing => return Some(words.to_vec()),
            Edit::Replace(run, filler) => {
                [&words[..run.start], &fresh(filler), &words[run.end..]].concat()
            }
            Edit::Unwrap(run) => {
                let inside = &words[run.start + 1..run.end - 1];
                [&words[..run.start], inside, &words[run.end..]].concat()
            }
            Edit::Reframe(run, (before, after)) => {
                [&fresh(before), &words[run.clone()], &fresh(after)].concat()
            }
        };
        let rank = |word| self.rank(word);
        let by_words = || edited.iter().map(rank).cmp(words.iter().map(rank));
        let is_simpler = edited.len().cmp(&words.len()).then_with(by_words).is_lt();
        is_simpler.then_some(edited)
    }

    /// A word is simpler if it is plain, and then if its kind comes earlier. For a checker a name is
    /// not simple, since it needs a declaration.
    fn rank(&self, word: &Word) -> (bool, usize) {
        let is_last = self.stage == Stage::Check && word.kind == Some(Id);
        let position = TERMINALS.iter().position(|&kind| Some(kind) == word.kind);
        (!word.is_plain(), position.filter(|_| !is_last).unwrap_or(TERMINALS.len()))
    }
}

fn fresh(kinds: &[TokenKind]) -> Vec<Word> {
    kinds.iter().enumerate().map(|(index, &kind)| Word::fresh(kind, index)).collect()
}

/// Matches the brackets. In `{ f(a; }` the `(` has no partner, and the braces still match.
fn partners(words: &[Word]) -> Vec<Option<usize>> {
    /// How many brackets without a partner may lie between two partners.
    const MAX_UNMATCHED: usize = 4;
    let mut partners = vec![None; words.len()];
    let mut open: Vec<usize> = Vec::new();
    for (index, word) in words.iter().enumerate() {
        let opener = match word.kind {
            Some(RightBrace) => LeftBrace,
            Some(RightParen) => LeftParen,
            Some(RightBracket) => LeftBracket,
            Some(LeftBrace | LeftParen | LeftBracket) => {
                open.push(index);
                continue;
            }
            _ => continue,
        };
        // A brace is never closed by another kind of bracket.
        for level in (0..open.len()).rev().take(MAX_UNMATCHED + 1) {
            let start = open[level];
            if words[start].kind == Some(opener) {
                partners[start] = Some(index);
                partners[index] = Some(start);
                open.truncate(level);
            }
            if words[start].kind == Some(opener) || words[start].kind == Some(LeftBrace) {
                break;
            }
        }
    }
    partners
}
