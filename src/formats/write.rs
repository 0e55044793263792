//! Routes as a CVRPLIB .sol file, and as a table.

use super::check::check_customer;
use super::error::{Fault, Parsed, Term};
use super::metric_name::{self, joined};
use crate::error::{ProblemError, Shown};
use crate::metric::MetricSpec;
use crate::{DEPOT, Error, Point, Problem};
use serde::Deserialize;

/// The columns by which our own table is known again.
pub(super) const STOP_COLUMNS: [&str; 3] = ["route", "stop", "customer"];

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

/// A row for the depot, which also holds the problem's settings, and a row for each stop.
pub fn write_csv(problem: &Problem, routes: &Routes) -> Result<String, Error> {
    problem.check()?;
    let axes = if problem.metric == MetricSpec::GreatCircle { "lon,lat" } else { "x,y" };
    let place = |point: Point| {
        let name = cell(problem.labels.get(point).map_or("", String::as_str));
        let (kind, [x, y]) = (if point == DEPOT { "depot" } else { "customer" }, problem.points[point]);
        format!("{point},{name},{kind},{}", joined(&[x, y, problem.demands[point]], ","))
    };
    let mut text = STOP_COLUMNS.join(",")
        + &format!(",name,type,{axes},demand,delivered,capacity,metric,rounding,delivery\r\n");
    let (metric, rounding) =
        (cell(&metric_name::print(&problem.metric)), metric_name::rounding_name(problem.distances));
    let delivery = if problem.split { "split" } else { "whole" };
    text += &format!(",,{},,{},{metric},{rounding},{delivery}\r\n", place(DEPOT), Shown(problem.capacity));
    for (index, route) in routes.routes.iter().enumerate() {
        for (stop, &customer) in route.iter().enumerate() {
            let delivered = Shown(amount(problem, routes, index, stop)?);
            text += &format!("{},{},{},{delivered},,,,\r\n", index + 1, stop + 1, place(customer));
        }
    }
    // Excel takes a file without a byte-order mark to be in the system's code page.
    Ok(if text.is_ascii() { text } else { format!("\u{feff}{text}") })
}

fn amount(problem: &Problem, routes: &Routes, route: usize, stop: usize) -> Parsed<f64> {
    let customer = check_customer(problem, routes.routes[route][stop]).map_err(Fault::anywhere)?;
    let Some(deliveries) = &routes.deliveries else { return Ok(problem.demands[customer]) };
    let amount = deliveries.get(route).and_then(|amounts| amounts.get(stop).copied());
    match amount {
        Some(amount) if amount.is_finite() => Ok(amount),
        Some(demand) => Err(ProblemError::BadDemand { customer, demand }.on(None)),
        None => Err(Term::DeliveryOfRoute { route: route + 1 }.missing(None)),
    }
}

/// Whether a spreadsheet would take the text for a formula, or our reader its apostrophe for a guard.
fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(['\t', '\r', '\n'])
        || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// Text that stays text. It is quoted if it holds any usual separator, as a spreadsheet may split at any.
fn cell(text: &str) -> String {
    let text = text.replace('\0', "");
    let guard = if needs_guard(&text) { "'" } else { "" };
    let is_plain = !text.contains([',', ';', '\t', '|', '"', '\r', '\n', ' ']);
    if is_plain { format!("{guard}{text}") } else { format!("\"{guard}{}\"", text.replace('"', "\"\"")) }
}

pub(super) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| needs_guard(text)).unwrap_or(cell)
}
