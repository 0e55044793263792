//! A customer's least share of a q-route's reduced cost, when that cost is shared by weight.

use super::paths::QPaths;
use crate::index::{AT_DEPOT, Endpoint};

/// One of the two paths that meet at a customer.
#[derive(Clone, Copy)]
struct HalfRoute {
    /// Its cost, less a rate for each bucket.
    net_cost: f64,
    cost: f64,
    weight: usize,
    next: Endpoint,
}

/// Finds the least reduced cost per bucket by Dinkelbach's iteration, and returns the customer's share at that rate.
/// The item must have a single endpoint.
pub fn least_share(paths: &QPaths, customer: Endpoint) -> f64 {
    let mut rate = best_rate_against(paths, customer, 0.0);
    loop {
        let next = best_rate_against(paths, customer, rate);
        if next >= rate {
            return rate * paths.graph.weights[paths.graph.ends[customer].item] as f64;
        }
        rate = next;
    }
}

/// Finds the q-route through a customer that minimizes reduced cost − `rate` × weight. Returns its reduced cost per
/// bucket.
fn best_rate_against(paths: &QPaths, customer: Endpoint, rate: f64) -> f64 {
    let item = paths.graph.ends[customer].item;
    let (own_weight, capacity) = (paths.graph.weights[item], paths.graph.capacity);
    let half = |weight: usize, choice: usize| {
        let label = paths.label(customer, weight);
        let cost = f64::from(label.cost[choice]);
        HalfRoute { net_cost: cost - rate * weight as f64, cost, weight, next: label.next[choice] }
    };
    // The best two second halves that still fit and differ in their first step.
    let mut seconds = [half(own_weight, 0), half(own_weight, 1)];
    let (mut least, mut best) = (f64::INFINITY, seconds);
    for spare in 0..=capacity - own_weight {
        for second in [half(own_weight + spare, 0), half(own_weight + spare, 1)] {
            let is_other = second.next != seconds[0].next;
            if second.net_cost < seconds[0].net_cost {
                seconds = [second, seconds[usize::from(!is_other)]];
            } else if is_other && second.net_cost < seconds[1].net_cost {
                seconds[1] = second;
            }
        }
        let first = half(capacity - spare, 0);
        let second = seconds[usize::from(first.next == seconds[0].next && first.next != AT_DEPOT)];
        if first.net_cost + second.net_cost < least {
            (least, best) = (first.net_cost + second.net_cost, [first, second]);
        }
    }
    // Both halves have the customer's weight and price.
    let reduced_cost = best[0].cost + best[1].cost + f64::from(paths.prices[item]);
    reduced_cost / (best[0].weight + best[1].weight - own_weight) as f64
}
