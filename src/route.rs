//! Routes, their cost, and the one check of feasibility.

use crate::{DEPOT, Instance, Load, Point};

/// A delivery. Without split delivery, `load` is the customer's whole demand.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Visit {
    pub customer: Point,
    pub load: Load,
}

/// The visits from the depot to the depot, which is left out.
pub type Route = Vec<Visit>;

pub fn route_load(route: &[Visit]) -> Load {
    route.iter().map(|visit| visit.load).sum()
}

/// What each visit delivers, in the problem's own units. A customer's first visit also brings whatever its demand
/// lost in being counted as loads.
pub fn deliveries(instance: &Instance, routes: &[Route]) -> Vec<Vec<f64>> {
    let mut is_visited = vec![false; instance.customers() + 1];
    let mut delivery = |&Visit { customer, load }: &Visit| {
        let (demand, others) = (instance.problem().demands[customer], instance.demand(customer) - load);
        let is_first = !std::mem::replace(&mut is_visited[customer], true);
        if is_first && (others == 0 || !instance.has_exact_loads()) {
            demand - instance.amount(others)
        } else {
            instance.amount(load)
        }
    };
    routes.iter().map(|route| route.iter().map(&mut delivery).collect()).collect()
}

/// What a route carries in the problem's own units, given its load and its deliveries. Exact loads add up as
/// written, which 0.1 and 0.2 do not.
pub fn carried(instance: &Instance, load: Load, deliveries: &[f64]) -> f64 {
    if instance.has_exact_loads() { instance.amount(load) } else { deliveries.iter().sum() }
}

/// The cost of the closed walk from the depot through `points`.
pub fn tour_cost(instance: &Instance, points: impl IntoIterator<Item = Point>) -> f64 {
    let (mut cost, mut at) = (0.0, DEPOT);
    for next in points {
        cost += instance.cost(at, next);
        at = next;
    }
    cost + instance.cost(at, DEPOT)
}

/// The same, where the two ways along an edge may differ.
pub fn directed_cost(instance: &Instance, points: &[Point]) -> f64 {
    let mut at = DEPOT;
    let edge = |&next: &Point| instance.directed_cost(std::mem::replace(&mut at, next), next);
    points.iter().chain(&[DEPOT]).map(edge).fold(0.0, |sum, cost| sum + cost)
}

/// Turns each route the cheaper way round, and gives their lengths.
pub fn orient(instance: &Instance, routes: &mut [Route]) -> Vec<f64> {
    let length = |route: &mut Route| {
        let mut stops: Vec<Point> = route.iter().map(|visit| visit.customer).collect();
        let forwards = directed_cost(instance, &stops);
        stops.reverse();
        let backwards = if instance.is_asymmetric() { directed_cost(instance, &stops) } else { forwards };
        if backwards < forwards {
            route.reverse();
        }
        forwards.min(backwards)
    };
    routes.iter_mut().map(length).collect()
}

pub fn route_cost(instance: &Instance, route: &[Visit]) -> f64 {
    tour_cost(instance, route.iter().map(|visit| visit.customer))
}

pub fn total_cost(instance: &Instance, routes: &[Route]) -> f64 {
    // `sum` would give -0.0 for no routes.
    routes.iter().fold(0.0, |sum, route| sum + route_cost(instance, route))
}

/// Whether the routes deliver every demand, within the capacity and the instance's other rules.
pub fn is_feasible(instance: &Instance, routes: &[Route]) -> bool {
    let mut served = vec![(0usize, 0 as Load); instance.customers() + 1];
    for route in routes {
        let mut load: Load = 0;
        for visit in route {
            let Some((visits, delivered)) = served.get_mut(visit.customer) else { return false };
            (*visits, *delivered) = (*visits + 1, delivered.saturating_add(visit.load));
            load = load.saturating_add(visit.load);
        }
        if load > instance.capacity() {
            return false;
        }
    }
    let is_served = |customer: Point| {
        let (visits, delivered) = served[customer];
        delivered == instance.demand(customer) && (visits == 1 || visits > 1 && instance.is_split())
    };
    served[DEPOT].0 == 0
        && (1..served.len()).all(is_served)
        && (routes.len() <= 1 || !instance.is_single_route())
}

/// The customers of each route.
pub fn customers(routes: &[Route]) -> Vec<Vec<Point>> {
    routes.iter().map(|route| route.iter().map(|visit| visit.customer).collect()).collect()
}

/// The loads of each route's visits.
pub fn units(routes: &[Route]) -> Vec<Vec<Load>> {
    routes.iter().map(|route| route.iter().map(|visit| visit.load).collect()).collect()
}

/// The routes with these [`customers`] and [`units`].
pub fn from_units(customers: &[Vec<Point>], units: &[Vec<Load>]) -> Vec<Route> {
    let route = |(customers, units): (&Vec<Point>, &Vec<Load>)| {
        customers.iter().zip(units).map(|(&customer, &load)| Visit { customer, load }).collect()
    };
    customers.iter().zip(units).map(route).collect()
}

/// The customers that the routes visit, each once and in order.
pub fn visited(instance: &Instance, routes: &[Route]) -> Vec<Point> {
    let mut is_visited = vec![false; instance.customers() + 1];
    routes.iter().flatten().for_each(|visit| is_visited[visit.customer] = true);
    (1..is_visited.len()).filter(|&customer| is_visited[customer]).collect()
}
