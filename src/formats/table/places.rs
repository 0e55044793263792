//! A list's rows as places.

use super::header::YES;
use super::list::List;
use super::records::Record;
use super::{numbers, screen};
use crate::formats::context::Context;
use crate::formats::draft::{Draft, Holder, Place, Stated};
use crate::formats::error::{Parsed, excerpt};
use crate::formats::guard::unguarded;
use crate::formats::roles::Role;
use crate::formats::text::{lists, not_a_number, pair, words};
use crate::formats::warnings::{look_like_degrees, look_swapped};
use crate::formats::{Note, PairOrder};
use crate::metric::MetricSpec;

pub fn read(list: &List, mut draft: Draft, context: &mut Context) -> Parsed<Draft> {
    let unused = screen::screen(list, &mut draft, context)?;
    add_all(list, &mut draft, false)?;
    screen::screen_types(list, &mut draft, context)?;
    context.notes.extend(doubts(list, &draft, context));
    context.note_unused(&unused);
    Ok(draft)
}

pub fn add_all(list: &List, draft: &mut Draft, has_inner_guards: bool) -> Parsed<()> {
    let (column, locating) = (|role| list.columns.of(role), list.columns.locating());
    if locating.first().is_some_and(|&first| !matches!(list.columns.role_of(first), Some(Role::X | Role::Xy)))
    {
        draft.problem.metric = MetricSpec::GreatCircle;
    }
    draft.is_reversed = column(Role::LatLon).is_some() || !locating.is_sorted();
    for row in &list.rows {
        let mut place = place(list, row)?;
        place.name = unguarded(if place.name.is_empty() { &place.id } else { &place.name }, has_inner_guards);
        draft.add(place)?;
        if let Some(column) = column(Role::Capacity).filter(|&column| !row.cell(column).is_empty()) {
            let capacity = Stated::new(list.number(row, column)?, &list.names[column], row.line_of(column));
            draft.add_capacity(capacity, Holder::Place);
        }
    }
    Ok(())
}

fn place(list: &List, row: &Record) -> Parsed<Place> {
    let mut place = Place { line: row.line, kind: list.cell(row, Role::Type).into(), ..Place::default() };
    for (role, column) in list.columns.iter() {
        let (text, line) = (row.cell(column), row.line_of(column));
        let unreadable = || not_a_number(text, list.term(column), line);
        match role {
            Role::X => place.at[0] = list.number(row, column)?,
            Role::Y => place.at[1] = list.number(row, column)?,
            Role::Longitude => place.at[0] = numbers::degrees(text, ['E', 'W']).ok_or_else(unreadable)?,
            Role::Latitude => place.at[1] = numbers::degrees(text, ['N', 'S']).ok_or_else(unreadable)?,
            Role::Xy | Role::LonLat => place.at = pair(text).ok_or_else(unreadable)?,
            Role::LatLon => {
                place.at = pair(text).map(|[north, east]| [east, north]).ok_or_else(unreadable)?
            }
            Role::Name => place.name = text.into(),
            Role::Id => place.id = text.into(),
            Role::Demand if !text.is_empty() => place.demand = Some((list.number(row, column)?, line)),
            Role::Depot if words(text).first().is_some_and(|word| lists(YES, word)) => {
                place.kind = "depot".into()
            }
            _ => {}
        }
    }
    Ok(place)
}

/// What the user should check, unless they have said it themselves.
fn doubts(list: &List, draft: &Draft, context: &Context) -> Vec<Note> {
    let locating = list.columns.locating();
    let (Some(&first), Some(&last), None) = (locating.first(), locating.last(), &context.choices.columns)
    else {
        return Vec::new();
    };
    let name = |column: usize| excerpt(&list.names[column]);
    let order = match list.columns.role_of(first) {
        Some(Role::Xy) => Some(PairOrder::Xy),
        Some(Role::LatLon) => Some(PairOrder::LatLon),
        Some(Role::LonLat) => Some(PairOrder::LonLat),
        _ => None,
    };
    let points: Vec<_> = draft.places.iter().map(|place| place.at).collect();
    let is_plane = draft.problem.metric != MetricSpec::GreatCircle;
    let may_be_degrees =
        is_plane && order.is_none() && context.options.metric.is_none() && look_like_degrees(&points);
    // A first row of the same width as the others can be told from a place by nothing else.
    let may_be_counts = |row: &&Record| {
        let following = list.rows.len() - 1;
        list.header.is_none()
            && list.skipped.is_empty()
            && first == 0
            && following >= 8
            && row.cell(0).parse() == Ok(following)
    };
    let notes = [
        order.map(|order| Note::OneCell { column: name(first), order }),
        may_be_degrees.then(|| Note::MayBeDegrees { x: name(first), y: name(last) }),
        (!is_plane && !points.is_empty() && look_swapped(&draft.places)).then_some(Note::MayBeSwapped),
        list.rows.first().filter(may_be_counts).map(|row| Note::MayBeCounts { line: row.line }),
    ];
    notes.into_iter().flatten().collect()
}
