//! TSPLIB tours, which name points by their nodes' numbers in the instance's file.
//!
//! A problem has no place for those numbers. Where they are not 1, 2, 3, … from the depot on, its labels carry them.

use super::Note;
use super::check::{Call, Listing, MAX_STOPS, check};
use super::draft::Place;
use super::error::{Fault, Parsed, Term, excerpt};
use super::text::{count, finite};
use super::vrplib::Document;
use crate::{DEPOT, Instance, Point};
use rustc_hash::FxHashMap;

/// Labels the places as "Quay", "node 7" or "Quay (node 7)". There are no labels if all would be empty.
pub fn labels(places: &[&Place]) -> Vec<String> {
    let first = places[0].node.filter(|&node| node <= 1);
    let is_plain = (0..).zip(places).all(|(point, place)| place.node == first.map(|first| first + point));
    let label = |place: &&Place| match place.node.filter(|_| !is_plain) {
        None => place.name.clone(),
        Some(node) if place.name.is_empty() => format!("node {node}"),
        Some(node) => format!("{} (node {node})", place.name),
    };
    let labels: Vec<String> = places.iter().map(label).collect();
    if labels.iter().all(String::is_empty) { Vec::new() } else { labels }
}

/// Each node's point, if every label has a node of its own.
fn labelled_nodes(labels: &[String]) -> Option<FxHashMap<usize, Point>> {
    let node = |label: &String| label.trim_end_matches(')').rsplit_once("node ")?.1.parse().ok();
    let points: FxHashMap<usize, Point> =
        labels.iter().zip(0..).map(|(label, point)| Some((node(label)?, point))).collect::<Option<_>>()?;
    (points.len() == labels.len() && !labels.is_empty()).then_some(points)
}

pub fn read(text: &str, instance: &Instance, notes: &mut Vec<Note>) -> Parsed<Listing> {
    let document = Document::parse(text)?;
    let section = document.get("TOUR_SECTION").ok_or(Fault::NoRoutes.anywhere())?;
    let words = section.words().take_while(|&(_, word)| word != "-1").take(MAX_STOPS);
    let nodes: Vec<(usize, usize)> =
        words.map(|(line, word)| Ok((line, count(word, Term::AnyNode, line)?))).collect::<Parsed<_>>()?;
    let stated = document.comments().find_map(stated_length);

    let base = usize::from(nodes.iter().all(|&(_, node)| node > 0));
    let in_order: FxHashMap<usize, Point> =
        (0..=instance.customers()).map(|point| (point + base, point)).collect();
    let routes_by = |points: &FxHashMap<usize, Point>| routes(&nodes, points, instance, section.line);
    let has_stated_length = |points: &FxHashMap<usize, Point>| {
        let checked = routes_by(points).and_then(|routes| check(instance, &routes));
        checked.is_ok_and(|checked| Some(checked.cost) == stated)
    };
    // A tour of the file that `write_vrp` makes of such a problem is in the points' order.
    let labelled = labelled_nodes(&instance.problem().labels)
        .filter(|labelled| has_stated_length(labelled) || !has_stated_length(&in_order));
    notes.extend(labelled.as_ref().map(|_| Note::NodesByLabel));
    Ok((routes_by(labelled.as_ref().unwrap_or(&in_order))?, stated.map(|length| (length, 1.0))))
}

/// Reads a comment such as "Length = 7542".
fn stated_length(comment: &str) -> Option<f64> {
    finite(comment.strip_prefix("Length")?.trim_start_matches([' ', '=', ':']))
}

/// A tour may start anywhere. LKH-3 parts its routes by copies of the depot, numbered above the last node.
fn routes(
    nodes: &[(usize, usize)],
    points: &FxHashMap<usize, Point>,
    instance: &Instance,
    line: usize,
) -> Parsed<Vec<Vec<Call>>> {
    let last = points.keys().copied().fold(0, usize::max);
    let stop = |&(line, node): &(usize, usize)| {
        let copy = (node > last && !instance.is_single_route()).then_some(DEPOT);
        let customer = points.get(&node).copied().or(copy);
        let unknown = || Fault::UnexpectedText { text: excerpt(&node.to_string()) }.at(line);
        let beyond = (node > last).then(|| instance.customers() + (node - last));
        Ok(Call { line, customer: customer.or(beyond).ok_or_else(unknown)?, amount: None })
    };
    let mut tour: Vec<Call> = nodes.iter().map(stop).collect::<Parsed<_>>()?;
    let Some(start) = tour.iter().position(|stop| stop.customer == DEPOT) else {
        let node = points.iter().find(|(_, point)| **point == DEPOT).map_or(1, |(node, _)| *node);
        return Err(Term::Node { node }.missing(Some(line)));
    };
    // Some programs close the tour by naming its first node again.
    if tour.len() > 1 && start + 1 < tour.len() && tour[0].customer == tour[tour.len() - 1].customer {
        tour.pop();
    }
    tour.rotate_left(start);
    let routes = tour.split(|stop| stop.customer == DEPOT).filter(|route| !route.is_empty());
    Ok(routes.map(<[Call]>::to_vec).collect())
}
