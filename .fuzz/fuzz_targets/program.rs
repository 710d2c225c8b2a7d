//! From any bytes to diagnostics: the parsers agree, everything renders, and the fixes parse.

#![no_main]

use csx_lite::{Dialect, MessageFormat, Source, apply_edits, check, cross_check, parse};

/// The diagnostics that end a run without a fix.
const WITHOUT_FIX: [&str; 5] =
    ["extended-program", "full-csx", "other-language", "too-deep", "too-many"];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(source) = Source::decode("fuzz", bytes.to_vec()) else { return };
    let text = source.text();
    for dialect in [Dialect::Core, Dialect::Extended, Dialect::Full] {
        assert_eq!(cross_check(text, dialect), Ok(()));
        let diagnostics = match parse(text, dialect) {
            Ok(ast) => {
                let printed = ast.source().to_string();
                let again = parse(&printed, dialect).expect("printed source parses");
                assert_eq!(again.sexpr().to_string(), ast.sexpr().to_string());
                check(text, dialect)
            }
            Err(errors) => {
                let all = errors.diagnostics;
                if !all.iter().any(|diagnostic| WITHOUT_FIX.contains(&diagnostic.code)) {
                    assert!(all.iter().all(|diagnostic| !diagnostic.fix.is_empty()));
                    let fixed =
                        apply_edits(text, all.iter().flat_map(|diagnostic| &diagnostic.fix));
                    assert!(parse(&fixed, dialect).is_ok(), "{text:?} became {fixed:?}");
                }
                all
            }
        };
        for diagnostic in &diagnostics {
            for format in [MessageFormat::Human, MessageFormat::Short, MessageFormat::Json] {
                assert!(!diagnostic.render(&source, format).contains(['\u{1B}', '\u{202E}']));
            }
        }
    }
});
