//! Prices for sets of customers that too few edges leave: a set needs two for each route that serves it.

use super::graph::ForestGraph;
use crate::prices::set_growth::{Flows, SetGrowth};
use crate::random::{Random, Stream};

/// Sets do not grow along edges with less flow than this, which leaves fewer candidates to score.
const LEAST_FLOW: f64 = 0.05;
/// A cut must lack this much flow. Smaller violations are noise from the ascent.
const VIOLATION: f64 = 0.2;
/// A cut that has had no price for this many steps is dropped, as each takes time in every step.
const PATIENCE: u32 = 30;
/// One forest may cross a border far too often or too seldom, so a step counts at most this many edges either way.
const MOST_LACK: f64 = 4.0;

struct ForestCut {
    /// The edges that leave the set.
    border: Vec<u32>,
    needed: f64,
    price: f64,
    direction: f64,
    idle_steps: u32,
}

pub struct CapacityCuts {
    cuts: Vec<ForestCut>,
    random: Random,
}

impl CapacityCuts {
    pub fn new() -> Self {
        // All clusterings share the ranking, so it does not depend on the user's seed.
        Self { cuts: Vec::new(), random: Random::new(0, Stream::Rerun, 1) }
    }

    pub fn discount(&self, weights: &mut [f64]) {
        for cut in self.cuts.iter().filter(|cut| cut.price > 0.0) {
            cut.border.iter().for_each(|&edge| weights[edge as usize] -= cut.price);
        }
    }

    /// Looks for a cut that these flows violate.
    pub fn separate(&mut self, graph: &ForestGraph, flows: &[f64]) {
        let (customers, routes) = (graph.nodes() - 1, graph.routes_for(graph.loads.iter().sum()));
        if routes == 1 {
            return;
        }
        let mut incident = vec![Vec::new(); graph.nodes()];
        for (edge, &[a, b]) in (0..).zip(&graph.ends).filter(|&(edge, _)| flows[edge as usize] > LEAST_FLOW) {
            incident[a as usize].push((b, edge));
            incident[b as usize].push((a, edge));
        }
        let mut growth = SetGrowth::new(Flows {
            incident: &incident,
            of_edge: flows,
            demands: &graph.loads,
            capacity: graph.capacity,
        });
        let seed = 1 + self.random.below(customers);
        // Varying the size keeps the large sets, whose violations are larger, from crowding out the small.
        let largest = customers * (2 + self.random.below(routes - 1)) / routes;
        if let Some(members) = growth.most_violated(seed as u32, largest, VIOLATION) {
            self.add(graph, &members);
        }
    }

    fn add(&mut self, graph: &ForestGraph, members: &[u32]) {
        let mut inside = vec![false; graph.nodes()];
        members.iter().for_each(|&member| inside[member as usize] = true);
        let leaving = (0..).zip(&graph.ends).filter(|(_, [a, b])| inside[*a as usize] != inside[*b as usize]);
        let border: Vec<u32> = leaving.map(|(edge, _)| edge).collect();
        if self.cuts.iter().all(|cut| cut.border != border) {
            let needed = 2.0
                * graph.routes_for(members.iter().map(|&member| graph.loads[member as usize]).sum()) as f64;
            self.cuts.push(ForestCut { border, needed, price: 0.0, direction: 0.0, idle_steps: 0 });
        }
    }

    /// Moves the cuts' prices by one step. `chosen` is 1 for the edges of the latest forest, and 0 for the others.
    pub fn step(&mut self, chosen: &[f64], stride: f64) {
        self.cuts.retain_mut(|cut| {
            let lack = cut.needed - cut.border.iter().map(|&edge| chosen[edge as usize]).sum::<f64>();
            cut.direction = (cut.direction + lack.clamp(-MOST_LACK, MOST_LACK)) / 2.0;
            cut.price = (cut.price + stride * cut.direction).max(0.0);
            cut.idle_steps = if cut.price > 0.0 { 0 } else { cut.idle_steps + 1 };
            cut.idle_steps < PATIENCE
        });
    }
}
