//! Derandomization (§3.4): one trial for each clustering of the family, here or on other workers.

use super::{SolveError, Solver, out_of_order};
use crate::route::{Route, Visit, is_feasible, total_cost};
use crate::scheme::{Cut, FamilyKind, Hierarchy, Lifted};
use crate::{Error, Load, Point};
use serde::{Deserialize, Serialize};

/// Under a time limit no trial starts after this share of the scheme's time, if reruns are to follow.
const TRIALS_SHARE: f64 = 0.15;

/// The outcome of one clustering.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
    /// The deliveries in the solver's own whole units. Only the solver reads them.
    #[cfg_attr(feature = "wasm", tsify(type = "number[][]"))]
    units: Vec<Vec<Load>>,
}

impl Trial {
    pub(super) fn new(hierarchy: &Hierarchy, lifted: &Lifted, cut: Cut) -> Self {
        let units =
            lifted.visits.iter().map(|route| route.iter().map(|visit| visit.load).collect()).collect();
        let Lifted { through_portals, cost, .. } = *lifted;
        Self {
            index: hierarchy.index,
            mu: hierarchy.mu,
            through_portals,
            cost,
            routes: lifted.routes.clone(),
            cut,
            units,
        }
    }

    pub(super) fn visits(&self) -> Vec<Route> {
        let route = |(customers, units): (&Vec<Point>, &Vec<Load>)| {
            customers.iter().zip(units).map(|(&customer, &load)| Visit { customer, load }).collect()
        };
        self.routes.iter().zip(&self.units).map(route).collect()
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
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

    pub fn preview(&mut self, trial: &Trial) {
        self.best.get_or_insert_with(|| trial.clone());
    }

    pub fn is_done(&self) -> bool {
        self.closed && !self.returned.contains(&false)
    }
}

impl Solver {
    /// Tries the next clustering of the family.
    pub fn derandomize(&mut self) -> Result<Derandomized, Error> {
        if !self.trials.is_started() {
            return Err(out_of_order("derandomize", "lift"));
        }
        match self.next_trial() {
            Some(index) => self.run_trial(index).and_then(|trial| self.accept_trial(trial)),
            None => Ok(self.derandomized(None)),
        }
    }

    /// Hands out the next clustering to try, for [`Solver::run_trial`] here or on another worker.
    pub fn next_trial(&mut self) -> Option<u32> {
        self.close_trials_when_due();
        let index = (!self.trials.closed).then_some(self.trials.returned.len() as u32)?;
        self.trials.returned.push(false);
        Some(index)
    }

    /// All stages for one clustering. Any solver of the same instance and parameters gives the same trial.
    pub fn run_trial(&mut self, index: u32) -> Result<Trial, Error> {
        match self.shown.as_ref().and_then(|shown| shown.lifted.as_ref()) {
            Some(trial) if trial.index == index => Ok(trial.clone()),
            _ => self.run_stages(index),
        }
    }

    /// Takes a trial back. The order in which they come does not matter.
    pub fn accept_trial(&mut self, trial: Trial) -> Result<Derandomized, Error> {
        let (index, visits) = (trial.index, trial.visits());
        let awaited = self.trials.returned.get(index as usize) == Some(&false);
        if !(awaited
            && is_feasible(&self.instance, &visits)
            && total_cost(&self.instance, &visits) == trial.cost)
        {
            return Err(SolveError::BadTrial { index }.into());
        }
        let rival = self.trials.best.as_ref().filter(|_| self.trials.tried() > 0);
        if rival.is_none_or(|best| (trial.cost, index) < (best.cost, best.index)) {
            self.trials.best = Some(trial.clone());
        }
        self.trials.returned[index as usize] = true;
        Ok(self.derandomized(Some(trial)))
    }

    pub(super) fn close_trials_when_due(&mut self) {
        let (size, issued) = (self.nets().1.size(), self.trials.returned.len() as u32);
        let share = if self.parameters.reruns == Some(0) { 0.6 } else { TRIALS_SHARE };
        let late = self.scheme_time.is_some_and(|time| time.used() > share);
        self.trials.closed |= issued == size || issued > 0 && late;
    }

    fn derandomized(&mut self, trial: Option<Trial>) -> Derandomized {
        self.close_trials_when_due();
        let (_, family) = self.nets();
        let (family, size) = (family.kind(), family.size());
        let best = self.trials.best().map_or(0, |best| best.index);
        Derandomized { done: self.trials.is_done(), family, size, tried: self.trials.tried(), best, trial }
    }
}
