//! Each subject here is the reference with one bug, which must shrink to one finding.

use std::io;
use std::sync::atomic::{AtomicUsize, Ordering};

use csx_parser::Dialect::{self, Core, Extended, Full};
use csx_suite::{
    Answer, Case, Classic, Compare, Ending, Expected, Fault, Finding, MAX_TIMEOUTS, Outcome,
    Report, Settings, Stage, Subject, built_in, test,
};

/// A subject as a function from a program to its tree, or to the way in which the run ends.
struct Function<F>(F);

const REJECTED: Ending = Ending::Exit(1);

impl<F: Fn(&Case) -> Result<String, Ending> + Sync> Subject for Function<F> {
    fn run(&self, case: &Case) -> io::Result<Answer> {
        let (ending, output) = match (self.0)(case) {
            Ok(tree) => (Ending::Exit(0), tree),
            Err(ending) => (ending, String::new()),
        };
        Ok(Answer { ending, output, errors: String::new() })
    }
}

fn reference(text: &str, dialect: Dialect) -> Result<String, Ending> {
    let tree = csx_parser::parse_by_descent(text, dialect).map_err(|_| REJECTED)?;
    Ok(tree.sexpr().to_string())
}

fn settings(stage: Stage, jobs: usize) -> Settings {
    let compare = if stage == Stage::Check { Compare::Verdict } else { Compare::Tree };
    Settings { stage, compare, rejections: Vec::new(), jobs }
}

fn report(dialect: Dialect, parser: impl Fn(&Case) -> Result<String, Ending> + Sync) -> Report {
    let cases = built_in(dialect, Stage::Parse, 0).unwrap();
    test(&cases, &Function(parser), &settings(Stage::Parse, 2)).unwrap()
}

/// The only finding, and its program on one line.
fn only(mut report: Report) -> (Finding, String) {
    let programs: Vec<String> = report.findings.iter().map(one_line).collect();
    assert_eq!(programs.len(), 1, "{programs:#?}");
    assert!(report.findings[0].is_smallest);
    (report.findings.remove(0), programs.concat())
}

fn one_line(finding: &Finding) -> String {
    Vec::from_iter(finding.failing.case.text.split_whitespace()).join(" ")
}

fn case(text: &str, dialect: Dialect) -> Case {
    let expected = Expected::of(text, dialect, Stage::Parse).unwrap();
    Case { name: "mine.csx".to_owned(), text: text.to_owned(), dialect, expected }
}

/// An s-expression, for bugs that rearrange the tree.
#[derive(Clone)]
enum Term {
    Atom(String),
    List(Vec<Term>),
}

impl Term {
    fn read<'a>(words: &mut impl Iterator<Item = &'a str>) -> Option<Term> {
        match words.next()? {
            ")" => None,
            "(" => Some(Term::List(std::iter::from_fn(|| Term::read(words)).collect())),
            atom => Some(Term::Atom(atom.to_owned())),
        }
    }

    fn show(&self, rearrange: &impl Fn(&[Term]) -> Option<Vec<Term>>) -> String {
        match self {
            Term::Atom(atom) => atom.clone(),
            Term::List(terms) => {
                let terms = rearrange(terms).unwrap_or_else(|| terms.clone());
                format!(
                    "({})",
                    Vec::from_iter(terms.iter().map(|term| term.show(rearrange))).join(" ")
                )
            }
        }
    }

    fn is(&self, heads: &[&str]) -> bool {
        matches!(self, Term::Atom(atom) if heads.contains(&atom.as_str()))
    }
}

fn rearranging(
    dialect: Dialect,
    rearrange: impl Fn(&[Term]) -> Option<Vec<Term>> + Sync,
) -> Report {
    report(dialect, |case| {
        let tree = reference(&case.text, dialect)?;
        if tree.contains(['"', '\'']) {
            return Ok(tree);
        }
        let spaced = tree.replace('(', "( ").replace(')', " )");
        Ok(Term::read(&mut spaced.split(' ')).unwrap().show(&rearrange))
    })
}

/// Turns `(outer (inner a b) c)` into `(inner a (outer b c))`.
fn rotate(terms: &[Term], outer: &[&str], inner: &[&str]) -> Option<Vec<Term>> {
    let [second, Term::List(left), c] = terms else { return None };
    let [first, a, b] = &left[..] else { return None };
    let right = Term::List(vec![second.clone(), b.clone(), c.clone()]);
    (second.is(outer) && first.is(inner)).then(|| vec![first.clone(), a.clone(), right])
}

#[test]
fn a_right_parser_passes_however_it_spaces_its_trees() {
    let report =
        report(Extended, |case| Ok(reference(&case.text, Extended)?.replace('(', "\r\n( ")));
    assert_eq!(report.passed(), report.outcomes.len());
}

#[test]
fn grouping_to_the_right_is_named() {
    for (dialect, smallest, production) in [
        (Core, "{ a = b + c + d; }", "Etail → + Expr"),
        (Full, "class a { int b = c + d + e; }", "SumTail → + Term SumTail"),
    ] {
        let (finding, program) =
            only(rearranging(dialect, |terms| rotate(terms, &["+", "-"], &["+", "-"])));
        assert_eq!(program, smallest);
        assert!(matches!(finding.explanation.classic, Some(Classic::Grouping(_))));
        assert_eq!(finding.explanation.production.as_deref(), Some(production));
        assert!(finding.cases.len() > 10);
    }
}

#[test]
fn a_level_for_and_alone_is_named_as_precedence() {
    let (finding, _) = only(rearranging(Full, |terms| rotate(terms, &["&&"], &["||"])));
    let Some(Classic::Precedence(misreading)) = finding.explanation.classic else {
        panic!("{finding:?}")
    };
    assert_eq!([misreading.written, misreading.read_as], ["c || d && e", "c || (d && e)"]);
    let difference = finding.explanation.difference.unwrap();
    assert_eq!(difference.expected.as_deref(), Some("(&& (|| c d) e)"));
    assert_eq!((difference.position.line, difference.position.column), (2, 13));
}

#[test]
fn an_else_for_the_outer_if_is_named() {
    let (finding, program) = only(rearranging(Full, |terms| {
        let [keyword, condition, Term::List(inner)] = terms else { return None };
        let [first, _, _, otherwise] = &inner[..] else { return None };
        let short = Term::List(inner[..3].to_vec());
        let moved = vec![keyword.clone(), condition.clone(), short, otherwise.clone()];
        (keyword.is(&["if"]) && first.is(&["if"])).then_some(moved)
    }));
    assert_eq!(program, "class a { int b() { if (c) if (d) return; else return; } }");
    assert_eq!(finding.explanation.classic, Some(Classic::DanglingElse));
    assert_eq!(finding.explanation.production.as_deref(), Some("Else → else Stmt"));
}

#[test]
fn swapped_operands_are_no_classic() {
    let (finding, program) = only(rearranging(Core, |terms| {
        let [sign, left, right] = terms else { return None };
        sign.is(&["-"]).then(|| vec![sign.clone(), right.clone(), left.clone()])
    }));
    assert_eq!(program, "{ a = b - c; }");
    assert_eq!(finding.explanation.classic, None);
}

#[test]
fn text_after_the_end_is_named() {
    for (dialect, smallest) in [(Core, "{ } a"), (Full, "class a { } b")] {
        let (finding, program) = only(report(dialect, |case| {
            let ends = case.text.match_indices('}').map(|(index, _)| index + 1);
            ends.filter_map(|end| reference(&case.text[..end], dialect).ok())
                .next_back()
                .ok_or(REJECTED)
        }));
        assert_eq!(program, smallest);
        assert_eq!(finding.explanation.classic, Some(Classic::TextAfterEnd));
    }
}

#[test]
fn a_rejected_production_is_named() {
    let (finding, program) = only(report(Full, |case| {
        reference(&case.text, Full)
            .and_then(|tree| if tree.contains("(--") { Err(REJECTED) } else { Ok(tree) })
    }));
    assert_eq!(program, "class a { int b() { c--; } }");
    assert_eq!(finding.explanation.production.as_deref(), Some("Change → -- ;"));
}

#[test]
fn spaces_and_comments_stay_if_they_are_the_cause() {
    let rejecting = |piece| {
        let parser = |case: &Case| match case.text.contains(piece) {
            true => Err(REJECTED),
            false => reference(&case.text, Core),
        };
        only(report(Core, parser))
    };
    let (finding, _) = rejecting("\t");
    assert!(finding.failing.case.text.contains('\t'));
    let (finding, _) = rejecting("///");
    assert!(finding.explanation.spellings.concat().contains("///"), "{finding:?}");
}

#[test]
fn a_large_program_shrinks_in_few_runs() {
    let statements: String =
        (0..300).map(|number| format!("if (x{number}) y = z + w{number};\n")).collect();
    let text = format!("{{ {statements} if (p) q = r - s; {statements} }}");
    let runs = AtomicUsize::new(0);
    let parser = Function(|case: &Case| {
        runs.fetch_add(1, Ordering::Relaxed);
        Ok(reference(&case.text, Core)?.replace('-', "+"))
    });
    let (_, program) =
        only(test(&[case(&text, Core)], &parser, &settings(Stage::Parse, 1)).unwrap());
    assert_eq!(program, "{ a = b - c; }");
    assert!(runs.into_inner() < 150);
}

#[test]
fn a_checker_that_takes_a_char_for_an_int_is_found() {
    let cases = built_in(Full, Stage::Check, 0).unwrap();
    let checker = Function(|case: &Case| match case.expected.error() {
        Some(error) if !error.contains("is an int, and cannot be given a char") => Err(REJECTED),
        _ => Ok(String::new()),
    });
    let report = test(&cases, &checker, &settings(Stage::Check, 2)).unwrap();
    assert_eq!(one_line(&report.findings[0]), "class a { void main() { int b = 'a'; } }");
    assert!(report.findings.iter().all(|finding| finding.failing.failure.fault == Fault::Accepts));
}

#[test]
fn the_number_of_jobs_changes_nothing() {
    let cases = &built_in(Extended, Stage::Parse, 0).unwrap()[..40];
    let parser = Function(|case: &Case| match case.text.len() % 7 {
        0 => Err(Ending::Signal(11)),
        1 => Err(Ending::Timeout),
        _ => reference(&case.text, Extended),
    });
    let [one, many] =
        [1, 5].map(|jobs| test(cases, &parser, &settings(Stage::Parse, jobs)).unwrap());
    assert_eq!(format!("{one:?}"), format!("{many:?}"));
}

#[test]
fn the_rest_is_not_run_after_many_timeouts() {
    let report = report(Core, |_| Err(Ending::Timeout));
    assert_eq!((report.passed(), report.failed()), (0, MAX_TIMEOUTS));
    assert_eq!(report.outcomes[MAX_TIMEOUTS].1, Outcome::NotRun);
}

#[test]
fn a_result_that_is_not_the_references_is_neither_shrunk_nor_explained() {
    let theirs =
        Case { expected: Expected::Tree("(other)".to_owned()), ..case("{ a = b; }", Core) };
    let parser = Function(|case: &Case| reference(&case.text, Core));
    let report = test(&[theirs], &parser, &settings(Stage::Parse, 1)).unwrap();
    let finding = &report.findings[0];
    assert_eq!(finding.failing.case.text, "{ a = b; }");
    assert!(!finding.is_smallest && finding.explanation.production.is_none());
}
