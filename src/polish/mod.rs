//! The polish, which is not part of the paper: ruin and recreate under simulated annealing.
//!
//! It follows Christiaens and Vanden Berghe's slack induction by string removals (2020), and departs from it
//! in three ways. Insertion looks only at a customer's surroundings, so that a step's work does not grow with
//! the instance. The tours may be reconnected across the gaps. And in a small instance a tour may be
//! overloaded at a price, which opens paths between tightly packed solutions; only feasible routes are ever
//! kept as the best.

mod anneal;
mod cooling;
mod costs;
mod cross;
mod journal;
mod recreate;
mod ruin;
mod tours;

use crate::Instance;
use crate::budget::Budget;
use crate::route::{Route, Visit, total_cost};
use anneal::Annealer;

/// The steps of one call of [`Polish::advance`].
const BATCH: f64 = 500.0;

/// A polish in progress.
pub struct Polish {
    instance: Instance,
    start: Vec<Route>,
    seed: u32,
    budget: Budget,
    /// Set up by the first step, so that a polish with no time left costs nothing.
    annealer: Option<Annealer>,
    /// The visits per customer, by which split delivery slows a step.
    weight: f64,
    planned: f64,
    steps: f64,
    fraction: f64,
}

impl Polish {
    /// Starts from feasible `routes` or, if there are none, from a round trip to each customer.
    pub fn new(instance: &Instance, routes: &[Route], seed: u32, budget: Budget) -> Self {
        let start = if routes.is_empty() { trivial_routes(instance) } else { routes.to_vec() };
        let fraction = if total_cost(instance, &start) > 0.0 { 0.0 } else { 1.0 };
        let visits: usize = start.iter().map(Vec::len).sum();
        let weight = (visits as f64 / instance.customers() as f64).max(1.0);
        let steps = match budget {
            Budget::Steps(steps) => steps,
            Budget::Time(span) => span.seconds_left() * NOMINAL_STEPS_PER_SECOND,
        };
        let (instance, planned) = (instance.clone(), steps / weight);
        Self { instance, start, seed, budget, annealer: None, weight, planned, steps: 0.0, fraction }
    }

    /// Works for a few milliseconds. Returns the fraction done, which is exactly 1 at the end.
    pub fn advance(&mut self) -> f64 {
        if self.fraction < 1.0 {
            self.fraction = self.progress();
        }
        if self.fraction < 1.0 {
            let Self { instance, start, seed, planned, .. } = self;
            let annealer =
                self.annealer.get_or_insert_with(|| Annealer::new(instance, start, *seed, *planned));
            // A short polish still cools in many stages.
            let batch = (BATCH / self.weight).min(self.planned / 64.0).ceil().max(1.0);
            annealer.run(batch as u64, self.fraction);
            self.steps += batch;
            self.fraction = self.progress();
        }
        self.fraction
    }

    fn progress(&self) -> f64 {
        match self.budget {
            Budget::Steps(_) => (self.steps / self.planned.max(1.0)).min(1.0),
            Budget::Time(span) => span.used(),
        }
    }

    /// The best routes so far, never worse than the start.
    pub fn best(&self) -> Vec<Route> {
        // The annealer's running sum may be off in its last digits, so the verdict is recomputed.
        let found = self.annealer.as_ref().map(Annealer::best);
        found
            .filter(|routes| total_cost(&self.instance, routes) < total_cost(&self.instance, &self.start))
            .unwrap_or_else(|| self.start.clone())
    }
}

/// Only the shape of the cooling under a time limit depends on this, and little.
const NOMINAL_STEPS_PER_SECOND: f64 = 200_000.0;

fn trivial_routes(instance: &Instance) -> Vec<Route> {
    let whole =
        (1..=instance.customers()).map(|customer| Visit { customer, load: instance.demand(customer) });
    if instance.is_single_route() && instance.customers() > 0 {
        return vec![whole.collect()];
    }
    let capacity = instance.capacity();
    let trips = |Visit { customer, load }| {
        (0..load.div_ceil(capacity).max(1))
            .map(move |trip| vec![Visit { customer, load: capacity.min(load - trip * capacity) }])
    };
    whole.flat_map(trips).collect()
}
