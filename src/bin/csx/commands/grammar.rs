//! `csx grammar`.

use std::io::Write;

use csx_lite::Source;
use csx_ll1::{Analysis, Grammar};
use csx_notation::{Printed, ReadOptions};
use csx_parser::Table;
use csx_theory::{Error, Language, Rewrites, Strategy};
use csx_views::names::{self, DIALECTS};
use csx_views::report::{self, Cells, Report};
use csx_views::trace::{Format, View};
use csx_views::{comparison, transformation, wording};

use super::trace;
use crate::cli::grammar::{GrammarCommand, GrammarFile};
use crate::console::Console;
use crate::failure::Failure;

pub(super) fn run(console: &mut Console, command: GrammarCommand) -> Result<(), Failure> {
    match command {
        GrammarCommand::Analyze { grammar, format, cells, explain } => {
            let format = format.get()?;
            on_grammar(console, grammar, |job| job.analyze(format, cells, explain));
        }
        GrammarCommand::Transform { grammar, left_recursion, left_factor, explain } => {
            let both = !left_recursion && !left_factor;
            let rewrites = Rewrites {
                left_recursion: left_recursion || both,
                left_factor: left_factor || both,
                explain,
            };
            on_grammar(console, grammar, |job| job.transform(rewrites));
        }
        GrammarCommand::Compare { grammar, other, format } => {
            let format = format.get()?;
            let other = GrammarFile { grammar: other, ..grammar.clone() };
            on_grammar(console, grammar, |Job { console, source, grammar }| {
                on_grammar(console, other, |job| job.compare(source.name(), grammar, format));
                Ok(())
            });
        }
        GrammarCommand::Parse {
            grammar,
            sentence,
            presentation,
            lookahead,
            greedy,
            backtrack,
            no_predict,
        } => {
            let strategy = if backtrack {
                Strategy::Backtrack { predict: !no_predict }
            } else if greedy {
                Strategy::Greedy
            } else {
                Strategy::Lookahead(lookahead.get())
            };
            let shown = presentation.get()?;
            on_grammar(console, grammar, |job| job.parse(sentence, strategy, shown));
        }
        GrammarCommand::Emit { grammar, lang, greedy } => {
            on_grammar(console, grammar, |job| job.emit(lang, greedy));
        }
        GrammarCommand::Generate { grammar, count, seed, cover, invalid } => {
            let selection = match seed {
                Some(seed) => Selection::Random(seed),
                None if cover => Selection::Covering,
                None if invalid => Selection::NearMisses,
                None => Selection::Shortest,
            };
            on_grammar(console, grammar, |job| job.generate(selection, count));
        }
    }
    Ok(())
}

/// Which strings `generate` prints.
#[derive(Clone, Copy, PartialEq)]
enum Selection {
    Shortest,
    Random(u64),
    Covering,
    NearMisses,
}

/// A grammar that has been read, and where to say things about it.
struct Job<'a> {
    console: &'a mut Console,
    source: &'a Source,
    grammar: Grammar,
}

fn on_grammar(
    console: &mut Console,
    GrammarFile { grammar: path, notation, empty, start, symbols, ebnf }: GrammarFile,
    work: impl FnOnce(Job<'_>) -> Result<(), Failure>,
) {
    let options =
        ReadOptions { notation, start, spacing: symbols, empty, ebnf, ..ReadOptions::default() };
    let name = path.to_string_lossy();
    let built_in = names::find(DIALECTS, &name);
    let read_and_work = |console: &mut Console, source: &Source| {
        let grammar = match built_in {
            // Unless an option asks for another reading, it is the very grammar of our parsers.
            Some(dialect) if options == ReadOptions::default() => {
                Table::of(dialect).analysis.grammar().clone()
            }
            _ => read(console, source, options)?,
        };
        work(Job { console, source, grammar })
    };
    match built_in {
        Some(dialect) => console.on_source(&Source::new(name, dialect.bnf()), read_and_work),
        None => console.on_file(&path, read_and_work),
    }
}

fn read(console: &mut Console, source: &Source, options: ReadOptions) -> Result<Grammar, Failure> {
    let options = ReadOptions { file_name: source.name().to_owned(), ..options };
    let read = csx_notation::read(source.text(), &options).map_err(Failure::NotAGrammar)?;
    console.report(source, &read.diagnostics(source, wording::warning));
    Ok(read.grammar)
}

impl Job<'_> {
    fn analyze(self, format: report::Format, cells: Cells, explain: bool) -> Result<(), Failure> {
        let analysis = Analysis::new(self.grammar);
        let report = Report::new(&analysis, explain)?;
        report::write(&mut self.console.out, &report, format, cells)?;
        match format {
            report::Format::Json => self.console.report(self.source, &report.diagnostics()),
            _ => self.console.report_again(self.source, &report.diagnostics()),
        }
        Ok(())
    }

    fn transform(self, rewrites: Rewrites) -> Result<(), Failure> {
        let transformed = csx_theory::transform(&self.grammar, rewrites)?;
        transformation::write(&mut self.console.out, &transformed, rewrites.explain)?;
        self.console.report(self.source, &wording::regrouped(&self.grammar, &transformed));
        let Printed { text, grammar } = transformed.result;
        let analysis = Analysis::new(grammar);
        if !analysis.is_ll1() {
            let diagnostics = Report::new(&analysis, false)?.after_rewrites(rewrites);
            self.console.report(&Source::new("<result>", text), &diagnostics);
        }
        Ok(())
    }

    /// This grammar is the second.
    fn compare(self, name: &str, first: Grammar, format: report::Format) -> Result<(), Failure> {
        let (first, second) = (Analysis::new(first), Analysis::new(self.grammar));
        let result = csx_theory::compare(&first, &second);
        let grammars = [(name, first.grammar()), (self.source.name(), second.grammar())];
        comparison::write(&mut self.console.out, grammars, &result, format)?;
        self.console.report_again(self.source, comparison::diagnostic(&result).as_slice());
        Ok(())
    }

    fn parse(
        self,
        sentence: String,
        strategy: Strategy,
        shown: (View, Format),
    ) -> Result<(), Failure> {
        let analysis = Analysis::new(self.grammar);
        if strategy == Strategy::Lookahead(1) && !analysis.is_ll1() {
            self.console.report(self.source, [&wording::may_meet_conflict()]);
        }
        if strategy == Strategy::Greedy {
            self.console.report(self.source, &wording::greedy(&analysis));
        }
        self.console.on_source(&Source::new("<sentence>", sentence), |console, source| {
            trace::sentence(console, source, &analysis, strategy, shown)
        });
        Ok(())
    }

    fn emit(self, language: Language, greedy: bool) -> Result<(), Failure> {
        let analysis = Analysis::new(self.grammar);
        let parser = csx_theory::emit(&analysis, language, greedy);
        if parser == Err(Error::NotLl1) {
            // There may be too many conflicts to list, and the error is clear without them.
            let conflicts = Report::new(&analysis, false).map(|report| report.diagnostics());
            self.console.report(self.source, conflicts.iter().flatten());
        } else if greedy {
            self.console.report(self.source, &wording::greedy(&analysis));
        }
        Ok(self.console.out.write_all(parser?.as_bytes())?)
    }

    fn generate(self, selection: Selection, count: usize) -> Result<(), Failure> {
        let (console, source, grammar) = (self.console, self.source, &self.grammar);
        let analysis = || Analysis::new(grammar.clone());
        let all = |strings: Vec<_>| Box::new(strings.into_iter().map(Ok));
        let strings = match selection {
            Selection::Shortest => csx_theory::shortest_sentences(grammar, count)?,
            Selection::Random(seed) => csx_theory::random_sentences(grammar, count, seed)?,
            Selection::Covering => all(csx_theory::covering_sentences(&analysis())?),
            Selection::NearMisses => all(csx_theory::near_misses(&analysis(), count)?),
        };
        let (mut has_any, mut has_empty) = (false, false);
        for string in strings {
            let string = string?;
            has_any = true;
            has_empty |= string.is_empty();
            writeln!(console.out, "{}", grammar.names(string).join(" "))?;
            // There may be no end to them, and nobody is reading.
            if console.out.get_ref().is_closed() {
                break;
            }
        }
        if has_empty {
            console.report(source, [&wording::empty_sentence(grammar)]);
        } else if !has_any && count > 0 && selection == Selection::NearMisses {
            console.report(source, [&wording::no_near_misses()]);
        }
        Ok(())
    }
}
