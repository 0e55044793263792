//! The items to route, and the edges that a table may lay between them.

use crate::order::sorted_by;
use crate::scheme::dp::{Endpoint, Itemized};
use std::sync::Arc;

/// A candidate edge.
#[derive(Debug, Clone, Copy)]
pub struct Link {
    pub ends: [Endpoint; 2],
    pub cost: f64,
    /// Whether the guide, an earlier result of the DP, uses it.
    pub guide: bool,
}

pub struct Task {
    pub itemized: Arc<Itemized>,
    pub links: Vec<Link>,
    /// Whether the links marked `guide` make a solution, whose row is then never cut.
    pub guided: bool,
    /// Whether time is too short for the usual links and prices, whose work no narrow table saves.
    pub hasty: bool,
}

impl Task {
    /// The links come from pairs of endpoints, in any order and with repeats. The guide's are always among them.
    pub fn new(itemized: Itemized, pairs: Vec<[Endpoint; 2]>, guide: Option<&[[Endpoint; 2]]>) -> Self {
        // The guide's come first, so of equal pairs theirs is the one kept.
        let pairs = guide
            .into_iter()
            .flatten()
            .map(|&pair| (pair, true))
            .chain(pairs.into_iter().map(|pair| (pair, false)));
        let pairs: Vec<_> = pairs.map(|([a, b], guide)| ([a.min(b), a.max(b)], guide)).collect();
        let mut task =
            Self { itemized: Arc::new(itemized), links: Vec::new(), guided: guide.is_some(), hasty: false };
        let mut pairs = sorted_by(&pairs, |(ends, _)| task.pair_key(ends));
        pairs.dedup_by_key(|(ends, _)| *ends);
        let link =
            |(ends, guide): ([Endpoint; 2], bool)| Link { ends, cost: task.cost(ends[0], ends[1]), guide };
        task.links = pairs.into_iter().map(link).collect();
        task
    }

    /// A number that orders pairs of endpoints as a dictionary does.
    pub fn pair_key(&self, [a, b]: [Endpoint; 2]) -> f64 {
        a as f64 * self.endpoints.len() as f64 + b as f64
    }

    /// How many pairs of items no link joins.
    pub fn pairs_left_out(&self) -> u64 {
        let items = self.items.len() as u64;
        (items * items.saturating_sub(1) / 2).saturating_sub(self.links.len() as u64)
    }
}

impl std::ops::Deref for Task {
    type Target = Itemized;

    #[inline]
    fn deref(&self) -> &Itemized {
        &self.itemized
    }
}
