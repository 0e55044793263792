//! Concatenation profiles and interfaces (§3.3): every way to glue the segments of two configurations.
//!
//! They depend only on the configurations' shapes, so they are listed once for many pairs of rows. The segments
//! of both are numbered through, the left ones first, and segment i has the ends 2i and 2i + 1.

use crate::tables::items::AT_DEPOT;
use crate::tables::segment::Segment;

pub type End = usize;
/// The segments that one route strings together, each named by the end at which the route enters it.
pub type Profile = Vec<End>;
/// Profiles that use every segment exactly once (condition 1).
pub type Interface = Vec<Profile>;

/// The end at which a route leaves the segment that it entered at `end`.
#[inline]
pub fn exit(end: End) -> End {
    end ^ 1
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// Its first end is at the depot, and takes no edge.
    FromDepot,
    /// Its ends are interchangeable.
    OnePortal,
    TwoPortals,
}

impl Shape {
    pub fn of(segment: &Segment) -> Self {
        match segment.ends() {
            [AT_DEPOT, _] => Self::FromDepot,
            [a, b] if a == b => Self::OnePortal,
            _ => Self::TwoPortals,
        }
    }
}

/// The interfaces that leave at most `most_open` profiles unfinished. Their edges join a left end to a right
/// end: two ends on one side have had their chance already.
pub fn interfaces(left: &[Segment], right: &[Segment], most_open: usize) -> Vec<Interface> {
    let shapes: Vec<Shape> = left.iter().chain(right).map(Shape::of).collect();
    let partner = vec![None; 2 * shapes.len()];
    let mut gluing = Gluing { shapes, partner, left_ends: 2 * left.len(), most_open, found: Vec::new() };
    gluing.decide(0, 2 * most_open);
    gluing.found
}

struct Gluing {
    shapes: Vec<Shape>,
    /// The end that each end is glued to.
    partner: Vec<Option<End>>,
    left_ends: usize,
    most_open: usize,
    found: Vec<Interface>,
}

impl Gluing {
    /// Tries every fate of the left ends from `end` on, of which `may_stay_open` more may take no edge.
    fn decide(&mut self, end: End, may_stay_open: usize) {
        if end == self.left_ends {
            return self.collect();
        }
        if let Some(fewer) = may_stay_open.checked_sub(usize::from(!self.is_at_depot(end))) {
            self.decide(end + 1, fewer);
        }
        if !self.takes_edge(end) {
            return;
        }
        let own_far_end = self.profile_from(end).last().map(|&entry| exit(entry));
        // Of two interchangeable ends, the first takes the earlier partner.
        let twin = self.partner[exit(end)].filter(|_| self.shapes[end / 2] == Shape::OnePortal);
        for other in twin.unwrap_or(self.left_ends)..self.partner.len() {
            // A profile glued to its own far end would be a route that misses the depot (condition 5).
            if self.takes_edge(other) && Some(other) != own_far_end {
                (self.partner[end], self.partner[other]) = (Some(other), Some(end));
                self.decide(end + 1, may_stay_open);
                (self.partner[end], self.partner[other]) = (None, None);
            }
        }
    }

    fn is_at_depot(&self, end: End) -> bool {
        end.is_multiple_of(2) && self.shapes[end / 2] == Shape::FromDepot
    }

    fn takes_edge(&self, end: End) -> bool {
        let twin_is_first =
            end % 2 == 1 && self.shapes[end / 2] == Shape::OnePortal && self.partner[exit(end)].is_none();
        self.partner[end].is_none() && !self.is_at_depot(end) && !twin_is_first
    }

    fn profile_from(&self, end: End) -> Profile {
        std::iter::successors(Some(end), |&entry| self.partner[exit(entry)]).collect()
    }

    fn collect(&mut self) {
        let (mut interface, mut open) = (Interface::new(), 0);
        for first in (0..self.partner.len()).filter(|&end| self.partner[end].is_none()) {
            let profile = self.profile_from(first);
            let last = exit(profile[profile.len() - 1]);
            // Each profile is met from both of its ends.
            if first < last {
                open += usize::from(!(self.is_at_depot(first) && self.is_at_depot(last)));
                interface.push(profile);
            }
        }
        if open <= self.most_open {
            self.found.push(interface);
        }
    }
}
