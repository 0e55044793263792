//! The separator that suits a text.

use super::{bare, header};
use crate::formats::table::chosen::Chosen;
use crate::formats::table::records::{Record, Records, SAMPLE, most, usual_width};

/// The separators are tried in this order. A space stands for any run of blanks.
const SEPARATORS: [(char, &str); 5] =
    [('\t', "tabs"), (';', "semicolons"), ('|', "bars"), (',', "commas"), (' ', "spaces")];
/// The text is split once for each separator, so only its start is.
const SAMPLE_BYTES: usize = 1 << 20;

/// A text's first rows under one separator.
struct Sample {
    separator: char,
    name: &'static str,
    rows: Vec<Record>,
    is_whole: bool,
}

/// Takes the first separator under which a header is understood, or else the one that gives numbers in even rows.
pub fn separator_of(text: &str, chosen: &Chosen) -> (char, &'static str) {
    let head =
        &text[..(0..=SAMPLE_BYTES.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0)];
    // All separators that the text lacks give the same rows, so one of them is enough.
    let is_absent = |separator: char| separator != ' ' && !head.contains(separator);
    let absent = SEPARATORS.into_iter().find(|&(separator, _)| is_absent(separator));
    let tried = SEPARATORS.into_iter().filter(|&it| !is_absent(it.0) || Some(it) == absent);
    let sample = |(separator, name)| {
        let (mut records, mut rows) = (Records::new(head, separator), Vec::new());
        let read = (0..SAMPLE).try_for_each(|_| records.next_row().map(|row| rows.extend(row)));
        Sample { separator, name, rows, is_whole: read.is_ok() }
    };
    let samples: Vec<Sample> = tried.map(sample).collect();
    let has_numbers = |row: &Record| row.numbers() >= 2;
    let score = |Sample { separator, rows, is_whole, .. }: &&Sample| {
        let (width, numeric) = (usual_width(rows), rows.iter().filter(|row| has_numbers(row)).count());
        let even = rows.iter().filter(|row| width > 1 && row.cells.len() == width).count();
        // Any sentence has spaces.
        let is_prose = *separator == ' ' && numeric == 0 && !bare::names_edges(rows);
        // Between spaces, the lines of a quoted address pass for rows until a quote is left open.
        if is_prose || (!is_whole && *separator == ' ') { 0 } else { numeric + even }
    };
    let header_width =
        |rows: &[Record]| Some(rows[chosen.header_in(rows).or_else(|| header::find(rows))?].cells.len());
    // Left whole, "x,y" would pass for the name of one column of pairs.
    let named =
        [2, 1].into_iter().find_map(|least| samples.iter().find(|it| header_width(&it.rows) >= Some(least)));
    // A comma may be a decimal mark and a space a part of a name. The others mean nothing else.
    let plain = || samples.iter().find(|it| !", ".contains(it.separator) && most(&it.rows, has_numbers));
    let Sample { separator, name, .. } =
        named.or_else(plain).or_else(|| samples.iter().rev().max_by_key(score)).unwrap_or(&samples[0]);
    (*separator, name)
}
