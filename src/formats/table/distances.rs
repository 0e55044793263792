//! A table of distances: square or triangular, with names above, at the left, on both sides, or none.

use super::grid::Grid;
use super::header;
use super::numbers::{Decimals, is_number, parse};
use super::records::{Record, SAMPLE, count_up, most, most_cells};
use crate::formats::context::Context;
use crate::formats::draft::{Draft, Place};
use crate::formats::error::{Parsed, Term, excerpt};
use crate::formats::matrix::Matrix;
use crate::formats::roles::{Role, role};
use crate::formats::text::lists;
use crate::formats::{DecimalMark, Note};
use rustc_hash::FxHashMap;

/// The header is among so many rows.
const TITLES: usize = 10;

/// Where the distances are.
struct Shape<'a> {
    /// The rows above belong to no place.
    first: usize,
    header: Option<&'a Record>,
    names: Vec<&'a str>,
    columns: Arrangement,
    /// Other columns, by their name in the header.
    others: Vec<(&'a str, usize)>,
}

enum Arrangement {
    /// Each place's column.
    Listed(Vec<usize>),
    /// Below the diagonal, after `margin` cells. The first place has no row.
    Below { margin: usize },
    /// Each row starts on the diagonal, or `gap` places after it.
    Above { margin: usize, gap: usize },
}

impl Shape<'_> {
    /// The row and the column that hold a distance, if any can.
    fn position(&self, from: usize, to: usize) -> Option<(usize, usize)> {
        match self.columns {
            Arrangement::Listed(ref columns) => Some((from, columns[to])),
            Arrangement::Below { margin } => Some((from.checked_sub(1)?, margin + to)),
            Arrangement::Above { margin, gap } => Some((from, margin + to.checked_sub(from + gap)?)),
        }
    }
}

fn is_gap(cell: &str) -> bool {
    cell.len() < 9
        && (cell.is_empty() || lists("- -- – — x na n/a nan null none inf infinity ∞", &cell.to_lowercase()))
}

fn value(cell: &str) -> Option<f64> {
    parse(cell, DecimalMark::Point).or_else(|| parse(cell, DecimalMark::Comma))
}

/// `None` if the table is of another kind.
pub fn read(grid: &Grid, context: &mut Context) -> Parsed<Option<Draft>> {
    let rows = &grid.rows[..];
    let starts = 0..rows.len().min(TITLES);
    let named = starts.clone().find_map(|header| by_names(rows, header));
    let positional =
        || starts.clone().find_map(|first| by_position(rows, first)).filter(|_| header::find(rows).is_none());
    let Some(shape) = named.or_else(positional) else { return Ok(None) };
    let (body, size) = (&rows[shape.first..], shape.names.len());

    // Several further columns of distances are places whose rows were cut off.
    let is_place =
        |&&(name, column): &&(&str, usize)| role(name).is_none() && most_cells(body, column, is_number);
    if let [(from, _), (to, _), ..] = shape.others.iter().filter(is_place).collect::<Vec<_>>()[..] {
        return Err(Term::Between { from: excerpt(from), to: excerpt(to) }.missing(None));
    }

    let cells = body.iter().flat_map(|row| row.cells.iter().map(String::as_str));
    let decimals = Decimals::of(cells, grid.separator, context.options.decimal);
    let (mut draft, mut matrix) = (Draft::default(), Matrix::new(size, 1, body[0].line)?);
    let demand = shape.others.iter().find(|(name, _)| matches!(role(name), Some((Role::Demand, _))));
    for (from, name) in shape.names.iter().enumerate() {
        let mut place = Place { line: body[0].line, name: (*name).into(), ..Place::default() };
        for (row, column, to) in
            (0..size).filter_map(|to| shape.position(from, to).map(|(row, column)| (row, column, to)))
        {
            if let Some(row) = body.get(row).filter(|row| !is_gap(row.cell(column))) {
                matrix.set(
                    from,
                    to,
                    decimals.number(row.cell(column), || Term::Distance, row.line)?,
                    row.line,
                )?;
                place.line = row.line;
            }
        }
        if let Some((row, &(name, column))) =
            body.get(from).zip(demand).filter(|(row, (_, column))| !is_gap(row.cell(*column)))
        {
            place.demand =
                Some((decimals.number(row.cell(column), || Term::name(name), row.line)?, row.line));
        }
        draft.add(place)?;
    }
    let is_header = |row: &&Record| shape.header.is_some_and(|header| header.line == row.line);
    let titles: Vec<&Record> = rows[..shape.first].iter().filter(|row| !is_header(row)).collect();
    context.notes.extend(grid.note(decimals));
    context.notes.push(Note::DistanceTable { places: size });
    context
        .notes
        .extend(titles.first().map(|title| Note::SkippedLines { line: title.line, count: titles.len() }));
    let unused: Vec<String> =
        shape.others.iter().filter(|&other| Some(other) != demand).map(|(name, _)| (*name).into()).collect();
    context.note_unused(&unused);
    draft.set_matrix(matrix, &mut context.notes)?;
    Ok(Some(draft))
}

/// Each row's first cell is also the name of a column.
fn by_names(rows: &[Record], header: usize) -> Option<Shape<'_>> {
    let names = &rows[header];
    let is_units = |row: &Record| {
        let is_named = |cell: &String| {
            !cell.is_empty() && names.cells.iter().any(|name| name.eq_ignore_ascii_case(cell))
        };
        !row.cells.iter().any(|cell| is_number(cell) || is_named(cell))
    };
    let first = header + 1 + usize::from(rows.get(header + 1).is_some_and(is_units));
    let body = &rows[first..];
    let margin = body.iter().map(|row| row.cells.iter().take_while(|cell| cell.is_empty()).count()).min()?;
    let widest = body.iter().map(|row| row.cells.len()).max()?;
    // Between spaces, and from R, the corner is left out.
    let shift = usize::from(
        names.cell(margin).eq_ignore_ascii_case(body[0].cell(margin))
            && names.cells.len() + 1 >= widest
            && !names.cell(margin).eq_ignore_ascii_case(names.cell(margin + 1)),
    );
    let key = |name: &str| name.to_lowercase();
    let mut free: FxHashMap<String, usize> = names
        .cells
        .iter()
        .zip(shift..)
        .skip(margin + 1 - shift)
        .map(|(name, column)| (key(name), column))
        .collect();
    let columns: Vec<usize> =
        body.iter().map(|row| free.remove(&key(row.cell(margin)))).collect::<Option<_>>()?;
    let diagonal: Vec<&str> = body.iter().zip(&columns).map(|(row, &column)| row.cell(column)).collect();
    let are_numbers = body.iter().all(|row| is_number(row.cell(margin)));
    // A bare symmetric matrix repeats its first row in its first column too.
    let has_corner = shift == 1
        || !is_number(names.cell(margin))
        || (body.len() > 5 && count_up(body.iter().map(|row| row.cell(margin))));
    let are_names = !are_numbers
        || (has_corner && body.len() > 2 && is_diagonal(&diagonal) && !are_distances(body, margin, &columns));
    // The last rows of a list of edges may name each other too.
    let mostly_distances = |row: &Record| {
        2 * columns.iter().filter(|&&at| is_gap(row.cell(at)) || is_number(row.cell(at))).count()
            > columns.len()
    };
    if body.len() < 2 || widest > names.cells.len() + shift || !are_names || !most(body, mostly_distances) {
        return None;
    }
    let others = names
        .cells
        .iter()
        .zip(shift..)
        .filter(|(name, column)| !name.is_empty() && free.get(&key(name)) == Some(column));
    Some(Shape {
        first,
        header: Some(names),
        names: body.iter().map(|row| row.cell(margin)).collect(),
        columns: Arrangement::Listed(columns),
        others: others.map(|(name, column)| (name.as_str(), column)).collect(),
    })
}

/// Whether the numbers in the margin obey the triangle inequality as one more place's distances, which its names
/// would not. Then the corner is a gap on a bare matrix's diagonal.
fn are_distances(body: &[Record], margin: usize, columns: &[usize]) -> bool {
    let fits = |row: &Record, (other, &column): (&Record, &usize)| match [
        row.cell(margin),
        other.cell(margin),
        row.cell(column),
    ]
    .map(value)
    {
        [Some(a), Some(b), Some(between)] => a.max(b).max(between) <= 0.6 * (a + b + between),
        _ => true,
    };
    !count_up(body.iter().map(|row| row.cell(margin)))
        && body.iter().take(SAMPLE).all(|row| body.iter().zip(columns).all(|other| fits(row, other)))
}

/// Zeros, gaps, or one large number that forbids staying.
fn is_diagonal(cells: &[&str]) -> bool {
    cells.iter().all(|cell| is_gap(cell) || value(cell) == Some(0.0))
        || cells
            .iter()
            .all(|cell| *cell == cells[0] && value(cell).is_some_and(|large| !(0.0..99.0).contains(&large)))
}

/// The rows from `first` on have the shape of a matrix.
fn by_position(rows: &[Record], first: usize) -> Option<Shape<'_>> {
    let (above, body) = rows.split_at(first);
    let count = body.len();
    let blank = body.iter().map(|row| row.cells.iter().take_while(|cell| cell.is_empty()).count()).min()?;
    let labels = || body.iter().map(|row| row.cell(blank));
    let has_words = most(body, |row| !is_number(row.cell(blank)) && !is_gap(row.cell(blank)));
    let widest = body.iter().map(|row| row.cells.len()).max()?;
    let has_labels = has_words || (count_up(labels()) && widest == blank + count + 1 && count > 3);
    let margin = if has_labels { blank + 1 } else { blank.min(widest.saturating_sub(count)) };
    let lengths_are =
        |length: &dyn Fn(usize) -> usize| (0..count).all(|row| body[row].cells.len() == margin + length(row));
    let diagonal: Vec<&str> = body.iter().zip(margin..).map(|(row, column)| row.cell(column)).collect();
    let is_symmetric = || {
        (0..count.min(SAMPLE)).all(|row| {
            (0..row).all(|column| body[row].cell(margin + column) == body[column].cell(margin + row))
        })
    };
    let has_distances = |row: &Record| {
        row.cells.iter().skip(margin).any(|cell| value(cell).is_some_and(|distance| distance > 0.0))
    };

    let (size, columns) = if lengths_are(&|row| count - row) {
        let gap = usize::from(!is_diagonal(&body.iter().map(|row| row.cell(margin)).collect::<Vec<_>>()));
        (count + gap, Arrangement::Above { margin, gap })
    } else if lengths_are(&|row| row + 1) && !is_diagonal(&diagonal) {
        (count + 1, Arrangement::Below { margin })
    } else if (margin + count - 1..=margin + count).contains(&widest)
        && (is_diagonal(&diagonal) || (count > 4 && is_symmetric()))
    {
        // A first row of zeros is a triangle's, or a depot at the origin.
        let is_triangle = (0..count).all(|row| {
            body[row].cells.iter().skip(margin + row).all(|cell| is_gap(cell) || value(cell) == Some(0.0))
        });
        let is_whole = widest == margin + count || lengths_are(&|row| row) || body[0].width >= margin + count;
        (is_whole
            && (has_distances(&body[0])
                || (is_triangle && (count > 3 || body[0].cells.len() <= margin + 1))))
            .then_some(())?;
        (count, Arrangement::Listed((margin..margin + count).collect()))
    } else {
        return None;
    };

    let header = above.last().filter(|row| {
        let names = || row.cells[row.cells.len() - size..].iter().map(String::as_str);
        (size..=size + margin).contains(&row.cells.len()) && (!names().any(is_number) || count_up(names()))
    });
    let is_size = |row: &Record| matches!(&row.cells[..], [only] if only.parse() == Ok(size));
    let titles = &above[..first - usize::from(header.is_some())];
    let is_numeric = |row: &Record| row.cells.iter().skip(margin).all(|cell| is_gap(cell) || is_number(cell));
    (count >= 3 && most(body, is_numeric) && titles.iter().all(|row| row.is_title() || is_size(row)))
        .then_some(())?;
    let mut names: Vec<&str> = match header {
        Some(row) if !has_words || size > count => {
            row.cells[row.cells.len() - size..].iter().map(String::as_str).collect()
        }
        _ => labels().filter(|_| has_labels).collect(),
    };
    if names.len() < size && matches!(columns, Arrangement::Below { .. }) {
        names.insert(0, "");
    }
    names.resize(size, "");
    Some(Shape { first, header, names, columns, others: Vec::new() })
}
