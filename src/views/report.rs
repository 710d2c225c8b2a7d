//! What `csx grammar analyze` prints.

mod json;

use std::io::{self, Write};

use csx_diagnostics::MAX_DIAGNOSTICS;
use csx_diagnostics::words::{clip, list, thousands};
use csx_grammar::{
    Analysis, Conflict, END, Explanation, Grammar, LeftRecursion, Lookahead, MAX_LOOKAHEAD,
    Nonterminal, ProductionId, Refusal, Symbol, Terminal, TerminalSet,
};
use csx_lite::Diagnostic;

use super::markup::{Markup, Table};

/// A larger table is left out: nobody could read it, and the predict sets say the same.
const MAX_TABLE_CELLS: usize = 100_000;
/// The characters of a production where it is mentioned, rather than listed.
const MAX_MENTION: usize = 120;

pub(crate) struct Report<'a> {
    analysis: &'a Analysis<'a>,
    grammar: &'a Grammar,
    conflicts: Vec<Conflict>,
    recursions: Vec<LeftRecursion>,
    lookahead: Lookahead,
    explanations: Option<Vec<Explanation>>,
}

impl<'a> Report<'a> {
    pub(crate) fn new(analysis: &'a Analysis<'a>, explain: bool) -> Result<Report<'a>, Refusal> {
        Ok(Report {
            analysis,
            grammar: analysis.grammar(),
            conflicts: analysis.conflicts()?,
            recursions: analysis.left_recursions(),
            lookahead: analysis.lookahead(),
            explanations: explain.then(|| analysis.explain()).transpose()?,
        })
    }

    /// The left recursions and the conflicts, on the author's lines.
    pub(crate) fn diagnostics(&self) -> impl Iterator<Item = Diagnostic> {
        let undecided = (self.lookahead == Lookahead::Undecided)
            .then(|| Diagnostic::warning("budget", self.verdict()));
        let recursions = self.recursions.iter().map(|recursion| recursion.diagnostic(self.grammar));
        let conflicts =
            self.conflicts.iter().map(|conflict| conflict.diagnostic(self.grammar, self.lookahead));
        recursions.chain(conflicts).chain(undecided)
    }

    pub(crate) fn write(&self, out: &mut impl Write, markup: Markup) -> io::Result<()> {
        let mut tables =
            vec![("First and Follow", self.sets()), ("Predict sets", self.predict_sets())];
        tables.extend(
            self.explanations
                .as_deref()
                .map(|all| ("Why each token is in its set", self.reasons(all))),
        );
        let mut remarks = Vec::new();
        match parse_table(self.analysis, MAX_TABLE_CELLS) {
            Some(table) => tables.push(("LL(1) table", table)),
            None => remarks.push(format!(
                "The table has more than {} cells, and is left out.",
                thousands(MAX_TABLE_CELLS)
            )),
        }
        for (title, table) in tables {
            markup.heading(out, title)?;
            markup.table(out, &table)?;
            markup.gap(out)?;
        }
        if !self.conflicts.is_empty() {
            markup.heading(out, "Conflicts")?;
        }
        for conflict in self.conflicts.iter().take(MAX_DIAGNOSTICS) {
            markup.paragraph(out, &self.conflict(conflict))?;
            markup.gap(out)?;
        }
        markup.heading(out, "Verdict")?;
        remarks.extend(self.flaws());
        remarks.push(self.verdict());
        markup.paragraph(out, &remarks)
    }

    fn nonterminal(&self, nonterminal: Nonterminal) -> String {
        self.grammar.notation(Symbol::Nonterminal(nonterminal)).to_owned()
    }

    fn terminal(&self, terminal: Terminal) -> &str {
        self.grammar.notation(Symbol::Terminal(terminal))
    }

    /// Apart by spaces, since braces and commas are so often terminals.
    fn set(&self, set: &TerminalSet, is_nullable: bool) -> String {
        let members = set
            .iter()
            .map(|token| self.terminal(token))
            .chain(is_nullable.then(|| self.grammar.empty()));
        Some(members.collect::<Vec<_>>().join(" "))
            .filter(|members| !members.is_empty())
            .unwrap_or_else(|| "∅".to_owned())
    }

    fn mention(&self, id: ProductionId) -> String {
        format!("({}) {}", id + 1, clip(&self.grammar.show(id), MAX_MENTION))
    }

    fn sets(&self) -> Table {
        let row = |nonterminal| {
            let is_nullable = self.analysis.is_nullable(nonterminal);
            let first = self.set(self.analysis.first(nonterminal), is_nullable);
            let follow = self.set(self.analysis.follow(nonterminal), false);
            vec![
                self.nonterminal(nonterminal),
                if is_nullable { "yes" } else { "no" }.to_owned(),
                first,
                follow,
            ]
        };
        Table::new(
            &["Nonterminal", "Nullable", "First", "Follow"],
            self.grammar.nonterminals().map(row),
        )
    }

    fn predict_sets(&self) -> Table {
        let row = |id: usize| {
            vec![
                (id + 1).to_string(),
                self.grammar.show(id),
                self.set(self.analysis.predict(id), false),
            ]
        };
        Table::new(&["#", "Production", "Predict"], (0..self.grammar.productions().len()).map(row))
    }

    fn reasons(&self, explanations: &[Explanation]) -> Table {
        let mentions: Vec<String> =
            (0..self.grammar.productions().len()).map(|id| self.mention(id)).collect();
        let row = |Explanation { set, token, production, reason }: &Explanation| {
            let production = production.map(|id| mentions[id].clone()).unwrap_or_default();
            vec![set.clone(), self.terminal(*token).to_owned(), production, reason.clone()]
        };
        Table::new(&["Set", "Token", "Production", "Because"], explanations.iter().map(row))
    }

    fn conflict(&self, conflict: &Conflict) -> Vec<String> {
        let (row, token) = (self.nonterminal(conflict.nonterminal), self.terminal(conflict.token));
        vec![
            format!("Row {row}, column {token}: a {} conflict", conflict.kind()),
            format!(
                "  Between: {}",
                list(conflict.productions.iter().map(|&id| self.mention(id)), "and")
            ),
            format!("  Cause:   {}", conflict.cause()),
            format!("  Example: {}", conflict.example.show(self.grammar)),
            format!("  Way out: {}", conflict.way_out(self.lookahead)),
        ]
    }

    fn flaws(&self) -> Vec<String> {
        let names = |nonterminals: &[Nonterminal]| {
            list(nonterminals.iter().map(|&each| self.nonterminal(each)), "and")
        };
        let cycle = |LeftRecursion { members, cycle }: &LeftRecursion| {
            format!(
                "Left-recursive: {}, by {}",
                names(members),
                list(cycle.iter().map(|&id| self.mention(id)), "and")
            )
        };
        let useless = [
            ("Unreachable", self.analysis.unreachable()),
            ("Unproductive", self.analysis.unproductive()),
        ];
        let useless = useless
            .into_iter()
            .filter(|(_, all)| !all.is_empty())
            .map(|(kind, all)| format!("{kind}: {}", names(&all)));
        self.recursions.iter().map(cycle).chain(useless).collect()
    }

    fn verdict(&self) -> String {
        let conflicts = match self.conflicts.len() {
            0 if self.recursions.is_empty() => return "The grammar is LL(1).".to_owned(),
            0 => return "The grammar is not LL(1): it is left-recursive.".to_owned(),
            1 => "1 conflict".to_owned(),
            count @ ..=MAX_DIAGNOSTICS => format!("{count} conflicts"),
            count => format!(
                "{} conflicts, of which the first {MAX_DIAGNOSTICS} are shown",
                thousands(count)
            ),
        };
        let further = match self.lookahead {
            Lookahead::Tokens(k) => format!("It is strong LL({k})."),
            Lookahead::More => format!("It is not strong LL(k) for any k up to {MAX_LOOKAHEAD}."),
            Lookahead::Undecided => {
                "The search for the least lookahead ran out of its budget.".to_owned()
            }
        };
        format!("The grammar is not LL(1): it has {conflicts}. {further}")
    }
}

/// The LL(1) table with the numbers of the productions, unless it has too many cells.
pub(super) fn parse_table(analysis: &Analysis<'_>, max_cells: usize) -> Option<Table> {
    let grammar = analysis.grammar();
    let tokens: Vec<Terminal> = grammar.terminals().chain([END]).collect();
    if tokens.len() * grammar.nonterminals().len() > max_cells {
        return None;
    }
    let row = |nonterminal| {
        let cells = analysis.row(nonterminal);
        let cell = |token| {
            cells
                .get(token)
                .into_iter()
                .flatten()
                .map(|id| (id + 1).to_string())
                .collect::<Vec<_>>()
                .join(",")
        };
        std::iter::once(grammar.notation(Symbol::Nonterminal(nonterminal)).to_owned())
            .chain(tokens.iter().map(cell))
            .collect()
    };
    let columns: Vec<&str> = std::iter::once("")
        .chain(tokens.iter().map(|&token| grammar.notation(Symbol::Terminal(token))))
        .collect();
    Some(Table::new(&columns, grammar.nonterminals().map(row)))
}
