//! `csx check`, on files and on folders of them.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use csx_diagnostics::encode_like;
use csx_diagnostics::words::{printable, thousands};
use csx_lite::{Dialect, Source};
use csx_pipeline::Fixed;
use csx_views::names::is_program;
use walkdir::{DirEntry, WalkDir};

use crate::cli::options::Checking;
use crate::console::Console;
use crate::draft::Draft;
use crate::failure::{Failure, MAX_ENTRIES};
use crate::input::{self, is_standard};
use crate::wildcards;

pub(super) fn run(console: &mut Console, patterns: &[PathBuf], checking: Checking) {
    let (mut checked, mut wrong) = (0, 0);
    for pattern in patterns {
        for file in files(console, pattern) {
            let errors = console.errors;
            if !checking.fix {
                console.on_file(&file, |console, source| {
                    check(console, source, checking.parsing.dialect.of(source), checking)
                });
            } else if let Err(failure) = fix(console, &file, checking) {
                console.fail_on(&file, &failure);
            }
            checked += 1;
            wrong += usize::from(console.errors > errors);
        }
    }
    if checked > 1 {
        let [all, right, wrong] = [checked, checked - wrong, wrong].map(thousands);
        console.remark(&format!("checked {all} files: {right} without errors, {wrong} with"));
    }
}

fn check(
    console: &mut Console,
    source: &Source,
    dialect: Dialect,
    checking: Checking,
) -> Result<(), Failure> {
    let check =
        if checking.keep_going { csx_pipeline::check_past_syntax } else { csx_pipeline::check };
    let diagnostics =
        check(source.text(), dialect, checking.parsing.parser).map_err(Failure::Bug)?;
    console.report(source, &diagnostics);
    Ok(())
}

/// Makes the safe fixes, and checks what the file then holds.
fn fix(console: &mut Console, path: &Path, checking: Checking) -> Result<(), Failure> {
    let original = input::read(path)?;
    let mut source = console.decode(path, original.clone())?;
    let dialect = checking.parsing.dialect.of(&source);
    let fixed =
        csx_pipeline::fix(source.text(), dialect, checking.parsing.parser).map_err(Failure::Bug)?;
    match write_back(console, path, &original, &source, &fixed) {
        Ok(()) if fixed.count > 0 => {
            let noun = if fixed.count == 1 { "mistake" } else { "mistakes" };
            let name = printable(source.name());
            console.remark(&format!("{name}: fixed {} {noun}", thousands(fixed.count)));
            source = Source::new(source.name(), fixed.text);
        }
        Ok(()) => {}
        Err(failure) => console.report_failure(&source, &failure),
    }
    check(console, &source, dialect, checking)
}

/// Standard input is printed even without a fix, since an editor puts the output in its place.
fn write_back(
    console: &mut Console,
    path: &Path,
    original: &[u8],
    source: &Source,
    fixed: &Fixed,
) -> Result<(), Failure> {
    let bytes = match fixed.count {
        0 if !is_standard(path) => return Ok(()),
        0 => original.to_vec(),
        _ => encode_like(original, source.text(), &fixed.text).ok_or(Failure::EncodingNotKept)?,
    };
    if is_standard(path) {
        console.out.write_all(&bytes)?;
        return Ok(console.out.flush()?);
    }
    replace(path, &bytes).map_err(Failure::NotFixed)
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if !path.is_file() {
        return Err(io::Error::other("it is a pipe or a device"));
    }
    let mut draft = Draft::new(path)?;
    draft.write_all(bytes)?;
    draft.finish()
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
    let entries = WalkDir::new(folder)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|entry| !is_hidden(entry));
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
