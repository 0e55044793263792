//! A table arranged for a merge or a walk. It saves work and changes no result: what either makes of one row, it
//! makes of all that have the same shapes and loads, and only their portals differ.

use super::cells::{Row, sorted};
use super::interface::{End, Shape};
use crate::Load;
use crate::order::sorted_by;
use std::ops::Range;

/// Rows that differ only in their portals.
pub struct Run {
    pub rows: Range<usize>,
    /// For each list of ends that was asked about, the rows in groups.
    groupings: Vec<(Vec<End>, Vec<Vec<usize>>)>,
}

impl Run {
    /// For rows that are [`arranged`].
    pub fn all(rows: &[Row]) -> Vec<Self> {
        let mut start = 0;
        let runs = rows.chunk_by(|a, b| same_shapes(a, b) && loads(a).eq(loads(b))).map(|run| {
            start += run.len();
            Self { rows: start - run.len()..start, groupings: Vec::new() }
        });
        runs.collect()
    }

    /// Its rows, in groups that have these ends on the same portals.
    pub fn groups(&mut self, rows: &[Row], ends: &[End]) -> &[Vec<usize>] {
        let position = self.groupings.iter().take_while(|(known, _)| known != ends).count();
        if position == self.groupings.len() {
            let portals = |row: usize| ends.iter().map(move |&end| rows[row].portal(end));
            let key = |row| portals(row).fold(0.0, |key, portal| 8192.0 * key + f64::from(portal.0));
            let order = sorted_by(&self.rows.clone().collect::<Vec<_>>(), key);
            let groups = order.chunk_by(|&a, &b| portals(a).eq(portals(b))).map(<[usize]>::to_vec);
            self.groupings.push((ends.to_vec(), groups.collect()));
        }
        &self.groupings[position].1
    }
}

/// By shapes, then by loads. Keys may clash, which only makes runs and groups smaller.
pub fn arranged(rows: Vec<Row>) -> Vec<Row> {
    let rows = sorted(rows, |row| loads(row).fold(0.0, |key, load| 1024.0 * key + load as f64));
    sorted(rows, |row| shapes(row).fold(0.0, |key, shape| 4.0 * key + f64::from(1 + shape as u8)))
}

pub fn same_shapes(a: &Row, b: &Row) -> bool {
    shapes(a).eq(shapes(b))
}

fn shapes(row: &Row) -> impl Iterator<Item = Shape> {
    row.configuration.iter().map(Shape::of)
}

fn loads(row: &Row) -> impl Iterator<Item = Load> {
    row.configuration.iter().map(|segment| segment.load)
}
