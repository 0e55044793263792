//! Distances. Every stage of the scheme sees the points through [`Metric`] alone.

mod dimension;
mod fields;
pub(crate) mod graph;
mod index;
pub(crate) mod matrix;
pub(crate) mod networks;
pub(crate) mod plane;
pub(crate) mod shortest;
mod spec;
pub(crate) mod sphere;
pub(crate) mod walls;
pub(crate) mod xy;

pub(crate) use dimension::doubling_dimension;
pub use index::{Neighbour, NeighbourIndex};
pub use spec::MetricSpec;
pub(crate) use spec::Space;

use crate::Point;

/// A finite metric space (Z, ρ).
pub trait Metric: Send + Sync {
    /// Symmetric, finite, not negative, and 0 from a point to itself.
    fn distance(&self, from: Point, to: Point) -> f64;

    fn obeys_triangle_inequality(&self) -> bool {
        true
    }
}

/// Sorts numbered keys, ties by number. Sharing one sort keeps the WebAssembly small.
#[inline(never)]
pub(crate) fn sort_keyed(items: &mut [(f64, usize)]) {
    items.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
}
