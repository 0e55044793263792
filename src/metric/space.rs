//! A metric with its points, in the form that both distances and pictures start from.

use super::Metric;
use super::graph::Graph;
use super::matrix::Matrix;
use super::plane::Plane;
use super::sphere::Sphere;
use super::walls::Walls;
use crate::Point;
use crate::error::ProblemError;
use std::sync::Arc;

pub(crate) enum Space {
    Plane(Plane),
    Walls(Walls),
    Graph(Graph),
    Sphere(Sphere),
    Matrix(Matrix),
}

impl Space {
    /// The customers with no way to the depot.
    pub fn unreachable(&self) -> Vec<Point> {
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
