//! Groups nearby customers into *blocks*, so that the costs from a block's centre bound the costs from all its
//! members.

use crate::order::sorted_by;
use crate::{Instance, Point};

/// The blocks of at most `size` customers, each with its most central customer first.
pub fn blocks(instance: &Instance, size: usize) -> Vec<Vec<Point>> {
    let customers: Vec<Point> = (1..=instance.customers()).collect();
    if size == 1 {
        return customers.into_iter().map(|customer| vec![customer]).collect();
    }
    halved(instance, &customers, size)
}

/// Halves the customers recursively. Each split picks two that are far apart, and sorts the rest by which is nearer.
fn halved(instance: &Instance, customers: &[Point], size: usize) -> Vec<Vec<Point>> {
    if customers.len() <= size {
        return vec![sorted_by(customers, |centre| furthest(instance, centre, customers).1)];
    }
    let one = furthest(instance, customers[0], customers).0;
    let other = furthest(instance, one, customers).0;
    let metric = instance.metric();
    let sorted = sorted_by(customers, |at| metric.distance(at, one) - metric.distance(at, other));
    let (first, second) = sorted.split_at((customers.len() / 2).next_multiple_of(size));
    [first, second].into_iter().flat_map(|half| halved(instance, half, size)).collect()
}

/// The one of `among` that is furthest from a point, and its distance.
fn furthest(instance: &Instance, from: Point, among: &[Point]) -> (Point, f64) {
    let distances = among.iter().map(|&to| (to, instance.metric().distance(from, to)));
    distances.fold((from, 0.0), |best, next| if next.1 > best.1 { next } else { best })
}
