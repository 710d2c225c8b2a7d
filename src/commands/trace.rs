//! `csx trace` and `csx grammar parse`: a real parser's steps, shown in one of the views.

use std::path::Path;

use csx_diagnostics::words::{printable, thousands};
use csx_grammar::{
    Analysis, END, MAX_STEPS, Move, Notation, Outcome, Run, Sentence, Strategy, UNKNOWN,
};
use csx_lexer::TokenKind;
use csx_lite::{Diagnostic, Dialect, Source};
use csx_parser::{Step, diagnose, parse_by_descent, parse_by_table};

use crate::cli::{Presentation, TraceFormat, View};
use crate::console::{Console, Halt};
use crate::views::markup::Markup;
use crate::views::picture::Picture;
use crate::views::trace::{self, Input, InputToken, Trace};
use crate::views::{page, tree};

/// How many tokens past the parser's last one a trace needs for its remaining input.
const TOKENS_AHEAD: usize = 2000;

pub(super) fn program(
    console: &mut Console,
    file: &Path,
    dialect: Dialect,
    presentation: Presentation,
) -> Result<(), Halt> {
    check_usage(console, presentation)?;
    let source = console.read(file)?;
    let text = source.text();
    let mut steps = Vec::new();
    let verdict = match presentation.view {
        View::Stack => parse_by_table(text, dialect, &mut steps),
        _ => parse_by_descent(text, dialect, &mut steps),
    };
    if steps.len() > MAX_STEPS {
        let message = format!("the trace is past the limit of {} steps", thousands(MAX_STEPS));
        return Err(console.refuse(
            &source,
            &Diagnostic::error("too-large", message).with_help("trace a shorter program"),
        ));
    }
    let errors =
        verdict.err().map(|stop| diagnose(text, dialect, stop).diagnostics).unwrap_or_default();

    let grammar = csx_grammar::read(dialect.bnf(), &Notation::default())
        .expect("the grammar file reads")
        .grammar;
    let terminal = |kind: TokenKind| {
        let mut terminals = grammar.terminals().chain([END]);
        terminals
            .find(|&terminal| grammar.terminal_name(terminal) == kind.spelling())
            .unwrap_or(UNKNOWN)
    };
    let tokens = csx_lexer::tokens(text).take(steps.len() + TOKENS_AHEAD);
    let tokens = tokens
        .map(|token| InputToken { terminal: terminal(token.kind), span: token.span })
        .collect();
    let as_move = |step: Step| match step {
        Step::Predict(production) => Move::Predict(production.into()),
        Step::Match(_) => Move::Match,
    };
    let first_error = errors
        .iter()
        .min_by_key(|error| error.found.as_ref().map_or(error.span(), |found| found.span).start);
    let input = Input {
        source: &source,
        tokens,
        error: first_error.map(summary),
        is_conflict: false,
        strategy: Strategy::Lookahead(1),
    };
    show(
        console,
        &Analysis::new(&grammar),
        &input,
        steps.into_iter().map(as_move).collect(),
        presentation,
    )?;
    console.report(&source, &errors);
    Ok(())
}

pub(super) fn sentence(
    console: &mut Console,
    analysis: &Analysis<'_>,
    text: String,
    strategy: Strategy,
    presentation: Presentation,
) -> Result<(), Halt> {
    check_usage(console, presentation)?;
    let source = Source::new("<sentence>", text);
    let sentence = Sentence::split(analysis.grammar(), source.text());
    let run = Run::new(analysis, &sentence.tokens, strategy)
        .map_err(|error| console.refuse(&source, &error))?;
    let error = run.diagnostic(analysis, source.text(), &sentence);

    let end = InputToken { terminal: END, span: sentence.end() };
    let tokens = sentence
        .tokens
        .iter()
        .zip(&sentence.spans)
        .map(|(&terminal, &span)| InputToken { terminal, span });
    let input = Input {
        source: &source,
        tokens: tokens.chain([end]).collect(),
        error: error.as_ref().map(summary),
        is_conflict: matches!(run.outcome, Outcome::Conflict { .. }),
        strategy,
    };
    show(console, analysis, &input, run.moves, presentation)?;
    console.report(&source, &error);
    Ok(())
}

/// An error in the few words that fit into a trace.
fn summary(error: &Diagnostic) -> String {
    error.expectation().unwrap_or_else(|| printable(&error.message).into_owned())
}

fn check_usage(
    console: &mut Console,
    Presentation { view, format }: Presentation,
) -> Result<(), Halt> {
    if matches!(format, TraceFormat::Dot | TraceFormat::Svg) && view != View::Tree {
        let error = Diagnostic::error(
            "usage",
            "`--format dot` and `--format svg` draw the parse tree, and need `--view tree`",
        );
        return Err(console.refuse_input(&Source::new("csx", ""), &error));
    }
    Ok(())
}

fn show(
    console: &mut Console,
    analysis: &Analysis<'_>,
    input: &Input<'_>,
    moves: Vec<Move>,
    Presentation { view, format }: Presentation,
) -> Result<(), Halt> {
    let mut refuse = |error: Box<Diagnostic>| console.refuse(input.source, &error);
    let mut trace = Trace::new(analysis.grammar(), input, moves).map_err(&mut refuse)?;
    if matches!(view, View::Derivation | View::Tree) && format != TraceFormat::Html {
        trace = trace.without_dead_ends().map_err(&mut refuse)?;
    }
    let markup = match format {
        TraceFormat::Text => Markup::Text,
        TraceFormat::Markdown => Markup::Markdown,
        TraceFormat::Latex => Markup::Latex,
        TraceFormat::Json => return Ok(trace::write_json(&mut console.out, &trace, view)?),
        TraceFormat::Html => return Ok(page::write(&mut console.out, analysis, &trace, view)?),
        TraceFormat::Dot => {
            return Ok(Picture::new(trace.root()).map_err(refuse)?.write_dot(&mut console.out)?);
        }
        TraceFormat::Svg => {
            return Ok(Picture::new(trace.root()).map_err(refuse)?.write_svg(&mut console.out)?);
        }
    };
    match trace::table(&trace, view, trace::ROOM_TO_READ) {
        Some(table) => markup.table(&mut console.out, &table)?,
        None => tree::write(&mut console.out, trace.root(), markup)?,
    }
    if let Some(count) = trace.mispredictions() {
        markup.gap(&mut console.out)?;
        markup.paragraph(&mut console.out, &[format!("Mispredictions: {count}")])?;
    }
    Ok(())
}
