//! Finds a violated capacity cut by growing a set greedily from a seed (Augerat and others, 1998). The lower
//! bound and the ranking of long routes both use it.

use crate::order::sorted_by;
use crate::{DEPOT, Load};

/// Growth prefers heavy customers, because they bring a set nearer to needing another route, and so two more edges. A
/// full load counts as this much flow. That is less than two, because the set may never need that route.
const WORTH_OF_FULL_LOAD: f64 = 1.5;
/// The steps that it takes to add a member to a set, and to score each candidate for the next member.
const STEPS_PER_MEMBER: u64 = 30;
const STEPS_PER_SCORE: u64 = 3;

/// A fractional solution. Node 0 is the depot.
pub struct Flows<'a> {
    /// For each node, its edges as (other end, edge).
    pub incident: &'a [Vec<(u32, u32)>],
    pub of_edge: &'a [f64],
    pub demands: &'a [Load],
    pub capacity: Load,
}

pub struct SetGrowth<'a> {
    flows: Flows<'a>,
    /// The flow at each node.
    degree: Vec<f64>,
    /// For each node, the last seed whose set reached it, and its flow to that set.
    reached: Vec<(u32, f64)>,
    members: Vec<u32>,
    frontier: Vec<u32>,
    pub steps: u64,
}

impl<'a> SetGrowth<'a> {
    pub fn new(flows: Flows<'a>) -> Self {
        let flow_at =
            |edges: &Vec<(u32, u32)>| edges.iter().map(|&(_, edge)| flows.of_edge[edge as usize]).sum();
        let (degree, reached) =
            (flows.incident.iter().map(flow_at).collect(), vec![(0, 0.0); flows.incident.len()]);
        Self { flows, degree, reached, members: Vec::new(), frontier: Vec::new(), steps: 0 }
    }

    /// A set of at most `largest` nodes, in rising order, whose border lacks more flow than `violation` for the
    /// routes that it needs. Each node may be the seed once.
    pub fn most_violated(&mut self, seed: u32, largest: usize, violation: f64) -> Option<Vec<u32>> {
        let Flows { incident, of_edge, demands, capacity } = self.flows;
        self.members.clear();
        self.frontier.clear();
        self.frontier.push(seed);
        self.reached[seed as usize] = (seed, 0.0);
        let (mut crossing, mut load, mut best) = (0.0, 0, (violation, 0));
        let worth_of_load = WORTH_OF_FULL_LOAD / capacity as f64;
        while self.members.len() < largest && !self.frontier.is_empty() {
            let added = |node: u32| self.degree[node as usize] - 2.0 * self.reached[node as usize].1;
            let mut next = (f64::INFINITY, 0);
            for (place, &node) in self.frontier.iter().enumerate() {
                let score = added(node) - worth_of_load * demands[node as usize] as f64;
                if score < next.0 {
                    next = (score, place);
                }
            }
            self.steps += STEPS_PER_SCORE * self.frontier.len() as u64 + STEPS_PER_MEMBER;
            let node = self.frontier.swap_remove(next.1);
            crossing += added(node);
            load += demands[node as usize];
            self.members.push(node);
            let violation = 2.0 * load.div_ceil(capacity).max(1) as f64 - crossing;
            if violation > best.0 {
                best = (violation, self.members.len());
            }
            for &(other, edge) in incident[node as usize].iter().filter(|to| to.0 as usize != DEPOT) {
                let reached = &mut self.reached[other as usize];
                if reached.0 != seed {
                    *reached = (seed, 0.0);
                    self.frontier.push(other);
                }
                reached.1 += of_edge[edge as usize];
            }
        }
        (best.1 > 0).then(|| sorted_by(&self.members[..best.1], f64::from))
    }
}
