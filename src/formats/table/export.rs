//! The problem's settings, which our own tables and maps hold besides their places.

use super::layout::TableLayout;
use super::records::Record;
use crate::formats::context::Context;
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, Parsed};
use crate::formats::metric_name;
use crate::formats::text::{count, lists};
use crate::order::ascending;

/// On a map, a field is one of our settings only if it has one of these values.
const MAP_SETTINGS: &str = "delivery=split routes=single rounding=rounded rounding=ceiling rounding=floor";

pub fn column(layout: &TableLayout, name: &str) -> Option<usize> {
    layout.names.iter().position(|cell| cell.eq_ignore_ascii_case(name))
}

pub fn is_export(layout: &TableLayout) -> bool {
    !layout.is_mapped
        && ["route", "stop", "customer", "delivered"].iter().all(|name| column(layout, name).is_some())
}

/// The first release wrote neither those guards nor this column.
pub fn has_inner_guards(layout: &TableLayout) -> bool {
    is_export(layout) && column(layout, "routes").is_some()
}

/// The depot's row comes first, and holds the settings.
pub fn is_setting(layout: &TableLayout, column: usize) -> bool {
    layout.is_mapped
        && lists(MAP_SETTINGS, &format!("{}={}", layout.names[column], layout.rows[0].cell(column)))
}

pub fn whole(layout: &TableLayout, row: &Record, name: &str) -> Parsed<usize> {
    count(column(layout, name).map_or("", |at| row.cell(at)), name, row.line)
}

/// Sorts the rows by their points' numbers. A split customer has several rows in the table.
pub fn keep_a_row_for_each_point(layout: &mut TableLayout) -> Parsed<()> {
    let points: Vec<usize> =
        layout.rows.iter().map(|row| whole(layout, row, "customer")).collect::<Parsed<_>>()?;
    let mut order = ascending(points.iter().map(|&point| point as f64));
    order.dedup_by_key(|row| points[*row]);
    layout.rows = order.into_iter().map(|row| std::mem::take(&mut layout.rows[row])).collect();
    Ok(())
}

pub fn apply_settings(layout: &TableLayout, draft: &mut Draft, context: &mut Context) -> Parsed<()> {
    let setting = |name| {
        let column = column(layout, name).filter(|&at| is_export(layout) || is_setting(layout, at))?;
        layout.rows.iter().map(|row| (row.cell(column), row.line)).find(|(text, _)| !text.is_empty())
    };
    setting("metric").map_or(Ok(()), |(text, line)| draft.set_metric(text, line))?;
    let problem = &mut draft.problem;
    if problem.metric.is_listed() {
        context.preview.rows.clear();
        return Err(Fault::SolutionFile.anywhere());
    }
    if let Some((text, line)) = setting("rounding") {
        problem.distances = metric_name::parse_rounding(text, line)?;
    }
    problem.split = setting("delivery").is_some_and(|(text, _)| text.eq_ignore_ascii_case("split"));
    problem.single_route = setting("routes").is_some_and(|(text, _)| text.eq_ignore_ascii_case("single"));
    Ok(())
}
