//! A metric as one word, `name:number,number`, for the command line and for the files that we write.

use super::error::{Fault, Parsed, Term, excerpt};
use super::text::{finite, words};
use crate::error::Shown;
use crate::metric::MetricSpec;
use crate::metric::xy::XY;
use crate::problem::Distances;
use serde_json::{from_value, json};

/// No metric takes so many, and a file may list millions.
const MOST_NUMBERS: usize = 1000;

/// Numbers that are left out take their defaults for these points.
pub fn parse(text: &str, points: &[XY], line: Option<usize>) -> Parsed<MetricSpec> {
    let (name, numbers) = text.split_once(':').unwrap_or((text, ""));
    let numbers = numbers.split(',').map(str::trim).filter(|number| !number.is_empty());
    let numbers: Option<Vec<f64>> = numbers.take(MOST_NUMBERS).map(finite).collect();
    let is_named = |metric: &MetricSpec| words(metric.traits().word).concat() == words(name).concat();
    let named = MetricSpec::defaults(points).into_iter().find(is_named);
    named.and_then(|metric| metric.with_numbers(&numbers?)).ok_or_else(|| {
        let usage = |metric: &MetricSpec| [metric.traits().word, metric.traits().numbers].concat();
        let choices = MetricSpec::defaults(&[[0.0; 2]]).iter().map(usage).collect();
        Term::Metrics { choices }.has(|_| Fault::UnknownMetric { text: excerpt(text) }, line)
    })
}

pub fn print(metric: &MetricSpec) -> String {
    let (word, numbers) = (metric.traits().word, metric.numbers());
    if numbers.is_empty() { word.into() } else { format!("{word}:{}", joined(&numbers, ",")) }
}

pub fn joined(numbers: &[f64], separator: &str) -> String {
    numbers.iter().map(|&number| Shown(number).to_string()).collect::<Vec<_>>().join(separator)
}

pub fn rounding_name(distances: Distances) -> String {
    json!(distances).as_str().unwrap_or_default().into()
}

pub fn parse_rounding(text: &str, line: usize) -> Parsed<Distances> {
    from_value(json!(text.to_lowercase()))
        .map_err(|_| Term::Rounding { name: excerpt(text) }.unsupported(line))
}
