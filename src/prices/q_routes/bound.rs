//! A lower bound by q-routes, for customers that get one visit each.
//!
//! A solution's cost is the sum of the prices plus its routes' reduced costs. Share each route's reduced cost among
//! its customers by weight. Then each customer pays at least its price plus its least share of any q-route, and the
//! sum of those is a bound. The ascent raises it on a *core*, a small set of the edges. Every few iterations, a
//! *pass* finds the paths over all edges, which makes the bound valid and renews the core. A pass rounds costs and
//! prices to whole numbers, so that its sums are exact.

use super::ascent::{PriceAscent, StepRule, mean_to_depot};
use super::buckets::{Buckets, fractional_routes};
use super::far_edges::{FarEdges, RADIUS};
use super::paths::{ItemEnd, QArc, QGraph, QPaths};
use super::shares::least_share;
use crate::index::{AT_DEPOT, Endpoint, ItemId};
use crate::prices::{has_single_visits, safely};
use crate::{DEPOT, Instance, Point};
use std::ops::RangeInclusive;
use typed_index_collections::{TiVec, ti_vec};

/// The buckets wanted for each customer of a route. Rounding loses half a bucket per customer, which weakens the
/// bound more than a shorter ascent does.
const BUCKETS_PER_CUSTOMER: f64 = 50.0;
/// Fewer buckets lose too much of the load, and more gain too little for their time.
const BUCKETS: RangeInclusive<f64> = 16.0..=420.0;
/// A light customer still takes a whole bucket, which can raise the capacity above the buckets that were asked for.
/// Beyond this factor, the labels take too much memory.
const MOST_SWELLING: f64 = 1.5;
/// With a smaller share of the load left after rounding, the bound does not beat the radial one.
const LEAST_KEPT_LOAD: f64 = 0.5;
/// A label takes 16 bytes, so these take 80 MB.
const MOST_LABELS: usize = 5_000_000;
/// An `f32` holds every whole number up to 2^24. So an edge, a price and a path below this add up exactly.
const MOST_EXACT: f32 = (1 << 22) as f32;
/// The steps that it takes to compute one label on the core.
const STEPS_PER_LABEL: f64 = 16.0;
/// With fewer iterations the bound does not beat the quick ones, and after more it hardly rises.
const ITERATIONS: RangeInclusive<f64> = 5.0..=80.0;
/// The iterations from one pass to the next. With more, the prices would adapt to the edges that the core lacks.
const PERIOD: RangeInclusive<f64> = 5.0..=10.0;
/// Within that range, the passes take this many times as long as the iterations between them.
const PASS_SHARE: f64 = 2.0;
/// The buckets are few enough to leave time for two passes: one that finds the core, and one that proves the bound.
const WANTED_ITERATIONS: f64 = *PERIOD.end();
/// If too few edges are ruled out, the work ends when it has taken this multiple of its planned steps.
const MOST_OVERRUN: f64 = 2.0;
/// The same limit, for a single layer.
const MOST_LAYER_OVERRUN: f64 = 10.0;
/// A layer may always take this many steps, which is a few milliseconds. On a small map the usual steps are so few
/// that the first pass could overrun them.
const LEAST_LAYER_STEPS: f64 = 1e6;
/// The last steps are very short, because every inaccurate price lowers the bound.
const STEP_RULE: StepRule =
    StepRule { falling_rate: 0.35, last_rate: 0.003, momentum: 0.7, depot_stride: 0.0 };
/// The stride of the depot's price, as a share of the mean edge to the depot. A route has two such edges, so its cost
/// moves twice as far.
const DEPOT_STRIDE: f32 = 0.04;

/// Customer c is the item c − 1, with the one endpoint c.
pub struct QRouteBound {
    paths: QPaths,
    ascent: PriceAscent,
    far_edges: FarEdges,
    /// For each customer, how many of its first arcs lead to near neighbours, and stay in the core even when unused.
    near_arcs: TiVec<Endpoint, usize>,
    /// The customers that were too light for a bucket.
    left_out: usize,
    iteration: u32,
    iterations: u32,
    period: u32,
    /// The next layer to be extended in this iteration.
    weight: usize,
    steps_left: f64,
    most_layer_steps: f64,
    value: f64,
}

impl QRouteBound {
    /// None if the relaxation does not hold, or if `steps` are too few. The core starts with each customer's edges to
    /// its nearest `neighbours`.
    pub fn new(instance: &Instance, neighbours: usize, steps: f64) -> Option<Self> {
        Self::with_blocks(instance, neighbours, steps, FarEdges::block_size(instance))
    }

    fn with_blocks(whole: &Instance, neighbours: usize, steps: f64, block_size: usize) -> Option<Self> {
        if !has_single_visits(whole) {
            return None;
        }
        let on_core = whole.customers() as f64 * STEPS_PER_LABEL;
        let on_all = FarEdges::usual_steps(whole.customers(), block_size);
        let period = (on_all / on_core / PASS_SHARE).ceil().clamp(*PERIOD.start(), *PERIOD.end());
        let layers = steps / (on_core + on_all / period);
        let wanted = (layers / WANTED_ITERATIONS).min(BUCKETS_PER_CUSTOMER * whole.customers_per_route());
        let wanted = wanted.clamp(*BUCKETS.start(), *BUCKETS.end()) as usize;
        let room = MOST_LABELS / whole.customers().max(1);
        let (instance, buckets) = Buckets::of_heavy_enough(whole, wanted.min(room));
        let iterations = (layers / buckets.capacity as f64).min(*ITERATIONS.end());
        if buckets.capacity as f64 > MOST_SWELLING * BUCKETS.end().min(room as f64)
            || buckets.routes() < LEAST_KEPT_LOAD * fractional_routes(whole)
            || iterations < *ITERATIONS.start()
        {
            return None;
        }

        let far_edges = FarEdges::new(&instance, block_size)?;
        let graph = first_core(&instance, neighbours, buckets, &far_edges);
        let rule = StepRule { depot_stride: DEPOT_STRIDE * mean_to_depot(&graph), ..STEP_RULE };
        let near_arcs = graph.arcs.iter().map(Vec::len).collect();
        let mut paths = QPaths::new(graph);
        Some(Self {
            ascent: PriceAscent::start(&mut paths, rule),
            paths,
            far_edges,
            near_arcs,
            left_out: whole.customers() - instance.customers(),
            iteration: 0,
            iterations: iterations as u32,
            period: period as u32,
            weight: 0,
            steps_left: MOST_OVERRUN * steps,
            most_layer_steps: LEAST_LAYER_STEPS.max(MOST_LAYER_OVERRUN * on_all),
            value: 0.0,
        })
    }

    /// Takes about `steps` steps, and returns how many.
    pub fn advance(&mut self, steps: u64) -> u64 {
        let mut taken = 0.0;
        while taken < steps as f64 && !self.is_done() {
            let over_all_edges = (self.iterations - self.iteration).is_multiple_of(self.period);
            let paths = &mut self.paths;
            if over_all_edges && self.weight == 0 {
                for price in paths.prices.iter_mut().chain([&mut paths.depot_price]) {
                    *price = price.round();
                }
            }
            paths.extend(self.weight);
            taken += STEPS_PER_LABEL * paths.prices.len() as f64;
            if over_all_edges {
                let most_steps = self.most_layer_steps.min(self.steps_left - taken);
                let Some(steps) = self.far_edges.admit(paths, self.weight, most_steps) else {
                    self.iteration = self.iterations + 1;
                    return (taken + most_steps) as u64;
                };
                taken += steps;
            }
            self.weight = (self.weight + 1) % paths.graph.capacity;
            if self.weight == 0 {
                if over_all_edges {
                    self.value = self.value.max(self.bound());
                    self.thin_core();
                }
                self.ascent.step(&mut self.paths, self.iteration as f32 / self.iterations as f32);
                self.iteration += 1;
            }
        }
        self.steps_left -= taken;
        taken as u64
    }

    pub fn is_done(&self) -> bool {
        self.iteration > self.iterations
    }

    pub fn value(&self) -> f64 {
        self.value
    }

    /// The bound at the present prices. It is valid only if the paths were found over all edges.
    fn bound(&self) -> f64 {
        let QPaths { graph, prices, depot_price, .. } = &self.paths;
        if !self.is_exact() {
            return 0.0;
        }
        let paid = prices
            .iter()
            .zip(&graph.items)
            .map(|(&price, ends)| f64::from(price) + least_share(&self.paths, ends[0]));
        let sum = paid.sum::<f64>() + 2.0 * f64::from(graph.routes) * f64::from(*depot_price);
        // Skipping a customer that was left out makes a route no dearer, except by the rounding of costs.
        let sum = sum - self.left_out as f64 * f64::from(self.far_edges.error);
        self.far_edges.in_true_units(safely(sum, RADIUS * prices.len() as f64))
    }

    /// Whether every sum was exact. No path costs more than its edge to the depot, so only very negative costs can be
    /// too large, and the heaviest layer has the lowest of those.
    fn is_exact(&self) -> bool {
        let QPaths { graph, prices, .. } = &self.paths;
        let cheapest = graph.items.iter().map(|ends| self.paths.label(ends[0], graph.capacity).cost[0]);
        prices.iter().copied().chain(cheapest).all(|value| value.abs() < MOST_EXACT)
    }

    /// Drops from the core the edges that no path uses, except those to near neighbours.
    fn thin_core(&mut self) {
        let mut used_by: TiVec<Endpoint, Endpoint> = ti_vec![AT_DEPOT; self.near_arcs.len()];
        for (customer, &near) in self.near_arcs.iter_enumerated().skip(1) {
            for weight in 0..=self.paths.graph.capacity {
                self.paths.label(customer, weight).next.iter().for_each(|&next| used_by[next] = customer);
            }
            let arcs = &mut self.paths.graph.arcs[customer];
            let far = arcs.split_off(near);
            arcs.extend(far.into_iter().filter(|arc| used_by[arc.to] == customer));
        }
    }
}

/// The graph with each customer's edges to its nearest neighbours.
fn first_core(instance: &Instance, neighbours: usize, buckets: Buckets, edges: &FarEdges) -> QGraph {
    let nearest = instance.nearest_customers(neighbours);
    let (points, customers) = (0..=instance.customers(), 1..=instance.customers());
    let end = |point: Point| ItemEnd {
        item: ItemId::from(point.saturating_sub(1)),
        opposite: point.into(),
        to_depot: edges.cost(DEPOT, point),
    };
    let arcs = |from: Point| {
        nearest[from]
            .iter()
            .map(|near| QArc { to: near.point.into(), cost: edges.cost(from, near.point) })
            .collect()
    };
    QGraph {
        ends: points.clone().map(end).collect(),
        items: customers.clone().map(|customer| [customer.into(); 2]).collect(),
        weights: buckets.weights[1..].iter().copied().collect(),
        capacity: buckets.capacity,
        routes: instance.routes_for(customers.map(|customer| instance.demand(customer)).sum()) as f32,
        arcs: points.map(arcs).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::instances::{KINDS, RULES, random_instance, uniform};

    #[test]
    fn blocks_of_any_size_find_the_paths_that_all_edges_do() {
        let (customers, mut compared) = (70, 0);
        for (kind, seed) in KINDS.into_iter().flat_map(|kind| (0..RULES).map(move |seed| (kind, seed))) {
            let instance = random_instance(seed, kind, customers);
            let start = |neighbours, block_size| {
                let mut bound = QRouteBound::with_blocks(&instance, neighbours, 1e12, block_size)?;
                // Prices that are far from settled make long edges gain.
                for (item, price) in bound.paths.prices.iter_mut_enumerated() {
                    *price = (item.0 * 997 % 8000) as f32;
                }
                Some(bound)
            };
            let Some(mut complete) = start(customers, 1) else { continue };
            complete.paths.find();
            for block_size in [1, 3, 16] {
                let QRouteBound { mut paths, far_edges, .. } = start(0, block_size).unwrap();
                for weight in 0..paths.graph.capacity {
                    paths.extend(weight);
                    far_edges.admit(&mut paths, weight, f64::INFINITY).unwrap();
                }
                let layers = |at| (0..=paths.graph.capacity).map(move |weight| (at, weight));
                for (at, weight) in paths.graph.ends.keys().flat_map(layers) {
                    let (found, least) =
                        (paths.label(at, weight).cost, complete.paths.label(at, weight).cost);
                    assert_eq!(found, least, "{kind:?} {seed}, blocks of {block_size}");
                }
                compared += 1;
            }
        }
        assert!(compared > 30, "{compared}");
    }

    #[test]
    fn a_search_among_the_far_edges_counts_them_and_gives_up_at_its_limit() {
        let instance = uniform(200, 100.0, 9.0);
        for block_size in [1, 16] {
            let admit = |most_steps| {
                let QRouteBound { mut paths, far_edges, .. } =
                    QRouteBound::with_blocks(&instance, 0, 1e9, block_size).unwrap();
                let layers = (0..paths.graph.capacity).map(|weight| {
                    paths.extend(weight);
                    far_edges.admit(&mut paths, weight, most_steps)
                });
                layers.collect::<Option<Vec<f64>>>()
            };
            let most = admit(f64::INFINITY).unwrap().into_iter().fold(0.0, f64::max);
            assert!(most > 2.0 * FarEdges::usual_steps(200, 1) && admit(most / 2.0).is_none());
        }
    }
}
