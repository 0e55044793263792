//! Prices, and the slack that they give to any routes.
//!
//! With B the bound that the prices prove,
//!
//! ```text
//! cost − B  =  Σ reduced costs of the edges used, where they are positive
//!            + Σ |reduced cost| of the edges not used, where they are negative
//!            + Σ over the cuts of price × (crossings − required crossings)
//! ```
//!
//! and no term is negative. B and the reduced costs are worked out here from the prices alone, so poor prices make
//! the tables larger and never wrong.

use super::network::{ItemNetwork, Node, pair_index};
use crate::DEPOT;
use crate::prices::CutPrice;

/// Slack is counted in whole units, scaled so that a round's limit τ is this many. Every term is rounded down.
pub const LIMIT: Slack = 1 << 20;
/// Rounding errors in sums of prices stay below this share of the sum of the terms' sizes.
const ROUNDING_ERROR: f64 = 1e-13;
/// A cut is not worth counting in every row if an extra route across it adds less than this to the slack.
const LEAST_CUT_SLACK: Slack = LIMIT / 128;
/// A term is capped at this many limits, so that it fits 32 bits. Half of a capped term is still above the limit.
const LARGEST_TERM: f64 = 4.0;

pub type Slack = u64;
pub type EdgeId = u32;

#[derive(Clone)]
pub struct Prices {
    /// B. No routes cost less, up to `tolerance`.
    pub bound: f64,
    pub tolerance: f64,
    /// Each edge's reduced cost, at its `pair_index`. It is infinite for an edge that no optimum needs.
    reduced: Vec<f64>,
    /// The cuts around more than one item and fewer than all.
    cuts: Vec<CutPrice>,
    /// The price of the cut around all items. Each route crosses that cut twice.
    fleet_price: f64,
}

/// An edge between two items that a limit has not struck out.
pub struct LiveEdge {
    pub ends: [Node; 2],
    pub cost: f64,
    /// The reduced cost, in units of slack. If it is positive, using the edge adds it to the slack. If it is
    /// negative, leaving the edge out adds its size.
    pub reduced: i64,
}

pub struct LiveCut {
    /// The items of the set that the cut surrounds.
    pub members: Vec<u32>,
    /// The fewest routes that cross it.
    pub routes: u32,
    /// For each further route.
    pub slack: Slack,
}

/// The prices in units of slack for one limit, with only the edges that routes within that limit can use.
pub struct LiveGraph {
    pub edges: Vec<LiveEdge>,
    /// For each node.
    pub incident: Vec<Vec<EdgeId>>,
    /// For each node, the slack of having no edge to the depot, one edge, or two.
    pub depot_slack: Vec<[Slack; 3]>,
    pub cuts: Vec<LiveCut>,
    /// For each node, the cuts around it.
    pub cuts_of: Vec<Vec<u32>>,
    pub least_routes: u32,
    /// For each further route.
    pub route_slack: Slack,
}

impl Prices {
    /// Any prices give a valid bound. A price is ignored if it is not finite, or has the wrong sign for its cut.
    pub fn new(network: &ItemNetwork, cuts: &[CutPrice]) -> Self {
        let nodes = network.items() + 1;
        let mut reduced = vec![0.0; pair_index(nodes, 0)];
        let (mut bound, mut magnitude, mut fleet_price) = (0.0, 0.0, 0.0);
        let (mut enclosure, mut inner_cuts) = (vec![0.0; nodes], Vec::new());
        for cut in cuts {
            let (is_single, is_all) = (cut.members.len() == 1, cut.members.len() == network.items());
            let is_equation = is_single || is_all && network.instance.is_single_route();
            if !cut.price.is_finite() || cut.price <= 0.0 && !is_equation {
                continue;
            }
            let term = 2.0 * cut.price * f64::from(routes_across(network, cut));
            bound += term;
            magnitude += term.abs();
            for (place, &member) in cut.members.iter().enumerate() {
                enclosure[member as Node] += cut.price;
                // An edge with both ends in a set does not cross its cut.
                for &other in &cut.members[..place] {
                    reduced[pair_index(member as Node, other as Node)] += 2.0 * cut.price;
                }
            }
            match (is_equation, is_all) {
                (true, _) => {}
                (false, true) => fleet_price += cut.price,
                (false, false) => inner_cuts.push(cut.clone()),
            }
        }
        for (a, b) in (1..nodes).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let reduced = &mut reduced[pair_index(a, b)];
            *reduced += network.cost(a, b) - enclosure[a] - enclosure[b];
            if b != DEPOT && !network.may_join(a, b) {
                *reduced = f64::INFINITY;
            }
            let gain = reduced.min(0.0) * if b == DEPOT { 2.0 } else { 1.0 };
            bound += gain;
            magnitude -= gain;
        }
        let tolerance = ROUNDING_ERROR * magnitude * nodes as f64;
        Self { bound, tolerance, reduced, cuts: inner_cuts, fleet_price }
    }

    pub fn reduced_cost(&self, a: Node, b: Node) -> f64 {
        self.reduced[pair_index(a, b)]
    }

    /// A graph with only the edges of these routes, so that every table gets exactly one row.
    pub fn only(network: &ItemNetwork, routes: &[Vec<Node>]) -> LiveGraph {
        let mut graph = Self::new(network, &[]).live(network, f64::NEG_INFINITY);
        for route in routes {
            for pair in route.windows(2) {
                graph.add_edge(network, [pair[0], pair[1]], 0);
            }
        }
        for (slack, edges) in graph.depot_slack.iter_mut().zip(&graph.incident) {
            *slack = [LIMIT + 1; 3];
            slack[2 - edges.len()] = 0;
        }
        graph
    }

    /// The graph for routes that cost at most `ceiling`.
    pub fn live(&self, network: &ItemNetwork, ceiling: f64) -> LiveGraph {
        let limit = ceiling * (1.0 + ROUNDING_ERROR) - self.bound + self.tolerance;
        let units = |slack: f64| (slack / limit.max(f64::MIN_POSITIVE)).min(LARGEST_TERM) * LIMIT as f64;
        let nodes = network.items() + 1;
        let depot_slack = |node: Node| {
            let reduced = self.reduced_cost(node, DEPOT);
            [0.0, 1.0, 2.0].map(|uses| units(uses * reduced - 2.0 * reduced.min(0.0)) as Slack)
        };
        let mut graph = LiveGraph {
            edges: Vec::new(),
            incident: vec![Vec::new(); nodes],
            depot_slack: (0..nodes).map(depot_slack).collect(),
            cuts: Vec::new(),
            cuts_of: vec![Vec::new(); nodes],
            least_routes: network.routes_for(network.loads.iter().sum()),
            route_slack: units(2.0 * self.fleet_price) as Slack,
        };
        for (a, b) in (1..nodes).flat_map(|a| (1..a).map(move |b| (a, b))) {
            let reduced = self.reduced_cost(a, b);
            if reduced <= limit {
                graph.add_edge(network, [b, a], units(reduced.abs()).copysign(reduced) as i64);
            }
        }
        for cut in &self.cuts {
            let slack = units(2.0 * cut.price) as Slack;
            if slack >= LEAST_CUT_SLACK {
                cut.members
                    .iter()
                    .for_each(|&node| graph.cuts_of[node as Node].push(graph.cuts.len() as u32));
                let routes = routes_across(network, cut);
                graph.cuts.push(LiveCut { members: cut.members.clone(), routes, slack });
            }
        }
        graph
    }
}

impl LiveGraph {
    fn add_edge(&mut self, network: &ItemNetwork, ends: [Node; 2], reduced: i64) {
        ends.iter().for_each(|&end| self.incident[end].push(self.edges.len() as EdgeId));
        self.edges.push(LiveEdge { ends, cost: network.cost(ends[0], ends[1]), reduced });
    }
}

fn routes_across(network: &ItemNetwork, cut: &CutPrice) -> u32 {
    network.routes_for(cut.members.iter().map(|&member| network.loads[member as Node]).sum())
}
