//! The roles of a table's columns by their position, for a table without a header.

use super::columns::Columns;
use super::header::pair_role;
use super::numbers::is_number;
use super::records::{Record, SAMPLE, count_up, most_cells, usual_width};
use crate::formats::roles::Role;
use crate::formats::text::pair;
use rustc_hash::FxHashSet;

/// A row with a number in it is data, so a damaged first row is an error and is not skipped as a title.
pub fn start(rows: &[Record]) -> Option<usize> {
    let is_data = |row: &Record| {
        (row.cells.len() > 1 && !row.is_title())
            || (!row.is_comment() && row.cells.iter().any(|cell| is_pair(cell)))
    };
    rows.iter().take(SAMPLE).position(is_data).or_else(|| rows.iter().take(1).position(|_| names_edges(rows)))
}

fn is_pair(cell: &str) -> bool {
    !is_number(cell) && pair(cell).is_some()
}

/// Two coordinates, perhaps a running number before them and a demand after, and a name anywhere.
pub fn guess(rows: &[Record]) -> Columns {
    if names_edges(rows) || numbers_edges(rows) {
        return Columns::in_order(&[Role::From, Role::To, Role::Distance]);
    }
    let filled = (0..usual_width(rows))
        .filter(|&column| rows.iter().take(SAMPLE).any(|row| !row.cell(column).is_empty()));
    let is_numeric = |column: &usize| !most_cells(rows, *column, |cell| !is_number(cell));
    let (mut numeric, mut texts): (Vec<usize>, Vec<usize>) = filled.partition(is_numeric);
    let pairs =
        texts.iter().position(|&column| most_cells(rows, column, is_pair)).map(|index| texts.remove(index));
    let least = if pairs.is_some() { 0 } else { 2 };
    let is_numbered = numeric.len() > least
        && (rows.len() > 2 || numeric.len() > least + 1)
        && is_running(rows, numeric[0]);
    let number = is_numbered.then(|| numeric.remove(0));

    let mut columns = Columns::default();
    match (pairs, &numeric[..]) {
        (Some(both), [] | [_]) => columns.set(pair_role("", both, rows), Some(both)),
        (None, &[x, y] | &[x, y, _]) => {
            [(Role::X, x), (Role::Y, y)].into_iter().for_each(|(role, at)| columns.set(role, Some(at)))
        }
        _ => return columns,
    }
    columns.set(Role::Id, number);
    columns.set(Role::Name, texts.first().copied().or(number));
    columns.set(Role::Demand, numeric.get(least).copied());
    columns
}

/// Whether a column numbers its rows. In a long one, a few numbers may be left out.
pub fn is_running(rows: &[Record], column: usize) -> bool {
    let cells = || rows.iter().take(SAMPLE).map(|row| row.cell(column));
    let rises = |numbers: Vec<usize>| {
        numbers.len() >= 8
            && numbers.is_sorted_by(|a, b| a < b)
            && numbers[numbers.len() - 1] - numbers[0] < numbers.len() * 3 / 2
    };
    count_up(cells()) || cells().map(|cell| cell.parse().ok()).collect::<Option<_>>().is_some_and(rises)
}

/// Two names and a number in each row, and some name on both sides.
pub fn names_edges(rows: &[Record]) -> bool {
    let rows = &rows[..rows.len().min(SAMPLE)];
    let is_edge = |row: &Record| row.cells.len() == 3 && row.numbers() == 1 && is_number(row.cell(2));
    rows.len() > 2
        && rows.iter().all(is_edge)
        && rows.iter().any(|row| rows.iter().any(|other| other.cell(0) == row.cell(1)))
}

/// Points do not use up every number of a range, or avoid the diagonal unless their third value is 0.
fn numbers_edges(rows: &[Record]) -> bool {
    let (mut nodes, mut edges) = (FxHashSet::default(), FxHashSet::default());
    for row in rows {
        let (Ok(from), Ok(to), Ok(length)) =
            (row.cell(0).parse::<usize>(), row.cell(1).parse(), row.cell(2).parse::<f64>())
        else {
            return false;
        };
        if row.cells.len() != 3 || (from == to && length != 0.0) || !edges.insert((from, to)) {
            return false;
        }
        nodes.extend([from, to]);
    }
    let (count, base) = (nodes.len(), usize::from(!nodes.contains(&0)));
    let is_complete = 2 * edges.len() >= count * count.saturating_sub(1);
    let starts_at_depot = rows.first().is_some_and(|row| row.cell(2).parse() == Ok(0.0));
    count >= 4
        && nodes.iter().all(|&node| node < base + count)
        && (is_complete || (edges.len() > count && !starts_at_depot && !is_running(rows, 0)))
}
