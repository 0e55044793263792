//! Classical multidimensional scaling: places in the plane whose distances resemble a matrix's.

use crate::metric::Metric;
use crate::metric::xy::XY;
use crate::random::{Random, Stream};

const ROUNDS: usize = 40;
/// Non-Euclidean distances give negative eigenvalues, which are passed over.
const MOST_AXES: usize = 6;

pub fn lay_out(metric: &dyn Metric, points: usize) -> Vec<XY> {
    // In this unit the squares neither overflow nor vanish.
    let unit = (0..points).map(|point| metric.distance(0, point)).fold(1e-100, f64::max);
    let square = |a, b| (metric.distance(a, b) / unit).min(1e6).powi(2);
    let squares: Vec<Vec<f64>> = (0..points).map(|a| (0..a).map(|b| square(a, b)).collect()).collect();
    let mut random = Random::new(0, Stream::Experiment, 0);
    // Keeping every axis orthogonal to the constant vector does the double centring.
    let mut axes = vec![vec![1.0 / (points as f64).sqrt(); points]];
    let (mut places, mut filled) = (vec![[0.0; 2]; points], 0);
    while filled < 2 && axes.len() < points.min(MOST_AXES) {
        let mut axis: Vec<f64> = (0..points).map(|_| random.unit()).collect();
        normalize(&mut axis, &axes);
        let mut eigenvalue = 0.0;
        for _ in 0..ROUNDS {
            let mut next = multiply(&squares, &axis);
            eigenvalue = inner(&next, &axis);
            normalize(&mut next, &axes);
            axis = next;
        }
        if eigenvalue > 1e-12 {
            for (place, part) in places.iter_mut().zip(&axis) {
                place[filled] = part * eigenvalue.sqrt() * unit;
            }
            filled += 1;
        }
        axes.push(axis);
    }
    places
}

/// Minus half the matrix of squares, times a vector.
fn multiply(squares: &[Vec<f64>], vector: &[f64]) -> Vec<f64> {
    let mut product = vec![0.0; vector.len()];
    for (a, row) in squares.iter().enumerate() {
        product[a] -= inner(row, vector) / 2.0;
        subtract(&mut product, row, vector[a] / 2.0);
    }
    product
}

fn inner(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn subtract(from: &mut [f64], vector: &[f64], times: f64) {
    for (part, other) in from.iter_mut().zip(vector) {
        *part -= times * other;
    }
}

/// Makes a vector a unit vector at right angles to `axes`, or zero if nothing is left of it.
fn normalize(vector: &mut [f64], axes: &[Vec<f64>]) {
    for axis in axes {
        let overlap = inner(vector, axis);
        subtract(vector, axis, overlap);
    }
    let norm = inner(vector, vector).sqrt();
    for part in vector {
        *part = if norm > 1e-12 { *part / norm } else { 0.0 };
    }
}
