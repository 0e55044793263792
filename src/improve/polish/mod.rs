//! The polish, which is not part of the paper: ruin and recreate under simulated annealing, or for a single long
//! route [`lin_kernighan`].
//!
//! The annealing follows Christiaens and Vanden Berghe's slack induction by string removals (2020), and departs
//! from it in three ways. Insertion looks only at a customer's surroundings, so that a step's work does not grow
//! with the instance. The tours may be reconnected across the gaps. And in a small instance a tour may be
//! overloaded at a price, which opens paths between tightly packed solutions; only feasible routes are ever
//! kept as the best.

mod anneal;
mod contraction;
mod cooling;
mod costs;
mod cross;
mod journal;
mod lin_kernighan;
mod method;
mod recreate;
mod ruin;
mod tours;

use contraction::{Contraction, mean_string};
use cooling::{EXPANSION, Level};
pub use costs::PolishCosts;
pub use method::is_tour;

use crate::Instance;
use crate::budget::Budget;
use crate::improve::rounds::{Group, GroupTask};
use crate::random::Random;
use crate::route::{Route, Visit, total_cost};
use method::Polisher;
use std::sync::Arc;

/// The steps of one call of [`Polish::advance`], which take a few milliseconds.
const BATCH: f64 = 500.0;
/// A batch has one temperature, so a short polish takes smaller batches, to cool in this many stages.
const FEWEST_BATCHES: f64 = 64.0;
/// Only the shape of the cooling under a time limit depends on this, and little.
const NOMINAL_STEPS_PER_SECOND: f64 = 200_000.0;

/// A polish of all routes at once, in progress.
pub struct Polish {
    instance: Instance,
    start: Vec<Route>,
    random: Random,
    budget: Budget,
    /// Set up by the first step, so that a polish with no time left costs nothing.
    method: Option<Polisher>,
    steps: f64,
    fraction: f64,
}

impl Polish {
    /// Starts from feasible `routes` or, if there are none, from a round trip to each customer.
    pub fn new(instance: &Instance, routes: &[Route], random: Random, budget: Budget) -> Self {
        let start = if routes.is_empty() { trivial_routes(instance) } else { routes.to_vec() };
        let fraction = if total_cost(instance, &start) > 0.0 { 0.0 } else { 1.0 };
        Self { instance: instance.clone(), start, random, budget, method: None, steps: 0.0, fraction }
    }

    /// Works for a few milliseconds. Returns the fraction done, which is exactly 1 at the end.
    pub fn advance(&mut self) -> f64 {
        if self.fraction < 1.0 {
            self.fraction = self.progress();
        }
        if self.fraction < 1.0 {
            let planned = planned_steps(self.budget);
            let Self { instance, start, random, method, .. } = self;
            let method =
                method.get_or_insert_with(|| Polisher::whole(instance, start, random.clone(), planned));
            self.steps += method.run(BATCH.min(planned / FEWEST_BATCHES), self.fraction);
            self.fraction = self.progress();
        }
        self.fraction
    }

    fn progress(&self) -> f64 {
        match self.budget {
            Budget::Steps(steps) => (self.steps / steps.max(1.0)).min(1.0),
            Budget::Time(span) => span.used(),
        }
    }

    /// The best routes so far, never worse than the start.
    pub fn best(&self) -> Vec<Route> {
        // A running sum may be off in its last digits, so the verdict is recomputed.
        let found = self.method.as_ref().map(|method| method.best(&self.instance));
        found
            .filter(|routes| total_cost(&self.instance, routes) < total_cost(&self.instance, &self.start))
            .unwrap_or_else(|| self.start.clone())
    }
}

/// About how many steps a polish will take.
pub fn planned_steps(budget: Budget) -> f64 {
    match budget {
        Budget::Steps(steps) => steps,
        Budget::Time(span) => span.seconds() * NOMINAL_STEPS_PER_SECOND,
    }
}

/// One group's part of a polish. Until the last round its routes may get longer.
pub fn polish_group(instance: &Instance, costs: impl FnOnce() -> Arc<PolishCosts>, group: Group) -> Group {
    let strings = mean_string(instance, group.planned).filter(|_| group.task == GroupTask::Anneal);
    let routes = match strings {
        Some(mean) if group.from < EXPANSION => {
            let short = Contraction::new(instance, &group.routes(), mean);
            let costs = PolishCosts::new(&short.instance).into();
            short.expanded(
                instance,
                &run_group(&short.instance, costs, &short.routes, &group, Level::Contracted),
            )
        }
        Some(_) => run_group(instance, costs(), &group.routes(), &group, Level::Expanded),
        None => run_group(instance, costs(), &group.routes(), &group, Level::Single),
    };
    group.with_routes(&routes, 0)
}

fn run_group(
    instance: &Instance,
    costs: Arc<PolishCosts>,
    routes: &[Route],
    group: &Group,
    level: Level,
) -> Vec<Route> {
    let (from, to, steps) = (group.from, group.to, f64::from(group.steps));
    let mut method = Polisher::of_group(instance, costs, routes, group, level);
    let mut taken = 0.0;
    while taken < steps {
        taken += method.run(BATCH.min(steps - taken), from + (to - from) * taken / steps);
    }
    if to < 1.0 {
        method.keep_present();
    }
    method.best(instance)
}

fn trivial_routes(instance: &Instance) -> Vec<Route> {
    let whole =
        (1..=instance.customers()).map(|customer| Visit { customer, load: instance.demand(customer) });
    if instance.is_single_route() && instance.customers() > 0 {
        return vec![whole.collect()];
    }
    let capacity = instance.capacity();
    let trips = |Visit { customer, load }| {
        (0..instance.routes_for(load))
            .map(move |trip| vec![Visit { customer, load: capacity.min(load - trip * capacity) }])
    };
    whole.flat_map(trips).collect()
}
