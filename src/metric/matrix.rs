//! Distances that are looked up.

use super::Metric;
use crate::Point;
use std::sync::OnceLock;

/// A triangle may fail by this share of a side: the rounding error of distances that were computed.
const TOLERANCE: f64 = 1e-12;

pub struct Matrix {
    /// The rows below the diagonal.
    lower: Vec<f64>,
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

    /// Looks at each triangle once, and stops at the first that fails.
    fn check_triangles(&self) -> bool {
        let row = |point| self.lower.get(triangle(point)..triangle(point + 1));
        (0..).map_while(row).all(|first| {
            first.iter().zip((0..).map_while(row)).all(|(&side, second)| {
                // Without an early exit this loop becomes vector instructions.
                !first.iter().zip(second).fold(false, |fails, (&a, &b)| {
                    let around = (a + b) * TOLERANCE;
                    fails | (a + b + around < side) | ((a - b).abs() - around > side)
                })
            })
        })
    }
}

impl Metric for Matrix {
    fn distance(&self, from: Point, to: Point) -> f64 {
        if from == to { 0.0 } else { self.lower[slot(from, to)] }
    }

    fn obeys_triangle_inequality(&self) -> bool {
        *self.is_metric.get_or_init(|| self.check_triangles())
    }
}
