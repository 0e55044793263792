//! The problem that priced tables solve: items that are each visited once, with symmetric costs.

use crate::metric::Metric;
use crate::order::sorted_by;
use crate::route::{Route, Visit};
use crate::tables::{Endpoint, Itemized, indivisible_items};
use crate::{DEPOT, Instance, Load, Point};
use std::sync::Arc;

/// The depot is node 0. An item's node is the number of its endpoint.
pub type Node = usize;

/// Costs and prices are kept for every pair of items, and each round goes through them all.
const MOST_ITEMS: u64 = 1000;
/// Under split delivery, the units may outnumber the customers by this many. One customer's units can be routed in
/// many ways that cost the same, and prices cannot tell those apart.
const MOST_EXTRA_UNITS: u64 = 24;
/// Sums of whole costs below this are exact, and so are bounds on them to well within 1.
const MOST_WHOLE_COST: f64 = 1e9;

/// Why priced tables are not tried on an instance.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Obstacle {
    Customers {
        customers: u64,
        limit: u64,
    },
    /// Under split delivery each unit of demand is an item.
    Units {
        units: u64,
        limit: u64,
    },
}

pub fn obstacle(instance: &Instance) -> Option<Obstacle> {
    let (customers, units) = (instance.customers() as u64, indivisible_items(instance));
    if customers > MOST_ITEMS {
        return Some(Obstacle::Customers { customers, limit: MOST_ITEMS });
    }
    let limit = customers + MOST_EXTRA_UNITS;
    (units > limit).then_some(Obstacle::Units { units, limit })
}

pub struct ItemNetwork {
    /// Its customers are the items.
    pub instance: Instance,
    pub itemized: Arc<Itemized>,
    pub has_whole_costs: bool,
    /// The dearest edge to the depot, or 1 if all are free.
    pub longest_trip: f64,
    /// Each node's load. All are 0 if one vehicle can carry everything, so that rows do not differ by load alone.
    pub loads: Vec<Load>,
    /// *Twins* are items at one site with the same load and the same costs. For each node, this holds the first of
    /// its twins and its own rank among them.
    twins: Vec<(Node, usize)>,
}

/// The costs between the nodes, as a lower triangle with its diagonal.
struct NodeCosts(Vec<f64>);

impl Metric for NodeCosts {
    fn distance(&self, from: Node, to: Node) -> f64 {
        self.0[pair_index(from, to)]
    }

    fn obeys_triangle_inequality(&self) -> bool {
        false
    }
}

/// Where a pair of nodes lies in a lower triangle with its diagonal.
pub fn pair_index(a: Node, b: Node) -> usize {
    let greater = a.max(b);
    greater * (greater + 1) / 2 + a.min(b)
}

impl ItemNetwork {
    /// Every item must have a single endpoint, so none may be a stretch of a route.
    pub fn new(itemized: Arc<Itemized>) -> Self {
        let points: Vec<Point> = itemized.endpoints.iter().map(|location| location.point).collect();
        let mut costs = Vec::new();
        for (node, &point) in points.iter().enumerate() {
            costs.extend(points[..=node].iter().map(|&other| itemized.instance.cost(other, point)));
        }
        let demands: Vec<Load> = [0].into_iter().chain(itemized.items.iter().map(|item| item.load)).collect();
        let fits_one_vehicle = itemized.total_load() <= itemized.capacity();
        let longest_trip = itemized.endpoints.iter().map(|location| location.to_depot).fold(0.0, f64::max);
        let mut network = Self {
            longest_trip: if longest_trip > 0.0 { longest_trip } else { 1.0 },
            has_whole_costs: costs.iter().all(|cost| cost.floor() == *cost && *cost < MOST_WHOLE_COST),
            loads: if fits_one_vehicle { vec![0; demands.len()] } else { demands.clone() },
            instance: itemized.instance.of_items(Arc::new(NodeCosts(costs)), demands),
            twins: (0..points.len()).map(|node| (node, 0)).collect(),
            itemized,
        };
        network.find_twins();
        network
    }

    fn find_twins(&mut self) {
        for site in 0..self.itemized.leaves.len() {
            let nodes = sorted_by(&self.nodes_at(site), |node| self.loads[node] as f64);
            for pair in nodes.windows(2) {
                let (a, b) = (pair[0], pair[1]);
                let mut others = (0..self.loads.len()).filter(|&other| other != a && other != b);
                if self.loads[a] == self.loads[b] && others.all(|to| self.cost(a, to) == self.cost(b, to)) {
                    self.twins[b] = (self.twins[a].0, self.twins[a].1 + 1);
                }
            }
        }
    }

    pub fn items(&self) -> usize {
        self.loads.len() - 1
    }

    /// The items that a point of the hierarchy holds.
    pub fn nodes_at(&self, site: Point) -> Vec<Node> {
        self.itemized.leaves[site].iter().map(|&item| self.itemized.items[item].ends[0].index()).collect()
    }

    pub fn cost(&self, a: Node, b: Node) -> f64 {
        self.instance.cost(a, b)
    }

    pub fn capacity(&self) -> Load {
        self.instance.capacity()
    }

    /// The fewest routes that can bring a load to a set of items that is not empty.
    pub fn routes_for(&self, load: Load) -> u32 {
        self.instance.routes_for(load) as u32
    }

    /// Whether an optimum may need the edge between two items. Twins are interchangeable, so those that follow one
    /// another on a route can be given successive ranks. No other edge between twins is needed.
    pub fn may_join(&self, a: Node, b: Node) -> bool {
        let ((first, place), (other_first, other_place)) = (self.twins[a], self.twins[b]);
        self.loads[a] + self.loads[b] <= self.capacity()
            && (first != other_first || place.abs_diff(other_place) == 1)
    }

    /// Turns routes of nodes into routes of visits to customers.
    pub fn visits(&self, routes: &[Vec<Node>]) -> Vec<Route> {
        let itemized = &self.itemized;
        let visit = |&node: &Node| -> Visit {
            itemized.items[itemized.endpoints[Endpoint::from(node)].item].visits[0]
        };
        routes.iter().map(|route| route.iter().map(visit).collect()).collect()
    }

    pub fn total_cost(&self, routes: &[Vec<Node>]) -> f64 {
        let cost = |route: &Vec<Node>| crate::route::tour_cost(&self.instance, route.iter().copied());
        routes.iter().fold(0.0, |sum, route| sum + cost(route))
    }
}

/// The routes in which each node has these two neighbours. They must form no cycle that misses the depot.
pub fn routes_of(neighbours: &[[Node; 2]]) -> Vec<Vec<Node>> {
    let mut is_served = vec![false; neighbours.len()];
    let mut routes = Vec::new();
    for first in 1..neighbours.len() {
        if is_served[first] || !neighbours[first].contains(&DEPOT) {
            continue;
        }
        let (mut route, mut previous, mut at) = (Vec::new(), DEPOT, first);
        while at != DEPOT {
            route.push(at);
            is_served[at] = true;
            let [one, other] = neighbours[at];
            (previous, at) = (at, if one == previous { other } else { one });
        }
        routes.push(route);
    }
    routes
}
