//! Shortest paths among walls. They bend only at the walls' corners, so a visibility graph holds them all.

use super::matrix::{Matrix, triangle};
use super::shortest::{Link, Tree};
use super::xy::{Bounds, XY, along, between, cross, direction, dot, left_of, length, minus};
use crate::{DEPOT, Point};
use std::cell::OnceCell;

/// A wall as a closed rectangle. Having a thickness, walls that meet leave no gap to slip through.
pub struct Bar {
    centre: XY,
    axis: XY,
    /// Half the length and half the thickness.
    half: XY,
    pub bounds: Bounds,
}

impl Bar {
    fn new([x1, y1, x2, y2]: [f64; 4], thickness: f64) -> Self {
        let (a, b) = ([x1, y1], [x2, y2]);
        let half = [(length(a, b) + thickness) / 2.0, thickness / 2.0];
        let mut bar =
            Self { centre: between(a, b, 0.5), axis: direction(a, b), half, bounds: Bounds::of([]) };
        bar.bounds = Bounds::of(&bar.corners(0.0));
        bar
    }

    /// Anticlockwise, `margin` outside the bar.
    pub fn corners(&self, margin: f64) -> [XY; 4] {
        [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(|[ahead, aside]| {
            let end = along(self.centre, self.axis, ahead * (self.half[0] + margin));
            along(end, left_of(self.axis), aside * (self.half[1] + margin))
        })
    }

    /// The share of `step` after which a move from `start` first touches the bar.
    pub fn hit(&self, start: XY, step: XY) -> Option<f64> {
        let local = |vector| [dot(self.axis, vector), cross(self.axis, vector)];
        let (start, step) = (local(minus(start, self.centre)), local(step));
        let (mut enter, mut leave) = (0.0f64, 1.0f64);
        for axis in [1, 0] {
            let (from, to, half) = (start[axis], start[axis] + step[axis], self.half[axis]);
            if (from > half && to > half) || (from < -half && to < -half) {
                return None;
            }
            if step[axis] != 0.0 {
                let (low, high) = ((-half - from) / step[axis], (half - from) / step[axis]);
                (enter, leave) = (enter.max(low.min(high)), leave.min(low.max(high)));
            }
        }
        (enter <= leave).then_some(enter)
    }
}

pub struct Corner {
    pub at: XY,
    /// The directions of the two faces that meet here.
    pub faces: [XY; 2],
}

pub struct Walls {
    pub bars: Vec<Bar>,
    /// The corners that are not inside another bar.
    pub corners: Vec<Corner>,
    pub points: Vec<XY>,
    links: Vec<Vec<Link>>,
    sights: Vec<OnceCell<Vec<Link>>>,
}

impl Walls {
    pub fn new(walls: &[[f64; 4]], thickness: f64, points: &[XY]) -> Self {
        let bars: Vec<Bar> = walls.iter().map(|&wall| Bar::new(wall, thickness)).collect();
        let (mut corners, magnitude) = (Vec::new(), Bounds::of(points).magnitude());
        for bar in &bars {
            // A path along a face must clear the bar in spite of rounding errors.
            let ring = bar.corners((thickness * 1e-9).max(bar.bounds.magnitude().max(magnitude) * 1e-14));
            for (index, &at) in ring.iter().enumerate() {
                if bars.iter().all(|bar| bar.hit(at, [0.0; 2]).is_none()) {
                    corners
                        .push(Corner { at, faces: [1, 3].map(|by| direction(at, ring[(index + by) % 4])) });
                }
            }
        }
        let sights = vec![OnceCell::new(); points.len()];
        let mut walls = Self { bars, corners, points: points.to_vec(), links: Vec::new(), sights };
        walls.links = walls.corners.iter().map(|corner| walls.bends_seen_from(corner.at)).collect();
        walls
    }

    pub fn is_clear(&self, from: XY, to: XY) -> bool {
        let (bounds, step) = (Bounds::of(&[from, to]), minus(to, from));
        self.bars.iter().all(|bar| !bar.bounds.meets(&bounds) || bar.hit(from, step).is_none())
    }

    /// The corners in sight, but for those met head on, where no shortest path bends.
    fn bends_seen_from(&self, from: XY) -> Vec<Link> {
        let is_bend = |corner: &Corner| {
            let ahead = direction(from, corner.at);
            corner.faces.iter().any(|&face| dot(ahead, face) < 1e-3) && self.is_clear(from, corner.at)
        };
        let corners = self.corners.iter().enumerate();
        corners.filter(|(_, corner)| is_bend(corner)).map(|(id, to)| (id, length(from, to.at))).collect()
    }

    fn sight(&self, point: Point) -> &[Link] {
        self.sights[point].get_or_init(|| self.bends_seen_from(self.points[point]))
    }

    /// The shortest ways from a point to the corners.
    pub fn tree(&self, point: Point) -> Tree {
        Tree::grow(&self.links, self.sight(point), f64::INFINITY)
    }

    /// Infinite if there is no way. `tree` is that of `from`.
    fn distance(&self, tree: &Tree, from: Point, to: Point) -> f64 {
        let (start, end) = (self.points[from], self.points[to]);
        if self.is_clear(start, end) {
            return length(start, end);
        }
        tree.finish(self.sight(to)).map_or(f64::INFINITY, |(_, length)| length)
    }

    /// The corners at which the shortest path bends.
    pub fn bends(&self, from: Point, to: Point) -> Vec<XY> {
        if self.is_clear(self.points[from], self.points[to]) {
            return Vec::new();
        }
        let tree = self.tree(from);
        let way = tree.finish(self.sight(to)).map(|(last, _)| tree.way_to(last)).unwrap_or_default();
        way.into_iter().map(|corner| self.corners[corner].at).collect()
    }

    pub fn unreachable(&self) -> Vec<Point> {
        let tree = self.tree(DEPOT);
        (1..self.points.len()).filter(|&point| self.distance(&tree, DEPOT, point).is_infinite()).collect()
    }

    /// All distances, for points that all reach the depot.
    pub fn matrix(&self) -> Matrix {
        let (mut lower, depot) = (Vec::with_capacity(triangle(self.points.len())), self.tree(DEPOT));
        for from in 1..self.points.len() {
            let (tree, home) = (self.tree(from), self.distance(&depot, DEPOT, from));
            lower.push(home);
            for to in 1..from {
                // The way by the depot is there even if rounding closes a hairline gap for this pair.
                lower.push(self.distance(&tree, from, to).min(home + lower[triangle(to)]));
            }
        }
        Matrix::of_shortest_paths(&lower)
    }
}
