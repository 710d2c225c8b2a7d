//! From the bytes that an editor saved to text, and back.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::diagnostic::Diagnostic;
use crate::legacy;
use crate::words::LINE_ENDS;

/// The size of the largest file that we read.
pub const MAX_SOURCE_BYTES: usize = 64 << 20;

/// The end-of-file mark of DOS editors.
const CTRL_Z: u8 = 0x1A;

/// The error for a text past [`MAX_SOURCE_BYTES`].
pub fn too_large() -> Diagnostic {
    let limit = MAX_SOURCE_BYTES >> 20;
    Diagnostic::error("too-large", format!("the input is larger than the limit of {limit} MiB"))
}

/// The text, and the name of its encoding if that is in doubt.
pub(crate) fn decode(
    mut bytes: Vec<u8>,
) -> Result<(String, Option<&'static str>), Box<Diagnostic>> {
    if bytes.len() > MAX_SOURCE_BYTES {
        return Err(too_large().into());
    }
    let (encoding, mark) = unicode_encoding(&bytes);
    bytes.drain(..mark);
    let (mut text, doubt) = if encoding != UTF_8 {
        (decode_utf16(encoding, &bytes)?, None)
    } else {
        match String::from_utf8(bytes) {
            Ok(text) => (text, None),
            // An editor that knows no UTF-8 keeps the mark, and adds stray bytes.
            Err(damaged) if mark > 0 => {
                (String::from_utf8_lossy(damaged.as_bytes()).into_owned(), Some(UTF_8.name()))
            }
            Err(not_utf8) => {
                let (legacy, is_sure) = legacy::detect(not_utf8.as_bytes());
                let text = legacy.decode_without_bom_handling(not_utf8.as_bytes()).0.into_owned();
                (text, (!is_sure).then(|| legacy.name()))
            }
        }
    };
    if memchr::memchr(0, text.as_bytes()).is_some() {
        return Err(not_text("it holds NUL bytes, as a binary file or UTF-32 does"));
    }
    let before_line_ends = text.trim_end_matches(LINE_ENDS);
    if before_line_ends.ends_with(char::from(CTRL_Z)) {
        text.truncate(before_line_ends.trim_end_matches(char::from(CTRL_Z)).len());
    }
    Ok((text, doubt))
}

/// The bytes of a file after its text has changed from `old` to `new`. They keep its encoding, its
/// byte-order mark and its end-of-file mark. There are none if that would change any other byte, as
/// it would in a file whose encoding is damaged.
pub fn encode_like(original: &[u8], old: &str, new: &str) -> Option<Vec<u8>> {
    let (mut encoding, mark) = unicode_encoding(original);
    let (mark, content) = original.split_at(mark);
    if encoding == UTF_8 && mark.is_empty() && str::from_utf8(content).is_err() {
        encoding = legacy::detect(content).0;
    }
    let end_mark = content.strip_prefix(&encode(encoding, old)?[..])?;
    Some([mark, &encode(encoding, new)?, end_mark].concat())
}

fn encode(encoding: &'static Encoding, text: &str) -> Option<Vec<u8>> {
    // encoding_rs reads UTF-16, but does not write it.
    if encoding == UTF_16LE {
        return Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
    }
    if encoding == UTF_16BE {
        return Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    let (bytes, _, has_unmappable) = encoding.encode(text);
    (!has_unmappable).then(|| bytes.into_owned())
}

/// The encoding if the file is Unicode, and the length of its byte-order mark.
fn unicode_encoding(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_utf16(bytes).unwrap_or(UTF_8), 0))
}

/// Recognizes UTF-16 without a byte-order mark: in mostly ASCII text, every other byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(4096)];
    let zeros = |first| sample.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let is_common = |count: usize, other: usize| count > sample.len() / 8 && count > 4 * other;
    match (zeros(0), zeros(1)) {
        (even, odd) if is_common(even, odd) => Some(UTF_16BE),
        (even, odd) if is_common(odd, even) => Some(UTF_16LE),
        _ => None,
    }
}

fn decode_utf16(encoding: &'static Encoding, bytes: &[u8]) -> Result<String, Box<Diagnostic>> {
    // `copy` on Windows appends Ctrl-Z as one byte, even to UTF-16.
    let bytes = match bytes {
        [rest @ .., CTRL_Z] if rest.len() % 2 == 0 => rest,
        _ => bytes,
    };
    match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
        Some(text) => Ok(text.into_owned()),
        None => {
            Err(not_text(&format!("it begins as {} but is binary or damaged", encoding.name())))
        }
    }
}

fn not_text(reason: &str) -> Box<Diagnostic> {
    Diagnostic::error("not-text", format!("this is not a text file: {reason}")).into()
}
