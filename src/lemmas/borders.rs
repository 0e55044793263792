//! Fixed borders against random ones: how many edges of good routes each cuts. This is not in the paper.
//!
//! Every edge that a border cuts may have to detour through a portal. A quadtree's first split is a cross through the middle
//! of the map, and some maps have many short edges just there. Arora therefore shifts the cross at random. The paper
//! has no coordinates to shift, and carves random balls instead.

use super::Lab;
use super::lab::in_range;
use super::walk::best;
use crate::metric::xy::XY;
use crate::random::{Random, Stream};
use crate::{Error, Point};
use serde::Serialize;

/// Several samples of one way to place borders. A *throw* is one sample.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Throws {
    /// For each throw, the edges between customers that it cuts.
    pub cuts: Vec<Vec<[Point; 2]>>,
    /// For each throw of a quadtree, where its cross lies. Balls have none.
    pub crosses: Vec<XY>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Borders {
    /// The cross through the middle, as a single throw.
    pub fixed: Throws,
    pub shifted: Throws,
    pub balls: Throws,
    /// The side of the square around the points.
    pub side: f64,
    /// The level whose balls come nearest in number to the cross's four quadrants.
    pub level: usize,
}

const QUADRANTS: f64 = 4.0;

impl Lab {
    /// `places` are where the points are drawn, which only the quadtrees look at.
    pub fn borders(&self, routes: &[Vec<Point>], places: &[XY], samples: u16) -> Result<Borders, Error> {
        in_range("samples", samples.into(), 1.0, u16::MAX.into())?;
        in_range("places", places.len() as f64, self.size() as f64, self.size() as f64)?;
        routes.iter().flatten().try_for_each(|&customer| self.check_point(customer))?;
        let edges: Vec<[Point; 2]> =
            routes.iter().flat_map(|route| route.windows(2)).map(|edge| [edge[0], edge[1]]).collect();
        let cut_by = |region: &dyn Fn(Point) -> usize| -> Vec<[Point; 2]> {
            edges.iter().copied().filter(|&[a, b]| region(a) != region(b)).collect()
        };
        let quadtrees = |crosses: Vec<XY>| {
            let quadrant = |[x, y]: XY, [u, v]: XY| usize::from(x < u) + 2 * usize::from(y < v);
            let cuts = crosses.iter().map(|&cross| cut_by(&|point| quadrant(places[point], cross))).collect();
            Throws { cuts, crosses }
        };

        let (middle, side) = square_around(places);
        let shift = |index: u16| {
            let mut random = Random::new(self.seed, Stream::Experiment, index.into());
            middle.map(|coordinate| coordinate + (random.unit() - 0.5) * side)
        };
        let level = self.level_like_quadrants();
        let carve = |index: u16| {
            let homes = self.homes(&self.hierarchy(index));
            cut_by(&|point| homes[level][self.rounded.site_of[point]])
        };
        Ok(Borders {
            fixed: quadtrees(vec![middle]),
            shifted: quadtrees((0..samples).map(shift).collect()),
            balls: Throws { cuts: (0..samples).map(carve).collect(), crosses: Vec::new() },
            side,
            level,
        })
    }

    /// A net of one point has no borders, so it is passed over.
    fn level_like_quadrants(&self) -> usize {
        let levels = &self.nets.levels;
        let with_borders = (0..levels.len()).filter(|&level| levels[level].size > 1);
        best(with_borders, |&level| -libm::log(levels[level].size as f64 / QUADRANTS).abs()).unwrap_or(0)
    }
}

/// Returns the middle and the side of the smallest square around the places.
fn square_around(places: &[XY]) -> (XY, f64) {
    let spans = [0, 1].map(|axis| {
        let coordinates = places.iter().map(|place| place[axis]);
        (coordinates.clone().fold(f64::MAX, f64::min), coordinates.fold(f64::MIN, f64::max))
    });
    let [width, height] = spans.map(|(least, most)| most - least);
    (spans.map(|(least, most)| (least + most) / 2.0), width.max(height))
}
