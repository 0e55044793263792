//! Capacity cuts over q-routes (Fukasawa and others, 2006): the two-index relaxation, whose flows must now be a
//! mixture of q-routes. On short routes it proves far more than either does alone.
//!
//! Each round finds q-routes of negative reduced cost, adds cuts, and improves the prices. For any prices, a solution
//! costs at least the cuts' priced right-hand sides plus the reduced costs of its routes.

use super::cuts::separate_thoroughly;
use super::program::{CapacityCut, CoreEdge, LinearProgram};
use super::q_routes::{Buckets, ItemEnd, QArc, QGraph, QPaths};
use super::safely;
use crate::index::{AT_DEPOT, Endpoint, ItemId};
use crate::random::{Random, Stream};
use crate::{DEPOT, Instance, Point};

/// Each round goes through every pair of customers for each bucket of the capacity. With these two limits that is
/// some tens of milliseconds.
const MOST_CUSTOMERS: usize = 250;
const BUCKETS: usize = 400;
/// What one step of a path can lose to rounding in an `f32`, as a share of the largest cost on the way.
const STEP_ERROR: f64 = 8.0 * f32::EPSILON as f64;
/// The work ends after this many rounds in a row that each raise the bound by less than the share `LEAST_GAIN`.
const PATIENCE: u32 = 60;
const LEAST_GAIN: f64 = 1e-4;
/// A round iterates for about as long as it takes to find its paths.
const ITERATIONS: u64 = 60;
/// Flows take steps this many times longer than the standard ones, and prices this many times shorter. The first
/// prices are already good, and longer steps would spoil them before the columns have any flow.
const FLOW_WEIGHT: f64 = 30.0;
/// A price steps as if the columns crossed its cut at least this often, because at first they may not cross it at all.
const LEAST_USES: f64 = 20.0;
/// A column is kept for this many rounds without a flow. If it were dropped at once, it would often be needed again.
const MOST_IDLE_ROUNDS: u32 = 3;
/// Besides one step for each bucket, a round takes about this many for each pair of customers.
const OTHER_STEPS_PER_PAIR: usize = 10;

/// A q-route in the mixture.
struct RouteColumn {
    /// From the depot to the depot.
    walk: Vec<Point>,
    cost: f64,
    flow: f64,
    /// The rounds since it last had a flow.
    idle_rounds: u32,
    /// Its edges' places in the program.
    edges: Vec<u32>,
}

pub struct RouteRelaxation {
    /// The program's edges are those that the columns use.
    program: LinearProgram,
    columns: Vec<RouteColumn>,
    paths: QPaths,
    random: Random,
    value: f64,
    idle_rounds: u32,
}

impl RouteRelaxation {
    /// Starts from a solved two-index program. None for a single route, where it gains nothing, or for too many
    /// customers.
    pub(super) fn new(instance: &Instance, program: LinearProgram) -> Option<Self> {
        let (points, routes) = (0..=instance.customers(), program.cuts[instance.customers()].least / 2.0);
        if routes == 1.0 || instance.customers() > MOST_CUSTOMERS {
            return None;
        }
        let buckets = Buckets::new(instance, BUCKETS);
        let end = |point: Point| ItemEnd {
            item: ItemId::from(point.saturating_sub(1)),
            opposite: point.into(),
            to_depot: 0.0,
        };
        let arcs = |from: Point| {
            let fits = |&to: &Point| {
                to != from && instance.demand(from) + instance.demand(to) <= instance.capacity()
            };
            points.clone().skip(1).filter(fits).map(|to| QArc { to: to.into(), cost: 0.0 }).collect()
        };
        let graph = QGraph {
            ends: points.clone().map(end).collect(),
            items: points.clone().skip(1).map(|customer| [customer.into(); 2]).collect(),
            weights: buckets.weights[1..].iter().copied().collect(),
            capacity: buckets.capacity,
            routes: routes as f32,
            arcs: points.clone().map(arcs).collect(),
        };
        Some(Self {
            program,
            columns: Vec::new(),
            paths: QPaths::new(graph),
            random: Random::new(0, Stream::Polish, 2),
            value: f64::MIN,
            idle_rounds: 0,
        })
    }

    pub fn value(&self) -> f64 {
        self.value
    }

    pub fn has_stalled(&self) -> bool {
        self.idle_rounds >= PATIENCE
    }

    /// One round. Returns the steps taken.
    pub fn advance(&mut self, instance: &Instance) -> u64 {
        self.find_paths(instance);
        let value = self.price_routes(instance);
        self.idle_rounds =
            if value > self.value + LEAST_GAIN * self.value.abs() { 0 } else { self.idle_rounds + 1 };
        self.value = self.value.max(value);
        self.gather_edges(instance);
        let program = &mut self.program;
        program.drop_unpriced_cuts(instance);
        program.index_edges();
        let mut steps =
            (instance.customers().pow(2) * (self.paths.graph.capacity + OTHER_STEPS_PER_PAIR)) as u64;
        steps += separate_thoroughly(instance, program, &mut self.random);
        steps + program.index_cuts(instance) + self.iterate()
    }

    /// Finds the cheapest q-paths at the reduced costs, which are in the program's unit.
    fn find_paths(&mut self, instance: &Instance) {
        let points = instance.customers() + 1;
        // For each pair of points, the price of the cuts around both.
        let mut shared = vec![0.0; points * points];
        for CapacityCut { members, price, .. } in &self.program.cuts {
            for &a in members {
                members.iter().for_each(|&b| shared[a as Point * points + b as Point] += price);
            }
        }
        let around = |a: Point, b: Point| shared[a * points + b];
        let reduced = |a: Point, b: Point| {
            ((instance.cost(a, b) - around(a, a) - around(b, b) + 2.0 * around(a, b)) / self.program.unit)
                as f32
        };
        let graph = &mut self.paths.graph;
        for (from, arcs) in graph.arcs.iter_mut_enumerated().skip(1) {
            graph.ends[from].to_depot = reduced(from.index(), DEPOT);
            arcs.iter_mut().for_each(|arc| arc.cost = reduced(from.index(), arc.to.index()));
        }
        self.paths.find();
    }

    /// For each customer, adds the q-route starting there whose reduced cost per unit of weight is most negative.
    /// Returns the bound: the reduced costs of any routes sum to at least the least such rate times the total weight.
    fn price_routes(&mut self, instance: &Instance) -> f64 {
        self.columns.retain_mut(|column| {
            column.idle_rounds = if column.flow > 0.0 { 0 } else { column.idle_rounds + 1 };
            column.idle_rounds <= MOST_IDLE_ROUNDS
        });
        let graph = &self.paths.graph;
        let (mut least_rate, mut largest) = (0.0f64, 0.0f32);
        for (first, end) in graph.ends.iter_enumerated().skip(1) {
            let mut best = (0.0, 0);
            for weight in graph.weights[end.item]..=graph.capacity {
                let [cost, second] = self.paths.label(first, weight).cost;
                largest = largest.max(cost.abs().max(second.abs()).max(end.to_depot.abs()));
                let rate = f64::from(cost + end.to_depot) / weight as f64;
                best = if rate < best.0 { (rate, weight) } else { best };
            }
            least_rate = least_rate.min(best.0);
            let Some(mut walk) = (best.0 < 0.0).then(|| self.walk(first, best.1)) else { continue };
            if walk[1] > walk[walk.len() - 2] {
                walk.reverse();
            }
            if self.columns.iter().all(|column| column.walk != walk) {
                let cost = walk.windows(2).map(|edge| instance.cost(edge[0], edge[1])).sum();
                self.columns.push(RouteColumn { walk, cost, flow: 0.0, idle_rounds: 0, edges: Vec::new() });
            }
        }
        let weight = graph.weights.iter().sum::<usize>() as f64;
        let gain = weight * self.program.unit * (STEP_ERROR * f64::from(largest) - least_rate);
        let terms = self.program.cuts.iter().map(|cut| cut.price * cut.least);
        safely(terms.clone().sum::<f64>() - gain, terms.map(f64::abs).sum::<f64>() + gain)
    }

    /// The cheapest q-route that starts with a customer and has at most this weight.
    fn walk(&self, mut at: Endpoint, mut weight: usize) -> Vec<Point> {
        let (graph, mut walk) = (&self.paths.graph, vec![DEPOT, at.index()]);
        let mut next = self.paths.label(at, weight).next[0];
        while next != AT_DEPOT {
            walk.push(next.index());
            weight -= graph.weights[graph.ends[at].item];
            let label = self.paths.label(next, weight);
            (at, next) = (next, label.next[label.avoiding([at; 2])]);
        }
        walk.push(DEPOT);
        walk
    }

    /// Gives the program the columns' edges, with their flows.
    fn gather_edges(&mut self, instance: &Instance) {
        let (points, edges) = (instance.customers() + 1, &mut self.program.edges);
        let mut places = vec![None; points * points];
        edges.clear();
        for RouteColumn { walk, flow, edges: own, .. } in &mut self.columns {
            own.clear();
            for pair in walk.windows(2) {
                let place =
                    *places[pair[0].min(pair[1]) * points + pair[0].max(pair[1])].get_or_insert_with(|| {
                        edges.push(CoreEdge::between(pair[0], pair[1]));
                        edges.len() - 1
                    });
                edges[place].flow += *flow;
                own.push(place as u32);
            }
        }
    }

    /// Iterates as `LinearProgram` does, but with a flow for each column instead of each edge. Returns the steps
    /// taken.
    fn iterate(&mut self) -> u64 {
        let Self { program, columns, .. } = self;
        let (mut cuts_across, mut uses) = (vec![0.0; program.edges.len()], vec![0.0; program.edges.len()]);
        let sum =
            |edges: &[u32], values: &[f64]| edges.iter().map(|&edge| values[edge as usize]).sum::<f64>();
        let add = |edges: &[u32], values: &mut [f64], value: f64| {
            edges.iter().for_each(|&edge| values[edge as usize] += value)
        };
        let cuts = 0..program.cuts.len();
        cuts.clone().for_each(|cut| add(program.edges_across(cut), &mut cuts_across, 1.0));
        columns.iter().for_each(|column| add(&column.edges, &mut uses, 1.0));
        let scale = program.unit / FLOW_WEIGHT;
        let flow_steps: Vec<f64> =
            columns.iter().map(|column| 1.0 / (scale * sum(&column.edges, &cuts_across))).collect();
        let price_steps: Vec<f64> =
            cuts.clone().map(|cut| scale / sum(program.edges_across(cut), &uses).max(LEAST_USES)).collect();
        let (mut prices, mut flows) = (cuts_across, uses);
        for _ in 0..ITERATIONS {
            prices.fill(0.0);
            for cut in cuts.clone().filter(|&cut| program.cuts[cut].price != 0.0) {
                add(program.edges_across(cut), &mut prices, program.cuts[cut].price);
            }
            flows.fill(0.0);
            for (column, step) in columns.iter_mut().zip(&flow_steps) {
                let flow = (column.flow - step * (column.cost - sum(&column.edges, &prices))).max(0.0);
                add(&column.edges, &mut flows, 2.0 * flow - column.flow);
                column.flow = flow;
            }
            for (cut, step) in cuts.clone().zip(&price_steps) {
                let crossing = sum(program.edges_across(cut), &flows);
                program.cuts[cut].adjust(*step, crossing);
            }
        }
        ITERATIONS
            * (program.steps_per_iteration()
                + columns.iter().map(|column| column.edges.len() as u64).sum::<u64>())
    }
}
