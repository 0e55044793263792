//! The step that proves a lower bound. Not the paper's.

use super::{Progress, Solver};
use crate::Error;
use crate::prices::{self, Bound};
use std::sync::OnceLock;

#[derive(Default)]
pub(super) struct LowerBound {
    /// The part that takes no time. Routes that meet it need no more work.
    floor: OnceLock<f64>,
    work: Option<Bound>,
    value: f64,
    fraction: f64,
}

impl LowerBound {
    /// What has been proved so far.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// Takes the finished bound from a helper.
    pub fn accept(&mut self, value: f64) {
        self.raise(value);
        self.fraction = 1.0;
    }

    pub fn raise(&mut self, value: f64) {
        self.value = self.value.max(value);
    }
}

impl Solver {
    /// Some milliseconds of work on the lower bound. Not the paper's.
    pub fn bound(&mut self) -> Result<Progress, Error> {
        self.expect_trials_done("bound")?;
        if self.lower_bound.fraction < 1.0 {
            let mut work =
                self.lower_bound.work.take().unwrap_or_else(|| self.new_bound(self.driven_routes().2));
            let state = &mut self.lower_bound;
            state.fraction = work.advance();
            state.raise(work.value());
            state.work = (state.fraction < 1.0).then_some(work);
        }
        Ok(self.progress(self.lower_bound.fraction))
    }

    pub(super) fn new_bound(&self, upper: f64) -> Bound {
        let bound = Bound::new(&self.instance, upper, self.schedule.bound(&self.instance));
        if self.schedule.has_proof() { bound.without_cuts() } else { bound }
    }

    /// Whether the bound that takes no time proves the best routes optimal.
    pub(super) fn meets_floor(&self) -> bool {
        prices::meets(
            *self.lower_bound.floor.get_or_init(|| prices::at_once(&self.instance)),
            self.best_cost(),
        )
    }
}
