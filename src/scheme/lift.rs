//! Lifting (§3.1): give each net point's customers to the routes that serve it, and cut the detours to portals.

use super::Trace;
use crate::route::{Route, customers, total_cost, tour_cost};
use crate::{Instance, Point};
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Lifted {
    /// The customers of each traced route. For a single-route problem they are joined into one.
    pub routes: Vec<Vec<Point>>,
    /// The cost in the table.
    pub through_portals: f64,
    /// With the detours cut, still in the rounded instance.
    pub through_sites: f64,
    pub cost: f64,
    #[serde(skip)]
    pub(crate) visits: Vec<Route>,
}

pub fn lift(instance: &Instance, trace: &Trace) -> Lifted {
    let through_sites = trace.routes.iter().fold(0.0, |sum, stops| {
        sum + tour_cost(instance, stops.iter().filter(|stop| stop.customer.is_some()).map(|stop| stop.at))
    });
    let visits = straighten(instance, trace.visits.clone());
    let (routes, cost) = (customers(&visits), total_cost(instance, &visits));
    Lifted { routes, through_portals: trace.cost, through_sites, cost, visits }
}

/// Cuts the other detours that the DP's routes may have: a second visit to a customer whose demand came in
/// pieces, and the depot in the middle of what has to be a single route.
pub(crate) fn straighten(instance: &Instance, mut routes: Vec<Route>) -> Vec<Route> {
    if instance.is_single_route() && routes.len() > 1 {
        routes = vec![routes.concat()];
    }
    if instance.is_split() {
        for route in &mut routes {
            for visit in std::mem::take(route) {
                match route.iter_mut().rfind(|earlier| earlier.customer == visit.customer) {
                    Some(earlier) => earlier.load += visit.load,
                    None => route.push(visit),
                }
            }
        }
    }
    routes
}
