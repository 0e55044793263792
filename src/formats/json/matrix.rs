//! A list of lists of distances.

use super::value::{Json, MOST};
use crate::formats::error::{Fault, Parsed, Term, expect_count};
use crate::formats::matrix::FileMatrix;
use crate::formats::text::not_a_number;

/// Whether the first item is a list of plain values, and as long as the list itself.
pub fn is_square(json: Json) -> bool {
    let rows = if json.is_array() { json.items() } else { Vec::new() };
    let first = rows.first().filter(|row| row.is_array()).map(|row| row.items());
    first.is_some_and(|cells| cells.len() == rows.len() && cells.iter().all(Json::is_plain))
}

/// Reads a square list of lists, in which null stands for a missing distance.
pub fn read(json: Json) -> Parsed<FileMatrix> {
    let rows: Vec<Json> = json.array()?.take(MOST).collect();
    let mut matrix = FileMatrix::new(rows.len(), 0, json.line)?;
    for (from, row) in rows.iter().enumerate() {
        let (cells, line) = (row.items(), row.line);
        if from == 0 && cells.len() != rows.len() {
            return Err(Fault::NotSquare { rows: rows.len(), columns: cells.len() }.at(line));
        }
        expect_count(cells.len(), rows.len(), line)?;
        for (to, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.is_null()) {
            let distance = cell.number().ok_or_else(|| not_a_number(&cell.text(), Term::Distance, line))?;
            matrix.set(from, to, distance, line)?;
        }
    }
    Ok(matrix)
}
