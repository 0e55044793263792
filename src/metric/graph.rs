//! Shortest paths in a graph, between points that sit anywhere along its streets.

use super::Metric;
use super::networks::Network;
use super::shortest::{Link, Tree};
use super::xy::{XY, between, dot, length, minus};
use crate::Point;
use std::sync::OnceLock;

/// A place on a street.
#[derive(Debug, Clone, Copy)]
pub struct Address {
    pub street: usize,
    /// From 0 at the street's first node to 1 at its second.
    pub share: f64,
}

pub struct Graph {
    pub network: Network,
    pub addresses: Vec<Address>,
    pub links: Vec<Vec<Link>>,
    /// From each node, grown when first needed. Memory depends on the graph, not on the number of points.
    trees: Vec<OnceLock<Tree>>,
}

impl Network {
    /// The nearest place on a street. Bridges have no addresses, so closing one moves no point.
    pub fn address(&self, point: XY) -> Address {
        let (mut best, mut least) = (Address { street: 0, share: 0.0 }, f64::INFINITY);
        // A street that starts more than its length beyond some other street's start is not the nearest.
        let sample = self.streets.iter().step_by(31).map(|&[a, _]| length(point, self.nodes[a]));
        let horizon = 1.01 * (sample.fold(f64::INFINITY, f64::min) + self.block);
        for (street, &[a, b]) in self.streets.iter().enumerate() {
            let offset = minus(point, self.nodes[a]);
            if dot(offset, offset) > horizon * horizon {
                continue;
            }
            let step = minus(self.nodes[b], self.nodes[a]);
            let share = (dot(offset, step) / dot(step, step)).clamp(0.0, 1.0);
            let away = minus(offset, step.map(|part| part * share));
            if dot(away, away) < least {
                (best, least) = (Address { street, share }, dot(away, away));
            }
        }
        best
    }

    pub fn position(&self, address: Address) -> XY {
        let [a, b] = self.streets[address.street];
        between(self.nodes[a], self.nodes[b], address.share)
    }

    /// The streets, then the open bridges.
    pub fn open_ways(&self) -> impl Iterator<Item = [usize; 2]> {
        let bridges = self.bridges.iter().filter(|(_, closed)| !closed).map(|&(ends, _)| ends);
        self.streets.iter().copied().chain(bridges)
    }
}

impl Graph {
    pub fn new(network: Network, points: &[XY]) -> Self {
        let mut links = vec![Vec::new(); network.nodes.len()];
        for [a, b] in network.open_ways() {
            links[a].push((b, network.block));
            links[b].push((a, network.block));
        }
        let addresses = points.iter().map(|&point| network.address(point)).collect();
        Self { trees: links.iter().map(|_| OnceLock::new()).collect(), network, addresses, links }
    }

    /// The two ends of a point's street.
    fn exits(&self, point: Point) -> [Link; 2] {
        let Address { street, share } = self.addresses[point];
        let [a, b] = self.network.streets[street];
        [(a, share * self.network.block), (b, (1.0 - share) * self.network.block)]
    }

    /// The shortest ways from a point to the nodes within `reach`.
    pub fn tree(&self, point: Point, reach: f64) -> Tree {
        Tree::grow(&self.links, &self.exits(point), reach)
    }

    /// The nodes that the shortest path passes.
    pub fn bends(&self, from: Point, to: Point) -> Vec<XY> {
        if self.addresses[from].street == self.addresses[to].street {
            return Vec::new();
        }
        let ways = self.exits(from).map(|(node, lead)| {
            let tree = self.tree_of_node(node);
            tree.finish(&self.exits(to))
                .map_or((f64::INFINITY, Vec::new()), |(last, length)| (lead + length, tree.way_to(last)))
        });
        let (_, way) = &ways[usize::from(ways[1].0 < ways[0].0)];
        way.iter().map(|&node| self.network.nodes[node]).collect()
    }

    fn tree_of_node(&self, node: usize) -> &Tree {
        self.trees[node].get_or_init(|| Tree::grow(&self.links, &[(node, 0.0)], f64::INFINITY))
    }

    pub fn unreachable(&self) -> Vec<Point> {
        (1..self.addresses.len()).filter(|&point| self.distance(0, point).is_infinite()).collect()
    }
}

impl Metric for Graph {
    fn distance(&self, from: Point, to: Point) -> f64 {
        // One order of the sums for both directions keeps the distance symmetric to the last bit.
        let (from, to) = (from.min(to), from.max(to));
        let (start, end) = (self.addresses[from], self.addresses[to]);
        if start.street == end.street {
            return (start.share - end.share).abs() * self.network.block;
        }
        let [(a, to_a), (b, to_b)] = self.exits(to);
        let [first, second] = self.exits(from).map(|(node, lead)| {
            let distance = &self.tree_of_node(node).distance;
            lead + (distance[a] + to_a).min(distance[b] + to_b)
        });
        first.min(second)
    }
}
