//! The sphere on a Mercator map, on which small balls are round and a city keeps its shape.
//!
//! Both coordinates are in degrees of the equator. The map is cut open where there are no points.

use super::outline::outline;
use super::{Ring, Shape};
use crate::Point;
use crate::metric::sphere::{Sphere, wrapped};
use crate::metric::xy::{Bounds, XY, angle_of, between, cross, direction, heading, minus};
use crate::order::sort_keyed;
use std::f64::consts::{FRAC_PI_2, PI};

/// Beyond this latitude the map stretches no further, so that the poles are on it.
const LAST_STRETCH: f64 = 80.0;
/// Points that leave no gap this wide are shown on the usual map of the world.
const WIDE_GAP: f64 = 120.0;

pub struct Globe {
    sphere: Sphere,
    /// The longitude in the middle of the map.
    meridian: f64,
}

impl Globe {
    pub fn new(sphere: Sphere) -> Self {
        let mut eastward: Vec<_> = sphere.places.iter().map(|place| (wrapped(place[0]), 0)).collect();
        sort_keyed(&mut eastward);
        eastward.push((eastward[0].0 + 360.0, 0));
        let (mut widest, mut meridian) = (WIDE_GAP, 0.0);
        for pair in eastward.windows(2) {
            let gap = pair[1].0 - pair[0].0;
            if gap > widest {
                (widest, meridian) = (gap, pair[0].0 + gap / 2.0 + 180.0);
            }
        }
        // The depot keeps its longitude, so the picture stays still while a customer crosses the date line.
        let depot = wrapped(sphere.places[0][0]);
        Self { meridian: depot - wrapped(depot - meridian), sphere }
    }

    pub fn position(&self, point: Point) -> XY {
        let [longitude, latitude] = self.sphere.places[point];
        [longitude - 360.0 * ((longitude - self.meridian + 180.0) / 360.0).floor(), height(latitude)]
    }

    pub fn window(&self) -> Ring {
        let corner = |side: f64| [self.meridian + side * 180.0, side * height(90.0)];
        Bounds { low: corner(-1.0), high: corner(1.0) }.corners().to_vec()
    }

    pub fn ball(&self, centre: Point, radius: f64, picture: f64) -> Shape {
        let (arc, latitude) = (radius / self.sphere.radius, self.sphere.places[centre][1].to_radians());
        if arc >= PI {
            return vec![self.window()];
        }
        // The eastern half, from south to north. Around a pole it runs out to the opposite meridian.
        let around = |pole: f64| (arc > FRAC_PI_2 - pole * latitude).then(|| [180.0, pole * height(91.0)]);
        let size = arc.to_degrees() / libm::cos(latitude).max(0.2);
        let tolerance = (2e-4 * picture).clamp(2e-4 * size, 3e-3 * size);
        let rim = curve(&|share| travel(latitude, PI * (1.0 - share), arc), 24, tolerance);
        let east: Ring = around(-1.0).into_iter().chain(rim).chain(around(1.0)).collect();
        let ring = east.iter().copied().chain(east.iter().rev().map(|&[x, y]| [-x, y]));
        // Copies a turn apart overlap a little, so that their union has no seam.
        let copies = [-360.0, 0.0, 360.0].map(|turn| {
            ring.clone().map(|[x, y]| [self.position(centre)[0] + turn + x * (1.0 + 1e-7), y]).collect()
        });
        let window = self.window();
        let seen = copies.iter().filter(|copy| Bounds::of(*copy).meets(&Bounds::of(&window)));
        outline(outline(seen, 1).iter().chain([&window]), 2)
    }

    /// The great circle's arc. Where it leaves the map, it steps by 360 to the other side.
    pub fn path(&self, from: Point, to: Point) -> Vec<XY> {
        let (start, end, arc) = (self.position(from), self.position(to), self.sphere.angle(from, to));
        let east = wrapped(end[0] - start[0]);
        let [here, there] = [from, to].map(|point| self.sphere.places[point][1].to_radians());
        let (a, b, apart) = (heading(here), heading(there), heading(east.abs().to_radians()));
        let bearing = angle_of([a[0] * b[1] - a[1] * b[0] * apart[0], apart[1] * b[0]]);
        let tolerance = 1e-3 * arc.to_degrees() + 1e-12;
        let bends = curve(&|share| travel(here, bearing, share * arc), 2, tolerance);
        let bends = bends[1..bends.len() - 1].iter().map(|&[x, y]| [start[0] + x * east.signum(), y]);
        let turn = 360.0 * ((start[0] + east - end[0]) / 360.0).round();
        let seam = self.meridian + turn / 2.0;
        let (mut line, mut last, mut shift) = (vec![start], start, 0.0);
        for next in bends.chain([[end[0] + turn, end[1]]]) {
            if shift != turn && (next[0] - seam) * turn >= 0.0 {
                let share = if next[0] == last[0] { 0.0 } else { (seam - last[0]) / (next[0] - last[0]) };
                let y = between(last, next, share)[1];
                line.extend([[seam, y], [seam - turn, y]]);
                shift = turn;
            }
            line.push([next[0] - shift, next[1]]);
            last = next;
        }
        line.pop();
        line.push(end);
        line
    }
}

/// A latitude's place on the map.
fn height(latitude: f64) -> f64 {
    let stretched = latitude.clamp(-LAST_STRETCH, LAST_STRETCH);
    let [cos, sin] = heading(stretched.to_radians());
    libm::log((1.0 + sin) / cos).to_degrees() + (latitude - stretched) / cos
}

/// The longitude and latitude of a place on the map.
pub fn place([x, y]: XY) -> XY {
    let stretched = y.clamp(-height(LAST_STRETCH), height(LAST_STRETCH));
    let latitude = 2.0 * angle_of([1.0, libm::exp(stretched.to_radians())]) - FRAC_PI_2;
    [wrapped(x), (latitude.to_degrees() + (y - stretched) * libm::cos(latitude)).clamp(-90.0, 90.0)]
}

/// Where on the map one arrives from longitude 0, setting out on a bearing from 0 (north) to π. In radians.
fn travel(latitude: f64, bearing: f64, arc: f64) -> XY {
    let (start, bearing, arc) = (heading(latitude), heading(bearing), heading(arc));
    let north = arc[1] * bearing[0];
    let (x, y) = (start[0] * arc[0] - start[1] * north, (arc[1] * bearing[1]).abs());
    let z = start[1] * arc[0] + start[0] * north;
    [angle_of([x, y]).to_degrees(), height(angle_of([(x * x + y * y).sqrt(), z]).to_degrees())]
}

/// Follows a curve from 0 to 1, halving each of `steps` steps until it is straight within the tolerance.
fn curve(at: &dyn Fn(f64) -> XY, steps: u32, tolerance: f64) -> Vec<XY> {
    let (mut line, mut done) = (vec![at(0.0)], 0.0);
    let mut ahead: Vec<f64> = (1..=steps).rev().map(|step| f64::from(step) / f64::from(steps)).collect();
    while let Some(&next) = ahead.last() {
        let (from, to, middle) = (line[line.len() - 1], at(next), (done + next) / 2.0);
        if next - done > 1e-5
            && line.len() < 1000
            && cross(direction(from, to), minus(at(middle), from)).abs() > tolerance
        {
            ahead.push(middle);
        } else {
            line.push(to);
            done = next;
            ahead.pop();
        }
    }
    line
}

/// Rings of longitude and latitude on the map, three worlds wide, so that land lies under any window.
pub fn land(rings: &[Ring]) -> Shape {
    let mut shape = Shape::new();
    for ring in rings.iter().filter(|ring| ring.len() > 2) {
        let mut x = ring[0][0];
        let unwrap = |&[longitude, latitude]: &XY| {
            x += wrapped(longitude - x);
            [x, height(latitude)]
        };
        let mut flat: Ring = ring.iter().chain(&ring[..1]).map(unwrap).collect();
        if (x - ring[0][0]).abs() > 180.0 {
            // The ring goes round a pole, as Antarctica's coast does.
            let pole = height(90.0).copysign(ring[0][1]);
            flat.extend([[x, pole], [ring[0][0], pole]]);
        }
        let middle = Bounds::of(&flat).centre()[0];
        for turn in [-360.0, 0.0, 360.0] {
            shape.push(flat.iter().map(|&[x, y]| [x - middle + wrapped(middle) + turn, y]).collect());
        }
    }
    shape
}
