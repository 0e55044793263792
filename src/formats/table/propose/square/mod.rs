//! A table of distances, square or triangular. It is known by the names on both its sides, or else by its shape.

mod named;
mod positional;

use super::header;
use super::remarks::names_a_total;
use crate::formats::error::{Fault, FileError, Parsed};
use crate::formats::roles::{Role, role};
use crate::formats::table::layout::{Square, TableLayout};
use crate::formats::table::numbers::{is_gap, is_number, value};
use crate::formats::table::records::{Record, SAMPLE, TITLES, most, usual_width};
use crate::formats::text::{lists, words};

/// Programs forbid staying at a place by 99, 999 or more on the diagonal.
const FORBIDDING: f64 = 99.0;
/// A total of numbers that were rounded afterwards may be off by this share.
const ROUNDED_SUM: f64 = 0.005;
/// So many rows may stand below the distances.
const FOOTERS: usize = 4;
/// So many columns may stand before the distances, as a number, a name and an address do.
const LABELS: usize = 3;

/// Finds the distances among the rows. Returns `None` if the table is of another kind.
pub fn find(rows: &[Record]) -> Parsed<Option<Square>> {
    let starts = || ends(rows).flat_map(|end| (0..end.min(TITLES)).map(move |top| (&rows[..end], top)));
    let mut refusal = None;
    let by_names = starts().find_map(|(table, header)| {
        let square = named::square(table, header)?.map_err(|error| _ = refusal.get_or_insert(error));
        Some((square.ok()?, table.len()))
    });
    let by_shape = |(table, top)| {
        Some((positional::square(table, top).filter(|_| header::find(table).is_none())?, table.len()))
    };
    let Some((square, end)) = by_names.or_else(|| starts().find_map(by_shape)) else {
        return refusal.map_or(Ok(None), Err);
    };
    let demand_row = (end..rows.len()).find(|&row| !square.is_slanted && names_demands(rows[row].label()));
    Ok(Some(Square { demand_row, ..square }))
}

/// Where the table's own rows may end, the likeliest first. Under them may be totals, demands or a source.
fn ends(rows: &[Record]) -> impl Iterator<Item = usize> {
    let may_be_footer = move |&last: &usize| {
        let row = &rows[last];
        row.is_title() || row.cells.len() == 1 || names_a_footer(row.label()) || ends_in_sums(&rows[..=last])
    };
    // With a column of them too, totals would pass for a place. But a place may be called Total.
    let is_footer = move |last: usize| {
        let (label, has_corner) =
            (rows[last].label(), rows[last].cells.last().is_some_and(|it| !is_nothing(it)));
        names_a_mean(label) || (has_corner && ends_in_sums(&rows[..=last]))
    };
    let shortened = (1..rows.len()).rev().take(FOOTERS).take_while(may_be_footer);
    [rows.len()].into_iter().chain(shortened).filter(move |&end| end > 0 && !is_footer(end - 1))
}

fn ends_in_sums(rows: &[Record]) -> bool {
    let Some((last, above)) = rows.split_last() else { return false };
    let columns: Vec<usize> =
        (0..last.cells.len().min(SAMPLE)).filter(|&at| is_number(last.cell(at))).collect();
    let add_up = |body: &[Record]| {
        columns.iter().all(|&at| adds_up(body.iter().map(|row| row.cell(at)), last.cell(at)))
    };
    // The header may number the columns, so the sums may start under any of the first rows.
    columns.len() > 2 && (0..above.len().saturating_sub(2).min(TITLES)).any(|first| add_up(&above[first..]))
}

/// Why a list without coordinates is no table of distances either. `None` if it does not look like one.
pub fn misshapen(list: &TableLayout) -> Option<FileError> {
    let not_square = |rows, columns| Some(Fault::NotSquare { rows, columns }.anywhere());
    if let ([only], None, false) = (&list.rows[..], &list.header, list.is_spaced) {
        return match (only.cells.len(), only.numbers()) {
            (width @ 3.., _) if only.cell(0).is_empty() => not_square(0, width - 1),
            (2.., 0) => Some(Fault::NoPoints.anywhere()),
            _ => None,
        };
    }
    let top = list.rows.iter().take(TITLES).position(|row| row.cells.len() > 2 && row.numbers() > 1);
    let rows = &list.rows[top.unwrap_or(0)..];
    let first = rows.first()?.cell(0);
    let named = list.header.as_ref().filter(|header| header.cell(1) == first && !first.is_empty());
    let margin = usize::from(named.is_some() || most(rows, |row| is_word(row.cell(0))));
    let columns = named.map_or(usual_width(rows), |header| header.cells.len()).saturating_sub(margin);
    let side = rows.len().min(columns).min(SAMPLE);
    let diagonal = (0..side).map(|row| rows[row].cell(margin + row));
    if named.is_none() && (side < 3 || diagonal.clone().any(str::is_empty) || !is_diagonal(diagonal)) {
        return None;
    }
    if rows.len() != columns {
        return not_square(rows.len(), columns);
    }
    let odd = rows.iter().find(|row| row.cells.len() != margin + columns)?;
    Some(Fault::ValueCount { found: odd.cells.len(), expected: margin + columns }.at(odd.line))
}

pub fn names_demands(name: &str) -> bool {
    matches!(role(name), Some((Role::Demand, _)))
}

fn names_a_mean(name: &str) -> bool {
    lists("mean average avg mittelwert promedio среднее", &words(name).concat())
}

fn names_a_footer(name: &str) -> bool {
    names_a_total(name) || names_a_mean(name) || names_demands(name)
}

fn is_word(cell: &str) -> bool {
    !is_number(cell) && !is_gap(cell)
}

fn is_nothing(cell: &str) -> bool {
    is_gap(cell) || value(cell) == Some(0.0)
}

/// A diagonal holds zeros, gaps, or one large number that forbids staying.
fn is_diagonal<'a>(mut cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let first =
        cells.clone().next().filter(|cell| value(cell).is_some_and(|it| !(0.0..FORBIDDING).contains(&it)));
    cells.clone().all(is_nothing) || cells.all(|cell| Some(cell) == first)
}

/// Whether `total` is the sum of the numbers among the cells, as they were before rounding.
fn adds_up<'a>(cells: impl Iterator<Item = &'a str>, total: &str) -> bool {
    value(total)
        .is_some_and(|total| (cells.filter_map(value).sum::<f64>() - total).abs() <= ROUNDED_SUM * total)
}
