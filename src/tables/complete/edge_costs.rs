//! The costs between two sets of portals. Each is asked for many times, and some metrics are slow.

use crate::tables::items::{AT_DEPOT, Endpoint, Itemized};
use typed_index_collections::{TiVec, ti_vec};

pub struct EdgeCosts {
    /// By endpoint: where its costs start if it is a left one, and its place among them if it is a right one.
    offsets: TiVec<Endpoint, u32>,
    costs: Vec<f64>,
}

impl EdgeCosts {
    /// The two have no endpoint in common but the depot, which is left out. Either may have repeats.
    pub fn new(
        itemized: &Itemized,
        left: &mut dyn Iterator<Item = Endpoint>,
        right: &mut dyn Iterator<Item = Endpoint>,
    ) -> Self {
        let mut offsets = ti_vec![0; itemized.endpoints.len()];
        let mut distinct = |ends: &mut dyn Iterator<Item = Endpoint>| -> Vec<Endpoint> {
            ends.filter(|&end| end != AT_DEPOT && std::mem::replace(&mut offsets[end], 1) == 0).collect()
        };
        let (left, right) = (distinct(left), distinct(right));
        (0..).zip(&left).for_each(|(place, &end)| offsets[end] = place * right.len() as u32);
        (0..).zip(&right).for_each(|(place, &end)| offsets[end] = place);
        let costs = left.iter().flat_map(|&a| right.iter().map(move |&b| itemized.cost(a, b)));
        Self { offsets, costs: costs.collect() }
    }

    /// For one of each set, in either order.
    #[inline]
    pub fn cost(&self, a: Endpoint, b: Endpoint) -> f64 {
        self.costs[(self.offsets[a] + self.offsets[b]) as usize]
    }
}
