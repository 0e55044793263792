//! The cheapest q-paths to the depot under given prices, and the q-routes that two of them make.

use crate::index::{AT_DEPOT, Endpoint, ItemId};
use typed_index_collections::{TiVec, ti_vec};

/// The graph that q-routes use. Loads are in whole units called *buckets*, and costs in any unit that suits an `f32`.
pub struct QGraph {
    /// One for each endpoint. The depot's entry is never read.
    pub ends: TiVec<Endpoint, ItemEnd>,
    /// For each item, its two ends, which may be the same.
    pub items: TiVec<ItemId, [Endpoint; 2]>,
    /// Each item's load in buckets. It is never 0, or a q-route could circle for ever.
    pub weights: TiVec<ItemId, usize>,
    pub capacity: usize,
    /// The fewest routes that carry all load.
    pub routes: f32,
    /// The edges from each endpoint to other items, the two shortest first.
    pub arcs: TiVec<Endpoint, Vec<QArc>>,
}

#[derive(Clone, Copy)]
pub struct ItemEnd {
    pub item: ItemId,
    pub opposite: Endpoint,
    pub to_depot: f32,
}

#[derive(Clone, Copy)]
pub struct QArc {
    pub to: Endpoint,
    pub cost: f32,
}

/// The two cheapest paths to the depot that differ in their first step. Each pays for its edges and gains the
/// prices of its items.
#[derive(Clone, Copy)]
pub struct Label {
    pub cost: [f32; 2],
    pub next: [Endpoint; 2],
}

impl Label {
    /// Which of the two does not step straight back to the item with these ends.
    #[inline]
    pub fn avoiding(&self, ends: [Endpoint; 2]) -> usize {
        usize::from((self.next[0] == ends[0]) | (self.next[0] == ends[1]))
    }

    /// Keeps a path if it is one of the two cheapest. Its first step must differ from that of the cheapest so far.
    #[inline]
    fn offer(&mut self, cost: f32, next: Endpoint) {
        if cost < self.cost[1] {
            *self = if cost < self.cost[0] {
                Self { cost: [cost, self.cost[0]], next: [next, self.next[0]] }
            } else {
                Self { cost: [self.cost[0], cost], next: [self.next[0], next] }
            };
        }
    }
}

pub struct QPaths {
    pub graph: QGraph,
    pub prices: TiVec<ItemId, f32>,
    /// What each edge to the depot earns. It is the price of the constraint that there are `graph.routes` routes or
    /// more.
    pub depot_price: f32,
    /// A *layer* of labels for each weight. A layer has, for each endpoint, the cheapest paths that start by entering
    /// the item there and have at most that weight.
    labels: Vec<Label>,
}

impl QPaths {
    /// Starts with prices of 0 and no paths.
    pub fn new(graph: QGraph) -> Self {
        let none = Label { cost: [f32::INFINITY; 2], next: [AT_DEPOT; 2] };
        let labels = vec![none; (graph.capacity + 1) * graph.ends.len()];
        Self { prices: ti_vec![0.0; graph.items.len()], depot_price: 0.0, labels, graph }
    }

    #[inline]
    pub fn label(&self, entry: Endpoint, weight: usize) -> &Label {
        &self.labels[weight * self.graph.ends.len() + entry.index()]
    }

    /// Finds all paths under the present prices.
    pub fn find(&mut self) {
        (0..self.graph.capacity).for_each(|weight| self.extend(weight));
    }

    /// Puts one more item in front of the paths of a layer. The lighter layers must have been extended already.
    pub fn extend(&mut self, weight: usize) {
        let QGraph { ends, weights, capacity, arcs, .. } = &self.graph;
        let (known, later) = self.labels.split_at_mut((weight + 1) * ends.len());
        let layer = &known[weight * ends.len()..];
        for (exit, end) in ends.iter_enumerated().skip(1) {
            let own_weight = weights[end.item];
            if weight + own_weight > *capacity {
                continue;
            }
            let mut best = Label { cost: [end.to_depot - self.depot_price; 2], next: [AT_DEPOT; 2] };
            for arc in &arcs[exit] {
                let onward = &layer[arc.to.index()];
                best.offer(arc.cost + onward.cost[onward.avoiding([exit, end.opposite])], arc.to);
            }
            best.cost = best.cost.map(|cost| cost - self.prices[end.item]);
            later[(own_weight - 1) * ends.len() + end.opposite.index()] = best;
        }
    }

    /// An arc from `exit`, followed by a path of this weight, improves a label only if the two cost less than this.
    /// None if the item and that weight together exceed the capacity.
    #[inline]
    pub fn to_beat(&self, weight: usize, exit: Endpoint) -> Option<f32> {
        let end = self.graph.ends[exit];
        let layer = weight + self.graph.weights[end.item];
        (layer <= self.graph.capacity)
            .then(|| self.label(end.opposite, layer).cost[1] + self.prices[end.item])
    }

    /// Adds an arc to the graph if it extends the layer of this weight better than the graph's own arcs did. The item
    /// and that weight together must fit the capacity.
    #[inline]
    pub fn offer_arc(&mut self, weight: usize, exit: Endpoint, arc: QArc) {
        let (end, onward) = (self.graph.ends[exit], self.label(arc.to, weight));
        let cost = arc.cost + onward.cost[onward.avoiding([exit, end.opposite])] - self.prices[end.item];
        let layer = weight + self.graph.weights[end.item];
        let label = &mut self.labels[layer * self.graph.ends.len() + end.opposite.index()];
        if cost < label.cost[1] && ![label.next[0], exit, end.opposite].contains(&arc.to) {
            label.offer(cost, arc.to);
            self.graph.arcs[exit].push(arc);
        }
    }

    /// Lists the visits of the best q-route through an item, and gives its cost less its prices.
    pub fn best_route(&self, item: ItemId, visits: &mut Vec<ItemId>) -> f32 {
        let QGraph { ends, items, weights, capacity, .. } = &self.graph;
        let (entries, own_weight) = (items[item], weights[item]);
        let (mut least, mut halves) = (f32::INFINITY, [(own_weight, 0); 2]);
        for first in own_weight..=*capacity {
            let second = capacity + own_weight - first;
            let (a, b) = (self.label(entries[0], first), self.label(entries[1], second));
            let choice = if a.next[0] != b.next[0] {
                [0, 0]
            } else if a.cost[0] + b.cost[1] < a.cost[1] + b.cost[0] {
                [0, 1]
            } else {
                [1, 0]
            };
            let cost = a.cost[choice[0]] + b.cost[choice[1]];
            if cost < least {
                (least, halves) = (cost, [(first, choice[0]), (second, choice[1])]);
            }
        }
        visits.clear();
        visits.push(item);
        for (mut at, (mut weight, mut choice)) in entries.into_iter().zip(halves) {
            loop {
                let next = self.label(at, weight).next[choice];
                if next == AT_DEPOT {
                    break;
                }
                weight -= weights[ends[at].item];
                choice = self.label(next, weight).avoiding([at, ends[at].opposite]);
                visits.push(ends[next].item);
                at = next;
            }
        }
        // Both halves gained the item's own price.
        least + self.prices[item]
    }
}
