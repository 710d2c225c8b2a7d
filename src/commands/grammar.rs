//! `csx grammar`.

use std::io::Write;

use clap::ValueEnum;
use csx_diagnostics::limit_diagnostics;
use csx_diagnostics::words::quote;
use csx_grammar::{
    Analysis, Grammar, Language, Notation, Refusal, Rewrites, Spacing, Strategy, Terminal, emit,
    random_sentences, shortest_sentences, transform,
};
use csx_lite::{Diagnostic, Dialect, Source};

use super::trace;
use crate::cli::{
    DialectName, GrammarCommand, GrammarFile, LanguageName, ReportFormat, SpacingName,
};
use crate::console::{Console, Halt};
use crate::views::markup::Markup;
use crate::views::report::Report;

pub(super) fn run(console: &mut Console, command: GrammarCommand) -> Result<(), Halt> {
    match command {
        GrammarCommand::Analyze { grammar, format, explain } => {
            Job::load(console, grammar)?.analyze(format, explain)
        }
        GrammarCommand::Transform { grammar, left_recursion, left_factor, explain } => {
            let both = !left_recursion && !left_factor;
            let rewrites = Rewrites {
                left_recursion: left_recursion || both,
                left_factor: left_factor || both,
                explain,
            };
            Job::load(console, grammar)?.transform(rewrites)
        }
        GrammarCommand::Parse {
            grammar,
            sentence,
            presentation,
            lookahead,
            backtrack,
            no_predict,
        } => {
            let strategy = if backtrack {
                Strategy::Backtrack { predict: !no_predict }
            } else {
                Strategy::Lookahead(lookahead.get())
            };
            let Job { console, source, grammar } = Job::load(console, grammar)?;
            let analysis = Analysis::new(&grammar);
            if strategy == Strategy::Lookahead(1) && !analysis.is_ll1() {
                let message =
                    "the grammar is not LL(1), so the parser stops if it meets a conflict";
                console.report(&source, [&Diagnostic::warning("not-ll1", message)]);
            }
            trace::sentence(console, &analysis, sentence, strategy, presentation)
        }
        GrammarCommand::Emit { grammar, lang: LanguageName::Rust } => {
            Job::load(console, grammar)?.emit(Language::Rust)
        }
        GrammarCommand::Emit { grammar, lang: LanguageName::Python } => {
            Job::load(console, grammar)?.emit(Language::Python)
        }
        GrammarCommand::Generate { grammar, count, seed } => {
            Job::load(console, grammar)?.generate(count, seed)
        }
    }
}

/// A grammar that has been read, and where to say things about it.
struct Job<'c> {
    console: &'c mut Console,
    source: Source,
    grammar: Grammar,
}

impl<'c> Job<'c> {
    fn load(
        console: &'c mut Console,
        GrammarFile { grammar: path, start, symbols, ebnf }: GrammarFile,
    ) -> Result<Job<'c>, Halt> {
        let name = path.to_string_lossy();
        let source = match DialectName::from_str(&name, false) {
            Ok(built_in) => Source::new(name, Dialect::from(built_in).bnf()),
            Err(_) => console.read(&path)?,
        };
        let spacing = symbols.map(|name| match name {
            SpacingName::Spaced => Spacing::Spaced,
            SpacingName::Compact => Spacing::Compact,
        });
        let reading = csx_grammar::read(source.text(), &Notation { start, spacing, ebnf });
        let reading = reading.map_err(|error| console.refuse_input(&source, &error))?;
        console.report(&source, &reading.remarks);
        let grammar = &reading.grammar;
        let mut names = grammar.terminals().map(|terminal| grammar.terminal_name(terminal));
        if let Some(name) = names.find(|name| source.encoding_is_guessed() && !name.is_ascii()) {
            let message = format!("the file is not valid UTF-8, so {} may be misread", quote(name));
            let warning = Diagnostic::warning("encoding", message).with_help("save it as UTF-8");
            console.report(&source, [&warning]);
        }
        Ok(Job { console, source, grammar: reading.grammar })
    }

    fn analyze(self, format: ReportFormat, explain: bool) -> Result<(), Halt> {
        let Job { console, source, grammar } = self;
        let analysis = Analysis::new(&grammar);
        let report =
            Report::new(&analysis, explain).map_err(|error| console.refuse(&source, &error))?;
        match format {
            ReportFormat::Text => report.write(&mut console.out, Markup::Text)?,
            ReportFormat::Markdown => report.write(&mut console.out, Markup::Markdown)?,
            ReportFormat::Latex => report.write(&mut console.out, Markup::Latex)?,
            ReportFormat::Json => report.write_json(&mut console.out)?,
        }
        console.report(&source, &limit_diagnostics(report.diagnostics()));
        Ok(())
    }

    fn transform(self, rewrites: Rewrites) -> Result<(), Halt> {
        let Job { console, source, grammar } = self;
        let transformed =
            transform(&grammar, rewrites).map_err(|error| console.refuse(&source, &error))?;
        // The steps are comments, so that the output still reads back.
        for (number, step) in (1..).zip(&transformed.steps) {
            writeln!(console.out, "# {number}. {}", step.action)?;
            step.rules.iter().try_for_each(|rule| writeln!(console.out, "#      {rule}"))?;
        }
        if rewrites.explain && transformed.steps.is_empty() {
            writeln!(console.out, "# There is nothing to rewrite.")?;
        }
        console.out.write_all(transformed.text.as_bytes())?;

        let source = Source::new("<result>", transformed.text);
        let reading = csx_grammar::read(source.text(), &Notation::default());
        let grammar = reading.map_err(|error| console.refuse(&source, &error))?.grammar;
        let help = if rewrites.left_recursion && rewrites.left_factor {
            "the grammar may be ambiguous, or need a rewrite by hand, `--lookahead K` or `--backtrack`"
        } else {
            "try again with both rewrites"
        };
        let verdict = Diagnostic::error("not-ll1", "the result is still not LL(1)").with_help(help);
        // The usual help, to run this very command, would send the user in a circle.
        require_ll1(console, &source, &Analysis::new(&grammar), &verdict, |mut conflict| {
            conflict.help = None;
            conflict
        })
    }

    fn emit(self, language: Language) -> Result<(), Halt> {
        let Job { console, source, grammar } = self;
        let analysis = Analysis::new(&grammar);
        match emit(&analysis, language) {
            Ok(parser) => Ok(console.out.write_all(parser.as_bytes())?),
            Err(error) => {
                require_ll1(console, &source, &analysis, &error, |conflict| conflict)?;
                Err(console.refuse(&source, &error))
            }
        }
    }

    fn generate(self, count: usize, seed: Option<u64>) -> Result<(), Halt> {
        let Job { console, source, grammar } = self;
        let sentences: Box<dyn Iterator<Item = Result<Vec<Terminal>, Refusal>>> = match seed {
            Some(seed) => Box::new(random_sentences(&grammar, seed).take(count)),
            None => Box::new(shortest_sentences(&grammar, count)),
        };
        let mut has_empty = false;
        for sentence in sentences {
            let sentence = sentence.map_err(|error| console.refuse(&source, &error))?;
            has_empty |= sentence.is_empty();
            let names: Vec<&str> =
                sentence.into_iter().map(|token| grammar.terminal_name(token)).collect();
            writeln!(console.out, "{}", names.join(" "))?;
        }
        if has_empty {
            let message = format!("the empty line is the empty sentence, {}", grammar.empty());
            console.report(&source, [&Diagnostic::note("empty-sentence", message)]);
        }
        Ok(())
    }
}

/// Refuses a grammar that is not LL(1): first with its conflicts, then with the verdict.
fn require_ll1(
    console: &mut Console,
    source: &Source,
    analysis: &Analysis<'_>,
    verdict: &Diagnostic,
    adapt: impl Fn(Diagnostic) -> Diagnostic,
) -> Result<(), Halt> {
    if analysis.is_ll1() {
        return Ok(());
    }
    if let Ok(report) = Report::new(analysis, false) {
        console.report(source, &limit_diagnostics(report.diagnostics().map(adapt)));
    }
    Err(console.refuse(source, verdict))
}
