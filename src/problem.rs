//! A routing problem as plain data, as a user or a file states it.

use crate::metric::MetricSpec;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    /// The depot, then the customers. Customer `c` is `points[c]`, as in a .sol file.
    pub points: Vec<[f64; 2]>,
    /// One for each point; the depot's is 0.
    pub demands: Vec<f64>,
    /// The paper's q.
    pub capacity: f64,
    #[serde(default)]
    pub metric: MetricSpec,
    #[serde(default)]
    pub distances: Distances,
    /// Whether several routes may share one customer's demand (CVRP-SD).
    #[serde(default)]
    pub split: bool,
    /// Whether one route must visit every point, as in a .tsp file.
    #[serde(default)]
    pub single_route: bool,
    #[serde(default)]
    pub name: String,
    /// A name for each point, or none at all.
    #[serde(default)]
    pub labels: Vec<String>,
}

/// How an edge's length becomes its cost.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Distances {
    #[default]
    Exact,
    /// To the nearest integer, half up.
    Rounded,
    /// Up to the next integer.
    Ceiling,
}

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum ProblemError {
    #[error("there is no depot: a problem needs at least one point")]
    NoDepot,
    #[error("there are {points} points but {demands} demands")]
    DemandCount { points: usize, demands: usize },
    #[error("the capacity must be a positive number, not {capacity}")]
    BadCapacity { capacity: f64 },
    #[error("customer {customer} has demand {demand}, above the capacity {capacity}")]
    DemandAboveCapacity { customer: usize, demand: f64, capacity: f64 },
}
