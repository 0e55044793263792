//! The roles of a table's columns by their position, for a table without a header.

use super::header::{is_pair, pair_role};
use crate::formats::roles::Role;
use crate::formats::table::layout::{Columns, TableLayout};
use crate::formats::table::numbers::{is_number, value};
use crate::formats::table::records::{LONG_LIST, Record, SAMPLE, count_up, most, most_cells, usual_width};
use crate::formats::text::whole;
use rustc_hash::FxHashSet;
use std::borrow::Cow;

/// A row with a number in it is data, so a damaged first row is an error and is not skipped as a title.
pub fn start(rows: &[Record]) -> Option<usize> {
    let is_data = |row: &Record| {
        (row.cells.len() > 1 && !row.is_title())
            || (!row.is_comment() && row.cells.iter().any(|cell| is_pair(cell)))
    };
    rows.iter()
        .take(SAMPLE)
        .position(is_data)
        .or_else(|| rows.iter().position(|row| !row.is_comment()).filter(|_| may_be_edges(rows)))
}

/// A comment or an end mark says nothing of the columns.
fn data(rows: &[Record]) -> Cow<'_, [Record]> {
    // Rows that all start with # are numbered so.
    let has_comments = !rows.iter().all(Record::is_comment);
    let is_data = |row: &Record| !(row.is_end_mark() || has_comments && row.is_comment());
    if rows.iter().all(is_data) {
        rows.into()
    } else {
        rows.iter().filter(|row| is_data(row)).cloned().collect()
    }
}

/// Two coordinates, perhaps a running number before them and a demand after, and a name anywhere.
pub fn guess(rows: &[Record]) -> Columns {
    let rows = &data(rows)[..];
    if names_edges(rows) {
        return Columns::in_order(&Role::EDGE);
    }
    let filled = (0..usual_width(rows))
        .filter(|&column| rows.iter().take(SAMPLE).any(|row| !row.cell(column).is_empty()));
    let is_numeric = |column: &usize| !most_cells(rows, *column, |cell| !is_number(cell));
    let (mut numeric, mut texts): (Vec<usize>, Vec<usize>) = filled.partition(is_numeric);
    // The same word may stand in every row, as in "edge 1 2 7".
    let is_constant = |&column: &usize| rows.iter().all(|row| row.cell(column) == rows[0].cell(column));
    if let [from, to, length] = numeric[..]
        && texts.iter().all(is_constant)
        && numbers_edges(rows, [from, to, length])
    {
        return Columns(Role::EDGE.into_iter().zip(numeric).collect());
    }
    let pairs =
        texts.iter().position(|&column| most_cells(rows, column, is_pair)).map(|index| texts.remove(index));
    let least = if pairs.is_some() { 0 } else { 2 };
    let counts_rows = || (rows.len() > 2 || numeric.len() > least + 1) && is_running(rows, numeric[0]);
    // If only the first column has full-width digits, or those of another script, it holds names.
    let has_other_figures = |&column: &usize| most(rows, |row| row.written(column) != row.cell(column));
    let holds_names =
        || texts.is_empty() && has_other_figures(&numeric[0]) && !numeric[1..].iter().any(has_other_figures);
    let is_numbered = numeric.len() > least && (counts_rows() || holds_names());
    let number = is_numbered.then(|| numeric.remove(0));

    let mut columns = Columns(match (pairs, &numeric[..]) {
        (Some(both), [] | [_]) => vec![(pair_role("", both, rows), both)],
        (None, &[x, y] | &[x, y, _]) => vec![(Role::X, x), (Role::Y, y)],
        _ => return Columns::default(),
    });
    columns.set(Role::Id, number);
    columns.set(Role::Name, texts.first().copied().or(number));
    columns.set(Role::Demand, numeric.get(least).copied());
    columns
}

/// A header that only counts its columns, as "a, b, c" and "V1, V2, V3" do, says nothing against names with
/// coordinates. Without names, the numbers could be a table of distances that is cut off.
pub fn guess_under_header(TableLayout { names, rows, columns, .. }: &mut TableLayout) {
    let only_counts = names
        .iter()
        .zip('a'..='z')
        .all(|(name, letter)| name.to_lowercase() == letter.to_string())
        || count_up(names.iter().map(|name| name.trim_start_matches(|sign: char| !sign.is_ascii_digit())));
    if only_counts && columns.locating().is_empty() && usual_width(rows) == names.len() {
        let guessed = guess(rows);
        let has_words = guessed.of(Role::Name).is_some_and(|at| !most_cells(rows, at, is_number));
        if has_words && guessed.of(Role::X).is_some() {
            *columns = guessed;
        }
    }
}

/// Whether a column numbers its rows. In a long one, up to a third of the numbers may be left out.
pub fn is_running(rows: &[Record], column: usize) -> bool {
    let cells = || rows.iter().take(SAMPLE).map(|row| row.cell(column));
    let rises = |numbers: Vec<usize>| {
        numbers.len() >= LONG_LIST
            && numbers.is_sorted_by(|a, b| a < b)
            && numbers[numbers.len() - 1] - numbers[0] < numbers.len() * 3 / 2
    };
    count_up(cells()) || cells().map(|cell| cell.parse().ok()).collect::<Option<_>>().is_some_and(rises)
}

/// Two names and a number, as an edge has, and a customer with its town and its demand too.
pub fn may_be_edges(rows: &[Record]) -> bool {
    let is_edge = |row: &Record| row.cells.len() == 3 && row.numbers() == 1 && is_number(row.cell(2));
    let rows = data(&rows[..rows.len().min(SAMPLE)]);
    !rows.is_empty() && rows.iter().all(is_edge)
}

/// Only edges have some name on both sides.
pub fn names_edges(rows: &[Record]) -> bool {
    let rows = &rows[..rows.len().min(SAMPLE)];
    rows.len() > 2
        && may_be_edges(rows)
        && rows.iter().any(|row| rows.iter().any(|other| other.cell(0) == row.cell(1)))
}

/// How many nodes these two columns name, if they hold nothing but numbers of nodes, with none left out.
pub fn count_nodes(rows: &[Record], ends: [usize; 2]) -> Option<usize> {
    let named = rows.iter().flat_map(|row| ends.map(|end| value(row.cell(end)).and_then(whole)));
    let nodes: FxHashSet<usize> = named.collect::<Option<_>>()?;
    let end = nodes.len() + usize::from(!nodes.contains(&0));
    nodes.iter().all(|&node| node < end).then_some(nodes.len())
}

/// Points do not use up every number of a range, or avoid the diagonal unless their third value is 0.
pub fn numbers_edges(rows: &[Record], [from, to, length]: [usize; 3]) -> bool {
    let Some(count) = count_nodes(rows, [from, to]) else { return false };
    let mut edges = FxHashSet::default();
    let is_new_edge = |row: &Record| {
        let ends = [from, to].map(|end| value(row.cell(end)).and_then(whole));
        value(row.cell(length)).is_some_and(|length| ends[0] != ends[1] || length == 0.0)
            && edges.insert(ends)
    };
    let is_complete = 2 * rows.len() >= count * count.saturating_sub(1);
    let starts_at_depot = || value(rows[0].cell(length)) == Some(0.0);
    count >= 4
        && rows.iter().all(is_new_edge)
        && (is_complete || (rows.len() > count && !starts_at_depot() && !is_running(rows, from)))
}
