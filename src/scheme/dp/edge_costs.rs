//! The costs between the portals of two tables. A merge asks for each many times, and some metrics are slow.

use super::cells::Row;
use super::items::{AT_DEPOT, Endpoint, Itemized};

pub struct EdgeCosts {
    /// By endpoint: where its costs start if it is a left one, and its place among them if it is a right one.
    offsets: Vec<u32>,
    costs: Vec<f64>,
}

impl EdgeCosts {
    pub fn between(itemized: &Itemized, left: &[Row], right: &[Row]) -> Self {
        let mut offsets = vec![0; itemized.endpoints.len()];
        let [left, right] = [left, right].map(|rows| {
            let ends = rows.iter().flat_map(|row| &row.configuration).flat_map(|segment| segment.ends());
            let is_new = |&end: &Endpoint| end != AT_DEPOT && std::mem::replace(&mut offsets[end], 1) == 0;
            ends.filter(is_new).collect::<Vec<_>>()
        });
        (0..).zip(&left).for_each(|(place, &end)| offsets[end] = place * right.len() as u32);
        (0..).zip(&right).for_each(|(place, &end)| offsets[end] = place);
        let costs = left.iter().flat_map(|&a| right.iter().map(move |&b| itemized.cost(a, b)));
        Self { offsets, costs: costs.collect() }
    }

    /// For an end of each table, in either order.
    #[inline]
    pub fn cost(&self, a: Endpoint, b: Endpoint) -> f64 {
        self.costs[(self.offsets[a] + self.offsets[b]) as usize]
    }
}
