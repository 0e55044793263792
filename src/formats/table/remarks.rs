//! Rows that are plainly not places. A place with a damaged cell must never pass for one of them.

use super::layout::Layout;
use super::numbers;
use super::records::Record;
use crate::formats::DecimalMark;
use crate::formats::text::{lists, words};

const TOTALS: &str = "total totals grandtotal sum summe gesamt итого всего";
const UNITS: &str = "m km mi deg degree degrees kg t l pcs units text м км град кг шт";

/// A comment, a ruled line, a row of units or of totals, or the header again.
pub fn is_remark(layout: &Layout, row: &Record) -> bool {
    let axes = [0, 1].map(|axis| row.cell(layout.columns[axis].index));
    if axes.iter().any(|text| numbers::is_number(text)) {
        return false;
    }
    let is_unit = |cell: &str| {
        let unit = cell.trim_matches(['(', ')', '[', ']', '-', '–', '—', '=', ':', '°']);
        unit.is_empty() || lists(UNITS, &words(unit).concat())
    };
    row.is_comment()
        || (is_total(row) && axes.iter().all(|text| is_unit(text)))
        || row.cells.iter().all(|cell| is_unit(cell))
        || layout.header.as_ref().is_some_and(|header| header.cells == row.cells)
}

fn is_total(row: &Record) -> bool {
    row.cells.iter().find(|cell| !cell.is_empty()).is_some_and(|first| lists(TOTALS, &words(first).concat()))
}

/// Whether the last row is a total that adds up even the coordinates. A customer may be called Total too.
pub fn ends_in_sums(layout: &Layout, rows: &[Record]) -> bool {
    let Some((last, others)) = rows.split_last().filter(|(last, _)| is_total(last)) else { return false };
    let adds_up = |index: usize, mark| {
        let number = |row: &Record| numbers::parse(row.cell(index), mark).unwrap_or(f64::NAN);
        (others.iter().map(number).sum::<f64>() - number(last)).abs() <= 1e-6 * number(last).abs()
    };
    let marks = [DecimalMark::Point, DecimalMark::Comma];
    others.len() > 1
        && marks.into_iter().any(|mark| layout.columns[..2].iter().all(|axis| adds_up(axis.index, mark)))
}
