//! Distances. Every stage of the scheme sees the points through [`Metric`] alone.

mod check;
mod dimension;
pub(crate) mod graph;
mod index;
pub(crate) mod matrix;
pub(crate) mod networks;
pub(crate) mod plane;
pub(crate) mod shortest;
mod space;
mod spanning_tree;
mod spec;
pub(crate) mod sphere;
pub(crate) mod subspace;
mod traits;
pub(crate) mod walls;
pub(crate) mod xy;

pub(crate) use dimension::doubling_dimension;
pub(crate) use index::{Neighbour, NeighbourIndex};
pub(crate) use space::Space;
pub(crate) use spanning_tree::spanning_tree;
pub use spec::MetricSpec;
pub(crate) use traits::Traits;

use crate::Point;

/// A finite metric space (Z, ρ).
pub trait Metric: Send + Sync {
    /// Symmetric, finite, not negative, and 0 from a point to itself.
    fn distance(&self, from: Point, to: Point) -> f64;

    /// False also where that is not known.
    fn obeys_triangle_inequality(&self) -> bool {
        true
    }

    /// An increasing function of a distance that still obeys the triangle inequality, and more tightly.
    /// Searches prune by it, as a snowflake's own distances rule out almost nothing.
    #[doc(hidden)]
    fn taut(&self, distance: f64) -> f64 {
        distance
    }
}
