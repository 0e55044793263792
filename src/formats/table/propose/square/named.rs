//! A table in which the rows' names are also the names of columns.

use super::{LABELS, adds_up, is_diagonal, is_nothing, is_word, names_a_footer};
use crate::formats::error::{Fault, Parsed, Term, excerpt};
use crate::formats::roles::role;
use crate::formats::table::layout::{Seat, Square};
use crate::formats::table::numbers::{is_gap, is_number, plain, value};
use crate::formats::table::records::{Record, SAMPLE, blank_columns, count_up, most, most_cells};
use rustc_hash::FxHashMap;

/// No side of a triangle is over half its perimeter. Roads get some slack.
const LONGEST_SIDE: f64 = 0.6;
/// One more place is at most so many times further away than the others are apart.
const REMOTEST: f64 = 3.0;

/// Returns `None` if the names do not agree. It is an error if they nearly do, since a place would be left out.
pub fn square(rows: &[Record], header: usize) -> Option<Parsed<Square>> {
    let names = &rows[header];
    let is_name =
        |cell: &String| !cell.is_empty() && names.cells.iter().any(|name| name.eq_ignore_ascii_case(cell));
    let is_units = |row: &Record| !row.cells.iter().take(SAMPLE).any(|cell| is_number(cell) || is_name(cell));
    let top = header + 1 + usize::from(rows.get(header + 1).is_some_and(is_units));
    let body = Some(&rows[top..]).filter(|body| (2..=names.cells.len()).contains(&body.len()))?;
    let margin = blank_columns(body);
    // Numbers are names only at the left.
    let may_be_names = |&key: &usize| {
        key == margin || is_word(body[0].cell(key)) || (key < margin + LABELS && !is_number(names.cell(key)))
    };
    (margin..body[0].cells.len())
        .filter(may_be_names)
        .take(2 * LABELS)
        .find_map(|key| keyed(rows, header, top, key))
}

/// The rows from `top` on have their names in the column `key`.
fn keyed(rows: &[Record], header: usize, top: usize, key: usize) -> Option<Parsed<Square>> {
    let (names, body) = (&rows[header], &rows[top..]);
    let widest = body.iter().map(|row| row.cells.len()).max()?;
    // Between spaces, and from R, the corner is left out.
    let is_over_key = |name: &str| names.cell(key).eq_ignore_ascii_case(name);
    let shift = usize::from(
        is_over_key(body[0].cell(key))
            && !is_over_key(names.cell(key + 1))
            && names.cells.len() + 1 >= widest,
    );
    let name_of = |column: usize| column.checked_sub(shift).map_or("", |at| names.cell(at));
    let width = names.cells.len() + shift;
    let named = (0..width).filter(|&column| column != key && !name_of(column).is_empty());
    let mut free: FxHashMap<String, usize> = named.map(|column| (plain(name_of(column)), column)).collect();
    let seat = |(row, cells): (usize, &Record)| Seat {
        name: cells.cell(key).into(),
        row: Some(row),
        column: free.remove(&plain(cells.cell(key))),
    };
    let mut seats: Vec<Seat> = (top..).zip(body).map(seat).collect();
    let matched: Vec<(&Record, usize)> =
        body.iter().zip(&seats).filter_map(|(row, seat)| Some((row, seat.column?))).collect();
    let columns: Vec<usize> = matched.iter().map(|(_, column)| *column).collect();

    // The last rows of a list of edges may name each other too.
    let has_distances =
        |row: &Record| 2 * columns.iter().filter(|&&at| !is_word(row.cell(at))).count() > columns.len();
    let are_numbers = !matched.iter().any(|(row, _)| is_word(row.cell(key)));
    if columns.len() < (body.len() - 1).max(2)
        || body.iter().zip(&seats).any(|(row, seat)| seat.column.is_none() && row.numbers() == 0)
        || widest > width.max(key + 1)
        || !most(body, has_distances)
        || (are_numbers && !numbers_are_names((shift == 0).then(|| names.cell(key)), body, key, &matched))
    {
        return None;
    }
    let is_filled =
        |at: usize| (at > key && !name_of(at).is_empty()) || body.iter().any(|row| !row.cell(at).is_empty());
    let others = (0..width).filter(|&at| at != key && !columns.contains(&at) && is_filled(at));
    let mut others: Vec<(String, usize)> = others.map(|at| (name_of(at).into(), at)).collect();

    // A row without a column, and a column without a row, are places only in a triangle.
    let stray = seats.iter().find(|seat| seat.column.is_none()).map(|seat| seat.name.clone());
    let is_numeric = |(name, at): &&(String, usize)| !name.is_empty() && most_cells(body, *at, is_number);
    let is_unexplained = |(name, _): &&(String, usize)| role(name).is_none() && !names_a_footer(name);
    let unexplained: Vec<_> = others.iter().filter(is_numeric).filter(is_unexplained).collect();
    let rowless = match stray {
        Some(_) => others.iter().filter(is_numeric).find(|(_, at)| is_beside(*at, &columns)),
        None => unexplained
            .first()
            .copied()
            .filter(|(_, at)| unexplained.len() > 1 || holds_distances(*at, &columns, body)),
    };
    let Some((name, column)) = rowless.cloned() else {
        return stray
            .is_none()
            .then(|| Ok(Square { seats, header: Some(header), others, ..Square::default() }));
    };
    let is_alone = unexplained.len() <= 1 && !stray.as_deref().is_some_and(names_a_footer);
    let is_first = columns.iter().all(|&other| column < other);
    let seat = Seat { name: name.clone(), row: None, column: Some(column) };
    seats.insert(if is_first { 0 } else { seats.len() }, seat);
    others.retain(|(_, at)| *at != column);
    let square = Square { seats, header: Some(header), others, ..Square::default() };
    let is_empty = |from, to| square.cell(from, to).is_none_or(|(row, at)| is_nothing(rows[row].cell(at)));
    let mut pairs = (0..square.seats.len()).flat_map(|late| (0..late).map(move |early| (early, late)));
    let is_triangle =
        pairs.all(|(early, late)| if is_first { is_empty(early, late) } else { is_empty(late, early) });
    match stray {
        _ if is_triangle && is_alone => Some(Ok(square)),
        None => Some(Err(Fault::NoRow { name: excerpt(&name) }.at(names.line))),
        // A word may be misspelt, and then the table's shape decides.
        Some(stray) => are_numbers.then(|| Err(Term::name(&stray).missing(Some(names.line)))),
    }
}

/// A bare symmetric matrix repeats its first row in its first column too, and then the corner is on its diagonal.
fn numbers_are_names(
    corner: Option<&str>,
    body: &[Record],
    key: usize,
    matched: &[(&Record, usize)],
) -> bool {
    let diagonal = || matched.iter().map(|(row, column)| row.cell(*column));
    let is_running = count_up(body.iter().map(|row| row.cell(key)));
    let stands_out = corner.is_some_and(|it| is_word(it) || (it.is_empty() && !diagonal().any(is_gap)));
    let are_whole = body.iter().all(|row| value(row.cell(key)).is_some_and(|name| name.fract() == 0.0));
    // One more place's distances would obey the triangle inequality, as names seldom do.
    let is_triangle = |row: &Record, &(other, column): &(&Record, usize)| {
        let sides = [row.cell(key), other.cell(key), row.cell(column)].map(value);
        !matches!(sides, [Some(a), Some(b), Some(c)] if a.max(b).max(c) > LONGEST_SIDE * (a + b + c))
    };
    let are_distances =
        || body.iter().take(SAMPLE).all(|row| matched.iter().all(|other| is_triangle(row, other)));
    match (corner.is_some_and(is_number), is_diagonal(diagonal())) {
        (true, has_diagonal) => has_diagonal && is_running && body.len() > 5,
        (false, false) => is_running && body.len() > 3 && corner.is_some(),
        (false, true) => body.len() > 2 && (is_running || (stands_out && are_whole) || !are_distances()),
    }
}

fn is_beside(column: usize, places: &[usize]) -> bool {
    places.iter().any(|place| place.abs_diff(column) == 1)
}

/// Whether it stands beside the distances, with numbers of their size that are neither constant, sums nor a numbering.
fn holds_distances(column: usize, places: &[usize], body: &[Record]) -> bool {
    let rows = || body.iter().take(SAMPLE);
    let cells = || rows().map(|row| row.cell(column));
    let longest =
        rows().flat_map(|row| places.iter().filter_map(|&at| value(row.cell(at)))).fold(0.0, f64::max);
    is_beside(column, places)
        && most(body, |row| value(row.cell(column)).is_some_and(|number| number <= REMOTEST * longest))
        && cells().any(|cell| cell != body[0].cell(column))
        && !rows().all(|row| adds_up(places.iter().map(|&at| row.cell(at)), row.cell(column)))
        && !(places.iter().all(|&place| column < place) && count_up(cells()))
}
