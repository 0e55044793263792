//! Ruin: removes strings of consecutive visits from tours that pass near one customer.

use super::tours::{NO_TOUR, Tours};
use crate::random::Random;
use crate::{Load, Point};

/// The customers that a step removes on average, and the most in one string. Both are Christiaens and Vanden Berghe's.
const MEAN_REMOVED: f64 = 10.0;
const LONGEST_STRING: f64 = 10.0;
/// A long tour passes the same place several times, so it may lose one more string for every so many visits.
const VISITS_PER_STRING: u32 = 30;
/// The chance that the run which stays inside a string grows no further. So it gets about as long as a string.
const KEPT_RUN_ENDS: f64 = 0.1;

/// A customer that waits to be served again.
#[derive(Clone, Copy)]
pub struct Removed {
    pub customer: u32,
    pub load: Load,
    /// Its place in the order of insertion.
    pub key: f64,
}

#[derive(Default)]
pub struct Ruin {
    pub removed: Vec<Removed>,
    /// For each string, the node after which it was cut out.
    pub gaps: Vec<u32>,
    /// The tour of each string.
    tours: Vec<u32>,
}

impl Ruin {
    pub fn apply(&mut self, tours: &mut Tours, customers: &[Point], random: &mut Random) {
        self.removed.clear();
        self.gaps.clear();
        self.tours.clear();
        let longest = (customers.len() as f64 / f64::from(tours.totals.tours)).clamp(1.0, LONGEST_STRING);
        let strings = 1 + (random.unit() * (4.0 * MEAN_REMOVED / (1.0 + longest) - 1.0)) as usize;
        let centre = customers[random.below(customers.len())] as u32;
        for rank in 0..=tours.costs.near(centre).len() {
            let customer = if rank == 0 { centre } else { tours.costs.near(centre)[rank - 1].customer };
            let nodes = tours.nodes_of(customer);
            // Starting anywhere gives each of a customer's visits its chance.
            let offset = if nodes.len() > 1 { random.below(nodes.len()) as u32 } else { 0 };
            for node in (nodes.start + offset..nodes.end).chain(nodes.start..nodes.start + offset) {
                let tour = tours.node(node).tour;
                if tour == NO_TOUR {
                    continue;
                }
                let cuts = self.tours.iter().filter(|&&cut| cut == tour).count() as u32;
                if cuts == 0 || tours.totals.tours == 1 || cuts * VISITS_PER_STRING < tours.tour(tour).visits
                {
                    self.tours.push(tour);
                    self.cut_string(tours, node, longest, random);
                    if self.tours.len() == strings {
                        return;
                    }
                }
            }
        }
    }

    /// Removes a string around `node`. Half of the time, a run of visits in its middle stays.
    fn cut_string(&mut self, tours: &mut Tours, node: u32, longest: f64, random: &mut Random) {
        let visits = tours.tour(tours.node(node).tour).visits;
        let length = 1 + (random.unit() * longest.min(f64::from(visits))) as u32;
        let mut kept = 0;
        if length > 1 && length < visits && random.below(2) == 0 {
            kept = 1;
            while length + kept < visits && random.unit() > KEPT_RUN_ENDS {
                kept += 1;
            }
        }
        // The string lies on one side of the depot: it grows backwards where it cannot grow forwards.
        let (mut first, mut last, mut span) = (node, node, 1);
        let ahead = 1 + random.below((length + kept) as usize) as u32;
        while span < ahead && !tours.is_depot(tours.node(last).next) {
            (last, span) = (tours.node(last).next, span + 1);
        }
        while span < length + kept && !tours.is_depot(tours.node(first).previous) {
            (first, span) = (tours.node(first).previous, span + 1);
        }
        let head = if kept == 0 { length } else { 1 + random.below(length as usize - 1) as u32 };
        let mut rest = self.take(tours, first, head);
        if kept > 0 {
            for _ in 0..kept {
                rest = tours.node(rest).next;
            }
            self.take(tours, rest, length - head);
        }
    }

    fn take(&mut self, tours: &mut Tours, first: u32, count: u32) -> u32 {
        self.gaps.push(tours.node(first).previous);
        let may_repeat = tours.is_split;
        tours.remove(first, count, |node| {
            match self
                .removed
                .iter_mut()
                .take_while(|_| may_repeat)
                .find(|other| other.customer == node.point)
            {
                Some(other) => other.load += node.load,
                None => self.removed.push(Removed { customer: node.point, load: node.load, key: 0.0 }),
            }
        })
    }
}
