//! Subgradient ascent on the prices.
//!
//! Each item proposes the best q-route through it, for its own share of a vehicle. Items that the proposals
//! cover less than once grow dearer, and the others cheaper.

use super::prices::Prices;
use crate::tables::bounded::Allowance;
use crate::tables::bounded::task::Task;
use crate::tables::{AT_DEPOT, ItemId};
use typed_index_collections::{TiVec, ti_vec};

/// Until the prices have settled a little, a row gains from every segment that it leaves unglued.
const FEWEST_STEPS: usize = 3;

pub fn find_prices(task: &Task, allowance: Allowance) -> Prices {
    let (steps, span) = (allowance.q_route_steps.max(FEWEST_STEPS), allowance.time);
    let mut prices = Prices::guess(task, allowance.most_buckets);
    let mut ascent = Ascent::new(task, &prices);
    prices.find_ways(task);
    for step in (0..steps).take_while(|&step| step < FEWEST_STEPS || !span.is_some_and(|span| span.is_over()))
    {
        let left = 1.0 - step as f32 / steps as f32;
        ascent.step(task, &mut prices, 0.5 * left * left + 0.02);
        prices.find_ways(task);
    }
    prices
}

struct Ascent {
    /// For each item, how far a full step moves its price.
    stride: TiVec<ItemId, f32>,
    /// For each item, the mean of the last direction and the new subgradient, which damps zigzags.
    direction: TiVec<ItemId, f32>,
    fleet_direction: f32,
    /// Half the mean trip. With all of it refunded, a row would not mind one route more.
    most_depot_price: f32,
    route: Vec<ItemId>,
}

impl Ascent {
    fn new(task: &Task, prices: &Prices) -> Self {
        let items = task.items.len();
        let spacings: Vec<f32> = task.items.keys().map(|item| prices.spacing(task, item)).collect();
        let mean = spacings.iter().sum::<f32>() / items as f32;
        let stride = spacings.iter().map(|spacing| (spacing + mean) / 2.0).collect();
        let trips: f32 = task.items.iter().map(|item| prices.to_depot(task, item.ends[0])).sum();
        Self {
            stride,
            direction: ti_vec![0.0; items],
            fleet_direction: 0.0,
            most_depot_price: trips / (2 * items.max(1)) as f32,
            route: Vec::new(),
        }
    }

    fn step(&mut self, task: &Task, prices: &mut Prices, rate: f32) {
        let items = task.items.len();
        // An item's loss is its share of what its proposal costs beyond its prices.
        let mut cover: TiVec<ItemId, f32> = ti_vec![0.0; items];
        let mut losses: TiVec<ItemId, f32> = TiVec::with_capacity(items);
        let mut fleet = 0.0;
        for item in task.items.keys() {
            let loss = self.propose(task, prices, item);
            let weight: usize = self.route.iter().map(|&item| prices.weights[item]).sum();
            let share = prices.weights[item] as f32 / weight as f32;
            self.route.iter().for_each(|&item| cover[item] += share);
            losses.push(share * loss);
            fleet += share;
        }

        let routes = task.routes_for(task.total_load()) as f32;
        self.fleet_direction = (self.fleet_direction + (routes - fleet).clamp(-1.0, 1.0)) / 2.0;
        let depot_price =
            (prices.depot_price + 0.2 * rate * self.fleet_direction).min(self.most_depot_price).max(0.0);
        // The proposals are made to break even: each item takes half its own loss, and all share the rest.
        let common = losses.iter().sum::<f32>() / 2.0 - 2.0 * (depot_price - prices.depot_price) * fleet;
        let per_bucket = common / prices.weights.iter().sum::<usize>() as f32;
        prices.depot_price = depot_price;
        for item in task.items.keys() {
            self.direction[item] = (self.direction[item] + (1.0 - cover[item]).max(-2.0)) / 2.0;
            prices.of_item[item] += rate * self.stride[item] * self.direction[item]
                + losses[item] / 2.0
                + per_bucket * prices.weights[item] as f32;
        }
    }

    /// Puts the best q-route through an item in `route`, and gives its cost less its prices.
    fn propose(&mut self, task: &Task, prices: &Prices, item: ItemId) -> f32 {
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
                let (next, here) = (prices.way(at, buckets).next[choice], task.endpoints[at]);
                if next == AT_DEPOT {
                    break;
                }
                buckets -= prices.weights[here.item];
                choice = prices.way(next, buckets).avoiding([at, here.opposite]);
                self.route.push(task.endpoints[next].item);
                at = next;
            }
        }
        // Both halves gained the item's own price.
        least + prices.of_item[item]
    }
}
