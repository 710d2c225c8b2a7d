//! Files as people save them give the result of the clean file.

use crate::csx::{Ran, command, csx, run};

/// The text in each encoding, with each line ending, and with each way to end.
fn variants(clean: &str) -> Vec<Vec<u8>> {
    let mut variants = Vec::new();
    for line_end in ["\n", "\r\n", "\r"] {
        let text = clean.replace('\n', line_end);
        for text in [text.clone(), text.trim_end().to_owned(), format!("{text}\u{1A}")] {
            variants.push(text.chars().map(|character| u8::try_from(character).unwrap()).collect());
            for text in [text.clone(), format!("\u{FEFF}{text}")] {
                variants.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
                variants.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
                variants.push(text.into_bytes());
            }
        }
    }
    variants
}

#[test]
fn a_program_gives_the_same_tree_and_the_same_places() {
    let (valid, invalid) =
        ("// café\n{\n\u{A0}a = b; // é\n}\n", "// café\n{\n\u{A0}a = é b; c = ;\n}\n");
    for (arguments, clean) in
        [("parse -", valid), ("check -", invalid), ("check - --message-format short", invalid)]
    {
        let wanted = csx(arguments, clean);
        for variant in variants(clean) {
            assert_eq!(csx(arguments, &variant), wanted, "{variant:?}");
        }
    }
    for variant in variants(invalid) {
        let last = csx("check - --message-format json", &variant).diagnostics().pop().unwrap();
        assert_eq!(
            (last["line"].as_u64(), last["column"].as_u64()),
            (Some(3), Some(15)),
            "{variant:?}"
        );
    }
}

#[test]
fn a_grammar_gives_the_same_analysis() {
    let clean = "# café\nS -> é S\n  | b\n";
    let wanted = csx("grammar analyze -", clean).success();
    for variant in variants(clean) {
        assert_eq!(csx("grammar analyze -", &variant).success(), wanted, "{variant:?}");
    }
}

#[test]
fn a_grammar_in_another_encoding_is_not_misread_silently() {
    let stray_byte = csx("grammar generate -", b"# caf\xE9\nS \xE2\x86\x92 a");
    assert_eq!((stray_byte.out.as_str(), stray_byte.err.as_str()), ("a\n", ""));
    let after_mark =
        csx("grammar generate -", b"\xEF\xBB\xBF# \xE9t\xE9 \xE0 caf\xE9\nS \xE2\x86\x92 a");
    assert_eq!(after_mark, stray_byte);
    let accent = csx("grammar generate -", b"S -> a | \xE9");
    assert!(accent.err.contains("warning[encoding]"), "{}", accent.err);
}

#[test]
fn the_empty_string_is_recognized_in_legacy_encodings() {
    for (encoding, sign) in [
        ("GBK", &b"\xA6\xC5"[..]),
        ("Shift JIS", b"\x83\xC3"),
        ("Korean", b"\xA5\xE5"),
        ("Big5", b"\xA3\x60"),
        ("Greek", b"\xEB"),
    ] {
        let ran = csx("grammar transform -", [b"S -> a S | ", sign].concat());
        assert!(
            ran.out.ends_with("| ε\n") || ran.out.ends_with("| λ\n"),
            "{encoding}: {}",
            ran.out
        );
        assert_eq!(ran.err, "", "{encoding}");
    }
}

#[test]
fn a_character_without_width_gets_a_pointer() {
    for program in ["{ a = e\u{301}; }", "{ a = \u{301}; }", "{ a = b \u{FE0F}\u{301} }"] {
        let error = csx("check -", program).err;
        assert!(error.contains('┬') && error.contains('╰'), "{error}");
    }
}

#[test]
fn what_is_no_program_at_all_gets_one_clear_line() {
    for (arguments, input, words) in [
        ("check -", &b"\x7fELF\0\x01\0\0\x02\0\0\0"[..], "not a text file"),
        ("check -", b"\xFF\xFE{\0\0\xD8", "not a text file"),
        ("grammar analyze -", b"PK\x03\x04\0\0", "not a text file"),
        ("parse examples", b"", "folder"),
        ("parse nowhere.csx", b"", "nowhere.csx"),
    ] {
        let ran = csx(arguments, input);
        assert_eq!((ran.code, ran.err.lines().count()), (2, 1), "{}", ran.err);
        assert!(ran.err.contains(words), "{}", ran.err);
    }
}

#[test]
fn a_folder_is_checked_in_order_and_summed_up() {
    let folder = tempfile::tempdir().unwrap();
    let check = |more: &str| run(command(&format!("check . {more}")).current_dir(&folder), "");
    assert!(matches!(check(""), Ran { code: 2, err, .. } if err.contains("holds no")));
    for (name, text) in [
        ("b/2.LITE", "{ x = x; }"),
        ("b/1.csx", "{ }"),
        ("a.Csx", "{"),
        ("c.txt", ""),
        (".git/d.csx", ""),
    ] {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    let Ran { code, err, .. } = check("");
    assert_eq!((code, err.matches("error[").count()), (1, 2), "{err}");
    assert!(err.ends_with("checked 3 files: 1 without errors, 2 with\n"), "{err}");
    let json = check("--message-format json").diagnostics();
    let files = json.iter().map(|it| it["file"].as_str().unwrap().replace('\\', "/"));
    assert_eq!(files.collect::<Vec<_>>(), ["./a.Csx", "./b/2.LITE", "./b/2.LITE"]);
}

#[test]
#[cfg(unix)]
fn endless_input_ends_at_the_limit() {
    let ran = csx("check /dev/zero", "");
    assert_eq!(
        (ran.code, ran.err.as_str()),
        (1, "/dev/zero: error[too-large]: the input is larger than the limit of 64 MiB\n")
    );
}
