//! Distances. Every stage of the scheme sees the points through [`Metric`] alone.

mod index;

pub use index::{Neighbour, NeighbourIndex};

use crate::Point;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// A finite metric space (Z, ρ).
pub trait Metric: Send + Sync {
    /// Symmetric, finite, not negative, and 0 from a point to itself.
    fn distance(&self, from: Point, to: Point) -> f64;

    fn obeys_triangle_inequality(&self) -> bool {
        true
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[non_exhaustive]
pub enum MetricSpec {
    #[default]
    Euclidean,
}

impl MetricSpec {
    pub(crate) fn build(&self, points: &[[f64; 2]]) -> Arc<dyn Metric> {
        Arc::new(Euclidean(points.to_vec()))
    }
}

struct Euclidean(Vec<[f64; 2]>);

impl Metric for Euclidean {
    fn distance(&self, from: Point, to: Point) -> f64 {
        let (dx, dy) = (self.0[from][0] - self.0[to][0], self.0[from][1] - self.0[to][1]);
        (dx * dx + dy * dy).sqrt()
    }
}
