//! From a reader's draft and the user's options to a valid problem.

use super::context::Context;
use super::draft::{Draft, Place};
use super::error::{Fault, FileError, Parsed, Term};
use super::text::finite;
use super::{Note, depot, remeasure, tour, warnings};
use crate::Problem;
use crate::metric::MetricSpec;
use crate::problem::ProblemError;

/// A proposed capacity gives a route so many times √n stops, so that a picture has a few routes of several stops.
const ROUTE_LENGTH: f64 = 1.5;

pub fn finish(mut draft: Draft, context: &mut Context) -> Parsed<Problem> {
    note_idle_choices(context);
    // The depot comes first, and the other places keep their order.
    let depot = depot::choose(&mut draft, context)?;
    let order: Vec<usize> =
        [depot].into_iter().chain((0..draft.places.len()).filter(|&at| at != depot)).collect();
    let line_of = |error| locate(error, &draft, &order);
    let (options, mut problem) = (context.options, problem_of(&draft, &order, context)?);
    problem.check_space().map_err(line_of)?;
    if let Some(name) = &options.metric {
        remeasure::change_metric(&mut problem, name, &mut context.notes)?;
    }
    problem.distances = options.distances.unwrap_or(problem.distances);
    problem.split = options.split.unwrap_or(problem.split);
    if let (true, Some(path)) = (problem.name.is_empty(), &options.name) {
        let file = path.rsplit(['/', '\\']).next().unwrap_or(path);
        problem.name = file.rsplit_once('.').map_or(file, |(stem, _)| stem).into();
    }

    let stated = stated_capacity(&draft, &mut problem, context)?;
    let total = problem.demands.iter().fold(0.0, |sum, demand| sum + demand);
    problem.capacity = match stated {
        Some(capacity) => capacity,
        None if problem.single_route => total.ceil().max(1.0),
        None => proposed_capacity(&problem.demands, total),
    };
    problem.check().map_err(line_of)?;
    if let Some(limit) = &draft.route_limit {
        warnings::check_route_limit(&problem, limit, draft.service_time, context)?;
    }
    if stated.is_none() && !problem.single_route {
        if !options.propose_capacity {
            // The last digits of a sum of decimals are noise.
            let total = finite(&format!("{total:.13e}")).unwrap_or(total);
            return Err(Fault::NoCapacity { total }.anywhere());
        }
        context.notes.push(Note::CapacityProposed { capacity: problem.capacity });
    }
    context.notes.extend(matches!(problem.metric, MetricSpec::GreatCircle).then_some(Note::Kilometres));
    if draft.problem.metric == MetricSpec::GreatCircle && draft.matrix.is_none() {
        warnings::check_degrees(&draft, context);
    }
    context.notes.extend(warnings::rounding(&problem).filter(|_| options.distances.is_none()));
    Ok(problem)
}

fn note_idle_choices(Context { choices, preview, notes, .. }: &mut Context) {
    let idle = |option| Note::OptionIgnored { option };
    notes.extend((choices.columns.is_some() && preview.rows.is_empty()).then(|| idle("columns")));
    notes.extend((choices.sheet.is_some() && preview.sheets.is_empty()).then(|| idle("sheet")));
}

fn problem_of(draft: &Draft, order: &[usize], context: &mut Context) -> Parsed<Problem> {
    let places: Vec<&Place> = order.iter().map(|&place| &draft.places[place]).collect();
    let mut problem = Problem {
        points: places.iter().map(|place| place.at).collect(),
        demands: vec![0.0],
        labels: tour::labels(&places),
        ..draft.problem.clone()
    };
    for place in &places[1..] {
        let demand = place.demand.map(|(demand, _)| demand).or((!draft.has_demands).then_some(1.0));
        problem.demands.push(demand.ok_or_else(|| Term::Demand.missing(Some(place.line)))?);
    }
    if let Some((demand, _)) = places[0].demand.filter(|&(demand, _)| demand != 0.0) {
        context.notes.push(Note::DepotDemandIgnored { demand });
    }
    if let Some(matrix) = &draft.matrix {
        problem.metric = matrix.metric(order, &mut context.notes);
    }
    Ok(problem)
}

/// Takes the capacity from the user or else the file. It also settles whether the problem is one tour.
fn stated_capacity(draft: &Draft, problem: &mut Problem, context: &mut Context) -> Parsed<Option<f64>> {
    let given = context.options.capacity;
    if let Some((other, term)) = &draft.other_capacity {
        given.ok_or_else(|| term.clone().unsupported(other.line))?;
        context.notes.push(Note::CapacityReplaced { field: other.field.clone() });
    }
    let stated = given.or(draft.capacity.as_ref().map(|capacity| capacity.value));
    if !draft.has_demands && !problem.single_route {
        problem.single_route = depot::is_one_tour(draft, context);
        context.notes.push(if problem.single_route { Note::OneTour } else { Note::UnitDemands });
    }
    // A capacity makes a travelling salesman's problem a routing problem.
    problem.single_route &= given.is_none();
    Ok(stated)
}

fn locate(error: ProblemError, draft: &Draft, order: &[usize]) -> FileError {
    let place = |point: usize| &draft.places[order[point]];
    let would_fit = |place: &Place| place.at[0].abs() <= 90.0 && place.at[1].abs() <= 180.0;
    let is_swapped = matches!(error, ProblemError::BadLatitude { .. })
        && draft.problem.metric == MetricSpec::GreatCircle
        && draft.places.iter().all(would_fit);
    let line = match error {
        ProblemError::BadCoordinate { point, .. }
        | ProblemError::BadLatitude { point, .. }
        | ProblemError::BadLongitude { point, .. } => Some(place(point).line),
        ProblemError::BadDemand { customer, .. } | ProblemError::DemandAboveCapacity { customer, .. } => {
            place(customer).demand.map(|(_, line)| line)
        }
        ProblemError::BadCapacity { capacity } => {
            draft.capacity.as_ref().filter(|stated| stated.value == capacity).map(|stated| stated.line)
        }
        _ => None,
    };
    // A depot that the user adds is on no line.
    let located = error.on(line.filter(|&line| line > 0));
    if is_swapped { located.with(Term::Swapped) } else { located }
}

/// A round number that makes routes of about `ROUTE_LENGTH` √n stops, and holds the largest demand.
fn proposed_capacity(demands: &[f64], total: f64) -> f64 {
    let routes = ((demands.len() as f64).sqrt() / ROUTE_LENGTH).round().max(1.0);
    let least = demands.iter().copied().fold(total / routes, f64::max);
    if least <= 0.0 {
        return 1.0;
    }
    let least = if demands.iter().all(|demand| demand.fract() == 0.0) { least.ceil() } else { least };
    // Up to two significant digits, by way of text so that 0.3 is exactly 0.3.
    let exact = format!("{least:e}");
    let (digits, exponent) = exact.split_once('e').unwrap_or((&exact, "0"));
    let tenths = finite(&format!("{digits}e1")).map_or(100.0, f64::ceil);
    finite(&format!("{}e{exponent}", tenths / 10.0)).unwrap_or(least)
}
