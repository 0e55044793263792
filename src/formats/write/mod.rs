//! Routes as a CVRPLIB .sol file, as a table, and on a map.

mod csv;
mod map;

pub use csv::write_csv;
pub use map::{write_geojson, write_gpx};

use super::check::check_customer;
use super::error::{Fault, Parsed, Term};
use super::metric_name::joined;
use crate::error::{ProblemError, Shown};
use crate::{DEPOT, Point, Problem};
use serde::Deserialize;

#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename = "RoutesToWrite")]
pub struct Routes {
    /// Customers, without the depot.
    pub routes: Vec<Vec<Point>>,
    pub cost: f64,
    /// With split delivery, the amounts in the shape of `routes`.
    #[serde(default)]
    #[cfg_attr(feature = "binding", tsify(type = "number[][] | null"))]
    pub deliveries: Option<Vec<Vec<f64>>>,
}

/// Amounts go on `Deliveries` lines, which other programs pass over.
pub fn write_sol(routes: &Routes) -> String {
    let mut text = String::new();
    for (number, route) in (1..).zip(&routes.routes) {
        let customers: Vec<String> = route.iter().map(Point::to_string).collect();
        text += &format!("Route #{number}: {}\n", customers.join(" "));
    }
    for (number, amounts) in (1..).zip(routes.deliveries.iter().flatten()) {
        text += &format!("Deliveries #{number}: {}\n", joined(amounts, " "));
    }
    text + &format!("Cost {}\n", Shown(routes.cost))
}

/// What each stop receives. It also checks that every stop is a customer.
fn amounts(problem: &Problem, Routes { routes, deliveries, .. }: &Routes) -> Parsed<Vec<Vec<f64>>> {
    let amount = |route: usize, stop: usize| {
        let customer = check_customer(problem, routes[route][stop]).map_err(Fault::anywhere)?;
        let Some(deliveries) = deliveries else { return Ok(problem.demands[customer]) };
        match deliveries.get(route).and_then(|amounts| amounts.get(stop).copied()) {
            Some(amount) if amount.is_finite() => Ok(amount),
            Some(demand) => Err(ProblemError::BadDemand { customer, demand }.on(None)),
            None => Err(Term::DeliveryOfRoute { route: route + 1 }.missing(None)),
        }
    };
    (0..routes.len())
        .map(|route| (0..routes[route].len()).map(|stop| amount(route, stop)).collect())
        .collect()
}

fn kind(point: Point) -> &'static str {
    if point == DEPOT { "depot" } else { "customer" }
}
