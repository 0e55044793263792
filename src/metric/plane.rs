//! Metrics that are a formula on two pairs of coordinates.

use super::Metric;
use super::xy::{XY, dot, length, minus};
use crate::Point;

#[derive(Debug, Clone, Copy)]
pub enum Norm {
    Euclidean,
    Manhattan,
    Chebyshev,
    /// The Euclidean distance to the power α.
    Snowflake(f64),
    /// TSPLIB's pseudo-Euclidean distance.
    Att,
}

pub struct Plane {
    pub norm: Norm,
    pub points: Vec<XY>,
}

impl Metric for Plane {
    fn distance(&self, from: Point, to: Point) -> f64 {
        let (from, to) = (self.points[from], self.points[to]);
        let step = minus(from, to);
        match self.norm {
            Norm::Euclidean => length(from, to),
            Norm::Manhattan => step[0].abs() + step[1].abs(),
            Norm::Chebyshev => step[0].abs().max(step[1].abs()),
            Norm::Snowflake(alpha) => libm::pow(length(from, to), alpha),
            Norm::Att => (dot(step, step) / 10.0).sqrt(),
        }
    }

    fn taut(&self, distance: f64) -> f64 {
        if let Norm::Snowflake(alpha) = self.norm { libm::pow(distance, 1.0 / alpha) } else { distance }
    }
}
