//! From bytes to text, in whichever encoding they were saved.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use regex::Regex;

/// How much of a file's start is searched for signs of UTF-16 or binary content.
const SAMPLE: usize = 8192;

/// A file's text, and what it takes to write it back the way it was saved.
pub struct Decoded {
    pub text: String,
    pub encoding: &'static Encoding,
    pub has_byte_order_mark: bool,
}

/// Decodes a file, or returns `None` for a binary one.
///
/// A byte-order mark decides first, then the encoding that `declaration` finds in the first lines.
/// Otherwise the file is UTF-8 if most of it can be, and Windows-1252 if not.
pub fn decode(bytes: Vec<u8>, declaration: Option<&Regex>) -> Option<Decoded> {
    let convert = |encoding: &'static Encoding, skipped: usize| Decoded {
        text: encoding.decode_without_bom_handling(&bytes[skipped..]).0.into_owned(),
        encoding,
        has_byte_order_mark: skipped > 0,
    };
    if let Some((encoding, length)) = Encoding::for_bom(&bytes) {
        let decoded = convert(encoding, length);
        return (!has_nul(decoded.text.as_bytes())).then_some(decoded);
    }
    if has_nul(&bytes) {
        return unmarked_utf16(&bytes).map(|encoding| convert(encoding, 0));
    }
    let declared = declaration.filter(|_| !bytes.is_ascii()).and_then(|it| declared(&bytes, it));
    if let Some(encoding) = declared.filter(|&encoding| encoding != UTF_8) {
        // A file that an editor has since saved as UTF-8 often keeps its old declaration.
        if std::str::from_utf8(&bytes).is_err() {
            return Some(convert(encoding, 0));
        }
    }
    let (text, encoding) = match String::from_utf8(bytes) {
        Ok(text) => (text, UTF_8),
        Err(error) if is_mostly_utf8(error.as_bytes()) => {
            (String::from_utf8_lossy(error.as_bytes()).into_owned(), UTF_8)
        }
        Err(error) => {
            let text = WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0;
            (text.into_owned(), WINDOWS_1252)
        }
    };
    Some(Decoded { text, encoding, has_byte_order_mark: false })
}

/// A stray byte, as from pasted text, must not garble every other accent in the file.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (sound, stray) = bytes.utf8_chunks().fold((0, 0), |(sound, stray), chunk| {
        let wide = chunk.valid().chars().filter(|it| !it.is_ascii()).count();
        (sound + wide, stray + chunk.invalid().len())
    });
    sound >= stray
}

fn sample(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(SAMPLE)]
}

fn has_nul(bytes: &[u8]) -> bool {
    memchr::memchr(0, sample(bytes)).is_some()
}

/// Source code is mostly printable ASCII, which in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = sample(bytes).as_chunks::<2>();
    let fits = |read: fn([u8; 2]) -> u16| {
        let ascii = units.iter().filter(|&&unit| matches!(read(unit), 9..=13 | 32..=126)).count();
        ascii * 2 > units.len() && !units.contains(&[0, 0])
    };
    [(UTF_16LE, fits(u16::from_le_bytes)), (UTF_16BE, fits(u16::from_be_bytes))]
        .into_iter()
        .find_map(|(encoding, fits)| fits.then_some(encoding))
}

fn declared(bytes: &[u8], declaration: &Regex) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(sample(bytes)).replace("\r\n", "\n").replace('\r', "\n");
    let label = declaration.captures(&head)?.get(1)?.as_str().to_ascii_lowercase();
    // Languages spell codecs more freely than the Encoding Standard does.
    let label = match label.as_str() {
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "mac_roman" | "mac-roman" | "macroman" => "macintosh",
        other => other,
    };
    [label.to_owned(), label.replace('_', "-"), label.replace(['_', '-'], "")]
        .iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
        .filter(|encoding| encoding.is_ascii_compatible())
}
