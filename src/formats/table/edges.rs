//! A list of edges: two places and their distance in each row.

use super::list::List;
use super::records::{Record, Records};
use super::{remarks, screen};
use crate::formats::Note;
use crate::formats::context::Context;
use crate::formats::draft::{Draft, Place};
use crate::formats::error::{Fault, Parsed};
use crate::formats::matrix::Matrix;
use crate::formats::text::finite;
use crate::order::ascending;
use crate::problem::{MAX_MATRIX_CUSTOMERS, ProblemError};
use rustc_hash::FxHashMap;

/// The places in the order in which they appear, and the edges between them with their lines.
#[derive(Default)]
struct Graph {
    places: Vec<Place>,
    indices: FxHashMap<String, usize>,
    edges: Vec<([usize; 2], f64, usize)>,
}

impl Graph {
    fn add(&mut self, list: &List, columns: &[usize], row: &Record) -> Parsed<()> {
        let ends = [self.index(list, columns[0], row)?, self.index(list, columns[1], row)?];
        self.edges.push((ends, list.number(row, columns[2])?, row.line));
        Ok(())
    }

    fn index(&mut self, list: &List, column: usize, row: &Record) -> Parsed<usize> {
        let (name, line) = (row.cell(column), row.line);
        // pandas writes whole numbers with a decimal point once a column has a gap.
        let name = name.strip_suffix(".0").filter(|whole| finite(whole).is_some()).unwrap_or(name);
        match self.indices.get(name) {
            Some(&index) => return Ok(index),
            None if name.is_empty() => return Err(list.term(column).missing(Some(line))),
            None if self.places.len() > MAX_MATRIX_CUSTOMERS => {
                return Err(ProblemError::TooManyCustomers { limit: MAX_MATRIX_CUSTOMERS }.on(Some(line)));
            }
            None => {}
        }
        self.indices.insert(name.into(), self.places.len());
        self.places.push(Place { line, name: name.into(), ..Place::default() });
        Ok(self.places.len() - 1)
    }
}

/// `rest` are the rows after the list's own.
pub fn read(list: &List, rest: Records, mut draft: Draft, context: &mut Context) -> Parsed<Draft> {
    let (mut graph, columns) = (Graph::default(), list.columns.locating());
    list.rows.iter().try_for_each(|row| graph.add(list, &columns, row))?;
    for row in rest {
        let row = row?;
        if !remarks::is_remark(list, &row) {
            remarks::check_width(list, &row)?;
            graph.add(list, &columns, &row)?;
        }
    }
    let Graph { places, edges, .. } = graph;
    let line = places.first().ok_or(Fault::NoPoints.anywhere())?.line;
    let numbers: Option<Vec<f64>> = places.iter().map(|place| finite(&place.name)).collect();
    let order = numbers.map_or_else(|| (0..places.len()).collect(), ascending);
    let mut position = vec![0; order.len()];
    order.iter().enumerate().for_each(|(rank, &place)| position[place] = rank);
    draft.places = order.iter().map(|&place| places[place].clone()).collect();

    let mut matrix = Matrix::new(places.len(), 1, line)?;
    for &(ends, distance, line) in &edges {
        // Of two roads between the same places, the shorter is taken.
        let [from, to] = ends.map(|end| position[end]);
        matrix.set(from, to, distance.min(matrix.get(from, to)), line)?;
    }
    context.notes.push(Note::EdgeList { places: places.len(), edges: edges.len() });
    draft.set_matrix(matrix, &mut context.notes)?;
    let mut unused = screen::screen(list, &mut draft, context)?;
    let idle = list.columns.iter().filter(|(_, column)| !columns.contains(column));
    unused.extend(idle.map(|(_, column)| list.names[column].clone()));
    context.note_unused(&unused);
    Ok(draft)
}
