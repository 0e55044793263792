//! A list of edges: two places and their distance in each row.

use super::spellings;
use crate::formats::Note;
use crate::formats::context::Context;
use crate::formats::draft::{Draft, Place};
use crate::formats::error::{Fault, Parsed, too_many_customers};
use crate::formats::matrix::FileMatrix;
use crate::formats::table::layout::TableLayout;
use crate::formats::table::propose::is_data;
use crate::formats::table::records::{Record, Records};
use crate::formats::text::{finite, lists};
use crate::order::ascending;
use crate::problem::MAX_MATRIX_CUSTOMERS;
use rustc_hash::FxHashMap;

/// A place may be spelled one way in each of the two columns.
const MAX_SPELLINGS: usize = 2 * (MAX_MATRIX_CUSTOMERS + 1);

/// What programs and spreadsheets write in a cell that has no value.
const NO_VALUES: &str = "NaN nan n/a N/A null NULL #N/A #DIV/0! #REF! #VALUE!";

/// `rest` are the rows after the list's own.
pub fn add(layout: &TableLayout, mut rest: Records, draft: &mut Draft, context: &mut Context) -> Parsed<()> {
    let (columns, mut skipped, mut edges) = (layout.columns.locating(), Vec::new(), Vec::new());
    // Each spelling has its first line, and is numbered in the order in which it appears.
    let (mut spellings, mut indices) = (Vec::<(String, usize)>::new(), FxHashMap::<String, usize>::default());
    let mut index = |row: &Record, column: usize| match (indices.get(row.cell(column)), row.cell(column)) {
        (Some(&index), _) => Ok(index),
        (_, name) if name.is_empty() || lists(NO_VALUES, name) => {
            Err(layout.term(column).missing(Some(row.line)))
        }
        _ if spellings.len() == MAX_SPELLINGS => Err(too_many_customers(MAX_MATRIX_CUSTOMERS, row.line)),
        (_, name) => {
            indices.insert(name.into(), spellings.len());
            spellings.push((name.into(), row.line));
            Ok(spellings.len() - 1)
        }
    };
    let mut add_edge = |row: &Record| {
        let ends = [index(row, columns[0])?, index(row, columns[1])?];
        layout.number(row, columns[2]).map(|distance| edges.push((ends, distance, row.line)))
    };
    layout.rows.iter().try_for_each(&mut add_edge)?;
    while let Some(row) = rest.next_row()? {
        if is_data(layout, &row)? { add_edge(&row)? } else { skipped.push(row.line) }
    }
    context.note_skipped(&skipped);
    let texts: Vec<&str> = spellings.iter().map(|(text, _)| text.as_str()).collect();
    let roads = edges.iter().filter(|(_, distance, _)| *distance != 0.0).map(|(ends, ..)| *ends);
    let spelled = spellings::settle(&texts, roads, layout.decimals.mark, &mut context.notes);
    let place = |(first, name): (usize, String)| Place { line: spellings[first].1, name, ..Place::default() };
    let places: Vec<Place> = spelled.names.into_iter().map(place).collect();

    let line = places.last().ok_or(Fault::NoPoints.anywhere())?.line;
    let mut matrix = FileMatrix::new(places.len(), 1, line)?;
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
