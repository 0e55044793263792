//! A line of counts over a list: the points, and perhaps the vehicles and the capacity; or the nodes and the edges.

use super::bare::{count_nodes, is_running, numbers_edges};
use super::header;
use crate::formats::context::Context;
use crate::formats::draft::{Draft, Stated};
use crate::formats::error::{Fault, Parsed, excerpt};
use crate::formats::roles::Role::{self, Demand, Name, X, Y};
use crate::formats::table::layout::Columns;
use crate::formats::table::records::{Record, TITLES, usual_width};
use crate::formats::text::with_either_mark;
use crate::formats::{Layout, Note};

/// A row's numbers, whatever parts them. Returns `None` if the row has anything else.
pub fn numbers(row: &Record) -> Option<Vec<f64>> {
    row.cells.iter().flat_map(|cell| cell.split_whitespace()).map(with_either_mark).collect()
}

/// Takes the counts off the rows, if they start with any, and gives the roles that they imply.
pub fn take(
    all: &mut Vec<Record>,
    separator: char,
    draft: &mut Draft,
    context: &mut Context,
) -> Parsed<Option<Columns>> {
    let Some(start) = all.iter().position(|row| !row.is_comment()) else { return Ok(None) };
    let rows = &all[start..];
    let Some(counts) = numbers(&rows[0]).filter(|counts| counts[0] >= 1.0 && counts[0].fract() == 0.0) else {
        return Ok(None);
    };
    // Each count may have a line of its own.
    let lone = rows.iter().take(3).map_while(|row| numbers(row).filter(|numbers| numbers.len() == 1));
    let lines = lone.clone().count().max(1);
    let counts = if lines > 1 { lone.flatten().collect() } else { counts };
    let is_end = |row: &&Record| row.is_end_mark() || row.is_comment();
    let body = &rows[lines..rows.len() - rows.iter().rev().take_while(is_end).count()];
    // A first row with a gap before its number is a damaged place.
    let starts_blank = |row: &Record| row.cell(0).is_empty();
    if body.is_empty() || usual_width(body) < 2 || (starts_blank(&rows[0]) && !starts_blank(&body[0])) {
        return Ok(None);
    }
    let has_header = header::find(&body[..body.len().min(2 * TITLES)]) == Some(0);
    let (first, body) = (&rows[0], &body[usize::from(has_header)..]);
    let stands_out = has_header || counts.len() != first.cells.len() || counts.len() != usual_width(body);
    let agrees = counts[0] == body.len() as f64 || (stands_out && counts[0] + 1.0 == body.len() as f64);

    let (layout, roles) = match counts[..] {
        [nodes] if are_edges(body, nodes) && (!agrees || numbers_edges(body, [0, 1, 2])) => {
            (Layout::CountAndEdges, Some(&Role::EDGE[..]))
        }
        [_] if agrees => (Layout::Count, None),
        [_, _] if agrees && has_header => (Layout::CountAndCapacity, None),
        [_, _, _] if agrees && has_header => (Layout::CountVehiclesAndCapacity, None),
        [nodes, edges] if edges == body.len() as f64 && are_edges(body, nodes) => {
            (Layout::Graph, Some(&Role::EDGE[..]))
        }
        _ => match (&counts[1..], with_demands(body, &counts).filter(|_| agrees)) {
            (&[_], Some(roles)) => (Layout::CountAndCapacity, Some(roles)),
            (&[vehicles, _], Some(roles)) if vehicles >= 1.0 && vehicles.fract() == 0.0 => {
                (Layout::CountVehiclesAndCapacity, Some(roles))
            }
            _ if !has_header && looks_like_counts(&counts, body, stands_out, separator) => {
                let text = excerpt(
                    &rows[..lines].iter().flat_map(|row| row.cells.clone()).collect::<Vec<_>>().join(" "),
                );
                return Err(Fault::CountsDisagree { text, rows: body.len() }.at(first.line));
            }
            _ => return Ok(None),
        },
    };
    context.notes.push(Note::Layout { layout });
    if matches!(layout, Layout::CountAndCapacity | Layout::CountVehiclesAndCapacity) {
        draft.capacity = counts.last().map(|&capacity| Stated::new(capacity, "capacity", first.line));
    }
    if layout == Layout::CountVehiclesAndCapacity {
        draft.set_fleet(counts[1] as usize, "vehicles", first.line, &mut context.notes);
    }
    all.drain(start..start + lines);
    Ok(roles.map(Columns::in_order))
}

fn column(body: &[Record], index: usize) -> impl Iterator<Item = Option<f64>> {
    body.iter().map(move |row| with_either_mark(row.cell(index)))
}

fn are_edges(body: &[Record], nodes: f64) -> bool {
    usual_width(body) == 3 && count_nodes(body, [0, 1]) == Some(nodes as usize)
}

/// The demands are the column that starts with the depot's 0. Of two, it is the one that a vehicle can carry.
fn with_demands(body: &[Record], counts: &[f64]) -> Option<&'static [Role]> {
    let orders: &[&[Role]] = match (usual_width(body), counts.len()) {
        (3, _) if body.len() > 6 && is_running(body, 0) => return None,
        (3, 2) => &[&[X, Y, Demand], &[Demand, X, Y]],
        (3, 3) => &[&[Demand, X, Y], &[X, Y, Demand]],
        (4, _) if is_running(body, 0) => &[&[Name, X, Y, Demand], &[Name, Demand, X, Y]],
        _ => return None,
    };
    let capacity = counts.last().copied().filter(|&capacity| capacity > 0.0)?;
    let demands = |order: &[Role]| column(body, order.iter().position(|&role| role == Demand).unwrap_or(0));
    let possible = || orders.iter().copied().filter(|order| demands(order).next() == Some(Some(0.0)));
    let fitting =
        possible().find(|order| demands(order).flatten().all(|demand| (0.0..=capacity).contains(&demand)));
    fitting.or_else(|| possible().next())
}

/// Whether a first row that fits no layout is still no place, as when a file is cut off.
fn looks_like_counts(counts: &[f64], body: &[Record], stands_out: bool, separator: char) -> bool {
    let is_depot_without_demand =
        separator != ' ' && counts.len() >= 2 && counts.len() + 1 == usual_width(body);
    let is_course = matches!(counts, [points, vehicles, _] if vehicles.fract() == 0.0 && (1.0..=*points).contains(vehicles))
        && with_demands(body, counts) == Some(&[Demand, X, Y])
        && column(body, 0)
            .all(|demand| demand.is_some_and(|demand| demand.fract() == 0.0 && demand <= counts[2]));
    if stands_out { !is_depot_without_demand && body[0].numbers() > 0 } else { is_course }
}
