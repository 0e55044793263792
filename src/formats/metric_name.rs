//! A metric as one word, `name:number,number`, for the command line and for the files that we write.

use super::error::{Fault, FileError, Parsed, Term, excerpt};
use super::text::{finite, words};
use crate::error::Shown;
use crate::metric::MetricSpec;
use crate::metric::xy::XY;
use crate::problem::Distances;

/// Numbers that are left out take their defaults for these points.
pub fn parse(text: &str, points: &[XY], line: Option<usize>) -> Parsed<MetricSpec> {
    let (name, numbers) = text.split_once(':').unwrap_or((text, ""));
    let numbers = numbers.split(',').map(str::trim).filter(|number| !number.is_empty());
    let numbers: Option<Vec<f64>> = numbers.take(1000).map(finite).collect();
    let is_named = |metric: &MetricSpec| words(metric.traits().word).concat() == words(name).concat();
    let named = MetricSpec::defaults(points).into_iter().find(is_named);
    named.and_then(|metric| metric.with_numbers(&numbers?)).ok_or_else(|| unknown(text, line))
}

fn unknown(text: &str, line: Option<usize>) -> FileError {
    let usage = |metric: &MetricSpec| [metric.traits().word, metric.traits().numbers].concat();
    let choices = MetricSpec::defaults(&[[0.0; 2]]).iter().map(usage).collect();
    Term::Metrics { choices }.has(|_| Fault::UnknownMetric { text: excerpt(text) }, line)
}

pub fn print(metric: &MetricSpec) -> String {
    let (word, numbers) = (metric.traits().word, metric.numbers());
    if numbers.is_empty() { word.into() } else { format!("{word}:{}", joined(&numbers, ",")) }
}

pub fn joined(numbers: &[f64], separator: &str) -> String {
    numbers.iter().map(|&number| Shown(number).to_string()).collect::<Vec<_>>().join(separator)
}

pub fn rounding_name(distances: Distances) -> &'static str {
    match distances {
        Distances::Exact => "exact",
        Distances::Rounded => "rounded",
        Distances::Ceiling => "ceiling",
        Distances::Floor => "floor",
    }
}

pub fn parse_rounding(text: &str, line: usize) -> Parsed<Distances> {
    let all = [Distances::Exact, Distances::Rounded, Distances::Ceiling, Distances::Floor];
    let found = all.into_iter().find(|&distances| text.eq_ignore_ascii_case(rounding_name(distances)));
    found.ok_or_else(|| Term::Rounding { name: excerpt(text) }.unsupported(line))
}
