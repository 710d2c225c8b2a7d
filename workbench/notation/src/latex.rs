//! LaTeX, expanded to the plain text that it prints: `S &\to \mathbf{id}\ T \\` is `S → id T`.
//!
//! Around formulas `$`, `&` and braces are markup. In plain text with a few macros, such as
//! `S -> { S } $ | \epsilon`, they stay what they are.

mod macros;
mod tables;

use std::collections::HashSet;

use csx_diagnostics::LINE_ENDS;

use self::macros::{ALIGNMENTS, DECORATING, FONTS, MEANINGS, SILENT, VERBATIM};
use self::macros::{arguments, line_spacing, macro_name};
use self::tables::{Tables, is_table};
use crate::error::{Error, within};
use crate::guess::Guess;
use crate::limits::Limit;
use crate::options::ReadOptions;
use crate::spelling::{is_among, is_word_part};
use crate::text::Text;
use crate::warning::Warnings;

/// Whether a line is a formula, or has a macro that matters in a grammar outside quotes.
pub(crate) fn is_latex(text: &str) -> bool {
    const TELLING: &str =
        "to rightarrow longrightarrow Rightarrow mid epsilon varepsilon lambda begin langle alt";
    let mut lines = text.split(LINE_ENDS).filter(|line| !line.trim_start().starts_with(['#', '/']));
    lines.any(|line| {
        let is_formula = line.len() > 1 && line.starts_with('$') && line.trim_end().ends_with('$');
        is_formula && line.contains('→')
            || line.match_indices('\\').any(|(index, _)| {
                let name = macro_name(&line[index..]);
                !line[..index].ends_with('\\')
                    && !line[index + 1 + name.len()..].starts_with(['\'', '"'])
                    && is_among(name, TELLING)
            })
    })
}

/// The plain text, and the words that their font shows to be one symbol each.
pub(crate) fn expand(
    text: &Text<'_>,
    warnings: &mut Warnings,
) -> Result<(Text<'static>, HashSet<String>), Error> {
    let all = text.as_str();
    within(Limit::MarkupBytes, all.len(), text.span(&all[..0]))?;
    let is_formula = |line: &str| {
        line.split('$')
            .skip(1)
            .step_by(2)
            .take(line.matches('$').count() / 2)
            .any(|inside| inside.contains(['\\', '→']))
    };
    let has_formulas =
        [r"\begin{", r"\(", r"\[", "$$", r"\\", r"\text"].iter().any(|mark| all.contains(mark))
            || all.split(LINE_ENDS).any(is_formula);
    let mut expander = Expander {
        text,
        warnings,
        rest: body(all),
        has_formulas,
        alignments: 0,
        is_in_cases: false,
        is_in_grammar: false,
        is_in_quote: false,
        tables: Tables::default(),
        groups: Vec::new(),
        plain: Text::default(),
        words: HashSet::new(),
    };
    while let Some(next) = expander.rest.chars().next() {
        expander.step(next)?;
    }
    Ok((expander.plain, expander.words))
}

/// The options with what their values print, so that `--empty '\varnothing'` matches `∅`.
pub(crate) fn expand_options(options: &ReadOptions) -> ReadOptions {
    let mut expanded = options.clone();
    let ReadOptions { arrow, bar, end, empty, .. } = &mut expanded;
    for value in [arrow, bar, end, empty].into_iter().flatten() {
        if value.starts_with('\\')
            && let Ok((plain, _)) = expand(&Text::new(value), &mut Warnings::default())
            && !plain.as_str().trim().is_empty()
        {
            *value = plain.as_str().trim().to_owned();
        }
    }
    expanded
}

/// A document without its preamble, or else the whole text.
fn body(text: &str) -> &str {
    let body = text.split_once(r"\begin{document}").map_or(text, |(_, body)| body);
    body.split_once(r"\end{document}").map_or(body, |(body, _)| body)
}

struct Expander<'a, 't> {
    text: &'t Text<'t>,
    warnings: &'a mut Warnings,
    rest: &'t str,
    has_formulas: bool,
    /// How many of the [`ALIGNMENTS`] are open.
    alignments: usize,
    /// Whether a `cases` environment is open after an arrow, so that its rows are alternatives.
    is_in_cases: bool,
    /// Whether the `grammar` environment of the `syntax` package is open.
    is_in_grammar: bool,
    /// Whether one of its terminals is open, in which braces are no markup: `` `{' ``.
    is_in_quote: bool,
    tables: Tables,
    /// For each open brace, what its closing brace prints.
    groups: Vec<&'static str>,
    plain: Text<'static>,
    words: HashSet<String>,
}

impl<'t> Expander<'_, 't> {
    fn take(&mut self, length: usize) -> &'t str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn replace(&mut self, length: usize, meaning: &str) {
        let markup = self.take(length);
        self.plain.push(meaning, self.text.span(markup));
    }

    fn copy(&mut self, length: usize) {
        let part = self.take(length);
        self.plain.copy(self.text, part);
    }

    /// A line end after `\\` leaves no empty line.
    fn skip_line_end(&mut self) {
        let rest = self.rest.trim_start_matches([' ', '\t', '\r']);
        self.rest = rest.strip_prefix('\n').unwrap_or(rest);
    }

    fn step(&mut self, next: char) -> Result<(), Error> {
        let is_markup = self.has_formulas && !self.is_in_quote;
        if self.is_in_grammar {
            self.is_in_quote = next == '`' || (self.is_in_quote && !"'\r\n".contains(next));
        }
        match next {
            '\\' => return self.expand_macro(),
            '{' if is_markup => return self.open(""),
            '}' if is_markup || !(self.groups.is_empty() || self.is_in_quote) => {
                let meaning = self.groups.pop().unwrap_or_default();
                self.replace(1, meaning);
            }
            '%' if is_markup => {
                self.replace(self.rest.find(LINE_ENDS).unwrap_or(self.rest.len()), "")
            }
            '$' if is_markup => self.replace(1, ""),
            '~' if is_markup => self.replace(1, " "),
            '&' if is_markup => self.replace(1, "\t"),
            // `E^\prime` and `A^*` are `E'` and `A*`.
            '^' if self.rest[1..]
                .trim_start_matches('{')
                .starts_with(['\\', '\'', '*', '+', '?']) =>
            {
                self.replace(1, "")
            }
            '\n' | '\r' if self.alignments > 0 || self.is_in_cases => self.replace(1, " "),
            _ => self.copy(next.len_utf8()),
        }
        Ok(())
    }

    /// Takes a `{`, which prints the same as its `}` will.
    fn open(&mut self, meaning: &'static str) -> Result<(), Error> {
        self.groups.push(meaning);
        within(Limit::NestedBraces, self.groups.len(), self.text.span(&self.rest[..1]))?;
        self.replace(1, meaning);
        Ok(())
    }

    fn expand_macro(&mut self) -> Result<(), Error> {
        const LONGEST_ARGUMENT: usize = 200;
        let name = macro_name(self.rest);
        let length = 1 + name.len();
        let after = self.rest[length..].trim_start_matches('*');
        let argument = after.strip_prefix('{').and_then(|inside| {
            inside.get(..inside.bytes().take(LONGEST_ARGUMENT).position(|next| next == b'}')?)
        });
        let with_arguments = |most| length + arguments(&self.rest[length..], most);
        if self.is_in_quote && name.starts_with(|sign: char| sign.is_ascii_punctuation()) {
            self.replace(length, name);
        } else if name == "\\" && self.is_in_cases {
            let is_last = self.rest[length..].trim_start().starts_with(r"\end");
            self.replace(length, if is_last { " " } else { " | " });
        } else if let Some(&(_, meaning)) = MEANINGS.iter().find(|(names, _)| is_among(name, names))
        {
            let spacing = if name == "\\" { line_spacing(&self.rest[length..]) } else { 0 };
            self.replace(length + spacing, meaning);
            if meaning == "\n" {
                self.skip_line_end();
            }
        } else if name.trim().is_empty() {
            self.replace(1, " ");
        } else if matches!(name, "begin" | "end") {
            let environment = argument.unwrap_or_default();
            let markup = &self.rest[..with_arguments(usize::MAX)];
            let follows_arrow = || self.plain.as_str().trim_end().ends_with(['→', '=']);
            if environment == "cases" && (self.is_in_cases || follows_arrow()) {
                self.is_in_cases = name == "begin";
                self.replace(markup.len(), " ");
                return Ok(());
            }
            self.replace(markup.len(), "\n");
            if name == "begin" { self.begin(environment, markup) } else { self.end(environment) }
        } else if name == "verb" {
            self.replace(self.rest.len() - after.len(), "");
            self.copy_between_marks();
        } else if is_among(name, SILENT) {
            self.replace(with_arguments(usize::MAX), " ");
        } else if let Some(&(_, count)) = DECORATING.iter().find(|(known, _)| *known == name) {
            self.replace(with_arguments(count), "");
            if self.rest.starts_with('{') {
                self.open("")?;
            }
        } else if after.starts_with('{') {
            self.replace(self.rest.len() - after.len(), "");
            self.open_argument(name, argument)?;
        } else {
            let written = &self.rest[..length];
            self.warnings.doubt(self.text.span(written), Guess::UnknownMacro(written.to_owned()));
            self.copy(length);
        }
        Ok(())
    }

    /// An argument of several characters stands apart, unless it is an index.
    fn open_argument(&mut self, macro_name: &str, argument: Option<&str>) -> Result<(), Error> {
        if let Some(word) = argument.map(str::trim)
            && word.len() > 1
            && word.chars().all(|next| is_word_part(next) && !next.is_uppercase())
            && FONTS.iter().any(|font| macro_name.starts_with(font))
        {
            self.words.insert(word.to_owned());
        }
        let is_index = self.plain.as_str().trim_end_matches('{').ends_with('_');
        let is_apart = argument.is_some_and(|inside| inside.len() > 1) && !is_index;
        self.open(if is_apart { " " } else { "" })
    }

    /// Copies the `a % b` of `|a % b|`, where the mark may be any character.
    fn copy_between_marks(&mut self) {
        let Some(mark) = self.rest.chars().next() else { return };
        self.replace(mark.len_utf8(), "");
        let is_end = |next| next == mark || LINE_ENDS.contains(&next);
        self.copy(self.rest.find(is_end).unwrap_or(self.rest.len()));
        if self.rest.starts_with(mark) {
            self.replace(mark.len_utf8(), "");
        }
    }

    fn begin(&mut self, environment: &str, markup: &str) {
        if is_among(environment, VERBATIM) {
            let end = self.rest.find(&format!("\\end{{{environment}}}"));
            return self.copy(end.unwrap_or(self.rest.len()));
        }
        self.is_in_grammar |= environment == "grammar";
        if is_table(environment, markup) && self.alignments == 0 {
            self.tables.open(&self.plain);
        }
        self.alignments += usize::from(is_alignment(environment));
        self.skip_line_end();
    }

    fn end(&mut self, environment: &str) {
        self.is_in_grammar &= environment != "grammar";
        self.is_in_quote = false;
        self.alignments = self.alignments.saturating_sub(usize::from(is_alignment(environment)));
        if self.alignments == 0 {
            self.tables.close(&mut self.plain, self.warnings);
        }
        self.skip_line_end();
    }
}

fn is_alignment(environment: &str) -> bool {
    ALIGNMENTS.iter().any(|name| environment.contains(name))
}
