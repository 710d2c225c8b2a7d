//! Writing a suite. A file is *ours* if the manifest lists it and it is unchanged. No other file is
//! replaced or deleted.

use std::collections::BTreeMap;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use csx_suite::{Case, Expected};

use super::manifest::{ERROR, MANIFEST, Manifest, Recipe, TREE, TYPE_ERROR, fingerprint};
use crate::failure::Failure;
use crate::{draft, input};

/// Writes the cases, in the place of any suite that was written there before. A failure comes with
/// the file that it is about.
pub(crate) fn write(
    folder: &Path,
    recipe: Recipe,
    cases: &[Case],
) -> Result<(), (PathBuf, Failure)> {
    let old = Manifest::read(folder).map_err(|failure| (folder.join(MANIFEST), failure))?;
    let old = old.map(|manifest| manifest.files).unwrap_or_default();
    let texts: BTreeMap<String, String> = cases.iter().flat_map(files).collect();
    let new: BTreeMap<_, _> =
        texts.iter().map(|(name, text)| (name.clone(), fingerprint(text.as_bytes()))).collect();

    // The file of an expected result would be read with the new program, even if it is not written.
    let kinds = [TREE, ERROR, TYPE_ERROR];
    let beside = cases.iter().flat_map(|case| kinds.map(|kind| beside(case, kind)));
    let needed = cases.iter().map(|case| case.name.clone()).chain(beside);
    let is_in_the_way = |name: &String| {
        let path = folder.join(name);
        let is_listed = [&old, &new].iter().any(|files| is_unchanged(&path, files.get(name)));
        path.symlink_metadata().is_ok() && !is_listed
    };
    if let [first, others @ ..] = &Vec::from_iter(needed.filter(is_in_the_way))[..] {
        return Err((folder.join(first), Failure::WouldOverwrite(others.len())));
    }

    let at = |path: PathBuf| move |error| (path, Failure::NotWritten(error));
    for (name, print) in old.iter().filter(|(name, _)| !new.contains_key(*name)) {
        let path = folder.join(name);
        if is_unchanged(&path, Some(print)) {
            fs::remove_file(&path).map_err(at(path))?;
        }
    }
    // The manifest comes last. If we are stopped before, the same command still takes every file.
    let manifest = Manifest { recipe, files: new }.text();
    for (name, text) in texts.iter().chain([(&MANIFEST.to_owned(), &manifest)]) {
        let path = folder.join(name);
        write_file(&path, text).map_err(at(path))?;
    }
    Ok(())
}

/// The name and the text of each file of a case.
fn files(case: &Case) -> Vec<(String, String)> {
    let results = match &case.expected {
        Expected::Tree(tree) => vec![(TREE, tree)],
        Expected::SyntaxError(error) => vec![(ERROR, error)],
        Expected::TypeError { tree, error } => vec![(TREE, tree), (TYPE_ERROR, error)],
    };
    let results = results.into_iter().map(|(kind, line)| (beside(case, kind), format!("{line}\n")));
    results.chain([(case.name.clone(), case.text.clone())]).collect()
}

fn beside(case: &Case, extension: &str) -> String {
    let (stem, _) = case.name.rsplit_once('.').expect("the name of a program has an extension");
    format!("{stem}.{extension}")
}

/// Whether this is a plain file with that fingerprint. A link is always someone else's work.
fn is_unchanged(path: &Path, print: Option<&String>) -> bool {
    path.symlink_metadata().is_ok_and(|metadata| metadata.is_file())
        && input::read(path).is_ok_and(|bytes| Some(&fingerprint(&bytes)) == print)
}

fn write_file(path: &Path, text: &str) -> io::Result<()> {
    fs::create_dir_all(path.parent().expect("the file lies in a folder"))?;
    draft::write(path, text.as_bytes())
}
