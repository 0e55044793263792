//! What can be wrong with a problem.

use super::Shown;
use crate::limits::MAX_FULL_LOADS;
use crate::{DEPOT, Point};
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum ProblemError {
    #[error("there is no depot: a problem needs at least one point")]
    NoDepot,
    #[error("there are too many customers: the limit is {limit}")]
    TooManyCustomers { limit: usize },
    #[error("there are {points} points but {demands} demands")]
    DemandCount { points: usize, demands: usize },
    #[error("there are {points} points but {labels} labels")]
    LabelCount { points: usize, labels: usize },
    #[error("{} has the coordinate {}; coordinates must be from -1e100 to 1e100", who(*.point), Shown(*.value))]
    BadCoordinate { point: Point, value: f64 },
    #[error("the points span only {}, too little to measure; scale them up", Shown(*.extent))]
    TooClose { extent: f64 },
    #[error("{} has latitude {}, outside the range -90 to 90", who(*.point), Shown(*.latitude))]
    BadLatitude { point: Point, latitude: f64 },
    #[error("{} has longitude {}, outside the range -180 to 360", who(*.point), Shown(*.longitude))]
    BadLongitude { point: Point, longitude: f64 },
    #[error("the capacity must be a positive number from 1e-100 to 1e100, not {}", Shown(*.capacity))]
    BadCapacity { capacity: f64 },
    #[error("customer {customer} has demand {}; a demand must be finite and not negative", Shown(*.demand))]
    BadDemand { customer: Point, demand: f64 },
    #[error("the depot's demand must be 0, not {}", Shown(*.demand))]
    DepotDemand { demand: f64 },
    #[error(
        "customer {customer} has demand {}, above the capacity {}; raise the capacity or allow split delivery",
        Shown(*.demand), Shown(*.capacity)
    )]
    DemandAboveCapacity { customer: Point, demand: f64, capacity: f64 },
    #[error("the demands fill {} vehicles; the limit is {MAX_FULL_LOADS}", Shown(*.loads))]
    TooManyLoads { loads: f64, limit: usize },
    #[error("one route cannot carry the total demand {} with capacity {}", Shown(*.total), Shown(*.capacity))]
    SingleRouteOverCapacity { total: f64, capacity: f64 },
    #[error("the metric's {field} must be from {} to {}, not {}", Shown(*.least), Shown(*.most), Shown(*.value))]
    BadMetric { field: &'static str, value: f64, least: f64, most: f64 },
    #[error("the matrix has {found} numbers, but {expected} are expected")]
    MatrixSize { found: usize, expected: usize },
    #[error("the distance from {} to {} is {}; it must be from 0 to 1e100", who(*.from), who(*.to), Shown(*.distance))]
    BadDistance { from: Point, to: Point, distance: f64 },
    #[error("{} cannot be reached from the depot", some_of(.customers))]
    Unreachable { customers: Vec<Point> },
}

fn who(point: Point) -> String {
    if point == DEPOT { "the depot".into() } else { format!("customer {point}") }
}

fn some_of(customers: &[Point]) -> String {
    const SHOWN: usize = 8;
    let numbers: Vec<String> = customers.iter().take(SHOWN).map(Point::to_string).collect();
    match customers.len() {
        1 => who(customers[0]),
        ..=SHOWN => format!("customers {}", numbers.join(", ")),
        count => format!("customers {} and {} more", numbers.join(", "), count - SHOWN),
    }
}
