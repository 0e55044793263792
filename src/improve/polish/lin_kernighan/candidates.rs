//! The edges that a move may add.

use super::cycle::Cycle;
use crate::improve::polish::costs::{Costs, Near};
use crate::order::sorted_by;

/// A point's candidates are its nearest neighbours, then those that lie in a new direction, and its neighbours on
/// the first tour. Most edges of a good tour lead to one of this many nearest.
const NEAREST: usize = 5;
/// This leaves room for a new direction on each of four sides.
const MOST: usize = 9;

/// Nearest first. Looking `far`, beyond the neighbour lists, finds the edges between clumps, and takes time in
/// proportion to the tour.
pub fn candidates_of(point: u32, cycle: &Cycle, costs: &Costs, far: bool) -> Vec<Near> {
    let to = |customer| Near { customer, cost: costs.between(point, customer) };
    let is_open = |chosen: &[Near], near: &Near| {
        near.customer != point
            && chosen.iter().all(|other| {
                other.customer != near.customer && costs.between(other.customer, near.customer) >= near.cost
            })
    };
    let mut chosen: Vec<Near> = Vec::new();
    for &near in costs.near(point).iter().filter(|near| cycle.contains(near.customer)) {
        if chosen.len() < NEAREST || chosen.len() < MOST && is_open(&chosen, &near) {
            chosen.push(near);
        }
    }
    let others = cycle.order.iter().filter(|_| far).map(|&other| to(other));
    let open: Vec<Near> = others.filter(|near| is_open(&chosen, near)).collect();
    for near in sorted_by(&open, |near| near.cost) {
        if chosen.len() < MOST && is_open(&chosen, &near) {
            chosen.push(near);
        }
    }
    // The neighbour lists leave the depot out.
    let depot = Some(to(0))
        .filter(|depot| point != 0 && cycle.contains(0) && chosen.iter().any(|near| near.cost > depot.cost));
    for near in [true, false].map(|forwards| to(cycle.after(point, 1, forwards))).into_iter().chain(depot) {
        if chosen.iter().all(|other| other.customer != near.customer) {
            chosen.push(near);
        }
    }
    sorted_by(&chosen, |near| near.cost)
}
