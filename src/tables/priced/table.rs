//! The priced table of one part.
//!
//! A row is the paper's configuration with every point a portal, in which each end also names the edge that it
//! leaves by. Edges to the depot lie inside the part. The rows that name the same edges form a *group*.

use super::network::{ItemNetwork, Node};
use super::slack::{EdgeId, LIMIT, LiveGraph, Slack};
use crate::order::sorted_by;
use crate::{DEPOT, Load};
use std::ops::Range;

/// An end's *mate* is the other end of its segment. This stands for a mate at the depot.
pub const TO_DEPOT: u16 = u16::MAX;

#[derive(Clone, Copy)]
pub struct PricedRow {
    /// The cost of its edges inside the part.
    pub cost: f64,
    /// The part's own share of the slack, so that the shares of different parts add up. It counts half of an edge's
    /// slack for each end in the part, the edges to the depot, and the cuts whose sets lie wholly in the part.
    pub slack: u32,
    /// The number of routes that it has finished.
    pub routes: u32,
}

/// How a row was made. This is kept for the trace-back after the row itself is freed.
#[derive(Clone, Copy)]
pub struct Origin {
    /// A row of each merged part or, for a single item, its two neighbours.
    pub from: [u32; 2],
}

/// Where a group starts in each of the table's lists.
#[derive(Clone, Copy, Default)]
struct GroupStart {
    edge: u32,
    row: u32,
    end: u32,
}

#[derive(Default)]
pub struct PricedTable {
    pub members: Vec<Node>,
    /// The cuts around sets that lie partly in the part.
    pub cuts: Vec<u32>,
    /// Where each group starts, and then where the last one ends.
    starts: Vec<GroupStart>,
    /// The edges that each group names, in rising order.
    edges: Vec<EdgeId>,
    /// The rows of each group, in rising order of slack.
    pub rows: Vec<PricedRow>,
    pub origins: Vec<Origin>,
    /// For each row and each edge of its group: the place of its mate among those edges, and its segment's load.
    mates: Vec<u16>,
    loads: Vec<Load>,
    /// For each row and each of `cuts`, how many of the edges inside the part cross it.
    crossings: Vec<u8>,
    pub least_slack: Slack,
    /// The rows that were tried and not kept.
    pub dropped: u64,
}

/// A row's segments, by the places of their edges in its group.
#[derive(Clone, Copy)]
pub struct Ends<'a> {
    pub mates: &'a [u16],
    pub loads: &'a [Load],
}

impl PricedTable {
    pub fn new(members: Vec<Node>, cuts: Vec<u32>) -> Self {
        Self { members, cuts, starts: vec![GroupStart::default()], least_slack: LIMIT + 1, ..Self::default() }
    }

    /// The table of a single item, with a row for each pair of neighbours that it can have.
    pub fn of_item(network: &ItemNetwork, graph: &LiveGraph, node: Node) -> Self {
        let mut table = Self::new(vec![node], graph.cuts_of[node].clone());
        let reduced = |edge: EdgeId| graph.edges[edge as usize].reduced;
        let all_unused: i64 = graph.incident[node].iter().map(|&edge| (-reduced(edge)).max(0)).sum();
        let neighbour = |edge: EdgeId| graph.edges[edge as usize].ends.iter().sum::<Node>() - node;
        let mut offer = |edges: &[EdgeId]| {
            let of_edges = (all_unused + edges.iter().map(|&edge| reduced(edge)).sum::<i64>()) as Slack;
            let (to_depot, load) = (2 - edges.len(), network.loads[node]);
            let of_depot = graph.depot_slack[node][to_depot];
            let from = [0, 1].map(|end| edges.get(end).map_or(DEPOT, |&edge| neighbour(edge)));
            if of_edges + of_depot <= LIMIT
                && load + network.loads[from[0]] + network.loads[from[1]] <= network.capacity()
            {
                let cost = to_depot as f64 * network.cost(node, DEPOT);
                let row =
                    PricedRow { cost, slack: (of_edges / 2 + of_depot) as u32, routes: to_depot as u32 / 2 };
                let mates: &[u16] = [&[1, 0][..], &[TO_DEPOT], &[]][to_depot];
                let ends = Ends { mates, loads: &[load; 2][to_depot..] };
                let crossings = vec![to_depot as u8; graph.cuts_of[node].len()];
                table.push_row(row, from.map(|node| node as u32), ends, &crossings);
                table.close_group(edges);
            }
        };
        offer(&[]);
        let edges = sorted_by(&graph.incident[node], |edge| reduced(edge) as f64);
        for (place, &edge) in edges.iter().enumerate() {
            offer(&[edge]);
            let fits = |&&other: &&EdgeId| all_unused + reduced(edge) + reduced(other) <= LIMIT as i64;
            edges[..place]
                .iter()
                .take_while(fits)
                .for_each(|&other| offer(&[edge.min(other), edge.max(other)]));
        }
        // An item's neighbours are two of the other nodes, or the depot twice.
        let choices = network.items() * (network.items() - 1) / 2 + 1;
        table.dropped = (choices - table.rows.len()) as u64;
        table
    }

    pub fn push_row(&mut self, row: PricedRow, from: [u32; 2], ends: Ends, crossings: &[u8]) {
        self.least_slack = self.least_slack.min(row.slack.into());
        self.rows.push(row);
        self.origins.push(Origin { from });
        self.mates.extend_from_slice(ends.mates);
        self.loads.extend_from_slice(ends.loads);
        self.crossings.extend_from_slice(crossings);
    }

    /// Makes a group of the rows that were pushed since the last one.
    pub fn close_group(&mut self, edges: &[EdgeId]) {
        self.edges.extend_from_slice(edges);
        let (edge, row, end) = (self.edges.len() as u32, self.rows.len() as u32, self.mates.len() as u32);
        self.starts.push(GroupStart { edge, row, end });
    }

    pub fn groups(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn edges(&self, group: usize) -> &[EdgeId] {
        &self.edges[self.starts[group].edge as usize..self.starts[group + 1].edge as usize]
    }

    #[inline]
    pub fn rows_of(&self, group: usize) -> Range<usize> {
        self.starts[group].row as usize..self.starts[group + 1].row as usize
    }

    /// The least slack of the group's rows.
    #[inline]
    pub fn group_slack(&self, group: usize) -> Slack {
        self.rows[self.starts[group].row as usize].slack.into()
    }

    #[inline]
    pub fn ends(&self, group: usize, row: usize) -> Ends<'_> {
        let (start, count) = (self.starts[group], self.edges(group).len());
        let first = start.end as usize + (row - start.row as usize) * count;
        Ends { mates: &self.mates[first..][..count], loads: &self.loads[first..][..count] }
    }

    #[inline]
    pub fn crossings(&self, row: usize) -> &[u8] {
        &self.crossings[row * self.cuts.len()..][..self.cuts.len()]
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.starts[..])
            + size_of_val(&self.edges[..])
            + size_of_val(&self.rows[..])
            + size_of_val(&self.origins[..])
            + size_of_val(&self.mates[..])
            + size_of_val(&self.loads[..])
            + self.crossings.len()
    }
}
