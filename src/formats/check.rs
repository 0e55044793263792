//! Whether routes from a file are feasible, and if not, why.

use super::Note;
use super::error::{Fault, Parsed, Term};
use crate::route::{carried, directed_cost};
use crate::{Instance, Load, Point, Problem};

/// This is several times what a solution needs at the limits on customers and on full loads.
pub(super) const MAX_STOPS: usize = 100_000;

/// Shares of a demand are sums of fractions, so they may be off by this much of it.
const SHARE_ERROR: f64 = 1e-12;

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

/// A vehicle's call at a customer, as a file states it.
#[derive(Clone)]
pub(super) struct Call {
    pub line: usize,
    pub customer: Point,
    pub amount: Option<f64>,
}

/// The routes, and the stated cost with the value of its last digit.
pub(super) type Listing = (Vec<Vec<Call>>, Option<(f64, f64)>);

pub(super) fn check_customer(problem: &Problem, customer: Point) -> Result<Point, Fault> {
    let customers = problem.points.len() - 1;
    if (1..=customers).contains(&customer) {
        Ok(customer)
    } else {
        Err(Fault::UnknownCustomer { customer, customers })
    }
}

pub(super) fn check(instance: &Instance, routes: &[Vec<Call>]) -> Parsed<CheckedRoutes> {
    let problem = instance.problem();
    if problem.single_route && routes.len() > 1 {
        return Err(Fault::SeveralRoutes { routes: routes.len() }.anywhere());
    }
    let mut received: Vec<Option<f64>> = vec![None; problem.points.len()];
    let (mut loads, mut deliveries) = (Vec::new(), Vec::new());
    for (number, route) in (1..).zip(routes) {
        let (mut amounts, mut whole): (Vec<f64>, Load) = Default::default();
        for &Call { line, customer, amount } in route {
            let demand =
                problem.demands[check_customer(problem, customer).map_err(|fault| fault.at(line))?];
            match (received[customer], amount) {
                (Some(_), _) if !problem.split => return Err(Fault::ServedTwice { customer }.at(line)),
                (Some(_), None) => {
                    return Err(Term::Share { customer }.missing(Some(line)));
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
        let load = if problem.split { amounts.iter().sum() } else { carried(instance, whole, &amounts) };
        let fits = if problem.split {
            // The solver's own routes may carry what their demands lost in being counted as loads.
            let uncounted =
                if instance.has_exact_loads() { 0.0 } else { instance.amount(route.len() as Load) };
            load <= problem.capacity * (1.0 + SHARE_ERROR) + uncounted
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
        if !(demand * (1.0 - SHARE_ERROR)..=demand * (1.0 + SHARE_ERROR)).contains(&delivered) {
            return Err(Fault::WrongDelivery { customer, delivered, demand }.anywhere());
        }
    }
    let routes: Vec<Vec<Point>> =
        routes.iter().map(|route| route.iter().map(|stop| stop.customer).collect()).collect();
    let lengths: Vec<f64> = routes.iter().map(|route| directed_cost(instance, route)).collect();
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
