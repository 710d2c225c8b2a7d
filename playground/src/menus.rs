//! What the page offers to choose from. Links hold the names of strategies and exports, so those stay.

use csx_theory::{Language, Strategy};
use csx_views::Markup;
use csx_views::names::Values;
use csx_views::trace::{Format, View};

/// Each is named by the flags of `csx grammar parse`.
pub(crate) const STRATEGIES: Values<Strategy> = &[
    ("", Strategy::Lookahead(1)),
    ("--lookahead 2", Strategy::Lookahead(2)),
    ("--lookahead 3", Strategy::Lookahead(3)),
    ("--lookahead 4", Strategy::Lookahead(4)),
    ("--greedy", Strategy::Greedy),
    ("--backtrack", Strategy::Backtrack { predict: true }),
    ("--backtrack --no-predict", Strategy::Backtrack { predict: false }),
];

#[derive(Clone, Copy)]
pub(crate) enum Export {
    Parser(Language),
    Report(Markup),
    Trace(View, Format),
}

const LATEX: Markup = Markup::Latex { standalone: false };

pub(crate) const EXPORTS: Values<Export> = &[
    ("python", Export::Parser(Language::Python)),
    ("rust", Export::Parser(Language::Rust)),
    ("java", Export::Parser(Language::Java)),
    ("c", Export::Parser(Language::C)),
    ("latex", Export::Report(LATEX)),
    ("markdown", Export::Report(Markup::Markdown)),
    ("latex-trace", Export::Trace(View::Stack, Format::Markup(LATEX))),
    ("latex-derivation", Export::Trace(View::Derivation, Format::Markup(LATEX))),
    ("latex-tree", Export::Trace(View::Tree, Format::Markup(LATEX))),
];
