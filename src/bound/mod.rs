//! A lower bound on the optimum, which is not part of the paper.
//!
//! Three bounds of rising strength and price, of which the best counts: two [`quick`] ones, enumeration of
//! [`subsets`] for a handful of customers, and otherwise a linear [`relaxation`] with capacity cuts. They
//! assume only that under split delivery each visit delivers at least one unit of load, where there is any.

mod cuts;
mod pricing;
mod program;
mod quick;
mod relaxation;
mod subsets;

use crate::budget::Budget;
use crate::problem::Distances;
use crate::{Instance, Load, Point};
use relaxation::Relaxation;
use subsets::Subsets;

/// The steps, each a few arithmetic operations, of one call of [`Bound::advance`].
const BATCH: u64 = 1_000_000;
/// Only the choice of method under a time limit depends on this.
const NOMINAL_STEPS_PER_SECOND: f64 = 2e8;
/// Costs that agree to this share differ only by the order of their summation.
const SAME_COST: f64 = 1e-12;

/// A lower bound in progress.
pub struct Bound {
    instance: Instance,
    upper: f64,
    budget: Budget,
    method: Method,
    steps: u64,
    value: f64,
    fraction: f64,
}

enum Method {
    Unchosen,
    Subsets(Subsets),
    Relaxation(Box<Relaxation>),
}

impl Bound {
    /// `upper` is the cost of any feasible routes: the work ends early if they are proved optimal.
    pub fn new(instance: &Instance, upper: f64, budget: Budget) -> Self {
        let (instance, method) = (instance.at_cheaper_ways(), Method::Unchosen);
        let mut bound = Self { instance, upper, budget, method, steps: 0, value: 0.0, fraction: 0.0 };
        bound.raise(quick::radial(&bound.instance), false);
        bound
    }

    /// Works for a few milliseconds. Returns the fraction done, which is exactly 1 at the end.
    pub fn advance(&mut self) -> f64 {
        if self.fraction == 1.0 {
            return 1.0;
        }
        let allowed = match self.budget {
            Budget::Steps(steps) => steps,
            Budget::Time(span) => span.seconds_left() * NOMINAL_STEPS_PER_SECOND,
        };
        match &mut self.method {
            Method::Unchosen => self.choose(allowed),
            Method::Subsets(subsets) => {
                self.steps += subsets.advance(BATCH);
                if let Some(optimum) = subsets.optimum() {
                    let whole = subsets.has_whole_costs();
                    self.raise(optimum * (1.0 - SAME_COST / 10.0), whole);
                    self.fraction = 1.0;
                }
            }
            Method::Relaxation(relaxation) => {
                self.steps += relaxation.advance(&self.instance, BATCH);
                let (value, whole) = (relaxation.value(), relaxation.has_whole_costs());
                if relaxation.has_stalled() {
                    self.fraction = 1.0;
                }
                self.raise(value, whole);
            }
        }
        let used = match (&self.method, self.budget) {
            // Half an enumeration proves nothing, and it was chosen because it fits.
            (Method::Subsets(subsets), _) => subsets.fraction().min(0.99),
            (_, Budget::Steps(_)) => (self.steps as f64 / allowed).min(1.0),
            (_, Budget::Time(span)) => span.used(),
        };
        self.fraction = self.fraction.max(used);
        self.fraction
    }

    /// No feasible routes cost less. It is exactly `upper` once that is proved optimal.
    pub fn value(&self) -> f64 {
        self.value
    }

    fn choose(&mut self, allowed: f64) {
        let steps = allowed.max(BATCH as f64);
        self.method = match Subsets::new(&self.instance, steps) {
            Some(subsets) => Method::Subsets(subsets),
            None => {
                let nearest = self.instance.nearest_customers(5);
                self.raise(quick::nearest_edges(&self.instance, &nearest), false);
                if steps < Relaxation::least_steps(self.instance.customers()) {
                    self.fraction = 1.0;
                    return;
                }
                Method::Relaxation(Box::new(Relaxation::new(&self.instance, &nearest)))
            }
        };
    }

    fn raise(&mut self, value: f64, whole_costs: bool) {
        let is_whole = whole_costs || self.instance.problem().distances != Distances::Exact;
        self.value = self.value.max(if is_whole { value.ceil() } else { value });
        if self.value >= self.upper * (1.0 - SAME_COST) {
            (self.value, self.fraction) = (self.upper, 1.0);
        }
    }
}

/// The fewest routes that can bring `load` to a set of customers that is not empty.
fn routes_for(instance: &Instance, load: Load) -> f64 {
    load.div_ceil(instance.capacity()).max(1) as f64
}

/// The most visits that a customer can get.
fn most_visits(instance: &Instance, customer: Point) -> Load {
    if instance.is_split() && !instance.is_single_route() { instance.demand(customer).max(1) } else { 1 }
}

fn has_single_visits(instance: &Instance) -> bool {
    (1..=instance.customers()).all(|customer| most_visits(instance, customer) == 1)
}

/// A sum less the most that rounding can have added to it, where `magnitude` bounds the sum of its terms' sizes.
fn safely(sum: f64, magnitude: f64) -> f64 {
    sum - 1e-10 * magnitude
}
