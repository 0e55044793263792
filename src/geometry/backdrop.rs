//! Walls, streets, the river and the land.

use super::{Geometry, Ring, Shape, Surface, XY, bands, globe};
use crate::metric::graph::Graph;
use serde::Serialize;

/// What lies under the points.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Backdrop {
    /// One for each wall.
    pub walls: Vec<Shape>,
    pub streets: Vec<[XY; 2]>,
    pub river: Shape,
    /// By number.
    pub bridges: Vec<Bridge>,
    /// Whether the picture is a map of the Earth.
    pub globe: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Bridge {
    pub ends: [XY; 2],
    pub closed: bool,
}

impl Geometry {
    pub fn backdrop(&self) -> Backdrop {
        let mut backdrop = Backdrop::default();
        match &self.surface {
            Surface::Walls(sight) => {
                backdrop.walls = sight.walls.bars.iter().map(|bar| vec![bar.corners(0.0).to_vec()]).collect();
            }
            Surface::Graph(Graph { network, .. }) => {
                let line = |ends: [usize; 2]| ends.map(|node| network.nodes[node]);
                backdrop.streets = network.streets.iter().map(|&ends| line(ends)).collect();
                backdrop.river = bands::river(network);
                let bridges = network.bridges.iter();
                backdrop.bridges =
                    bridges.map(|&(ends, closed)| Bridge { ends: line(ends), closed }).collect();
            }
            Surface::Globe(_) => backdrop.globe = true,
            Surface::Plane(_) | Surface::Matrix(..) => {}
        }
        backdrop
    }

    /// Rings of longitude and latitude as one shape on a globe's map.
    pub fn land(&self, rings: &[Ring]) -> Shape {
        globe::land(rings)
    }
}
