//! An estimate of the doubling dimension: the least d such that 2^d balls of half the radius cover any ball.
//!
//! Finding d is NP-hard, so this covers a fixed sample of balls greedily. The paper's M depends on the result,
//! and a link's portals on M, so the sample and the order of the choices must never change.

use super::Metric;
use crate::Point;
use crate::order::sort_keyed;

const CENTRES: usize = 8;
/// A larger ball is thinned to this many points, so that a set of them is one word.
const SAMPLE: usize = 64;

/// At most log2 of `SAMPLE`.
pub fn doubling_dimension(metric: &dyn Metric, points: usize) -> f64 {
    let mut most = 1;
    for centre in evenly(points, CENTRES) {
        let mut around: Vec<_> = (0..points).map(|point| (metric.distance(centre, point), point)).collect();
        sort_keyed(&mut around);
        // Balls of all the points, half of them, a quarter: the sample does not depend on the unit of length.
        let mut size = points;
        while size > most {
            let ball: Vec<Point> = evenly(size, SAMPLE).map(|rank| around[rank].1).collect();
            most = most.max(greedy_cover(metric, &ball, around[size - 1].0 / 2.0));
            size /= 2;
        }
    }
    libm::log2(most as f64)
}

/// At most `count` numbers, spread over `0..end`.
fn evenly(end: usize, count: usize) -> impl Iterator<Item = usize> {
    let count = count.min(end);
    (0..count).map(move |index| index * end / count)
}

/// How many balls cover `points` if each is chosen to cover the most that are left.
fn greedy_cover(metric: &dyn Metric, points: &[Point], radius: f64) -> usize {
    let mut balls: Vec<u64> = (0..points.len()).map(|index| 1 << index).collect();
    for a in 0..points.len() {
        for b in (0..a).filter(|&b| metric.distance(points[a], points[b]) <= radius) {
            balls[a] |= 1 << b;
            balls[b] |= 1 << a;
        }
    }
    let (mut left, mut count) = (u64::MAX, 0);
    while let Some(best) = balls.iter().map(|ball| ball & left).max_by_key(|new| new.count_ones())
        && best != 0
    {
        left &= !best;
        count += 1;
    }
    count
}
