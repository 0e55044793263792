//! The minimum spanning tree of some points.

use super::Metric;
use crate::Point;

/// Prim's algorithm from the first point. Without coordinates to prune by, it asks for every distance once.
/// Each edge is its length and two positions in `points`: one that the tree had already, and the one that joins it.
pub fn spanning_tree(metric: &dyn Metric, points: &[Point]) -> Vec<(f64, [usize; 2])> {
    let mut outside: Vec<_> = (1..points.len()).map(|position| (f64::INFINITY, [0, position])).collect();
    let (mut tree, mut newest) = (Vec::new(), 0);
    while !outside.is_empty() {
        let mut nearest = (f64::INFINITY, 0);
        for (index, (gap, edge)) in outside.iter_mut().enumerate() {
            let distance = metric.distance(points[newest], points[edge[1]]);
            if distance < *gap {
                (*gap, edge[0]) = (distance, newest);
            }
            if *gap < nearest.0 {
                nearest = (*gap, index);
            }
        }
        let (gap, edge) = outside.swap_remove(nearest.1);
        tree.push((gap, edge));
        newest = edge[1];
    }
    tree
}
