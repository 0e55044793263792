//! From a table and its layout to a draft. Nothing here is guessed.

mod edges;
mod spellings;

use super::export;
use super::grid::Grid;
use super::layout::{Square, TableLayout};
use super::numbers::{degrees, is_gap};
use super::propose::YES;
use super::records::Record;
use crate::formats::Note;
use crate::formats::context::Context;
use crate::formats::draft::{Draft, Place, Stated};
use crate::formats::error::{Parsed, Term};
use crate::formats::guard::unguarded;
use crate::formats::matrix::FileMatrix;
use crate::formats::roles::Role;
use crate::formats::text::{lists, not_a_number, pair, words};
use crate::metric::MetricSpec;

pub fn build(
    mut layout: TableLayout,
    mut grid: Grid,
    mut draft: Draft,
    context: &mut Context,
) -> Parsed<Draft> {
    if let Some(square) = &layout.square {
        add_distances(&layout, square, &mut draft, context)?;
    } else if layout.has_edges() {
        edges::add(&layout, grid.rest, &mut draft, context)?;
    } else {
        if export::is_export(&layout) {
            grid.expect_end()?;
            export::keep_a_row_for_each_point(&mut layout)?;
        }
        add_places(&layout, &mut draft)?;
        export::apply_settings(&layout, &mut draft, context)?;
    }
    Ok(draft)
}

fn add_places(layout: &TableLayout, draft: &mut Draft) -> Parsed<()> {
    let (columns, locating) = (&layout.columns, layout.columns.locating());
    if locating.first().is_some_and(|&first| !matches!(columns.role_of(first), Some(Role::X | Role::Xy))) {
        draft.problem.metric = MetricSpec::GreatCircle;
    }
    draft.is_reversed = columns.of(Role::LatLon).is_some() || !locating.is_sorted();
    let has_inner_guards = export::has_inner_guards(layout);
    for row in &layout.rows {
        let mut place = place(layout, row)?;
        place.name = unguarded(if place.name.is_empty() { &place.id } else { &place.name }, has_inner_guards);
        draft.add(place)?;
        if let Some(column) = columns.of(Role::Capacity).filter(|&column| !row.cell(column).is_empty()) {
            let capacity =
                Stated::new(layout.number(row, column)?, &layout.names[column], row.line_of(column));
            draft.add_capacity(capacity, Term::SeveralCapacities);
        }
    }
    Ok(())
}

fn place(layout: &TableLayout, row: &Record) -> Parsed<Place> {
    let mut place = Place { line: row.line, kind: layout.cell(row, Role::Type).into(), ..Place::default() };
    for &(role, column) in &layout.columns.0 {
        let (text, line) = (row.cell(column), row.line_of(column));
        let unreadable = || not_a_number(text, layout.term(column), line);
        match role {
            Role::X => place.at[0] = layout.number(row, column)?,
            Role::Y => place.at[1] = layout.number(row, column)?,
            Role::Longitude => place.at[0] = degrees(text, ['E', 'W']).ok_or_else(unreadable)?,
            Role::Latitude => place.at[1] = degrees(text, ['N', 'S']).ok_or_else(unreadable)?,
            Role::Xy | Role::LonLat => place.at = pair(text).ok_or_else(unreadable)?,
            Role::LatLon => place.at = pair(text).map(|[lat, lon]| [lon, lat]).ok_or_else(unreadable)?,
            Role::Name => place.name = row.written(column).into(),
            Role::Id => place.id = row.written(column).into(),
            Role::Demand if !text.is_empty() => place.demand = Some((layout.number(row, column)?, line)),
            Role::Depot if words(text).first().is_some_and(|it| lists(YES, it)) => {
                place.kind = "depot".into()
            }
            _ => {}
        }
    }
    Ok(place)
}

fn add_distances(
    layout: &TableLayout,
    square: &Square,
    draft: &mut Draft,
    context: &mut Context,
) -> Parsed<()> {
    let number = |cell: Option<(usize, usize)>, term: Term| {
        let cell = cell.map(|(row, column)| (layout.rows[row].cell(column), layout.rows[row].line));
        let read = |(text, line)| Ok((layout.decimals.number(text, || term, line)?, line));
        cell.filter(|(text, _)| !is_gap(text)).map(read).transpose() as Parsed<Option<(f64, usize)>>
    };
    let first_line = layout.rows[square.seats.iter().find_map(|seat| seat.row).unwrap_or(0)].line;
    let mut matrix = FileMatrix::new(square.seats.len(), 1, first_line)?;
    for (from, seat) in square.seats.iter().enumerate() {
        for to in 0..square.seats.len() {
            // Programs write -1 where there is no road.
            let listed =
                number(square.cell(from, to), Term::Distance)?.filter(|it| it.0 != -1.0 || from == to);
            listed.map_or(Ok(()), |(distance, line)| matrix.set(from, to, distance, line))?;
        }
        let demand = seat.row.zip(layout.columns.of(Role::Demand)).or(square.demand_row.zip(seat.column));
        let line = seat.row.map_or(first_line, |row| layout.rows[row].line);
        draft.add(Place {
            line,
            name: seat.name.clone(),
            demand: number(demand, Term::Demand)?,
            ..Place::default()
        })?;
    }
    context.notes.push(Note::DistanceTable { places: square.seats.len() });
    draft.set_matrix(matrix, &mut context.notes)
}
