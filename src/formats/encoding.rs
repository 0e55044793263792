//! Which encoding a file is in, and its text.

use super::Note;
use super::error::{Fault, Parsed};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding as Codec, UTF_16BE, UTF_16LE, WINDOWS_1252};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// A few rows are enough to show the zeros of UTF-16.
const OPENING_BYTES: usize = 400;

/// The user's word for each is its name in the Encoding Standard, in lower case.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Encoding {
    #[serde(rename = "utf-8")]
    Utf8,
    #[serde(rename = "windows-1252")]
    Windows1252,
    #[serde(rename = "windows-1251")]
    Windows1251,
    #[serde(rename = "windows-1250")]
    Windows1250,
    #[serde(rename = "windows-1253")]
    Windows1253,
    #[serde(rename = "windows-1254")]
    Windows1254,
    #[serde(rename = "windows-1255")]
    Windows1255,
    #[serde(rename = "windows-1256")]
    Windows1256,
    #[serde(rename = "windows-1257")]
    Windows1257,
    #[serde(rename = "windows-1258")]
    Windows1258,
    #[serde(rename = "windows-874")]
    Windows874,
    #[serde(rename = "iso-8859-2")]
    Iso8859Part2,
    #[serde(rename = "koi8-u")]
    Koi8U,
    #[serde(rename = "ibm866")]
    Ibm866,
    #[serde(rename = "shift_jis")]
    ShiftJis,
    #[serde(rename = "euc-jp")]
    EucJp,
    #[serde(rename = "euc-kr")]
    EucKr,
    #[serde(rename = "gbk")]
    Gbk,
    #[serde(rename = "big5")]
    Big5,
}

/// The Encoding Standard writes these in lower case, and a note does not.
const WINDOWS_NAMES: &str = "Windows-874 Windows-1250 Windows-1251 Windows-1252 Windows-1253 Windows-1254 \
    Windows-1255 Windows-1256 Windows-1257 Windows-1258";
/// The detector sees so many bytes, from the line of the first that is not ASCII.
const DETECTED_BYTES: usize = 100_000;

pub fn decode<'a>(bytes: &'a [u8], chosen: Option<Encoding>, notes: &mut Vec<Note>) -> Parsed<Cow<'a, str>> {
    if let Some((width, is_big)) = wide_form(bytes) {
        let encoding = if width == 2 { "UTF-16" } else { "UTF-32" };
        notes.push(Note::Encoding { encoding });
        return wide(bytes, width, is_big).map(Cow::Owned).ok_or(Fault::BadEncoding { encoding }.anywhere());
    }
    let chosen = if bytes.starts_with("\u{feff}".as_bytes()) { Some(Encoding::Utf8) } else { chosen };
    match (chosen, str::from_utf8(bytes)) {
        (None | Some(Encoding::Utf8), Ok(text)) => Ok(Cow::Borrowed(text)),
        (Some(Encoding::Utf8), Err(error)) => {
            let line = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
            Err(Fault::BadEncoding { encoding: "UTF-8" }.at(line))
        }
        _ => {
            let named = Codec::for_label(serde_json::json!(chosen).as_str().unwrap_or_default().as_bytes());
            let codec = named.or_else(|| declared(bytes)).unwrap_or_else(|| guess(bytes));
            let spelled = WINDOWS_NAMES.split(' ').find(|name| name.eq_ignore_ascii_case(codec.name()));
            notes.push(Note::Encoding { encoding: spelled.unwrap_or(codec.name()) });
            Ok(codec.decode_without_bom_handling(bytes).0)
        }
    }
}

/// The code page that an XML file names in its first line.
fn declared(bytes: &[u8]) -> Option<&'static Codec> {
    let declaration = quick_xml::Reader::from_reader(bytes).read_event().ok()?;
    let quick_xml::events::Event::Decl(declaration) = declaration else { return None };
    let codec = Codec::for_label(declaration.encoding()?.ok()?.as_bytes())?;
    // Programs declare UTF-8 whatever they write.
    (codec.output_encoding() != encoding_rs::UTF_8).then_some(codec)
}

fn guess(bytes: &[u8]) -> &'static Codec {
    let plain = &bytes[..Codec::ascii_valid_up_to(bytes)];
    let rest = &bytes[plain.iter().rposition(|&byte| byte == b'\n').unwrap_or(0)..];
    let sample = &rest[..rest.len().min(DETECTED_BYTES)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, sample.len() == rest.len());
    let guessed = detector.guess(None, Utf8Detection::Deny);
    if could_be_western(sample, guessed) { WINDOWS_1252 } else { guessed }
}

/// A few names do not tell one Latin code page from another, and Windows-1252 is the commonest by far. So it stays,
/// unless it makes a sign of what the guess takes for a letter, as in "Wroc³aw".
fn could_be_western(sample: &[u8], guessed: &'static Codec) -> bool {
    let [theirs, western] = [guessed, WINDOWS_1252].map(|codec| codec.decode_without_bom_handling(sample).0);
    let mut letters = theirs.chars().zip(western.chars()).filter(|(theirs, _)| theirs.is_alphabetic());
    guessed.is_single_byte() && letters.all(|(theirs, western)| theirs <= 'ɏ' && western.is_alphabetic())
}

/// For UTF-16 or UTF-32, tells how many bytes a unit has, and whether its big end comes first.
fn wide_form(bytes: &[u8]) -> Option<(usize, bool)> {
    let head = &bytes[..bytes.len().min(OPENING_BYTES)];
    // Without a mark, the digits and separators give it away: every other byte of theirs is 0.
    let zeros = |first| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match bytes {
        [0xff, 0xfe, 0, 0, ..] => Some((4, false)),
        [0, 0, 0xfe, 0xff, ..] => Some((4, true)),
        [0xff, 0xfe, ..] => Some((2, false)),
        [0xfe, 0xff, ..] => Some((2, true)),
        _ if zeros(0).max(zeros(1)) > head.len() / 8 + 8 * zeros(0).min(zeros(1)) => {
            Some((2, zeros(0) > zeros(1)))
        }
        _ => None,
    }
}

fn wide(bytes: &[u8], width: usize, is_big: bool) -> Option<String> {
    if width == 2 {
        let encoding = if is_big { UTF_16BE } else { UTF_16LE };
        return encoding.decode_without_bom_handling_and_without_replacement(bytes).map(Cow::into_owned);
    }
    // The Encoding Standard, and so its library, leaves UTF-32 out.
    let (units, []) = bytes.as_chunks() else { return None };
    let unit = if is_big { u32::from_be_bytes } else { u32::from_le_bytes };
    units.iter().map(|&bytes| char::from_u32(unit(bytes))).collect()
}
