//! Reconnects the tours across two of the gaps that the ruin left: a 2-opt move within a tour, or an
//! exchange of tails between two. Insertions alone would take many uphill steps to do either.

use super::tours::{NO_TOUR, Tours};
use crate::Load;
use crate::random::Random;

/// The most visits that one crossing walks over, which keeps a step's work bounded.
const REACH: usize = 400;

#[derive(Default)]
pub struct Cross {
    paths: [Vec<u32>; 2],
}

impl Cross {
    pub fn apply(&mut self, tours: &mut Tours, gaps: &[u32], random: &mut Random) {
        let (first, second) = (gaps[0], gaps[random.below(gaps.len())]);
        let (one, other) = (tours.node(first).tour, tours.node(second).tour);
        if first == second || one == NO_TOUR || other == NO_TOUR {
            return;
        }
        if one == other {
            if !self.reverse(tours, first, second) {
                self.reverse(tours, second, first);
            }
        } else if !tours.is_split && ((tours.tour(one).visits + tours.tour(other).visits) as usize) < REACH {
            // Under split delivery, this could bring two visits to one customer into the same tour.
            self.exchange_tails(tours, [first, second], random);
        }
    }

    /// Reverses the visits after `before` up to `last`, if `last` comes soon and before the depot.
    fn reverse(&mut self, tours: &mut Tours, before: u32, last: u32) -> bool {
        let path = &mut self.paths[0];
        path.clear();
        let mut at = before;
        while at != last {
            at = tours.node(at).next;
            if tours.is_depot(at) || path.len() == REACH {
                return false;
            }
            path.push(at);
        }
        let after = tours.node(last).next;
        at = before;
        for &node in path.iter().rev().chain(&[after]) {
            tours.follow(at, node);
            at = node;
        }
        true
    }

    fn exchange_tails(&mut self, tours: &mut Tours, gaps: [u32; 2], random: &mut Random) {
        let ids = gaps.map(|gap| tours.node(gap).tour);
        let (mut cuts, mut heads): ([usize; 2], [Load; 2]) = ([0; 2], [0; 2]);
        for (side, path) in self.paths.iter_mut().enumerate() {
            path.clear();
            let (mut at, mut load) = (tours.node(tours.depot_of(ids[side])).next, 0);
            while !tours.is_depot(at) {
                path.push(at);
                load += tours.node(at).load;
                if at == gaps[side] {
                    (cuts[side], heads[side]) = (path.len(), load);
                }
                at = tours.node(at).next;
            }
        }
        let loads = ids.map(|tour| tours.tour(tour).load);
        let fits = |joined: Load| joined.max(loads[0] + loads[1] - joined) <= tours.capacity;
        let (straight, turned) = (fits(heads[0] + loads[1] - heads[1]), fits(heads[0] + heads[1]));
        if !straight && !turned {
            return;
        }
        let [one, other] = &mut self.paths;
        if turned && (!straight || random.below(2) == 0) {
            other.reverse();
            cuts[1] = other.len() - cuts[1];
        }
        tours.relay(ids[0], one[..cuts[0]].iter().chain(&other[cuts[1]..]).copied());
        tours.relay(ids[1], other[..cuts[1]].iter().chain(&one[cuts[0]..]).copied());
    }
}
