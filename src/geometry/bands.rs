//! A ball in a graph is a set of stretches of streets. It is drawn as a band along them.

use super::figures::cut;
use super::outline::outline;
use super::{Ring, Shape};
use crate::Point;
use crate::metric::graph::Graph;
use crate::metric::networks::Network;
use crate::metric::xy::{XY, along, between, direction, left_of, minus};

/// Half a band's width, in blocks.
const HALF_WIDTH: f64 = 0.2;
/// Half the river's width, in blocks.
const HALF_RIVER: f64 = 0.24;

/// `spill` widens the band by that share, so that it covers the sides of a narrower one.
pub fn ball(graph: &Graph, centre: Point, radius: f64, spill: f64) -> Shape {
    let (block, home, tree) = (graph.network.block, graph.addresses[centre], graph.tree(centre, radius));
    let mut tiles = Vec::new();
    for (street, ends) in graph.network.open_ways().enumerate() {
        let [from_a, from_b] = ends.map(|node| radius - tree.distance[node]);
        let mut add = |start, end| tiles.push(tile(graph, ends, [start, end], spill));
        if street == home.street {
            add(home.share * block - radius, home.share * block + radius);
        } else if from_a + from_b >= block {
            add(0.0, block);
        } else {
            if from_a > 0.0 {
                add(0.0, from_a);
            }
            if from_b > 0.0 {
                add(block - from_b, block);
            }
        }
    }
    outline(&tiles, 1)
}

pub fn whole(graph: &Graph) -> Shape {
    let tiles = graph.network.open_ways().map(|ends| tile(graph, ends, [0.0, graph.network.block], 0.0));
    outline(&tiles.collect::<Shape>(), 1)
}

/// The band along a stretch of one street. It is mitred at a crossing, so that it covers no other street.
fn tile(graph: &Graph, ends: [usize; 2], [start, end]: [f64; 2], spill: f64) -> Ring {
    let Network { ref nodes, block, .. } = graph.network;
    let half = HALF_WIDTH * block * (1.0 + spill);
    let ahead = direction(nodes[ends[0]], nodes[ends[1]]);
    let start = if start <= 0.0 { -half } else { start };
    let end = if end >= block { block + half } else { end };
    let corner = |(by, aside)| along(along(nodes[ends[0]], ahead, by), left_of(ahead), aside);
    let mut ring = [(start, -half), (end, -half), (end, half), (start, half)].map(corner).to_vec();
    for [node, far] in [ends, [ends[1], ends[0]]] {
        let own = direction(nodes[node], nodes[far]);
        for &(other, _) in graph.links[node].iter().filter(|&&(other, _)| other != far) {
            // Neighbouring tiles overlap a little, so that their union has no seam.
            ring = cut(&ring, nodes[node], minus(direction(nodes[node], nodes[other]), own), 1e-6 * block);
        }
    }
    ring
}

pub fn river(network: &Network) -> Shape {
    let mut line = network.river.clone();
    // Chaikin's corner cutting rounds the bends.
    for _ in 0..3 {
        let inner =
            line.windows(2).flat_map(|ends| [0.25, 0.75].map(|share| between(ends[0], ends[1], share)));
        line = line.first().copied().into_iter().chain(inner).chain(line.last().copied()).collect();
    }
    let bank = |index: usize, side: f64| -> XY {
        let ahead = direction(line[index.saturating_sub(1)], line[(index + 1).min(line.len() - 1)]);
        along(line[index], left_of(ahead), side * HALF_RIVER * network.block)
    };
    let right = (0..line.len()).map(|index| bank(index, -1.0));
    outline([&right.chain((0..line.len()).rev().map(|index| bank(index, 1.0))).collect()], 1)
}
