//! One mistake, one diagnostic: how often that holds. `--nocapture` shows the rates.

use csx_parser::Dialect;

use crate::programs::{Tokens, Writer};
use crate::{DIALECTS, diagnostics};

const TRIALS: usize = 3000;

/// Damages the tokens by one edit, in a way that `is_mistake` agrees with.
fn one_mistake(
    writer: &mut Writer,
    tokens: &Tokens,
    is_mistake: impl Fn(&Tokens) -> bool,
) -> Tokens {
    loop {
        let (mut damaged, new) = (tokens.clone(), writer.any_token());
        writer.damage(&mut damaged, new);
        if is_mistake(&damaged) {
            return damaged;
        }
    }
}

fn is_invalid(tokens: &[&str], dialect: Dialect) -> bool {
    csx_parser::parse_by_descent(&tokens.join(" "), dialect).is_err()
}

/// The percentage of damaged programs that get exactly `wanted` diagnostics.
fn rate(dialect: Dialect, wanted: usize, damaged: impl Fn(&mut Writer) -> Tokens) -> f64 {
    let mut writer = Writer::new(dialect, 2);
    let hits = (0..TRIALS).filter(|_| {
        let tokens = damaged(&mut writer);
        diagnostics(&writer.lay_out(&tokens), dialect).len() == wanted
    });
    let rate = 100.0 * hits.count() as f64 / TRIALS as f64;
    println!(
        "{dialect:?}: {rate:.2}% of {TRIALS} programs with {wanted} mistakes get as many diagnostics"
    );
    rate
}

#[test]
fn one_wrong_token_gets_one_diagnostic() {
    for dialect in DIALECTS {
        let rate = rate(dialect, 1, |writer| {
            let program = writer.program();
            one_mistake(writer, &program, |damaged| is_invalid(damaged, dialect))
        });
        assert!(rate >= 99.5, "{dialect:?}: {rate}%");
    }
}

#[test]
fn three_mistakes_in_separate_statements_get_three() {
    for dialect in DIALECTS {
        let rate = rate(dialect, 3, |writer| {
            let statements = 7 + writer.below(24);
            let clean = writer.parts(statements);
            let statements = clean.len() - 2;
            let mut parts = clean.clone();
            let mut index = 0;
            for _ in 0..3 {
                index += 2 + writer.below(statements / 3 - 1);
                parts[index] = one_mistake(writer, &clean[index], |damaged| {
                    is_invalid(
                        &[&clean[..index], std::slice::from_ref(damaged), &clean[index + 1..]]
                            .concat()
                            .concat(),
                        dialect,
                    )
                });
            }
            parts.concat()
        });
        assert!(rate >= 97.0, "{dialect:?}: {rate}%");
    }
}
