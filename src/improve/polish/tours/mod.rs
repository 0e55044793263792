//! The routes being polished: rings of nodes in one flat array, with undo.
//!
//! Each customer owns a fixed range of nodes, one for each visit that it may get: exactly one without split
//! delivery. After those, each tour owns one node at the depot, which closes its ring.

mod routes;

use super::costs::Costs;
use super::journal::Journal;
use crate::Load;
use std::ops::Range;
use std::sync::Arc;

/// The tour of a node that is not in use.
pub const NO_TOUR: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Node {
    pub point: u32,
    pub tour: u32,
    pub previous: u32,
    pub next: u32,
    pub load: Load,
    /// The cost of the edge to `next`.
    pub edge: f64,
}

#[derive(Clone, Copy)]
pub struct Tour {
    pub load: Load,
    pub visits: u32,
    /// Its place in the roster.
    rank: u32,
}

#[derive(Clone, Copy, Default)]
pub struct Totals {
    pub cost: f64,
    /// The load above the capacity, summed over the tours.
    pub excess: Load,
    /// The tours that are not empty.
    pub tours: u32,
}

impl Totals {
    #[inline]
    pub fn penalized(&self, penalty: f64) -> f64 {
        self.cost + penalty * self.excess as f64
    }
}

pub struct Tours {
    pub costs: Arc<Costs>,
    pub capacity: Load,
    pub is_split: bool,
    pub totals: Totals,
    pub committed: Totals,
    pub saved: Totals,
    first_node: Vec<u32>,
    first_depot: u32,
    nodes: Journal<Node>,
    tours: Journal<Tour>,
    /// All tours, the empty ones last.
    roster: Journal<u32>,
}

impl Tours {
    #[inline]
    pub fn node(&self, node: u32) -> &Node {
        &self.nodes[node as usize]
    }

    #[inline]
    pub fn tour(&self, tour: u32) -> &Tour {
        &self.tours[tour as usize]
    }

    #[inline]
    pub fn nodes_of(&self, customer: u32) -> Range<u32> {
        self.first_node[customer as usize]..self.first_node[customer as usize + 1]
    }

    /// The nodes of all customers.
    pub fn visit_nodes(&self) -> Range<u32> {
        self.first_node[1]..self.first_depot
    }

    #[inline]
    pub fn depot_of(&self, tour: u32) -> u32 {
        self.first_depot + tour
    }

    #[inline]
    pub fn is_depot(&self, node: u32) -> bool {
        node >= self.first_depot
    }

    pub fn in_use(&self) -> &[u32] {
        &self.roster[..self.totals.tours as usize]
    }

    pub fn empty_tour(&self) -> u32 {
        self.roster[self.totals.tours as usize]
    }

    pub fn insert(&mut self, node: u32, load: Load, after: u32) {
        let Node { tour, next, .. } = *self.node(after);
        let inserted = self.nodes.edit(node);
        (inserted.tour, inserted.load, inserted.edge) = (tour, load, 0.0);
        self.link(after, node);
        self.link(node, next);
        self.resize(tour, self.tour(tour).load + load, self.tour(tour).visits + 1);
    }

    /// Removes the visits from `first` on, at most `count` and up to the depot. Returns the next node.
    pub fn remove(&mut self, first: u32, count: u32, mut removed: impl FnMut(&Node)) -> u32 {
        let Node { tour, previous, .. } = *self.node(first);
        let Tour { mut load, visits, .. } = *self.tour(tour);
        let (mut at, mut taken) = (first, 0);
        while taken < count && !self.is_depot(at) {
            let node = self.nodes.edit(at);
            removed(node);
            node.tour = NO_TOUR;
            self.totals.cost -= node.edge;
            load -= node.load;
            (at, taken) = (node.next, taken + 1);
        }
        self.link(previous, at);
        self.resize(tour, load, visits - taken);
        at
    }

    pub fn top_up(&mut self, node: u32, load: Load) {
        let tour = self.node(node).tour;
        self.nodes.edit(node).load += load;
        self.resize(tour, self.tour(tour).load + load, self.tour(tour).visits);
    }

    /// Makes a tour of the visits of `path`, which may come from other tours: each must be relaid too.
    pub fn relay(&mut self, tour: u32, path: impl Iterator<Item = u32>) {
        let (mut last, mut load, mut visits) = (self.depot_of(tour), 0, 0);
        for node in path {
            self.follow(last, node);
            if self.node(node).tour != tour {
                self.nodes.edit(node).tour = tour;
            }
            (last, load, visits) = (node, load + self.node(node).load, visits + 1);
        }
        self.follow(last, self.depot_of(tour));
        self.resize(tour, load, visits);
    }

    /// Links two nodes unless they are linked already.
    pub fn follow(&mut self, from: u32, to: u32) {
        if self.node(from).next != to || self.node(to).previous != from {
            self.link(from, to);
        }
    }

    #[inline]
    fn link(&mut self, from: u32, to: u32) {
        let edge = self.costs.between(self.node(from).point, self.node(to).point);
        let node = self.nodes.edit(from);
        self.totals.cost += edge - node.edge;
        (node.next, node.edge) = (to, edge);
        self.nodes.edit(to).previous = from;
    }

    #[inline]
    fn resize(&mut self, tour: u32, load: Load, visits: u32) {
        let entry = self.tours.edit(tour);
        let old = std::mem::replace(entry, Tour { load, visits, rank: entry.rank });
        self.totals.excess += load.saturating_sub(self.capacity);
        self.totals.excess -= old.load.saturating_sub(self.capacity);
        if (old.visits == 0) != (visits == 0) {
            let border = self.totals.tours - u32::from(visits == 0);
            self.totals.tours = border + u32::from(visits > 0);
            let other = std::mem::replace(self.roster.edit(border), tour);
            *self.roster.edit(old.rank) = other;
            self.tours.edit(other).rank = old.rank;
            self.tours.edit(tour).rank = border;
        }
    }

    pub fn commit(&mut self) {
        self.nodes.commit();
        self.tours.commit();
        self.roster.commit();
        self.committed = self.totals;
    }

    pub fn roll_back(&mut self) {
        self.nodes.roll_back();
        self.tours.roll_back();
        self.roster.roll_back();
        self.totals = self.committed;
    }

    /// Remembers the committed routes.
    pub fn save(&mut self) {
        self.nodes.save();
        self.tours.save();
        self.roster.save();
        self.saved = self.committed;
    }

    /// Goes back to the saved routes.
    pub fn restore(&mut self) {
        self.nodes.restore();
        self.tours.restore();
        self.roster.restore();
        (self.totals, self.committed) = (self.saved, self.saved);
    }
}
