//! The random hierarchical clustering (§3.2, after Talwar).

use super::Nets;
use crate::metric::{Metric, NeighbourIndex};
use crate::order::sorted_by;
use crate::random::{Random, Stream};
use crate::{DEPOT, Point};
use serde::{Deserialize, Serialize};

/// A cluster's position in [`Hierarchy::clusters`].
#[cfg_attr(feature = "binding", tsify::declare)]
pub type ClusterId = usize;

/// One outcome of the random choices.
#[derive(Debug, Clone, PartialEq)]
pub struct Draw {
    /// Its position in the family of draws that is tried.
    pub(crate) index: u32,
    /// μ, in [1, 2).
    pub(crate) mu: f64,
    /// σ, over all sites. It induces the order on each level's net.
    pub(crate) order: Vec<Point>,
}

impl Draw {
    /// The `index`-th draw of a seed.
    pub fn seeded(nets: &Nets, seed: u32, index: u32) -> Self {
        Self { index, ..Self::random(nets, &mut Random::new(seed, Stream::Clustering, index)) }
    }

    /// With these choices in place of its own. A point that is no site has no place in the order.
    pub(crate) fn by_hand(self, nets: &Nets, mu: Option<f64>, first: &[Point]) -> Self {
        let mut turn = vec![f64::INFINITY; nets.number_range()];
        for (position, &point) in first.iter().enumerate().rev() {
            if let Some(turn) = turn.get_mut(point) {
                *turn = position as f64;
            }
        }
        Self { mu: mu.unwrap_or(self.mu), order: sorted_by(&self.order, |site| turn[site]), ..self }
    }

    pub(crate) fn random(nets: &Nets, random: &mut Random) -> Self {
        let mu = 1.0 + random.unit();
        // Each point draws its own key, so adding or moving one leaves the others in their order.
        let keys: Vec<f64> = (0..nets.number_range()).map(|_| random.unit()).collect();
        Self { index: 0, mu, order: sorted_by(&nets.order, |site| keys[site]) }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Cluster {
    pub level: usize,
    pub parent: Option<ClusterId>,
    /// The centre of the ball that carved it. An earlier ball may have taken the centre itself.
    pub centre: Point,
    /// μ·s^(L−l), or 0 on the last level.
    pub radius: f64,
    /// Its sites, coarsest first.
    pub members: Vec<Point>,
    /// In the order of carving.
    pub children: Vec<ClusterId>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hierarchy {
    /// Which clustering of the family this is.
    pub index: u32,
    pub mu: f64,
    /// The random order of the sites.
    pub order: Vec<Point>,
    /// The root, then level by level.
    pub clusters: Vec<Cluster>,
}

pub fn cluster(metric: &dyn Metric, nets: &Nets, draw: &Draw) -> Hierarchy {
    let index = NeighbourIndex::new(metric, &nets.order);
    let mut rank = vec![0; nets.number_range()];
    for (position, &site) in draw.order.iter().enumerate() {
        rank[site] = position;
    }

    let (radius, members) = (draw.mu * nets.levels[0].radius, nets.order.clone());
    let mut clusters =
        vec![Cluster { level: 0, parent: None, centre: DEPOT, radius, members, children: Vec::new() }];
    let mut parents = 0..1;
    for level in 1..nets.levels.len() {
        let last = level + 1 == nets.levels.len();
        let radius = if last { 0.0 } else { draw.mu * nets.levels[level].radius };
        let first = if last { rank.clone() } else { first_balls(&index, nets, level, radius, &rank) };
        for parent in parents.clone() {
            let members = sorted_by(&clusters[parent].members, |site| first[site] as f64);
            for taken in members.chunk_by(|&a, &b| first[a] == first[b]) {
                let (child, centre, members) = (clusters.len(), draw.order[first[taken[0]]], taken.to_vec());
                clusters[parent].children.push(child);
                clusters.push(Cluster {
                    level,
                    parent: Some(parent),
                    centre,
                    radius,
                    members,
                    children: Vec::new(),
                });
            }
        }
        parents = parents.end..clusters.len();
    }
    Hierarchy { index: draw.index, mu: draw.mu, order: draw.order.clone(), clusters }
}

/// For each site, the rank of the first centre in N(level) whose ball covers it: the ball that carves it out.
fn first_balls(index: &NeighbourIndex, nets: &Nets, level: usize, radius: f64, rank: &[usize]) -> Vec<usize> {
    let (mut first, mut left) = (vec![usize::MAX; rank.len()], nets.order.len());
    for centre in sorted_by(nets.level(level), |centre| rank[centre] as f64) {
        index.within(centre, radius, |near| {
            left -= usize::from(first[near.point] == usize::MAX);
            first[near.point] = first[near.point].min(rank[centre]);
        });
        if left == 0 {
            break;
        }
    }
    first
}
