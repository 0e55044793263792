//! Prices for the items in the q-route relaxation (Christofides, Mingozzi and Toth, 1981).
//!
//! Not the paper's. A q-route keeps to the capacity but may come back to an item, though not at once. Under
//! good prices no q-route gains more than it costs, and the routes of good solutions break even. The prices
//! only rank rows, so loads are rounded to a few buckets and no validity is claimed.

use crate::Load;
use crate::order::sorted_by;
use crate::tables::bounded::task::Task;
use crate::tables::{AT_DEPOT, Endpoint, ItemId};
use typed_index_collections::{TiVec, ti_vec};

/// The capacity is cut into about four buckets for each item of a route, and no fewer than this.
const FEWEST_BUCKETS: usize = 64;

/// The two cheapest ways to the depot that differ in their first step. Each pays for its edges and gains
/// the prices of its items.
#[derive(Debug, Clone, Copy)]
pub struct Way {
    pub cost: [f32; 2],
    pub next: [Endpoint; 2],
}

impl Way {
    const NONE: Self = Self { cost: [f32::INFINITY; 2], next: [AT_DEPOT; 2] };

    /// Which of the two does not step straight back to the item with these ends.
    #[inline]
    pub fn avoiding(&self, ends: [Endpoint; 2]) -> usize {
        usize::from((self.next[0] == ends[0]) | (self.next[0] == ends[1]))
    }
}

pub struct Prices {
    pub per_cost: f64,
    /// What an edge to the depot gains. It prices the need for ⌈demand / q⌉ routes.
    pub depot_price: f32,
    /// The capacity, in buckets.
    pub buckets: usize,
    per_load: f64,
    /// Each item's load, in buckets.
    pub weights: TiVec<ItemId, usize>,
    pub of_item: TiVec<ItemId, f32>,
    /// The way from each endpoint, through its own item, within each number of buckets.
    ways: Vec<Way>,
    /// The links from each endpoint: (the endpoint reached, the cost).
    arcs: TiVec<Endpoint, Vec<(Endpoint, f32)>>,
}

impl Prices {
    /// A first guess, with no ways found yet.
    pub fn guess(task: &Task, most_buckets: usize) -> Self {
        let per_cost = task.per_cost();
        let per_route = task.items.len() / task.routes_for(task.total_load()) as usize;
        let buckets = (4 * per_route).max(FEWEST_BUCKETS).min(most_buckets);
        let buckets = task.capacity().min(buckets as Load) as usize;
        let per_load = buckets as f64 / task.capacity() as f64;
        // No weight is 0, or a q-route could circle for ever.
        let weights =
            task.items.iter().map(|item| ((item.load as f64 * per_load + 0.5) as usize).max(1)).collect();

        let mut arcs: TiVec<Endpoint, Vec<_>> = ti_vec![Vec::new(); task.endpoints.len()];
        for link in &task.links {
            (0..2).for_each(|side| {
                arcs[link.ends[side]].push((link.ends[1 - side], (link.cost * per_cost) as f32))
            });
        }
        for arcs in &mut arcs {
            *arcs = sorted_by(arcs, |arc| f64::from(arc.1));
        }
        let ways = vec![Way::NONE; (buckets + 1) * task.endpoints.len()];
        let mut start = Self {
            per_cost,
            depot_price: 0.0,
            buckets,
            per_load,
            weights,
            of_item: TiVec::new(),
            ways,
            arcs,
        };
        // An item's share of a trip to the depot, and most of an edge.
        start.of_item = task
            .items
            .keys()
            .map(|item| {
                let trip: f32 = task.items[item].ends.iter().map(|&end| start.to_depot(task, end)).sum();
                let share = start.weights[item] as f32 / buckets as f32;
                trip * share + (1.0 - share) * 0.7 * start.spacing(task, item)
            })
            .collect();
        start
    }

    /// The length of the edges that an item is likely to get.
    pub fn spacing(&self, task: &Task, item: ItemId) -> f32 {
        let [a, b] = task.items[item].ends;
        let nth = |endpoint: Endpoint, nth: usize| {
            self.arcs[endpoint]
                .get(nth)
                .map_or(f32::INFINITY, |arc| arc.1)
                .min(self.to_depot(task, endpoint) + self.depot_price)
        };
        (nth(a, 0) + nth(b, usize::from(a == b))) / 2.0
    }

    pub fn to_depot(&self, task: &Task, endpoint: Endpoint) -> f32 {
        (task.endpoints[endpoint].to_depot * self.per_cost) as f32 - self.depot_price
    }

    /// The buckets left beside a load.
    #[inline]
    pub fn spare(&self, capacity: Load, load: Load) -> usize {
        (((capacity - load) as f64 * self.per_load + 1e-9) as usize).min(self.buckets)
    }

    #[inline]
    pub fn way(&self, endpoint: Endpoint, buckets: usize) -> &Way {
        &self.ways[buckets * self.arcs.len() + endpoint.index()]
    }

    pub fn free_ways(&mut self) {
        (self.ways, self.arcs) = (Vec::new(), TiVec::new());
    }

    pub fn find_ways(&mut self, task: &Task) {
        let endpoints = self.arcs.len();
        for spare in 0..self.buckets {
            let (known, later) = self.ways.split_at_mut((spare + 1) * endpoints);
            let layer = &known[spare * endpoints..];
            for (exit, location) in task.endpoints.iter_enumerated().skip(1) {
                let weight = self.weights[location.item];
                if spare + weight > self.buckets {
                    continue;
                }
                let own = [exit, location.opposite];
                let home = (location.to_depot * self.per_cost) as f32 - self.depot_price;
                let mut best = Way { cost: [home; 2], ..Way::NONE };
                for &(next, cost) in &self.arcs[exit] {
                    let onward = &layer[next.index()];
                    let cost = cost + onward.cost[onward.avoiding(own)];
                    if cost < best.cost[1] {
                        best = if cost < best.cost[0] {
                            Way { cost: [cost, best.cost[0]], next: [next, best.next[0]] }
                        } else {
                            Way { cost: [best.cost[0], cost], next: [best.next[0], next] }
                        };
                    }
                }
                best.cost = best.cost.map(|cost| cost - self.of_item[location.item]);
                later[(weight - 1) * endpoints + location.opposite.index()] = best;
            }
        }
    }
}
