//! Great-circle distances.

use super::Metric;
use super::xy::{XY, heading};
use crate::Point;
use std::f64::consts::PI;

/// The Earth's mean radius in kilometres.
const EARTH_RADIUS: f64 = 6371.0088;
/// TSPLIB's listed optima depend on its own radius and its own π.
const TSPLIB_RADIUS: f64 = 6378.388;
#[allow(clippy::approx_constant)]
const TSPLIB_PI: f64 = 3.141592;

pub struct Sphere {
    pub radius: f64,
    /// Longitude and latitude in degrees.
    pub places: Vec<XY>,
    pub units: Vec<[f64; 3]>,
}

impl Sphere {
    /// From longitude and latitude in degrees.
    pub fn earth(points: &[XY]) -> Self {
        Self::new(EARTH_RADIUS, points.to_vec())
    }

    /// From latitude and longitude in TSPLIB's DDD.MM.
    pub fn tsplib(points: &[XY]) -> Self {
        let degrees = |value: f64| (value.trunc() + 5.0 * value.fract() / 3.0) * (TSPLIB_PI / PI);
        Self::new(TSPLIB_RADIUS, points.iter().map(|&[lat, lon]| [degrees(lon), degrees(lat)]).collect())
    }

    fn new(radius: f64, places: Vec<XY>) -> Self {
        let unit = |&[lon, lat]: &XY| {
            // Wrapping first makes 180° and -180° the very same place.
            let (lon, lat) = (heading(wrapped(lon).to_radians()), heading(lat.to_radians()));
            [lat[0] * lon[0], lat[0] * lon[1], lat[1]]
        };
        Self { radius, units: places.iter().map(unit).collect(), places }
    }

    /// In radians. Unlike the arc cosine, this is accurate for near and for opposite points.
    pub fn angle(&self, from: Point, to: Point) -> f64 {
        let (a, b) = (self.units[from], self.units[to]);
        let norm = |[x, y, z]: [f64; 3]| (x * x + y * y + z * z).sqrt();
        let apart = norm([a[0] - b[0], a[1] - b[1], a[2] - b[2]]);
        2.0 * libm::atan2(apart, norm([a[0] + b[0], a[1] + b[1], a[2] + b[2]]))
    }
}

impl Metric for Sphere {
    fn distance(&self, from: Point, to: Point) -> f64 {
        self.radius * self.angle(from, to)
    }
}

/// The same longitude in [-180, 180).
pub fn wrapped(longitude: f64) -> f64 {
    // Each step is exact, so the result cannot stray past either end.
    match longitude % 360.0 {
        east @ 180.0.. => east - 360.0,
        west @ ..-180.0 => west + 360.0,
        within => within,
    }
}

/// Degrees as TSPLIB's DDD.MM.
pub fn to_degrees_and_minutes(degrees: f64) -> f64 {
    let degrees = degrees * (PI / TSPLIB_PI);
    degrees.trunc() + 0.6 * degrees.fract()
}
