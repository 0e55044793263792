//! Chained Lin–Kernighan (Martin, Otto and Felten, 1991), the polish of a single long route: kick the tour by a
//! double bridge, search from the kick's ends until nothing gains, and keep the result unless it is much longer.

mod candidates;
mod cycle;
mod search;

use super::costs::{Costs, Near};
use crate::order::sorted_by;
use crate::random::Random;
use candidates::candidates_of;
use cycle::Cycle;
use search::Search;
use std::collections::VecDeque;
use std::sync::Arc;

/// The steps of the random walk from one cut of a kick to the next. Near cuts make a kick that is quick to repair.
const WALK: usize = 30;
/// One kick in so many starts at the longest of some sampled edges, as the way between clumps changes only there.
const KICKS_PER_LONG_EDGE: usize = 4;
const SAMPLED_EDGES: usize = 60;
/// Temperatures are in mean edges. A run starts no hotter than its kicks for each point can repair.
const HEAT_PER_KICK: f64 = 0.17;
const MOST_HEAT: f64 = 2.0;
/// Beside an enormous edge, rounding can pass for a gain, and without this limit a search might never end.
const MOST_SEARCHES_PER_POINT: usize = 30;
/// A smaller share of the mean edge is the rounding of a sum, and no gain.
const LEAST_GAIN: f64 = 1e-9;
/// The fewest points on which a kick finds its four cuts.
pub const FEWEST_POINTS: usize = 30;

/// A tour, with the edges that a move may add to it.
pub struct TourGraph {
    cycle: Cycle,
    costs: Arc<Costs>,
    /// For each point, nearest first.
    candidates: Vec<Vec<Near>>,
    /// The ends of an edge that stays.
    fixed: Option<[u32; 2]>,
    least_gain: f64,
}

impl TourGraph {
    #[inline]
    fn candidates(&self, point: u32) -> &[Near] {
        &self.candidates[point as usize]
    }

    #[inline]
    fn is_fixed(&self, a: u32, b: u32) -> bool {
        self.fixed == Some([a.min(b), a.max(b)])
    }
}

pub struct LinKernighan {
    tour: TourGraph,
    search: Search,
    random: Random,
    /// The points to search from.
    queue: VecDeque<u32>,
    is_queued: Vec<bool>,
    first: [u32; 2],
    /// The temperature at the start. It falls evenly to 0.
    hot: f64,
    /// How much longer the tour is than `best`.
    excess: f64,
    best: Vec<u32>,
}

impl LinKernighan {
    /// For a closed tour through `order` or, if `is_path`, for a path that keeps its ends. The whole tour
    /// will get about so many `kicks`.
    pub fn new(costs: Arc<Costs>, order: Vec<u32>, is_path: bool, random: Random, kicks: f64) -> Self {
        let first = [order[0], order[order.len() - 1]];
        let length: f64 = order.windows(2).map(|edge| costs.between(edge[0], edge[1])).sum();
        let (cycle, mean_edge) = (Cycle::new(order.clone(), costs.points), length / order.len() as f64);
        let mut candidates = vec![Vec::new(); costs.points];
        order
            .iter()
            .for_each(|&point| candidates[point as usize] = candidates_of(point, &cycle, &costs, !is_path));
        let fixed = is_path.then_some([first[0].min(first[1]), first[0].max(first[1])]);
        let hot = mean_edge * (HEAT_PER_KICK * kicks / costs.points as f64).min(MOST_HEAT);
        Self {
            is_queued: vec![false; costs.points],
            tour: TourGraph { cycle, costs, candidates, fixed, least_gain: LEAST_GAIN * mean_edge },
            search: Search::default(),
            random,
            queue: VecDeque::new(),
            first,
            hot,
            excess: 0.0,
            best: order,
        }
    }

    /// Makes the next step a search from every point, in place of a kick.
    pub fn search_everywhere(&mut self) {
        (0..self.best.len()).for_each(|index| self.enqueue(self.best[index]));
    }

    pub fn keep_present(&mut self) {
        self.excess = 0.0;
        self.best.clone_from(&self.tour.cycle.order);
    }

    /// The best order so far, from the same first point, and for a path to the same last one.
    pub fn best(&self) -> Vec<u32> {
        let mut order = self.best.clone();
        order.rotate_left(self.best.iter().position(|&point| point == self.first[0]).unwrap_or(0));
        if order[1] == self.first[1] {
            order[1..].reverse();
        }
        order
    }

    /// Makes so many kicks, at this fraction of the run.
    pub fn run(&mut self, kicks: u64, fraction: f64) {
        let temperature = self.hot * (1.0 - fraction);
        for _ in 0..kicks {
            let added = if self.queue.is_empty() { self.kick() } else { 0.0 };
            let change = added - self.descend();
            if change > -temperature * libm::log(1.0 - self.random.unit()) {
                self.tour.cycle.roll_back();
                continue;
            }
            self.tour.cycle.commit();
            self.excess += change;
            if self.excess < -self.tour.least_gain {
                self.keep_present();
            }
        }
    }

    /// Turns A B C D into A D C B, which no chain of moves undoes at once. Returns the length added.
    fn kick(&mut self) -> f64 {
        let Self { tour, random, .. } = self;
        let mut cuts = [tour.cycle.order[random.below(tour.cycle.order.len())]; 4];
        if random.below(KICKS_PER_LONG_EDGE) == 0 {
            let edge = |point| tour.costs.between(point, tour.cycle.after(point, 1, true));
            for _ in 0..SAMPLED_EDGES {
                let other = tour.cycle.order[random.below(tour.cycle.order.len())];
                cuts[0] = if edge(other) > edge(cuts[0]) { other } else { cuts[0] };
            }
        }
        for cut in 1..4 {
            cuts[cut] = (0..WALK).fold(cuts[cut - 1], |at, _| {
                let candidates = tour.candidates(at);
                candidates[random.below(candidates.len())].customer
            });
        }
        let tails = sorted_by(&cuts, |cut| tour.cycle.steps(cuts[0], cut, true) as f64);
        let [a, b, c, d] = [0, 1, 2, 3].map(|cut| [tails[cut], tour.cycle.after(tails[cut], 1, true)]);
        if a == b || b == c || c == d || [a, b, c, d].iter().any(|edge| tour.is_fixed(edge[0], edge[1])) {
            return 0.0;
        }
        tour.cycle.reverse(a[0], a[1], d[0]);
        tour.cycle.reverse(a[0], d[0], c[1]);
        tour.cycle.reverse(d[0], c[0], b[1]);
        tour.cycle.reverse(c[0], b[0], a[1]);
        let cost = |from: [u32; 2], to: [u32; 2]| tour.costs.between(from[0], to[1]);
        let added = [(a, c), (b, d), (c, a), (d, b)].map(|(from, to)| cost(from, to) - cost(from, from));
        [a, b, c, d].as_flattened().iter().for_each(|&point| self.enqueue(point));
        added.iter().sum()
    }

    /// Searches until nothing gains. Returns the length saved.
    fn descend(&mut self) -> f64 {
        let mut saved = 0.0;
        for _ in 0..MOST_SEARCHES_PER_POINT * self.best.len() {
            let Some(point) = self.queue.pop_front() else { break };
            self.is_queued[point as usize] = false;
            let found =
                [true, false].into_iter().find_map(|forwards| self.search.gain(&self.tour, point, forwards));
            let Some(gain) = found else { continue };
            saved += gain;
            self.enqueue(point);
            for index in 0..self.search.moves.len() {
                let next = self.search.moves[index];
                self.tour.cycle.reverse(point, next.end, next.freed);
                self.enqueue(next.joined);
            }
        }
        saved
    }

    fn enqueue(&mut self, point: u32) {
        if !std::mem::replace(&mut self.is_queued[point as usize], true) {
            self.queue.push_back(point);
        }
    }
}
