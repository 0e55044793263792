//! The cheapest q-paths from the depot, and the q-routes that two of them make.

use super::buckets::Buckets;
use super::edges::{Arc, Cost, Edges};
use crate::{DEPOT, Point};

/// Above any path's cost, and still safe to add to.
pub const NO_PATH: Cost = 1 << 29;

/// The two cheapest paths to a customer that differ in their last edge, each less the prices of its customers.
#[derive(Clone, Copy)]
pub struct Label {
    pub cost: [Cost; 2],
    previous: [u16; 2],
}

impl Label {
    /// Which of the two may go on to `next` without turning straight back.
    #[inline]
    fn towards(&self, next: u16) -> usize {
        usize::from(self.previous[0] == next)
    }
}

/// A path that ends at a given customer.
#[derive(Clone, Copy)]
struct Half {
    weight: usize,
    choice: usize,
}

/// Two paths that meet at a customer.
#[derive(Clone, Copy)]
pub struct QRoute {
    halves: [Half; 2],
    weight: usize,
    /// Its cost less the prices.
    pub reduced_cost: f64,
}

pub struct Paths {
    pub buckets: Buckets,
    pub edges: Edges,
    /// For each customer. The depot's is what each edge to the depot gains.
    pub prices: Vec<Cost>,
    /// For each weight, the paths to each customer that weigh no more, the customer included.
    labels: Vec<Label>,
}

impl Paths {
    pub fn new(buckets: Buckets, edges: Edges) -> Self {
        let (points, none) = (buckets.weights.len(), Label { cost: [NO_PATH; 2], previous: [0; 2] });
        Self { labels: vec![none; (buckets.capacity + 1) * points], prices: vec![0; points], buckets, edges }
    }

    #[inline]
    fn label(&self, customer: Point, weight: usize) -> &Label {
        &self.labels[weight * self.prices.len() + customer]
    }

    /// Extends the paths that weigh up to `weight` by one customer, over the core or over all edges.
    pub fn extend(&mut self, weight: usize, over_all_edges: bool) {
        let Self { buckets: Buckets { weights, capacity }, edges, prices, labels } = self;
        let points = prices.len();
        let (known, later) = labels.split_at_mut((weight + 1) * points);
        let layer = &known[weight * points..];
        let leaving: Vec<Cost> = layer.iter().filter(|_| over_all_edges).map(|label| label.cost[0]).collect();
        for customer in (1..points).filter(|&customer| weight + weights[customer] <= *capacity) {
            let mut best =
                Label { cost: [Cost::from(edges.row(DEPOT)[customer]) - prices[DEPOT]; 2], previous: [0; 2] };
            let offer = |best: &mut Label, &Arc { from, cost, .. }: &Arc| {
                let label = &layer[usize::from(from)];
                let cost = Cost::from(cost) + label.cost[label.towards(customer as u16)];
                if cost < best.cost[1] {
                    *best = if cost < best.cost[0] {
                        Label { cost: [cost, best.cost[0]], previous: [from, best.previous[0]] }
                    } else {
                        Label { cost: [best.cost[0], cost], previous: [best.previous[0], from] }
                    };
                }
            };
            edges.core[customer].iter().for_each(|arc| offer(&mut best, arc));
            while over_all_edges && let Some(arc) = edges.admit(customer, &leaving, best.cost[1]) {
                offer(&mut best, &arc);
            }
            best.cost = best.cost.map(|cost| cost - prices[customer]);
            later[(weights[customer] - 1) * points + customer] = best;
        }
    }

    /// Drops from the core the edges that no path uses, except those to near neighbours.
    pub fn thin_core(&mut self) {
        let mut used_by = vec![0; self.prices.len()];
        for customer in 1..used_by.len() {
            for weight in 0..=self.buckets.capacity {
                self.label(customer, weight)
                    .previous
                    .iter()
                    .for_each(|&from| used_by[usize::from(from)] = customer);
            }
            self.edges.core[customer].retain(|arc| arc.is_near || used_by[usize::from(arc.from)] == customer);
        }
    }

    /// The q-route through a customer whose reduced cost, less `rate` for each bucket, is least.
    pub fn cheapest_through(&self, customer: Point, rate: f64) -> QRoute {
        let (own, capacity) = (self.buckets.weights[customer], self.buckets.capacity);
        let offer = |weight: usize, choice: usize| {
            let label = self.label(customer, weight);
            (
                f64::from(label.cost[choice]) - rate * weight as f64,
                label.previous[choice],
                Half { weight, choice },
            )
        };
        // The best two second halves that still fit and differ in their last edge.
        let mut seconds = [offer(own, 0), offer(own, 1)];
        let (mut least, mut halves) = (f64::INFINITY, [seconds[0].2; 2]);
        for spare in 0..=capacity - own {
            for second in [offer(own + spare, 0), offer(own + spare, 1)] {
                let is_other = second.1 != seconds[0].1;
                if second.0 < seconds[0].0 {
                    seconds = [second, seconds[usize::from(!is_other)]];
                } else if is_other && second.0 < seconds[1].0 {
                    seconds[1] = second;
                }
            }
            let first = offer(capacity - spare, 0);
            let second = seconds[usize::from(first.1 == seconds[0].1 && usize::from(first.1) != DEPOT)];
            if first.0 + second.0 < least {
                (least, halves) = (first.0 + second.0, [first.2, second.2]);
            }
        }
        let [one, other] = halves.map(|half| f64::from(self.label(customer, half.weight).cost[half.choice]));
        // Both halves have the customer's weight and price.
        let weight = halves[0].weight + halves[1].weight - own;
        QRoute { halves, weight, reduced_cost: one + other + f64::from(self.prices[customer]) }
    }

    /// The least reduced cost per bucket of any q-route through a customer, by Dinkelbach's iteration.
    pub fn least_rate(&self, customer: Point) -> f64 {
        let rate_from = |rate| {
            let route = self.cheapest_through(customer, rate);
            route.reduced_cost / route.weight as f64
        };
        let mut rate = rate_from(0.0);
        loop {
            let next = rate_from(rate);
            if next >= rate {
                return rate;
            }
            rate = next;
        }
    }

    /// Calls `visit` for each visit of a q-route through this customer.
    pub fn walk(&self, customer: Point, route: &QRoute, mut visit: impl FnMut(Point)) {
        visit(customer);
        for Half { mut weight, mut choice } in route.halves {
            let mut at = customer;
            loop {
                let previous = usize::from(self.label(at, weight).previous[choice]);
                if previous == DEPOT {
                    break;
                }
                weight -= self.buckets.weights[at];
                (choice, at) = (self.label(previous, weight).towards(at as u16), previous);
                visit(at);
            }
        }
    }
}
