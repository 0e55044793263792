//! Someone's routes, read from a .sol file, a TSPLIB tour or our own table, and checked against a problem.

use super::check::{Call, CheckedRoutes, Listing, MAX_STOPS, check};
use super::error::{Fault, Parsed, Term, excerpt, expect_count};
use super::text::{self, OPENING_LINES, count, finite, lines, number};
use super::vrplib::is_vrplib;
use super::{Cause, FileError, Note, table, tour};
use crate::route::directed_cost;
use crate::{DEPOT, Error, Instance, Problem};
use rustc_hash::FxHashSet;

/// Another program adds the same lengths in another order, so its cost may be off by this share.
const SUM_ERROR: f64 = 1e-9;
/// Moving a few stops by hand, or another rounding, changes a cost by less than this share.
const FOREIGN_COST: f64 = 0.25;

/// Routes that are not feasible are an error.
pub fn read_solution(bytes: &[u8], problem: &Problem) -> Result<CheckedRoutes, Error> {
    let mut notes = Vec::new();
    let text = text::decode(bytes, None, &mut notes)?;
    let instance = Instance::new(problem.clone())?;
    let (mut routes, stated) = if is_sol(&text) {
        read_sol(&text, &mut notes)?
    } else if is_vrplib(&text) {
        tour::read(&text, &instance, &mut notes)?
    } else {
        (table::read_stops(&text)?, None)
    };
    routes.retain(|route| !route.is_empty());
    let mut checked = check(&instance, &routes).map_err(|error| blame(error, &instance, &routes, stated))?;
    // A stated cost may be rounded to its last digit.
    if let Some((stated, digit)) = stated
        && (stated - checked.cost).abs() > digit / 2.0 + SUM_ERROR * checked.cost
    {
        notes.push(Note::CostDiffers { stated, cost: checked.cost });
    }
    checked.notes = notes;
    Ok(checked)
}

/// Routes for another instance overload a vehicle too, but that is not what is wrong with them.
fn blame(
    error: FileError,
    instance: &Instance,
    routes: &[Vec<Call>],
    stated: Option<(f64, f64)>,
) -> FileError {
    let stops = || routes.iter().flatten();
    let (served, customers) = (FxHashSet::from_iter(stops().map(|stop| stop.customer)), instance.customers());
    let unknown = stops().find(|stop| stop.customer > customers);
    let unknown =
        unknown.map(|&Call { line, customer, .. }| Fault::UnknownCustomer { customer, customers }.at(line));
    if served.len() != customers && (1..=served.len()).all(|customer| served.contains(&customer)) {
        let error = unknown.unwrap_or(Fault::NotServed { customer: served.len() + 1 }.anywhere());
        return error.with(Term::OtherInstance { served: served.len(), customers });
    }
    let is_overloaded = matches!(error.cause, Cause::File(Fault::Overloaded { .. }));
    let is_measurable = unknown.is_none() && !served.contains(&DEPOT);
    let Some((stated, _)) = stated.filter(|_| is_overloaded && is_measurable) else { return error };
    let length =
        |route: &Vec<Call>| directed_cost(instance, &Vec::from_iter(route.iter().map(|stop| stop.customer)));
    let cost = routes.iter().map(length).sum();
    if f64::abs(cost - stated) > FOREIGN_COST * stated {
        Fault::OtherInstance { stated, cost }.anywhere()
    } else {
        error
    }
}

/// What follows `word`, an optional number and a colon at the start of a line.
fn after<'a>(line: &'a str, word: &str) -> Option<&'a str> {
    let (_, rest) =
        line.split_at_checked(word.len()).filter(|(start, _)| start.eq_ignore_ascii_case(word))?;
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
        || lines(text, 1).take(OPENING_LINES).any(|(_, line)| after(line, "route").is_some_and(is_route))
}

fn read_sol(text: &str, notes: &mut Vec<Note>) -> Parsed<Listing> {
    let (mut routes, mut stated, mut stops, mut delivered) = (Vec::<Vec<Call>>::new(), None, 0, 0);
    let mut skipped = Vec::new();
    for (line, row) in lines(text, 1) {
        let unexpected = || Fault::UnexpectedText { text: excerpt(row) }.at(line);
        if let Some(rest) = after(row, "route") {
            stops += 1 + rest.split_whitespace().count();
            if stops > MAX_STOPS {
                return Err(Term::LongSolution { limit: MAX_STOPS }.unsupported(line));
            }
            let stop = |word| Ok(Call { line, customer: count(word, Term::Customer, line)?, amount: None });
            let mut route: Vec<Call> = rest.split_whitespace().map(stop).collect::<Parsed<_>>()?;
            // Some programs write the depot at both ends.
            if matches!(&route[..], [first, .., last] if (first.customer, last.customer) == (DEPOT, DEPOT)) {
                route.pop();
                route.remove(0);
            }
            routes.push(route);
        } else if let Some(rest) = after(row, "deliveries") {
            let route = routes.get_mut(delivered).ok_or_else(unexpected)?;
            expect_count(rest.split_whitespace().count(), route.len(), line)?;
            for (stop, word) in route.iter_mut().zip(rest.split_whitespace()) {
                stop.amount = Some(number(word, Term::Delivery, line)?);
            }
            delivered += 1;
        } else if let Some(digits) = stated_cost(row) {
            let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
            stated = finite(digits).map(|cost| (cost, libm::pow(0.1, decimals as f64)));
        } else if row.starts_with(|letter: char| letter.is_ascii_digit()) {
            return Err(unexpected());
        } else {
            skipped.push(line);
        }
    }
    notes.extend(Note::skipped(&skipped));
    Ok((routes, stated))
}
