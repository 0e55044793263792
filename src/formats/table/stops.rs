//! The table that `write_csv` makes, read back as a problem or as routes.

use super::columns::Chosen;
use super::grid::Grid;
use super::list::List;
use super::records::Record;
use super::{places, remarks};
use crate::DEPOT;
use crate::formats::check::Stop;
use crate::formats::context::Context;
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, Parsed};
use crate::formats::metric_name;
use crate::formats::text::count;
use crate::order::sort_keyed;

fn column(list: &List, name: &str) -> Option<usize> {
    list.names.iter().position(|cell| cell.eq_ignore_ascii_case(name))
}

pub fn is_export(list: &List) -> bool {
    ["route", "stop", "customer", "delivered"].iter().all(|name| column(list, name).is_some())
}

fn cell<'a>(list: &List, row: &'a Record, name: &str) -> &'a str {
    column(list, name).map_or("", |index| row.cell(index))
}

fn whole(list: &List, row: &Record, name: &str) -> Parsed<usize> {
    count(cell(list, row, name), name, row.line)
}

pub fn read_problem(mut list: List, context: &mut Context) -> Parsed<Draft> {
    // A row for each point, in the order of their numbers. A split customer has several in the table.
    let numbered =
        list.rows.iter().zip(0..).map(|(row, index)| Ok((whole(&list, row, "customer")? as f64, index)));
    let mut order: Vec<(f64, usize)> = numbered.collect::<Parsed<_>>()?;
    sort_keyed(&mut order);
    order.dedup_by_key(|(customer, _)| *customer);
    list.rows = order.into_iter().map(|(_, index)| std::mem::take(&mut list.rows[index])).collect();

    let mut draft = Draft::default();
    places::add_all(&list, &mut draft, column(&list, "routes").is_some())?;
    let Some(row) = list.rows.iter().find(|row| !cell(&list, row, "metric").is_empty()) else {
        return Ok(draft);
    };
    let (problem, points): (_, Vec<_>) =
        (&mut draft.problem, draft.places.iter().map(|place| place.at).collect());
    problem.metric = metric_name::parse(cell(&list, row, "metric"), &points, Some(row.line))?;
    if problem.metric.is_listed() {
        context.preview.rows.clear();
        return Err(Fault::SolutionFile.anywhere());
    }
    problem.distances = metric_name::parse_rounding(cell(&list, row, "rounding"), row.line)?;
    problem.split = cell(&list, row, "delivery").eq_ignore_ascii_case("split");
    problem.single_route = cell(&list, row, "routes").eq_ignore_ascii_case("single");
    Ok(draft)
}

/// The rows may have been sorted in any way.
pub fn read_stops(text: &str) -> Parsed<Vec<Vec<Stop>>> {
    let read = || -> Parsed<List> {
        let mut grid = Grid::of_text(text, None, &Chosen::default())?;
        let mut list = List::of_grid(&mut grid, None, &Chosen::default(), None)?;
        grid.expect_end().and_then(|()| remarks::take_out(&mut list)).map(|()| list)
    };
    let list = read().ok().filter(is_export).ok_or(Fault::NoRoutes.anywhere())?;
    let (mut order, span) = (Vec::new(), f64::from(u32::MAX) + 1.0);
    for (index, row) in list.rows.iter().enumerate() {
        if whole(&list, row, "customer")? != DEPOT {
            order
                .push((whole(&list, row, "route")? as f64 * span + whole(&list, row, "stop")? as f64, index));
        }
    }
    sort_keyed(&mut order);
    let delivered = column(&list, "delivered").unwrap_or_default();
    let stop = |&(_, index): &(f64, usize)| {
        let row = &list.rows[index];
        Ok(Stop {
            line: row.line,
            customer: whole(&list, row, "customer")?,
            amount: Some(list.number(row, delivered)?),
        })
    };
    let routes = order.chunk_by(|a, b| (a.0 / span).floor() == (b.0 / span).floor());
    routes.map(|route| route.iter().map(stop).collect()).collect()
}
