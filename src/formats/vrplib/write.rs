//! A problem as a .vrp file that other programs read too.
//!
//! They share only Euclidean distances and LOWER_ROW matrices, so any other metric is written as the matrix of
//! its costs. METRIC and ROUNDING then say where the matrix came from, and are what we read back.

use super::FORMULAS;
use crate::error::Shown;
use crate::formats::metric_name::{self, joined};
use crate::metric::MetricSpec;
use crate::problem::{Distances, MAX_MATRIX_CUSTOMERS};
use crate::{Error, Instance, Problem};

pub fn write_vrp(problem: &Problem) -> Result<String, Error> {
    let instance = Instance::new(problem.clone())?;
    let nodes = problem.points.len();
    let formula = FORMULAS
        .iter()
        .find(|(_, metric, distances)| (metric, distances) == (&problem.metric, &problem.distances));
    let formula = formula.map(|(name, ..)| *name);
    let is_matrix = matches!(problem.metric, MetricSpec::Matrix { .. });
    let is_listed =
        is_matrix || (problem.metric != MetricSpec::Euclidean && nodes <= MAX_MATRIX_CUSTOMERS + 1);

    let mut lines = Vec::new();
    let mut keyword = |keyword: &str, value: &str| lines.push(format!("{keyword} : {value}"));
    keyword("NAME", &name(&problem.name));
    keyword("TYPE", if problem.single_route { "TSP" } else { "CVRP" });
    keyword("DIMENSION", &nodes.to_string());
    keyword("CAPACITY", &Shown(problem.capacity).to_string());
    keyword("EDGE_WEIGHT_TYPE", if is_listed { "EXPLICIT" } else { formula.unwrap_or("SPECIAL") });
    if is_listed {
        // Python's vrplib fails on an empty triangle.
        keyword("EDGE_WEIGHT_FORMAT", if nodes > 1 { "LOWER_ROW" } else { "FULL_MATRIX" });
    }
    if !is_matrix && (is_listed || formula.is_none()) {
        keyword("METRIC", &metric_name::print(&problem.metric));
    }
    if problem.distances != Distances::Exact && (is_listed || formula.is_none()) {
        keyword("ROUNDING", metric_name::rounding_name(problem.distances));
    }
    if problem.split {
        keyword("SPLIT_DELIVERY", "YES");
    }

    if is_listed {
        lines.push("EDGE_WEIGHT_SECTION".into());
        let row = |from| joined(&(0..from).map(|to| instance.cost(from, to)).collect::<Vec<_>>(), " ");
        lines.extend((1..nodes).map(row).chain((nodes == 1).then(|| "0".into())));
    }
    let mut section = |name: &str, row: &dyn Fn(usize) -> String| {
        lines.push(name.into());
        lines.extend((0..nodes).map(|point| format!("{} {}", point + 1, row(point))));
    };
    if !is_matrix || problem.points.iter().any(|&point| point != [0.0; 2]) {
        section("NODE_COORD_SECTION", &|point| joined(&problem.points[point], " "));
    }
    section("DEMAND_SECTION", &|point| Shown(problem.demands[point]).to_string());
    if !problem.labels.is_empty() {
        section("NODE_NAME_SECTION", &|point| escape(&problem.labels[point]));
    }
    lines.push("DEPOT_SECTION\n1\n-1\nEOF\n".into());
    Ok(lines.join("\n"))
}

/// One line. Python's vrplib takes EOF and _SECTION for keywords wherever they stand.
fn name(name: &str) -> String {
    let words = name
        .split(|letter: char| letter.is_whitespace() || letter.is_control())
        .filter(|word| !word.is_empty());
    let line = words.collect::<Vec<_>>().join(" ").replace("EOF", "Eof").replace("_SECTION", "_Section");
    if line.is_empty() { "untitled".into() } else { line }
}

/// A label as one quoted word with no keyword in it, by percent-encoding.
fn escape(label: &str) -> String {
    let mut word = String::from('"');
    for letter in label.chars() {
        let ends_eof = letter == 'F' && word.ends_with("EO");
        if letter.is_whitespace()
            || letter.is_control()
            || matches!(letter, '%' | '"' | ':' | '_')
            || ends_eof
        {
            word.extend(letter.to_string().bytes().map(|byte| format!("%{byte:02X}")));
        } else {
            word.push(letter);
        }
    }
    word + "\""
}

pub fn unescape(word: &str) -> String {
    let mut parts = word.trim_matches('"').split('%');
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for part in parts {
        let byte = part.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok());
        bytes.push(byte.unwrap_or(b'%'));
        bytes.extend(&part.as_bytes()[if byte.is_some() { 2 } else { 0 }..]);
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
