//! A problem as a reader leaves it, and the options applied to it.

use super::error::{Fault, Parsed, Term, excerpt};
use super::text::finite;
use super::{Note, ReadOptions, metric_name};
use crate::Problem;
use crate::metric::MetricSpec;
use crate::metric::sphere::{Sphere, to_degrees_and_minutes, wrapped};
use crate::metric::xy::{Bounds, XY};
use crate::problem::{Distances, ProblemError};

#[derive(Default)]
pub struct Draft {
    pub problem: Problem,
    /// With its line.
    pub capacity: Option<(f64, usize)>,
    /// By point, for messages. Either may be empty.
    pub point_lines: Vec<usize>,
    pub demand_lines: Vec<usize>,
}

impl Draft {
    pub fn finish(mut self, options: &ReadOptions, notes: &mut Vec<Note>) -> Parsed<Problem> {
        if let Some(demand) = self.problem.demands.first_mut().filter(|demand| **demand != 0.0) {
            notes.push(Note::DepotDemandIgnored { demand: std::mem::take(demand) });
        }
        self.problem.check_space().map_err(|error| self.locate(error))?;
        let problem = &mut self.problem;
        if let Some(name) = &options.metric {
            change_metric(problem, name, notes)?;
        }
        problem.distances = options.distances.unwrap_or(problem.distances);
        problem.split = options.split.unwrap_or(problem.split);
        if let (true, Some(path)) = (problem.name.is_empty(), &options.name) {
            let file = path.rsplit(['/', '\\']).next().unwrap_or(path);
            problem.name = file.rsplit_once('.').map_or(file, |(stem, _)| stem).into();
        }
        if options.capacity.is_some() {
            // A capacity makes a travelling salesman's problem a routing problem.
            (self.capacity, problem.single_route) = (None, false);
        }
        let stated = options.capacity.or(self.capacity.map(|(capacity, _)| capacity));
        let total = problem.demands.iter().fold(0.0, |sum, demand| sum + demand);
        problem.capacity = match stated {
            Some(capacity) => capacity,
            None if problem.single_route => total.ceil().max(1.0),
            None => proposed_capacity(&problem.demands, total),
        };
        let (capacity, is_proposed) = (problem.capacity, stated.is_none() && !problem.single_route);
        self.problem.check().map_err(|error| self.locate(error))?;
        if is_proposed && !options.propose_capacity {
            return Err(Fault::NoCapacity { total }.anywhere());
        }
        notes.extend(is_proposed.then_some(Note::CapacityProposed { capacity }));
        notes.extend(matches!(self.problem.metric, MetricSpec::GreatCircle).then_some(Note::Kilometres));
        Ok(self.problem)
    }

    fn locate(&self, error: ProblemError) -> super::FileError {
        let line = match error {
            ProblemError::BadCoordinate { point, .. }
            | ProblemError::BadLatitude { point, .. }
            | ProblemError::BadLongitude { point, .. } => self.point_lines.get(point).copied(),
            ProblemError::BadDemand { customer, .. } | ProblemError::DemandAboveCapacity { customer, .. } => {
                self.demand_lines.get(customer).copied()
            }
            ProblemError::BadCapacity { .. } => self.capacity.map(|(_, line)| line),
            _ => None,
        };
        error.on(line)
    }
}

/// A round number that makes about √n / 1.5 routes, and holds the largest demand.
fn proposed_capacity(demands: &[f64], total: f64) -> f64 {
    let routes = ((demands.len() as f64).sqrt() / 1.5).round().max(1.0);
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

/// Keeps the points where they are, whatever coordinates the two metrics use.
fn change_metric(problem: &mut Problem, text: &str, notes: &mut Vec<Note>) -> Parsed<()> {
    use MetricSpec::{Geo, GreatCircle, Matrix};
    let needs =
        |term: Term, needs| Err(term.has(|_| Fault::MetricNeeds { metric: excerpt(text), needs }, None));
    let parse = |points: &[XY]| metric_name::parse(text, points, None);
    let points = &mut problem.points;
    match (&problem.metric, &parse(points)?) {
        (Matrix { .. }, Matrix { .. }) | (Geo, Geo) | (GreatCircle, GreatCircle) => return Ok(()),
        (_, Matrix { .. }) => return needs(Term::Matrix, "a matrix"),
        (Matrix { .. }, _) if Bounds::of(&*points).size() == 0.0 => {
            return needs(Term::Coordinates, "coordinates");
        }
        (GreatCircle, Geo) => {
            points.iter_mut().for_each(|point| *point = [point[1], point[0]].map(to_degrees_and_minutes));
        }
        (Geo, GreatCircle) => *points = Sphere::tsplib(points).places,
        (Geo, _) => *points = projected(&Sphere::tsplib(points), notes),
        (GreatCircle, _) => *points = projected(&Sphere::earth(points), notes),
        _ => {}
    }
    let metric = parse(points)?;
    if metric.traits().rounds_up {
        problem.distances = Distances::Ceiling;
    } else if problem.metric.traits().rounds_up {
        problem.distances = Distances::Exact;
    }
    problem.metric = metric;
    Ok(())
}

/// Kilometres east and north of the depot, true at its latitude.
fn projected(sphere: &Sphere, notes: &mut Vec<Note>) -> Vec<XY> {
    notes.push(Note::Projected);
    let ([east, north], degree) = (sphere.places[0], sphere.radius.to_radians());
    let parallel = degree * libm::cos(north.to_radians());
    sphere.places.iter().map(|&[lon, lat]| [wrapped(lon - east) * parallel, (lat - north) * degree]).collect()
}
