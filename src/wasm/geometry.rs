//! The binding of [`crate::geometry`].

use super::convert::{Outcome, from_js, read_problem, to_js};
use crate::geometry::{self, Backdrop, Shape, XY};
use crate::metric::MetricSpec;
use crate::scheme::Hierarchy;
use crate::{Point, Problem};
use serde::{Deserialize, Serialize};
use std::mem::discriminant;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct Positions {
    points: Vec<XY>,
    /// The customers with no way to the depot.
    unreachable: Vec<Point>,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Places {
    points: Vec<XY>,
}

#[derive(Deserialize, Tsify)]
pub struct BallsRequest {
    centres: Vec<Point>,
    radius: f64,
}

#[derive(Deserialize, Tsify)]
pub struct PathsRequest {
    walks: Vec<Vec<Point>>,
}

#[derive(Deserialize, Tsify)]
pub struct LandRequest {
    /// Of longitude and latitude.
    rings: Vec<Vec<XY>>,
}

#[derive(Serialize, Tsify)]
pub struct Shapes {
    shapes: Vec<Shape>,
}

#[derive(Serialize, Tsify)]
pub struct Paths {
    /// For each walk and each of its edges, a polyline. On a globe, a step of 360 in x is not drawn.
    lines: Vec<Vec<Vec<XY>>>,
}

/// The metric of the same kind with its default numbers, which fit it around the points.
#[wasm_bindgen(js_name = fittedMetric)]
pub fn fitted_metric(like: Ts<MetricSpec>, places: Ts<Places>) -> Outcome<Ts<MetricSpec>> {
    let (like, Places { points }) = (from_js(&like, "metric")?, from_js(&places, "places")?);
    let is_alike = |metric: &MetricSpec| discriminant(metric) == discriminant(&like);
    to_js(MetricSpec::defaults(&points).iter().find(|metric| is_alike(metric)).unwrap_or(&like))
}

/// What a problem's metric looks like. It can be made for a problem that cannot be solved.
#[wasm_bindgen]
pub struct Geometry(geometry::Geometry);

#[wasm_bindgen]
impl Geometry {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: Ts<Problem>) -> Outcome<Geometry> {
        Ok(Self(geometry::Geometry::new(&read_problem(&problem)?)?))
    }

    /// Where each point is drawn.
    pub fn positions(&self) -> Outcome<Ts<Positions>> {
        to_js(&Positions { points: self.0.positions().to_vec(), unreachable: self.0.unreachable().to_vec() })
    }

    /// The problem's coordinates for places in the picture.
    #[wasm_bindgen(js_name = toProblem)]
    pub fn to_problem(&self, places: Ts<Places>) -> Outcome<Ts<Places>> {
        let Places { points } = from_js(&places, "places")?;
        to_js(&Places { points: points.into_iter().map(|place| self.0.to_problem(place)).collect() })
    }

    pub fn balls(&self, request: Ts<BallsRequest>) -> Outcome<Ts<Shapes>> {
        let BallsRequest { centres, radius } = from_js(&request, "request")?;
        to_js(&Shapes { shapes: self.0.balls(&centres, radius)? })
    }

    /// A shape for each cluster id. It is empty on the last level, and on levels past `levels`.
    pub fn regions(&self, hierarchy: Ts<Hierarchy>, levels: Option<usize>) -> Outcome<Ts<Shapes>> {
        to_js(&Shapes { shapes: self.0.regions(&from_js(&hierarchy, "hierarchy")?, levels)? })
    }

    pub fn paths(&self, request: Ts<PathsRequest>) -> Outcome<Ts<Paths>> {
        let PathsRequest { walks } = from_js(&request, "request")?;
        to_js(&Paths { lines: walks.iter().map(|walk| self.0.path(walk)).collect::<Result<_, _>>()? })
    }

    pub fn backdrop(&self) -> Outcome<Ts<Backdrop>> {
        to_js(&self.0.backdrop())
    }

    /// Coastlines as one shape on a globe's map.
    pub fn land(&self, request: Ts<LandRequest>) -> Outcome<Ts<Shapes>> {
        to_js(&Shapes { shapes: vec![self.0.land(&from_js(&request, "request")?.rings)] })
    }
}
