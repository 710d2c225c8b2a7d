//! The corners of the scanner. These programs keep their spaces, since those are a part of the test.
//!
//! The course's scanner skips a character that it does not know. So a line with a wrong token is
//! written such that it is still wrong without those characters: `'a b'` leaves `a b`.

use std::fmt::Display;

use csx_lexer::{TERMINALS, TokenKind};
use csx_parser::{Dialect, Table};

use super::frame;
use crate::layout;
use crate::word::scan;

/// Statements for every dialect.
const EVERYWHERE: &[&str] = &[
    "a=b+n-a;if(p)a=b;",
    "a\t=\tb\t+\n\nn\n;",
    "a = b; // a = n;",
    "a = b // ;\n        + n;",
    "a = b; //\n    a = n;",
    "a = b; // } {\n    /// a = ;\n    a = n;",
    "a = b // ;",
    "a = b; / / no comment",
    "a = b; /* no comment */",
    "a = b 2;",
    "a = 2b;",
];

/// Statements for the dialects that have numbers.
const WITH_NUMBERS: &[&str] = &[
    "a = 0;",
    "a = 007;",
    "a = 010 + 089;",
    "a = 1234567890;",
    "a = 2147483647;",
    "a = 000000000000002147483647;",
    "a = 2147483648;",
    "a = 4294967297;",
    "a = 99999999999999999999999;",
    "a=b-1;p=a==1;p=a!=1;",
    "a = 1 2;",
    "a = 0x1F;",
    "p = a = = b;",
    "p = a ! = b;",
    "p = a === b;",
];

/// Statements of full CSX.
const FULL: &[&str] = &[
    // Numbers
    "a = ~1 + ~007;",
    "a = ~0;",
    "a = b-~1;",
    "a = ~2147483647;",
    "a = ~2147483649;",
    "a = ~99999999999999999999999;",
    "a = b ~1;",
    "a = b - ~;",
    // Signs
    "p=a<=b&&a>=b||!q;p=a<b;p=a>b;p=!!q;v[1]++;v[2]--;a=a*b/n;",
    "a = b--n;",
    "a = b++n;",
    "a+ +;",
    "p = a < = b;",
    "p = a > = b;",
    "p = a =< b;",
    "p = a <> b;",
    "p = p & q;",
    "p = p | q;",
    "p = p & & q;",
    // Characters
    "print('A', '0', ' ', '~', '!');",
    r"print('\n', '\t');",
    r"print('\\');",
    r"print('\'');",
    r#"print('"', '#', '/', '(', ')', ';');"#,
    "print('');",
    "print('a b');",
    "print(''');",
    r"print('\');",
    r"print('\+');",
    r#"print('\"');"#,
    "print('\t');",
    "print('+);",
    // Strings
    r#"print("");"#,
    r#"print("Two  Spaces ", " ~!");"#,
    r#"print("a\nb\tc");"#,
    r#"print("say \"a\"", "\"");"#,
    r#"print("a\\", "b");"#,
    r#"print("\\n", "\\\"");"#,
    r#"print("it's", "'");"#,
    r#"print("if (a) { int", ")");"#,
    r#"print("a // b", a);"#,
    r#"print("a ## b", "c ## d");"#,
    r#"print("a\q b");"#,
    r#"print("a\'b");"#,
    "print(\"a\tb\");",
    "print(\"a\nb\");",
    r#"print("a b);"#,
    r#"print("a b\");"#,
    // Comments
    "## a = 1; ## a = 2;",
    "a = ## one ## 1 ## two ## + 2;",
    "a = 1; ## over\n        two lines; ## a = 2;",
    "## a # b #1 ## a = 1;",
    "#### a = 1;",
    "### a ## a = 1;",
    "## // ## a = 1;",
    r#"## "it's ## a = 1;"#,
    "a = 1; // ##\n        a = 2; // ##",
    "a = 1; // \"it's\n        a = 2;",
    "a = b####n;",
    "a = 1; ## never closed",
    "a = 1; # one sign #",
];

/// Names that only a careful scanner reads whole.
const NAMES: [&str; 5] =
    ["total", "x1y23", "MixedCase", "Z", "aNameOfMoreThanThirtyTwoCharacters0123456789"];
/// Names that other languages reserve, and the name of our own end marker.
const FOREIGN_KEYWORDS: [&str; 6] = ["for", "string", "float", "null", "then", "Eof"];

pub(super) fn corners(dialect: Dialect) -> Vec<String> {
    let written = match dialect {
        Dialect::Core => EVERYWHERE.to_vec(),
        Dialect::Extended => [EVERYWHERE, WITH_NUMBERS].concat(),
        _ => [EVERYWHERE, WITH_NUMBERS, FULL].concat(),
    };
    let framed = written.iter().map(|lines| frame::statements_as_written(dialect, lines));
    let mut programs: Vec<String> = framed.collect();

    let plain = frame::statements(dialect, "a = b;");
    programs.push(format!("\n\n// The first line.\n{plain}// The last line.\n\n"));
    programs.push(plain.trim_end().to_owned());
    if dialect == Dialect::Full {
        programs.push(format!("## The first line. ##{plain}## The last line. ##"));
        programs.push(format!("{plain}## never closed\n"));
    }

    programs.extend(names_and_keywords(dialect));
    programs.push(every_keyword(dialect, str::to_uppercase));
    programs.push(every_keyword(dialect, alternate_case));
    programs
}

/// Programs with names that are nearly keywords, and with keywords in the place of names.
fn names_and_keywords(dialect: Dialect) -> Vec<String> {
    let table = Table::of(dialect);
    let is_known = |kind: &&TokenKind| kind.is_keyword() && table.terminal(**kind).is_some();
    let keywords: Vec<&str> =
        TERMINALS.iter().filter(is_known).map(|kind| kind.spelling()).collect();

    let mut programs = vec![with_names(dialect, NAMES)];
    for pattern in ["#x", "#2", "x#", "##"] {
        let lengthened = keywords.iter().map(|keyword| pattern.replace('#', keyword));
        programs.push(with_names(dialect, lengthened));
    }
    let shortened = keywords.iter().map(|keyword| &keyword[..keyword.len() - 1]);
    programs.push(with_names(dialect, shortened));
    programs.push(with_names(dialect, FOREIGN_KEYWORDS));
    for keyword in keywords {
        programs.push(with_names(dialect, [keyword]));
    }
    programs.push(with_names(dialect, ["IF"]));
    programs
}

/// A program that assigns to each of the names.
fn with_names(dialect: Dialect, names: impl IntoIterator<Item = impl Display>) -> String {
    let mut declarations = String::new();
    let mut statements = String::new();
    for name in names {
        if dialect.has_declarations() {
            declarations += &format!("int {name};");
        }
        statements += &format!("{name} = {name};");
    }
    frame::statements(dialect, &(declarations + &statements))
}

/// A program that has each keyword of the dialect, in another spelling.
fn every_keyword(dialect: Dialect, respell: fn(&str) -> String) -> String {
    let lines = match dialect {
        Dialect::Core => "if (p) a = b;",
        Dialect::Extended => "if (p) print(a);",
        _ => {
            "print(c, k); l: while (true) if (false) break l; else continue l; read(a); p = q; return;"
        }
    };
    let mut words = scan(&frame::statements(dialect, lines), dialect);
    for word in words.iter_mut().filter(|word| word.kind.is_some_and(TokenKind::is_keyword)) {
        word.text = respell(&word.text);
    }
    layout::tidy(&words)
}

/// `wHiLe`
fn alternate_case(word: &str) -> String {
    let respell = |(index, letter): (usize, char)| {
        if index % 2 == 1 { letter.to_ascii_uppercase() } else { letter }
    };
    word.chars().enumerate().map(respell).collect()
}
