//! Finding the programs in a folder.

use std::path::{Path, PathBuf};

use csx_views::names::is_program;
use walkdir::{DirEntry, WalkDir};

use crate::console::Console;
use crate::failure::{Failure, MAX_ENTRIES};

/// The programs in a folder and below it, by name. Links to folders are not followed.
pub(crate) fn programs_in(console: &mut Console, folder: &Path) -> Vec<PathBuf> {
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
