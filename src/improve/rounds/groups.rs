//! The fixed rule that splits routes into groups, which can be improved side by side.

use crate::order::ascending;
use crate::random::Random;
use crate::route::{Route, Visit};
use crate::{DEPOT, Instance};

/// In a smaller group, too many customers would have their neighbours in another.
const FEWEST_CUSTOMERS: usize = 700;
/// Likewise for a group's routes.
const FEWEST_ROUTES: usize = 24;
/// This many routes make two groups all the same: a second worker is worth more than the border costs.
const ROUTES_FOR_TWO_GROUPS: usize = 4;
/// More would serve few machines, and each border costs a little.
const MOST_GROUPS: usize = 8;

/// A power of two, which shares out evenly among the usual numbers of workers.
pub fn count(instance: &Instance, routes: usize) -> usize {
    let by_routes =
        if routes < ROUTES_FOR_TWO_GROUPS { 1 } else { (routes / FEWEST_ROUTES).clamp(2, MOST_GROUPS) };
    1 << (instance.customers() / FEWEST_CUSTOMERS).clamp(1, by_routes).ilog2()
}

/// Halves the routes again and again, by which of two random visits they are nearer to.
pub fn of_routes(
    instance: &Instance,
    routes: Vec<Route>,
    count: usize,
    random: &mut Random,
) -> Vec<Vec<Route>> {
    if count == 1 || routes.len() < 2 {
        return vec![routes];
    }
    let [one, other] = [(); 2].map(|()| {
        let route = &routes[random.below(routes.len())];
        route[random.below(route.len())].customer
    });
    let side = |route: &Route| {
        let samples = [1, 2, 3].map(|quarter| route[route.len() * quarter / 4].customer);
        samples
            .iter()
            .map(|&at| instance.metric().distance(at, one) - instance.metric().distance(at, other))
            .sum()
    };
    let (order, half) = (ascending(routes.iter().map(side)), routes.iter().map(Vec::len).sum::<usize>() / 2);
    let (mut routes, mut halves, mut visits) = (routes, [Vec::new(), Vec::new()], 0);
    for (rank, &index) in order.iter().enumerate() {
        let route = std::mem::take(&mut routes[index]);
        let is_second = rank + 1 == order.len() || rank > 0 && visits + route.len() / 2 > half;
        visits += route.len();
        halves[usize::from(is_second)].push(route);
    }
    halves.into_iter().flat_map(|half| of_routes(instance, half, count / 2, random)).collect()
}

/// Cuts a tour, with the depot as one of its visits, into two stretches at a random place.
pub fn stretches(mut tour: Route, random: &mut Random) -> Vec<Vec<Route>> {
    tour.push(Visit { customer: DEPOT, load: 0 });
    let start = random.below(tour.len());
    tour.rotate_left(start);
    let second = tour.split_off(tour.len() / 2);
    vec![vec![tour], vec![second]]
}

/// The tour that these stretches make.
pub fn joined(stretches: &[Route]) -> Route {
    let mut tour = stretches.concat();
    let depot = tour.iter().position(|visit| visit.customer == DEPOT).unwrap_or(0);
    tour.rotate_left(depot + 1);
    tour.pop();
    tour
}
