//! The options that several commands share, and the names of the values that options take.

use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};
use csx_lite::{Dialect, MessageFormat};
use csx_views::names::{DIALECTS, Values, find};
use csx_views::trace::View;
use csx_views::{Markup, ast, report, tokens, trace};

#[derive(Args, Clone, Copy)]
pub(crate) struct Parsing {
    /// Which parser to run; `both` checks that they agree at every step
    #[arg(long, default_value = "descent")]
    pub(crate) parser: ParserName,
    #[command(flatten)]
    pub(crate) dialect: DialectChoice,
}

#[derive(Args, Clone, Copy)]
pub(crate) struct DialectChoice {
    /// The dialect [default: extended for .lite files, else core]
    #[arg(long, value_parser = one_of(DIALECTS))]
    dialect: Option<Dialect>,
}

impl DialectChoice {
    pub(crate) fn of(self, file: &Path) -> Dialect {
        self.dialect.unwrap_or_else(|| Dialect::of_path(file))
    }
}

#[derive(Args, Clone, Copy)]
pub(crate) struct Presentation {
    /// What to show: calls pending, the parser's stack, the leftmost derivation or the parse tree
    #[arg(long, default_value = "calls", value_parser = one_of(VIEWS))]
    pub(crate) view: View,
    /// How to show it; `html` is a page to step through, and `dot` and `svg` need `--view tree`
    #[arg(long, default_value = "text", value_parser = one_of(TRACE_FORMATS))]
    pub(crate) format: trace::Format,
}

#[derive(ValueEnum, Clone, Copy)]
pub(crate) enum ParserName {
    Descent,
    Table,
    Both,
}

pub(super) const MESSAGE_FORMATS: Values<MessageFormat> = &[
    ("human", MessageFormat::Human),
    ("short", MessageFormat::Short),
    ("json", MessageFormat::Json),
];
pub(super) const TOKEN_FORMATS: Values<tokens::Format> =
    &[("text", tokens::Format::Text), ("json", tokens::Format::Json)];
pub(super) const AST_FORMATS: Values<ast::Format> = &[
    ("tree", ast::Format::Tree),
    ("sexpr", ast::Format::Sexpr),
    ("json", ast::Format::Json),
    ("source", ast::Format::Source),
    ("dot", ast::Format::Dot),
    ("svg", ast::Format::Svg),
];
pub(super) const REPORT_FORMATS: Values<report::Format> = &[
    ("text", report::Format::Markup(Markup::Text)),
    ("markdown", report::Format::Markup(Markup::Markdown)),
    ("latex", report::Format::Markup(Markup::Latex)),
    ("json", report::Format::Json),
];
const TRACE_FORMATS: Values<trace::Format> = &[
    ("text", trace::Format::Markup(Markup::Text)),
    ("markdown", trace::Format::Markup(Markup::Markdown)),
    ("latex", trace::Format::Markup(Markup::Latex)),
    ("json", trace::Format::Json),
    ("html", trace::Format::Html),
    ("dot", trace::Format::Dot),
    ("svg", trace::Format::Svg),
];
const VIEWS: Values<View> = &[
    ("calls", View::Calls),
    ("stack", View::Stack),
    ("derivation", View::Derivation),
    ("tree", View::Tree),
];

pub(super) fn one_of<T: Copy + Send + Sync>(values: Values<T>) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.iter().map(|&(name, _)| name))
        .map(|name| find(values, &name).expect("clap has checked the name"))
}
