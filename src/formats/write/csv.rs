//! The table of stops.

use super::{Routes, amounts, kind};
use crate::error::Shown;
use crate::formats::guard::guarded;
use crate::formats::metric_name::{self, joined};
use crate::metric::MetricSpec;
use crate::{DEPOT, Error, Point, Problem};

/// Writes a row for the depot, which also holds the problem's settings, and a row for each stop.
pub fn write_csv(problem: &Problem, routes: &Routes) -> Result<String, Error> {
    problem.check()?;
    let axes = if problem.metric == MetricSpec::GreatCircle { "lon,lat" } else { "x,y" };
    let place = |point: Point| {
        let name = cell(&guarded(problem.labels.get(point).map_or("", String::as_str)));
        let (kind, [x, y]) = (kind(point), problem.points[point]);
        format!("{point},{name},{kind},{}", joined(&[x, y, problem.demands[point]], ","))
    };
    let mut text = format!(
        "route,stop,customer,name,type,{axes},demand,delivered,capacity,metric,rounding,delivery,routes\r\n"
    );
    let (metric, rounding) =
        (cell(&metric_name::print(&problem.metric)), metric_name::rounding_name(problem.distances));
    let delivery = if problem.split { "split" } else { "whole" };
    let count = if problem.single_route { "single" } else { "any" };
    text += &format!(
        ",,{},,{},{metric},{rounding},{delivery},{count}\r\n",
        place(DEPOT),
        Shown(problem.capacity)
    );
    for ((number, route), amounts) in (1..).zip(&routes.routes).zip(amounts(problem, routes)?) {
        for ((stop, &customer), delivered) in (1..).zip(route).zip(amounts) {
            text += &format!("{number},{stop},{},{},,,,,\r\n", place(customer), Shown(delivered));
        }
    }
    // Excel takes a file without a byte-order mark to be in the system's code page.
    Ok(if text.is_ascii() { text } else { format!("\u{feff}{text}") })
}

/// A cell is quoted if it holds any usual separator.
fn cell(text: &str) -> String {
    let text = text.replace('\0', "");
    let is_plain = !text.contains([',', ';', '\t', '|', '"', '\r', '\n', ' ']);
    if is_plain { text } else { format!("\"{}\"", text.replace('"', "\"\"")) }
}
