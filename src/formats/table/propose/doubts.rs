//! Which columns were taken, and what the user should check about them.

use super::header::points;
use crate::formats::context::Context;
use crate::formats::error::excerpt;
use crate::formats::roles::Role;
use crate::formats::table::layout::{SHOWN_COLUMNS, TableLayout};
use crate::formats::table::records::LONG_LIST;
use crate::formats::warnings::look_like_degrees;
use crate::formats::{Note, PairOrder};

pub fn note_columns(layout: &TableLayout, context: &mut Context) {
    let columns = || layout.columns.0.iter().map(|&(_, column)| column);
    if layout.header.is_none() {
        let last = columns().fold(0, usize::max).min(SHOWN_COLUMNS);
        let word = |column| layout.columns.role_of(column).map_or("–", Role::word);
        context.notes.push(Note::NoHeader { columns: (0..=last).map(word).collect::<Vec<_>>().join(", ") });
    } else if columns().count() > if layout.is_mapped { 2 } else { 0 } {
        let names: Vec<String> = columns().map(|column| excerpt(&layout.names[column])).collect();
        context.notes.push(Note::Columns { columns: names.join(", ") });
    }
    context.note_skipped(&layout.skipped);
}

/// There are no doubts once the user has chosen the columns. They are guessed if no name or count tells their roles.
pub fn note_doubts(layout: &TableLayout, is_guessed: bool, context: &mut Context) {
    let TableLayout { columns, rows, .. } = layout;
    let (Some(&first), None) = (columns.locating().first(), &context.choices.columns) else { return };
    let name = |column: usize| excerpt(&layout.names[column]);
    let order = match columns.role_of(first) {
        Some(Role::Xy) => Some(PairOrder::Xy),
        Some(Role::LatLon) => Some(PairOrder::LatLon),
        Some(Role::LonLat) => Some(PairOrder::LonLat),
        _ => None,
    };
    context.notes.extend(order.map(|order| Note::OneCell { column: name(first), order }));

    // Two bare columns can only be coordinates, but a third need not be the demand.
    let doubted: &[Role] = match (&layout.header, columns.of(Role::X)) {
        (None, _) => &[Role::Demand],
        (Some(_), Some(_)) => &[Role::X, Role::Y, Role::Demand],
        (Some(_), None) => &[Role::Latitude, Role::Longitude],
    };
    let taken =
        |&role: &Role| Some(format!("{}={}", role.word(), name(columns.of(role)?).trim_start_matches('#')));
    let taken: Vec<String> = doubted.iter().filter_map(taken).collect();
    if is_guessed && !taken.is_empty() {
        context.notes.push(Note::ColumnsGuessed { columns: taken.join(",") });
    }
    if let (Some(x), Some(y), None) = (columns.of(Role::X), columns.of(Role::Y), &context.options.metric) {
        let points = points(rows, [x, y]);
        // People who name no columns write the latitude first.
        let is_reversed = layout.header.is_none() && points.iter().all(|at| at[0].abs() <= 90.0);
        let [x, y] = if is_reversed { [y, x] } else { [x, y] }.map(name);
        context.notes.extend(look_like_degrees(&points).then_some(Note::MayBeDegrees { x, y }));
    }
    // A first row of the same width as the others can be told from a place by nothing else.
    let is_bare = layout.header.is_none() && layout.skipped.is_empty() && !layout.has_edges();
    if is_bare && first == 0 && rows.len() > LONG_LIST && rows[0].cell(0).parse() == Ok(rows.len() - 1) {
        context.notes.push(Note::MayBeCounts { line: rows[0].line });
    }
}
