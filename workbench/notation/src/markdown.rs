//! The grammar in a Markdown file: its code blocks that hold rules, or else its running text.

mod running_text;

use std::collections::HashSet;
use std::ops::Range;

use csx_diagnostics::LINE_ENDS;
use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};

use crate::error::{Error, within};
use crate::guess::{Guess, SetAside};
use crate::limits::Limit;
use crate::text::Text;
use crate::textbook::head::{BARS, Head, head, without_number};
use crate::warning::Warnings;

/// What a fence may name as the language of a grammar.
const LANGUAGES: [&str; 9] =
    ["bnf", "ebnf", "grammar", "cfg", "antlr", "antlr4", "g4", "yacc", "bison"];

#[derive(Default)]
struct Block {
    /// Whether its fence names one of the [`LANGUAGES`].
    is_named: bool,
    /// Its lines, without the indentation and the `>` of what it stands in.
    parts: Vec<Range<usize>>,
}

pub(crate) fn extract(text: &Text<'_>, warnings: &mut Warnings) -> Result<Text<'static>, Error> {
    let file = text.as_str();
    within(Limit::MarkupBytes, file.len(), text.span(&file[..0]))?;
    // The parser does not take a lone CR for the end of a fence. Every offset stays the same.
    let blocks = blocks(&file.replace("\r\n", " \n").replace('\r', "\n"));
    let heads_of = |block: &Block| -> Vec<Head<'_>> {
        lines(file, block).filter_map(|line| Some(head(without_number(line))?.0)).collect()
    };
    let mut grammars: Vec<&Block> =
        blocks.iter().filter(|block| is_grammar(file, block, true)).collect();
    if grammars.is_empty() {
        grammars.extend(blocks.iter().filter(|block| is_grammar(file, block, false)));
    }
    if grammars.is_empty() {
        return Ok(running_text::without_markup(text));
    }
    // One grammar may take several blocks. A block that defines a nonterminal again is another.
    let (mut extract, mut defined) = (Text::default(), HashSet::new());
    for block in grammars {
        let heads = heads_of(block);
        if let Some(again) = heads.iter().find(|head| defined.contains(head.lhs.text)) {
            warnings.doubt(text.span(again.lhs.text), Guess::SetAside(SetAside::OtherGrammar));
            continue;
        }
        defined.extend(heads.iter().map(|head| head.lhs.text));
        for part in &block.parts {
            extract.copy(text, &file[part.clone()]);
        }
        extract.push("\n", text.span(&file[file.len()..]));
    }
    Ok(extract)
}

fn blocks(file: &str) -> Vec<Block> {
    let (mut blocks, mut open) = (Vec::new(), None);
    for (event, range) in Parser::new(file).into_offset_iter() {
        match (event, &mut open) {
            (Event::Start(Tag::CodeBlock(kind)), _) => {
                let is_named = matches!(kind, CodeBlockKind::Fenced(name)
                    if LANGUAGES.contains(&name.to_lowercase().trim()));
                open = Some(Block { is_named, parts: Vec::new() });
            }
            (Event::Text(_), Some(Block { parts, .. })) => parts.push(range),
            (Event::End(TagEnd::CodeBlock), _) => blocks.extend(open.take()),
            _ => {}
        }
    }
    blocks
}

fn lines<'f>(file: &'f str, block: &Block) -> impl Iterator<Item = &'f str> {
    let lines = block.parts.iter().flat_map(|part| file[part.clone()].split(LINE_ENDS));
    lines.map(str::trim).filter(|line| !line.is_empty())
}

/// Whether a good part of a block's lines begin a rule or an alternative. Unless only unambiguous
/// arrows count, `x = 1` begins a rule too, so the block must then also have bars.
fn is_grammar(file: &str, block: &Block, only_unambiguous: bool) -> bool {
    let (mut heads, mut bars, mut others) = (0, 0, 0);
    for line in lines(file, block) {
        match head(without_number(line)) {
            Some((head, _)) if head.is_unambiguous() || !only_unambiguous => heads += 1,
            _ if line.starts_with(BARS) || line.starts_with(':') => bars += 1,
            _ => others += 1,
        }
    }
    let has_choice = lines(file, block).any(|line| line.contains(" | ") || line.starts_with("| "));
    block.is_named || (heads > 0 && 2 * (heads + bars) > others && (only_unambiguous || has_choice))
}
