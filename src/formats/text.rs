//! Bytes as text, and the words and numbers that all readers share.

use super::error::{Fault, Parsed, Term, excerpt};
use super::{Encoding, MAX_FILE_BYTES, Note, encoding};
use std::borrow::Cow;

/// ZIP, old Excel, gzip and PDF files start with these bytes.
const CONTAINERS: [&[u8]; 4] = [b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"%PDF"];
/// A file shows its format within so many lines, after any titles.
pub const OPENING_LINES: usize = 100;
/// A longer text is prose, and is not searched to its end for a name's words or a pair of numbers.
pub const LONGEST_NAME: usize = 200;

pub fn check_size(bytes: &[u8]) -> Parsed<()> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(Fault::FileTooLarge { limit: MAX_FILE_BYTES }.anywhere());
    }
    Ok(())
}

/// The text, with no byte-order mark and with a line feed in each line's end.
pub fn decode<'a>(bytes: &'a [u8], chosen: Option<Encoding>, notes: &mut Vec<Note>) -> Parsed<Cow<'a, str>> {
    check_size(bytes)?;
    if CONTAINERS.iter().any(|start| bytes.starts_with(start)) {
        return Err(Fault::NotText.anywhere());
    }
    let mut text = encoding::decode(bytes, chosen, notes)?;
    if text.contains('\r') && !text.trim_end().contains('\n') {
        text = text.replace('\r', "\n").into();
    }
    if content(&text).contains('\0') {
        return Err(Fault::NotText.anywhere());
    }
    match text {
        _ if content(&text).is_empty() => Err(Fault::EmptyFile.anywhere()),
        Cow::Borrowed(text) => Ok(content(text).into()),
        Cow::Owned(text) => Ok(content(&text).to_owned().into()),
    }
}

/// The text without what wraps it: a byte-order mark, DOS's Ctrl-Z, or the Markdown fence it was copied with.
fn content(text: &str) -> &str {
    let text =
        text.trim_end_matches(|letter: char| matches!(letter, '\x1a' | '\0') || letter.is_whitespace());
    let text = text.trim_start_matches('\u{feff}');
    let fenced = text.strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    fenced.and_then(|inner| inner.get(inner.find('\n')?..)).unwrap_or(text)
}

/// The lines that are neither empty nor comments, trimmed, with their numbers counted from `first`.
pub fn lines(text: &str, first: usize) -> impl Iterator<Item = (usize, &str)> {
    (first..)
        .zip(text.split('\n').map(str::trim))
        .filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
}

/// A finite number as programs write it, Fortran's 1D+3 included.
pub fn finite(text: &str) -> Option<f64> {
    let respelled = || text.replace(['d', 'D'], "e").replace('−', "-").parse();
    text.parse().or_else(|_| respelled()).ok().filter(|number: &f64| number.is_finite())
}

/// Reads a number that has no thousands set apart, so that a comma in it is the decimal mark.
pub fn with_either_mark(text: &str) -> Option<f64> {
    finite(&text.replace(',', "."))
}

pub fn number(text: &str, term: impl Into<Term>, line: usize) -> Parsed<f64> {
    finite(text).ok_or_else(|| not_a_number(text, term.into(), line))
}

pub fn not_a_number(text: &str, term: Term, line: usize) -> super::FileError {
    if text.is_empty() {
        return term.missing(Some(line));
    }
    term.has(|field| Fault::NotANumber { field, text: excerpt(text) }, Some(line))
}

/// A whole number of 0 or more. One that is too large for any limit becomes the largest that every platform has.
pub fn whole(number: f64) -> Option<usize> {
    (number >= 0.0 && number.fract() == 0.0).then_some(number as u32 as usize)
}

pub fn count(text: &str, term: impl Into<Term>, line: usize) -> Parsed<usize> {
    let fault = |field| Fault::NotACount { field, text: excerpt(text) };
    finite(text).and_then(whole).ok_or_else(|| term.into().has(fault, Some(line)))
}

/// Two numbers in one text, as in "61.2, 25.1", "(3 4)", "61,2; 25,1" or "POINT (4 50)". A third is a height.
pub fn pair(text: &str) -> Option<[f64; 2]> {
    let inner = well_known_point(text).unwrap_or(text).trim_matches(['(', ')', '[', ']', ' ']);
    let split = |separator: &str| -> Option<[f64; 2]> {
        let parts = inner.split(separator).map(str::trim).filter(|part| !part.is_empty()).take(4);
        let numbers: Vec<f64> = parts.map(with_either_mark).collect::<Option<_>>()?;
        let may_have_height = well_known_point(text).is_some() || (separator == "," && inner.contains('.'));
        (numbers.len() == 2 || (numbers.len() == 3 && may_have_height)).then(|| [numbers[0], numbers[1]])
    };
    [";", ", ", " ", ","].into_iter().filter(|_| text.len() < LONGEST_NAME).find_map(split)
}

/// The brackets of a point in well-known text, such as "SRID=4326;POINT Z (4 50 0)".
pub fn well_known_point(text: &str) -> Option<&str> {
    let (kind, _) = text.split_once('(')?;
    let word = kind.rsplit(';').next()?.trim().to_ascii_uppercase().replace(' ', "");
    (lists("POINT POINTZ POINTM", &word) && text.ends_with(')')).then(|| &text[kind.len()..])
}

/// Whether a word is in a list with spaces between.
pub fn lists(list: &str, word: &str) -> bool {
    rank(list, word).is_some()
}

pub fn lists_any(list: &str, words: &[String]) -> bool {
    words.iter().any(|word| lists(list, word))
}

pub fn rank(list: &str, word: &str) -> Option<usize> {
    // Most words are in no list, and one search of the whole is far quicker than splitting it.
    list.contains(word).then(|| list.split(' ').position(|listed| listed == word))?
}

/// The ASCII form of a full-width sign, as East Asian keyboards type them, or of another script's digit.
pub fn narrow(letter: char) -> char {
    let zero = match letter {
        '！'..='～' => '０',
        '٠'..='٩' => '٠',
        '۰'..='۹' => '۰',
        '०'..='९' => '०',
        _ => return letter,
    };
    char::from_u32(u32::from(letter) + u32::from('0') - u32::from(zero)).unwrap_or(letter)
}

/// The words of a name in lower case, for the Latin, Cyrillic, Chinese and Korean letters that column names use.
pub fn words(text: &str) -> Vec<String> {
    let fold = |letter: char| match letter {
        'A'..='Z' | 'À'..='Þ' | 'А'..='Я' => char::from_u32(u32::from(letter) + 32).unwrap_or(letter),
        'a'..='z' | '0'..='9' | 'ß'..='џ' | '一'..='힣' => letter,
        _ => ' ',
    };
    let folded: String = text.chars().take(LONGEST_NAME).map(narrow).map(fold).collect();
    folded.split_whitespace().map(String::from).collect()
}
