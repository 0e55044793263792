//! The tables of one clustering for one limit, from the single items up to the root.

use super::merge::{MergeContext, PricedMerge};
use super::network::{ItemNetwork, Node, routes_of};
use super::plan::{MergePlan, Part};
use super::slack::LiveGraph;
use super::table::{Origin, PricedTable};
use crate::{DEPOT, Load};

/// A merge gets at least this many steps at a time, so that it advances even if setting it up used all the steps.
const LEAST_MERGE_STEPS: u64 = 100;
/// The steps that it takes to record one row of a finished table.
const STEPS_PER_ROW: u64 = 10;

pub struct PricedFill {
    graph: LiveGraph,
    pub plan: MergePlan,
    /// The table of each part so far. It is emptied once it has been merged.
    tables: Vec<PricedTable>,
    /// For each part so far, how its rows were made, and how many were dropped.
    pub origins: Vec<Vec<Origin>>,
    pub dropped: Vec<u64>,
    /// For each node, the part that holds it now.
    part_of: Vec<Part>,
    /// For each edge and each of its ends, the least load of a segment that arrives there.
    lightest: Vec<[Load; 2]>,
    merge: Option<PricedMerge>,
    /// The memory that `tables` and `origins` take.
    bytes: usize,
    pub steps: u64,
}

impl PricedFill {
    /// The network must have at least one item.
    pub fn new(network: &ItemNetwork, graph: LiveGraph, plan: MergePlan) -> Self {
        Self {
            lightest: vec![[0; 2]; graph.edges.len()],
            graph,
            plan,
            tables: Vec::new(),
            origins: Vec::new(),
            dropped: Vec::new(),
            part_of: vec![0; network.items() + 1],
            merge: None,
            bytes: 0,
            steps: 0,
        }
    }

    /// True once the root has its table, or as soon as any table is empty, because the root's would be empty too.
    pub fn is_done(&self) -> bool {
        self.origins.last().is_some_and(Vec::is_empty) || self.origins.len() > 2 * self.plan.merges.len()
    }

    /// Takes about `steps` steps.
    pub fn advance(&mut self, network: &ItemNetwork, steps: u64) {
        let end = self.steps + steps;
        while self.steps < end && !self.is_done() {
            let Some(merges) = self.tables.len().checked_sub(network.items()) else {
                self.add(network, PricedTable::of_item(network, &self.graph, self.tables.len() + 1));
                continue;
            };
            let parts = self.plan.merges[merges].0;
            let context =
                MergeContext { network, graph: &self.graph, tables: &self.tables, lightest: &self.lightest };
            let mut merge = self.merge.take().unwrap_or_else(|| {
                self.steps +=
                    (self.graph.edges.len() + network.items() * (4 + self.graph.cuts.len() / 8)) as u64;
                PricedMerge::new(context, parts, &self.part_of)
            });
            self.steps += merge.advance(context, end.saturating_sub(self.steps).max(LEAST_MERGE_STEPS));
            if merge.is_done() {
                parts.iter().for_each(|&part| self.bytes -= std::mem::take(&mut self.tables[part]).bytes());
                self.add(network, merge.finish());
            } else {
                self.merge = Some(merge);
            }
        }
    }

    fn add(&mut self, network: &ItemNetwork, mut table: PricedTable) {
        let part = self.tables.len();
        table.members.iter().for_each(|&node| self.part_of[node] = part);
        let inner_end =
            |edge: u32| usize::from(self.part_of[self.graph.edges[edge as usize].ends[1]] == part);
        for &edge in table.members.iter().flat_map(|&node| &self.graph.incident[node]) {
            self.lightest[edge as usize][inner_end(edge)] = network.capacity() + 1;
        }
        for group in 0..table.groups() {
            for row in table.rows_of(group) {
                for (&edge, &load) in table.edges(group).iter().zip(table.ends(group, row).loads) {
                    let lightest = &mut self.lightest[edge as usize][inner_end(edge)];
                    *lightest = load.min(*lightest);
                }
            }
        }
        self.steps += STEPS_PER_ROW * table.rows.len() as u64;
        self.bytes += table.bytes();
        self.origins.push(std::mem::take(&mut table.origins));
        self.dropped.push(table.dropped);
        self.tables.push(table);
    }

    /// The memory that its rows take.
    pub fn bytes(&self) -> usize {
        self.bytes + self.merge.as_ref().map_or(0, PricedMerge::bytes)
    }

    /// The number of rows in all tables so far.
    pub fn rows(&self) -> usize {
        self.origins.iter().map(Vec::len).sum()
    }

    pub fn live_edges(&self) -> usize {
        self.graph.edges.len()
    }

    /// Traces the routes back, once the fill is done. None if the root has no row.
    pub fn routes(&self) -> Option<Vec<Vec<Node>>> {
        let (root, items) = (self.origins.len() - 1, self.part_of.len() - 1);
        self.origins[root].first()?;
        let (mut neighbours, mut pending) = (vec![[DEPOT; 2]; items + 1], vec![(root, 0)]);
        while let Some((part, row)) = pending.pop() {
            let from = self.origins[part][row].from.map(|number| number as usize);
            match part.checked_sub(items) {
                None => neighbours[part + 1] = from,
                Some(merge) => pending.extend(self.plan.merges[merge].0.into_iter().zip(from)),
            }
        }
        Some(routes_of(&neighbours))
    }
}
