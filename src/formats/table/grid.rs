//! Rows of cells: a text that is split, a sheet, or records with named fields.

use super::numbers::Decimals;
use super::records::{Record, Records, SAMPLE};
use crate::formats::check::MAX_STOPS;
use crate::formats::error::{Parsed, too_many_cells, too_many_customers};
use crate::formats::{DecimalMark, Note};
use crate::limits::MAX_CELLS;
use crate::problem::MAX_CUSTOMERS;

pub struct Grid<'a> {
    pub rows: Vec<Record>,
    /// Only a list of edges has a use for more rows than those.
    pub rest: Records<'a>,
    pub separator: char,
    /// The separator's name, if it had to be found.
    pub(super) found: Option<&'static str>,
    /// There are keys only if the format itself names the columns.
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
    pub fn of_text(text: &'a str, (separator, name): (char, &'static str)) -> Parsed<Self> {
        let (mut rest, mut rows, mut cells) = (Records::new(text, separator), Vec::new(), 0);
        while rows.len() < MAX_STOPS + SAMPLE
            && let Some(row) = rest.next_row()?
        {
            cells += row.cells.len();
            if cells > MAX_CELLS {
                return Err(too_many_cells());
            }
            rows.push(row);
        }
        Ok(Self { rows, rest, separator, found: Some(name), keys: None })
    }

    pub fn of_rows(rows: Vec<Record>) -> Self {
        Self { rows, rest: Records::new("", '\t'), separator: '\t', found: None, keys: None }
    }

    pub fn note(&self, decimals: Decimals) -> Option<Note> {
        Some(Note::Table { separator: self.found?, decimal: decimals.mark.unwrap_or(DecimalMark::Point) })
    }

    pub fn expect_end(&mut self) -> Parsed<()> {
        match self.rest.next_row()? {
            Some(row) => Err(too_many_customers(MAX_CUSTOMERS, row.line)),
            None => Ok(()),
        }
    }
}
