//! `csx check` beside a parser made with flex and Bison, each as a whole process.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::programs;
use crate::timing::{MEGABYTE, SIZES, heading, race};

const BENCH: &str = env!("CARGO_MANIFEST_DIR");

/// Builds the command, and gives its path.
pub fn csx() -> PathBuf {
    let root = Path::new(BENCH).join("..");
    let build = ["build", "--release", "--quiet", "--target-dir", "target"];
    assert!(
        Command::new(env!("CARGO"))
            .args(build)
            .current_dir(&root)
            .status()
            .expect("cargo runs")
            .success()
    );
    root.join("target/release/csx")
}

/// Runs a program without its output, and gives its exit code.
pub fn quietly(program: &Path, arguments: &[&str], file: &Path) -> Option<i32> {
    let mut command = Command::new(program);
    command.args(arguments).arg(file).stdout(Stdio::null()).stderr(Stdio::null());
    command.status().expect("the program starts").code()
}

/// Fails only if a tool is not installed.
fn build_bison(folder: &Path) -> Option<PathBuf> {
    let [scanner, parser] = ["scanner.l", "parser.y"].map(|name| format!("{BENCH}/bison/{name}"));
    for command in [
        &["flex", "-Cf", "-8", "-o", "scanner.c", &scanner][..],
        &["bison", "-Wall", "-Werror", "-d", "-o", "parser.c", &parser],
        &[
            "cc",
            "-O3",
            "-flto",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-o",
            "peer",
            "scanner.c",
            "parser.c",
        ],
    ] {
        assert!(
            Command::new(command[0])
                .args(&command[1..])
                .current_dir(folder)
                .status()
                .ok()?
                .success()
        );
    }
    Some(folder.join("peer"))
}

/// As GNU time reports it, if that is installed.
fn peak_memory(program: &Path, arguments: &[&str], file: &Path) -> String {
    let output =
        Command::new("time").args(["-f", "%M"]).arg(program).args(arguments).arg(file).output();
    let kilobytes = output
        .ok()
        .and_then(|output| String::from_utf8_lossy(&output.stderr).trim().parse::<f64>().ok());
    kilobytes.map_or("not measured".to_owned(), |kilobytes| {
        format!("{:.0} MB", kilobytes * 1024.0 / MEGABYTE as f64)
    })
}

pub fn run() {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let Some(peer) = build_bison(folder.path()) else {
        return println!("flex and Bison are skipped: `flex`, `bison` or `cc` is not installed.");
    };
    let (csx, file) = (csx(), folder.path().join("program.csx"));
    let contenders = [(&csx, &["check"][..]), (&peer, &[])];
    heading(&[
        "Size",
        "`csx check`",
        "flex and Bison",
        "Ratio",
        "Peak memory of `csx`",
        "of flex and Bison",
    ]);
    for size in SIZES {
        fs::write(&file, programs::core(size * MEGABYTE)).expect("the program is written");
        let printed = |program: &Path, arguments: &[&str]| {
            Command::new(program).args(arguments).arg(&file).output().expect("it starts").stdout
        };
        assert!(
            printed(&csx, &["parse", "--format", "sexpr"]) == printed(&peer, &["--sexpr"]),
            "the trees differ"
        );
        let times = race(2, 10 + 100 / size, |index| {
            assert_eq!(quietly(contenders[index].0, contenders[index].1, &file), Some(0))
        });
        let memory = contenders
            .map(|(program, arguments)| peak_memory(program, arguments, &file))
            .join(" | ");
        println!(
            "| {size} MB | {:.1} ms | {:.1} ms | {:.2} | {memory} |",
            times[0] * 1e3,
            times[1] * 1e3,
            times[1] / times[0]
        );
    }
}
