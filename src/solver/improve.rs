//! The steps after the paper's: reruns of the DP, the polish, and the lower bound.

use super::{Solver, out_of_order};
use crate::bound::Bound;
use crate::polish::Polish;
use crate::route::{Route, customers, total_cost};
use crate::search::Reruns;
use crate::{Error, Instance, Point};
use serde::Serialize;

/// The most snapshots kept of a stage, for its animation.
const SNAPSHOTS: usize = 24;

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Progress {
    pub done: bool,
    pub fraction: f64,
    /// Of the best routes so far.
    pub cost: f64,
}

/// The routes after a gain.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Improvement {
    pub cost: f64,
    pub routes: Vec<Vec<Point>>,
    /// The customers of the routes that a rerun solved. Empty for the polish.
    pub group: Vec<Point>,
}

/// A stage's gains in order, thinned evenly, the last one always among them.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Improvements {
    pub improvements: Vec<Improvement>,
}

/// A stage that improves routes.
pub(super) struct Improving<T> {
    worker: T,
    pub routes: Vec<Route>,
    pub cost: f64,
    pub steps: u32,
    pub gains: u32,
    fraction: f64,
    /// Every `stride`-th gain.
    snapshots: Vec<Improvement>,
    stride: u32,
    last_group: Vec<Point>,
}

impl<T> Improving<T> {
    fn new(worker: T, routes: Vec<Route>, cost: f64) -> Self {
        Self {
            worker,
            routes,
            cost,
            steps: 0,
            gains: 0,
            fraction: 0.0,
            snapshots: Vec::new(),
            stride: 1,
            last_group: Vec::new(),
        }
    }

    fn offer(&mut self, instance: &Instance, routes: Vec<Route>, group: Vec<Point>) {
        let cost = total_cost(instance, &routes);
        if cost >= self.cost {
            return;
        }
        (self.routes, self.cost, self.last_group) = (routes, cost, group);
        self.gains += 1;
        if self.gains.is_multiple_of(self.stride) {
            self.snapshots.push(self.snapshot());
        }
        if self.snapshots.len() == SNAPSHOTS {
            self.snapshots = self.snapshots.drain(..).skip(1).step_by(2).collect();
            self.stride *= 2;
        }
    }

    fn snapshot(&self) -> Improvement {
        Improvement { cost: self.cost, routes: customers(&self.routes), group: self.last_group.clone() }
    }

    fn improvements(&self) -> Improvements {
        let last = (!self.gains.is_multiple_of(self.stride)).then(|| self.snapshot());
        Improvements { improvements: self.snapshots.iter().cloned().chain(last).collect() }
    }

    fn progress(&self) -> Progress {
        Progress { done: self.fraction >= 1.0, fraction: self.fraction, cost: self.cost }
    }
}

#[derive(Default)]
pub(super) struct Later {
    pub reruns: Option<Improving<Reruns>>,
    pub polish: Option<Improving<Polish>>,
    /// With its fraction done.
    pub bound: Option<(Bound, f64)>,
}

impl Solver {
    /// Runs the DP again on one group of its own routes. Not the paper's.
    pub fn rerun(&mut self) -> Result<Progress, Error> {
        self.expect_trials_done("rerun")?;
        let anything_cut =
            self.trials.best().is_some_and(|best| best.cut.rows + best.cut.edges + best.cut.segments > 0);
        let (count, time) = self.schedule.reruns(anything_cut);
        // Once the polish has the routes, a rerun would change nothing.
        if count == 0 || self.later.polish.is_some() {
            return Ok(Progress { done: true, fraction: 1.0, cost: self.best_cost() });
        }
        let (instance, used) = (&self.instance, &self.plan.used);
        let mut stage = self.later.reruns.take().unwrap_or_else(|| {
            let routes = self.best_routes();
            let reruns = Reruns::new(instance, routes.clone(), used.epsilon, used.scale, used.seed);
            Improving::new(reruns, routes, self.best_cost())
        });
        let fraction =
            |steps| (f64::from(steps) / f64::from(count)).max(time.map_or(0.0, |time| time.used()));
        if fraction(stage.steps) < 1.0 {
            stage.steps += 1;
            if let Some(group) = stage.worker.step().map(|routes| customers(routes).concat()) {
                stage.offer(instance, stage.worker.routes().to_vec(), group);
            }
        }
        stage.fraction = fraction(stage.steps);
        Ok(self.later.reruns.insert(stage).progress())
    }

    /// Some milliseconds of local search, from the scheme's best routes. Not the paper's.
    pub fn polish(&mut self) -> Result<Progress, Error> {
        self.expect_trials_done("polish")?;
        let Some(budget) = self.schedule.polish() else {
            return Ok(Progress { done: true, fraction: 1.0, cost: self.best_cost() });
        };
        let mut stage = self.later.polish.take().unwrap_or_else(|| {
            let routes = self.best_routes();
            let polish = Polish::new(&self.instance, &routes, self.plan.used.seed, budget);
            Improving::new(polish, routes, self.best_cost())
        });
        if stage.fraction < 1.0 {
            let before = stage.fraction;
            stage.fraction = stage.worker.advance();
            // Copying the routes out costs time, so it is done only now and then.
            let tick = |fraction: f64| (fraction * 2.0 * SNAPSHOTS as f64) as u32;
            if before == 0.0 || tick(stage.fraction) > tick(before) {
                stage.offer(&self.instance, stage.worker.best(), Vec::new());
            }
        }
        Ok(self.later.polish.insert(stage).progress())
    }

    /// Some milliseconds of work on the lower bound. Not the paper's.
    pub fn bound(&mut self) -> Result<Progress, Error> {
        self.expect_trials_done("bound")?;
        let budget = self.schedule.bound();
        let cost = self.best_cost();
        let started = self.later.bound.take();
        let started =
            started.unwrap_or_else(|| (Bound::new(&self.instance, self.driven_routes().2, budget), 0.0));
        let (bound, fraction) = self.later.bound.insert(started);
        if *fraction < 1.0 {
            *fraction = bound.advance();
        }
        Ok(Progress { done: *fraction >= 1.0, fraction: *fraction, cost })
    }

    /// The gains of the reruns so far.
    pub fn reruns(&self) -> Improvements {
        self.later.reruns.as_ref().map(Improving::improvements).unwrap_or_default()
    }

    /// The gains of the polish so far.
    pub fn polishing(&self) -> Improvements {
        self.later.polish.as_ref().map(Improving::improvements).unwrap_or_default()
    }

    fn expect_trials_done(&self, step: &'static str) -> Result<(), Error> {
        if self.trials.is_done() { Ok(()) } else { Err(out_of_order(step, "derandomize")) }
    }

    pub(super) fn best_routes(&self) -> Vec<Route> {
        let (polished, rerun) = (self.later.polish.as_ref(), self.later.reruns.as_ref());
        let later = polished.map(|stage| &stage.routes).or(rerun.map(|stage| &stage.routes));
        later.cloned().or_else(|| self.trials.best().map(|trial| trial.visits())).unwrap_or_default()
    }

    pub(super) fn best_cost(&self) -> f64 {
        let (polished, rerun) = (self.later.polish.as_ref(), self.later.reruns.as_ref());
        let later = polished.map(|stage| stage.cost).or(rerun.map(|stage| stage.cost));
        later.or(self.trials.best().map(|trial| trial.cost)).unwrap_or(0.0)
    }
}
