//! Wrong programs, each with the codes of its diagnostics and its text with their fixes made.
//!
//! A code has `?` after it if its fix is a guess, and `!` if it is only for recovery.

mod full;
mod lite;

use csx_parser::Dialect;

pub(crate) struct Case {
    pub(crate) dialect: Dialect,
    /// What stands before and after the wrong part.
    pub(crate) frame: [&'static str; 2],
    pub(crate) wrong: &'static str,
    pub(crate) codes: &'static str,
    pub(crate) repaired: &'static str,
}

impl Case {
    pub(crate) fn text(&self) -> String {
        format!("{}{}{}", self.frame[0], self.wrong, self.frame[1])
    }

    /// The part of a repaired text that stands in the frame.
    pub(crate) fn inside<'t>(&self, text: &'t str) -> &'t str {
        let [opening, closing] = self.frame.map(str::trim);
        let inside = text.strip_prefix(opening).and_then(|rest| rest.strip_suffix(closing));
        inside.map_or(text, |inside| inside.trim_matches(' '))
    }
}

pub(crate) fn of_small_dialects() -> impl Iterator<Item = Case> {
    let case = |&(dialect, wrong, codes, repaired)| Case {
        dialect,
        frame: ["", ""],
        wrong,
        codes,
        repaired,
    };
    lite::PROGRAMS.iter().map(case)
}

pub(crate) fn of_full_csx() -> impl Iterator<Item = Case> {
    let tables = [
        (["class p { void main() { ", " } }"], full::STATEMENTS),
        (["class p { ", " }"], full::MEMBERS),
        (["", ""], full::PROGRAMS),
    ];
    tables.into_iter().flat_map(|(frame, rows)| {
        let dialect = Dialect::Full;
        rows.iter().map(move |&(wrong, codes, repaired)| Case {
            dialect,
            frame,
            wrong,
            codes,
            repaired,
        })
    })
}
