//! Rows that are plainly not places. A place with a damaged cell must never pass for one of them.

use crate::formats::context::Context;
use crate::formats::error::{Fault, Parsed, excerpt};
use crate::formats::table::layout::TableLayout;
use crate::formats::table::numbers;
use crate::formats::table::records::Record;
use crate::formats::text::{lists, words};
use crate::formats::{DecimalMark, Note};

const TOTALS: &str = "total totals grandtotal sum summe gesamt итого всего";
/// More lone cells than this are a list of places that lack their coordinates.
const MOST_STRAYS: usize = 3;
/// A spreadsheet sums the coordinates exactly, but may write the sum with fewer digits.
const SUM_ERROR: f64 = 1e-6;
const UNITS: &str = "m km mi deg degree degrees kg t l pcs units text м км град кг шт";

/// Leaves the rows that are places or edges, and checks their width.
pub fn take_out(layout: &mut TableLayout, context: &mut Context) -> Parsed<()> {
    let first = first_stray(&layout.rows, &layout.columns.locating());
    for (index, row) in std::mem::take(&mut layout.rows).into_iter().enumerate() {
        if index >= first && !is_remark(layout, &row) {
            context.notes.push(Note::StrayCell { text: excerpt(row.label()), line: row.line });
        } else if is_data(layout, &row)? {
            layout.rows.push(row);
        } else {
            layout.skipped.push(row.line);
        }
    }
    if ends_in_sums(layout) {
        layout.skipped.extend(layout.rows.pop().map(|row| row.line));
    }
    Ok(())
}

/// Where the rows without a place begin that empty lines set apart from the end of a table.
fn first_stray(rows: &[Record], locating: &[usize]) -> usize {
    let is_lone = |row: &&Record| {
        row.cells.iter().filter(|cell| !cell.is_empty()).count() == 1
            || locating.iter().all(|&at| row.cell(at).is_empty())
    };
    let gap = |row: usize| rows[row].line.saturating_sub(rows[row - 1].line);
    let first = rows.len() - rows.iter().rev().take_while(is_lone).count();
    let is_apart = |&row: &usize| row > 1 && rows.len() - row <= MOST_STRAYS && gap(row) > gap(1).max(1);
    (first..rows.len()).find(is_apart).filter(|_| first > 1).unwrap_or(rows.len())
}

/// Whether a row is a place or an edge. It must then be as wide as the table, since unquoted decimal commas, or a
/// separator in a name, would shift the columns.
pub fn is_data(layout: &TableLayout, row: &Record) -> Parsed<bool> {
    let (found, expected, is_data) = (row.cells.len(), layout.names.len(), !is_remark(layout, row));
    if is_data && (found > expected || (found < expected && layout.is_spaced)) {
        return Err(Fault::ValueCount { found, expected }.at(row.line));
    }
    Ok(is_data)
}

/// A comment, a ruled line, a row of units or of totals, the header again, or the mark that ends a file.
fn is_remark(layout: &TableLayout, row: &Record) -> bool {
    let axes: Vec<&str> = layout.columns.locating().into_iter().map(|column| row.cell(column)).collect();
    if axes.iter().any(|text| numbers::is_number(text)) && !(layout.is_spaced && row.is_comment()) {
        return false;
    }
    let is_unit = |cell: &str| {
        let unit = cell.trim_matches(['(', ')', '[', ']', '-', '–', '—', '=', ':', '°']);
        unit.is_empty() || lists(UNITS, &words(unit).concat())
    };
    row.is_comment()
        || row.is_end_mark()
        || (names_a_total(row.label()) && axes.iter().all(|text| is_unit(text)))
        || row.cells.iter().all(|cell| is_unit(cell))
        || layout.header.as_ref().is_some_and(|header| header.cells == row.cells)
}

pub fn names_a_total(name: &str) -> bool {
    lists(TOTALS, &words(name).concat())
}

/// Whether the last row is a total that adds up even the coordinates. A customer may be called Total too.
fn ends_in_sums(layout: &TableLayout) -> bool {
    let Some((last, others)) = layout.rows.split_last().filter(|(last, _)| names_a_total(last.label()))
    else {
        return false;
    };
    let adds_up = |index: usize, mark| {
        let number = |row: &Record| numbers::parse(row.cell(index), mark).unwrap_or(f64::NAN);
        (others.iter().map(number).sum::<f64>() - number(last)).abs() <= SUM_ERROR * number(last).abs()
    };
    let marks = [DecimalMark::Point, DecimalMark::Comma];
    others.len() > 1
        && marks.into_iter().any(|mark| layout.columns.locating().into_iter().all(|axis| adds_up(axis, mark)))
}
