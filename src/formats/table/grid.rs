//! Rows of cells: a text split by the separator that suits it, a sheet, or records with named fields.

use super::chosen::Chosen;
use super::numbers::Decimals;
use super::propose::{find_header, names_edges};
use super::records::{Record, Records, SAMPLE, SEPARATORS, most, usual_width};
use crate::formats::check::MAX_STOPS;
use crate::formats::error::{Parsed, too_many_cells};
use crate::formats::{Choices, DecimalMark, Note};
use crate::limits::MAX_CELLS;
use crate::problem::{MAX_CUSTOMERS, ProblemError};

const SAMPLE_BYTES: usize = 1 << 20;

pub struct Grid<'a> {
    pub rows: Vec<Record>,
    /// Only a list of edges has a use for more rows than those.
    pub rest: Records<'a>,
    pub separator: char,
    /// The separator's name, if it had to be found.
    pub(super) found: Option<&'static str>,
    /// Only if the format itself names the columns.
    pub keys: Option<Keys>,
}

#[derive(Clone, Default)]
pub struct Keys {
    pub names: Vec<String>,
    /// Whether the first two are the degrees that a map format gives.
    pub is_mapped: bool,
    /// Whether the file lists the distances elsewhere, so that the places need no coordinates.
    pub has_distances: bool,
}

impl<'a> Grid<'a> {
    pub fn of_text(text: &'a str, choices: &Choices) -> Parsed<Self> {
        let (separator, found) = separator_of(text, &Chosen::parse(choices)?);
        let (mut rest, mut rows, mut cells) = (Records::new(text, separator), Vec::new(), 0);
        for row in rest.by_ref().take(MAX_STOPS + SAMPLE) {
            let row = row?;
            cells += row.cells.len();
            if cells > MAX_CELLS {
                return Err(too_many_cells());
            }
            rows.push(row);
        }
        Ok(Self { rows, rest, separator, found, keys: None })
    }

    pub fn of_rows(rows: Vec<Record>) -> Self {
        Self { rows, rest: Records::new("", '\t'), separator: '\t', found: None, keys: None }
    }

    pub fn note(&self, decimals: Decimals) -> Option<Note> {
        Some(Note::Table { separator: self.found?, decimal: decimals.mark.unwrap_or(DecimalMark::Point) })
    }

    pub fn expect_end(&mut self) -> Parsed<()> {
        match self.rest.next().transpose()? {
            Some(row) => Err(ProblemError::TooManyCustomers { limit: MAX_CUSTOMERS }.on(Some(row.line))),
            None => Ok(()),
        }
    }
}

/// A text's first rows under one separator.
struct Sample {
    separator: char,
    name: &'static str,
    rows: Vec<Record>,
    is_whole: bool,
}

/// The first under which a header is understood. Failing that, the one that gives numbers in even rows.
fn separator_of(text: &str, chosen: &Chosen) -> (char, Option<&'static str>) {
    let head =
        &text[..(0..=SAMPLE_BYTES.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0)];
    // All separators that the text lacks give the same rows, so one of them is enough.
    let is_absent = |separator: char| separator != ' ' && !head.contains(separator);
    let absent = SEPARATORS.into_iter().find(|&(separator, _)| is_absent(separator));
    let tried = SEPARATORS.into_iter().filter(|&it| !is_absent(it.0) || Some(it) == absent);
    let sample = |(separator, name)| {
        let mut rows = Vec::new();
        let read =
            Records::new(head, separator).take(SAMPLE).try_for_each(|row| row.map(|row| rows.push(row)));
        Sample { separator, name, rows, is_whole: read.is_ok() }
    };
    let samples: Vec<Sample> = tried.map(sample).collect();
    let has_numbers = |row: &Record| row.numbers() >= 2;
    let score = |Sample { separator, rows, is_whole, .. }: &&Sample| {
        let (width, numeric) = (usual_width(rows), rows.iter().filter(|row| has_numbers(row)).count());
        let even = rows.iter().filter(|row| width > 1 && row.cells.len() == width).count();
        // Any sentence has spaces.
        let is_prose = *separator == ' ' && numeric == 0 && !names_edges(rows);
        // Between spaces, the lines of a quoted address pass for rows until a quote is left open.
        if is_prose || (!is_whole && *separator == ' ') { 0 } else { numeric + even }
    };
    let header_width =
        |rows: &[Record]| Some(rows[chosen.header_in(rows).or_else(|| find_header(rows))?].cells.len());
    // Left whole, "x,y" would pass for the name of one column of pairs.
    let named =
        [2, 1].into_iter().find_map(|least| samples.iter().find(|it| header_width(&it.rows) >= Some(least)));
    // A comma may be a decimal mark and a space a part of a name. The others mean nothing else.
    let plain = || samples.iter().find(|it| !", ".contains(it.separator) && most(&it.rows, has_numbers));
    let Sample { separator, name, .. } =
        named.or_else(plain).or_else(|| samples.iter().rev().max_by_key(score)).unwrap_or(&samples[0]);
    (*separator, Some(name))
}
