//! LaTeX, expanded to the plain text that it prints: `S &\to \mathbf{id}\ T \\` is `S → id T`.
//!
//! Around formulas `$`, `&` and braces are markup. In plain text with a few macros, such as
//! `S -> { S } $ | \epsilon`, they stay what they are.

use std::collections::HashSet;

use csx_diagnostics::LINE_ENDS;

use crate::error::{Error, within};
use crate::guess::Guess;
use crate::limits::Limit;
use crate::spelling::{is_among, is_word_part};
use crate::text::Text;
use crate::warning::Warnings;

/// What macros print, each after their names. A sign for the empty string stands apart.
#[rustfmt::skip]
const MEANINGS: &[(&str, &str)] = &[
    ("to rightarrow longrightarrow mapsto rarr textrightarrow", " → "),
    ("Rightarrow Longrightarrow implies", " ⇒ "), ("Coloneqq Coloneq coloneqq", " ::= "),
    ("mid vert lvert rvert textbar alt |", " | "), ("epsilon varepsilon textepsilon eps", " ε "),
    ("lambda Lambda", " λ "), ("in", " ∈ "), ("emptyset varnothing", " ∅ "),
    ("langle textlangle", "⟨"), ("rangle textrangle", "⟩"), ("lt textless", "<"),
    ("gt textgreater", ">"), ("{ lbrace", "{"), ("} rbrace", "}"), ("lbrack", "["), ("rbrack", "]"),
    ("prime", "'"), ("$ textdollar", "$"), ("#", "#"), ("%", "%"), ("&", "&"),
    ("_ textunderscore", "_"), ("backslash textbackslash", "\\"), ("ast star", "*"), ("times", "×"),
    ("cdot", "·"), ("div", "÷"), ("pm", "±"), ("sim", "~"), ("uparrow", "↑"), ("le leq", "≤"),
    ("ge geq", "≥"), ("ne neq", "≠"), ("land wedge", "∧"), ("lor vee", "∨"), ("neg lnot", "¬"),
    ("cup", "∪"), ("cap", "∩"), ("vdash", "⊢"), ("dashv", "⊣"), ("dots ldots cdots", " … "),
    ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("phi", "φ"), ("Sigma", "Σ"),
    ("quad qquad hfill", "  "), (", ; : > space enspace thinspace", " "), ("( ) [ ]", " "),
    ("\\ cr newline par item linebreak", "\n"),
    ("! left right big Big bigl bigr bigg displaystyle nonumber notag noindent indent hline \
      toprule midrule bottomrule centering small large bf it tt rm sf em maketitle", ""),
];
/// Macros that print nothing of their argument.
const SILENT: &str = "label tag hspace vspace color phantom hphantom documentclass usepackage \
    section subsection subsubsection chapter caption title author date newcommand \
    renewcommand setlength";
/// Macros that leave a word upright or bold, as is done for a terminal of several letters.
const FONTS: [&str; 3] = ["text", "math", "operatorname"];
/// Environments in which only `\\` ends a line.
const ALIGNMENTS: [&str; 7] =
    ["align", "array", "gather", "tabular", "matrix", "split", "equation"];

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
        [r"\begin{", r"\(", r"\[", "$$", r"\\", r"\text"].iter().any(|it| all.contains(it))
            || all.split(LINE_ENDS).any(is_formula);
    let mut expander = Expander {
        text,
        warnings,
        rest: all,
        has_formulas,
        alignments: 0,
        groups: Vec::new(),
        plain: Text::default(),
        words: HashSet::new(),
    };
    while let Some(next) = expander.rest.chars().next() {
        expander.step(next)?;
    }
    Ok((expander.plain, expander.words))
}

struct Expander<'a, 't> {
    text: &'t Text<'t>,
    warnings: &'a mut Warnings,
    rest: &'t str,
    has_formulas: bool,
    /// How many of the [`ALIGNMENTS`] are open.
    alignments: usize,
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
        let is_markup = self.has_formulas;
        match next {
            '\\' => return self.expand_macro(),
            '{' if is_markup => return self.open(""),
            '}' if is_markup || !self.groups.is_empty() => {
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
            '\n' | '\r' if self.alignments > 0 => self.replace(1, " "),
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
        let name = macro_name(self.rest);
        let length = 1 + name.len();
        let after = self.rest[length..].trim_start_matches('*');
        let argument = after
            .strip_prefix('{')
            .and_then(|it| it.get(..it.bytes().take(200).position(|next| next == b'}')?));
        if let Some(&(_, meaning)) = MEANINGS.iter().find(|(names, _)| is_among(name, names)) {
            let spacing = if name == "\\" { line_spacing(&self.rest[length..]) } else { 0 };
            self.replace(length + spacing, meaning);
            if meaning == "\n" {
                self.skip_line_end();
            }
        } else if name.trim().is_empty() {
            self.replace(1, " ");
        } else if matches!(name, "begin" | "end") {
            let is_alignment =
                ALIGNMENTS.iter().any(|it| argument.is_some_and(|name| name.contains(it)));
            if is_alignment && name == "begin" {
                self.alignments += 1;
            } else if is_alignment {
                self.alignments = self.alignments.saturating_sub(1);
            }
            self.replace(length + arguments(&self.rest[length..]), "\n");
            self.skip_line_end();
        } else if is_among(name, SILENT) {
            self.replace(length + arguments(&self.rest[length..]), " ");
        } else if after.starts_with('{') {
            self.replace(self.rest.len() - after.len(), "");
            if let Some(word) = argument.map(str::trim)
                && word.len() > 1
                && word.chars().all(|next| is_word_part(next) && !next.is_uppercase())
                && FONTS.iter().any(|font| name.starts_with(font))
            {
                self.words.insert(word.to_owned());
            }
            let is_index = self.plain.as_str().trim_end_matches('{').ends_with('_');
            self.open(if argument.is_some_and(|it| it.len() > 1) && !is_index { " " } else { "" })?;
        } else {
            let written = &self.rest[..length];
            self.warnings.guess(self.text.span(written), Guess::UnknownMacro(written.to_owned()));
            self.copy(length);
        }
        Ok(())
    }
}

/// The letters, or the one sign, after the backslash with which the text begins.
fn macro_name(text: &str) -> &str {
    let name = &text[1..];
    let letters = name.bytes().take_while(u8::is_ascii_alphabetic).count();
    &name[..letters.max(name.chars().next().map_or(0, char::len_utf8))]
}

/// The length of the `[2pt]` at the start of the text, or 0 if there is none.
fn line_spacing(text: &str) -> usize {
    let is_number = |it: &str| it.starts_with(|first: char| first.is_ascii_digit() || first == '-');
    match text.bytes().take(20).position(|next| next == b']') {
        Some(end) if text.strip_prefix('[').is_some_and(is_number) => end + 1,
        _ => 0,
    }
}

/// The length of all the arguments in braces and brackets at the start of the text.
fn arguments(text: &str) -> usize {
    let mut depth = 0_usize;
    for (index, next) in text.char_indices() {
        match next {
            '{' | '[' => depth += 1,
            '}' | ']' if depth > 0 => depth -= 1,
            '*' if index == 0 => {}
            _ if depth == 0 || LINE_ENDS.contains(&next) => return index,
            _ => {}
        }
    }
    text.len()
}
