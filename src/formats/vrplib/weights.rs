//! EDGE_WEIGHT_SECTION, in each of TSPLIB's nine layouts.

use super::document::{Document, Entry};
use super::nodes::Nodes;
use crate::formats::Note;
use crate::formats::error::{Fault, Parsed, Term};
use crate::formats::matrix::FileMatrix;
use crate::formats::text::number;
use crate::metric::matrix::triangle;

/// A layout's name, and whether a row lists what is before the diagonal, on it, and after it. In a symmetric
/// matrix, one triangle by columns is the other by rows.
const LAYOUTS: [(&str, [bool; 3]); 9] = [
    ("FULL_MATRIX", [true, true, true]),
    ("LOWER_ROW", [true, false, false]),
    ("UPPER_COL", [true, false, false]),
    ("LOWER_DIAG_ROW", [true, true, false]),
    ("UPPER_DIAG_COL", [true, true, false]),
    ("UPPER_ROW", [false, false, true]),
    ("LOWER_COL", [false, false, true]),
    ("UPPER_DIAG_ROW", [false, true, true]),
    ("LOWER_DIAG_COL", [false, true, true]),
];

pub fn read(document: &Document, nodes: &Nodes, notes: &mut Vec<Note>) -> Parsed<FileMatrix> {
    let section = document.require("EDGE_WEIGHT_SECTION")?;
    let (dimension, found) = (nodes.numbers.len(), section.words().count());
    let named = |entry: &Entry| LAYOUTS.into_iter().find(|(name, _)| *name == entry.choice());
    let (layout, [before, on, after]) = match document.get("EDGE_WEIGHT_FORMAT") {
        Some(entry) => named(entry).ok_or_else(|| entry.unsupported())?,
        None if found == dimension * dimension => LAYOUTS[0],
        None => return Err(Term::name("EDGE_WEIGHT_FORMAT").missing(Some(section.line))),
    };
    let expected =
        triangle(dimension) * (usize::from(before) + usize::from(after)) + dimension * usize::from(on);
    if found != expected {
        return Err(Fault::WeightCount { layout, dimension, found, expected }.at(section.line));
    }
    let cells = (0..dimension).flat_map(|row| {
        let first = if before { 0 } else { row + usize::from(!on) };
        (first..if after { dimension } else { row + usize::from(on) }).map(move |column| (row, column))
    });
    let mut matrix = FileMatrix::new(dimension, nodes.numbers[0], section.line)?;
    for ((row, column), (line, word)) in cells.zip(section.words()) {
        matrix.set(row, column, number(word, Term::Distance, line)?, line)?;
    }
    matrix.mirror(notes);
    Ok(matrix)
}
