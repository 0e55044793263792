//! A table arranged for a merge or a walk. It saves work and changes no result: what either makes of one row, it
//! makes of all that have the same shapes and loads, and only their portals differ.

use super::cells::{CompleteRow, sorted};
use super::interface::{End, ProfileShape};
use crate::Load;
use crate::order::sorted_by;
use std::ops::Range;

/// A list is sorted as one number, with a digit for each element. These are the bases: enough for the portals and the
/// loads of a table that fits, and few enough to leave an `f64` room for several digits.
const PORTAL_BASE: f64 = 8192.0;
const LOAD_BASE: f64 = 1024.0;
const SHAPE_BASE: f64 = 4.0;

/// Rows that differ only in their portals.
pub struct RowRun {
    pub rows: Range<usize>,
    /// For each list of ends that was asked about, the rows in groups.
    groupings: Vec<(Vec<End>, Vec<Vec<usize>>)>,
}

impl RowRun {
    /// For rows that are [`arranged`].
    pub fn all(rows: &[CompleteRow]) -> Vec<Self> {
        let mut start = 0;
        let runs = rows.chunk_by(|a, b| same_shapes(a, b) && loads(a).eq(loads(b))).map(|run| {
            start += run.len();
            Self { rows: start - run.len()..start, groupings: Vec::new() }
        });
        runs.collect()
    }

    /// Its rows, in groups that have these ends on the same portals.
    pub fn groups(&mut self, rows: &[CompleteRow], ends: &[End]) -> &[Vec<usize>] {
        let position = self.groupings.iter().take_while(|(known, _)| known != ends).count();
        if position == self.groupings.len() {
            let portals = |row: usize| ends.iter().map(move |&end| rows[row].portal(end));
            let key = |row| portals(row).fold(0.0, |key, portal| PORTAL_BASE * key + f64::from(portal.0));
            let order = sorted_by(&self.rows.clone().collect::<Vec<_>>(), key);
            let groups = order.chunk_by(|&a, &b| portals(a).eq(portals(b))).map(<[usize]>::to_vec);
            self.groupings.push((ends.to_vec(), groups.collect()));
        }
        &self.groupings[position].1
    }
}

/// By shapes, then by loads. Keys may clash, which only makes runs and groups smaller.
pub fn arranged(rows: Vec<CompleteRow>) -> Vec<CompleteRow> {
    let rows = sorted(rows, |row| loads(row).fold(0.0, |key, load| LOAD_BASE * key + load as f64));
    sorted(rows, |row| shapes(row).fold(0.0, |key, shape| SHAPE_BASE * key + f64::from(1 + shape as u8)))
}

pub fn same_shapes(a: &CompleteRow, b: &CompleteRow) -> bool {
    shapes(a).eq(shapes(b))
}

fn shapes(row: &CompleteRow) -> impl Iterator<Item = ProfileShape> {
    row.configuration.iter().map(ProfileShape::of)
}

fn loads(row: &CompleteRow) -> impl Iterator<Item = Load> {
    row.configuration.iter().map(|segment| segment.load)
}
