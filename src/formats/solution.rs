//! Someone's routes, read from a .sol file, a TSPLIB tour or our own table, and checked against a problem.

use super::error::{Fault, Parsed, excerpt};
use super::text::{self, count, finite, lines, number};
use super::vrplib::{Document, is_vrplib};
use super::write::check_customer;
use super::{Note, table};
use crate::route::tour_cost;
use crate::{DEPOT, Error, Instance, Load, Point, Problem};

/// Several times what a solution needs at the limits on customers and on full loads.
pub(super) const MAX_STOPS: usize = 100_000;

/// Feasible routes, measured in the problem's own distances.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct CheckedRoutes {
    pub routes: Vec<Vec<Point>>,
    /// With split delivery, the amounts in the shape of `routes`.
    pub deliveries: Option<Vec<Vec<f64>>>,
    pub loads: Vec<f64>,
    pub lengths: Vec<f64>,
    pub cost: f64,
    pub notes: Vec<Note>,
}

/// A visit as a file states it.
pub(super) struct Stop {
    pub line: usize,
    pub customer: Point,
    pub amount: Option<f64>,
}

/// Routes that are not feasible are an error.
pub fn read_solution(bytes: &[u8], problem: &Problem) -> Result<CheckedRoutes, Error> {
    let mut notes = Vec::new();
    let text = text::decode(bytes, None, &mut notes)?;
    let (mut routes, stated) = if is_sol(&text) {
        read_sol(&text)?
    } else if is_vrplib(&text) {
        (vec![read_tour(&text)?], None)
    } else {
        (table::read_stops(&text)?, None)
    };
    routes.retain(|route| !route.is_empty());
    let mut checked = check(&Instance::new(problem.clone())?, &routes)?;
    // A stated cost may be rounded to its last digit.
    if let Some((stated, digit)) = stated
        && (stated - checked.cost).abs() > digit / 2.0 + 1e-9 * checked.cost
    {
        notes.push(Note::CostDiffers { stated, cost: checked.cost });
    }
    checked.notes = notes;
    Ok(checked)
}

/// What follows `word`, an optional number and a colon at the start of a line.
fn after<'a>(line: &'a str, word: &str) -> Option<&'a str> {
    let rest = line
        .get(..word.len())
        .filter(|start| start.eq_ignore_ascii_case(word))
        .map(|_| &line[word.len()..])?;
    rest.trim_start_matches(|letter: char| letter.is_ascii_digit() || matches!(letter, '#' | ' ' | '\t'))
        .strip_prefix(':')
}

/// The cost's digits, if this is the line that states it.
fn stated_cost(line: &str) -> Option<&str> {
    let (word, rest) = line.split_at_checked(4)?;
    let digits = rest.trim_start_matches([':', '=', ' ', '\t']);
    (word.eq_ignore_ascii_case("cost") && finite(digits).is_some()).then_some(digits)
}

pub(super) fn is_sol(text: &str) -> bool {
    let is_route = |rest: &str| rest.trim_start().starts_with(|letter: char| letter.is_ascii_digit());
    // The solution of a problem with no customers is its cost alone.
    stated_cost(text).is_some()
        || lines(text, 1).take(20).any(|(_, line)| after(line, "route").is_some_and(is_route))
}

/// The routes, and the stated cost with the value of its last digit.
type Listing = (Vec<Vec<Stop>>, Option<(f64, f64)>);

fn read_sol(text: &str) -> Parsed<Listing> {
    let (mut routes, mut stated, mut stops, mut delivered) = (Vec::<Vec<Stop>>::new(), None, 0, 0);
    for (line, row) in lines(text, 1) {
        let unexpected = || Fault::UnexpectedText { text: excerpt(row) }.at(line);
        if let Some(rest) = after(row, "route") {
            stops += 1 + rest.split_whitespace().count();
            if stops > MAX_STOPS {
                return Err(too_many_stops(line));
            }
            let stop = |word| Ok(Stop { line, customer: count(word, "a customer", line)?, amount: None });
            let mut route: Vec<Stop> = rest.split_whitespace().map(stop).collect::<Parsed<_>>()?;
            // Some programs write the depot at both ends.
            if matches!(&route[..], [first, .., last] if (first.customer, last.customer) == (DEPOT, DEPOT)) {
                route.pop();
                route.remove(0);
            }
            routes.push(route);
        } else if let Some(rest) = after(row, "deliveries") {
            let route = routes.get_mut(delivered).ok_or_else(unexpected)?;
            let (found, expected) = (rest.split_whitespace().count(), route.len());
            if found != expected {
                return Err(Fault::ValueCount { found, expected }.at(line));
            }
            for (stop, word) in route.iter_mut().zip(rest.split_whitespace()) {
                stop.amount = Some(number(word, "a delivery", line)?);
            }
            delivered += 1;
        } else if let Some(digits) = stated_cost(row) {
            let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
            stated = finite(digits).map(|cost| (cost, libm::pow(0.1, decimals as f64)));
        } else if row.starts_with(|letter: char| letter.is_ascii_digit()) {
            return Err(unexpected());
        }
    }
    Ok((routes, stated))
}

pub(super) fn too_many_stops(line: usize) -> super::FileError {
    Fault::Unsupported { feature: format!("a solution of more than {MAX_STOPS} stops") }.at(line)
}

/// A tour lists nodes, from any of them.
fn read_tour(text: &str) -> Parsed<Vec<Stop>> {
    let document = Document::parse(text)?;
    let section = document.get("TOUR_SECTION").ok_or(Fault::NoRoutes.anywhere())?;
    let mut tour = Vec::new();
    for (line, word) in section.words().take_while(|&(_, word)| word != "-1").take(MAX_STOPS) {
        let customer = count(word, "a node", line)?.checked_sub(1);
        let customer = customer.ok_or_else(|| Fault::UnexpectedText { text: excerpt(word) }.at(line))?;
        tour.push(Stop { line, customer, amount: None });
    }
    let depot = tour.iter().position(|stop| stop.customer == DEPOT);
    let mut route =
        tour.split_off(depot.ok_or_else(|| Fault::Missing { field: "node 1".into() }.at(section.line))? + 1);
    tour.pop();
    route.append(&mut tour);
    route.pop_if(|stop| stop.customer == DEPOT);
    Ok(route)
}

fn check(instance: &Instance, routes: &[Vec<Stop>]) -> Parsed<CheckedRoutes> {
    let problem = instance.problem();
    if problem.single_route && routes.len() > 1 {
        return Err(Fault::SeveralRoutes { routes: routes.len() }.anywhere());
    }
    let mut received: Vec<Option<f64>> = vec![None; problem.points.len()];
    let (mut loads, mut deliveries) = (Vec::new(), Vec::new());
    for (number, route) in (1..).zip(routes) {
        let (mut amounts, mut whole): (Vec<f64>, Load) = Default::default();
        for &Stop { line, customer, amount } in route {
            let demand =
                problem.demands[check_customer(problem, customer).map_err(|fault| fault.at(line))?];
            match (received[customer], amount) {
                (Some(_), _) if !problem.split => return Err(Fault::ServedTwice { customer }.at(line)),
                (Some(_), None) => {
                    return Err(Fault::Missing { field: format!("customer {customer}'s share") }.at(line));
                }
                (_, Some(delivered @ ..0.0)) => {
                    return Err(Fault::WrongDelivery { customer, delivered, demand }.at(line));
                }
                _ => {}
            }
            let amount = amount.unwrap_or(demand);
            *received[customer].get_or_insert(0.0) += amount;
            amounts.push(amount);
            whole = whole.saturating_add(instance.demand(customer));
        }
        // Whole demands are compared exactly. Shares are sums of fractions, so they get a margin.
        let load = if problem.split { amounts.iter().sum() } else { instance.amount(whole) };
        let fits = if problem.split {
            load <= problem.capacity * (1.0 + 1e-12)
        } else {
            whole <= instance.capacity()
        };
        if !fits {
            return Err(
                Fault::Overloaded { route: number, load, capacity: problem.capacity }.at(route[0].line)
            );
        }
        loads.push(load);
        deliveries.push(amounts);
    }
    for (customer, &demand) in problem.demands.iter().enumerate().skip(1) {
        let delivered = received[customer].ok_or(Fault::NotServed { customer }.anywhere())?;
        // The solver delivers a demand as it counts it, which may be a little more.
        let counted = instance.amount(instance.demand(customer));
        if !(demand * (1.0 - 1e-12)..=counted * (1.0 + 1e-12)).contains(&delivered) {
            return Err(Fault::WrongDelivery { customer, delivered, demand }.anywhere());
        }
    }
    let routes: Vec<Vec<Point>> =
        routes.iter().map(|route| route.iter().map(|stop| stop.customer).collect()).collect();
    let lengths: Vec<f64> = routes.iter().map(|route| tour_cost(instance, route.iter().copied())).collect();
    let cost = lengths.iter().fold(0.0, |sum, length| sum + length);
    Ok(CheckedRoutes {
        routes,
        deliveries: problem.split.then_some(deliveries),
        loads,
        lengths,
        cost,
        notes: Vec::new(),
    })
}
