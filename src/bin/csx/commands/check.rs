//! `csx check`, on files and on folders of them.

use std::path::{Path, PathBuf};

use csx_diagnostics::words::thousands;
use csx_lite::Source;
use csx_views::names::is_program;
use walkdir::{DirEntry, WalkDir};

use crate::cli::options::Parsing;
use crate::console::Console;
use crate::failure::{Failure, MAX_ENTRIES};
use crate::input::is_standard;
use crate::wildcards;

pub(super) fn run(console: &mut Console, patterns: &[PathBuf], parsing: &Parsing) {
    let (mut checked, mut wrong) = (0, 0);
    for pattern in patterns {
        for file in files(console, pattern) {
            let errors = console.errors;
            console.on_file(&file, |console, source| check(console, source, parsing));
            checked += 1;
            wrong += usize::from(console.errors > errors);
        }
    }
    if checked > 1 {
        let [all, right, wrong] = [checked, checked - wrong, wrong].map(thousands);
        console.remark(&format!("checked {all} files: {right} without errors, {wrong} with"));
    }
}

fn check(console: &mut Console, source: &Source, parsing: &Parsing) -> Result<(), Failure> {
    let dialect = parsing.dialect.of(source);
    let diagnostics =
        csx_pipeline::check(source.text(), dialect, parsing.parser).map_err(Failure::Bug)?;
    console.report(source, &diagnostics);
    Ok(())
}

/// The files that an argument stands for.
fn files(console: &mut Console, pattern: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    match wildcards::expand(pattern) {
        Ok(paths) => {
            for path in paths {
                let is_folder = !is_standard(&path) && path.is_dir();
                files.extend(if is_folder { programs_in(console, &path) } else { vec![path] });
            }
        }
        Err(failure) => console.fail_on(pattern, &failure),
    }
    files
}

/// The programs in a folder and below it, by name. Links to folders are not followed.
fn programs_in(console: &mut Console, folder: &Path) -> Vec<PathBuf> {
    let errors = console.errors;
    // Such as `.git`, and the `._sum.csx` that macOS puts into archives.
    let is_hidden = |entry: &DirEntry| {
        entry.depth() > 0 && entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let entries =
        WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(|it| !is_hidden(it));
    let mut programs = Vec::new();
    for (count, entry) in entries.enumerate() {
        match entry {
            _ if count > MAX_ENTRIES => {
                console.fail_on(folder, &Failure::FolderTooLarge);
                return Vec::new();
            }
            Ok(entry) if is_program(entry.path()) && entry.path().is_file() => {
                programs.push(entry.into_path());
            }
            Ok(_) => {}
            Err(error) => {
                let path = error.path().unwrap_or(folder).to_owned();
                console.fail_on(&path, &Failure::Unreadable(error.into()));
            }
        }
    }
    if programs.is_empty() && console.errors == errors {
        console.fail_on(folder, &Failure::NoPrograms);
    }
    programs
}
