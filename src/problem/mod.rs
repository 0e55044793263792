//! A routing problem as plain data, as a user or a file states it.

pub(crate) mod loads;

pub use crate::error::ProblemError;
pub use crate::limits::{MAX_CUSTOMERS, MAX_FULL_LOADS, MAX_MATRIX_CUSTOMERS};

use crate::limits::{MAX_MAGNITUDE, MIN_EXTENT};
use crate::metric::MetricSpec;
use crate::metric::xy::Bounds;
use serde::{Deserialize, Deserializer, Serialize};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    /// The depot, then the customers. Customer `c` is `points[c]`, as in a .sol file.
    pub points: Vec<[f64; 2]>,
    /// One for each point; the depot's is 0.
    pub demands: Vec<f64>,
    /// The paper's q.
    pub capacity: f64,
    #[serde(default, deserialize_with = "or_default")]
    pub metric: MetricSpec,
    #[serde(default, deserialize_with = "or_default")]
    pub distances: Distances,
    /// Whether several routes may share one customer's demand (CVRP-SD).
    #[serde(default, deserialize_with = "or_default")]
    pub split: bool,
    /// Whether one route must visit every point, as in a .tsp file.
    #[serde(default, deserialize_with = "or_default")]
    pub single_route: bool,
    #[serde(default, deserialize_with = "or_default")]
    pub name: String,
    /// A name for each point, or none at all.
    #[serde(default, deserialize_with = "or_default")]
    pub labels: Vec<String>,
}

/// Takes JavaScript's `undefined` and JSON's `null` as a field that is left out.
pub(crate) fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    from: D,
) -> Result<T, D::Error> {
    Option::deserialize(from).map(Option::unwrap_or_default)
}

/// How an edge's length becomes its cost.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Distances {
    #[default]
    Exact,
    /// To the nearest integer, half up.
    Rounded,
    /// Up to the next integer.
    Ceiling,
    /// Down to the integer below.
    Floor,
}

impl Problem {
    /// Checks the points and the metric, which is all that a picture needs.
    pub(crate) fn check_space(&self) -> Result<(), ProblemError> {
        let customers = self.points.len().checked_sub(1).ok_or(ProblemError::NoDepot)?;
        let limit = self.metric.traits().max_customers;
        if customers > limit {
            return Err(ProblemError::TooManyCustomers { limit });
        }
        for (point, place) in self.points.iter().enumerate() {
            if let Some(&value) = place.iter().find(|value| value.is_nan() || value.abs() > MAX_MAGNITUDE) {
                return Err(ProblemError::BadCoordinate { point, value });
            }
        }
        let extent = Bounds::of(&self.points).size();
        if extent > 0.0 && extent < MIN_EXTENT {
            return Err(ProblemError::TooClose { extent });
        }
        self.metric.check(&self.points)
    }

    /// Checks everything but whether each customer can be reached, which takes longer.
    pub(crate) fn check(&self) -> Result<loads::Loads, ProblemError> {
        self.check_space()?;
        let (points, demands, labels) = (self.points.len(), self.demands.len(), self.labels.len());
        if demands != points {
            return Err(ProblemError::DemandCount { points, demands });
        }
        if labels != 0 && labels != points {
            return Err(ProblemError::LabelCount { points, labels });
        }
        loads::Loads::of(self)
    }
}
