//! The class of routes that complete tables search, for one clustering.
//!
//! An edge between two customers leaves each cluster through one of its portals, and an edge to the depot goes
//! straight there. At most T segments cross a cluster. Children are merged two at a time, and the same holds of
//! each union on the way.

use crate::disjoint_sets::DisjointSets;
use crate::metric::{Metric, spanning_tree};
use crate::order::sorted_by;
use crate::scheme::{ClusterId, Hierarchy, Portals};
use crate::tables::items::{Endpoint, ItemId, Itemized};
use crate::{DEPOT, Point};
use std::sync::Arc;

#[derive(Clone)]
pub struct Class {
    pub itemized: Arc<Itemized>,
    /// T.
    pub most_segments: usize,
    pub clusters: Vec<Division>,
}

/// How a cluster's table is put together.
#[derive(Clone)]
pub struct Division {
    pub children: Vec<ClusterId>,
    pub parts: Vec<Part>,
    /// Positions in `parts`. The second joins the first, which is the earlier, so part 0 ends up with all.
    pub merges: Vec<[usize; 2]>,
    /// Where its segments can end, in ascending order and without the depot.
    pub portals: Vec<Endpoint>,
}

#[derive(Clone, Copy)]
pub enum Part {
    Child(ClusterId),
    /// One of a site's.
    Item(ItemId),
}

impl Class {
    /// Without `portals`, every point is one.
    pub fn new(
        itemized: Arc<Itemized>,
        hierarchy: &Hierarchy,
        portals: Option<&Portals>,
        most_segments: u32,
    ) -> Self {
        let members = |cluster: ClusterId| &hierarchy.clusters[cluster].members;
        let clusters = hierarchy.clusters.iter().map(|cluster| {
            let (parts, merges): (Vec<Part>, _) = if cluster.children.is_empty() {
                let items = &itemized.leaves[cluster.members[0]];
                (
                    items.iter().copied().map(Part::Item).collect(),
                    (1..items.len()).map(|item| [0, item]).collect(),
                )
            } else {
                let served =
                    || cluster.children.iter().copied().filter(|&child| members(child)[..] != [DEPOT]);
                let coarsest: Vec<Point> = served().map(|child| members(child)[0]).collect();
                (served().map(Part::Child).collect(), closest_first(itemized.instance.metric(), &coarsest))
            };
            Division { children: cluster.children.clone(), parts, merges, portals: Vec::new() }
        });
        let mut class =
            Self { clusters: clusters.collect(), itemized, most_segments: most_segments as usize };
        class.set_portals(hierarchy, portals);
        class
    }

    pub fn set_portals(&mut self, hierarchy: &Hierarchy, portals: Option<&Portals>) {
        let customers =
            |id: ClusterId| hierarchy.clusters[id].members.iter().filter(|&&site| site != DEPOT).count();
        let all = customers(0);
        for (id, division) in self.clusters.iter_mut().enumerate() {
            let sites = portals.map_or(&hierarchy.clusters[id].members, |portals| &portals.of_cluster[id]);
            let endpoints: Vec<Endpoint> = sites
                .iter()
                .filter(|&&site| site != DEPOT)
                .map(|&site| self.itemized.endpoint_of(site))
                .collect();
            // A segment that left the root, or any cluster that holds every customer, would have nowhere to go.
            let holds_all = customers(id) == all;
            division.portals =
                if holds_all { Vec::new() } else { sorted_by(&endpoints, |endpoint| f64::from(endpoint.0)) };
        }
    }

    /// The most segments after a cluster's merge of this number. Without a portal, none outlasts the last.
    pub fn most_segments_after(&self, cluster: ClusterId, merge: usize) -> usize {
        let division = &self.clusters[cluster];
        if division.portals.is_empty() && merge + 1 == division.merges.len() { 0 } else { self.most_segments }
    }

    /// A cluster and all below it, level by level from the top.
    pub fn descendants(&self, top: ClusterId) -> Vec<ClusterId> {
        let (mut clusters, mut next) = (vec![top], 0);
        while let Some(&cluster) = clusters.get(next) {
            clusters.extend(&self.clusters[cluster].children);
            next += 1;
        }
        clusters
    }
}

/// Merges along the points' minimum spanning tree, shortest edge first. Neither M nor T has a say, so a larger
/// one only widens the class.
fn closest_first(metric: &dyn Metric, points: &[Point]) -> Vec<[usize; 2]> {
    let tree = spanning_tree(metric, points);
    let mut unions = DisjointSets::new(points.len());
    let merge = |(_, ends): (f64, [usize; 2])| {
        let [a, b] = ends.map(|end| unions.find(end));
        unions.attach(a.max(b), a.min(b));
        [a.min(b), a.max(b)]
    };
    sorted_by(&tree, |edge| edge.0).into_iter().map(merge).collect()
}
