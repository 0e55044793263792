//! Prices for the items, by ascent on the q-route relaxation (Christofides, Mingozzi and Toth, 1981).
//!
//! Not the paper's. A q-route keeps to the capacity but may come back to an item, though not at once. Under
//! good prices no q-route gains more than it costs, and the routes of good solutions break even. The prices
//! only rank rows, so loads are rounded to a few buckets and no validity is claimed.

use super::task::{HOME, Place, Task};
use crate::Load;
use crate::budget::Span;

/// The two cheapest ways to the depot that differ in their first step. Each pays for its edges and gains
/// the prices of its items.
#[derive(Debug, Clone, Copy)]
pub struct Way {
    pub cost: [f32; 2],
    pub next: [u32; 2],
}

impl Way {
    const NONE: Self = Self { cost: [f32::INFINITY; 2], next: [HOME as u32; 2] };

    /// Which of the two does not step straight back to the item with these ends.
    #[inline]
    pub fn avoiding(&self, ends: [u32; 2]) -> usize {
        usize::from((self.next[0] == ends[0]) | (self.next[0] == ends[1]))
    }
}

pub struct Prices {
    /// Costs are multiplied by this, so that they suit an `f32` at any scale.
    pub per_cost: f64,
    /// What an edge to the depot gains. It prices the need for ⌈demand / q⌉ routes.
    pub rebate: f32,
    /// The capacity, in buckets.
    pub buckets: usize,
    per_load: f64,
    weights: Vec<usize>,
    prices: Vec<f32>,
    /// The way from each place, through its own item, within each number of buckets.
    ways: Vec<Way>,
    /// The links from each place: (the place reached, the cost).
    arcs: Vec<Vec<(u32, f32)>>,
}

impl Prices {
    /// Stops early when `span` is over.
    pub fn ascend(task: &Task, iterations: usize, span: Option<Span>) -> Self {
        let mut prices = Self::start(task);
        let mut ascent = Ascent::new(task, &prices);
        prices.find_ways(task);
        for iteration in 0..iterations {
            if span.is_some_and(|span| span.is_over()) {
                break;
            }
            ascent.step(task, &mut prices, iteration as f32 / iterations as f32);
            prices.find_ways(task);
        }
        prices
    }

    fn start(task: &Task) -> Self {
        let longest =
            task.places.iter().map(|place| place.home).chain(task.links.iter().map(|link| link.cost));
        let per_cost =
            Some(1.0 / longest.fold(0.0, f64::max)).filter(|value| value.is_normal()).unwrap_or(1.0);

        let per_route = task.items.len() / task.routes_for(task.total_load()) as usize;
        let buckets =
            ((4.0 * per_route as f64) as usize).clamp(32, 128).min(task.capacity().min(1024) as usize);
        let per_load = buckets as f64 / task.capacity() as f64;
        // No weight is 0, or a q-route could circle for ever.
        let weights: Vec<_> =
            task.items.iter().map(|item| ((item.load as f64 * per_load + 0.5) as usize).max(1)).collect();

        let mut arcs = vec![Vec::new(); task.places.len()];
        for link in &task.links {
            (0..2).for_each(|side| {
                arcs[link.ends[side]].push((link.ends[1 - side] as u32, (link.cost * per_cost) as f32))
            });
        }
        arcs.iter_mut().for_each(|arcs: &mut Vec<(u32, f32)>| arcs.sort_by(|a, b| a.1.total_cmp(&b.1)));
        let ways = vec![Way::NONE; (buckets + 1) * task.places.len()];
        let mut start =
            Self { per_cost, rebate: 0.0, buckets, per_load, weights, prices: Vec::new(), ways, arcs };
        // An item's share of a trip to the depot, and half of an edge at each end.
        start.prices = (0..task.items.len())
            .map(|item| {
                let trip: f32 = task.items[item].ends.iter().map(|&end| start.home(task, end)).sum();
                let share = start.weights[item] as f32 / buckets as f32;
                trip * share + (1.0 - share) * 0.7 * start.spacing(task, item)
            })
            .collect();
        start
    }

    /// The length of the edges that an item is likely to get.
    fn spacing(&self, task: &Task, item: usize) -> f32 {
        let [a, b] = task.items[item].ends;
        let nth = |place: Place, nth: usize| {
            self.arcs[place]
                .get(nth)
                .map_or(f32::INFINITY, |arc| arc.1)
                .min(self.home(task, place) + self.rebate)
        };
        (nth(a, 0) + nth(b, usize::from(a == b))) / 2.0
    }

    pub fn home(&self, task: &Task, place: Place) -> f32 {
        (task.places[place].home * self.per_cost) as f32 - self.rebate
    }

    /// The buckets left beside a load.
    #[inline]
    pub fn spare(&self, capacity: Load, load: Load) -> usize {
        (((capacity - load) as f64 * self.per_load + 0.5) as usize).min(self.buckets)
    }

    #[inline]
    pub fn way(&self, place: Place, buckets: usize) -> &Way {
        &self.ways[buckets * self.arcs.len() + place]
    }

    fn find_ways(&mut self, task: &Task) {
        let places = self.arcs.len();
        for spare in 0..self.buckets {
            let (known, later) = self.ways.split_at_mut((spare + 1) * places);
            let layer = &known[spare * places..];
            for (exit, location) in task.places.iter().enumerate().skip(1) {
                let weight = self.weights[location.item];
                if spare + weight > self.buckets {
                    continue;
                }
                let own = [exit as u32, location.opposite as u32];
                let home = (location.home * self.per_cost) as f32 - self.rebate;
                let mut best = Way { cost: [home; 2], ..Way::NONE };
                for &(next, cost) in &self.arcs[exit] {
                    let onward = &layer[next as usize];
                    let cost = cost + onward.cost[onward.avoiding(own)];
                    if cost < best.cost[1] {
                        best = if cost < best.cost[0] {
                            Way { cost: [cost, best.cost[0]], next: [next, best.next[0]] }
                        } else {
                            Way { cost: [best.cost[0], cost], next: [best.next[0], next] }
                        };
                    }
                }
                best.cost = best.cost.map(|cost| cost - self.prices[location.item]);
                later[(weight - 1) * places + location.opposite] = best;
            }
        }
    }
}

/// Each item proposes the best q-route through it, for its own share of a vehicle. Items that the proposals
/// cover less than once grow dearer.
struct Ascent {
    cover: Vec<f32>,
    direction: Vec<f32>,
    stride: Vec<f32>,
    fleet_direction: f32,
    route: Vec<usize>,
}

impl Ascent {
    fn new(task: &Task, prices: &Prices) -> Self {
        let items = task.items.len();
        let mut stride: Vec<f32> = (0..items).map(|item| prices.spacing(task, item)).collect();
        let mean = stride.iter().sum::<f32>() / items as f32;
        let m = 0.5;
        stride.iter_mut().for_each(|stride| *stride = *stride * (1.0 - m) + mean * m);
        Self {
            cover: vec![0.0; items],
            direction: vec![0.0; items],
            stride,
            fleet_direction: 0.0,
            route: Vec::new(),
        }
    }

    fn step(&mut self, task: &Task, prices: &mut Prices, progress: f32) {
        self.cover.fill(0.0);
        let (mut fleet, mut slack, mut total) = (0.0, 0.0, 0.0);
        let mut own = Vec::with_capacity(task.items.len());
        for item in 0..task.items.len() {
            let cost = self.propose(task, prices, item);
            let weight: usize = self.route.iter().map(|&item| prices.weights[item]).sum();
            let share = prices.weights[item] as f32 / weight as f32;
            self.route.iter().for_each(|&item| self.cover[item] += share);
            fleet += share;
            slack += share * cost;
            own.push(share * cost);
            total += prices.weights[item] as f32;
        }
        let rate = 0.5 * (1.0 - progress) * (1.0 - progress) + 0.02;
        let memory = 0.5;
        let local = 0.0;
        let routes = task.routes_for(task.total_load()) as f32;
        self.fleet_direction =
            memory * self.fleet_direction + (1.0 - memory) * (routes - fleet).clamp(-1.0, 1.0);
        let rebate = (prices.rebate + 0.2 * rate * self.fleet_direction).max(0.0);
        // The mean proposal is made to break even.
        let shift = (slack * (1.0 - local) - 2.0 * (rebate - prices.rebate) * fleet) / total;
        prices.rebate = rebate;
        for item in 0..task.items.len() {
            let lack = (1.0 - self.cover[item]).max(-2.0);
            self.direction[item] = memory * self.direction[item] + (1.0 - memory) * lack;
            prices.prices[item] += rate * self.stride[item] * self.direction[item]
                + shift * prices.weights[item] as f32
                + local * own[item];
        }
    }

    /// Puts the best q-route through an item in `route`, and gives its cost less its prices.
    fn propose(&mut self, task: &Task, prices: &Prices, item: usize) -> f32 {
        let (ends, weight) = (task.items[item].ends, prices.weights[item]);
        let (mut least, mut halves) = (f32::INFINITY, [(weight, 0); 2]);
        for first in weight..=prices.buckets {
            let second = prices.buckets + weight - first;
            let (a, b) = (prices.way(ends[0], first), prices.way(ends[1], second));
            let clash = a.next[0] == b.next[0];
            let choice = if !clash {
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
        self.route.clear();
        self.route.push(item);
        for (mut at, (mut buckets, mut choice)) in ends.into_iter().zip(halves) {
            loop {
                let (next, here) = (prices.way(at, buckets).next[choice] as Place, task.places[at]);
                if next == HOME {
                    break;
                }
                buckets -= prices.weights[here.item];
                choice = prices.way(next, buckets).avoiding([at as u32, here.opposite as u32]);
                self.route.push(task.places[next].item);
                at = next;
            }
        }
        // Both halves gained the item's own price.
        least + prices.prices[item]
    }
}
