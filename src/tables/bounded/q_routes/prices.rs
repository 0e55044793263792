//! The q-route relaxation over a task's items and links.
//!
//! Its prices only rank rows, so loads are rounded to the nearest of a few buckets, and no validity is claimed.

use crate::Load;
use crate::order::sorted_by;
use crate::prices::q_routes::{ItemEnd, PriceAscent, QArc, QGraph, QPaths, StepRule};
use crate::tables::Endpoint;
use crate::tables::bounded::Allowance;
use crate::tables::bounded::task::Task;
use typed_index_collections::{TiVec, ti_vec};

/// The capacity is cut into this many buckets for each item of a route, so that light and heavy items differ.
const BUCKETS_PER_ITEM: usize = 4;
/// With fewer buckets, rounding would hide whether an item still fits a nearly full route.
const FEWEST_BUCKETS: usize = 64;
/// Until the prices have settled a little, a row gains from every segment that it leaves unglued.
const FEWEST_STEPS: usize = 3;
/// Long steps with little momentum, because a rerun has time for only a few. Costs are at most 1 here.
const STEP_RULE: StepRule = StepRule { falling_rate: 0.5, last_rate: 0.02, momentum: 0.5, depot_stride: 0.2 };
/// Keeps a load that fills whole buckets from losing one to floating-point error.
const BUCKET_ERROR: f64 = 1e-9;

/// How a task's costs and loads turn into the relaxation's.
#[derive(Clone, Copy)]
pub struct QUnits {
    pub per_cost: f64,
    per_load: f64,
    /// The capacity, in buckets.
    pub buckets: usize,
    /// What an edge to the depot gains.
    pub depot_price: f32,
}

impl QUnits {
    pub fn to_depot(self, task: &Task, endpoint: Endpoint) -> f32 {
        (task.endpoints[endpoint].to_depot * self.per_cost) as f32 - self.depot_price
    }

    /// The buckets left beside a load.
    #[inline]
    pub fn spare(self, capacity: Load, load: Load) -> usize {
        (((capacity - load) as f64 * self.per_load + BUCKET_ERROR) as usize).min(self.buckets)
    }
}

/// The cheapest paths under the prices that the ascent ends with.
pub fn priced_paths(task: &Task, allowance: Allowance) -> (QPaths, QUnits) {
    let per_route = task.items.len() / task.routes_for(task.total_load()) as usize;
    let buckets = (BUCKETS_PER_ITEM * per_route).max(FEWEST_BUCKETS).min(allowance.most_buckets);
    let buckets = task.capacity().min(buckets as Load) as usize;
    let per_load = buckets as f64 / task.capacity() as f64;
    let units = QUnits { per_cost: task.per_cost(), per_load, buckets, depot_price: 0.0 };

    let mut paths = QPaths::new(graph(task, units));
    let mut ascent = PriceAscent::start(&mut paths, STEP_RULE);
    paths.find();
    let steps = allowance.q_route_steps.max(FEWEST_STEPS);
    let is_in_time =
        |&step: &usize| step < FEWEST_STEPS || !allowance.time.is_some_and(|span| span.is_over());
    for step in (0..steps).take_while(is_in_time) {
        ascent.step(&mut paths, step as f32 / steps as f32);
        paths.find();
    }
    let units = QUnits { depot_price: paths.depot_price, ..units };
    (paths, units)
}

fn graph(task: &Task, units: QUnits) -> QGraph {
    let mut arcs: TiVec<Endpoint, Vec<QArc>> = ti_vec![Vec::new(); task.endpoints.len()];
    for link in &task.links {
        let ([a, b], cost) = (link.ends, (link.cost * units.per_cost) as f32);
        arcs[a].push(QArc { to: b, cost });
        arcs[b].push(QArc { to: a, cost });
    }
    for arcs in &mut arcs {
        *arcs = sorted_by(arcs, |arc| f64::from(arc.cost));
    }
    let ends = task.endpoints.iter_enumerated().map(|(endpoint, at)| ItemEnd {
        item: at.item,
        opposite: at.opposite,
        to_depot: units.to_depot(task, endpoint),
    });
    let weight = |load: Load| ((load as f64 * units.per_load + 0.5) as usize).max(1);
    QGraph {
        ends: ends.collect(),
        items: task.items.iter().map(|item| item.ends).collect(),
        weights: task.items.iter().map(|item| weight(item.load)).collect(),
        capacity: units.buckets,
        routes: task.routes_for(task.total_load()) as f32,
        arcs,
    }
}
