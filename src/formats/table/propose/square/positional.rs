//! A block of numbers that is known by its shape: a square with an empty diagonal, or a triangle.

use super::{LABELS, adds_up, is_diagonal, is_nothing, is_word};
use crate::formats::table::layout::{Seat, Square};
use crate::formats::table::numbers::{is_number, value};
use crate::formats::table::records::{Record, SAMPLE, blank_columns, count_up, most};

#[derive(PartialEq)]
enum Outline {
    /// A row and a column for each place, of which one triangle may be empty.
    Full,
    /// Each row starts on the diagonal.
    FromDiagonal,
    /// The triangles without the diagonal, in which the last or the first place has no row.
    Above,
    Below,
}

/// The rows from `top` on are the table's own.
pub fn square(rows: &[Record], top: usize) -> Option<Square> {
    let (above, body) = rows.split_at(top);
    let (count, blank) = (body.len(), blank_columns(body));
    // A long list is refused before its cells are looked at.
    let widest =
        body.iter().map(|row| row.cells.len()).max().filter(|widest| count >= 3 && widest + 1 >= count)?;

    // The block lies between words or a numbering at the left, and words or totals at the right.
    let has_words = |&column: &usize| most(body, |row| is_word(row.cell(column)));
    let is_numbered = count > 3 && widest > blank + count && count_up(body.iter().map(|row| row.cell(blank)));
    let last_label =
        (blank..(blank + LABELS).min(widest - 1)).rfind(has_words).or(is_numbered.then_some(blank));
    let start = last_label.map_or(blank, |last| last + 1);
    let ends_in_total =
        |row: &Record| adds_up((start..widest - 1).map(|at| row.cell(at)), row.cell(widest - 1));
    let has_last = has_words(&(widest - 1))
        || (count > 3 && widest == start + count + 1 && body.iter().all(ends_in_total));
    let right = widest - usize::from(has_last);
    let left = if last_label.is_some() { start } else { blank.min(right.saturating_sub(count)) };
    let block: Vec<&[String]> = body.iter().map(|row| row.between(left, right)).collect();
    let room = if has_last { right } else { body[0].width };
    let shape = shape(&block, room.saturating_sub(left))?;
    let size = count + usize::from(matches!(shape, Outline::Above | Outline::Below));

    // A header may leave out its corner, and the name over the last column.
    let header = above.last().and_then(|row| {
        let end = row.cells.len() - usize::from(has_last && row.cells.len() == widest);
        let names = &row.cells[end.checked_sub(size).filter(|&start| start <= left)?..end];
        let texts = || names.iter().map(String::as_str);
        (!texts().any(is_number) || count_up(texts())).then_some((row, names))
    });
    // Above it may stand counts, which are too few to be a row of a large block.
    let is_count = |row: &Record| {
        row.cells == [size.to_string()]
            || (row.cells.len() == 2 && row.numbers() == 1)
            || (count > 4 && row.numbers() <= 2)
    };
    let is_title = |row: &Record| row.is_title() || is_count(row);
    let wordy = block.iter().take(SAMPLE).filter(|cells| cells.iter().any(|cell| is_word(cell))).count();
    if 2 * wordy >= count.min(SAMPLE) || !above[..top - usize::from(header.is_some())].iter().all(is_title) {
        return None;
    }
    let labels = || (blank..start).chain(right..widest);
    let words = labels().find(has_words);
    let key = words.or(is_numbered.then_some(blank));
    let seat = |place: usize| {
        let row = place.checked_sub(usize::from(shape == Outline::Below)).filter(|&row| row < count);
        let column = place.checked_sub(usize::from(shape == Outline::Above)).filter(|&column| column < count);
        let name = match header {
            Some((_, names)) if words.is_none() || size > count => &names[place],
            _ => row.zip(key).map_or("", |(row, key)| body[row].cell(key)),
        };
        Seat { name: name.into(), row: row.map(|row| top + row), column: column.map(|column| left + column) }
    };
    let aligned = header.map(|(row, _)| row).filter(|row| row.cells.len() >= right.max(left + size));
    let other = |column| (aligned.map_or("", |row| row.cell(column)).into(), column);
    Some(Square {
        seats: (0..size).map(seat).collect(),
        is_slanted: matches!(shape, Outline::FromDiagonal | Outline::Above),
        header: header.map(|_| top - 1),
        demand_row: None,
        others: labels().filter(|&column| Some(column) != key).map(other).collect(),
    })
}

/// `room` is how many cells the first row has, with its empty ones.
fn shape(block: &[&[String]], room: usize) -> Option<Outline> {
    let count = block.len();
    let cell = |row: usize, column: usize| block[row].get(column).map_or("", String::as_str);
    let lengths_are = |length: &dyn Fn(usize) -> usize| (0..count).all(|row| block[row].len() == length(row));
    if lengths_are(&|row| count - row) {
        let starts_on_diagonal = is_diagonal((0..count).map(|row| cell(row, 0)));
        return Some(if starts_on_diagonal { Outline::FromDiagonal } else { Outline::Above });
    }
    let has_diagonal = is_diagonal((0..count).map(|row| cell(row, row)));
    if lengths_are(&|row| row + 1) && !has_diagonal {
        return Some(Outline::Below);
    }
    let is_mirrored = |row: usize, column: usize| value(cell(row, column)) == value(cell(column, row));
    // A corner that alone is empty has names beside it, which are no distances even if they fail to match.
    let has_corner = cell(0, 0).is_empty()
        && (1..count).all(|row| !cell(row, row).is_empty())
        && !(1..count).all(|row| is_mirrored(row, 0));
    let width = block.iter().map(|cells| cells.len()).max()?;
    let is_whole = width == count || (width + 1 == count && (lengths_are(&|row| row) || room >= count));
    let is_symmetric = || (0..count.min(SAMPLE)).all(|row| (0..row).all(|column| is_mirrored(row, column)));
    // A first row of zeros is a triangle's, or a depot at the origin.
    let has_distances = block[0].iter().any(|cell| value(cell).is_some_and(|distance| distance > 0.0));
    let is_triangle = || {
        (count > 3 || block[0].len() <= 1)
            && (0..count).all(|row| block[row].iter().skip(row).all(|cell| is_nothing(cell)))
    };
    (!has_corner
        && is_whole
        && (has_diagonal || (count > 4 && is_symmetric()))
        && (has_distances || is_triangle()))
    .then_some(Outline::Full)
}
