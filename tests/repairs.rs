//! `csx check` with `--keep-going`, `--fix` and `--stdin-filename`.

use std::fs;

use crate::csx::csx;
use crate::folder::Folder;

/// The line and the code of each diagnostic with `--keep-going`, and the text that it points at.
fn past_syntax(program: &str) -> Vec<String> {
    let ran = csx("check - --keep-going --stdin-filename a.lite --message-format json", program);
    let show = |error: &serde_json::Value| {
        let [start, end] = [0, 1].map(|index| error["span"][index].as_u64().unwrap() as usize);
        let code = error["code"].as_str().unwrap();
        format!("{} {code} {}", error["line"], &program[start..end]).trim_end().to_owned()
    };
    ran.diagnostics().iter().map(show).collect()
}

#[test]
fn keep_going_finds_errors_of_names_and_types_at_their_places() {
    let program = "{\n int a = 1\n bool b;\n a += totl;\n b = -a;\n int b;\n}";
    assert_eq!(
        past_syntax(program),
        [
            "2 crowded-declaration =",
            "2 missing-token",
            "4 foreign-operator +=",
            "4 undeclared-name totl",
            "5 unary-minus -",
            "5 assignment-type -a",
            "6 late-declaration int",
            "6 redeclared-name int b;",
        ]
    );
    let without = csx("check - --dialect extended --message-format short", program);
    assert!(!without.err.contains("undeclared-name"));
}

#[test]
fn keep_going_says_nothing_of_what_a_repair_has_made_up_or_dropped() {
    for statements in [
        "n = ;",
        "b = n % 2 == 0 and !n ? n : b;",
        "float x = 1.5;\n print(x);",
        "for (int i = 0; i < 3; i++)\n n = i;",
        "while (b)\n break;",
        "int größe;\n int höhe;\n größe = 1;",
        "\n#define N 5\n n = N;",
        "int a[2] = {1, 2};\n n = a[0];",
        "b = n.length;",
    ] {
        let program =
            format!("class p {{ void main() {{ int n; bool b; {statements}\n zzz++; }} }}");
        let with = csx("check - --keep-going --message-format json", &program).diagnostics();
        let without = csx("check - --message-format json", &program).diagnostics();
        let (last, others) = with.split_last().unwrap();
        assert!(!without.is_empty() && others == without, "{statements}: {with:?}");
        assert!(last["message"].as_str().unwrap().contains("`zzz`"), "{statements}");
    }
    let method = "class p { float f(n) {\n return 'c';\n }\n void main() { print(f(true)); } }";
    assert_eq!(past_syntax(method), ["1 foreign-keyword float", "1 method-form n"]);
}

#[test]
fn fix_makes_the_safe_fixes_and_reports_the_rest() {
    let wrong = "{\r\n  a = b // why\r\n  c += d;\r\n  /* how */ e = f * g;\r\n}\r\n";
    let folder = Folder::with(&[("a.csx", wrong), ("b.csx", "{ a = b }"), ("c.csx", "{ }")]);
    let ran = folder.csx("check . --fix --message-format short");
    assert_eq!(
        folder.read("a.csx"),
        "{\r\n  a = b; // why\r\n  c = c + d;\r\n  // how\r\n e = f * g;\r\n}\r\n"
    );
    assert_eq!((ran.code, folder.read("b.csx").as_str(), folder.count()), (1, "{ a = b; }", 3));
    let lines: Vec<&str> = ran.err.lines().collect();
    assert!(lines[0].ends_with("a.csx: fixed 3 mistakes"), "{lines:?}");
    assert!(lines[1].contains("a.csx:5:8: error[foreign-operator]"), "{lines:?}");
    assert_eq!(lines[3], "checked 3 files: 2 without errors, 1 with");
}

#[test]
fn fix_goes_on_past_the_limit_of_diagnostics_and_prints_standard_input() {
    let ran = csx("check - --fix", format!("{{\n{}}}", "a = b\n".repeat(250)));
    assert_eq!(ran.success(), format!("{{\n{}}}", "a = b;\n".repeat(250)));
    assert_eq!(csx("check - --fix", "{ a = ; }").out, "{ a = ; }");
}

#[test]
fn fix_keeps_the_encoding() {
    let utf16 = |text: &str, to_bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.encode_utf16().flat_map(to_bytes).collect()
    };
    type Encode<'e> = &'e dyn Fn(&str) -> Vec<u8>;
    let encodings: [Encode<'_>; 5] = [
        &|text| format!("\u{FEFF}{text}\u{1A}").into_bytes(),
        &|text| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
        &|text| utf16(text, u16::to_be_bytes),
        &|text| text.chars().map(|letter| letter as u8).collect(),
        &|text| text.replace('\n', "\r").into_bytes(),
    ];
    let folder = Folder::with(&[]);
    let path = folder.0.path().join("a.lite");
    for encode in encodings {
        fs::write(&path, encode("{ // café\n  print(1)\n  int a;\n}\n")).unwrap();
        folder.csx("check a.lite --fix").success();
        assert_eq!(fs::read(&path).unwrap(), encode("{ // café\n  int a;\n  print(1);\n}\n"));
    }
    let damaged = b"\xEF\xBB\xBF{ print(1) } // \xFF";
    fs::write(&path, damaged).unwrap();
    let ran = folder.csx("check a.lite --fix");
    assert!(ran.code == 2 && ran.err.contains("encoding is damaged") && ran.err.contains("`;`"));
    assert_eq!(fs::read(&path).unwrap(), damaged);
}

#[cfg(unix)]
#[test]
fn fix_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::with(&[("a.csx", "{ a = b }")]);
    let [file, link] = ["a.csx", "link.csx"].map(|name| folder.0.path().join(name));
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    symlink("a.csx", &link).unwrap();
    folder.csx("check link.csx --fix").success();
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o640);
    assert!(link.is_symlink() && folder.read("a.csx") == "{ a = b; }");
}

#[test]
fn standard_input_takes_the_given_name_and_its_dialect() {
    let ran = csx("check - --stdin-filename my.lite --message-format short", "{ a = 1; }");
    assert!(ran.err.starts_with("my.lite:1:3: error[undeclared-name]"), "{}", ran.err);
    let tree = csx("parse - --stdin-filename my.lite --format sexpr", "{ print(1); }");
    assert_eq!(tree.success(), "(program (print 1))\n");
}
