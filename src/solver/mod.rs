//! The stages in order, as steps that can be called one by one and that keep their results.

mod complete;
mod dp;
mod error;
mod improve;
mod parameters;
mod solution;
mod stages;
mod trials;

pub use error::{Fit, SolveError};
pub use improve::{Improvement, Improvements, Progress};
pub use parameters::{Mode, Parameters, Plan, Settings};
pub use solution::{Condition, Costs, Derandomization, Guarantee, RerunCount, Solution};
pub use stages::{Completed, DpProgress};
pub use trials::{Derandomized, Trial};

use crate::budget::{Clock, Span, system_clock};
use crate::scheme::{Family, Hierarchy, Nets, Portals, Rounded};
use crate::{Error, Instance};
use dp::{Dp, Program};
use improve::Later;
use trials::Trials;

/// Solves an instance from end to end.
pub fn solve(instance: &Instance, parameters: &Parameters) -> Result<Solution, Error> {
    Solver::new(instance, parameters)?.finish()
}

pub struct Solver {
    instance: Instance,
    parameters: Parameters,
    plan: Plan,
    /// The whole time limit.
    time: Option<Span>,
    /// The share of it that the clusterings and the reruns have.
    scheme_time: Option<Span>,
    /// The share of it by which a table should be complete.
    table_time: Option<Span>,
    rounded: Option<Rounded>,
    nets: Option<(Nets, Family)>,
    program: Option<Program>,
    shown: Option<Shown>,
    trials: Trials,
    later: Later,
}

/// The clustering that the steps are working through, with every table kept.
struct Shown {
    hierarchy: Hierarchy,
    portals: Option<Portals>,
    dp: Option<Dp>,
    lifted: Option<Trial>,
}

/// The scheme's share of a time limit, with the polish to follow and without.
const SCHEME_SHARE: [f64; 2] = [0.12, 0.95];
/// Likewise, how far a table may overrun that before it is narrowed.
const TABLE_SHARE: [f64; 2] = [0.3, 0.8];

impl Solver {
    /// A time limit counts from here. Complete tables that would be too large are refused here.
    pub fn new(instance: &Instance, parameters: &Parameters) -> Result<Self, Error> {
        Self::with_clock(instance, parameters, system_clock())
    }

    pub(crate) fn with_clock(
        instance: &Instance,
        parameters: &Parameters,
        clock: Option<Clock>,
    ) -> Result<Self, Error> {
        let span = |seconds| clock.map(|clock| Span::from_now(clock, seconds)).ok_or(SolveError::NoClock);
        let time = parameters.time_limit.map(span).transpose()?;
        let mut solver = Self {
            instance: instance.clone(),
            parameters: parameters.clone(),
            plan: parameters.plan(instance)?,
            time,
            scheme_time: time.map(|time| time.share(SCHEME_SHARE[usize::from(!parameters.polish)])),
            table_time: time.map(|time| time.share(TABLE_SHARE[usize::from(!parameters.polish)])),
            rounded: None,
            nets: None,
            program: None,
            shown: None,
            trials: Trials::default(),
            later: Later::default(),
        };
        if parameters.complete {
            solver.admit_family()?;
        }
        Ok(solver)
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Runs every step that is left.
    pub fn finish(&mut self) -> Result<Solution, Error> {
        while let Some(index) = self.next_trial() {
            let trial = self.run_trial(index)?;
            self.accept_trial(trial)?;
        }
        while !self.rerun()?.done {}
        while !self.polish()?.done {}
        while !self.bound()?.done {}
        self.solution()
    }
}

fn out_of_order(step: &'static str, needs: &'static str) -> Error {
    SolveError::OutOfOrder { step, needs }.into()
}
