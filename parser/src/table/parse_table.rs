//! The LL(1) table of a dialect, computed from its grammar file on first use.
//!
//! Each production goes into the *row* of its left side, in the *cell* of each token of its predict
//! set. So the row of Etail has `Etail → + Expr` under `+`, and `Etail → λ` under `)` and `;`.

use std::sync::LazyLock;

use csx_lexer::{Lexicon, TERMINALS, TokenKind};
use csx_ll1::{
    Analysis, Grammar, Nonterminal, PerNonterminal, PerProduction, Production, ProductionId,
    Symbol, Terminal, read_bnf,
};
use foldhash::HashMap;

use super::error::TableError;
use super::scheme::{full, insert_actions, lite};
use super::stacks::SchemeRow;
use super::symbol::StackSymbol;
use crate::dialect::Dialect;

/// The dangling else, which is the only conflict that a table may have.
///
/// In `if (a) if (b) x++; else y++;` the `else` could belong to either `if`, so it predicts both of
/// these productions. The cell keeps the first on purpose. The Else of the inner `if` lies above
/// that of the outer `if` on the stack and takes the token, so each `else` goes to the nearest `if`.
const DANGLING_ELSE: [&str; 2] = ["Else → else Stmt", "Else → λ"];

/// A value for each kind of token, which is a terminal or `Invalid`.
type PerToken<T> = [T; TERMINALS.len() + 1];

/// The LL(1) table of a dialect.
pub struct Table {
    /// The grammar file with its sets.
    pub analysis: Analysis,
    /// The rows of the table.
    pub rows: PerNonterminal<Row>,
    /// For each production, what replaces its left side on the stack: the top symbol last.
    pub bodies: PerProduction<Vec<StackSymbol>>,
    /// Which scanner gives the tokens of the dialect.
    pub(crate) lexicon: Lexicon,
    terminals: PerToken<Option<Terminal>>,
    nonterminals: HashMap<String, Nonterminal>,
}

/// What the table knows of one nonterminal.
pub struct Row {
    /// The production that each token predicts.
    pub cells: PerToken<Option<ProductionId>>,
    /// Whether each token is in First of the nonterminal.
    pub first: PerToken<bool>,
    /// Whether it derives λ.
    pub is_nullable: bool,
}

impl Table {
    /// The table of a dialect.
    ///
    /// # Panics
    /// If someone has changed its grammar file or its translation scheme so that they give none.
    pub fn of(dialect: Dialect) -> &'static Table {
        fn table(dialect: Dialect, scheme: &[SchemeRow]) -> Table {
            Table::new(dialect.bnf(), dialect.lexicon(), scheme)
                .unwrap_or_else(|error| panic!("the dialect {dialect:?} has no table: {error}"))
        }
        static CORE: LazyLock<Table> = LazyLock::new(|| table(Dialect::Core, lite::CORE));
        static EXTENDED: LazyLock<Table> =
            LazyLock::new(|| table(Dialect::Extended, lite::EXTENDED));
        static FULL: LazyLock<Table> = LazyLock::new(|| table(Dialect::Full, full::FULL));
        match dialect {
            Dialect::Core => &CORE,
            Dialect::Extended => &EXTENDED,
            Dialect::Full => &FULL,
        }
    }

    fn new(bnf: &str, lexicon: Lexicon, scheme: &[SchemeRow]) -> Result<Table, TableError> {
        let analysis = Analysis::new(read_bnf(bnf).map_err(TableError::Unreadable)?);
        let grammar = analysis.grammar();
        if let Some(&recursive) = analysis.left_recursive().first() {
            return Err(TableError::LeftRecursion(grammar.name(recursive).to_owned()));
        }
        let mut terminals = [None; TERMINALS.len() + 1];
        for terminal in grammar.terminals_and_end() {
            terminals[token_kind(grammar, terminal)? as usize] = Some(terminal);
        }
        let nonterminals =
            grammar.nonterminals().map(|id| (grammar.name(id).to_owned(), id)).collect();
        let rows = grammar.nonterminals().map(|id| row(&analysis, id)).collect::<Result<_, _>>()?;

        let bodies = grammar.productions().iter().map(|production| body(grammar, production));
        let mut bodies: PerProduction<_> = bodies.collect::<Result<_, _>>()?;
        insert_actions(scheme, grammar, &mut bodies)?;
        bodies.iter_mut().for_each(|body| body.reverse());
        Ok(Table { analysis, rows, bodies, lexicon, terminals, nonterminals })
    }

    /// The stack with which parsing starts.
    pub fn start(&self) -> Vec<StackSymbol> {
        vec![StackSymbol::Nonterminal(self.analysis.grammar().start())]
    }

    /// The terminal that a token is in this dialect's grammar, if the grammar has it.
    pub fn terminal(&self, token: TokenKind) -> Option<Terminal> {
        self.terminals[token as usize]
    }

    pub(crate) fn nonterminal(&self, name: &str) -> Option<Nonterminal> {
        self.nonterminals.get(name).copied()
    }
}

fn row(analysis: &Analysis, nonterminal: Nonterminal) -> Result<Row, TableError> {
    let grammar = analysis.grammar();
    let mut first = [false; TERMINALS.len() + 1];
    for token in analysis.first(nonterminal).iter() {
        first[token_kind(grammar, token)? as usize] = true;
    }
    let mut cells = [None; TERMINALS.len() + 1];
    for (token, predicted) in analysis.row(nonterminal) {
        cells[token_kind(grammar, token)? as usize] = Some(choose(grammar, token, &predicted)?);
    }
    Ok(Row { cells, first, is_nullable: analysis.is_nullable(nonterminal) })
}

/// The one production that a cell keeps, of those that its token predicts.
fn choose(
    grammar: &Grammar,
    token: Terminal,
    predicted: &[ProductionId],
) -> Result<ProductionId, TableError> {
    if let [only] = predicted {
        return Ok(*only);
    }
    let shown: Vec<String> = predicted.iter().map(|&id| grammar.show(id)).collect();
    if shown == DANGLING_ELSE {
        return Ok(predicted[0]);
    }
    let productions = [shown[0].clone(), shown[shown.len() - 1].clone()];
    Err(TableError::Conflict { token: grammar.name(token).to_owned(), productions })
}

fn token_kind(grammar: &Grammar, terminal: Terminal) -> Result<TokenKind, TableError> {
    let name = grammar.name(terminal);
    let kind = TERMINALS.iter().find(|kind| kind.spelling() == name);
    kind.copied().ok_or_else(|| TableError::UnknownToken(name.to_owned()))
}

fn body(grammar: &Grammar, production: &Production) -> Result<Vec<StackSymbol>, TableError> {
    let stack_symbol = |&symbol: &Symbol| match symbol {
        Symbol::Terminal(terminal) => {
            Ok(StackSymbol::Terminal(token_kind(grammar, terminal)?, production.lhs))
        }
        Symbol::Nonterminal(nonterminal) => Ok(StackSymbol::Nonterminal(nonterminal)),
    };
    production.rhs.iter().map(stack_symbol).collect()
}

#[cfg(test)]
impl Table {
    /// A table of the core dialect that a test may damage.
    pub(crate) fn fresh_core() -> Table {
        Table::new(Dialect::Core.bnf(), Lexicon::Lite, lite::CORE).unwrap()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What is wrong with the grammar of a dialect after a production and a row are added.
    fn refusal(dialect: Dialect, production: &str, rows: &[SchemeRow]) -> String {
        let bnf = format!("{}{production}", dialect.bnf());
        Table::new(&bnf, dialect.lexicon(), rows).err().expect("there is no table").to_string()
    }

    #[test]
    fn any_conflict_but_the_dangling_else_is_refused() {
        assert_eq!(
            refusal(Dialect::Full, "Stmt → id ;", &[]),
            "the grammar is not LL(1): `id` predicts `Stmt → id StmtSuffix` and `Stmt → id ;`"
        );
        // This conflict has the form of the dangling else, and a greedy parser would settle it.
        assert_eq!(
            refusal(Dialect::Full, "Stmt → ;", &[]),
            "the grammar is not LL(1): `;` predicts `Semi → ;` and `Semi → λ`"
        );
        assert!(refusal(Dialect::Full, "Else → else ;", &[]).ends_with("`Else → else ;`"));
        assert_eq!(refusal(Dialect::Core, "Expr → Expr + id", &[]), "Expr is left-recursive");
    }

    #[test]
    fn a_terminal_is_written_as_its_token_without_quotes() {
        let bnf = format!("{}Etail → || Expr", Dialect::Extended.bnf());
        assert!(Table::new(&bnf, Lexicon::Lite, &[]).is_ok());
        assert!(refusal(Dialect::Extended, "Etail → '||' Expr", &[]).starts_with("`'||'` has no"));
    }

    #[test]
    fn a_row_of_the_scheme_must_fit_its_production() {
        let refusal = |rows| refusal(Dialect::Core, "", rows);
        assert_eq!(
            refusal(&[("Stmt → id = Expr #", &[|_| {}])]),
            "the row `Stmt → id = Expr #` of the translation scheme matches no production"
        );
        assert!(refusal(&[("Etail → λ #Entre", &[])]).ends_with("matches no production"));
        assert!(refusal(&[("Etail → λ #", &[])]).ends_with("one `#` for each action"));
        assert!(refusal(&[("Etail → λ", &[|_| {}])]).ends_with("one `#` for each action"));
        assert!(
            refusal(&[("Etail → λ #Enter", &[]), ("Etail → λ #Leave", &[])]).contains("second")
        );
    }
}
