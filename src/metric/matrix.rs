//! Distances that are looked up.

use super::Metric;
use crate::Point;
use std::sync::OnceLock;
use wide::f64x4;

/// A triangle may fail by this share of a side: the rounding error of distances that were computed.
const TOLERANCE: f64 = 1e-12;

pub struct Matrix {
    /// The rows below the diagonal.
    lower: Vec<f64>,
    /// Whether it is known to be one. The check takes cubic time, so it waits until it is asked for.
    is_metric: OnceLock<bool>,
}

/// How many entries lie below the diagonal in the first `rows` rows.
pub fn triangle(rows: usize) -> usize {
    rows * rows.saturating_sub(1) / 2
}

/// Where the distance between two different points is kept.
#[inline]
pub fn slot(a: Point, b: Point) -> usize {
    triangle(a.max(b)) + a.min(b)
}

/// The rows below the diagonal of a full matrix, each entry made of the two ways between its points.
pub fn folded(full: &[f64], points: usize, fold: fn(f64, f64) -> f64) -> Vec<f64> {
    let mut lower = Vec::with_capacity(triangle(points));
    for from in 0..points {
        lower.extend((0..from).map(|to| fold(full[from * points + to], full[to * points + from])));
    }
    lower
}

impl Matrix {
    pub fn new(lower: Vec<f64>) -> Self {
        Self { lower, is_metric: OnceLock::new() }
    }

    /// Lengths of shortest paths, which need no check.
    pub fn of_shortest_paths(lower: Vec<f64>) -> Self {
        Self { lower, is_metric: OnceLock::from(true) }
    }

    /// The same distances, which are never checked, and so never count as a metric.
    pub fn unchecked(self) -> Self {
        Self { is_metric: OnceLock::from(false), ..self }
    }

    /// The shortest paths between some points, over edges of these symmetric lengths (Floyd and Warshall).
    pub fn closure(points: usize, length: impl Fn(Point, Point) -> f64) -> Self {
        let mut lower = Vec::with_capacity(triangle(points));
        for from in 0..points {
            lower.extend((0..from).map(|to| length(from, to)));
        }
        let mut matrix = Self::of_shortest_paths(lower);
        for via in 0..points {
            let to_via: Vec<f64> = (0..points).map(|point| matrix.distance(point, via)).collect();
            for from in 0..points {
                for (known, onward) in matrix.lower[triangle(from)..][..from].iter_mut().zip(&to_via) {
                    *known = known.min(to_via[from] + onward);
                }
            }
        }
        matrix
    }

    /// Looks at each triangle once, and stops soon after the first that fails.
    fn check_triangles(&self) -> bool {
        let row = |point| self.lower.get(triangle(point)..triangle(point + 1));
        (0..).map_while(row).all(|first| {
            let mut earlier = first.iter().zip((0..).map_while(row));
            earlier.all(|(&side, second)| closes_triangles(side, &first[..second.len()], second))
        })
    }
}

/// Whether a side makes a triangle with each two that stand at one position in `first` and `second`.
fn closes_triangles(side: f64, first: &[f64], second: &[f64]) -> bool {
    let (mut longest, mut shortest) = (f64x4::splat(f64::INFINITY), f64x4::ZERO);
    let mut narrow = |a: f64x4, b: f64x4| {
        let error = (a + b) * TOLERANCE;
        longest = longest.fast_min(a + b + error);
        shortest = shortest.fast_max((a - b).abs() - error);
    };
    let ((first_fours, first_rest), (second_fours, second_rest)) =
        (first.as_chunks::<4>(), second.as_chunks::<4>());
    first_fours.iter().zip(second_fours).for_each(|(&a, &b)| narrow(a.into(), b.into()));
    first_rest.iter().zip(second_rest).for_each(|(&a, &b)| narrow(f64x4::splat(a), f64x4::splat(b)));
    shortest.to_array().iter().zip(longest.to_array()).all(|(&least, most)| (least..=most).contains(&side))
}

impl Metric for Matrix {
    fn distance(&self, from: Point, to: Point) -> f64 {
        if from == to { 0.0 } else { self.lower[slot(from, to)] }
    }

    fn obeys_triangle_inequality(&self) -> bool {
        *self.is_metric.get_or_init(|| self.check_triangles())
    }
}
