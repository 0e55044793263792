//! The q-route relaxation (Christofides, Mingozzi and Toth, 1981), for customers that get one visit each.
//!
//! A q-route keeps to the capacity but may come back to a customer, though not at once. Give each customer a
//! price. A solution costs the sum of the prices and of its routes' reduced costs, and a route's reduced cost can
//! be shared among its customers by weight. So the prices, and for each customer its least share of any q-route
//! through it, add up to a bound. Subgradient ascent raises it over a core of the edges. Every few iterations the
//! paths are found over all edges, which makes the bound valid and renews the core.

mod buckets;
mod edges;
mod paths;

use super::{has_single_visits, routes_for, safely};
use crate::metric::Neighbour;
use crate::{DEPOT, Instance, Point};
use buckets::Buckets;
use edges::{Cost, Edges, RADIUS};
use paths::Paths;
use std::ops::RangeInclusive;

/// Rounding loses half a bucket for each customer of a route, which costs more than a short ascent does.
const BUCKETS_PER_CUSTOMER: f64 = 50.0;
const BUCKETS: RangeInclusive<f64> = 16.0..=420.0;
/// Customers with next to no demand can swell the capacity beyond the buckets asked for.
const MOST_BUCKETS: usize = 600;
/// With prices up to this, no path's cost overflows.
const MOST_PRICE: f64 = 8.0 * RADIUS;
/// What one bucket takes for each customer over the core, and for each edge over all.
const STEPS_PER_LABEL: f64 = 16.0;
const STEPS_PER_EDGE: f64 = 0.15;
const ITERATIONS: RangeInclusive<f64> = 5.0..=80.0;
/// The buckets are few enough to leave this many iterations.
const WANTED_ITERATIONS: f64 = 20.0;
/// The matrix of costs takes 2 bytes for each pair.
pub const MOST_CUSTOMERS: usize = 7000;

pub struct QRoutes {
    paths: Paths,
    /// For each customer. The depot's is what an edge to the depot gains, which prices the need for `routes`.
    prices: Vec<f64>,
    most_depot_price: f64,
    routes: f64,
    /// For each price, how far a full step moves it.
    strides: Vec<f64>,
    /// A mean of the subgradients so far, which damps zigzags.
    directions: Vec<f64>,
    iteration: u32,
    iterations: u32,
    /// The iterations from one pass over all edges to the next.
    period: u32,
    /// The paths of this iteration are known up to this weight.
    weight: usize,
    value: f64,
}

impl QRoutes {
    /// None if the relaxation does not hold, or if `steps` are too few.
    pub fn new(instance: &Instance, nearest: &[Vec<Neighbour>], steps: f64) -> Option<Self> {
        let (n, points) = (instance.customers(), 0..=instance.customers());
        let routes = routes_for(instance, points.clone().map(|point| instance.demand(point)).sum());
        if !has_single_visits(instance) || n > MOST_CUSTOMERS {
            return None;
        }
        let (on_core, on_all) = (n as f64 * STEPS_PER_LABEL, (n * n) as f64 * STEPS_PER_EDGE);
        let period = (on_all / on_core / 2.0).ceil().clamp(5.0, 10.0);
        let steps = steps / (on_core + on_all / period);
        let wanted = (steps / WANTED_ITERATIONS).min(BUCKETS_PER_CUSTOMER * n as f64 / routes);
        let buckets = Buckets::new(instance, wanted.clamp(*BUCKETS.start(), *BUCKETS.end()) as usize);
        let iterations = (steps / buckets.capacity as f64).min(*ITERATIONS.end());
        if buckets.capacity > MOST_BUCKETS || iterations < *ITERATIONS.start() {
            return None;
        }

        let edges = Edges::new(instance, nearest)?;
        let home = |point: Point| f64::from(edges.row(DEPOT)[point]);
        let spacing = |point: Point| {
            edges.core[point].iter().take(2).map(|arc| home(point).min(arc.cost.into()) / 2.0).sum::<f64>()
        };
        let mean = |of: &dyn Fn(Point) -> f64| points.clone().map(of).sum::<f64>() / n as f64;
        let (mean_spacing, mean_home) = (mean(&spacing), mean(&home));
        // A customer's share of a trip to the depot, and most of an edge.
        let guess = |point: Point| {
            let share = buckets.weights[point] as f64 / buckets.capacity as f64;
            2.0 * home(point) * share + (1.0 - share) * 0.7 * spacing(point)
        };
        Some(Self {
            prices: points.clone().map(guess).collect(),
            strides: points
                .map(
                    |point| {
                        if point == DEPOT { 0.04 * mean_home } else { (spacing(point) + mean_spacing) / 2.0 }
                    },
                )
                .collect(),
            paths: Paths::new(buckets, edges),
            most_depot_price: mean_home / 2.0,
            routes,
            directions: vec![0.0; n + 1],
            iteration: 0,
            iterations: iterations as u32,
            period: period as u32,
            weight: 0,
            value: 0.0,
        })
    }

    /// Takes about `steps` steps, and returns how many.
    pub fn advance(&mut self, steps: u64) -> u64 {
        let (n, mut taken) = (self.prices.len() as f64, 0);
        while taken < steps && !self.is_done() {
            let over_all_edges = (self.iterations - self.iteration).is_multiple_of(self.period);
            if self.weight == 0 {
                for (whole, price) in self.paths.prices.iter_mut().zip(&self.prices) {
                    *whole = price.clamp(-MOST_PRICE, MOST_PRICE) as Cost;
                }
            }
            self.paths.extend(self.weight, over_all_edges);
            taken += (n * STEPS_PER_LABEL + if over_all_edges { n * n * STEPS_PER_EDGE } else { 0.0 }) as u64;
            self.weight = (self.weight + 1) % self.paths.buckets.capacity;
            if self.weight == 0 {
                if over_all_edges {
                    self.value = self.value.max(self.bound());
                    self.paths.thin_core();
                }
                self.ascend();
            }
        }
        taken
    }

    pub fn is_done(&self) -> bool {
        self.iteration > self.iterations
    }

    pub fn value(&self) -> f64 {
        self.value
    }

    /// It holds if the paths were found over all edges.
    fn bound(&self) -> f64 {
        let Paths { buckets, prices, edges, .. } = &self.paths;
        let share = |customer: Point| buckets.weights[customer] as f64 * self.paths.least_rate(customer);
        let paid: f64 = (1..prices.len()).map(|customer| f64::from(prices[customer]) + share(customer)).sum();
        let sum = paid + 2.0 * self.routes * f64::from(prices[DEPOT]);
        safely(sum, RADIUS * prices.len() as f64) / edges.per_cost
    }

    /// Each customer proposes the best q-route through it, for its own share of a vehicle. Customers that the
    /// proposals cover less than once grow dearer, and the others cheaper.
    fn ascend(&mut self) {
        let (weights, points) = (&self.paths.buckets.weights, self.prices.len());
        let (mut cover, mut losses, mut fleet) = (vec![0.0; points], vec![0.0; points], 0.0);
        let mut visits = Vec::new();
        for customer in 1..points {
            let route = self.paths.cheapest_through(customer, 0.0);
            visits.clear();
            self.paths.walk(customer, &route, |visited| visits.push(visited));
            let share = weights[customer] as f64
                / visits.iter().map(|&visited| weights[visited]).sum::<usize>() as f64;
            visits.iter().for_each(|&visited| cover[visited] += share);
            (losses[customer], fleet) = (share * route.reduced_cost, fleet + share);
        }
        let left = 1.0 - f64::from(self.iteration) / f64::from(self.iterations);
        let rate = 0.35 * left * left + 0.003;
        cover[DEPOT] = 1.0 + (fleet - self.routes).clamp(-1.0, 1.0);
        for (direction, cover) in self.directions.iter_mut().zip(cover) {
            *direction = 0.7 * *direction + 0.3 * (1.0 - cover).max(-2.0);
        }
        let step = |point: Point| rate * self.strides[point] * self.directions[point];
        let depot_price = (self.prices[DEPOT] + step(DEPOT)).clamp(0.0, self.most_depot_price);
        // The proposals are made to break even: each customer takes half its own loss, and all share the rest.
        let common = losses.iter().sum::<f64>() / 2.0 - 2.0 * (depot_price - self.prices[DEPOT]) * fleet;
        let per_bucket = common / weights.iter().sum::<usize>() as f64;
        for customer in 1..points {
            self.prices[customer] +=
                step(customer) + losses[customer] / 2.0 + per_bucket * weights[customer] as f64;
        }
        (self.prices[DEPOT], self.iteration) = (depot_price, self.iteration + 1);
    }
}
