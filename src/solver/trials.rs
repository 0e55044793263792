//! Derandomization (§3.4): one trial for each clustering of the family, here or on other workers.

use super::dp::Dp;
use super::{Mode, SolveError, Solver, out_of_order};
use crate::route::{Route, from_units, is_feasible, total_cost, units};
use crate::scheme::{self, Cut, FamilyKind, Hierarchy, Lifted};
use crate::{Error, Load, Point};
use serde::{Deserialize, Serialize};

/// The outcome of one clustering.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Trial {
    pub index: u32,
    pub mu: f64,
    pub through_portals: f64,
    /// After lifting.
    pub cost: f64,
    pub routes: Vec<Vec<Point>>,
    pub cut: Cut,
    /// Whether the routes come from exact tables that ran to their end.
    #[serde(default)]
    pub exact: bool,
    /// The deliveries in the solver's own whole units. Only the solver reads them.
    #[cfg_attr(feature = "binding", tsify(type = "number[][]"))]
    units: Vec<Vec<Load>>,
}

impl Trial {
    pub(super) fn new(hierarchy: &Hierarchy, lifted: &Lifted, dp: &Dp, mode: Mode) -> Self {
        let Lifted { through_portals, cost, .. } = *lifted;
        Self {
            index: hierarchy.index,
            mu: hierarchy.mu,
            through_portals,
            cost,
            routes: lifted.routes.clone(),
            cut: dp.cut(),
            exact: mode == Mode::Exact && !dp.has_given_up(),
            units: units(&lifted.visits),
        }
    }

    pub(super) fn visits(&self) -> Vec<Route> {
        from_units(&self.routes, &self.units)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Derandomized {
    pub done: bool,
    pub family: FamilyKind,
    pub size: u32,
    pub tried: u32,
    /// The index of the best clustering so far.
    pub best: u32,
    /// The one just tried.
    pub trial: Option<Trial>,
}

#[derive(Default)]
pub(super) struct Trials {
    /// For each trial handed out, whether it has come back.
    returned: Vec<bool>,
    /// Those that were run here while they were out. Each may still come back once.
    taken_over: Vec<u32>,
    /// No more are handed out.
    closed: bool,
    /// Until a trial has come back, the first clustering that was lifted.
    best: Option<Trial>,
}

impl Trials {
    pub fn best(&self) -> Option<&Trial> {
        self.best.as_ref()
    }

    pub fn is_started(&self) -> bool {
        self.best.is_some()
    }

    pub fn tried(&self) -> u32 {
        self.returned.iter().filter(|&&returned| returned).count() as u32
    }

    pub fn handed_out(&self) -> u32 {
        self.returned.len() as u32
    }

    pub fn outstanding(&self) -> u32 {
        self.handed_out() - self.tried()
    }

    pub fn preview(&mut self, trial: &Trial) {
        self.best.get_or_insert_with(|| trial.clone());
    }

    pub fn is_done(&self) -> bool {
        self.closed && !self.returned.contains(&false)
    }
}

/// A trial in progress. It keeps no table.
pub(super) struct Running {
    hierarchy: Hierarchy,
    pub dp: Dp,
}

impl Solver {
    /// Tries the next clustering of the family, or else one that was handed out and has not come back.
    pub fn derandomize(&mut self) -> Result<Derandomized, Error> {
        if !self.trials.is_started() {
            return Err(out_of_order("derandomize", "lift"));
        }
        match self.claim_trial() {
            Some(index) => self.run_trial(index).and_then(|trial| self.accept_trial(trial)),
            None => Ok(self.derandomized(None)),
        }
    }

    /// Hands out the next clustering to try, for [`Solver::run_trial`] here or on another worker.
    pub fn next_trial(&mut self) -> Option<u32> {
        self.close_trials_when_due();
        let index = (!self.trials.closed).then_some(self.trials.handed_out())?;
        self.trials.returned.push(false);
        Some(index)
    }

    /// The next clustering to try when no other worker will.
    pub(super) fn claim_trial(&mut self) -> Option<u32> {
        self.next_trial().or_else(|| {
            let index = self.trials.returned.iter().position(|returned| !returned)? as u32;
            self.trials.taken_over.push(index);
            Some(index)
        })
    }

    /// All stages for one clustering. Any solver of the same instance and parameters gives the same trial.
    pub fn run_trial(&mut self, index: u32) -> Result<Trial, Error> {
        if let Some(trial) = self.shown_trial(index) {
            return Ok(trial);
        }
        let mut running = self.start_trial(index)?;
        loop {
            if let Some(trial) = self.advance_trial(&mut running)? {
                return Ok(trial);
            }
        }
    }

    /// If the named steps have been through this clustering.
    pub(super) fn shown_trial(&self, index: u32) -> Option<Trial> {
        self.shown.as_ref()?.lifted.as_ref().filter(|trial| trial.index == index).cloned()
    }

    pub(super) fn start_trial(&mut self, index: u32) -> Result<Running, Error> {
        self.admit_outsider(index)?;
        let (hierarchy, used) = (self.hierarchy(index)?, self.plan.used);
        let portals = scheme::list_portals(&self.nets().0, &hierarchy, used.density);
        let dp = self.prepare_program()?.start(&hierarchy, &portals, &used);
        Ok(Running { hierarchy, dp })
    }

    /// One merge. Gives the trial after the last.
    pub(super) fn advance_trial(
        &self,
        Running { hierarchy, dp }: &mut Running,
    ) -> Result<Option<Trial>, Error> {
        dp.advance(self.schedule.deadlines(hierarchy.index == 0))?;
        let lifted = || scheme::lift(&self.instance, &dp.tables().trace_back());
        Ok(dp.is_done().then(|| Trial::new(hierarchy, &lifted(), dp, self.plan.mode)))
    }

    /// Takes a trial back. The order in which they come does not matter.
    pub fn accept_trial(&mut self, trial: Trial) -> Result<Derandomized, Error> {
        let (index, visits) = (trial.index, trial.visits());
        let awaited = self.trials.returned.get(index as usize) == Some(&false);
        if !((awaited || self.trials.taken_over.contains(&index))
            && is_feasible(&self.instance, &visits)
            && total_cost(&self.instance, &visits) == trial.cost)
        {
            return Err(SolveError::BadTrial { index }.into());
        }
        if !awaited {
            self.trials.taken_over.retain(|&other| other != index);
            return Ok(self.derandomized(Some(trial)));
        }
        let rival = self.trials.best.as_ref().filter(|_| self.trials.tried() > 0);
        if rival.is_none_or(|best| (trial.cost, index) < (best.cost, best.index)) {
            self.trials.best = Some(trial.clone());
        }
        self.trials.returned[index as usize] = true;
        Ok(self.derandomized(Some(trial)))
    }

    fn close_trials_when_due(&mut self) {
        let (size, handed_out) = (self.nets().1.size(), self.trials.handed_out());
        self.trials.closed |= handed_out == size || handed_out > 0 && self.schedule.is_late_for_trials();
    }

    fn derandomized(&mut self, trial: Option<Trial>) -> Derandomized {
        self.close_trials_when_due();
        let (_, family) = self.nets();
        let (family, size) = (family.kind(), family.size());
        let best = self.trials.best().map_or(0, |best| best.index);
        Derandomized { done: self.trials.is_done(), family, size, tried: self.trials.tried(), best, trial }
    }
}
