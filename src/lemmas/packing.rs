//! Doubling (Definition 3) and packing (the first Lemma 1).
//!
//! The lemma is printed as |Z′| ≤ (2Δ/α)^d. Halving a ball of radius Δ until no piece can hold two points
//! may take one halving more than that allows, so what follows from Definition 3 is (4Δ/α)^d.

use super::lab::in_range;
use super::walk::best;
use super::{Assumption, Check, Lab};
use crate::metric::Metric;
use crate::{Error, Point};
use serde::Serialize;

/// How many centres are tried for each ball of a cover.
const CANDIDATES: usize = 96;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Packing {
    /// The points of the ball.
    pub inside: Vec<Point>,
    /// The centres of half-size balls that cover them.
    pub cover: Vec<Point>,
    /// Z′: the points of the net that lie in the ball.
    pub packed: Vec<Point>,
    /// α and Δ of Z′. Both are the net's spacing if Z′ has fewer than two points.
    pub closest: f64,
    pub farthest: f64,
    /// |Z′| against (2Δ/α)^d.
    pub printed: Check,
    /// |Z′| against (4Δ/α)^d.
    pub check: Check,
}

/// Chooses centres among `points` whose balls of half the `radius` cover all the points. It works greedily, from the
/// points farthest from `centre` inwards, so the cover may be larger than the smallest one.
pub fn half_cover(metric: &dyn Metric, points: &[Point], centre: Point, radius: f64) -> Vec<Point> {
    let covers = |from: Point, to: Point| from == to || metric.distance(from, to) <= radius / 2.0;
    let (mut bare, mut cover) = (points.to_vec(), Vec::new());
    while let Some(rim) = best(bare.iter().copied(), |&point| metric.distance(centre, point)) {
        let near: Vec<Point> = points.iter().copied().filter(|&point| covers(point, rim)).collect();
        let tried = near.iter().copied().step_by(near.len().div_ceil(CANDIDATES));
        let gain = |&from: &Point| bare.iter().filter(|&&point| covers(from, point)).count() as f64;
        let chosen = best(tried, gain).unwrap_or(rim);
        bare.retain(|&point| !covers(chosen, point));
        cover.push(chosen);
    }
    cover
}

impl Lab {
    /// Covers the ball B(centre, radius), and counts its points of the net with the given `spacing`.
    pub fn packing(&self, centre: Point, radius: f64, spacing: f64) -> Result<Packing, Error> {
        self.check_point(centre)?;
        in_range("radius", radius, 0.0, f64::MAX)?;
        in_range("spacing", spacing, 0.0, f64::MAX)?;
        let metric = self.metric();
        let in_ball = |point: &Point| metric.distance(centre, *point) <= radius;
        let inside: Vec<Point> = (0..self.size()).filter(in_ball).collect();
        let packed: Vec<Point> = self.nets.net(spacing).iter().copied().filter(in_ball).collect();

        let (mut closest, mut farthest) = if packed.len() < 2 { (spacing, spacing) } else { (f64::MAX, 0.0) };
        for (position, &point) in packed.iter().enumerate() {
            for &other in &packed[..position] {
                let distance = metric.distance(point, other);
                (closest, farthest) = (closest.min(distance), farthest.max(distance));
            }
        }
        let spread = super::check::stretch(closest, farthest);
        let against = |factor: f64| {
            let bound = libm::pow(factor * spread, self.paper.dimension).min(f64::MAX);
            Check::new(packed.len() as f64, bound, self.unmet(&[Assumption::TriangleInequality]))
        };
        let (printed, check) = (against(2.0), against(4.0));
        let cover = half_cover(metric, &inside, centre, radius);
        Ok(Packing { inside, cover, packed, closest, farthest, printed, check })
    }
}
