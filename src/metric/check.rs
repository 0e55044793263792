//! The checks that the metrics make of their own numbers and of the points.

use super::matrix::triangle;
use super::xy::{Bounds, XY};
use crate::error::ProblemError;
use crate::limits::{MAX_MAGNITUDE, MIN_EXTENT};

pub fn within(field: &'static str, value: f64, least: f64, most: f64) -> Result<(), ProblemError> {
    if (least..=most).contains(&value) {
        Ok(())
    } else {
        Err(ProblemError::BadMetric { field, value, least, most })
    }
}

/// A length must be large enough to tell apart from the coordinates that it is added to.
pub fn check_scale(field: &'static str, length: f64, coordinates: &[f64]) -> Result<(), ProblemError> {
    coordinates.iter().try_for_each(|&value| within("coordinate", value, -MAX_MAGNITUDE, MAX_MAGNITUDE))?;
    let magnitude = Bounds::of(coordinates.as_chunks().0).magnitude();
    within(field, length, (magnitude * 1e-12).max(MIN_EXTENT), MAX_MAGNITUDE)
}

pub fn check_places(points: &[XY], latitude_axis: usize) -> Result<(), ProblemError> {
    for (point, place) in points.iter().enumerate() {
        let (latitude, longitude) = (place[latitude_axis], place[1 - latitude_axis]);
        if latitude.abs() > 90.0 {
            return Err(ProblemError::BadLatitude { point, latitude });
        }
        if !(-180.0..=360.0).contains(&longitude) {
            return Err(ProblemError::BadLongitude { point, longitude });
        }
    }
    Ok(())
}

pub fn check_matrix(lower: &[f64], points: usize) -> Result<(), ProblemError> {
    if lower.len() != triangle(points) {
        return Err(ProblemError::MatrixSize { found: lower.len(), expected: triangle(points) });
    }
    for from in 1..points {
        let row = &lower[triangle(from)..][..from];
        if let Some(to) = row.iter().position(|distance| !(0.0..=MAX_MAGNITUDE).contains(distance)) {
            return Err(ProblemError::BadDistance { from, to, distance: row[to] });
        }
    }
    Ok(())
}

pub fn check_full_matrix(full: &[f64], points: usize) -> Result<(), ProblemError> {
    if full.len() != points * points {
        return Err(ProblemError::MatrixSize { found: full.len(), expected: points * points });
    }
    match full.iter().position(|distance| !(0.0..=MAX_MAGNITUDE).contains(distance)) {
        Some(at) => Err(ProblemError::BadDistance { from: at / points, to: at % points, distance: full[at] }),
        None => Ok(()),
    }
}
