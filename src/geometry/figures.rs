//! Simple anticlockwise rings.

use super::Ring;
use crate::metric::plane::Norm;
use crate::metric::xy::{Bounds, XY, along, between, dot, heading, minus};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// How many sides make a circle look round in a picture of the given size. Small ones get more than they
/// need, so that they bear some zooming in.
pub fn sides(radius: f64, picture: f64) -> usize {
    ((PI * (radius / (4e-4 * picture)).sqrt()) as usize).clamp(48, 160)
}

pub fn circle(centre: XY, radius: f64, sides: usize) -> Ring {
    (0..sides).map(|side| along(centre, heading(TAU * side as f64 / sides as f64), radius)).collect()
}

/// A ball far larger than the picture is drawn smaller, where its border is still out of sight.
pub fn plane_ball(norm: Norm, centre: XY, radius: f64, picture: f64) -> Ring {
    let reach = match norm {
        Norm::Snowflake(alpha) => libm::pow(radius, 1.0 / alpha),
        Norm::Att => radius * 10f64.sqrt(),
        Norm::Euclidean | Norm::Manhattan | Norm::Chebyshev => radius,
    }
    .min(100.0 * picture);
    match norm {
        Norm::Manhattan => circle(centre, reach, 4),
        Norm::Chebyshev => Bounds::of(&[centre]).padded(reach).corners().to_vec(),
        _ => circle(centre, reach, sides(reach, picture)),
    }
}

/// The places within `margin` of a box.
pub fn rounded_frame(bounds: &Bounds, margin: f64) -> Ring {
    const STEPS: u8 = 12;
    let mut ring = Ring::new();
    for (corner, quarter) in bounds.corners().into_iter().zip([2.0, 3.0, 0.0, 1.0]) {
        let angles = (0..=STEPS).map(|step| FRAC_PI_2 * (quarter + f64::from(step) / f64::from(STEPS)));
        ring.extend(angles.map(|angle| along(corner, heading(angle), margin)));
    }
    ring
}

/// The part of a convex ring that is at most `limit` from `origin` in the direction `outward`.
pub fn cut(ring: &[XY], origin: XY, outward: XY, limit: f64) -> Ring {
    let mut kept = Ring::new();
    for (index, &to) in ring.iter().enumerate() {
        let from = ring[(index + ring.len() - 1) % ring.len()];
        let [before, after] = [from, to].map(|end| dot(minus(end, origin), outward) - limit);
        if (before > 0.0) != (after > 0.0) {
            kept.push(between(from, to, before / (before - after)));
        }
        if after <= 0.0 {
            kept.push(to);
        }
    }
    kept
}

/// The bend of a shortest path whose Euclidean length is the distance: Manhattan paths follow the axes.
/// The path back is the same one.
pub fn elbow(norm: Norm, from: XY, to: XY) -> Option<XY> {
    let (west, east) = if from < to { (from, to) } else { (to, from) };
    (matches!(norm, Norm::Manhattan) && from[0] != to[0] && from[1] != to[1]).then_some([east[0], west[1]])
}
