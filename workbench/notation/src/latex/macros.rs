//! What the macros of LaTeX mean, and how their names and arguments are written.

use csx_diagnostics::LINE_ENDS;

/// What macros print, each after their names. A sign for the empty string stands apart.
#[rustfmt::skip]
pub(super) const MEANINGS: &[(&str, &str)] = &[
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
      toprule midrule bottomrule centering small large bf it tt rm sf em maketitle \
      tiny footnotesize normalsize Large LARGE huge Huge vfill newpage clearpage tableofcontents \
      smallskip medskip bigskip", ""),
];
/// Macros that print nothing of their argument.
pub(super) const SILENT: &str = "label tag hspace vspace color phantom hphantom documentclass usepackage \
    section subsection subsubsection chapter caption title author date newcommand \
    renewcommand setlength cline cmidrule cellcolor rowcolor includegraphics";
/// Macros that print only their last argument, with how many arguments stand before that.
pub(super) const DECORATING: [(&str, usize); 7] = [
    ("textcolor", 1),
    ("colorbox", 1),
    ("href", 1),
    ("scalebox", 1),
    ("resizebox", 2),
    ("multicolumn", 2),
    ("multirow", 2),
];
/// Macros that leave a word upright or bold, as is done for a terminal of several letters.
pub(super) const FONTS: [&str; 3] = ["text", "math", "operatorname"];
/// Environments in which only `\\` ends a line.
pub(super) const ALIGNMENTS: [&str; 8] =
    ["align", "array", "gather", "tabular", "longtable", "matrix", "split", "equation"];

/// Environments whose text is printed as it stands.
pub(super) const VERBATIM: &str = "verbatim verbatim* Verbatim BVerbatim lstlisting minted";

/// The letters, or the one sign, after the backslash with which the text begins.
pub(super) fn macro_name(text: &str) -> &str {
    let name = &text[1..];
    let letters = name.bytes().take_while(u8::is_ascii_alphabetic).count();
    &name[..letters.max(name.chars().next().map_or(0, char::len_utf8))]
}

/// The length of the `[2pt]` at the start of the text, or 0 if there is none.
pub(super) fn line_spacing(text: &str) -> usize {
    let is_number =
        |inside: &str| inside.starts_with(|first: char| first.is_ascii_digit() || first == '-');
    match text.bytes().take(20).position(|next| next == b']') {
        Some(end) if text.strip_prefix('[').is_some_and(is_number) => end + 1,
        _ => 0,
    }
}

/// The length of the arguments at the start of the text: those in brackets, and so many in braces.
pub(super) fn arguments(text: &str, mut most: usize) -> usize {
    let mut depth = 0_usize;
    for (index, next) in text.char_indices() {
        match next {
            '{' if depth == 0 && most == 0 => return index,
            '{' if depth == 0 => {
                depth = 1;
                most -= 1;
            }
            '{' | '[' => depth += 1,
            '}' | ']' if depth > 0 => depth -= 1,
            '*' if index == 0 => {}
            _ if depth == 0 || LINE_ENDS.contains(&next) => return index,
            _ => {}
        }
    }
    text.len()
}
