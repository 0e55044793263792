//! Lin and Kernighan's search (1973) for a chain of 2-opt moves that shortens a tour.
//!
//! Removing an edge leaves a path from a free end to a fixed one. A move joins the free end to a point on the path,
//! and frees the point before it, which reverses the path up to there. The tour is left alone until a chain has
//! gained: a point's place on the path follows from the reversals so far.

use super::TourGraph;

/// How many moves are tried at the first depths. Deeper, only the best is, or the work would grow exponentially.
const BREADTH: [usize; 2] = [5, 2];
/// A chain that has not gained after this many moves seldom does.
const DEEPEST: usize = 10;

#[derive(Clone, Copy)]
pub struct Move {
    /// The length of the path that it reverses.
    reversed: usize,
    pub end: u32,
    pub joined: u32,
    pub freed: u32,
}

#[derive(Default)]
pub struct Search {
    pub moves: Vec<Move>,
    fixed: u32,
    first: u32,
    forwards: bool,
    /// The best gain so far, and the number of moves that make it.
    best: (f64, usize),
}

impl Search {
    /// Looks for a chain that starts by removing an edge at `fixed`. If one gains, it is left in `moves`.
    pub fn gain(&mut self, tour: &TourGraph, fixed: u32, forwards: bool) -> Option<f64> {
        let first = tour.cycle.after(fixed, 1, forwards);
        if tour.is_fixed(fixed, first) {
            return None;
        }
        self.moves.clear();
        (self.fixed, self.first, self.forwards, self.best) = (fixed, first, forwards, (tour.least_gain, 0));
        self.deepen(tour, first, tour.costs.between(fixed, first));
        self.moves.truncate(self.best.1);
        (self.best.1 > 0).then_some(self.best.0)
    }

    /// `gain` is what the path saves on the tour.
    fn deepen(&mut self, tour: &TourGraph, end: u32, gain: f64) {
        let depth = self.moves.len();
        let breadth = BREADTH.get(depth).map_or(1, |&breadth| breadth);
        let none = (f64::NEG_INFINITY, Move { reversed: 0, end, joined: end, freed: end });
        let mut options = [none; BREADTH[0]];
        for near in tour.candidates(end).iter().take_while(|near| gain - near.cost > self.best.0) {
            let (joined, reversed) = (near.customer, self.place_of(tour, near.customer));
            if reversed < 2 || joined == self.fixed {
                continue;
            }
            let freed = self.point_at(tour, reversed - 1);
            let was_added =
                |earlier: &Move| [[joined, freed], [freed, joined]].contains(&[earlier.end, earlier.joined]);
            if tour.is_fixed(joined, freed) || self.moves.iter().any(was_added) {
                continue;
            }
            let mut option =
                (gain - near.cost + tour.costs.between(joined, freed), Move { reversed, end, joined, freed });
            for kept in &mut options[..breadth] {
                if option.0 > kept.0 {
                    std::mem::swap(kept, &mut option);
                }
            }
        }
        for &(gain, next) in options.iter().take_while(|option| option.0.is_finite()) {
            self.moves.push(next);
            let closed = gain - tour.costs.between(next.freed, self.fixed);
            if closed > self.best.0 {
                self.best = (closed, depth + 1);
            }
            if depth + 1 < DEEPEST {
                self.deepen(tour, next.freed, gain);
            }
            if self.best.1 > 0 {
                return;
            }
            self.moves.pop();
        }
    }

    #[inline]
    fn place_of(&self, tour: &TourGraph, point: u32) -> usize {
        self.moves.iter().fold(tour.cycle.steps(self.first, point, self.forwards), mirrored)
    }

    #[inline]
    fn point_at(&self, tour: &TourGraph, place: usize) -> u32 {
        tour.cycle.after(self.first, self.moves.iter().rfold(place, mirrored), self.forwards)
    }
}

#[inline]
fn mirrored(place: usize, by: &Move) -> usize {
    if place < by.reversed { by.reversed - 1 - place } else { place }
}
