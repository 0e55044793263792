//! The steps after the paper's that improve the routes: reruns of the DP, and the polish.

use super::gains::{Gains, Improvements};
use super::usual_work::polish_pace;
use super::{RerunCount, Solver, out_of_order};
use crate::Error;
use crate::improve::polish::{self, Polish};
use crate::improve::reruns::Reruns;
use crate::improve::rounds::{Group, GroupTask, Pace, Rounds};
use crate::random::{Random, Stream};
use crate::route::{Route, customers};
use serde::Serialize;

/// Copying a polish's routes out costs time, so it is done only so many times.
const LOOKS: f64 = 48.0;

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Progress {
    pub done: bool,
    pub fraction: f64,
    /// Of the best routes so far.
    pub cost: f64,
}

/// A stage that improves routes.
pub(super) struct Improving {
    work: Work,
    pub gains: Gains,
    fraction: f64,
}

enum Work {
    Reruns(Box<Reruns>, Pace),
    Polish(Box<Polish>),
    Rounds(Box<Rounds>),
}

/// The stages that improve routes, each once it has begun.
#[derive(Default)]
pub(super) struct Improvers {
    pub reruns: Option<Improving>,
    pub rerun_count: RerunCount,
    pub polish: Option<Improving>,
    /// How many polishes came before the present one.
    polishes: u32,
}

impl Improvers {
    fn present(&mut self) -> Option<&mut Improving> {
        self.polish.as_mut().or(self.reruns.as_mut())
    }
}

impl Solver {
    /// Runs the DP again on one group of its own routes or, in a large instance, on several. Not the paper's.
    pub fn rerun(&mut self) -> Result<Progress, Error> {
        self.expect_trials_done("rerun")?;
        let fraction = if self.start_reruns() { self.improve() } else { 1.0 };
        Ok(self.progress(fraction))
    }

    /// Some milliseconds of local search, from the scheme's best routes. Not the paper's.
    pub fn polish(&mut self) -> Result<Progress, Error> {
        self.expect_trials_done("polish")?;
        let fraction = if self.start_polish() { self.improve() } else { 1.0 };
        let mut progress = self.progress(fraction);
        progress.done &= !self.has_polishes_left();
        Ok(progress)
    }

    /// The gains of the reruns so far.
    pub fn reruns(&self) -> Improvements {
        self.improvers.reruns.as_ref().map(|stage| stage.gains.improvements()).unwrap_or_default()
    }

    /// The gains of the polish so far.
    pub fn polishing(&self) -> Improvements {
        self.improvers.polish.as_ref().map(|stage| stage.gains.improvements()).unwrap_or_default()
    }

    /// Tells whether there are reruns. Once the polish has the routes, they would change nothing.
    pub(super) fn start_reruns(&mut self) -> bool {
        if self.improvers.reruns.is_none() && self.improvers.polish.is_none() {
            let cut = self.trials.best().map(|best| best.cut.rows + best.cut.edges + best.cut.segments);
            let (routes, used) = (self.best_routes(), &self.plan.used);
            let pace = self.schedule.reruns(cut > Some(0), polish::is_tour(&self.instance, &routes));
            if pace.steps == 0.0 {
                return false;
            }
            let random = Random::new(used.seed, Stream::Rerun, 0);
            let work = match Rounds::new(&self.instance, &routes, GroupTask::Rerun, pace, random.clone()) {
                Some(rounds) => Work::Rounds(rounds.into()),
                None => Work::Reruns(
                    Reruns::new(&self.instance, routes, used.epsilon, used.scale, random).into(),
                    pace,
                ),
            };
            self.improvers.reruns = Some(Improving { work, gains: self.new_gains(), fraction: 0.0 });
            self.reach(0.0);
        }
        self.improvers.polish.is_none()
    }

    /// Tells whether there is a polish. When one is done, it starts the next.
    pub(super) fn start_polish(&mut self) -> bool {
        let is_next = self.improvers.polish.as_ref().is_some_and(|stage| stage.fraction == 1.0)
            && self.has_polishes_left();
        if self.improvers.polish.is_none() || is_next {
            self.improvers.polishes += u32::from(is_next);
            let Some(budget) = self.schedule.polish(self.improvers.polishes) else { return false };
            let (instance, routes) = (&self.instance, self.best_routes());
            let random = Random::new(self.plan.used.seed, Stream::Polish, self.improvers.polishes);
            let task =
                if polish::is_tour(instance, &routes) { GroupTask::Stretch } else { GroupTask::Anneal };
            let work = match Rounds::new(instance, &routes, task, polish_pace(budget), random.clone()) {
                Some(rounds) => Work::Rounds(rounds.into()),
                None => Work::Polish(Polish::new(instance, &routes, random, budget).into()),
            };
            let gains =
                self.improvers.polish.take().map_or_else(|| self.new_gains(), |earlier| earlier.gains);
            self.improvers.polish = Some(Improving { work, gains, fraction: 0.0 });
            self.reach(0.0);
        }
        true
    }

    fn has_polishes_left(&self) -> bool {
        self.improvers.polishes < self.schedule.extra_polishes() && !self.meets_floor()
    }

    fn new_gains(&self) -> Gains {
        Gains::new(self.best_routes(), self.best_cost())
    }

    /// Records and returns the fraction of the present stage that is done. Routes that meet the floor end it.
    fn reach(&mut self, fraction: f64) -> f64 {
        let fraction = if self.meets_floor() || self.schedule.is_late_for_proof() { 1.0 } else { fraction };
        if let Some(stage) = self.improvers.present() {
            stage.fraction = fraction;
        }
        fraction
    }

    /// One step of the present stage. Returns the fraction done.
    fn improve(&mut self) -> f64 {
        if let Some(group) = self.rounds().and_then(Rounds::next_group) {
            let group = self.work_on(group);
            self.accept_group(group);
        }
        let Self { instance, improvers, .. } = self;
        let Improvers { reruns, polish, rerun_count: count, .. } = improvers;
        let Some(Improving { work, gains, fraction }) = polish.as_mut().or(reruns.as_mut()) else {
            return 1.0;
        };
        match work {
            _ if *fraction == 1.0 => {}
            Work::Reruns(reruns, pace) => {
                if pace.progress(count.tried.into()) < 1.0 {
                    count.tried += 1;
                    if let Some(group) = reruns.step().map(|routes| customers(routes).concat()) {
                        count.improved += 1;
                        gains.offer(instance, reruns.routes().to_vec(), group);
                    }
                }
                *fraction = pace.progress(count.tried.into());
            }
            Work::Polish(polish) => {
                let before = std::mem::replace(fraction, polish.advance());
                if before == 0.0 || (*fraction * LOOKS).floor() > (before * LOOKS).floor() {
                    gains.offer(instance, polish.best(), Vec::new());
                }
            }
            Work::Rounds(_) => {}
        }
        let fraction = *fraction;
        self.reach(fraction)
    }

    /// Those of the present stage, while it lasts.
    pub(super) fn rounds(&mut self) -> Option<&mut Rounds> {
        match self.improvers.present()? {
            Improving { work: Work::Rounds(rounds), fraction: ..1.0, .. } => Some(rounds),
            _ => None,
        }
    }

    /// After a round's last group, gives the fraction done.
    pub(super) fn accept_group(&mut self, group: Group) -> Option<f64> {
        if group.task == GroupTask::Rerun {
            self.improvers.rerun_count.tried += group.steps;
            self.improvers.rerun_count.improved += group.gains;
        }
        let (routes, fraction) = self.rounds()?.accept(group)?;
        self.improvers.present()?.gains.offer(&self.instance, routes, Vec::new());
        Some(self.reach(fraction))
    }

    pub(super) fn progress(&self, fraction: f64) -> Progress {
        Progress { done: fraction >= 1.0, fraction, cost: self.best_cost() }
    }

    pub(super) fn expect_trials_done(&self, step: &'static str) -> Result<(), Error> {
        if self.trials.is_done() { Ok(()) } else { Err(out_of_order(step, "derandomize")) }
    }

    fn gains(&self) -> Option<&Gains> {
        self.improvers.polish.as_ref().or(self.improvers.reruns.as_ref()).map(|stage| &stage.gains)
    }

    pub(super) fn best_routes(&self) -> Vec<Route> {
        if let Some((routes, _)) = self.proof_routes().filter(|(_, cost)| *cost == self.best_cost()) {
            return routes.clone();
        }
        let improved = self.gains().map(|gains| gains.routes.clone());
        improved.or_else(|| self.trials.best().map(|trial| trial.visits())).unwrap_or_default()
    }

    pub(super) fn best_cost(&self) -> f64 {
        let cost = self.gains().map(|gains| gains.cost).or(self.trials.best().map(|trial| trial.cost));
        self.proof_routes().map_or(f64::INFINITY, |(_, cost)| *cost).min(cost.unwrap_or(0.0))
    }
}
