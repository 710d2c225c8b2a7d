//! Reading a file or standard input, up to the limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use csx_diagnostics::MAX_SOURCE_BYTES;

use crate::failure::Failure;

/// Whether this is `-`, which stands for standard input or output.
pub(crate) fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

pub(crate) fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    let bytes = if is_standard(path) { read_bounded(io::stdin(), 0) } else { read_file(path) };
    match bytes.map_err(Failure::Unreadable)? {
        bytes if bytes.len() > MAX_SOURCE_BYTES => Err(Failure::FileTooLarge),
        bytes => Ok(bytes),
    }
}

fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    if path.is_dir() {
        return Err(io::Error::other("it is a folder (directory)"));
    }
    let file = File::open(path)?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    read_bounded(file, size)
}

/// Stops one byte past the limit, so that endless input ends too.
fn read_bounded(reader: impl Read, expected_size: u64) -> io::Result<Vec<u8>> {
    let limit = MAX_SOURCE_BYTES as u64 + 1;
    let mut bytes = Vec::with_capacity(expected_size.min(limit) as usize);
    reader.take(limit).read_to_end(&mut bytes)?;
    Ok(bytes)
}
