//! Telling the encoding of a file that is not Unicode: GBK, Shift JIS, Windows-1252 and their like.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, WINDOWS_1252, WINDOWS_1253};

/// The bytes around the first that is not ASCII, by which the encoding is told.
const SAMPLE_BYTES: usize = 1 << 16;

/// The encoding that fits best, and whether it is sure.
///
/// A grammar often has no other character outside ASCII than one ε. That is too little for a
/// detector that knows languages, but only one encoding makes such a sign of those bytes.
pub(crate) fn detect(bytes: &[u8]) -> (&'static Encoding, bool) {
    let rest =
        &bytes[bytes.iter().take_while(|byte| byte.is_ascii()).count().saturating_sub(100)..];
    let sample = &rest[..rest.len().min(SAMPLE_BYTES)];
    let by_signs = [GBK, SHIFT_JIS, EUC_KR, BIG5, WINDOWS_1253].into_iter().find(|encoding| {
        let (text, has_errors) = encoding.decode_without_bom_handling(sample);
        (!has_errors || sample.len() < rest.len()) && has_sign(&text)
    });
    if is_mostly_utf8(bytes) {
        (UTF_8, false)
    } else if let Some(encoding) = by_signs {
        (encoding, true)
    } else if sample.windows(3).all(|three| three.iter().any(u8::is_ascii)) {
        // Accented letters come one or two at a time, and words of other scripts do not.
        (WINDOWS_1252, false)
    } else {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(sample, sample.len() == rest.len());
        (detector.guess(None, Utf8Detection::Deny), false)
    }
}

/// Whether the text has an arrow, or an ε or a λ that is no part of a word.
fn has_sign(text: &str) -> bool {
    let is_apart = |next: char| next == '→' || (next.is_ascii() && !next.is_alphanumeric());
    text.contains(['→', '∈'])
        || text.match_indices(['ε', 'λ']).any(|(index, sign)| {
            let (before, after) = (&text[..index], &text[index + sign.len()..]);
            before.trim_end().ends_with(['|', '>', '→', '=', ':', '/'])
                && after.chars().next().is_none_or(is_apart)
        })
}

/// Whether it is UTF-8 but for a few stray bytes.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let weigh = |chunk: std::str::Utf8Chunk<'_>| {
        let sound = chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count();
        sound as isize - chunk.invalid().len() as isize
    };
    bytes.utf8_chunks().map(weigh).sum::<isize>() > 0
}
