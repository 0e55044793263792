//! Long routes with each string of close customers as one customer.
//!
//! The borders between long routes move only by many steps. Contracted, a step carries several times the load, so
//! a large instance finds the shape of its routes within its few steps for each customer.

use crate::order::ascending;
use crate::route::{Route, Visit, route_load};
use crate::{DEPOT, Instance};

/// The mean string leaves a route at least this many customers, or it could not be packed tightly.
const FEWEST_STRINGS: f64 = 12.0;
/// The mean string's customers. Below the range contraction gains nothing.
const MEAN_STRING: std::ops::RangeInclusive<f64> = 2.0..=4.0;
/// A string stands at one point, which would misplace the ends of a longer one.
const LONGEST_STRING: usize = 12;
/// With fewer for each customer, the steps after the expansion could not repair the strings' joints.
const FEWEST_STEPS: f64 = 20.0;

pub struct Contraction {
    /// Each string stands where its middle customer does.
    pub instance: Instance,
    pub routes: Vec<Route>,
    /// For each point of `instance`.
    strings: Vec<Route>,
}

/// The mean string for a run of about so many steps, if it is to contract its routes.
pub fn mean_string(instance: &Instance, steps: f64) -> Option<f64> {
    let mean = (instance.customers_per_route() / FEWEST_STRINGS).min(*MEAN_STRING.end());
    let has_steps = steps >= FEWEST_STEPS * instance.customers() as f64;
    // A string's load could not be split among its customers.
    (MEAN_STRING.contains(&mean) && has_steps && !instance.is_split()).then_some(mean)
}

impl Contraction {
    pub fn new(instance: &Instance, routes: &[Route], mean_string: f64) -> Self {
        let (mut strings, mut middles) = (vec![Vec::new()], vec![DEPOT]);
        let mut is_joined = joints(instance, routes, mean_string).into_iter();
        let mut contracted = Vec::new();
        for route in routes {
            let (mut own, mut start) = (Vec::new(), 0);
            for end in (1..=route.len()).filter(|_| is_joined.next() != Some(true)) {
                let string = &route[start..end];
                own.push(Visit { customer: strings.len(), load: route_load(string) });
                middles.push(string[string.len() / 2].customer);
                strings.push(string.to_vec());
                start = end;
            }
            contracted.push(own);
        }
        let loads = strings.iter().map(|string| route_load(string)).collect();
        Self { instance: instance.among(middles, loads), routes: contracted, strings }
    }

    /// The `whole` instance's routes, with each string entered at its nearer end.
    pub fn expanded(&self, whole: &Instance, routes: &[Route]) -> Vec<Route> {
        let expand = |route: &Route| {
            let mut visits = Route::new();
            for string in route.iter().map(|visit| &self.strings[visit.customer]) {
                let (start, from) = (visits.len(), visits.last().map_or(DEPOT, |visit| visit.customer));
                visits.extend(string);
                if whole.cost(from, string[string.len() - 1].customer) < whole.cost(from, string[0].customer)
                {
                    visits[start..].reverse();
                }
            }
            visits
        };
        routes.iter().map(expand).collect()
    }
}

/// For each visit, whether the next is in the same string. The shortest edges are joined first.
fn joints(instance: &Instance, routes: &[Route], mean_string: f64) -> Vec<bool> {
    let mut edges = Vec::new();
    for route in routes {
        edges.extend(route.windows(2).map(|edge| instance.cost(edge[0].customer, edge[1].customer)));
        edges.push(f64::INFINITY);
    }
    let mut is_joined = vec![false; edges.len()];
    // For a visit that ends a string, the one at its other end.
    let mut other_end: Vec<usize> = (0..edges.len()).collect();
    let mut wanted = edges.len() - (edges.len() as f64 / mean_string) as usize;
    for edge in ascending(edges.iter().copied()).into_iter().filter(|&edge| edges[edge].is_finite()) {
        let (first, last) = (other_end[edge], other_end[edge + 1]);
        if wanted > 0 && last - first < LONGEST_STRING {
            (other_end[first], other_end[last], is_joined[edge]) = (last, first, true);
            wanted -= 1;
        }
    }
    is_joined
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::route::customers;
    use crate::{Problem, metric::MetricSpec};

    #[test]
    fn the_closest_customers_become_strings_that_come_back_the_nearer_way_round() {
        let points = [0.0, 10.0, 11.0, 12.0, 30.0, 31.0, 50.0].map(|x| [x, x]).to_vec();
        let (demands, metric) = ((0..7).map(f64::from).collect(), MetricSpec::Manhattan);
        let problem = Problem { points, demands, capacity: 15.0, metric, ..Problem::default() };
        let instance = Instance::new(problem).unwrap();
        let visit = |customer| Visit { customer, load: instance.demand(customer) };
        let routes = [(1..=5).map(visit).collect(), vec![visit(6)]];

        let short = Contraction::new(&instance, &routes, 2.0);
        assert_eq!(customers(&short.routes), [vec![1, 2], vec![3]]);
        assert_eq!([1, 2, 3].map(|string| instance.amount(short.instance.demand(string))), [6.0, 9.0, 6.0]);
        assert_eq!([1, 2, 3].map(|string| short.instance.cost(DEPOT, string)), [22.0, 62.0, 100.0]);
        assert_eq!(short.expanded(&instance, &short.routes), routes);
        let moved = [vec![short.routes[1][0], short.routes[0][0]], vec![short.routes[0][1]]];
        assert_eq!(customers(&short.expanded(&instance, &moved)), [vec![6, 3, 2, 1], vec![4, 5]]);
    }
}
