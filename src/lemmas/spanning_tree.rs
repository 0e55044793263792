//! The second Lemma 1: MST(U) ≤ 12·R·|U|^(1−1/d) for a set U of radius R.

use super::lab::check_cluster;
use super::walk::best;
use super::{Assumption, Check, Lab};
use crate::metric::{Metric, spanning_tree};
use crate::scheme::{ClusterId, Hierarchy};
use crate::{DEPOT, Error, Point};
use serde::Serialize;

#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tree {
    /// (parent, child), each parent being the root or an earlier child.
    pub edges: Vec<[Point; 2]>,
    pub weight: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SpanningTree {
    pub cluster: ClusterId,
    pub tree: Tree,
    /// The smallest ball about a point of the instance that holds the cluster.
    pub centre: Point,
    pub radius: f64,
    pub check: Check,
}

/// The points must be distinct.
pub fn minimum_spanning_tree(metric: &dyn Metric, points: &[Point]) -> Tree {
    let edges = spanning_tree(metric, points);
    Tree {
        edges: edges.iter().map(|(_, ends)| ends.map(|position| points[position])).collect(),
        weight: edges.iter().fold(0.0, |weight, (length, _)| weight + length),
    }
}

/// The centre, among the first `size` points of the space, and the radius of the least ball holding `points`.
pub fn enclosing_ball(metric: &dyn Metric, size: usize, points: &[Point]) -> (Point, f64) {
    // A centre's radius is at least its distance to each far point seen so far. That soon rules out all centres but
    // one.
    let mut at_least = vec![0.0f64; size];
    loop {
        let centre = best(0..size, |&centre| -at_least[centre]).unwrap_or(DEPOT);
        let far = best(points.iter().copied(), |&point| metric.distance(centre, point)).unwrap_or(centre);
        let radius = metric.distance(centre, far);
        if at_least.get(centre).is_none_or(|&known| radius <= known) {
            return (centre, radius);
        }
        for (other, known) in at_least.iter_mut().enumerate() {
            *known = known.max(metric.distance(other, far));
        }
    }
}

impl Lab {
    /// Measures the spanning tree of a cluster of `hierarchy`, which must come from this lab. By default it takes the
    /// largest cluster that does not hold every site.
    pub fn spanning_tree(
        &self,
        hierarchy: &Hierarchy,
        cluster: Option<ClusterId>,
    ) -> Result<SpanningTree, Error> {
        let size = |id: ClusterId| hierarchy.clusters[id].members.len();
        let parts = (0..hierarchy.clusters.len()).filter(|&id| (2..size(0)).contains(&size(id)));
        let cluster = cluster.or_else(|| best(parts, |&id| size(id) as f64)).unwrap_or(0);
        check_cluster(hierarchy, cluster)?;

        let members = &hierarchy.clusters[cluster].members;
        let tree = minimum_spanning_tree(self.metric(), members);
        let (centre, radius) = enclosing_ball(self.metric(), self.size(), members);
        let bound = 12.0 * radius * libm::pow(members.len() as f64, 1.0 - 1.0 / self.paper.dimension);
        let check = Check::new(tree.weight, bound, self.unmet(&[Assumption::TriangleInequality]));
        Ok(SpanningTree { cluster, tree, centre, radius, check })
    }
}
