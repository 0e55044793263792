//! Three bounds that take near-linear time. With a matrix, they read each distance about once.

use super::{BELOW_ANY_SUM, has_single_visits, safely};
use crate::metric::Neighbour;
use crate::metric::shortest::distances_from_first;
use crate::order::sort_keyed;
use crate::problem::Distances;
use crate::{DEPOT, Instance, Point};

/// A lower bound on the *climb* of any routes: the sum over their edges of the difference in `height` between the two
/// ends. The height must be 0 at the depot and never negative.
///
/// The routes that serve the customers above a level all cross that level twice.
pub fn least_climb(instance: &Instance, height: &[f64]) -> f64 {
    let mut order: Vec<(f64, Point)> = height.iter().copied().zip(0..).collect();
    sort_keyed(&mut order);
    let (mut load, mut climb) = (0, 0.0);
    for pair in order.windows(2).rev() {
        let [(below, _), (level, customer)] = [pair[0], pair[1]];
        load += instance.demand(customer);
        climb += 2.0 * instance.routes_for(load) as f64 * (level - below);
    }
    climb
}

pub fn depot_distances(instance: &Instance) -> Vec<f64> {
    (0..=instance.customers()).map(|point| instance.metric().distance(DEPOT, point)).collect()
}

/// Haimovich and Rinnooy Kan's radial bound, with the routes counted in whole numbers.
pub fn radial(instance: &Instance) -> f64 {
    if !instance.metric().obeys_triangle_inequality() {
        // No edge climbs more than it costs if the heights are shortest paths.
        let heights = distances_from_first(instance.customers() + 1, |from, to| instance.cost(from, to));
        let climb = least_climb(instance, &heights);
        return safely(climb, climb);
    }
    let climb = least_climb(instance, &depot_distances(instance));
    // This is the most that rounding takes off an edge. There are at most two edges for each visit.
    let loss = match instance.problem().distances {
        Distances::Rounded => 0.5,
        Distances::Floor => 1.0,
        Distances::Exact | Distances::Ceiling => 0.0,
    };
    if loss > 0.0 && !has_single_visits(instance) {
        return 0.0;
    }
    let discount = 2.0 * loss * instance.customers() as f64;
    // A matrix passes as a metric within a tolerance, which may add up along a route.
    safely(climb - discount, climb * (10 * instance.customers()) as f64)
}

/// Each route has two edges to the depot. This is the optimum when all customers are at one place, and their
/// demands pack well.
pub fn fleet(instance: &Instance) -> f64 {
    let customers = 1..=instance.customers();
    let nearest = customers.clone().map(|customer| instance.cost(DEPOT, customer)).reduce(f64::min);
    2.0 * instance.routes_for(customers.map(|customer| instance.demand(customer)).sum()) as f64
        * nearest.unwrap_or(0.0)
        * BELOW_ANY_SUM
}

/// Each visit pays for half of two edges to other customers, or for the whole of an edge to the depot.
pub fn nearest_edges(instance: &Instance, nearest: &[Vec<Neighbour>]) -> f64 {
    let second = usize::from(has_single_visits(instance));
    let mut sum = 0.0;
    for (customer, near) in nearest.iter().enumerate().skip(1) {
        let home = instance.cost(customer, DEPOT);
        let end =
            |rank: usize| near.get(rank).map_or(home, |to| home.min(instance.cost(customer, to.point) / 2.0));
        sum += instance.routes_for(instance.demand(customer)) as f64 * (end(0) + end(second));
    }
    safely(sum, sum)
}
