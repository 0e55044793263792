//! The linear program over a core of the edges, and its solution by primal-dual hybrid gradients
//! (Chambolle and Pock, 2011).
//!
//! With x(e) the number of times that an edge is travelled, it minimizes the cost subject to rows of two kinds:
//! - a cut: the edges that leave a set of customers sum to at least twice the routes that the set needs;
//! - the climb: the changes in distance from the depot sum to at least [`least_climb`]. It stands in for the
//!   many large cuts that a big instance has no time to find.

use super::quick::{depot_distances, least_climb};
use super::{has_single_visits, most_visits};
use crate::{DEPOT, Instance, Point};

/// Flows take steps this many times longer than the standard ones, and prices this many times shorter.
const FLOW_WEIGHT: f64 = 3.0;
/// The steps of work that it takes to update one flow or one price.
const STEPS_PER_MOVE: usize = 4;

#[derive(Clone, Copy)]
pub struct CoreEdge {
    /// The lower point first.
    pub ends: [u32; 2],
    pub flow: f64,
}

impl CoreEdge {
    pub fn between(from: Point, to: Point) -> Self {
        Self { ends: [from.min(to) as u32, from.max(to) as u32], flow: 0.0 }
    }
}

pub struct CapacityCut {
    /// The set's customers, in rising order.
    pub members: Vec<u32>,
    /// The least flow that must cross the cut.
    pub least: f64,
    /// Whether the row is an equation, so that its price may be negative.
    pub is_equation: bool,
    pub price: f64,
}

impl CapacityCut {
    pub fn new(instance: &Instance, members: Vec<u32>, is_equation: bool) -> Self {
        let load = members.iter().map(|&member| instance.demand(member as Point)).sum();
        Self { members, least: 2.0 * instance.routes_for(load) as f64, is_equation, price: 0.0 }
    }

    /// Raises the price if too little flow crosses the cut, and lowers it if more does.
    #[inline]
    pub fn adjust(&mut self, step: f64, crossing: f64) {
        let price = self.price + step * (self.least - crossing);
        self.price = if self.is_equation || price > 0.0 { price } else { 0.0 };
    }
}

pub struct LinearProgram {
    pub edges: Vec<CoreEdge>,
    /// The cuts around single customers come first, then the cut around all, and then those that were found.
    pub cuts: Vec<CapacityCut>,
    /// Each point's distance from the depot, which the climb measures.
    pub height: Vec<f64>,
    pub least_climb: f64,
    pub climb_price: f64,
    /// For each point, its core edges as (other end, edge).
    pub incident: Vec<Vec<(u32, u32)>>,
    /// The edges of all cuts, one cut after another.
    entries: Vec<u32>,
    row_ends: Vec<usize>,
    columns: Vec<Column>,
    /// A typical edge's cost, which balances the steps of flows and of prices.
    pub unit: f64,
}

struct Column {
    cost: f64,
    climb: f64,
    most: f64,
    step: f64,
}

/// A limit on the uses of an edge that some optimum keeps to. `from` must be the lower point.
pub fn most_flow(instance: &Instance, from: Point, to: Point) -> f64 {
    if from == DEPOT {
        2.0 * most_visits(instance, to) as f64
    } else if instance.costs_are_metric() {
        // Even under split delivery, two routes need not share two customers (Dror and Trudeau, 1989).
        1.0
    } else {
        most_visits(instance, from).min(most_visits(instance, to)) as f64
    }
}

impl LinearProgram {
    pub fn new(instance: &Instance, edges: Vec<CoreEdge>, unit: f64) -> Self {
        let (customers, single_visits) = (1..=instance.customers() as u32, has_single_visits(instance));
        let mut cuts: Vec<CapacityCut> =
            customers.clone().map(|alone| CapacityCut::new(instance, vec![alone], single_visits)).collect();
        cuts.push(CapacityCut::new(instance, customers.collect(), instance.is_single_route()));
        let height = depot_distances(instance);
        let mut program = Self {
            edges,
            cuts,
            least_climb: least_climb(instance, &height),
            incident: vec![Vec::new(); height.len()],
            height,
            climb_price: 0.0,
            entries: Vec::new(),
            row_ends: Vec::new(),
            columns: Vec::new(),
            unit,
        };
        program.index_edges();
        program.index_cuts(instance);
        program
    }

    /// Removes the climb's row, so that its price stays 0.
    pub fn drop_climb(&mut self, instance: &Instance) {
        self.height.fill(0.0);
        self.least_climb = 0.0;
        self.index_cuts(instance);
    }

    /// Drops the cuts that were found and now have no price. Those around one customer or all always stay.
    pub fn drop_unpriced_cuts(&mut self, instance: &Instance) {
        let mut rank = 0..;
        self.cuts.retain(|cut| rank.next() <= Some(instance.customers()) || cut.price > 0.0);
    }

    pub fn edges_across(&self, cut: usize) -> &[u32] {
        &self.entries[cut.checked_sub(1).map_or(0, |before| self.row_ends[before])..self.row_ends[cut]]
    }

    /// To be called after a change of the edges.
    pub fn index_edges(&mut self) {
        self.incident.iter_mut().for_each(Vec::clear);
        for (index, &CoreEdge { ends: [from, to], .. }) in self.edges.iter().enumerate() {
            self.incident[from as usize].push((to, index as u32));
            self.incident[to as usize].push((from, index as u32));
        }
    }

    /// To be called after a change of the edges or the cuts. Returns the steps taken.
    pub fn index_cuts(&mut self, instance: &Instance) -> u64 {
        self.entries.clear();
        self.row_ends.clear();
        let (mut in_cut, mut rows, mut steps) =
            (vec![usize::MAX; self.height.len()], vec![1.0; self.edges.len()], 0);
        for (index, cut) in self.cuts.iter().enumerate() {
            cut.members.iter().for_each(|&member| in_cut[member as usize] = index);
            for &(other, edge) in cut.members.iter().flat_map(|&member| &self.incident[member as usize]) {
                steps += 2;
                if in_cut[other as usize] != index {
                    self.entries.push(edge);
                    rows[edge as usize] += 1.0;
                }
            }
            self.row_ends.push(self.entries.len());
        }
        let column = |(edge, rows): (&CoreEdge, f64)| {
            let [from, to] = edge.ends.map(|end| end as Point);
            let (cost, climb) = (instance.cost(from, to), (self.height[from] - self.height[to]).abs());
            Column {
                cost,
                climb,
                most: most_flow(instance, from, to),
                step: FLOW_WEIGHT / (self.unit * rows + climb),
            }
        };
        self.columns = self.edges.iter().zip(rows).map(column).collect();
        steps
    }

    pub fn steps_per_iteration(&self) -> u64 {
        (self.entries.len() + STEPS_PER_MOVE * (self.edges.len() + self.cuts.len())) as u64
    }

    /// The step sizes are Pock and Chambolle's diagonal ones, which need no tuning to the instance.
    pub fn iterate(&mut self, iterations: u64) {
        let total_climb: f64 = self.columns.iter().map(|column| column.climb).sum();
        let climb_step = if total_climb > 0.0 { 1.0 / (FLOW_WEIGHT * total_climb) } else { 0.0 };
        // For each edge, this holds first the sum of its cuts' prices, and then its flow extrapolated by one step.
        let mut scratch = vec![0.0; self.edges.len()];
        for _ in 0..iterations {
            scratch.fill(0.0);
            let mut start = 0;
            for (cut, &end) in self.cuts.iter().zip(&self.row_ends) {
                if cut.price != 0.0 {
                    self.entries[start..end].iter().for_each(|&edge| scratch[edge as usize] += cut.price);
                }
                start = end;
            }
            let mut climbed = 0.0;
            for ((edge, column), value) in self.edges.iter_mut().zip(&self.columns).zip(&mut scratch) {
                let reduced = column.cost - self.climb_price * column.climb - *value;
                let flow = (edge.flow - column.step * reduced).clamp(0.0, column.most);
                (*value, edge.flow) = (2.0 * flow - edge.flow, flow);
                climbed += column.climb * *value;
            }
            self.climb_price = (self.climb_price + climb_step * (self.least_climb - climbed)).max(0.0);
            start = 0;
            for (cut, &end) in self.cuts.iter_mut().zip(&self.row_ends) {
                let crossing: f64 = self.entries[start..end].iter().map(|&edge| scratch[edge as usize]).sum();
                cut.adjust(self.unit / FLOW_WEIGHT / (end - start) as f64, crossing);
                start = end;
            }
        }
    }
}
