//! VRPLIB and TSPLIB (Reinelt, 1991).

mod document;
mod extensions;
mod nodes;
mod screen;
mod weights;
mod write;

pub(super) use document::Document;
pub use write::write_vrp;

use super::Note;
use super::context::Context;
use super::draft::{Draft, Stated};
use super::error::{Fault, Parsed, Term};
use super::text::{OPENING_LINES, finite, lines, number};
use crate::metric::MetricSpec;
use crate::problem::{Distances, MAX_CUSTOMERS, MAX_MATRIX_CUSTOMERS};
use nodes::Nodes;

/// Each EDGE_WEIGHT_TYPE that is a formula.
const FORMULAS: [(&str, MetricSpec, Distances); 8] = [
    ("EUC_2D", MetricSpec::Euclidean, Distances::Rounded),
    ("EXACT_2D", MetricSpec::Euclidean, Distances::Exact),
    ("CEIL_2D", MetricSpec::Euclidean, Distances::Ceiling),
    ("FLOOR_2D", MetricSpec::Euclidean, Distances::Floor),
    ("MAN_2D", MetricSpec::Manhattan, Distances::Rounded),
    ("MAX_2D", MetricSpec::Chebyshev, Distances::Rounded),
    ("ATT", MetricSpec::Att, Distances::Ceiling),
    ("GEO", MetricSpec::Geo, Distances::Ceiling),
];

pub fn is_vrplib(text: &str) -> bool {
    lines(text, 1).take(OPENING_LINES).filter_map(|(_, line)| document::split_keyword(line)).any(
        |(keyword, value)| {
            keyword.ends_with("_SECTION")
                || keyword == "EDGE_WEIGHT_TYPE"
                || (keyword == "DIMENSION" && finite(value).is_some())
        },
    )
}

pub(super) fn read(text: &str, context: &mut Context) -> Parsed<Draft> {
    let document = Document::parse(text)?;
    if document.get("TOUR_SECTION").is_some() {
        return Err(Fault::SolutionFile.anywhere());
    }
    let mut draft = Draft::default();
    screen::screen(&document, &mut draft, context)?;
    let (notes, has_metric) =
        (&mut context.notes, extensions::listed(&document).any(|(key, ..)| key == "metric"));
    let formula = formula(&document, has_metric, notes)?;
    let is_matrix = formula.is_none() && !has_metric;
    let nodes = Nodes::new(&document, if is_matrix { MAX_MATRIX_CUSTOMERS } else { MAX_CUSTOMERS })?;

    let sections = ["DISPLAY_DATA_SECTION", "NODE_COORD_SECTION"];
    let section = sections.into_iter().find(|section| is_matrix && document.get(section).is_some());
    draft.places = nodes.places(section.or((!is_matrix).then_some(sections[1])))?;
    draft.depot = Some(nodes.depot);
    if is_matrix {
        draft.matrix = Some(weights::read(&document, &nodes, notes)?);
    } else if let Some(formula) = formula {
        (draft.problem.metric, draft.problem.distances) = formula;
    }
    draft.problem.name = document.get("NAME").map(|entry| entry.text.into()).unwrap_or_default();
    extensions::apply(&document, &nodes, &mut draft, notes)?;

    read_demands(&document, &nodes, &mut draft)?;
    if let Some(entry) = document.get("CAPACITY") {
        draft.capacity =
            Some(Stated::new(number(entry.text, "CAPACITY", entry.line)?, "CAPACITY", entry.line));
    }
    Ok(draft)
}

/// Sections of pickups get this far only if the user has chosen to go on without them.
fn read_demands(document: &Document, nodes: &Nodes, draft: &mut Draft) -> Parsed<()> {
    const BOTH: &str = "PICKUP_AND_DELIVERY_SECTION";
    // In the types that start so, a row ends in the pickup and the delivery. In the others it ends in two nodes.
    let has_both =
        document.get(BOTH).and(document.get("TYPE")).is_some_and(|it| it.choice().starts_with("VRP"));
    let rows = match document.get("DEMAND_SECTION") {
        None if draft.problem.single_route => return Ok(()),
        None if has_both => nodes.rows(BOTH, 6)?,
        _ => nodes.rows("DEMAND_SECTION", 1)?,
    };
    for (place, (line, words)) in draft.places.iter_mut().zip(rows) {
        place.demand = Some((number(words.last().unwrap_or(&"0"), Term::Demand, line)?, line));
    }
    draft.has_demands = true;
    // A list that ends in -1 names the nodes whose demand is a pickup.
    let backhauls = document.get("BACKHAUL_SECTION").filter(|entry| entry.text.ends_with("-1"));
    for (line, word) in backhauls.iter().flat_map(|entry| entry.words()).filter(|&(_, word)| word != "-1") {
        draft.places[nodes.index(word, line)?].demand = Some((0.0, line));
    }
    Ok(())
}

/// Finds the metric and the rounding that the file names. Returns `None` if it lists its distances.
fn formula(
    document: &Document,
    has_metric: bool,
    notes: &mut Vec<Note>,
) -> Parsed<Option<(MetricSpec, Distances)>> {
    let listed = document.get("EDGE_WEIGHT_SECTION");
    let Some(entry) = document.get("EDGE_WEIGHT_TYPE") else {
        let value = if listed.is_some() { "EXPLICIT" } else { "EUC_2D" };
        notes.push(Note::Assumed { field: "EDGE_WEIGHT_TYPE", value });
        return Ok(listed.is_none().then_some((MetricSpec::Euclidean, Distances::Rounded)));
    };
    let choice = entry.choice();
    if choice == "EXPLICIT" || (choice == "SPECIAL" && has_metric) {
        return Ok(None);
    }
    notes.extend(listed.map(|listed| Note::Ignored { field: listed.keyword.clone(), line: listed.line }));
    let (_, metric, distances) =
        FORMULAS.into_iter().find(|(name, ..)| *name == choice).ok_or_else(|| entry.unsupported())?;
    Ok(Some((metric, distances)))
}
