//! Routes as the proofs see them: closed walks, which may pass a point without serving it.

use crate::metric::Metric;
use crate::{DEPOT, Point};

/// From the depot to the depot, both included.
#[cfg_attr(feature = "binding", tsify::declare)]
pub type Walk = Vec<Point>;

pub fn walk_length(metric: &dyn Metric, walk: &[Point]) -> f64 {
    walk.windows(2).fold(0.0, |sum, edge| sum + metric.distance(edge[0], edge[1]))
}

pub(super) fn total_length(metric: &dyn Metric, walks: &[Walk]) -> f64 {
    walks.iter().fold(0.0, |sum, walk| sum + walk_length(metric, walk))
}

/// The closed walk from the depot through `stops`, without immediate repeats of a point.
pub(super) fn closed(stops: impl IntoIterator<Item = Point>) -> Walk {
    let mut walk = vec![DEPOT];
    walk.extend(stops);
    walk.push(DEPOT);
    walk.dedup();
    walk
}

/// The closed walk round `cycle`, which holds the depot somewhere.
pub(super) fn from_cycle(mut cycle: Vec<Point>) -> Walk {
    let depot = cycle.iter().position(|&point| point == DEPOT).unwrap_or(0);
    cycle.rotate_left(depot);
    closed(cycle)
}

/// The first of the `candidates` nearest to `point`, or `point` itself if there are none.
pub(super) fn nearest(metric: &dyn Metric, point: Point, candidates: &[Point]) -> Point {
    if candidates.contains(&point) {
        return point;
    }
    best(candidates.iter().copied(), |&candidate| -metric.distance(point, candidate)).unwrap_or(point)
}

/// The first of the items with the highest score.
pub(super) fn best<T>(items: impl IntoIterator<Item = T>, mut score: impl FnMut(&T) -> f64) -> Option<T> {
    let scored = items.into_iter().map(|item| (score(&item), item));
    scored.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, item)| item)
}
