//! The candidate edges of a bounded table. Not the paper's, which may glue any two ends.

use super::task::{Place, Task};
use crate::metric::NeighbourIndex;
use crate::scheme::Rounded;

/// With this few items, every pair is a candidate.
const ALL_PAIRS: usize = 12;
/// Each site is linked to this many nearest sites, and to those among `SURVEYED` that lie in a new direction.
const NEAREST: usize = 12;
const SURVEYED: usize = 32;
/// Both of those, in haste.
const HASTY: usize = 10;
/// Of a site's items, this many are linked to other sites, and each to this many that follow it. That keeps
/// the work linear where thousands of customers coincide.
const PER_SITE: usize = 5;

impl Task {
    pub fn all_pairs(&self) -> Vec<[Place; 2]> {
        (1..self.places.len()).flat_map(|a| (1..a).map(move |b| [a, b])).collect()
    }

    /// How many pairs of items no link joins.
    pub fn pairs_left_out(&self) -> u64 {
        let items = self.items.len() as u64;
        (items * items.saturating_sub(1) / 2).saturating_sub(self.links.len() as u64)
    }

    pub fn near_pairs(&self, rounded: &Rounded) -> Vec<[Place; 2]> {
        if self.items.len() <= ALL_PAIRS {
            return self.all_pairs();
        }
        let (metric, sites) = (self.instance.metric(), &rounded.sites[1..]);
        let index = NeighbourIndex::new(metric, sites);
        let place = |item: usize| self.items[item].ends[0];
        let mut pairs = Vec::new();
        for &site in sites {
            let own = self.leaves[site].clone();
            for item in own.clone() {
                pairs.extend((item + 1..own.end).take(PER_SITE).map(|next| [place(item), place(next)]));
            }
            let mut chosen = Vec::new();
            for near in index.nearest(site, if self.hasty { HASTY } else { SURVEYED }) {
                let hidden = |&other: &usize| metric.distance(other, near.point) <= near.distance;
                if chosen.len() < NEAREST || !chosen.iter().any(hidden) {
                    chosen.push(near.point);
                }
            }
            for other in chosen.into_iter().map(|other| &self.leaves[other]) {
                for turn in 0..own.len().max(other.len()).min(PER_SITE) {
                    pairs
                        .push([place(own.start + turn % own.len()), place(other.start + turn % other.len())]);
                }
            }
        }
        pairs
    }
}
