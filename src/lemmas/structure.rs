//! Theorem 1: made net-respecting and r-light, a solution costs 1 + O(ε) times as much, in expectation.
//!
//! Each route is made net-respecting (Lemma 3), is patched wherever it crosses a border more than r times (Lemma 4),
//! and then walks to a portal at each crossing. The paper leaves the last step out. But a short edge may be
//! net-respecting and still cross far from a portal, and the dynamic program pays for that walk.

use super::check::stretch;
use super::lab::in_range;
use super::patching::tally;
use super::walk::{Walk, nearest, total_length};
use super::{Assumption, Check, Lab, patch};
use crate::metric::Metric;
use crate::scheme::{ClusterId, Portals, list_portals};
use crate::{Error, Point};
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Structure {
    /// For each clustering, the new length over the old.
    pub ratios: Vec<f64>,
    /// The mean ratio after each of the three steps: Lemma 3, patching, and the walks to portals.
    pub means: [f64; 3],
    /// The mean number of patches.
    pub patches: f64,
    /// The rebuilt routes for the first clustering.
    pub walks: Vec<Walk>,
    /// The mean ratio against 1 + 16ε, the one constant that the paper gives for its O(ε).
    pub check: Check,
}

/// Patches a closed walk until it crosses no border more than `lightness` times, or twice if that is more.
/// `homes` gives each site's cluster, level by level. Returns the number of patches.
pub fn make_light(metric: &dyn Metric, walk: &mut Walk, homes: &[Vec<ClusterId>], lightness: f64) -> usize {
    let mut patches = 0;
    // A patch adds no crossing to any cluster, so one pass is enough.
    for home in homes.iter().rev() {
        let heavy = |crossings: usize| crossings as f64 > lightness.max(2.0);
        for (cluster, ..) in tally(walk, home).into_iter().filter(|count| heavy(count.2)) {
            let inside = |site: Point| home[site] == cluster;
            if heavy(super::crossings(walk, &inside)) {
                *walk = patch(metric, walk, &inside).after;
                patches += 1;
            }
        }
    }
    patches
}

/// Each end of an edge moves from portal to portal, through ever larger clusters that the edge leaves.
fn through_portals(metric: &dyn Metric, walk: &[Point], homes: &[Vec<ClusterId>], portals: &Portals) -> Walk {
    let mut routed = walk[..1].to_vec();
    for edge in walk.windows(2) {
        let way_out = |mut at: Point| {
            let left = homes.iter().rev().take_while(|home| home[edge[0]] != home[edge[1]]);
            let step = |home: &Vec<ClusterId>| {
                at = nearest(metric, at, &portals.of_cluster[home[at]]);
                at
            };
            left.map(step).collect::<Vec<Point>>()
        };
        routed.extend(way_out(edge[0]));
        routed.extend(way_out(edge[1]).iter().rev());
        routed.push(edge[1]);
    }
    routed.dedup();
    routed
}

impl Lab {
    /// Rebuilds the routes under the seed's first `samples` clusterings, with M = `density` and r = `lightness`.
    pub fn structure(
        &self,
        routes: &[Vec<Point>],
        density: f64,
        lightness: f64,
        samples: u16,
    ) -> Result<Structure, Error> {
        in_range("density", density, 1.0, f64::MAX)?;
        in_range("lightness", lightness, 2.0, f64::MAX)?;
        in_range("samples", samples.into(), 1.0, u16::MAX.into())?;
        let (metric, given) = (self.metric(), self.snap(routes)?);
        let length = total_length(metric, &given);
        let ratio = |walks: &[Walk]| stretch(length, total_length(metric, walks));
        let climbed: Vec<Walk> = given.iter().filter_map(|walk| Some(self.climb(walk).pop()?.walk)).collect();

        let (mut ratios, mut patched, mut patches, mut first) = (Vec::new(), 0.0, 0, None);
        for index in 0..samples {
            let hierarchy = self.hierarchy(index);
            let (homes, portals) = (self.homes(&hierarchy), list_portals(&self.nets, &hierarchy, density));
            let mut walks = climbed.clone();
            patches +=
                walks.iter_mut().map(|walk| make_light(metric, walk, &homes, lightness)).sum::<usize>();
            patched += ratio(&walks);
            let walks: Vec<Walk> =
                walks.iter().map(|walk| through_portals(metric, walk, &homes, &portals)).collect();
            ratios.push(ratio(&walks));
            first.get_or_insert(walks);
        }

        let samples = f64::from(samples);
        let means = [ratio(&climbed), patched / samples, ratios.iter().sum::<f64>() / samples];
        let mut unmet = self.unmet_for_climbing();
        unmet.extend((density < self.paper.density).then_some(Assumption::Density));
        unmet.extend((lightness < self.paper.portals).then_some(Assumption::Lightness));
        let check = Check::new(means[2], self.climb_bound(), unmet);
        Ok(Structure {
            ratios,
            means,
            patches: patches as f64 / samples,
            walks: first.unwrap_or_default(),
            check,
        })
    }
}
