//! A list of edges: two places and their distance in each row.

use super::spellings;
use crate::formats::Note;
use crate::formats::context::Context;
use crate::formats::draft::{Draft, Place};
use crate::formats::error::{Fault, Parsed};
use crate::formats::matrix::Matrix;
use crate::formats::table::layout::TableLayout;
use crate::formats::table::propose::{check_width, is_remark};
use crate::formats::table::records::{Record, Records};
use crate::formats::text::{finite, lists};
use crate::order::ascending;
use crate::problem::{MAX_MATRIX_CUSTOMERS, ProblemError};
use rustc_hash::FxHashMap;

/// A place may be spelled one way in each of the two columns.
const MAX_SPELLINGS: usize = 2 * (MAX_MATRIX_CUSTOMERS + 1);

/// What programs and spreadsheets write in a cell that has no value.
const NO_VALUES: &str = "NaN nan n/a N/A null NULL #N/A #DIV/0! #REF! #VALUE!";

/// The names in the order in which they appear, and the edges between them, each with its line.
#[derive(Default)]
struct Graph {
    spellings: Vec<(String, usize)>,
    indices: FxHashMap<String, usize>,
    edges: Vec<([usize; 2], f64, usize)>,
}

impl Graph {
    fn add(&mut self, layout: &TableLayout, columns: &[usize], row: &Record) -> Parsed<()> {
        let ends = [self.index(layout, columns[0], row)?, self.index(layout, columns[1], row)?];
        self.edges.push((ends, layout.number(row, columns[2])?, row.line));
        Ok(())
    }

    fn index(&mut self, layout: &TableLayout, column: usize, row: &Record) -> Parsed<usize> {
        let (name, line) = (row.cell(column), row.line);
        match self.indices.get(name) {
            Some(&index) => return Ok(index),
            None if name.is_empty() || lists(NO_VALUES, name) => {
                return Err(layout.term(column).missing(Some(line)));
            }
            None if self.spellings.len() == MAX_SPELLINGS => {
                return Err(ProblemError::TooManyCustomers { limit: MAX_MATRIX_CUSTOMERS }.on(Some(line)));
            }
            None => {}
        }
        self.indices.insert(name.into(), self.spellings.len());
        self.spellings.push((name.into(), line));
        Ok(self.spellings.len() - 1)
    }
}

/// `rest` are the rows after the list's own.
pub fn add(layout: &TableLayout, rest: Records, draft: &mut Draft, context: &mut Context) -> Parsed<()> {
    let (mut graph, columns, mut skipped) = (Graph::default(), layout.columns.locating(), Vec::new());
    layout.rows.iter().try_for_each(|row| graph.add(layout, &columns, row))?;
    for row in rest {
        let row = row?;
        if is_remark(layout, &row) {
            skipped.push(row.line);
        } else {
            check_width(layout, &row)?;
            graph.add(layout, &columns, &row)?;
        }
    }
    context.note_skipped(&skipped);
    let Graph { spellings, edges, .. } = graph;
    let texts: Vec<&str> = spellings.iter().map(|(text, _)| text.as_str()).collect();
    let roads = edges.iter().filter(|(_, distance, _)| *distance != 0.0).map(|(ends, ..)| *ends);
    let spelled = spellings::settle(&texts, roads, layout.decimals.mark, &mut context.notes);
    let place = |(first, name): (usize, String)| Place { line: spellings[first].1, name, ..Place::default() };
    let places: Vec<Place> = spelled.names.into_iter().map(place).collect();

    let line = places.last().ok_or(Fault::NoPoints.anywhere())?.line;
    let mut matrix = Matrix::new(places.len(), 1, line)?;
    let numbers: Option<Vec<f64>> = places.iter().map(|place| finite(&place.name)).collect();
    let order = numbers.map_or_else(|| (0..places.len()).collect(), ascending);
    let mut position = vec![0; order.len()];
    order.iter().enumerate().for_each(|(rank, &place)| position[place] = rank);
    draft.places = order.iter().map(|&place| places[place].clone()).collect();
    for &(ends, distance, line) in &edges {
        // Of two roads between the same places, the shorter is taken.
        let [from, to] = ends.map(|end| position[spelled.places[end]]);
        matrix.set(from, to, distance.min(matrix.get(from, to)), line)?;
    }
    context.notes.push(Note::EdgeList { places: places.len(), edges: edges.len() });
    draft.set_matrix(matrix, &mut context.notes)
}
