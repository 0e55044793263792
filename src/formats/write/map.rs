//! Routes for map programs and navigators: GeoJSON (RFC 7946) and GPX 1.1.

use super::{Routes, amounts, kind};
use crate::error::Shown;
use crate::formats::error::{Fault, Parsed};
use crate::formats::metric_name::rounding_name;
use crate::metric::MetricSpec;
use crate::metric::sphere::{Sphere, wrapped};
use crate::metric::xy::XY;
use crate::problem::Distances;
use crate::route::directed_cost;
use crate::{DEPOT, Error, Instance, Point, Problem};
use serde_json::{Value, json};
use std::fmt::Display;

/// Writes a point for each place, and a line for each route.
pub fn write_geojson(problem: &Problem, routes: &Routes) -> Result<String, Error> {
    let instance = Instance::new(problem.clone())?;
    let (places, amounts) = (degrees(problem, "GeoJSON")?, amounts(problem, routes)?);
    let feature = |properties: Value, geometry: Value| {
        json!({"type": "Feature", "properties": properties, "geometry": geometry}).to_string()
    };
    let mut features = Vec::new();
    for (point, visit) in first_visits(problem, routes).into_iter().enumerate() {
        let mut properties =
            json!({"name": name(problem, point), "type": kind(point), "demand": problem.demands[point]});
        for (key, value) in settings(problem).filter(|_| point == DEPOT) {
            properties[key] = value.into();
        }
        if let Some([route, stop]) = visit {
            properties["route"] = route.into();
            properties["stop"] = stop.into();
        }
        features.push(feature(properties, json!({"type": "Point", "coordinates": places[point]})));
    }
    for (index, route) in routes.routes.iter().enumerate() {
        let stops: Vec<String> = route.iter().map(|&point| name(problem, point)).collect();
        let mut properties = json!({
            "name": format!("Route {}", index + 1), "route": index + 1, "stops": stops,
            "load": amounts[index].iter().sum::<f64>(), "length": directed_cost(&instance, route),
        });
        if problem.split {
            properties["deliveries"] = json!(amounts[index]);
        }
        let geometry = match &cut_at_date_line(closed(route).map(|point| places[point]))[..] {
            [line] => json!({"type": "LineString", "coordinates": line}),
            lines => json!({"type": "MultiLineString", "coordinates": lines}),
        };
        features.push(feature(properties, geometry));
    }
    let (name, capacity) = (json!(problem.name), Shown(problem.capacity));
    let features = features.join(",\n");
    Ok(format!(
        "{{\"type\":\"FeatureCollection\",\"name\":{name},\"capacity\":{capacity},\"features\":[\n{features}\n]}}\n"
    ))
}

/// Writes a waypoint for each place, and a route for each route.
pub fn write_gpx(problem: &Problem, routes: &Routes) -> Result<String, Error> {
    problem.check()?;
    let (places, amounts) = (degrees(problem, "GPX")?, amounts(problem, routes)?);
    // XML Schema's decimals have no exponent.
    let opening = |tag: &str, point: Point| {
        let [longitude, latitude] = places[point];
        format!(
            "<{tag} lat=\"{latitude}\" lon=\"{longitude}\"><name>{}</name>",
            xml_text(&name(problem, point))
        )
    };
    let mut text = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gpx version=\"1.1\" creator=\"Portal Routes\" \
        xmlns=\"http://www.topografix.com/GPX/1/1\" xmlns:cvrp=\"urn:portal-routes\">\n",
    );
    text += &format!("<metadata><name>{}</name></metadata>\n", xml_text(&problem.name));
    let extension = |key: &str, value: &dyn Display| format!("<cvrp:{key}>{value}</cvrp:{key}>");
    for point in 0..places.len() {
        let (key, value) =
            if point == DEPOT { ("capacity", problem.capacity) } else { ("demand", problem.demands[point]) };
        let mut more = extension(key, &Shown(value));
        more.extend(settings(problem).filter(|_| point == DEPOT).map(|(key, value)| extension(key, &value)));
        text += &format!(
            "{}<type>{}</type><extensions>{more}</extensions></wpt>\n",
            opening("wpt", point),
            kind(point)
        );
    }
    for ((number, route), amounts) in (1..).zip(&routes.routes).zip(amounts) {
        let load = Shown(amounts.iter().sum());
        text +=
            &format!("<rte><name>Route {number}</name><desc>Load {load}</desc><number>{number}</number>\n");
        for (stop, point) in closed(route).enumerate() {
            let amount = stop.checked_sub(1).and_then(|stop| amounts.get(stop)).filter(|_| problem.split);
            let more =
                amount.map(|&it| format!("<extensions>{}</extensions>", extension("delivered", &Shown(it))));
            text += &format!("  {}{}</rtept>\n", opening("rtept", point), more.unwrap_or_default());
        }
        text += "</rte>\n";
    }
    Ok(text + "</gpx>\n")
}

/// Each point's longitude and latitude.
fn degrees(problem: &Problem, format: &'static str) -> Parsed<Vec<XY>> {
    let places = match problem.metric {
        MetricSpec::GreatCircle => problem.points.clone(),
        MetricSpec::Geo => Sphere::tsplib(&problem.points).places,
        _ => return Err(Fault::NeedsDegrees { format }.anywhere()),
    };
    Ok(places.into_iter().map(|[longitude, latitude]| [wrapped(longitude), latitude]).collect())
}

/// The settings that are not the usual ones, in the words of our table. TSPLIB's rounding belongs to its own metric.
fn settings(problem: &Problem) -> impl Iterator<Item = (&'static str, String)> {
    let is_rounded = problem.distances != Distances::Exact && problem.metric == MetricSpec::GreatCircle;
    let rounding = is_rounded.then(|| ("rounding", rounding_name(problem.distances)));
    let split = problem.split.then_some(("delivery", "split".into()));
    [split, problem.single_route.then_some(("routes", "single".into())), rounding].into_iter().flatten()
}

/// For each point, the route and the stop that first serve it, from 1.
fn first_visits(problem: &Problem, routes: &Routes) -> Vec<Option<[usize; 2]>> {
    let mut visits = vec![None; problem.points.len()];
    for (route, stops) in (1..).zip(&routes.routes) {
        (1..).zip(stops).for_each(|(stop, &point)| _ = visits[point].get_or_insert([route, stop]));
    }
    visits
}

fn name(problem: &Problem, point: Point) -> String {
    let label = problem.labels.get(point).filter(|label| !label.is_empty());
    label.cloned().unwrap_or_else(|| if point == DEPOT { "depot".into() } else { point.to_string() })
}

fn closed(route: &[Point]) -> impl Iterator<Item = Point> {
    [DEPOT].into_iter().chain(route.iter().copied()).chain([DEPOT])
}

/// A map would draw an edge across the date line the long way round.
fn cut_at_date_line(walk: impl Iterator<Item = XY>) -> Vec<Vec<XY>> {
    let (mut lines, mut line) = (Vec::new(), Vec::<XY>::new());
    for to in walk {
        if let Some(&from) = line.last().filter(|from| (from[0] - to[0]).abs() > 180.0) {
            let side = 180f64.copysign(from[0]);
            let latitude = from[1] + (to[1] - from[1]) * (side - from[0]) / (to[0] + 2.0 * side - from[0]);
            line.push([side, latitude]);
            lines.push(std::mem::replace(&mut line, vec![[-side, latitude]]));
        }
        line.push(to);
    }
    lines.push(line);
    lines
}

/// XML has no way to write most control characters.
fn xml_text(text: &str) -> String {
    let is_illegal = |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    quick_xml::escape::escape(text.replace(is_illegal, " ")).into_owned()
}
