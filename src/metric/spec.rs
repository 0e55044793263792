//! The choice of metric as plain data, and its validation.

use super::Metric;
use super::graph::Graph;
use super::matrix::{Matrix, triangle};
use super::networks::{bridge_count, sierpinski, streets};
use super::plane::{Norm, Plane};
use super::sphere::Sphere;
use super::walls::Walls;
use super::xy::{Bounds, XY};
use crate::problem::{MAX_CUSTOMERS, MAX_MAGNITUDE, MAX_MATRIX_CUSTOMERS, MIN_EXTENT, ProblemError};
use serde::Serialize;
use std::sync::Arc;

const MAX_WALLS: usize = 100;

#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[non_exhaustive]
pub enum MetricSpec {
    #[default]
    Euclidean,
    Manhattan,
    Chebyshev,
    /// The Euclidean distance to the power `alpha`, from 0.1 to 1.
    Snowflake {
        alpha: f64,
    },
    /// The shortest path around at most 100 walls, each `[x1, y1, x2, y2]`.
    Walls {
        thickness: f64,
        walls: Vec<[f64; 4]>,
    },
    /// The shortest path in a grid of 3 to 40 blocks each way, across a river. Bridges are numbered from 0 in
    /// the south. A point sits on the nearest street.
    Streets {
        origin: [f64; 2],
        block: f64,
        columns: u32,
        rows: u32,
        closed: Vec<u32>,
    },
    /// The shortest path in the Sierpiński graph of a depth up to 6. A point sits on the nearest edge.
    Sierpinski {
        origin: [f64; 2],
        side: f64,
        depth: u32,
    },
    /// Kilometres on the Earth. A point is its longitude and latitude in degrees.
    GreatCircle,
    /// TSPLIB's ATT: the Euclidean distance over √10.
    Att,
    /// TSPLIB's GEO. A point is its latitude and longitude as DDD.MM.
    Geo,
    /// The rows below the diagonal: d(1, 0), d(2, 0), d(2, 1) and so on. The points only say where to draw.
    Matrix {
        lower: Vec<f64>,
    },
}

/// A metric with its points, in the form that both distances and pictures start from.
pub(crate) enum Space {
    Plane(Plane),
    Walls(Walls),
    Graph(Graph),
    Sphere(Sphere),
    Matrix(Matrix),
}

impl MetricSpec {
    pub(crate) fn max_customers(&self) -> usize {
        match self {
            Self::Walls { .. } | Self::Matrix { .. } => MAX_MATRIX_CUSTOMERS,
            _ => MAX_CUSTOMERS,
        }
    }

    /// Checks the metric's own numbers, and the points against the metric.
    pub(crate) fn check(&self, points: &[XY]) -> Result<(), ProblemError> {
        match self {
            Self::Snowflake { alpha } => within("alpha", *alpha, 0.1, 1.0),
            Self::Walls { thickness, walls } => {
                within("number of walls", walls.len() as f64, 0.0, MAX_WALLS as f64)?;
                check_scale("thickness", *thickness, walls.as_flattened())
            }
            Self::Streets { origin, block, columns, rows, closed } => {
                within("columns", f64::from(*columns), 3.0, 40.0)?;
                within("rows", f64::from(*rows), 3.0, 40.0)?;
                let last = f64::from(bridge_count(*rows) - 1);
                closed
                    .iter()
                    .try_for_each(|&bridge| within("closed bridge", f64::from(bridge), 0.0, last))?;
                check_scale("block", *block, origin)
            }
            Self::Sierpinski { origin, side, depth } => {
                within("depth", f64::from(*depth), 0.0, 6.0)?;
                check_scale("side", *side, origin)
            }
            Self::GreatCircle => check_places(points, 1),
            Self::Geo => check_places(points, 0),
            Self::Matrix { lower } => check_matrix(lower, points.len()),
            Self::Euclidean | Self::Manhattan | Self::Chebyshev | Self::Att => Ok(()),
        }
    }

    /// For points that have passed `check`.
    pub(crate) fn space(&self, points: &[XY]) -> Space {
        let plane = |norm| Space::Plane(Plane { norm, points: points.to_vec() });
        let graph = |network| Space::Graph(Graph::new(network, points));
        match *self {
            Self::Euclidean => plane(Norm::Euclidean),
            Self::Manhattan => plane(Norm::Manhattan),
            Self::Chebyshev => plane(Norm::Chebyshev),
            Self::Snowflake { alpha } => plane(Norm::Snowflake(alpha)),
            Self::Att => plane(Norm::Att),
            Self::Walls { thickness, ref walls } => Space::Walls(Walls::new(walls, thickness, points)),
            Self::Streets { origin, block, columns, rows, ref closed } => {
                graph(streets(origin, block, columns, rows, closed))
            }
            Self::Sierpinski { origin, side, depth } => graph(sierpinski(origin, side, depth)),
            Self::GreatCircle => Space::Sphere(Sphere::earth(points)),
            Self::Geo => Space::Sphere(Sphere::tsplib(points)),
            Self::Matrix { ref lower } => Space::Matrix(Matrix::new(lower.clone())),
        }
    }
}

impl Space {
    /// The customers with no way to the depot.
    pub fn unreachable(&self) -> Vec<usize> {
        match self {
            Self::Walls(walls) => walls.unreachable(),
            Self::Graph(graph) => graph.unreachable(),
            _ => Vec::new(),
        }
    }

    pub fn into_metric(self) -> Result<Arc<dyn Metric>, ProblemError> {
        let customers = self.unreachable();
        if !customers.is_empty() {
            return Err(ProblemError::Unreachable { customers });
        }
        Ok(match self {
            Self::Plane(plane) => Arc::new(plane),
            Self::Walls(walls) => Arc::new(walls.matrix()),
            Self::Graph(graph) => Arc::new(graph),
            Self::Sphere(sphere) => Arc::new(sphere),
            Self::Matrix(matrix) => Arc::new(matrix),
        })
    }
}

fn within(field: &'static str, value: f64, least: f64, most: f64) -> Result<(), ProblemError> {
    if (least..=most).contains(&value) {
        Ok(())
    } else {
        Err(ProblemError::BadMetric { field, value, least, most })
    }
}

/// A length must be large enough to tell apart from the coordinates that it is added to.
fn check_scale(field: &'static str, length: f64, coordinates: &[f64]) -> Result<(), ProblemError> {
    coordinates.iter().try_for_each(|&value| within("coordinate", value, -MAX_MAGNITUDE, MAX_MAGNITUDE))?;
    let magnitude = Bounds::of(coordinates.as_chunks().0).magnitude();
    within(field, length, (magnitude * 1e-12).max(MIN_EXTENT), MAX_MAGNITUDE)
}

fn check_places(points: &[XY], latitude_axis: usize) -> Result<(), ProblemError> {
    for (point, place) in points.iter().enumerate() {
        let (latitude, longitude) = (place[latitude_axis], place[1 - latitude_axis]);
        if latitude.abs() > 90.0 {
            return Err(ProblemError::BadLatitude { point, latitude });
        }
        if !(-180.0..=360.0).contains(&longitude) {
            return Err(ProblemError::BadLongitude { point, longitude });
        }
    }
    Ok(())
}

fn check_matrix(lower: &[f64], points: usize) -> Result<(), ProblemError> {
    if lower.len() != triangle(points) {
        return Err(ProblemError::MatrixSize { found: lower.len(), expected: triangle(points) });
    }
    for from in 1..points {
        let row = &lower[triangle(from)..][..from];
        if let Some(to) = row.iter().position(|distance| !(0.0..=MAX_MAGNITUDE).contains(distance)) {
            return Err(ProblemError::BadDistance { from, to, distance: row[to] });
        }
    }
    Ok(())
}
