//! The items to route, and the edges that a table may lay between them.

use crate::Load;
use crate::index::index_type;
use crate::order::sorted_by;
use crate::tables::{Endpoint, Itemized};
use std::sync::Arc;
use typed_index_collections::TiVec;

index_type!(LinkId);

/// A candidate edge.
#[derive(Debug, Clone, Copy)]
pub struct Link {
    pub ends: [Endpoint; 2],
    pub cost: f64,
    /// What it adds to a row's ranked cost.
    pub ranked_cost: f64,
    /// Whether the guide, an earlier result of the DP, uses it.
    pub guide: bool,
}

pub struct Task {
    pub itemized: Arc<Itemized>,
    pub links: TiVec<LinkId, Link>,
    /// Whether the links marked `guide` make a solution, whose row is then never cut.
    pub guided: bool,
    /// For each endpoint, what the ranking charges an end that waits there with no link left. Without it, such
    /// an end goes to the depot.
    pub waiting: Option<TiVec<Endpoint, f64>>,
    /// What the ranking charges for a way that is no link, as a share of its cost.
    pub ranked_share: f64,
    pub one_vehicle: bool,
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
        let mut task = Self {
            one_vehicle: itemized.total_load() <= itemized.capacity(),
            itemized: Arc::new(itemized),
            links: TiVec::new(),
            guided: guide.is_some(),
            waiting: None,
            ranked_share: 1.0,
        };
        let mut pairs = sorted_by(&pairs, |(ends, _)| task.pair_key(ends));
        pairs.dedup_by_key(|(ends, _)| *ends);
        let link = |(ends, guide): ([Endpoint; 2], bool)| {
            let cost = task.cost(ends[0], ends[1]);
            Link { ends, cost, ranked_cost: cost, guide }
        };
        task.links = pairs.into_iter().map(link).collect();
        task
    }

    /// A number that orders pairs of endpoints as a dictionary does.
    pub fn pair_key(&self, [a, b]: [Endpoint; 2]) -> f64 {
        f64::from(a.0) * self.endpoints.len() as f64 + f64::from(b.0)
    }

    /// The share of a vehicle that a load takes, or 0 if the capacity never binds.
    #[inline]
    pub fn fullness(&self, load: Load) -> f64 {
        if self.one_vehicle { 0.0 } else { load as f64 / self.capacity() as f64 }
    }

    /// For each endpoint, about the length of the edges that it is likely to get.
    pub fn spacings(&self) -> TiVec<Endpoint, f64> {
        let mut shortest: TiVec<Endpoint, [f64; 3]> =
            self.endpoints.iter().map(|at| [at.to_depot; 3]).collect();
        for link in &self.links {
            for end in link.ends {
                let mut cost = link.cost;
                shortest[end].iter_mut().for_each(|kept| (*kept, cost) = (kept.min(cost), kept.max(cost)));
            }
        }
        let own: Vec<f64> = shortest.iter().map(|costs| costs.iter().sum::<f64>() / 3.0).collect();
        // Some of the mean, so that customers who coincide have a spacing too.
        let mean = own.iter().sum::<f64>() / self.items.len() as f64;
        // If all of them do, any length serves: with none, every row would tie and leave its ends waiting.
        let mean = if mean > 0.0 { mean } else { 1e-3 / self.per_cost() };
        own.into_iter().map(|own| 0.7 * own + 0.3 * mean).collect()
    }

    /// Costs are multiplied by this, so that they suit an `f32` at any scale.
    pub fn per_cost(&self) -> f64 {
        let costs =
            self.endpoints.iter().map(|at| at.to_depot).chain(self.links.iter().map(|link| link.cost));
        Some(1.0 / costs.fold(0.0, f64::max)).filter(|value| value.is_normal()).unwrap_or(1.0)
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
