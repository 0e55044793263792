//! The table that `write_csv` makes, read back as a problem or as routes.

use super::Table;
use super::layout::Layout;
use super::records::Record;
use crate::formats::check::Stop;
use crate::formats::error::{Fault, Parsed};
use crate::formats::metric_name;
use crate::formats::text::count;
use crate::formats::write::STOP_COLUMNS;
use crate::metric::MetricSpec;
use crate::order::sort_keyed;
use crate::{DEPOT, Problem};

fn column(layout: &Layout, name: &str) -> Option<usize> {
    layout.header.as_ref()?.cells.iter().position(|cell| cell.eq_ignore_ascii_case(name))
}

pub fn is_export(layout: &Layout) -> bool {
    STOP_COLUMNS.iter().chain(&["delivered"]).all(|name| column(layout, name).is_some())
}

fn cell<'a>(table: &Table, row: &'a Record, name: &str) -> &'a str {
    column(&table.layout, name).map_or("", |index| row.cell(index))
}

fn whole(table: &Table, row: &Record, name: &str) -> Parsed<usize> {
    count(cell(table, row, name), name, row.line)
}

/// A row for each point, in the order of their numbers. A split customer has several in the table.
pub fn one_row_each(table: &Table) -> Parsed<Vec<&Record>> {
    let numbered =
        table.rows.iter().zip(0..).map(|(row, index)| Ok((whole(table, row, "customer")? as f64, index)));
    let mut order: Vec<(f64, usize)> = numbered.collect::<Parsed<_>>()?;
    sort_keyed(&mut order);
    order.dedup_by_key(|(customer, _)| *customer);
    Ok(order.into_iter().map(|(_, index)| &table.rows[index]).collect())
}

pub fn read_settings(table: &Table, problem: &mut Problem) -> Parsed<()> {
    let Some(row) = table.rows.iter().find(|row| !cell(table, row, "metric").is_empty()) else {
        return Ok(());
    };
    problem.metric = metric_name::parse(cell(table, row, "metric"), &problem.points, Some(row.line))?;
    if matches!(problem.metric, MetricSpec::Matrix { .. }) {
        return Err(Fault::SolutionFile.anywhere());
    }
    problem.distances = metric_name::parse_rounding(cell(table, row, "rounding"), row.line)?;
    problem.split = cell(table, row, "delivery").eq_ignore_ascii_case("split");
    Ok(())
}

/// The rows may have been sorted in any way.
pub fn read_stops(text: &str) -> Parsed<Vec<Vec<Stop>>> {
    let table = Table::new(text, None).ok().filter(|table| is_export(&table.layout));
    let table = table.ok_or(Fault::NoRoutes.anywhere())?;
    let (mut order, span) = (Vec::new(), f64::from(u32::MAX) + 1.0);
    for (index, row) in table.rows.iter().enumerate() {
        if whole(&table, row, "customer")? != DEPOT {
            order.push((
                whole(&table, row, "route")? as f64 * span + whole(&table, row, "stop")? as f64,
                index,
            ));
        }
    }
    sort_keyed(&mut order);
    let delivered = column(&table.layout, "delivered").unwrap_or_default();
    let stop = |&(_, index): &(f64, usize)| {
        let row = &table.rows[index];
        let amount = Some(table.number(row, delivered, "delivered")?);
        Ok(Stop { line: row.line, customer: whole(&table, row, "customer")?, amount })
    };
    let routes = order.chunk_by(|a, b| (a.0 / span).floor() == (b.0 / span).floor());
    routes.map(|route| route.iter().map(stop).collect()).collect()
}
