//! Subgradient ascent on the prices.
//!
//! Each item *proposes* the best q-route through it. A proposal counts in proportion to that item's share of the
//! route's weight. An item's price rises if the proposals visit it less than once in all, and falls if they visit it
//! more.

use super::paths::{QGraph, QPaths};
use crate::index::{Endpoint, ItemId};
use typed_index_collections::{TiVec, ti_vec};

/// An item's first price is its share of a trip to the depot, and this much of an edge. It is less than a whole
/// edge, because some of a route's edges lie on that trip.
const FIRST_EDGE_SHARE: f32 = 0.7;
/// An item may be in very many proposals at once. At most this much of that surplus counts, or its price would
/// collapse.
const MOST_SURPLUS: f32 = 2.0;

/// How far the steps go.
#[derive(Clone, Copy)]
pub struct StepRule {
    /// A step's rate is `last_rate` + `falling_rate` × (the share of the steps that is left)².
    pub falling_rate: f32,
    pub last_rate: f32,
    /// The share of the last direction in the next, which damps zigzags.
    pub momentum: f32,
    /// How far a step of rate 1 moves the depot's price.
    pub depot_stride: f32,
}

pub struct PriceAscent {
    rule: StepRule,
    /// For each item, how far a step of rate 1 moves its price.
    strides: TiVec<ItemId, f32>,
    directions: TiVec<ItemId, f32>,
    depot_direction: f32,
    /// Half the mean edge to the depot. If the price refunded the whole edge, an extra route would seem free.
    most_depot_price: f32,
}

impl PriceAscent {
    /// Gives the paths their first prices.
    pub fn start(paths: &mut QPaths, rule: StepRule) -> Self {
        let graph = &paths.graph;
        let spacings: TiVec<ItemId, f32> = graph.items.iter().map(|&ends| spacing(graph, ends)).collect();
        for (item, price) in paths.prices.iter_mut_enumerated() {
            let trip: f32 = graph.items[item].iter().map(|&end| graph.ends[end].to_depot).sum();
            let share = graph.weights[item] as f32 / graph.capacity as f32;
            *price = trip * share + (1.0 - share) * FIRST_EDGE_SHARE * spacings[item];
        }
        let mean_spacing = spacings.iter().sum::<f32>() / spacings.len() as f32;
        Self {
            rule,
            strides: spacings.iter().map(|spacing| (spacing + mean_spacing) / 2.0).collect(),
            directions: ti_vec![0.0; spacings.len()],
            depot_direction: 0.0,
            most_depot_price: mean_to_depot(graph) / 2.0,
        }
    }

    /// Moves the prices by one step. The paths must have been found at the present prices. `progress` goes from 0 to
    /// 1 over the ascent.
    pub fn step(&mut self, paths: &mut QPaths, progress: f32) {
        let weights = &paths.graph.weights;
        // An item's loss is its share of what its proposal costs beyond its prices.
        let mut losses: TiVec<ItemId, f32> = TiVec::with_capacity(weights.len());
        let mut cover: TiVec<ItemId, f32> = ti_vec![0.0; weights.len()];
        let (mut fleet, mut visits) = (0.0, Vec::new());
        for item in weights.keys() {
            let loss = paths.best_route(item, &mut visits);
            let share = weights[item] as f32 / visits.iter().map(|&item| weights[item]).sum::<usize>() as f32;
            visits.iter().for_each(|&item| cover[item] += share);
            losses.push(share * loss);
            fleet += share;
        }

        let StepRule { falling_rate, last_rate, momentum, depot_stride } = self.rule;
        let left = 1.0 - progress;
        let rate = falling_rate * left * left + last_rate;
        let turned = |direction: f32, subgradient: f32| momentum * direction + (1.0 - momentum) * subgradient;
        self.depot_direction = turned(self.depot_direction, (paths.graph.routes - fleet).clamp(-1.0, 1.0));
        let depot_step = depot_stride * rate * self.depot_direction;
        let depot_price = (paths.depot_price + depot_step).min(self.most_depot_price).max(0.0);
        // Shift the prices so that the proposals break even. Each item takes half its own loss, and all share the
        // rest.
        let common = losses.iter().sum::<f32>() / 2.0 - 2.0 * (depot_price - paths.depot_price) * fleet;
        let per_bucket = common / weights.iter().sum::<usize>() as f32;
        paths.depot_price = depot_price;
        for (item, direction) in self.directions.iter_mut_enumerated() {
            *direction = turned(*direction, (1.0 - cover[item]).max(-MOST_SURPLUS));
            paths.prices[item] += rate * self.strides[item] * *direction
                + losses[item] / 2.0
                + per_bucket * weights[item] as f32;
        }
    }
}

pub fn mean_to_depot(graph: &QGraph) -> f32 {
    graph.items.iter().map(|ends| graph.ends[ends[0]].to_depot).sum::<f32>() / graph.items.len().max(1) as f32
}

/// The length of the edges that an item with these ends is likely to get.
fn spacing(graph: &QGraph, [a, b]: [Endpoint; 2]) -> f32 {
    let nth_shortest = |end: Endpoint, n: usize| {
        graph.arcs[end].get(n).map_or(f32::INFINITY, |arc| arc.cost).min(graph.ends[end].to_depot)
    };
    (nth_shortest(a, 0) + nth_shortest(b, usize::from(a == b))) / 2.0
}
