//! The costs between the endpoints of some rows. A merge asks for each many times, and some metrics are slow.

use super::cells::Row;
use super::items::{Endpoint, Itemized};

pub struct EdgeCosts {
    position: Vec<u32>,
    count: usize,
    costs: Vec<f64>,
}

impl EdgeCosts {
    pub fn among<'a>(itemized: &Itemized, rows: impl Iterator<Item = &'a Row>) -> Self {
        // The depot is the first, so that no other endpoint has position 0.
        let (mut position, mut endpoints) = (vec![0; itemized.endpoints.len()], vec![0]);
        for end in rows.flat_map(|row| &row.configuration).flat_map(|segment| segment.ends()) {
            if end != endpoints[position[end] as usize] {
                position[end] = endpoints.len() as u32;
                endpoints.push(end);
            }
        }
        let costs = endpoints.iter().flat_map(|&a| endpoints.iter().map(move |&b| itemized.cost(a, b)));
        Self { position, count: endpoints.len(), costs: costs.collect() }
    }

    #[inline]
    pub fn between(&self, a: Endpoint, b: Endpoint) -> f64 {
        self.costs[self.position[a] as usize * self.count + self.position[b] as usize]
    }
}
