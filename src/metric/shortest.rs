//! Shortest paths by Dijkstra's algorithm.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A node and the length of the way to it.
pub type Link = (usize, f64);

/// The shortest ways from one source to every node.
pub struct Tree {
    /// Infinite for a node that cannot be reached.
    pub distance: Vec<f64>,
    /// `None` for a node that is reached straight from the source.
    pub previous: Vec<Option<u32>>,
}

impl Tree {
    /// `links` are each node's, and `first` are the source's, which need not be a node. Nodes beyond `reach` are not reached.
    pub fn grow(links: &[Vec<Link>], first: &[Link], reach: f64) -> Self {
        let mut tree = Self { distance: vec![f64::INFINITY; links.len()], previous: vec![None; links.len()] };
        // Numbers that are not negative are in the order of their bits.
        let mut queue = BinaryHeap::new();
        let (mut at, mut so_far, mut onward) = (None, 0.0, first);
        loop {
            for &(node, length) in onward {
                if so_far + length < tree.distance[node].min(reach) {
                    (tree.distance[node], tree.previous[node]) = (so_far + length, at);
                    queue.push(Reverse(((so_far + length).to_bits(), node)));
                }
            }
            let Some(Reverse((bits, node))) = queue.pop() else { return tree };
            (at, so_far) = (Some(node as u32), f64::from_bits(bits));
            onward = if so_far == tree.distance[node] { &links[node] } else { &[] };
        }
    }

    /// The best of the `last` links to a target, as the node it leaves from and the whole way's length.
    pub fn finish(&self, last: &[Link]) -> Option<Link> {
        let mut best = (0, f64::INFINITY);
        for &(node, length) in last {
            if self.distance[node] + length < best.1 {
                best = (node, self.distance[node] + length);
            }
        }
        best.1.is_finite().then_some(best)
    }

    /// The nodes on the way to `node`, itself last.
    pub fn way_to(&self, node: usize) -> Vec<usize> {
        let back = |&node: &usize| self.previous[node].map(|node| node as usize);
        let mut way: Vec<usize> = std::iter::successors(Some(node), back).collect();
        way.reverse();
        way
    }
}

/// The shortest way from node 0 to each node, where every two are linked. That needs no lists and no queue.
pub fn distances_from_first(nodes: usize, length: impl Fn(usize, usize) -> f64) -> Vec<f64> {
    let mut distance: Vec<f64> = (0..nodes).map(|node| length(0, node)).collect();
    let mut unsettled: Vec<usize> = (1..nodes).collect();
    while let Some(position) =
        (0..unsettled.len()).min_by(|&a, &b| distance[unsettled[a]].total_cmp(&distance[unsettled[b]]))
    {
        let nearest = unsettled.remove(position);
        for &node in &unsettled {
            distance[node] = distance[node].min(distance[nearest] + length(nearest, node));
        }
    }
    distance
}
