//! The columns without a role: those that state another problem, those that may be the demand, and the rest.

use super::bare::is_running;
use crate::formats::context::{Context, listed};
use crate::formats::draft::{Draft, Stated};
use crate::formats::error::{Parsed, excerpt};
use crate::formats::roles::{
    LOOSE, Role, may_name_a_demand, names_a_pickup, names_a_route_limit, names_a_time_window, role,
};
use crate::formats::table::export::is_setting;
use crate::formats::table::layout::TableLayout;
use crate::formats::table::numbers::{clock_time, is_number, value};
use crate::formats::table::records::{Record, SAMPLE, most_cells};
use crate::formats::text::{lists, lists_any, words};
use crate::formats::{Constraint, Note};

/// Names that mean a time window only as a pair.
const WINDOW_ENDS: &str = "from-to start-end begin-end e-l a-b et-lt von-bis desde-hasta с-до";
/// Larger numbers under an unknown name are postcodes and telephones more often than demands.
const LARGEST_LIKELY_DEMAND: f64 = 1000.0;

pub fn screen(layout: &mut TableLayout, draft: &mut Draft, context: &mut Context) -> Parsed<()> {
    let TableLayout { rows, names, columns, .. } = &*layout;
    let is_used = |column| {
        columns.role_of(column).is_some_and(|role| !layout.has_edges() || Role::EDGE.contains(&role))
    };
    let is_filled = |column| rows.iter().any(|row| !row.cell(column).is_empty());
    let unused: Vec<usize> =
        (0..names.len()).filter(|&at| !is_used(at) && is_filled(at) && !is_setting(layout, at)).collect();
    let windows = window_ends(layout, &unused);
    let demand = columns.of(Role::Demand).map(|column| &names[column]);
    let is_demand_sure = demand.is_some_and(|name| role(name).is_none_or(|(_, rank)| rank < LOOSE));
    let seeks_demand =
        !(is_demand_sure || layout.is_mapped || layout.has_edges() || context.choices.columns.is_some());
    let (mut passed, mut rivals) = (Vec::new(), Vec::new());
    for &column in &unused {
        let (name, is_numeric) = (&names[column], most_cells(rows, column, is_number));
        let first = |test: &dyn Fn(&str) -> bool| {
            rows.iter().find(|row| test(row.cell(column))).map(|row| row.line_of(column))
        };
        let has_digit = |cell: &str| cell.contains(|letter| ('1'..='9').contains(&letter));
        // A column "open" of zeros and ones is a flag.
        let is_timed = first(&|cell| has_digit(cell) && cell != "1").is_some();
        let is_window =
            names_a_time_window(name) || windows.contains(&column) || most_cells(rows, column, is_time_span);
        let is_pickup = is_numeric && (names_a_pickup(name) || is_second_stop(name));
        let is_named_demand = demand.is_some() && matches!(role(name), Some((Role::Demand, _)));
        if is_timed && is_window {
            context.meet(Constraint::Windows, name, first(&|cell| !cell.is_empty()))?;
        } else if let Some(line) = first(&has_digit).filter(|_| is_pickup) {
            context.meet(Constraint::Pickups, name, Some(line))?;
        } else if is_numeric && names_a_route_limit(name) {
            for row in rows.iter().filter(|row| !row.cell(column).is_empty()) {
                draft.add_route_limit(Stated::new(layout.number(row, column)?, name, row.line_of(column)));
            }
        } else {
            let may_be_demand = seeks_demand && may_name_a_demand(name) && holds_amounts(rows, column);
            rivals.extend((is_numeric && (is_named_demand || may_be_demand)).then(|| name.clone()));
            passed.extend((!is_numeric || !is_named_demand).then(|| name.clone()));
        }
    }
    context.notes.extend(rivals.first().map(|_| match demand {
        Some(used) => Note::OtherDemands { used: excerpt(used), others: listed(&rivals) },
        None => Note::MayBeDemand { columns: listed(&rivals) },
    }));
    context.note_unused(&passed);
    screen_types(layout, context)
}

fn holds_amounts(rows: &[Record], column: usize) -> bool {
    let is_amount = |cell: &str| value(cell).is_some_and(|it| (0.0..LARGEST_LIKELY_DEMAND).contains(&it));
    most_cells(rows, column, is_amount)
        && !is_running(rows, column)
        && rows.iter().any(|row| row.cell(column) != rows[0].cell(column))
}

/// Two columns are a window if they hold times of day side by side, or have a window's names and never end before
/// they start.
fn window_ends(layout: &TableLayout, unused: &[usize]) -> Vec<usize> {
    let rows = &layout.rows[..];
    let named = |word: &str| unused.iter().copied().find(|&at| words(&layout.names[at]).concat() == word);
    let by_names = WINDOW_ENDS.split(' ').filter_map(|pair| {
        let (start, end) = pair.split_once('-')?;
        let ends = [named(start)?, named(end)?];
        let is_reversed =
            |row: &Record| matches!(ends.map(|at| value(row.cell(at))), [Some(from), Some(to)] if to < from);
        (!rows.iter().any(is_reversed)).then_some(ends)
    });
    let by_times = unused.windows(2).map(|pair| [pair[0], pair[1]]).filter(|ends| {
        let rises = |row: &Record| {
            clock_time(row.cell(ends[0])).is_some_and(|from| clock_time(row.cell(ends[1])) > Some(from))
        };
        ends.iter().all(|&at| most_cells(rows, at, |cell| clock_time(cell).is_some()))
            && rows.iter().take(SAMPLE).any(rises)
    });
    by_names.chain(by_times).flatten().collect()
}

/// Recognises a span such as "08:00–12:30".
fn is_time_span(cell: &str) -> bool {
    cell.split_once(['-', '–', '—']).is_some_and(|(from, to)| clock_time(from).and(clock_time(to)).is_some())
}

/// A row with "from_lat" and "to_lat" is a trip, and not a place.
fn is_second_stop(name: &str) -> bool {
    const ENDS: &str = "from to origin destination dest dropoff drop start end";
    matches!(role(name), Some((Role::X | Role::Latitude, LOOSE..))) && lists_any(ENDS, &words(name))
}

/// Refuses places whose type says that they are pickups, among others that are deliveries.
fn screen_types(layout: &mut TableLayout, context: &mut Context) -> Parsed<()> {
    let Some(column) = layout.columns.of(Role::Type) else { return Ok(()) };
    let is_delivery = |word: &String| lists("delivery deliver dropoff drop linehaul доставка", word);
    if layout.rows.iter().any(|row| words(row.cell(column)).iter().any(is_delivery)) {
        for row in layout.rows.iter_mut().filter(|row| names_a_pickup(row.cell(column))) {
            context.meet(Constraint::Pickups, &layout.names[column], Some(row.line))?;
            layout.columns.of(Role::Demand).into_iter().for_each(|demand| row.put(demand, "0", 0));
        }
    }
    Ok(())
}
