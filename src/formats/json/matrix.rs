//! A list of lists of distances.

use super::value::Json;
use crate::formats::error::{Fault, Parsed, Term};
use crate::formats::matrix::Matrix;
use crate::formats::text::not_a_number;
use crate::problem::MAX_MATRIX_CUSTOMERS;

const MOST: usize = MAX_MATRIX_CUSTOMERS + 2;

/// Its number of rows, if the first is a list of plain values that is as long.
pub fn size(json: Json) -> Option<usize> {
    let rows = json.is_array().then(|| json.members(MOST))?;
    let first = rows.first().filter(|(_, row)| row.is_array())?.1.members(MOST);
    (first.len() == rows.len() && first.iter().all(|(_, cell)| cell.is_plain())).then_some(rows.len())
}

/// The distances between the places that have these rows, in this order. Null is a gap.
pub fn read(json: Json, size: usize, indices: &[usize]) -> Parsed<Matrix> {
    let mut whole = Matrix::new(size, 0, json.line())?;
    for (from, (_, row)) in json.members(MOST).into_iter().enumerate() {
        let (cells, line) = (row.members(MOST), row.line());
        if cells.len() != size {
            return Err(Fault::ValueCount { found: cells.len(), expected: size }.at(line));
        }
        for (to, (_, cell)) in cells.into_iter().enumerate().filter(|(_, (_, cell))| !cell.is_null()) {
            whole.set(
                from,
                to,
                cell.number().ok_or_else(|| not_a_number(&cell.text(), Term::Distance, line))?,
                line,
            )?;
        }
    }
    if indices.iter().copied().eq(0..size) {
        return Ok(whole);
    }
    if let Some(&node) = indices.iter().find(|&&index| index >= size) {
        return Err(Term::Node { node }.missing(Some(json.line())));
    }
    let mut part = Matrix::new(indices.len(), 0, json.line())?;
    for (from, &row) in indices.iter().enumerate() {
        for (to, &column) in indices.iter().enumerate() {
            part.set(from, to, if row == column { 0.0 } else { whole.get(row, column) }, 0)?;
        }
    }
    Ok(part)
}
