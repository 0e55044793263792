//! Ball and nearest-neighbour queries in any metric, by a vantage-point tree (Yianilos, 1993).
//!
//! The crates for this either need coordinates or break ties by their own internals, and a share link's
//! nets and clusters must never change.

use super::Metric;
use crate::Point;
use crate::order::sort_keyed;

/// Ranges this short are scanned.
const LEAF: usize = 12;
/// Keeps a rounding error in the triangle inequality from hiding a point on a ball's border.
const SLACK: f64 = 1e-9;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Neighbour {
    pub point: Point,
    pub distance: f64,
}

pub struct NeighbourIndex<'a> {
    metric: &'a dyn Metric,
    /// A range holds its vantage point, the nearer half, then the farther half. The vantage point's
    /// `distance` is the taut radius between the halves.
    tree: Vec<Neighbour>,
    leaf: usize,
}

impl<'a> NeighbourIndex<'a> {
    pub fn new(metric: &'a dyn Metric, points: &[Point]) -> Self {
        // The tree prunes by the triangle inequality, so without it every query is a scan.
        let leaf = if metric.obeys_triangle_inequality() { LEAF } else { usize::MAX };
        let mut tree: Vec<_> = points.iter().map(|&point| Neighbour { point, distance: 0.0 }).collect();
        build(metric, &mut tree, leaf);
        Self { metric, tree, leaf }
    }

    /// Visits the points of the closed ball B(centre, radius), in no particular order.
    pub fn within(&self, centre: Point, radius: f64, mut visit: impl FnMut(Neighbour)) {
        self.search(&self.tree, centre, &mut { radius }, &mut |found| {
            visit(found);
            radius
        });
    }

    /// The `count` points nearest to `centre`, itself left out, nearest first.
    pub fn nearest(&self, centre: Point, count: usize) -> Vec<Neighbour> {
        let mut nearest: Vec<Neighbour> = Vec::with_capacity(count.min(self.tree.len()) + 1);
        if count == 0 {
            return nearest;
        }
        self.search(&self.tree, centre, &mut { f64::INFINITY }, &mut |found| {
            if found.point != centre {
                nearest.insert(nearest.partition_point(|kept| kept.distance <= found.distance), found);
                nearest.truncate(count);
            }
            // Looking only for nearer points ends the search early among many that coincide.
            nearest.get(count - 1).map_or(f64::INFINITY, |last| last.distance.next_down())
        });
        nearest
    }

    /// Visits the points within `radius`, which each visit sets anew.
    fn search(
        &self,
        range: &[Neighbour],
        centre: Point,
        radius: &mut f64,
        visit: &mut dyn FnMut(Neighbour) -> f64,
    ) {
        if *radius < 0.0 {
            return;
        }
        let mut offer = |point| {
            let distance = self.metric.distance(centre, point);
            if distance <= *radius {
                *radius = visit(Neighbour { point, distance });
            }
            distance
        };
        if range.len() <= self.leaf {
            for entry in range {
                offer(entry.point);
            }
            return;
        }
        let (distance, border) = (self.metric.taut(offer(range[0].point)), range[0].distance);
        let (near, far) = range[1..].split_at((range.len() - 1) / 2);
        let (first, second) = if distance < border { (near, far) } else { (far, near) };
        self.search(first, centre, radius, visit);
        if (distance - border).abs() <= self.metric.taut(radius.max(0.0)) + SLACK * (distance + border) {
            self.search(second, centre, radius, visit);
        }
    }
}

fn build(metric: &dyn Metric, range: &mut [Neighbour], leaf: usize) {
    if range.len() <= leaf {
        return;
    }
    // The last point is far from the parent's vantage point, and a point on the rim splits best.
    range.swap(0, range.len() - 1);
    let (vantage, rest) = range.split_at_mut(1);
    let mut keyed: Vec<(f64, Point)> =
        rest.iter().map(|entry| (metric.distance(vantage[0].point, entry.point), entry.point)).collect();
    sort_keyed(&mut keyed);
    for (entry, (distance, point)) in rest.iter_mut().zip(keyed) {
        *entry = Neighbour { point, distance };
    }
    let (near, far) = rest.split_at_mut(rest.len() / 2);
    vantage[0].distance = metric.taut(far[0].distance);
    build(metric, near, leaf);
    build(metric, far, leaf);
}
