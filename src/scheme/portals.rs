//! Portals (§3.2, Definition 6): a level-l cluster's points in the s^(L−l)/M-net.

use super::{Hierarchy, Nets};
use crate::Point;
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Portals {
    /// M.
    pub density: f64,
    /// s^(L−l)/M for each level.
    pub spacings: Vec<f64>,
    /// For each cluster. The root has no border, and so no portals.
    pub of_cluster: Vec<Vec<Point>>,
}

/// For M ≥ 1, which need not be a power of s.
pub fn list_portals(nets: &Nets, hierarchy: &Hierarchy, density: f64) -> Portals {
    let mut rank = vec![0; nets.number_range()];
    for (position, &site) in nets.order.iter().enumerate() {
        rank[site] = position;
    }
    let spacings: Vec<f64> = nets.levels.iter().map(|level| level.radius / density).collect();
    // As N(L+1) does, a net as fine as the rounding's takes in a site that lies next to the depot too.
    let unit = nets.levels[nets.levels.len() - 2].radius;
    let size = |spacing: f64| {
        if spacing <= unit * (1.0 + 1e-12) { nets.order.len() } else { nets.net(spacing).len() }
    };
    let sizes: Vec<usize> = spacings.iter().map(|&spacing| size(spacing)).collect();

    let mut of_cluster = vec![Vec::new()];
    of_cluster.extend(hierarchy.clusters[1..].iter().map(|cluster| {
        let in_net = cluster.members.partition_point(|&site| rank[site] < sizes[cluster.level]);
        // A cluster with no point of the net promotes its coarsest. That point is also the coarsest of the
        // child that holds it, so portals still nest.
        cluster.members[..in_net.max(1)].to_vec()
    }));
    Portals { density, spacings, of_cluster }
}
