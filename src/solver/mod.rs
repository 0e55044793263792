//! The stages as steps that can be called one by one, and that keep their results.

pub(crate) mod complete;
#[cfg(any(test, feature = "wasm-solver"))]
pub(crate) mod crossings;
mod dp;
pub(crate) mod driver;
pub(crate) mod events;
mod exact;
mod gains;
mod improve;
pub(crate) mod jobs;
mod lower_bound;
mod parameters;
mod plan;
pub(crate) mod proof;
pub(crate) mod schedule;
mod solution;
mod stages;
mod trials;
pub(crate) mod usual_work;

pub use crate::error::{Fit, SolveError};
pub use gains::{Improvement, Improvements};
pub use improve::Progress;
pub use parameters::Parameters;
pub use plan::{Mode, Plan, Settings};
pub use proof::{Proof, ProofOutcome};
pub use solution::{Condition, Costs, Derandomization, Guarantee, RerunCount, Solution};
pub use stages::{Completed, DpProgress};
pub use trials::{Derandomized, Trial};

use crate::budget::{Clock, system_clock};
use crate::scheme::{Family, Hierarchy, Nets, Portals, Rounded};
use crate::{Error, Instance, Point};
use dp::{Dp, Program};
use driver::{Driver, Driving};
use improve::Improvers;
use lower_bound::LowerBound;
use proof::{ProofGoal, Proving};
use schedule::Schedule;
use std::sync::Arc;
use trials::Trials;

/// Solves an instance from end to end.
pub fn solve(instance: &Instance, parameters: &Parameters) -> Result<Solution, Error> {
    Solver::new(instance, parameters)?.finish()
}

pub struct Solver {
    instance: Instance,
    plan: Plan,
    schedule: Schedule,
    /// The choices for the first clustering that were made by hand.
    mu: Option<f64>,
    order: Vec<Point>,
    rounded: Option<Rounded>,
    nets: Option<(Nets, Family)>,
    program: Option<Program>,
    shown: Option<Shown>,
    trials: Trials,
    improvers: Improvers,
    lower_bound: LowerBound,
    /// Once a gap is asked for.
    proving: Option<Proving>,
    /// The neighbour lists for the groups that are polished here.
    costs: Option<Arc<crate::improve::polish::PolishCosts>>,
    /// What the JavaScript binding found in the problem and could not use.
    pub(crate) ignored_fields: Vec<String>,
}

/// The clustering that the steps are working through, with every table kept.
struct Shown {
    hierarchy: Hierarchy,
    portals: Option<Portals>,
    dp: Option<Dp>,
    lifted: Option<Trial>,
}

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
        let time_limit = schedule::start_time_limit(parameters, clock)?;
        let instance = instance.checking_at_most(schedule::most_triangles(time_limit));
        let plan = parameters.plan(&instance)?;
        let schedule = Schedule::new(parameters, instance.customers(), &plan, time_limit);
        let proving =
            parameters.gap.map(|gap| Proving::new(ProofGoal { gap, steps: schedule.priced_steps() }));
        let mut solver = Self {
            instance,
            plan,
            schedule,
            mu: parameters.mu,
            order: parameters.order.clone(),
            rounded: None,
            nets: None,
            program: None,
            shown: None,
            trials: Trials::default(),
            improvers: Improvers::default(),
            lower_bound: LowerBound::default(),
            proving,
            costs: None,
            ignored_fields: Vec::new(),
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
        Driver::new(Driving::default()).finish(self)?;
        self.solution()
    }
}

fn out_of_order(step: &'static str, needs: &'static str) -> Error {
    SolveError::OutOfOrder { step, needs }.into()
}
