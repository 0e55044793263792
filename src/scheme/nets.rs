//! The nested nets N(0) ⊂ … ⊂ N(L+1) (§3.2).
//!
//! The sites are ordered farthest first (Gonzalez, 1985). A prefix of that order is then a δ-net for every δ
//! at once, so the nets nest, and so do the portal nets for any M.

use super::Rounded;
use super::paper::levels;
use crate::metric::{Metric, NeighbourIndex};
use crate::{DEPOT, Point};
use serde::Serialize;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Nets {
    /// The depot, then again and again the site farthest from those before it.
    pub order: Vec<Point>,
    /// How far each of `order` is from those before it. The depot is given the top level's radius.
    pub reach: Vec<f64>,
    /// For l = 0 … L+1.
    pub levels: Vec<NetLevel>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NetLevel {
    /// s^(L−l).
    pub radius: f64,
    /// N(l) is this many sites from the start of the order.
    pub size: usize,
}

/// For s ≥ 2.
pub fn build_nets(metric: &dyn Metric, rounded: &Rounded, scale: u32) -> Nets {
    Nets::over(metric, &rounded.sites, rounded.unit, levels(rounded.scaled_diameter, scale), scale)
}

impl Nets {
    /// `sites` starts with the depot, and `levels` is L.
    pub(crate) fn over(metric: &dyn Metric, sites: &[Point], unit: f64, levels: u32, scale: u32) -> Self {
        let scale = f64::from(scale);
        let mut radii = vec![unit / scale, unit];
        for _ in 0..levels {
            radii.push(radii[radii.len() - 1] * scale);
        }
        radii.reverse();

        let (order, mut reach) = farthest_first(metric, sites);
        reach[0] = radii[0];
        let mut nets = Self { order, reach, levels: Vec::new() };
        nets.levels = radii.iter().map(|&radius| NetLevel { radius, size: nets.net(radius).len() }).collect();
        // The paper fixes both ends: N(0) is one point, and N(L+1) has even a site that lies on the depot.
        nets.levels[0].size = 1;
        nets.levels[radii.len() - 1].size = sites.len();
        nets
    }

    /// N(l).
    pub fn level(&self, level: usize) -> &[Point] {
        &self.order[..self.levels[level].size]
    }

    /// A δ-net of the sites.
    pub fn net(&self, delta: f64) -> &[Point] {
        &self.order[..1 + self.reach[1..].partition_point(|&reach| reach > delta)]
    }

    /// The length of an array that has a place for every site's number.
    pub(super) fn number_range(&self) -> usize {
        self.order.iter().max().map_or(0, |last| last + 1)
    }
}

fn farthest_first(metric: &dyn Metric, sites: &[Point]) -> (Vec<Point>, Vec<f64>) {
    let index = NeighbourIndex::new(metric, sites);
    let mut gap = vec![f64::INFINITY; sites.iter().max().map_or(0, |last| last + 1)];
    // The bits of numbers that are not negative sort as the numbers do. Gaps only shrink, so an entry is
    // brought up to date when it comes out.
    let mut queue: BinaryHeap<_> =
        sites.iter().map(|&site| (f64::INFINITY.to_bits(), Reverse(site))).collect();
    let (mut order, mut reach) = (Vec::with_capacity(sites.len()), Vec::with_capacity(sites.len()));
    while let Some((bits, Reverse(site))) = queue.pop() {
        if bits != gap[site].to_bits() {
            queue.push((gap[site].to_bits(), Reverse(site)));
            continue;
        }
        order.push(site);
        reach.push(gap[site]);
        // `abs` turns a matrix's -0 into 0.
        index.within(site, gap[site], |near| gap[near.point] = gap[near.point].min(near.distance.abs()));
    }
    debug_assert_eq!(order[0], DEPOT);
    (order, reach)
}
