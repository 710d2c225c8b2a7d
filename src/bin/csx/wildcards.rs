//! `*` and `?` in the names of files, which the shells of Windows leave to the program.

use std::path::{Component, Path, PathBuf};

use wildmatch::WildMatch;

use crate::failure::{Failure, MAX_ENTRIES};

/// The paths that match, in any letter case and in the order of their names. A path that exists or
/// has no wildcard stands for itself.
pub(crate) fn expand(pattern: &Path) -> Result<Vec<PathBuf>, Failure> {
    if !pattern.components().any(|part| glob(part).is_some()) || pattern.exists() {
        return Ok(vec![pattern.to_owned()]);
    }
    let (mut paths, mut seen) = (vec![PathBuf::new()], 0);
    for part in pattern.components() {
        let Some(glob) = glob(part) else {
            paths.iter_mut().for_each(|path| path.push(part));
            continue;
        };
        let matcher = WildMatch::new_case_insensitive(glob);
        for folder in std::mem::take(&mut paths) {
            // As in a shell, what is no folder or cannot be read holds no match.
            for entry in Path::new(".").join(&folder).read_dir().into_iter().flatten().flatten() {
                seen += 1;
                if seen > MAX_ENTRIES {
                    return Err(Failure::FolderTooLarge);
                }
                let name = entry.file_name().to_string_lossy().into_owned();
                if matcher.matches(&name) && (glob.starts_with('.') || !name.starts_with('.')) {
                    paths.push(folder.join(entry.file_name()));
                }
            }
        }
    }
    paths.retain(|path| path.exists());
    paths.sort();
    if paths.is_empty() { Err(Failure::NoMatch) } else { Ok(paths) }
}

/// The same for a command that takes one file.
pub(crate) fn expand_to_one(pattern: &Path) -> Result<PathBuf, Failure> {
    match <[PathBuf; 1]>::try_from(expand(pattern)?) {
        Ok([only]) => Ok(only),
        Err(several) => Err(Failure::SeveralMatches(several.len())),
    }
}

/// The part of a path, if it has a wildcard. The prefix `\\?\` of Windows has none.
fn glob(part: Component<'_>) -> Option<&str> {
    let Component::Normal(name) = part else { return None };
    name.to_str().filter(|name| name.contains(['*', '?']))
}
