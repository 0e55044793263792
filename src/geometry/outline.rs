//! Unions, intersections and differences of polygons, all as one operation on winding numbers.
//!
//! Polygon-clipping crates would take a quarter of the page's size budget. A picture can do with less: each
//! vertex is nudged by a billionth of its ring's size, so that edges either cross or miss, and never touch.

use super::{Ring, Shape};
use crate::metric::xy::{Bounds, XY, between, cross, length, minus};
use crate::order::sort_keyed;
use std::ops::Range;

/// Detail below this share of the result's size is dropped, and with it the slivers that nudging leaves.
const DETAIL: f64 = 2e-5;

/// The border of the area that `rings` wind around at least `times` times. An anticlockwise ring counts 1 and
/// a clockwise ring -1. The result has its area on the left, so it can be passed in again.
pub fn outline<'a>(rings: impl IntoIterator<Item = &'a Ring>, times: i32) -> Shape {
    let mut drawing = Drawing::default();
    for ring in rings {
        drawing.add(ring);
    }
    let shape = drawing.border(times);
    let tolerance = DETAIL * Bounds::of(shape.iter().flatten()).size();
    shape.iter().map(|ring| tidy(ring, tolerance)).filter(|ring| ring.len() > 2).collect()
}

#[derive(Default)]
struct Drawing {
    /// The rings' vertices, then the crossings.
    nodes: Vec<XY>,
    /// Edge `v` runs from vertex `v` to `next[v]`.
    next: Vec<usize>,
    rings: Vec<(Range<usize>, Bounds)>,
}

impl Drawing {
    fn add(&mut self, ring: &Ring) {
        if ring.len() < 3 {
            return;
        }
        let (first, bounds) = (self.nodes.len(), Bounds::of(ring));
        let nudge = (bounds.size() * 1e-9).max(bounds.magnitude() * 1e-15);
        for (index, &[x, y]) in ring.iter().enumerate() {
            let key = 2 * self.nodes.len() as u64;
            self.nodes.push([x + nudge * noise(key), y + nudge * noise(key + 1)]);
            self.next.push(first + (index + 1) % ring.len());
        }
        self.rings.push((first..self.nodes.len(), bounds.padded(nudge)));
    }

    /// Positive if `point` is on the left of the edge.
    fn side(&self, edge: usize, point: XY) -> f64 {
        cross(minus(self.nodes[self.next[edge]], self.nodes[edge]), minus(point, self.nodes[edge]))
    }

    /// Adds a node for each crossing, and lists each edge's crossings by how far along they are. A crossing
    /// is listed as twice its node, plus 1 if the winding number rises there.
    fn cross_edges(&mut self) -> Vec<Vec<(f64, usize)>> {
        let edges = 0..self.next.len();
        let bounds: Vec<_> =
            edges.map(|edge| Bounds::of(&[self.nodes[edge], self.nodes[self.next[edge]]])).collect();
        let mut from_left: Vec<_> = bounds.iter().map(|bounds| bounds.low[0]).zip(0..).collect();
        sort_keyed(&mut from_left);
        let mut crossings = vec![Vec::new(); bounds.len()];
        for (rank, &(_, a)) in from_left.iter().enumerate() {
            for &(_, b) in from_left[rank + 1..].iter().take_while(|(x, _)| *x <= bounds[a].high[0]) {
                if !bounds[a].meets(&bounds[b]) || self.next[a] == b || self.next[b] == a {
                    continue;
                }
                let passes = |edge: usize, other| {
                    let [from, to] = [edge, self.next[edge]].map(|end| self.side(other, self.nodes[end]));
                    ((from > 0.0) != (to > 0.0))
                        .then(|| (from / (from - to), 2 * self.nodes.len() + usize::from(to > 0.0)))
                };
                if let (Some(on_a), Some(on_b)) = (passes(a, b), passes(b, a)) {
                    crossings[a].push(on_a);
                    crossings[b].push(on_b);
                    self.nodes.push(between(self.nodes[a], self.nodes[self.next[a]], on_a.0));
                }
            }
        }
        crossings
    }

    /// A ring's leftmost vertex, and the winding number on the left of the edge that starts there.
    fn start(&self, ring: &Range<usize>) -> (usize, i32) {
        let vertex = ring.clone().fold(ring.start, |a, b| if self.nodes[b] < self.nodes[a] { b } else { a });
        let before = if vertex == ring.start { ring.end - 1 } else { vertex - 1 };
        let mut winding = i32::from(self.side(before, self.nodes[self.next[vertex]]) > 0.0);
        let point = self.nodes[vertex];
        let spot = Bounds { low: point, high: point };
        for (other, _) in self.rings.iter().filter(|(other, bounds)| other != ring && bounds.meets(&spot)) {
            for edge in other.clone() {
                let [from, to] = [edge, self.next[edge]].map(|end| self.nodes[end][1] > point[1]);
                if from != to && (self.side(edge, point) > 0.0) == to {
                    winding += if to { 1 } else { -1 };
                }
            }
        }
        (vertex, winding)
    }

    /// Keeps the pieces of edges that have the winding number `times` on their left, and joins them.
    fn border(&mut self, times: i32) -> Shape {
        let mut crossings = self.cross_edges();
        let mut onward = vec![None; self.nodes.len()];
        for (ring, _) in &self.rings {
            let (mut at, mut winding) = self.start(ring);
            for edge in (at..ring.end).chain(ring.start..at) {
                sort_keyed(&mut crossings[edge]);
                let stops = crossings[edge].iter().map(|&(_, code)| (code / 2, (code % 2) as i32 * 2 - 1));
                for (node, change) in stops.chain([(self.next[edge], 0)]) {
                    if winding == times {
                        onward[at] = Some(node);
                    }
                    (at, winding) = (node, winding + change);
                }
            }
        }
        let mut shape = Shape::new();
        for first in 0..onward.len() {
            let (mut ring, mut at) = (Ring::new(), first);
            while let Some(next) = onward[at].take() {
                ring.push(self.nodes[at]);
                at = next;
            }
            shape.extend((!ring.is_empty()).then_some(ring));
        }
        shape
    }
}

/// A fixed number between -1/2 and 1/2 that follows no pattern in `key`.
fn noise(key: u64) -> f64 {
    let mix = |bits: u64| (bits ^ bits >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mix(mix(mix(key + 1))) >> 11) as f64 / (1u64 << 53) as f64 - 0.5
}

/// Drops the vertices that span no area with their neighbours: those on a straight line, and needles' tips.
pub fn tidy(ring: &[XY], tolerance: f64) -> Ring {
    let is_flat = |a: XY, b: XY, c: XY| {
        let longest = length(a, b).max(length(b, c)).max(length(c, a));
        cross(minus(b, a), minus(c, a)).abs() <= tolerance * longest
    };
    let mut kept = Ring::with_capacity(ring.len());
    for &vertex in ring {
        while matches!(kept[..], [.., a, b] if is_flat(a, b, vertex)) {
            kept.pop();
        }
        kept.push(vertex);
    }
    let mut rest = &kept[..];
    loop {
        rest = match *rest {
            [first, .., a, b] if is_flat(a, b, first) => &rest[..rest.len() - 1],
            [first, second, .., last] if is_flat(last, first, second) => &rest[1..],
            _ => return rest.to_vec(),
        };
    }
}
