//! A large instance's reruns and polish, in rounds: split the routes into groups, improve each, and regroup.
//!
//! A group carries all that its work depends on, so the routes are the same whoever works on it, and in any order.

mod groups;

use crate::budget::Span;
use crate::random::Random;
use crate::route::{Route, customers, from_units, units};
use crate::{Instance, Load, Point};
use serde::{Deserialize, Serialize};

/// A tour is cut in two from this many customers on. A shorter one loses more at the cuts than a second worker gains.
const LONG_TOUR: usize = 2800;
/// Under a time limit, a short first round measures the speed. It takes this share of a round's most steps.
const FIRST_ROUND_SHARE: f64 = 1.0 / 16.0;

/// How much work a stage has, and how it is cut up.
#[derive(Clone, Copy)]
pub struct Pace {
    /// The stage ends after these steps or this time, whichever comes first.
    pub steps: f64,
    pub time: Option<Span>,
    /// A group's steps in one round. Its worker cannot be stopped meanwhile.
    pub most_steps: f64,
    pub fewest_rounds: f64,
    /// About how many steps it will take.
    pub planned: f64,
}

impl Pace {
    /// The fraction done after so many steps.
    pub fn progress(&self, steps: f64) -> f64 {
        (steps / self.steps).max(self.time.map_or(0.0, |time| time.used())).min(1.0)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Task {
    Rerun,
    Anneal,
    /// Lin–Kernighan on a stretch of a tour.
    Stretch,
}

/// Some routes with the work to be done on them, or after it.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Group {
    pub task: Task,
    index: usize,
    routes: Vec<Vec<Point>>,
    units: Vec<Vec<Load>>,
    pub seed: u32,
    pub steps: u32,
    /// Whether this is the stage's first round.
    pub is_first: bool,
    /// The fractions of the stage that the round runs between.
    pub from: f64,
    pub to: f64,
    /// The stage's steps.
    pub planned: f64,
    /// The reruns that gained.
    pub gains: u32,
}

impl Group {
    pub fn routes(&self) -> Vec<Route> {
        from_units(&self.routes, &self.units)
    }

    pub fn with_routes(self, routes: &[Route], gains: u32) -> Self {
        Self { routes: customers(routes), units: units(routes), gains, ..self }
    }
}

pub struct Rounds {
    instance: Instance,
    routes: Vec<Route>,
    task: Task,
    groups: usize,
    pace: Pace,
    random: Random,
    /// The present round's groups. Those from `handed_out` on wait, and `back` have come back.
    round: Vec<Group>,
    handed_out: usize,
    back: usize,
    steps: f64,
    /// The steps that the whole stage would take at the last round's speed.
    speed: Option<f64>,
}

impl Rounds {
    /// None if the routes make one group.
    pub fn new(
        instance: &Instance,
        routes: &[Route],
        task: Task,
        pace: Pace,
        random: Random,
    ) -> Option<Self> {
        let groups = match task {
            Task::Stretch => 1 + usize::from(instance.customers() >= LONG_TOUR),
            Task::Rerun | Task::Anneal => groups::count(instance, routes.len()),
        };
        (groups > 1).then(|| Self {
            instance: instance.clone(),
            routes: routes.to_vec(),
            task,
            groups,
            pace,
            random,
            round: Vec::new(),
            handed_out: 0,
            back: 0,
            steps: 0.0,
            speed: None,
        })
    }

    /// None while the round waits for its last groups.
    pub fn next_group(&mut self) -> Option<Group> {
        if self.round.is_empty() {
            self.start_round();
        }
        let mut group = self.round.get(self.handed_out)?.clone();
        self.handed_out += 1;
        if self.pace.time.is_some_and(|time| time.is_over()) {
            group.steps = 0;
        }
        Some(group)
    }

    /// Takes a group back, and after a round's last gives all routes and the fraction done.
    pub fn accept(&mut self, group: Group) -> Option<(Vec<Route>, f64)> {
        let index = group.index;
        *self.round.get_mut(index)? = group;
        self.back += 1;
        if self.back < self.round.len() {
            return None;
        }
        let round = std::mem::take(&mut self.round);
        self.routes = round.iter().flat_map(Group::routes).collect();
        if self.task == Task::Stretch {
            self.routes = vec![groups::joined(&self.routes)];
        }
        let steps: f64 = round.iter().map(|group| f64::from(group.steps)).sum();
        self.steps += steps;
        let fraction = self.pace.progress(self.steps);
        self.speed = Some(steps / (fraction - round[0].from)).filter(|speed| speed.is_normal());
        Some((self.routes.clone(), fraction))
    }

    fn start_round(&mut self) {
        let mut routes = std::mem::take(&mut self.routes);
        let groups = match self.task {
            Task::Stretch => groups::stretches(routes.remove(0), &mut self.random),
            Task::Rerun | Task::Anneal => {
                groups::of_routes(&self.instance, routes, self.groups, &mut self.random)
            }
        };
        let (Pace { steps, time, most_steps, fewest_rounds, planned }, count) =
            (self.pace, groups.len() as u32);
        let (from, most) = (self.pace.progress(self.steps), most_steps * f64::from(count));
        let whole = if time.is_some() {
            self.speed.unwrap_or(most * FIRST_ROUND_SHARE * fewest_rounds)
        } else {
            steps
        };
        let wanted = (whole / fewest_rounds).min(whole * (1.0 - from)).min(most).max(f64::from(count));
        let steps = wanted.min(steps - self.steps).ceil() as u32;
        let to =
            (from + f64::from(steps) / whole).max(self.pace.progress(self.steps + f64::from(steps))).min(1.0);
        let group = |(index, routes): (usize, &Vec<Route>)| Group {
            task: self.task,
            index,
            routes: customers(routes),
            units: units(routes),
            seed: self.random.seed(),
            steps: (steps + index as u32) / count,
            is_first: self.steps == 0.0,
            from,
            to,
            planned,
            gains: 0,
        };
        (self.round, self.handed_out, self.back) = (groups.iter().enumerate().map(group).collect(), 0, 0);
    }
}
