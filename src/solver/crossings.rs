//! Given edges: their lengths, and what one cluster's portals do to them.

use super::{Shown, SolveError, Solver, out_of_order};
use crate::order::sorted_by;
use crate::scheme::ClusterId;
use crate::{DEPOT, Error, Point};
use serde::Serialize;

/// An edge between two sites that leaves a cluster, by the portal that lengthens it least.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
pub struct Crossing {
    pub inside: Point,
    pub portal: Point,
    pub outside: Point,
    pub straight: f64,
    /// What the way through the portal adds.
    pub detour: f64,
}

impl Solver {
    /// Each edge's length in the metric, its cost, and its cost in this direction, or None if an end is no point.
    #[cfg(feature = "wasm-solver")]
    pub(crate) fn lengths(&self, edges: &[[Point; 2]]) -> Option<Vec<[f64; 3]>> {
        let measure = |&[a, b]: &[Point; 2]| {
            (a.max(b) <= self.instance.customers()).then(|| {
                [
                    self.instance.metric().distance(a, b),
                    self.instance.cost(a, b),
                    self.instance.directed_cost(a, b),
                ]
            })
        };
        edges.iter().map(measure).collect()
    }

    /// For those of the edges that cross the cluster's border. One that ends at the depot needs no other portal.
    pub(crate) fn crossings(&self, cluster: ClusterId, edges: &[[Point; 2]]) -> Result<Vec<Crossing>, Error> {
        let (Some(rounded), Some(Shown { hierarchy, portals: Some(portals), .. })) =
            (&self.rounded, &self.shown)
        else {
            return Err(out_of_order("crossings", "listPortals"));
        };
        let members = &hierarchy.clusters.get(cluster).ok_or(SolveError::NoSuchCluster { cluster })?.members;
        let mut is_inside = vec![false; rounded.site_of.len()];
        members.iter().for_each(|&site| is_inside[site] = true);
        let portals: Vec<Point> =
            portals.of_cluster[cluster].iter().copied().filter(|&site| site != DEPOT).collect();
        let cost = |from, to| self.instance.cost(from, to);

        let crossing = |&[a, b]: &[Point; 2]| {
            let (a, b) = (*rounded.site_of.get(a)?, *rounded.site_of.get(b)?);
            if a == DEPOT || b == DEPOT || is_inside[a] == is_inside[b] {
                return None;
            }
            let (inside, outside) = if is_inside[a] { (a, b) } else { (b, a) };
            let through = |portal| cost(inside, portal) + cost(portal, outside);
            let best = || sorted_by(&portals, through).first().copied().unwrap_or(DEPOT);
            let portal = if portals.contains(&inside) { inside } else { best() };
            let straight = cost(inside, outside);
            let detour = if portal == inside { 0.0 } else { through(portal) - straight };
            Some(Crossing { inside, portal, outside, straight, detour })
        };
        Ok(edges.iter().filter_map(crossing).collect())
    }
}
