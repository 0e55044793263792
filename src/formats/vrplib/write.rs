//! A problem as a .vrp file that other programs read too.
//!
//! They share only Euclidean distances and LOWER_ROW matrices, so any other metric is written as the matrix of
//! its costs. The comment then says where the matrix came from, and that is what we read back.

use super::FORMULAS;
use super::extensions::{SIGNATURE, escape};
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
    let is_matrix = problem.metric.is_listed();
    let is_listed =
        is_matrix || (problem.metric != MetricSpec::Euclidean && nodes <= MAX_MATRIX_CUSTOMERS + 1);

    let (name, is_asymmetric) = (name(&problem.name), instance.is_asymmetric());
    let lacks_formula = is_listed || formula.is_none();
    let labels = || problem.labels.iter().map(|label| escape(label)).collect::<Vec<_>>().join(",");
    let extensions = [
        (!problem.name.is_empty() && name != problem.name).then(|| ("name", escape(&problem.name))),
        (!is_matrix && lacks_formula).then(|| ("metric", metric_name::print(&problem.metric))),
        (problem.distances != Distances::Exact && lacks_formula)
            .then(|| ("rounding", metric_name::rounding_name(problem.distances))),
        problem.split.then(|| ("split", "yes".into())),
        (!problem.labels.is_empty()).then(|| ("labels", labels())),
    ];
    let comment = extensions
        .iter()
        .flatten()
        .fold(SIGNATURE.into(), |line: String, (key, value)| format!("{line} {key}={value}"));

    let mut lines = Vec::new();
    let mut keyword = |keyword: &str, value: &str| lines.push(format!("{keyword} : {value}"));
    // HGS-CVRP skips the first three lines, whatever they are.
    keyword("NAME", &name);
    keyword("COMMENT", &comment);
    let kind = if problem.single_route { "TSP" } else { "CVRP" };
    keyword("TYPE", &[if is_asymmetric { "A" } else { "" }, kind].concat());
    keyword("DIMENSION", &nodes.to_string());
    keyword("CAPACITY", &Shown(problem.capacity).to_string());
    keyword("EDGE_WEIGHT_TYPE", if is_listed { "EXPLICIT" } else { formula.unwrap_or("SPECIAL") });
    let has_points = !is_matrix || problem.points.iter().any(|&point| point != [0.0; 2]);
    if is_listed {
        if has_points {
            // Without it LKH-3 refuses coordinates beside a matrix.
            keyword("NODE_COORD_TYPE", "TWOD_COORDS");
        }
        // Python's vrplib fails on an empty triangle.
        let is_full = is_asymmetric || nodes == 1;
        keyword("EDGE_WEIGHT_FORMAT", if is_full { "FULL_MATRIX" } else { "LOWER_ROW" });
        lines.push("EDGE_WEIGHT_SECTION".into());
        for from in usize::from(!is_full)..nodes {
            let row = (0..if is_full { nodes } else { from }).map(|to| instance.directed_cost(from, to));
            lines.push(joined(&row.collect::<Vec<_>>(), " "));
        }
    }
    let mut section = |name: &str, row: &dyn Fn(usize) -> String| {
        lines.push(name.into());
        lines.extend((0..nodes).map(|point| format!("{} {}", point + 1, row(point))));
    };
    if has_points {
        section("NODE_COORD_SECTION", &|point| joined(&problem.points[point], " "));
    }
    section("DEMAND_SECTION", &|point| Shown(problem.demands[point]).to_string());
    lines.push("DEPOT_SECTION\n1\n-1\nEOF\n".into());
    Ok(lines.join("\n"))
}

/// One line of ASCII, as Python's vrplib reads in the locale's code page. It takes EOF and _SECTION for keywords
/// wherever they stand.
fn name(name: &str) -> String {
    let words = name.split(|letter: char| !letter.is_ascii_graphic()).filter(|word| !word.is_empty());
    let line = words.collect::<Vec<_>>().join(" ").replace("EOF", "Eof").replace("_SECTION", "_Section");
    if line.is_empty() { "untitled".into() } else { line }
}
