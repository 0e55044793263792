//! A matrix says nothing of the space between its points, so a set of them is drawn as their Voronoi cells.

use super::figures::{circle, cut};
use super::outline::outline;
use super::{Ring, Shape};
use crate::Point;
use crate::metric::sort_keyed;
use crate::metric::xy::{XY, direction, length};

/// By point; empty for the points that were left out.
pub struct Cells(Vec<Ring>);

impl Cells {
    /// The places that are within `reach` of each of `owners`, and no nearer to another.
    pub fn new(positions: &[XY], owners: &[Point], reach: f64) -> Self {
        let mut cells = vec![Ring::new(); positions.len()];
        for &owner in owners {
            let centre = positions[owner];
            let others = owners.iter().map(|&other| (length(centre, positions[other]), other));
            let mut near: Vec<_> = others.filter(|&(apart, _)| apart > 0.0 && apart < 2.0 * reach).collect();
            sort_keyed(&mut near);
            let mut cell = circle(centre, reach, 48);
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
