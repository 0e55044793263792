//! Another metric for a file's points.

use super::error::{Fault, Parsed, Term, excerpt};
use super::{Note, metric_name};
use crate::Problem;
use crate::metric::MetricSpec;
use crate::metric::sphere::{Sphere, to_degrees_and_minutes, wrapped};
use crate::metric::xy::{Bounds, XY};
use crate::problem::Distances;

/// Keeps the points where they are, whatever coordinates the two metrics use.
pub fn change_metric(problem: &mut Problem, text: &str, notes: &mut Vec<Note>) -> Parsed<()> {
    use MetricSpec::{Geo, GreatCircle};
    let needs =
        |term: Term, needs| Err(term.has(|_| Fault::MetricNeeds { metric: excerpt(text), needs }, None));
    let parse = |points: &[XY]| metric_name::parse(text, points, None);
    let points = &mut problem.points;
    match (&problem.metric, &parse(points)?) {
        (Geo, Geo) | (GreatCircle, GreatCircle) => return Ok(()),
        (old, new) if old.is_listed() && new.is_listed() => return Ok(()),
        (_, new) if new.is_listed() => return needs(Term::Matrix, "a matrix"),
        (old, _) if old.is_listed() && Bounds::of(&*points).size() == 0.0 => {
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
