//! The candidate edges of a bounded table. Not the paper's, which may glue any two ends.

use crate::Point;
use crate::metric::NeighbourIndex;
use crate::scheme::Rounded;
use crate::tables::{Endpoint, ItemId, Itemized};

/// With this few items, every pair is a candidate.
const ALL_PAIRS: usize = 12;
/// Each site is linked to this many nearest sites, and to those among its further neighbours that lie in a new direction.
const NEAREST: usize = 12;
/// Of a site's items, this many are linked to other sites, and each to this many that follow it. That keeps
/// the work linear where thousands of customers coincide.
const PER_SITE: usize = 5;

fn all_pairs(itemized: &Itemized) -> Vec<[Endpoint; 2]> {
    itemized
        .item_ends()
        .flat_map(|a| itemized.item_ends().take_while(move |&b| b < a).map(move |b| [a, b]))
        .collect()
}

pub fn near_pairs(itemized: &Itemized, rounded: &Rounded, neighbours: usize) -> Vec<[Endpoint; 2]> {
    if itemized.items.len() <= ALL_PAIRS {
        return all_pairs(itemized);
    }
    let (metric, sites) = (itemized.instance.metric(), &rounded.sites[1..]);
    let index = NeighbourIndex::new(metric, sites);
    let endpoint = |item: ItemId| itemized.items[item].ends[0];
    let mut pairs = Vec::new();
    for &site in sites {
        let own = &itemized.leaves[site];
        for (position, &item) in own.iter().enumerate() {
            let following = own[position + 1..].iter().take(PER_SITE);
            pairs.extend(following.map(|&next| [endpoint(item), endpoint(next)]));
        }
        let mut chosen = Vec::new();
        for near in index.nearest(site, neighbours) {
            let hidden = |&other: &Point| metric.distance(other, near.point) <= near.distance;
            if chosen.len() < NEAREST || !chosen.iter().any(hidden) {
                chosen.push(near.point);
            }
        }
        for other in chosen.into_iter().map(|other| &itemized.leaves[other]) {
            for turn in 0..own.len().max(other.len()).min(PER_SITE) {
                pairs.push([endpoint(own[turn % own.len()]), endpoint(other[turn % other.len()])]);
            }
        }
    }
    pairs
}
