//! Which notation a file is in: by its extension, or else by its content.

use csx_diagnostics::LINE_ENDS;

use crate::conventions::Notation;
use crate::error::Error;
use crate::latex;
use crate::spelling::is_among;
use crate::textbook::head::{find_arrow, head};

const EXTENSIONS: [(&str, Notation); 6] = [
    ("y yy ypp y++ yacc bison", Notation::Yacc),
    ("cup", Notation::Cup),
    ("g4", Notation::Antlr),
    ("jff", Notation::Jflap),
    ("md markdown", Notation::Markdown),
    ("tex latex", Notation::Latex),
];

/// The formats that we know but do not read: a name, extensions, and what only their text holds.
#[rustfmt::skip]
const UNREAD: [(&str, &str, &[&str]); 15] = [
    ("a Coco/R grammar", "atg", &["\nCOMPILER "]),
    ("a Lark grammar", "lark", &["\n%import ", "\n%ignore "]),
    ("a JavaCC grammar", "jj jjt", &["\nPARSER_BEGIN"]),
    ("a PLY program", "", &["\ndef p_"]),
    ("a pest grammar", "pest", &["{ ASCII_", "{ SOI ~"]),
    ("a parsing expression grammar", "peg pegjs peggy", &[]),
    ("an ocamlyacc or Menhir grammar", "mly", &[]),
    ("a tree-sitter grammar", "", &["\nmodule.exports = grammar(", "\nexport default grammar("]),
    ("a Jison grammar", "jison", &["\n/lex"]),
    ("a Happy grammar", "", &["\n%tokentype"]),
    ("a LALRPOP grammar", "lalrpop", &["\ngrammar;"]),
    ("a BNFC grammar", "cf", &["\ncoercions "]),
    ("an ABNF grammar", "abnf", &["*DIGIT", "*ALPHA"]),
    ("a grammar for LaTeX's backnaur", "", &["\\bnfprod{"]),
    ("a scanner for lex or JFlex", "l lex flex jflex", &["\n%option ", "\n%class "]),
];

pub(crate) fn notation(file_name: &str, text: &str) -> Result<Notation, Error> {
    let extension =
        file_name.rsplit_once('.').map_or("", |(_, extension)| extension).to_lowercase();
    let named = EXTENSIONS.iter().find(|(list, _)| is_among(&extension, list));
    let named = named.map(|&(_, notation)| notation);
    if named == Some(Notation::Markdown) || (named.is_none() && lines(text).any(is_markdown)) {
        return Ok(Notation::Markdown);
    }
    let (arrows, colons) = count_heads(text, &["->", "→"]);
    // The arrows in a tool's file are in its comments and its code. But a file with arrows and no
    // rule of the tool is a textbook's grammar, whatever it is called.
    let has_own_rules = match named {
        Some(Notation::Yacc | Notation::Antlr) => colons > 0,
        Some(Notation::Cup) => text.contains("::="),
        Some(Notation::Latex) => true,
        _ => false,
    };
    if arrows > colons && !has_own_rules {
        return Ok(by_content(text));
    }
    let holds = |mark: &&str| {
        text.contains(mark) || mark.strip_prefix('\n').is_some_and(|line| text.starts_with(line))
    };
    for (name, extensions, marks) in UNREAD {
        if is_among(&extension, extensions) || marks.iter().any(holds) {
            return Err(Error::Unread(name));
        }
    }
    Ok(named.unwrap_or_else(|| by_content(text)))
}

/// Whether a line is a fence, or a rule in the marks for code or bold.
fn is_markdown(line: &str) -> bool {
    let is_marked = ["- `", "* `", "**", "- **"].iter().any(|mark| line.starts_with(mark));
    line.starts_with("```") || (is_marked && find_arrow(line).is_some())
}

/// The notation of a text that is not Markdown.
pub(crate) fn by_content(text: &str) -> Notation {
    let begins = |line: &str, starts: &[&str]| starts.iter().any(|start| line.starts_with(start));
    let has_line = |starts: &[&str]| lines(text).any(|line| begins(line, starts));
    let has_statement = |starts: &[&str]| {
        lines(text).any(|line| begins(line, starts) && line.contains(';') && head(line).is_none())
    };
    let (others, colons) = count_heads(text, &["->", "→", "::="]);
    let has_colons = colons > others;
    let has_actions =
        ["$$ =", "$$=", "%prec ", ";}", "); }"].iter().any(|mark| text.contains(mark));
    let has_yacc_marks =
        has_line(&["%%", "%token", "%left", "%start"]) || (has_actions && !text.contains("\";}"));
    let has_lexer_rules = text.contains("-> skip") || has_line(&["fragment "]);
    let xml_starts = ["<?xml ", "<structure><", "<structure>\n", "<structure>\r"];
    if xml_starts.iter().any(|start| text.trim_start().starts_with(start)) {
        Notation::Jflap
    } else if text.contains("::=")
        && (has_statement(&["non terminal ", "nonterminal "])
            || text.contains("{: ") && text.contains(":}"))
    {
        Notation::Cup
    } else if has_statement(&["grammar ", "parser grammar ", "lexer grammar "])
        && (has_colons || others == 0)
        || has_colons && has_lexer_rules
    {
        Notation::Antlr
    } else if has_rules_section(text) || (has_colons && has_yacc_marks) {
        Notation::Yacc
    } else if latex::is_latex(text) {
        Notation::Latex
    } else {
        Notation::Textbook
    }
}

/// Whether yacc's `%%` has a rule with a colon below it.
fn has_rules_section(text: &str) -> bool {
    let mut below = lines(text).skip_while(|line| *line != "%%");
    below
        .any(|line| line.starts_with(": ") || head(line).is_some_and(|(head, _)| head.arrow == ":"))
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(LINE_ENDS).map(str::trim)
}

/// How many lines begin a rule with one of the arrows, and how many with a colon.
fn count_heads(text: &str, arrows: &[&str]) -> (usize, usize) {
    let (mut with_arrow, mut with_colon) = (0, 0);
    for line in lines(text) {
        match head(line) {
            // `node->next = 0;` is a line of an action.
            Some((head, _))
                if arrows.contains(&head.arrow) && (head.arrow != "->" || !line.ends_with(';')) =>
            {
                with_arrow += 1
            }
            Some((head, _)) if head.arrow == ":" => with_colon += 1,
            _ => with_colon += usize::from(line.starts_with(':') && !line.starts_with("::")),
        }
    }
    (with_arrow, with_colon)
}
