//! The command in pipes and shells: closed pipes, `--output`, wildcards and a small stack.

use std::fs;
use std::process::Stdio;

use crate::csx::{Ran, command, run};
use crate::folder::Folder;

#[test]
fn a_closed_pipe_changes_neither_the_verdict_nor_the_diagnostics() {
    let program = format!("{{{} a = @; }}", "a = b;\n".repeat(3000));
    let grammar = (0..200).map(|n| format!("S -> t{n} | t{n} x\n")).collect::<String>();
    let folder = Folder::with(&[("bad.csx", &program), ("bad.bnf", &grammar)]);
    let closed = |arguments: &str| {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = command(arguments);
        let output = command.current_dir(&folder.0).stdout(writer).stderr(Stdio::piped()).output();
        let output = output.unwrap();
        (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
    };
    for (arguments, code) in [
        ("trace bad.csx", 1),
        ("tokens bad.csx", 1),
        ("grammar analyze bad.bnf --explain", 1),
        ("grammar compare bad.bnf core", 1),
        ("grammar analyze extended --format json", 0),
        ("completions zsh", 0),
    ] {
        assert_eq!(closed(arguments), (code, folder.csx(arguments).err), "csx {arguments}");
    }
    assert_eq!(closed("grammar generate core --seed 1 --count 10000000000"), (0, String::new()));
}

#[test]
fn output_gets_what_standard_output_would() {
    let files = [("a.csx", "{ a = b; }"), ("bad.csx", "{ a = ; }"), ("g.bnf", "E -> E + n | n")];
    let folder = Folder::with(&files);
    for arguments in [
        "parse a.csx",
        "tokens a.csx",
        "trace bad.csx",
        "grammar analyze g.bnf",
        "grammar transform g.bnf",
        "grammar compare g.bnf core",
        "grammar parse core '{ }'",
        "grammar emit core --lang c",
        "grammar generate core",
        "completions bash",
    ] {
        let printed = folder.csx(arguments);
        let written = folder.csx(&format!("{arguments} --output out.txt"));
        assert_eq!(written.out, "");
        assert_eq!(Ran { out: folder.read("out.txt"), ..written }, printed, "csx {arguments}");
        assert_eq!(folder.csx(&format!("{arguments} --output -")), printed);
    }
    assert_eq!(folder.count(), files.len() + 1);
}

#[test]
fn a_report_that_goes_to_a_file_leaves_its_conflicts_on_the_screen() {
    let folder = Folder::with(&[("g.bnf", "S -> a | a b")]);
    let screen = fs::File::create(folder.0.path().join("screen")).unwrap();
    let mut analyze = command("grammar analyze g.bnf --output out.txt");
    analyze.current_dir(&folder.0).stdout(screen.try_clone().unwrap()).stderr(screen);
    assert_eq!(analyze.status().unwrap().code(), Some(1));
    assert!(folder.read("screen").contains("error[conflict]"));
}

#[test]
fn output_spoils_no_file() {
    let files = [("a.csx", "{ a = b; }"), ("bad.csx", "{ a = ; }"), ("g.bnf", "S -> a | a b")];
    let folder = Folder::with(&files);
    for (arguments, code) in [
        ("parse bad.csx --output g.bnf", 1),
        ("parse bad.csx --output new.txt", 1),
        ("parse nowhere.csx --output g.bnf", 2),
        ("trace a.csx --format svg --output g.bnf", 2),
        ("grammar emit g.bnf --lang c --output a.csx", 1),
        ("parse a.csx --output ./a.csx", 2),
        ("parse 'a.*' --output a.csx", 2),
        ("grammar compare core g.bnf --output g.bnf", 2),
        ("parse a.csx --output nowhere/out.txt", 2),
        ("parse a.csx --output .", 2),
    ] {
        assert_eq!(folder.csx(arguments).code, code, "csx {arguments}");
    }
    assert!(folder.csx("parse a.csx --output nowhere/a").err.contains("folder does not exist"));
    let input = fs::File::open(folder.0.path().join("a.csx")).unwrap();
    let redirected = command("parse - --output a.csx").current_dir(&folder.0).stdin(input).output();
    assert_eq!(redirected.unwrap().status.code(), Some(2));
    assert!(files.iter().all(|(name, text)| folder.read(name) == *text));
    assert_eq!(folder.count(), files.len());
}

#[test]
#[cfg(unix)]
fn output_keeps_links_permissions_and_devices() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::with(&[("a.csx", "{ }"), ("private", "old")]);
    let path = |name| folder.0.path().join(name);
    fs::set_permissions(path("private"), fs::Permissions::from_mode(0o600)).unwrap();
    symlink("private", path("link")).unwrap();
    symlink("a.csx", path("same")).unwrap();
    folder.csx("parse a.csx --output link").success();
    assert_eq!(folder.read("private"), "program\n");
    assert_eq!(fs::metadata(path("private")).unwrap().permissions().mode() & 0o777, 0o600);
    assert_eq!(folder.csx("parse a.csx --output same").code, 2);
    assert_eq!(folder.csx("parse a.csx --output /dev/stdout").success(), "program\n");
    let log = fs::File::options().append(true).open(path("private")).unwrap();
    command("parse a.csx --output /dev/stdout")
        .current_dir(&folder.0)
        .stdout(log)
        .status()
        .unwrap();
    assert_eq!(folder.read("private"), "program\nprogram\n");
}

#[test]
fn wildcards_are_expanded() {
    let folder = Folder::with(&[
        ("b.CSX", "{"),
        ("a[1].csx", "{"),
        (".hidden.csx", "{"),
        ("ann/hw.lite", "{ int a; }"),
        ("bob/hw.lite", "{ a = 1; }"),
    ]);
    let wrong = |pattern: &str| {
        let errors = folder.csx(&format!("check {pattern} --message-format json")).diagnostics();
        Vec::from_iter(errors.iter().map(|it| it["file"].as_str().unwrap().replace('\\', "/")))
    };
    assert_eq!(wrong("*.csx"), ["a[1].csx", "b.CSX"]);
    assert_eq!(wrong("*/hw.lite a[?].csx"), ["bob/hw.lite", "a[1].csx"]);
    assert_eq!(wrong("b??"), ["bob/hw.lite"]);
    assert_eq!(folder.csx("parse a*/*").success(), "program\n└─ decl int\n   └─ a\n");
    for (arguments, words) in [("check *.txt", "no file matches"), ("parse *.csx", "2 files")] {
        let ran = folder.csx(arguments);
        assert!(ran.code == 2 && ran.err.contains(words), "{}", ran.err);
    }
}

#[test]
fn the_search_for_a_wildcard_has_a_budget() {
    let folder = Folder::with(&[]);
    (0..50).for_each(|name| fs::create_dir(folder.0.path().join(name.to_string())).unwrap());
    let ran = folder.csx("check */../*/../*");
    assert!(ran.code == 1 && ran.err.contains("100,000"), "{}", ran.err);
}

#[test]
#[cfg(unix)]
fn the_deepest_nesting_needs_no_stack_from_the_shell() {
    let program = format!("{{ a = {}b{}; }}", "(a + ".repeat(1000), ")".repeat(1000));
    let arguments = "parse - --dialect extended --parser both --format json";
    let script = format!("ulimit -s 64 && exec \"$0\" {arguments}");
    let mut shell = std::process::Command::new("sh");
    let limited = run(shell.args(["-c", &script, crate::csx::CSX]), &program);
    assert_eq!(limited.success().matches("binary").count(), 1000);
}

#[test]
fn output_keeps_an_old_file_where_nothing_is_printed() {
    let folder = Folder::with(&[("g.bnf", "S -> a S | λ"), ("old.txt", "old")]);
    for name in ["old.txt", "new.txt"] {
        folder.csx(&format!("grammar generate g.bnf --invalid --output {name}")).success();
    }
    assert_eq!([folder.read("old.txt"), folder.read("new.txt")], ["old", ""]);
}

#[cfg(unix)]
#[test]
fn output_is_written_through_a_link_to_a_new_file() {
    let folder = Folder::with(&[("a.csx", "{ }"), ("sub/other", "")]);
    let link = |from: &str, to: &str| std::os::unix::fs::symlink(to, folder.0.path().join(from));
    link("sub/link", "new.txt").unwrap();
    folder.csx("parse a.csx --format sexpr --output sub/link").success();
    assert_eq!(folder.read("sub/new.txt"), "(program)\n");
    assert!(folder.0.path().join("sub/link").is_symlink());
    link("loop", "loop").unwrap();
    assert!(folder.csx("parse a.csx --output loop").err.contains("circle"));
}

#[cfg(unix)]
#[test]
fn a_signal_leaves_no_draft_behind() {
    use std::os::unix::process::ExitStatusExt;
    let folder = Folder::with(&[("old.txt", "old")]);
    for (name, number) in [("INT", 2), ("TERM", 15)] {
        let mut waiting = command("parse - --output old.txt");
        let mut child = waiting.current_dir(&folder.0).stdin(Stdio::piped()).spawn().unwrap();
        let _open_input = child.stdin.take();
        while folder.count() == 1 {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::yield_now();
        }
        let kill = format!("kill -{name} {}", child.id());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert_eq!(child.wait().unwrap().signal(), Some(number));
        assert_eq!((folder.count(), folder.read("old.txt").as_str()), (1, "old"));
    }
}
