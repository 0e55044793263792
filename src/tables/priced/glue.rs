//! Stringing the segments of two rows together, along the edges that both name.

use super::slack::EdgeId;
use super::table::{Ends, TO_DEPOT};
use crate::Load;

/// Where an end of either row goes.
#[derive(Clone, Copy)]
enum Link {
    /// To this end of the other row.
    Across(u16),
    /// Out of the merged part, as this end of the new row.
    Exit(u16),
}

#[derive(Default)]
pub struct Glue {
    /// For each side and each of its ends.
    links: [Vec<Link>; 2],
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
    /// Turns to two groups that fit.
    pub fn turn_to(&mut self, edges: [&[EdgeId]; 2]) {
        self.links.iter_mut().for_each(Vec::clear);
        self.exits.clear();
        self.between.clear();
        loop {
            let places = [0, 1].map(|side| self.links[side].len());
            match [0, 1].map(|side| edges[side].get(places[side]).copied().unwrap_or(EdgeId::MAX)) {
                [EdgeId::MAX, EdgeId::MAX] => break,
                [left, right] if left == right => {
                    self.links[0].push(Link::Across(places[1] as u16));
                    self.links[1].push(Link::Across(places[0] as u16));
                    self.between.push(left);
                }
                [left, right] => {
                    let side = usize::from(right < left);
                    self.links[side].push(Link::Exit(self.exits.len() as u16));
                    self.exits.push((side, places[side] as u16));
                }
            }
        }
        self.passed.resize(edges[0].len(), false);
        self.mates.resize(self.exits.len(), 0);
        self.loads.resize(self.exits.len(), 0);
    }

    /// Makes the new row's `ends`, and gives the number and the load of the routes that it finishes. None if one of
    /// them is too heavy, or if a cycle misses the depot.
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
            if let (Link::Across(other), false) = (self.links[0][end], self.passed[end]) {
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

    /// Enters a row at an end, and goes on to an exit or the depot. Gives that and the load on the way, or None if
    /// it comes round to where it has been.
    #[inline]
    fn follow(&mut self, rows: [Ends; 2], mut side: usize, mut end: u16) -> Option<(u16, Load)> {
        let mut load = 0;
        loop {
            load += rows[side].loads[usize::from(end)];
            let mate = rows[side].mates[usize::from(end)];
            if mate == TO_DEPOT {
                return Some((TO_DEPOT, load));
            }
            match self.links[side][usize::from(mate)] {
                Link::Exit(exit) => return Some((exit, load)),
                Link::Across(other) => {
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
