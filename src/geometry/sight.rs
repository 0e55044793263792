//! Balls among walls: what the centre sees, and what each corner within reach sees of the shadow behind it.

use super::figures::sides;
use super::outline::{outline, tidy};
use super::{Ring, Shape};
use crate::Point;
use crate::metric::walls::{Bar, Walls};
use crate::metric::xy::{
    Bounds, XY, along, angle_of, between, cross, direction, dot, heading, length, minus,
};
use crate::order::sort_keyed;
use std::f64::consts::{FRAC_PI_2, TAU};

/// Rays pass a corner at this angle on either side.
const GRAZE: f64 = 1e-7;
/// A corner's fan starts this angle before the shadow does, so that it overlaps what is lit already.
const OVERLAP: f64 = 0.05;

pub struct Sight {
    pub walls: Walls,
    /// The corners of the walls' union, those where two walls meet included.
    joints: Vec<XY>,
}

impl Sight {
    pub fn new(walls: Walls) -> Self {
        let mut joints: Vec<XY> = walls.corners.iter().map(|corner| corner.at).collect();
        for (id, bar) in walls.bars.iter().enumerate() {
            let ring = bar.corners(0.0);
            for other in walls.bars[..id].iter().filter(|other| other.bounds.meets(&bar.bounds)) {
                for (from, to) in
                    (0..4).flat_map(|index| [1, 3].map(|by| (ring[index], ring[(index + by) % 4])))
                {
                    let share = other.hit(from, minus(to, from)).filter(|&share| share > 0.0);
                    joints.extend(share.map(|share| between(from, to, share)));
                }
            }
        }
        Self { walls, joints }
    }

    pub fn ball(&self, centre: Point, radius: f64, picture: f64) -> Shape {
        let walls = &self.walls;
        let (source, tree) = (walls.points[centre], walls.tree(centre));
        let radius = radius.min(100.0 * picture);
        let mut fans = vec![self.fan(source, radius, 0.0, TAU, picture)];
        for (id, corner) in walls.corners.iter().enumerate().filter(|&(id, _)| tree.distance[id] < radius) {
            let before = tree.previous[id].map_or(source, |before| walls.corners[before as usize].at);
            let ahead = direction(before, corner.at);
            // The shadow lies between straight ahead and the nearer face, on the wall's side.
            let side = cross(ahead, along(corner.faces[0], corner.faces[1], 1.0)).signum();
            let [first, second] = corner.faces.map(|face| {
                let turn = angle_of([dot(ahead, face), side * cross(ahead, face)]);
                if turn < -FRAC_PI_2 { turn + TAU } else { turn }
            });
            let shadow = first.min(second);
            if shadow > GRAZE {
                let start = angle_of(ahead) - if side > 0.0 { OVERLAP } else { shadow };
                fans.push(self.fan(corner.at, radius - tree.distance[id], start, shadow + OVERLAP, picture));
            }
        }
        outline(&fans, 1)
    }

    /// What `source` sees within `reach`, over `sweep` radians from `start`.
    fn fan(&self, source: XY, reach: f64, start: f64, sweep: f64, picture: f64) -> Ring {
        let window = Bounds::of(&[source]).padded(reach);
        let near: Vec<&Bar> = self.walls.bars.iter().filter(|bar| bar.bounds.meets(&window)).collect();
        let steps = (sides(reach, picture) as f64 * sweep / TAU).ceil();
        let mut turns: Vec<_> = (0..=steps as usize).map(|step| (sweep * step as f64 / steps, 0)).collect();
        let joints = self.joints.iter().copied().filter(|&joint| length(source, joint) <= reach);
        for landmark in joints.chain(faces_on_circle(&near, source, reach)) {
            let turn = (angle_of(minus(landmark, source)) - start + 2.0 * TAU) % TAU;
            turns.extend(
                [(turn - GRAZE, 0), (turn + GRAZE, 0)].iter().filter(|(turn, _)| (0.0..sweep).contains(turn)),
            );
        }
        sort_keyed(&mut turns);
        let end_of_ray = |&(turn, _): &(f64, usize)| {
            let step = heading(start + turn).map(|part| part * reach);
            along(source, step, near.iter().filter_map(|bar| bar.hit(source, step)).fold(1.0, f64::min))
        };
        let ring: Ring = turns.iter().map(end_of_ray).chain((sweep < TAU).then_some(source)).collect();
        tidy(&ring, 1e-7 * Bounds::of(&ring).size())
    }
}

/// Where the walls' faces cross a circle.
fn faces_on_circle(near: &[&Bar], source: XY, reach: f64) -> Vec<XY> {
    let mut found = Vec::new();
    for bar in near {
        let corners = bar.corners(0.0);
        for (index, &from) in corners.iter().enumerate() {
            let to = corners[(index + 1) % 4];
            let (ahead, offset) = (direction(from, to), minus(source, from));
            let half_chord = (reach * reach - cross(ahead, offset) * cross(ahead, offset)).sqrt();
            let ends = [-half_chord, half_chord].map(|by| dot(ahead, offset) + by);
            let on_face = ends.into_iter().filter(|by| (0.0..=length(from, to)).contains(by));
            found.extend(on_face.map(|by| along(from, ahead, by)));
        }
    }
    found
}
