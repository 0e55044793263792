//! VRPLIB and TSPLIB (Reinelt, 1991).

mod document;
mod nodes;
mod weights;
mod write;

pub(super) use document::Document;
pub use write::write_vrp;

use super::draft::Draft;
use super::error::{Fault, Parsed, Term};
use super::text::{finite, lines, number};
use super::{Note, metric_name};
use crate::Problem;
use crate::metric::MetricSpec;
use crate::problem::{Distances, MAX_CUSTOMERS, MAX_MATRIX_CUSTOMERS};
use nodes::Nodes;

/// Each EDGE_WEIGHT_TYPE that is a formula.
const FORMULAS: [(&str, MetricSpec, Distances); 7] = [
    ("EUC_2D", MetricSpec::Euclidean, Distances::Rounded),
    ("EXACT_2D", MetricSpec::Euclidean, Distances::Exact),
    ("CEIL_2D", MetricSpec::Euclidean, Distances::Ceiling),
    ("MAN_2D", MetricSpec::Manhattan, Distances::Rounded),
    ("MAX_2D", MetricSpec::Chebyshev, Distances::Rounded),
    ("ATT", MetricSpec::Att, Distances::Ceiling),
    ("GEO", MetricSpec::Geo, Distances::Ceiling),
];

pub fn is_vrplib(text: &str) -> bool {
    lines(text, 1).take(100).filter_map(|(_, line)| document::split_keyword(line)).any(|(keyword, value)| {
        keyword.ends_with("_SECTION")
            || keyword == "EDGE_WEIGHT_TYPE"
            || (keyword == "DIMENSION" && finite(value).is_some())
    })
}

pub(super) fn read(text: &str, notes: &mut Vec<Note>) -> Parsed<Draft> {
    let document = Document::parse(text)?;
    if document.get("TOUR_SECTION").is_some() {
        return Err(Fault::SolutionFile.anywhere());
    }
    document.screen(notes)?;
    let mut draft = Draft::default();
    read_type(&document, &mut draft.problem)?;
    let formula = formula(&document, notes)?;
    let is_matrix = formula.is_none() && document.get("METRIC").is_none();
    let nodes = Nodes::new(&document, if is_matrix { MAX_MATRIX_CUSTOMERS } else { MAX_CUSTOMERS })?;
    let require = |section: &str| document.get(section).ok_or_else(|| Term::name(section).missing(None));
    let problem = &mut draft.problem;

    let sections = ["DISPLAY_DATA_SECTION", "NODE_COORD_SECTION"];
    let section = sections.into_iter().find(|section| is_matrix && document.get(section).is_some());
    (problem.points, draft.point_lines) = match section.or((!is_matrix).then_some(sections[1])) {
        Some(section) => nodes.coordinates(require(section)?, section)?,
        None => (vec![[0.0; 2]; nodes.dimension], Vec::new()),
    };
    if is_matrix {
        problem.metric = MetricSpec::Matrix {
            lower: weights::read(&document, require("EDGE_WEIGHT_SECTION")?, &nodes, notes)?,
        };
    } else if let Some(formula) = formula {
        (problem.metric, problem.distances) = formula;
    }
    read_extensions(&document, &nodes, problem, notes)?;

    if problem.single_route && document.get("DEMAND_SECTION").is_none() {
        problem.demands = (0..nodes.dimension).map(|point| f64::from(point > 0)).collect();
    } else {
        (problem.demands, draft.demand_lines) = nodes.demands(require("DEMAND_SECTION")?)?;
    }
    if let Some(entry) = document.get("CAPACITY") {
        draft.capacity = Some((number(entry.text, "CAPACITY", entry.line)?, entry.line));
    }
    problem.name = document.get("NAME").map(|entry| entry.text.into()).unwrap_or_default();
    notes.extend((nodes.depot != 0).then_some(Note::DepotMoved { node: nodes.depot + nodes.base }));
    Ok(draft)
}

fn read_type(document: &Document, problem: &mut Problem) -> Parsed<()> {
    let Some(entry) = document.get("TYPE") else {
        problem.single_route = document.get("DEMAND_SECTION").or(document.get("CAPACITY")).is_none();
        return Ok(());
    };
    match entry.choice().as_str() {
        // An asymmetric type is refused only if its matrix is.
        "CVRP" | "VRP" | "ACVRP" | "DCVRP" => {}
        "TSP" | "ATSP" => problem.single_route = true,
        "SDVRP" => problem.split = true,
        kind if kind.ends_with("TW") => {
            return Err(Fault::TimeWindows { field: format!("TYPE {kind}") }.at(entry.line));
        }
        _ => return Err(entry.unsupported()),
    }
    Ok(())
}

/// `None` if the distances are listed.
fn formula(document: &Document, notes: &mut Vec<Note>) -> Parsed<Option<(MetricSpec, Distances)>> {
    let listed = document.get("EDGE_WEIGHT_SECTION");
    let Some(entry) = document.get("EDGE_WEIGHT_TYPE") else {
        notes.push(Note::Assumed {
            field: "EDGE_WEIGHT_TYPE",
            value: if listed.is_some() { "EXPLICIT" } else { "EUC_2D" },
        });
        return Ok(listed.is_none().then_some((MetricSpec::Euclidean, Distances::Rounded)));
    };
    let choice = entry.choice();
    if choice == "EXPLICIT" || (choice == "SPECIAL" && document.get("METRIC").is_some()) {
        return Ok(None);
    }
    notes.extend(listed.map(|listed| Note::Ignored { field: listed.keyword.clone(), line: listed.line }));
    let (_, metric, distances) =
        FORMULAS.into_iter().find(|(name, ..)| *name == choice).ok_or_else(|| entry.unsupported())?;
    Ok(Some((metric, distances)))
}

/// The keywords that `write_vrp` adds for what TSPLIB cannot say.
fn read_extensions(
    document: &Document,
    nodes: &Nodes,
    problem: &mut Problem,
    notes: &mut Vec<Note>,
) -> Parsed<()> {
    if let Some(entry) = document.get("METRIC") {
        notes.extend(document.get("EDGE_WEIGHT_SECTION").map(|_| Note::MatrixIsCopy { line: entry.line }));
        problem.metric = metric_name::parse(entry.text, &problem.points, Some(entry.line))?;
    }
    if let Some(entry) = document.get("ROUNDING") {
        problem.distances = metric_name::parse_rounding(entry.text, entry.line)?;
    }
    if let Some(entry) = document.get("SPLIT_DELIVERY") {
        problem.split = match entry.choice().as_str() {
            "YES" => true,
            "NO" => false,
            _ => return Err(entry.unsupported()),
        };
    }
    if let Some(entry) = document.get("NODE_NAME_SECTION") {
        let rows = nodes.rows(entry, "NODE_NAME_SECTION", 1)?;
        problem.labels = rows.iter().map(|(_, words)| write::unescape(words[0])).collect();
    }
    Ok(())
}
