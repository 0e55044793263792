//! Where a figure would mislead: rounding that distorts the edges, a limit on a route that may bind, and numbers that
//! may not be what their columns say.

use super::context::{Context, listed};
use super::draft::{Draft, Place, Stated};
use super::error::Parsed;
use super::{Constraint, Note};
use crate::metric::xy::{Bounds, XY};
use crate::order::ascending;
use crate::problem::Distances;
use crate::{DEPOT, Instance, Problem};

/// The latitudes from Cape Horn to the North Cape.
const INHABITED: std::ops::RangeInclusive<f64> = -56.0..=72.0;
/// Rounding is worth a note when it moves the short edges by this share of their length.
const DISTORTION: f64 = 0.06;

/// Routes are made mostly of the edges from each point to its two nearest neighbours.
pub fn rounding(problem: &Problem) -> Option<Note> {
    if problem.distances == Distances::Exact || problem.metric.traits().rounds_up {
        return None;
    }
    let instance = Instance::new(problem.clone()).ok()?;
    let (mut length, mut error) = (0.0, 0.0);
    for (from, nearest) in instance.nearest_customers(2).iter().enumerate() {
        for to in nearest {
            let exact = instance.metric().distance(from, to.point);
            length += exact;
            error += (instance.cost(from, to.point) - exact).abs();
        }
    }
    (length > 0.0 && error > DISTORTION * length)
        .then(|| Note::RoundingDistorts { percent: (100.0 * error / length).round() })
}

pub fn check_route_limit(
    problem: &Problem,
    limit: &Stated,
    service: f64,
    context: &mut Context,
) -> Parsed<()> {
    let Stated { value, field, line } = limit;
    if Instance::new(problem.clone()).is_ok_and(|instance| longest_route(&instance, service) <= *value) {
        context.notes.push(Note::LimitCannotBind { field: field.clone(), line: *line });
        return Ok(());
    }
    context.meet(Constraint::Distance, field, Some(*line))
}

/// No feasible route is longer, with `service` added at each stop.
fn longest_route(instance: &Instance, service: f64) -> f64 {
    let customers = 1..=instance.customers();
    let mut load = 0;
    let lightest = ascending(customers.clone().map(|customer| instance.demand(customer) as f64));
    let fitting = lightest.iter().take_while(|&&index| {
        load += instance.demand(index + 1).min(if instance.is_split() { 1 } else { u64::MAX });
        load <= instance.capacity()
    });
    let stops = fitting.count();
    // What a stop can add: in a matrix its dearest edges, and otherwise a return trip, with rounding.
    let dearest =
        |from| (0..=instance.customers()).map(|to| instance.directed_cost(from, to)).fold(0.0, f64::max);
    let is_listed = instance.problem().metric.is_listed();
    let added =
        |stop| if is_listed { dearest(stop) } else { 2.0 * instance.metric().distance(DEPOT, stop) + 1.0 };
    let additions: Vec<f64> = customers.map(added).collect();
    let largest = ascending(additions.iter().copied()).into_iter().rev().take(stops);
    largest.fold(added(DEPOT), |sum, index| sum + additions[index] + service.max(0.0))
}

pub fn fit_degrees(places: &[XY]) -> bool {
    let within = |latitude: usize| {
        places.iter().all(|at| at[latitude].abs() <= 90.0 && at[1 - latitude].abs() <= 180.0)
    };
    let fractions = places.as_flattened().iter().filter(|part| part.fract() != 0.0).count();
    (within(0) || within(1)) && fractions > places.len()
}

/// Places on Earth lie close together and far from where both coordinates are 0. Made-up points seldom do.
pub fn look_like_degrees(places: &[XY]) -> bool {
    let bounds = Bounds::of(places);
    let centre = (0..2).map(|axis| (bounds.low[axis] + bounds.high[axis]).abs() / 2.0).fold(0.0, f64::max);
    fit_degrees(places) && centre > bounds.size().max(1.0)
}

/// Hardly anyone delivers near the poles, or at 0, 0, where a failed search for an address leaves a place.
pub fn check_degrees(draft: &Draft, context: &mut Context) {
    let is_inhabited = |latitude: f64| INHABITED.contains(&latitude);
    let is_swapped = |place: &Place| !is_inhabited(place.at[1]) && is_inhabited(place.at[0]);
    if context.choices.columns.is_none() && draft.places.iter().all(is_swapped) {
        context.notes.push(Note::MayBeSwapped);
    }
    let lost = (0..draft.places.len()).filter(|&place| draft.places[place].at == [0.0; 2]);
    let names: Vec<String> = lost.map(|place| draft.called(place)).collect();
    context.notes.extend(names.first().map(|_| Note::AtOrigin { names: listed(&names) }));
}
