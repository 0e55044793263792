//! The graph of the relaxation, and its cheapest forest under given weights.

use crate::Load;
use crate::disjoint_sets::DisjointSets;
use crate::order::among_least;

/// Node 0 is the depot.
pub struct ForestGraph {
    /// First the edges between customers, and then each node's edge to the depot. That of node 0 is never chosen.
    pub ends: Vec<[u32; 2]>,
    pub costs: Vec<f64>,
    pub loads: Vec<Load>,
    pub capacity: Load,
    /// How many of the edges join two customers.
    pub links: usize,
}

impl ForestGraph {
    pub fn nodes(&self) -> usize {
        self.loads.len()
    }

    pub fn routes_for(&self, load: Load) -> usize {
        load.div_ceil(self.capacity).max(1) as usize
    }

    /// The edges of the cheapest forest with a tree for each route needed, and twice as many edges to the depot.
    pub fn cheapest_forest(&self, weights: &[f64]) -> Vec<u32> {
        let (customers, routes) = (self.nodes() - 1, self.routes_for(self.loads.iter().sum()));
        let mut forest = cheapest(self.spanning_forest(weights), customers.saturating_sub(routes), weights);
        // If the graph has more components than there are routes, each component needs its own edges to the depot.
        let trees = customers - forest.len();
        forest.extend(cheapest(
            (self.links as u32 + 1..self.ends.len() as u32).collect(),
            2 * trees,
            weights,
        ));
        forest
    }

    /// Borůvka's algorithm, which needs no sorting: in each round every tree takes its cheapest edge out.
    fn spanning_forest(&self, weights: &[f64]) -> Vec<u32> {
        const NONE: (f64, u32) = (f64::INFINITY, u32::MAX);
        let (mut trees, mut forest) = (DisjointSets::new(self.nodes()), Vec::new());
        let mut between: Vec<(u32, [u32; 2])> = (0..).zip(self.ends[..self.links].iter().copied()).collect();
        let (mut best, mut tree_of) = (vec![NONE; self.nodes()], vec![0; self.nodes()]);
        while !between.is_empty() {
            for &(edge, ends) in &between {
                let offer = (weights[edge as usize], edge);
                for tree in ends.map(|tree| tree as usize) {
                    best[tree] =
                        if offer.0 < best[tree].0 || best[tree].1 == NONE.1 { offer } else { best[tree] };
                }
            }
            for edge in
                best.iter_mut().map(|best| std::mem::replace(best, NONE).1).filter(|&edge| edge != NONE.1)
            {
                let [a, b] = self.ends[edge as usize].map(|end| trees.find(end as usize));
                if a != b {
                    trees.attach(a, b);
                    forest.push(edge);
                }
            }
            tree_of.iter_mut().enumerate().for_each(|(node, tree)| *tree = trees.find(node) as u32);
            between.retain_mut(|(_, ends)| {
                *ends = ends.map(|end| tree_of[end as usize]);
                ends[0] != ends[1]
            });
        }
        forest
    }
}

/// The `count` cheapest of the edges, or all if there are fewer.
fn cheapest(mut edges: Vec<u32>, count: usize, weights: &[f64]) -> Vec<u32> {
    let mut keys: Vec<f64> = edges.iter().map(|&edge| weights[edge as usize]).collect();
    let mut is_cheap = among_least(&mut keys, count);
    edges.retain(|&edge| is_cheap(weights[edge as usize]));
    edges
}
