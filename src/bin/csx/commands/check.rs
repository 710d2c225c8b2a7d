//! `csx check`, on files and on folders of them.

use std::path::{Path, PathBuf};

use csx_diagnostics::words::thousands;
use csx_lite::Source;
use walkdir::{DirEntry, WalkDir};

use super::program::parse;
use crate::cli::options::Parsing;
use crate::console::Console;
use crate::failure::Failure;

/// The most files and folders that the search of one folder looks at.
const MAX_ENTRIES: usize = 100_000;

pub(super) fn run(console: &mut Console, paths: &[PathBuf], parsing: &Parsing) {
    let (mut checked, mut wrong) = (0, 0);
    for path in paths {
        let is_folder = path != Path::new("-") && path.is_dir();
        for file in if is_folder { programs_in(console, path) } else { vec![path.clone()] } {
            let (dialect, errors) = (parsing.dialect.of(&file), console.errors);
            console.on_file(&file, |console, source| {
                let ast = parse(source, dialect, parsing.parser)?;
                if dialect.has_declarations() {
                    console.report(source, &csx_sema::check(&ast));
                }
                Ok(())
            });
            checked += 1;
            wrong += usize::from(console.errors > errors);
        }
    }
    if checked > 1 {
        let [all, right, wrong] = [checked, checked - wrong, wrong].map(thousands);
        console.remark(&format!("checked {all} files: {right} without errors, {wrong} with"));
    }
}

/// The programs in a folder and below it, by name. Links to folders are not followed.
fn programs_in(console: &mut Console, folder: &Path) -> Vec<PathBuf> {
    let errors = console.errors;
    let mut fail =
        |path: &Path, failure| console.fail(&Source::new(path.to_string_lossy(), ""), &failure);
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
                fail(folder, Failure::FolderTooLarge(MAX_ENTRIES));
                return Vec::new();
            }
            Ok(entry) => programs.extend(Some(entry.into_path()).filter(|path| is_program(path))),
            Err(error) => {
                let path = error.path().unwrap_or(folder).to_owned();
                fail(&path, Failure::Unreadable(error.into()));
            }
        }
    }
    if programs.is_empty() && console.errors == errors {
        console.fail(&Source::new(folder.to_string_lossy(), ""), &Failure::NoPrograms);
    }
    programs
}

fn is_program(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["csx", "lite"].iter().any(|it| extension.eq_ignore_ascii_case(it)) && path.is_file()
}
