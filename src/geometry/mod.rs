//! What a metric looks like: where its points are drawn, and the true shapes of its balls, clusters and paths.
//!
//! Everything is in display coordinates, with y up. The solver uses none of it.

mod backdrop;
mod bands;
mod cells;
mod figures;
mod globe;
mod layout;
mod outline;
mod regions;
mod sight;

pub use crate::metric::xy::XY;
pub use backdrop::Backdrop;

use crate::error::GeometryError;
use crate::metric::graph::Graph;
use crate::metric::matrix::Matrix;
use crate::metric::plane::Norm;
use crate::metric::sphere::to_degrees_and_minutes;
use crate::metric::xy::Bounds;
use crate::metric::{Metric, MetricSpec, Space};
use crate::{Error, Point, Problem};
use cells::Cells;
use globe::Globe;
use sight::Sight;
use std::cell::OnceCell;

/// A closed polygon. Its first vertex is not repeated.
pub type Ring = Vec<XY>;
/// An area, as rings to be filled by the even-odd rule.
pub type Shape = Vec<Ring>;

pub struct Geometry {
    surface: Surface,
    positions: Vec<XY>,
    unreachable: Vec<Point>,
    /// Of the points and the walls.
    bounds: Bounds,
    is_tsplib_geo: bool,
}

enum Surface {
    Plane(Norm),
    Walls(Sight),
    Graph(Graph),
    Globe(Globe),
    Matrix(Matrix, OnceCell<Cells>),
}

impl Geometry {
    /// Only the points and the metric must be valid, so a problem that cannot be solved can still be drawn.
    pub fn new(problem: &Problem) -> Result<Self, Error> {
        problem.check_space()?;
        let space = problem.metric.space(&problem.points);
        let (unreachable, mut positions) = (space.unreachable(), problem.points.clone());
        let mut landmarks = Vec::new();
        let surface = match space {
            Space::Plane(plane) => Surface::Plane(plane.norm),
            Space::Walls(walls) => {
                landmarks.extend(walls.bars.iter().flat_map(|bar| bar.corners(0.0)));
                Surface::Walls(Sight::new(walls))
            }
            Space::Graph(graph) => {
                positions = graph.addresses.iter().map(|&address| graph.network.position(address)).collect();
                Surface::Graph(graph)
            }
            Space::Sphere(sphere) => {
                let globe = Globe::new(sphere);
                positions = (0..positions.len()).map(|point| globe.position(point)).collect();
                Surface::Globe(globe)
            }
            Space::Matrix(matrix) => {
                if Bounds::of(&positions).size() == 0.0 {
                    positions = layout::lay_out(&matrix, positions.len());
                }
                Surface::Matrix(matrix, OnceCell::new())
            }
        };
        let bounds = Bounds::of(positions.iter().chain(&landmarks));
        Ok(Self {
            surface,
            positions,
            unreachable,
            bounds,
            is_tsplib_geo: matches!(problem.metric, MetricSpec::Geo),
        })
    }

    /// Where each point is drawn.
    pub fn positions(&self) -> &[XY] {
        &self.positions
    }

    /// The customers with no way to the depot.
    pub fn unreachable(&self) -> &[Point] {
        &self.unreachable
    }

    /// The problem's coordinates for a point that is put at a place in the picture.
    pub fn to_problem(&self, place: XY) -> XY {
        match &self.surface {
            Surface::Graph(graph) => graph.network.position(graph.network.address(place)),
            Surface::Globe(_) if self.is_tsplib_geo => {
                let [longitude, latitude] = globe::place(place).map(to_degrees_and_minutes);
                [latitude.clamp(-90.0, 90.0), longitude.max(-180.0)]
            }
            Surface::Globe(_) => globe::place(place),
            _ => place,
        }
    }

    pub fn balls(&self, centres: &[Point], radius: f64) -> Result<Vec<Shape>, Error> {
        self.check_ball(centres, radius)?;
        Ok(centres.iter().map(|&centre| self.ball(centre, radius, 0.0)).collect())
    }

    /// For each edge of a walk, the shortest path as a polyline. On a globe, a step of 360 in x is the map's
    /// seam and is not drawn.
    pub fn path(&self, walk: &[Point]) -> Result<Vec<Vec<XY>>, Error> {
        self.check_points(walk)?;
        let line = |from, to| {
            let (start, end) = (self.positions[from], self.positions[to]);
            let bends = match &self.surface {
                Surface::Globe(globe) => return globe.path(from, to),
                Surface::Walls(sight) => sight.walls.bends(from, to),
                Surface::Graph(graph) => graph.bends(from, to),
                Surface::Plane(norm) => figures::elbow(*norm, start, end).into_iter().collect(),
                Surface::Matrix(..) => Vec::new(),
            };
            [&[start], &bends[..], &[end]].concat()
        };
        Ok(walk.windows(2).map(|edge| line(edge[0], edge[1])).collect())
    }

    fn ball(&self, centre: Point, radius: f64, spill: f64) -> Shape {
        let picture = self.bounds.size() + 2.0 * self.margin();
        match &self.surface {
            Surface::Matrix(matrix, cells) => {
                let mut points: Vec<Point> = (0..self.positions.len()).collect();
                let cells = cells.get_or_init(|| Cells::new(&self.positions, &points, self.margin()));
                points.retain(|&point| matrix.distance(centre, point) <= radius);
                cells.union(&points)
            }
            _ if radius == 0.0 => Shape::new(),
            Surface::Plane(norm) => vec![figures::plane_ball(*norm, self.positions[centre], radius, picture)],
            Surface::Walls(sight) => sight.ball(centre, radius, picture),
            Surface::Graph(graph) => bands::ball(graph, centre, radius, spill),
            Surface::Globe(globe) => globe.ball(centre, radius, picture),
        }
    }

    /// The room that is left around the points.
    fn margin(&self) -> f64 {
        let size = self.bounds.size();
        if size > 0.0 { 0.08 * size } else { (self.bounds.magnitude() * 1e-6).max(1.0) }
    }

    fn check_points(&self, points: &[Point]) -> Result<(), GeometryError> {
        let missing = points.iter().find(|&&point| point >= self.positions.len());
        missing.map_or(Ok(()), |&point| Err(GeometryError::NothingToDraw { point }))
    }

    fn check_ball(&self, centres: &[Point], radius: f64) -> Result<(), GeometryError> {
        if radius >= 0.0 { self.check_points(centres) } else { Err(GeometryError::BadRadius { radius }) }
    }
}
