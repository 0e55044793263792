//! Derandomization: the clusterings to try in place of one random one.
//!
//! §3.4 tries every value of the few random bits that a clustering needs, which `lemmas::few_bits` counts. That is
//! polynomial, and still far too many, so a seeded sample stands in.

use super::{Draw, Nets};
use crate::metric::Metric;
use crate::order::sorted_by;
use serde::Serialize;

/// Up to this many sites, all outcomes are listed: 7! orders for each of at most 22 ranges of μ.
const ENUMERABLE_SITES: usize = 7;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum FamilyKind {
    /// Every distinct clustering, where there are only a few.
    All,
    /// The first draws of the seed.
    Seeded,
}

/// The first draw is always the given one.
pub(crate) enum Family {
    All(Vec<Draw>),
    Seeded { first: Draw, seed: u32, size: u32 },
}

impl Family {
    /// All distinct clusterings if there are at most `few_enough`, or else `size` seeded ones.
    pub fn new(metric: &dyn Metric, nets: &Nets, first: Draw, seed: u32, size: u32, few_enough: u32) -> Self {
        let all = all_draws(metric, nets, first.clone(), few_enough as usize);
        all.map_or(Self::Seeded { first, seed, size }, Self::All)
    }

    pub fn kind(&self) -> FamilyKind {
        if matches!(self, Self::All(_)) { FamilyKind::All } else { FamilyKind::Seeded }
    }

    pub fn size(&self) -> u32 {
        match self {
            Self::All(draws) => draws.len() as u32,
            Self::Seeded { size, .. } => *size,
        }
    }

    /// A seeded family goes on past its size, so a link's clustering does not depend on the effort.
    pub fn draw(&self, nets: &Nets, index: u32) -> Option<Draw> {
        match self {
            Self::All(draws) => draws.get(index as usize).cloned(),
            Self::Seeded { first, .. } if index == 0 => Some(first.clone()),
            Self::Seeded { seed, .. } => Some(Draw::seeded(nets, *seed, index)),
        }
    }
}

/// One draw for each distinct clustering, `first` first, unless there are more than `most`.
fn all_draws(metric: &dyn Metric, nets: &Nets, first: Draw, most: usize) -> Option<Vec<Draw>> {
    let sites = &nets.order;
    if sites.len() > ENUMERABLE_SITES {
        return None;
    }
    let position = |site| sites.iter().take_while(|&&other| other != site).count();
    let own_order: Vec<usize> = first.order.iter().map(|&site| position(site)).collect();
    // Kept in order. A set of its own kind would add kilobytes to the page.
    let mut seen = vec![partitions(&balls(metric, nets, first.mu), &own_order)];
    let mut draws = vec![first];
    for mu in representative_mus(metric, nets) {
        let (balls, mut order) = (balls(metric, nets, mu), (0..sites.len()).collect::<Vec<_>>());
        loop {
            let found = partitions(&balls, &order);
            if let Err(place) = seen.binary_search(&found) {
                seen.insert(place, found);
                draws.push(Draw {
                    index: draws.len() as u32,
                    mu,
                    order: order.iter().map(|&at| sites[at]).collect(),
                });
            }
            if draws.len() > most {
                return None;
            }
            if !next_permutation(&mut order) {
                break;
            }
        }
    }
    Some(draws)
}

/// The balls change only where a radius passes a distance, so one μ from each range between those will do.
fn representative_mus(metric: &dyn Metric, nets: &Nets) -> Vec<f64> {
    let mut borders = vec![1.0, 2.0];
    for (level, net) in nets.levels.iter().enumerate().skip(1) {
        let pairs =
            nets.level(level).iter().flat_map(|&centre| nets.order.iter().map(move |&site| (centre, site)));
        borders.extend(
            pairs.map(|(a, b)| metric.distance(a, b) / net.radius).filter(|mu| (1.0..2.0).contains(mu)),
        );
    }
    let borders = sorted_by(&borders, |mu| mu);
    let ranges = borders.windows(2).filter(|range| range[1] - range[0] > 1e-12);
    ranges.map(|range| (range[0] + range[1]) / 2.0).collect()
}

/// For each level from 1 to L and each site, its ball as a set of sites, empty if it is not in the net.
fn balls(metric: &dyn Metric, nets: &Nets, mu: f64) -> Vec<[u8; ENUMERABLE_SITES]> {
    let levels = nets.levels[1..nets.levels.len() - 1].iter().map(|level| {
        let mut balls = [0; ENUMERABLE_SITES];
        for (ball, &centre) in balls.iter_mut().zip(&nets.order[..level.size]) {
            for (bit, &site) in nets.order.iter().enumerate() {
                *ball |= u8::from(metric.distance(centre, site) <= mu * level.radius) << bit;
            }
        }
        balls
    });
    levels.collect()
}

/// For each level, each site's cluster as a set of sites.
fn partitions(balls: &[[u8; ENUMERABLE_SITES]], order: &[usize]) -> Vec<u64> {
    let mut clusters = [u8::MAX; 8];
    let levels = balls.iter().map(|balls| {
        let mut left = u8::MAX;
        for &centre in order {
            let taken = balls[centre] & left;
            left &= !taken;
            (0..order.len()).filter(|site| taken >> site & 1 == 1).for_each(|site| clusters[site] &= taken);
        }
        u64::from_le_bytes(clusters)
    });
    levels.collect()
}

/// Steps to the next order in the dictionary, if there is one.
fn next_permutation(order: &mut [usize]) -> bool {
    let Some(pivot) = order.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    let successor = order.iter().rposition(|&other| other > order[pivot]).unwrap_or(pivot);
    order.swap(pivot, successor);
    order[pivot + 1..].reverse();
    true
}
