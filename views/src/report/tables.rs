//! A report as tables and paragraphs.

use std::io::{self, Write};

use csx_diagnostics::words::thousands;
use csx_grammar::{
    Ambiguity, Analysis, END, Explanation, Grammar, Nonterminal, PerProduction, ProductionId,
    Terminal, TerminalSet,
};

use super::contents::Report;
use super::trees;
use crate::markup::{Markup, Table};
use crate::wording;

/// A larger table is left out: nobody could read it, and the predict sets say the same.
const MAX_TABLE_CELLS: usize = 100_000;

pub(super) fn write(out: &mut impl Write, report: &Report<'_>, markup: Markup) -> io::Result<()> {
    let analysis = report.analysis;
    let mut tables =
        vec![("First and Follow", sets(analysis)), ("Predict sets", predict_sets(analysis))];
    if let Some(explanations) = &report.explanations {
        tables.push(("Why each token is in its set", reasons(analysis.grammar(), explanations)));
    }
    let mut verdict = Vec::new();
    match parse_table(analysis, MAX_TABLE_CELLS) {
        Some(table) => tables.push(("LL(1) table", table)),
        None => verdict.push(format!(
            "The table has more than {} cells, and is left out.",
            thousands(MAX_TABLE_CELLS)
        )),
    }
    // A document is read from the top, and a terminal from the bottom.
    markup.paragraph(out, &[report.headline().to_owned()])?;
    markup.gap(out)?;
    for (title, table) in tables {
        markup.heading(out, title)?;
        markup.table(out, &table)?;
        markup.gap(out)?;
    }
    if !report.conflicts.is_empty() {
        markup.heading(out, "Conflicts")?;
    }
    for lines in report.conflict_paragraphs() {
        markup.paragraph(out, &lines)?;
        markup.gap(out)?;
    }
    if let Ambiguity::Found(witness) = report.ambiguity() {
        markup.heading(out, "Two parse trees")?;
        trees::write(out, analysis.grammar(), &witness.derivations, markup)?;
        markup.gap(out)?;
    }
    markup.heading(out, "Verdict")?;
    verdict.extend(report.verdict_paragraph());
    markup.paragraph(out, &verdict)
}

/// The members separated by spaces, since braces and commas are so often terminals.
fn set(grammar: &Grammar, set: &TerminalSet, has_empty_string: bool) -> String {
    let mut members: Vec<&str> = set.iter().map(|token| grammar.notation(token)).collect();
    if has_empty_string {
        members.push(grammar.empty());
    }
    if members.is_empty() { "∅".to_owned() } else { members.join(" ") }
}

fn sets(analysis: &Analysis) -> Table {
    let grammar = analysis.grammar();
    let row = |nonterminal: Nonterminal| {
        let is_nullable = analysis.is_nullable(nonterminal);
        vec![
            grammar.notation(nonterminal).to_owned(),
            if is_nullable { "yes" } else { "no" }.to_owned(),
            set(grammar, analysis.first(nonterminal), is_nullable),
            set(grammar, analysis.follow(nonterminal), false),
        ]
    };
    Table::new(&["Nonterminal", "Nullable", "First", "Follow"], grammar.nonterminals().map(row))
}

fn predict_sets(analysis: &Analysis) -> Table {
    let grammar = analysis.grammar();
    let row = |id: ProductionId| {
        vec![id.number().to_string(), grammar.show(id), set(grammar, analysis.predict(id), false)]
    };
    Table::new(&["#", "Production", "Predict"], grammar.productions().keys().map(row))
}

fn reasons(grammar: &Grammar, explanations: &[Explanation<'_>]) -> Table {
    let mentions: PerProduction<String> =
        grammar.productions().keys().map(|id| wording::production(grammar, id)).collect();
    let row = |explanation: &Explanation<'_>| {
        vec![
            wording::set_name(grammar, explanation.set),
            grammar.notation(explanation.token).to_owned(),
            explanation.reason.production().map(|id| mentions[id].clone()).unwrap_or_default(),
            wording::reason(grammar, explanation),
        ]
    };
    Table::new(&["Set", "Token", "Production", "Because"], explanations.iter().map(row))
}

/// The LL(1) table with the numbers of the productions, unless it has too many cells.
pub(crate) fn parse_table(analysis: &Analysis, max_cells: usize) -> Option<Table> {
    let grammar = analysis.grammar();
    let tokens: Vec<Terminal> = grammar.terminals().chain([END]).collect();
    if tokens.len() * grammar.nonterminals().len() > max_cells {
        return None;
    }
    let row = |nonterminal: Nonterminal| {
        let mut cells = analysis.row(nonterminal);
        let mut row = vec![grammar.notation(nonterminal).to_owned()];
        for token in &tokens {
            let cell = cells.remove(token).unwrap_or_default();
            row.push(cell.iter().map(|id| id.number().to_string()).collect::<Vec<_>>().join(","));
        }
        row
    };
    let mut columns = vec![""];
    columns.extend(tokens.iter().map(|&token| grammar.notation(token)));
    Some(Table::new(&columns, grammar.nonterminals().map(row)))
}
