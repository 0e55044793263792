//! The two methods behind one face, with their work in the same steps.

use super::anneal::Annealer;
use super::cooling::Level;
use super::costs::Costs;
use super::lin_kernighan::{FEWEST_POINTS, LinKernighan};
use crate::improve::rounds::{Group, Task};
use crate::random::{Random, Stream};
use crate::route::{Route, Visit};
use crate::{DEPOT, Instance, Point};
use std::sync::Arc;

/// A kick takes about as long as this many steps of the annealing.
const STEPS_PER_KICK: f64 = 20.0;

pub enum Polisher {
    Annealing(Box<Annealer>),
    LinKernighan { search: Box<LinKernighan>, is_stretch: bool },
}

/// Whether these are one long route that no second could shorten by more than the rounding of its edges.
pub fn is_tour(instance: &Instance, routes: &[Route]) -> bool {
    let stays_one = instance.is_single_route() || instance.metric().obeys_triangle_inequality();
    stays_one
        && matches!(routes, [route] if route.len() == instance.customers() && route.len() >= FEWEST_POINTS)
}

impl Polisher {
    /// For a run of about `planned` steps.
    pub fn whole(instance: &Instance, routes: &[Route], random: Random, planned: f64) -> Self {
        let costs = Costs::new(instance).into();
        if !is_tour(instance, routes) {
            return Self::Annealing(
                Annealer::new(instance, costs, routes, random, planned, Level::Single).into(),
            );
        }
        let order = [DEPOT as u32].into_iter().chain(points(&routes[0])).collect();
        let mut search = LinKernighan::new(costs, order, false, random, planned / STEPS_PER_KICK);
        search.search_everywhere();
        Self::LinKernighan { search: search.into(), is_stretch: false }
    }

    pub fn of_group(
        instance: &Instance,
        costs: Arc<Costs>,
        routes: &[Route],
        group: &Group,
        level: Level,
    ) -> Self {
        let random = Random::new(group.seed, Stream::Polish, 0);
        if group.task != Task::Stretch {
            return Self::Annealing(
                Annealer::new(instance, costs, routes, random, group.planned, level).into(),
            );
        }
        let mut search = LinKernighan::new(
            costs,
            points(&routes[0]).collect(),
            true,
            random,
            group.planned / STEPS_PER_KICK,
        );
        if group.is_first {
            search.search_everywhere();
        }
        Self::LinKernighan { search: search.into(), is_stretch: true }
    }

    /// Takes at least `steps` steps as at this fraction of the run, and returns how many.
    pub fn run(&mut self, steps: f64, fraction: f64) -> f64 {
        let weight =
            if let Self::Annealing(annealer) = self { annealer.visits_per_customer } else { STEPS_PER_KICK };
        let count = (steps / weight).ceil().max(1.0);
        match self {
            Self::Annealing(annealer) => annealer.run(count as u64, fraction),
            Self::LinKernighan { search, .. } => search.run(count as u64, fraction),
        }
        count * weight
    }

    /// Takes the present routes for the best. With no overloads, they are feasible.
    pub fn keep_present(&mut self) {
        match self {
            Self::Annealing(annealer) => annealer.keep_present(),
            Self::LinKernighan { search, .. } => search.keep_present(),
        }
    }

    pub fn best(&self, instance: &Instance) -> Vec<Route> {
        let visit = |&point: &u32| Visit { customer: point as Point, load: instance.demand(point as Point) };
        match self {
            Self::Annealing(annealer) => annealer.best(),
            Self::LinKernighan { search, is_stretch } => {
                vec![search.best()[usize::from(!is_stretch)..].iter().map(visit).collect()]
            }
        }
    }
}

fn points(route: &Route) -> impl Iterator<Item = u32> {
    route.iter().map(|visit| visit.customer as u32)
}
