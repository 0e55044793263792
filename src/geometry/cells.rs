//! A matrix says nothing of the space between its points, so a set of them is drawn as their Voronoi cells.

use super::figures::{circle, cut};
use super::outline::outline;
use super::{Ring, Shape};
use crate::Point;
use crate::metric::xy::{Bounds, XY, direction, length};
use crate::order::sort_keyed;

/// In margins: far enough that neighbouring points' cells join.
const REACH: f64 = 2.0;

/// By point; empty for the points that were left out.
pub struct Cells(Vec<Ring>);

impl Cells {
    /// For each of `owners`, the places near it that are no nearer to another, up to `margin` beyond the points.
    pub fn new(positions: &[XY], owners: &[Point], margin: f64) -> Self {
        let (frame, reach) = (Bounds::of(positions), REACH * margin);
        let mut cells = vec![Ring::new(); positions.len()];
        for &owner in owners {
            let centre = positions[owner];
            let others = owners.iter().map(|&other| (length(centre, positions[other]), other));
            let mut near: Vec<_> = others.filter(|&(apart, _)| apart > 0.0 && apart < 2.0 * reach).collect();
            sort_keyed(&mut near);
            let mut cell = circle(centre, reach, 48);
            for (corner, outward) in
                frame.corners().into_iter().zip([[0.0, -1.0], [1.0, 0.0], [0.0, 1.0], [-1.0, 0.0]])
            {
                cell = cut(&cell, corner, outward, margin);
            }
            for (apart, other) in near {
                if cell.iter().all(|&vertex| 2.0 * length(centre, vertex) < apart) {
                    break;
                }
                // Neighbouring cells overlap a little, so that their union has no seam.
                cell = cut(&cell, centre, direction(centre, positions[other]), apart / 2.0 + 1e-7 * reach);
            }
            cells[owner] = cell;
        }
        Self(cells)
    }

    pub fn union(&self, members: &[Point]) -> Shape {
        outline(members.iter().map(|&member| &self.0[member]), 1)
    }
}
