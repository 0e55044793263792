//! The order of the stages. Whoever runs a whole solve asks the driver for its next events, and knows no more.

use super::events::{Event, Output, Stage};
use super::jobs::{Finished, Job};
use super::proof::ProofGoal;
use super::trials::Running;
use super::{Completed, Progress, Solver, Trial};
use crate::Error;
use crate::budget::Clock;
use serde::Deserialize;
use std::mem::take;

/// Between two slices a caller may stop, or ask for a table.
const SLICE_SECONDS: f64 = 0.025;
/// How often a long stage gives its best routes so far.
const REFRESH_SECONDS: f64 = 1.5;

#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
pub struct Driving {
    /// The other workers that take jobs. With any, this one runs no group, and the first trial.
    pub helpers: u32,
    /// Whether to give every stage's output, and keep one clustering's tables. If not, only the solution.
    pub outputs: bool,
    /// Which clustering that is. The result does not depend on it.
    #[serde(default)]
    pub shown: u32,
    /// Whether to spend little, and prove no bound.
    pub draft: bool,
}

/// The trial that the driver's own solver has in hand.
enum OwnTrial {
    Claimed(u32),
    /// It waits while the named steps, which keep the tables, go through the clustering to be shown.
    Shown(u32, Vec<Completed>),
    Running(Box<Running>),
}

pub struct Driver {
    driving: Driving,
    /// None at the end.
    stage: Option<Stage>,
    own: Option<OwnTrial>,
    /// The groups, and the bound, that helpers have.
    groups_out: u32,
    is_bound_out: bool,
    /// The bound needs no routes, so a helper gets it first, while the others could only repeat this one's work.
    is_bound_due: bool,
    /// Of the stage.
    fraction: f64,
    /// The stage that the caller last heard of.
    reported: Option<Stage>,
    refreshed_at: f64,
    events: Vec<Event>,
}

#[cfg_attr(not(feature = "wasm-solver"), allow(dead_code, reason = "without the binding it only finishes"))]
impl Driver {
    pub fn new(driving: Driving) -> Self {
        let (stage, events) = (Some(Stage::Dp), Vec::new());
        Self {
            driving,
            stage,
            own: None,
            groups_out: 0,
            is_bound_out: false,
            is_bound_due: driving.helpers > 0 && !driving.draft,
            fraction: 0.0,
            reported: None,
            refreshed_at: 0.0,
            events,
        }
    }

    /// Runs all that is left, for a driver with no helpers.
    pub fn finish(mut self, solver: &mut Solver) -> Result<(), Error> {
        while let Some(stage) = self.stage {
            self.step(solver, stage)?;
        }
        Ok(())
    }

    /// Works for a slice of time. It returns sooner when a stage begins, and when the caller has to act.
    pub fn advance(&mut self, solver: &mut Solver, clock: Clock) -> Result<Vec<Event>, Error> {
        let end = clock() + SLICE_SECONDS;
        while let Some(stage) = self.stage.filter(|_| self.stage == self.reported) {
            self.step(solver, stage)?;
            if clock() >= end || matches!(self.events.last(), Some(Event::Delegate { .. } | Event::Waiting)) {
                break;
            }
        }
        let Some(stage) = self.stage else { return self.stop(solver) };
        if self.reported.replace(stage) != Some(stage) {
            self.refreshed_at = clock();
        } else if matches!(stage, Stage::Rerun | Stage::Polish)
            && clock() > self.refreshed_at + REFRESH_SECONDS
        {
            self.refreshed_at = clock();
            self.give_solution(solver)?;
        }
        let cost = solver.trials.is_started().then(|| solver.best_cost());
        self.events.push(Event::Progress { stage, fraction: self.fraction, cost });
        Ok(take(&mut self.events))
    }

    /// Takes back a job that was delegated.
    pub fn accept(&mut self, solver: &mut Solver, finished: Finished) -> Result<(), Error> {
        match finished {
            Finished::Trial(trial) => return self.accept_trial(solver, trial),
            Finished::Group(group) => {
                self.groups_out -= 1;
                self.fraction = solver.accept_group(group).unwrap_or(self.fraction);
            }
            Finished::Bound(value) => {
                self.is_bound_out = false;
                solver.lower_bound.accept(value);
            }
        }
        Ok(())
    }

    /// Goes on after the end, to what the solve would have given with one more extra polish.
    pub fn polish_again(&mut self, solver: &mut Solver) {
        solver.schedule.add_polish();
        self.stage = Some(Stage::Polish);
    }

    /// Makes the first routes come soon, from a narrow table, for a caller that wants to stop and has none yet.
    pub fn hurry(&self, solver: &mut Solver) {
        solver.schedule.hurry();
    }

    /// Goes on after the end, with priced tables. They keep what earlier calls have proved.
    pub fn prove(&mut self, solver: &mut Solver, goal: ProofGoal) -> Result<(), Error> {
        solver.aim_at(goal)?;
        self.stage = Some(Stage::Proof);
        self.reported = None;
        Ok(())
    }

    fn prove_some(&mut self, solver: &mut Solver) -> Result<Progress, Error> {
        let (rounds, progress) = (solver.proof_rounds(), solver.prove()?);
        if solver.proof_rounds() > rounds && !progress.done {
            self.give_proof(solver);
            self.give_solution(solver)?;
        }
        Ok(progress)
    }

    fn give_proof(&mut self, solver: &Solver) {
        if let Some(record) = self.driving.outputs.then(|| solver.proof_record()).flatten() {
            self.give(|| Output::Proof(record));
        }
    }

    fn accept_trial(&mut self, solver: &mut Solver, trial: Trial) -> Result<(), Error> {
        let progress = solver.accept_trial(trial)?;
        if let Some(trial) = progress.trial {
            self.give(|| Output::Trial(trial));
        }
        if self.stage == Some(Stage::Derandomize) {
            self.fraction = f64::from(progress.tried) / f64::from(progress.size);
        }
        self.give_solution(solver)
    }

    /// Ends the solve, with the best routes so far if there are any.
    pub fn stop(&mut self, solver: &mut Solver) -> Result<Vec<Event>, Error> {
        solver.rest_proof();
        self.end_stage(solver, None);
        if solver.trials.is_started() {
            self.events.push(Event::Output { output: Box::new(Output::Solution(solver.solution()?.into())) });
        }
        self.events.push(Event::Done);
        Ok(take(&mut self.events))
    }

    fn step(&mut self, solver: &mut Solver, stage: Stage) -> Result<(), Error> {
        if take(&mut self.is_bound_due) && solver.schedule.is_bound_apart(&solver.instance) {
            self.is_bound_out = true;
            self.events.push(Event::Delegate { job: Job::Bound });
            return Ok(());
        }
        if let Some(event) = self.share_out(solver, stage) {
            self.events.push(event);
            return Ok(());
        }
        let (Progress { done, fraction, .. }, next) = match stage {
            Stage::Dp | Stage::Derandomize => return self.try_clusterings(solver),
            Stage::Rerun => (solver.rerun()?, Some(Stage::Polish)),
            Stage::Polish => (solver.polish()?, (!self.driving.draft).then_some(Stage::Bound)),
            Stage::Bound => (solver.bound()?, solver.schedule.asks_for_gap().then_some(Stage::Proof)),
            Stage::Proof => (self.prove_some(solver)?, None),
        };
        self.fraction = fraction;
        if done {
            self.end_stage(solver, next);
            if next.is_some() {
                self.give_solution(solver)?;
            }
        }
        Ok(())
    }

    /// After the trials: a group for a helper, or a wait for one. None if the work is this worker's own.
    fn share_out(&mut self, solver: &mut Solver, stage: Stage) -> Option<Event> {
        let helpers = self.driving.helpers;
        match stage {
            _ if helpers == 0 => return None,
            Stage::Rerun => solver.start_reruns(),
            Stage::Polish => solver.start_polish(),
            Stage::Bound => return (self.is_bound_out && !solver.meets_floor()).then_some(Event::Waiting),
            Stage::Dp | Stage::Derandomize | Stage::Proof => return None,
        };
        let rounds = solver.rounds()?;
        // With a second group in hand, a helper loses no time between the two. None may wait behind the bound.
        let room = if self.is_bound_out { helpers - 1 } else { 2 * helpers };
        let Some(group) = (self.groups_out < room).then(|| rounds.next_group()).flatten() else {
            return Some(Event::Waiting);
        };
        self.groups_out += 1;
        Some(Event::Delegate { job: Job::Group(group) })
    }

    fn end_stage(&mut self, solver: &Solver, next: Option<Stage>) {
        match std::mem::replace(&mut self.stage, next) {
            Some(Stage::Rerun) => self.give(|| Output::Reruns(solver.reruns().improvements)),
            Some(Stage::Polish) => self.give(|| Output::Polishing(solver.polishing().improvements)),
            Some(Stage::Proof) => self.give_proof(solver),
            _ => {}
        }
        self.fraction = 0.0;
    }

    fn try_clusterings(&mut self, solver: &mut Solver) -> Result<(), Error> {
        let helpers = self.driving.helpers.saturating_sub(self.is_bound_out.into());
        // A lone helper would find the prices again that this worker has.
        let is_alone = helpers <= u32::from(self.is_bound_out);
        if self.own.is_none() && (is_alone || solver.trials.handed_out() == 0) {
            self.own = solver.claim_trial().map(OwnTrial::Claimed);
        }
        // The own trial counts too, so no more run at once than there are helpers.
        if solver.trials.outstanding() < helpers
            && let Some(index) = solver.next_trial()
        {
            self.events.push(Event::Delegate { job: Job::Trial(index) });
        } else if let Some(own) = self.own.take() {
            self.own = self.advance_own(solver, own)?;
        } else if solver.trials.is_done() {
            self.end_stage(solver, Some(Stage::Rerun));
        } else {
            self.events.push(Event::Waiting);
        }
        Ok(())
    }

    /// None when the trial is over.
    fn advance_own(&mut self, solver: &mut Solver, own: OwnTrial) -> Result<Option<OwnTrial>, Error> {
        let is_first = self.stage == Some(Stage::Dp);
        let trial = match own {
            OwnTrial::Claimed(index) => match solver.shown_trial(index) {
                Some(trial) => trial,
                None if self.driving.outputs && solver.shown.is_none() => {
                    return self.show_stages(solver, index).map(Some);
                }
                None => return Ok(Some(OwnTrial::Running(solver.start_trial(index)?.into()))),
            },
            OwnTrial::Shown(index, completed) => return self.show_dp(solver, index, completed).map(Some),
            OwnTrial::Running(mut running) => {
                let Some(trial) = solver.advance_trial(&mut running)? else {
                    if is_first {
                        self.fraction = running.dp.fraction();
                    }
                    return Ok(Some(OwnTrial::Running(running)));
                };
                trial
            }
        };
        if is_first {
            self.end_stage(solver, Some(Stage::Derandomize));
        }
        self.accept_trial(solver, trial).map(|()| None)
    }

    fn show_stages(&mut self, solver: &mut Solver, index: u32) -> Result<OwnTrial, Error> {
        // A draft tries one clustering, but its family goes on as the full solve's does.
        let wanted = self.driving.shown;
        let exists =
            wanted < solver.nets().1.size() || self.driving.draft && solver.hierarchy(wanted).is_ok();
        let outputs = [
            Output::Plan(*solver.plan()),
            Output::Rounded(solver.round().clone()),
            Output::Nets(solver.build_nets()?.clone()),
            Output::Hierarchy(solver.cluster(if exists { wanted } else { index })?.clone()),
            Output::Portals(solver.list_portals()?.clone()),
        ];
        outputs.into_iter().for_each(|output| self.give(|| output));
        Ok(OwnTrial::Shown(index, Vec::new()))
    }

    fn show_dp(
        &mut self,
        solver: &mut Solver,
        index: u32,
        mut completed: Vec<Completed>,
    ) -> Result<OwnTrial, Error> {
        let progress = solver.run_dp(1)?;
        completed.extend(progress.completed);
        self.fraction = progress.fraction;
        if !progress.done {
            return Ok(OwnTrial::Shown(index, completed));
        }
        let outputs = [
            Output::Completed(completed),
            Output::Trace(solver.trace_back()?),
            Output::Lifted(solver.lift()?),
        ];
        outputs.into_iter().for_each(|output| self.give(|| output));
        Ok(OwnTrial::Claimed(index))
    }

    /// Before the end. No one waits for a draft's.
    fn give_solution(&mut self, solver: &Solver) -> Result<(), Error> {
        if self.driving.outputs && !self.driving.draft {
            let solution = solver.solution()?;
            self.give(|| Output::Solution(solution.into()));
        }
        Ok(())
    }

    fn give(&mut self, output: impl FnOnce() -> Output) {
        if self.driving.outputs {
            self.events.push(Event::Output { output: Box::new(output()) });
        }
    }
}
