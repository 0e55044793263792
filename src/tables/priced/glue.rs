//! Joins the segments of two rows along the edges that both rows name.

use super::slack::EdgeId;
use super::table::{Ends, TO_DEPOT};
use crate::Load;

/// Where an end of either row goes.
#[derive(Clone, Copy)]
enum EndDestination {
    /// To this end of the other row.
    Across(u16),
    /// Out of the merged part, as this end of the new row.
    Exit(u16),
}

#[derive(Default)]
pub struct Glue {
    /// For each of the two rows, where each of its ends goes.
    destinations: [Vec<EndDestination>; 2],
    /// For each end of the new row, its side and its end there.
    exits: Vec<(usize, u16)>,
    /// The edges between the two rows.
    pub between: Vec<EdgeId>,
    /// For each left end, whether a segment has passed through it.
    passed: Vec<bool>,
    mates: Vec<u16>,
    loads: Vec<Load>,
}

impl Glue {
    /// Selects two groups that fit, given the edges that each names.
    pub fn select_groups(&mut self, edges: [&[EdgeId]; 2]) {
        self.destinations.iter_mut().for_each(Vec::clear);
        self.exits.clear();
        self.between.clear();
        loop {
            let places = [0, 1].map(|side| self.destinations[side].len());
            match [0, 1].map(|side| edges[side].get(places[side]).copied().unwrap_or(EdgeId::MAX)) {
                [EdgeId::MAX, EdgeId::MAX] => break,
                [left, right] if left == right => {
                    self.destinations[0].push(EndDestination::Across(places[1] as u16));
                    self.destinations[1].push(EndDestination::Across(places[0] as u16));
                    self.between.push(left);
                }
                [left, right] => {
                    let side = usize::from(right < left);
                    self.destinations[side].push(EndDestination::Exit(self.exits.len() as u16));
                    self.exits.push((side, places[side] as u16));
                }
            }
        }
        self.passed.resize(edges[0].len(), false);
        self.mates.resize(self.exits.len(), 0);
        self.loads.resize(self.exits.len(), 0);
    }

    /// Makes the new row's `ends`, and returns the number of routes that it finishes. None if one of those routes is
    /// too heavy, or if a cycle misses the depot.
    pub fn join(&mut self, rows: [Ends; 2], capacity: Load) -> Option<u32> {
        self.passed.fill(false);
        for exit in 0..self.exits.len() {
            self.mates[exit] = exit as u16;
        }
        for exit in 0..self.exits.len() {
            if usize::from(self.mates[exit]) == exit {
                let (side, end) = self.exits[exit];
                let (mate, load) = self.follow(rows, side, end)?;
                (self.mates[exit], self.loads[exit]) = (mate, load);
                if mate != TO_DEPOT {
                    (self.mates[usize::from(mate)], self.loads[usize::from(mate)]) = (exit as u16, load);
                }
            }
        }
        let mut routes = 0;
        for end in 0..self.passed.len() {
            if let (EndDestination::Across(other), false) = (self.destinations[0][end], self.passed[end]) {
                self.passed[end] = true;
                let load = self.follow(rows, 0, end as u16)?.1 + self.follow(rows, 1, other)?.1;
                if load > capacity {
                    return None;
                }
                routes += 1;
            }
        }
        Some(routes)
    }

    /// Enters a row at an end, and follows the segments to an exit or the depot. Returns that exit and the load on
    /// the way, or none if the segments form a cycle.
    #[inline]
    fn follow(&mut self, rows: [Ends; 2], mut side: usize, mut end: u16) -> Option<(u16, Load)> {
        let mut load = 0;
        loop {
            load += rows[side].loads[usize::from(end)];
            let mate = rows[side].mates[usize::from(end)];
            if mate == TO_DEPOT {
                return Some((TO_DEPOT, load));
            }
            match self.destinations[side][usize::from(mate)] {
                EndDestination::Exit(exit) => return Some((exit, load)),
                EndDestination::Across(other) => {
                    let left_end = if side == 0 { mate } else { other };
                    if std::mem::replace(&mut self.passed[usize::from(left_end)], true) {
                        return None;
                    }
                    (side, end) = (1 - side, other);
                }
            }
        }
    }

    pub fn ends(&self) -> Ends<'_> {
        Ends { mates: &self.mates, loads: &self.loads }
    }
}
