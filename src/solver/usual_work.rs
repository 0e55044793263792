//! How much work each stage does without a time limit, by the instance's size and the `effort`.
//!
//! The numbers were chosen on the sets of docs/benchmarks.md, where more work stops paying for its time.

use super::parameters::{MOST_ROWS, Parameters};
use crate::Instance;
use crate::budget::Budget;
use crate::improve::polish::planned_steps;
use crate::improve::rounds::Pace;
use crate::prices::wants_cuts;
use crate::tables::bounded::Allowance;

/// The most effort that a draft spends.
const DRAFT_EFFORT: f64 = 0.004;

/// An amount that falls in proportion to the customers, so that all of them together take a constant time.
struct Falling {
    for_all_customers: f64,
    least: f64,
    most: f64,
}

impl Falling {
    fn at(&self, customers: usize) -> f64 {
        (self.for_all_customers / customers.max(1) as f64).clamp(self.least, self.most)
    }
}

/// The rows of a bounded table. A wider one gains less than reruns do in its time.
const WIDTH: Falling = Falling { for_all_customers: 15_000.0, least: 24.0, most: 300.0 };
/// However little the effort, a table keeps a choice.
const NARROWEST: f64 = 4.0;

/// The rows that a table keeps. None for exact and complete tables.
pub fn width(parameters: &Parameters, customers: usize) -> Option<u32> {
    (!parameters.exact && !parameters.complete).then(|| bounded_width(parameters, customers))
}

pub fn bounded_width(parameters: &Parameters, customers: usize) -> u32 {
    // A short time limit leaves no room for the usual table.
    let effort = parameters.effort * parameters.time_limit.map_or(1.0, f64::sqrt).min(1.0);
    let usual = (WIDTH.at(customers) * effort).clamp(NARROWEST, MOST_ROWS / customers.max(1) as f64);
    parameters.width.unwrap_or(usual as u32)
}

/// On a large map the luck of a clustering evens out, so few are tried.
const CLUSTERINGS: Falling = Falling { for_all_customers: 800.0, least: 2.0, most: 8.0 };

/// The size of a seeded family.
pub fn clusterings(parameters: &Parameters, customers: usize) -> u32 {
    let usual = CLUSTERINGS.at(customers) * parameters.effort.min(1.0);
    // In an exact run every clustering has the same optimum, and complete tables are dear.
    let once = parameters.exact || parameters.complete;
    parameters.clusterings.unwrap_or(if once { 1 } else { usual.ceil() as u32 })
}

/// The share of its usual steps that each ascent takes. A step of the q-routes is far dearer than one of the forest.
const Q_ROUTE_SHARE: Falling = Falling { for_all_customers: 200.0, least: 0.08, most: 1.0 };
const FOREST_SHARE: Falling = Falling { for_all_customers: 2000.0, least: 0.3, most: 1.0 };
/// Effort lengthens an ascent by at most this factor, as its prices have settled by then.
const LONGEST_ASCENT: f64 = 4.0;

/// For a bounded table's links and prices.
pub fn ranking(parameters: &Parameters, customers: usize) -> Allowance {
    let effort = parameters.effort.sqrt().min(LONGEST_ASCENT);
    let steps = |usual: usize, share: Falling| (usual as f64 * share.at(customers) * effort).ceil() as usize;
    let usual = Allowance::default();
    Allowance {
        q_route_steps: steps(usual.q_route_steps, Q_ROUTE_SHARE),
        forest_steps: steps(usual.forest_steps, FOREST_SHARE),
        ..usual
    }
}

/// There is one rerun for each customer, and this many more, which a small map can afford.
const SPARE_RERUNS: f64 = 100.0;
/// Beyond this many, the polish makes better use of the time.
const MOST_RERUNS: f64 = 2000.0;
/// On a tour of 1,000 a rerun takes as long as a hundred of the polish's kicks, and gains less. It takes longer in
/// proportion to the tour, so a longer one gets fewer.
const RERUNS_BEFORE_KICKS: Falling = Falling { for_all_customers: 100_000.0, least: 0.0, most: 100.0 };

pub fn reruns(parameters: &Parameters, customers: usize, is_tour: bool) -> u32 {
    let most = if is_tour && parameters.polish { RERUNS_BEFORE_KICKS.at(customers) } else { MOST_RERUNS };
    ((SPARE_RERUNS + customers as f64).min(most) * parameters.effort) as u32
}

/// A small map gets this many steps of the polish for each pair of customers, so that an edit is soon final.
const POLISH_STEPS_PER_PAIR: f64 = 40.0;
/// A larger one gets this many times the root of its size, which keeps the wait to seconds.
const POLISH_STEPS_PER_ROOT: f64 = 7000.0;

pub fn polish_steps(customers: usize) -> f64 {
    let n = customers as f64;
    (POLISH_STEPS_PER_PAIR * n * n).min(POLISH_STEPS_PER_ROOT * n.sqrt())
}

/// The groups of a polish must change often, or the borders between them would show.
const POLISH_STEPS_PER_GROUP: f64 = 20_000.0;
const FEWEST_POLISH_ROUNDS: f64 = 24.0;

/// For a polish in groups.
pub fn polish_pace(budget: Budget) -> Pace {
    let (steps, time) = match budget {
        Budget::Steps(steps) => (steps.max(1.0), None),
        Budget::Time(span) => (f64::INFINITY, Some(span)),
    };
    let planned = planned_steps(budget);
    Pace { steps, time, most_steps: POLISH_STEPS_PER_GROUP, fewest_rounds: FEWEST_POLISH_ROUNDS, planned }
}

/// The bound's steps grow with the customers about as the rest of a solve does, and so keep their share of its time.
const BOUND_BASE_STEPS: f64 = 6e7;
const BOUND_STEPS_PER_CUSTOMER: f64 = 5e5;
const BOUND_GROWS_UP_TO: f64 = 1000.0;
/// The q-routes, and the cuts of a long tour, settle in this share of the steps that the cuts of several routes take.
const QUICK_BOUND_SHARE: f64 = 0.28;
const LONG_TOUR: f64 = 100.0;
/// These let a large instance price all its edges a few times.
const BOUND_STEPS_PER_PAIR: f64 = 15.0;
/// This is a few seconds' work.
const MOST_BOUND_STEPS: f64 = 7e8;
/// What the q-routes take for each customer of the largest instances, to cut the capacity into about 100 buckets.
const Q_ROUTE_STEPS_PER_CUSTOMER: f64 = 8e4;

pub fn bound_steps(instance: &Instance) -> f64 {
    let n = instance.customers() as f64;
    let growing = BOUND_BASE_STEPS + BOUND_STEPS_PER_CUSTOMER * n.min(BOUND_GROWS_UP_TO);
    let is_quick = !wants_cuts(instance) || instance.is_single_route() && n > LONG_TOUR;
    let share = if is_quick { QUICK_BOUND_SHARE } else { 1.0 };
    let steps = (growing * share + BOUND_STEPS_PER_PAIR * n * n).min(MOST_BOUND_STEPS);
    if wants_cuts(instance) { steps } else { steps.max(Q_ROUTE_STEPS_PER_CUSTOMER * n) }
}

/// For a first answer at once: the same nets, clusters and portals, with a narrow table and little of all else.
#[cfg_attr(not(feature = "wasm-solver"), allow(dead_code, reason = "only the binding calls it"))]
pub fn draft(parameters: &Parameters) -> Parameters {
    Parameters {
        effort: parameters.effort.min(DRAFT_EFFORT),
        exact: false,
        complete: false,
        segments: None,
        width: None,
        clusterings: Some(1),
        // In the time of one rerun the polish gains more.
        reruns: (parameters.polish || parameters.reruns == Some(0)).then_some(0),
        extra_polishes: 0,
        gap: None,
        ..parameters.clone()
    }
}
