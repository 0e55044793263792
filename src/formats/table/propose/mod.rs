//! All guessing about a table: where its data lies, whether that is places, edges or distances, and each column's
//! role. It judges by values as well as names, and notes its doubts.

mod bare;
mod counts;
mod doubts;
mod header;
mod remarks;
mod screen;
mod separator;
mod square;

pub(super) use counts::numbers;
pub(super) use header::YES;
pub(super) use remarks::is_data;
pub(super) use separator::separator_of;

use super::chosen::Chosen;
use super::export;
use super::grid::{Grid, Keys};
use super::layout::{Columns, Square, TableLayout};
use super::numbers::Decimals;
use super::records::{Record, count_up, usual_width};
use crate::formats::context::Context;
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, FileError, Parsed, Term};
use crate::formats::roles::{Role, unknown_header};

/// It takes the grid's rows. What the table says of its vehicles goes into the `draft`.
pub fn propose(grid: &mut Grid, draft: &mut Draft, context: &mut Context) -> Parsed<TableLayout> {
    let (chosen, mut rows) = (Chosen::parse(context.choices)?, std::mem::take(&mut grid.rows));
    let mut is_counted = false;
    let mut layout = if let Some(keys) = &grid.keys {
        keyed(keys, rows)
    } else if chosen.is_empty()
        && let Some(square) = square::find(&rows)?
    {
        return Ok(of_distances(square, rows, grid, context));
    } else {
        let counted = counts::take(&mut rows, grid.separator, draft, context)?;
        is_counted = counted.is_some();
        listed(rows, counted, &chosen, grid.separator)
    };
    for (column, name) in layout.names.iter_mut().enumerate() {
        *name = name_or_number(name, column);
    }
    chosen.apply(&mut layout.columns, &layout.names)?;
    let needs_locations = grid.keys.as_ref().is_none_or(|keys| !keys.has_distances);
    let lacks_locations = |layout: &TableLayout| needs_locations && layout.columns.locating().is_empty();
    let is_by_values = chosen.is_empty() && layout.header.is_some() && lacks_locations(&layout);
    if is_by_values {
        header::locate_by_values(&mut layout);
        bare::guess_under_header(&mut layout);
    }
    use Role::{Capacity, Demand, Distance, Latitude, Longitude, X, Y};
    let numeric = [X, Y, Longitude, Latitude, Demand, Capacity, Distance].map(|role| layout.columns.of(role));
    let cells = numeric.into_iter().flatten().flat_map(|at| layout.rows.iter().map(move |row| row.cell(at)));
    layout.decimals = Decimals::of(cells, grid.separator, context.options.decimal);
    layout.show(&mut context.preview);
    if lacks_locations(&layout) {
        return Err(without_locations(&layout));
    }

    let tidied = if grid.keys.is_none() { remarks::take_out(&mut layout, context) } else { Ok(()) };
    context.notes.extend(grid.note(layout.decimals));
    doubts::note_columns(&layout, context);
    if !export::is_export(&layout) {
        // Another problem's file may end in lines of its own, and mending those would not help.
        screen::screen(&mut layout, draft, context)?;
        let is_guessed = is_by_values || (layout.header.is_none() && !is_counted);
        doubts::note_doubts(&layout, is_guessed, context);
    }
    tidied.map(|()| layout)
}

/// What a message calls a column.
fn name_or_number(name: &str, column: usize) -> String {
    if name.is_empty() { format!("#{}", column + 1) } else { name.into() }
}

fn keyed(keys: &Keys, rows: Vec<Record>) -> TableLayout {
    let Keys { names, is_mapped, .. } = keys.clone();
    let mut columns = header::guess(&names, &rows);
    if is_mapped {
        columns.0.retain(|(role, _)| role.locating_set().is_none());
        columns.0.splice(..0, [(Role::Longitude, 0), (Role::Latitude, 1)]);
    }
    let header = Some(Record::new(0, names.clone()));
    TableLayout { header, names, rows, columns, is_mapped, ..TableLayout::default() }
}

fn of_distances(square: Square, rows: Vec<Record>, grid: &Grid, context: &mut Context) -> TableLayout {
    let mut layout = TableLayout::default();
    let mut own: Vec<usize> = square.seats.iter().filter_map(|seat| seat.row).collect();
    let cells = own.iter().flat_map(|&row| rows[row].cells.iter().map(String::as_str));
    layout.decimals = Decimals::of(cells, grid.separator, context.options.decimal);
    context.notes.extend(grid.note(layout.decimals));

    own.extend(square.header.into_iter().chain(square.demand_row));
    let size = [square.seats.len().to_string()];
    let around = (0..rows.len()).filter(|row| !own.contains(row) && rows[*row].cells != size);
    context.note_skipped(&around.map(|row| rows[row].line).collect::<Vec<_>>());
    let demands = square.others.iter().find(|(name, _)| square::names_demands(name)).map(|(_, at)| *at);
    let unused = square.others.iter().filter(|(_, column)| Some(*column) != demands);
    context.note_unused(&unused.map(|(name, column)| name_or_number(name, *column)).collect::<Vec<_>>());
    layout.columns.set(Role::Demand, demands);
    TableLayout { rows, square: Some(square), ..layout }
}

/// Lays out a list of places or of edges. `counted` are the roles that a line of counts implies.
pub fn listed(
    mut rows: Vec<Record>,
    counted: Option<Columns>,
    chosen: &Chosen,
    separator: char,
) -> TableLayout {
    let start = bare::start(&rows);
    let found = chosen.header_in(&rows).or_else(|| header::find(&rows));
    let found = found.or_else(|| header::unknown(&rows, start, separator));
    let start = start.map_or(0, |start| start + usize::from(numbers_columns(&rows[start..])));
    let mut above: Vec<Record> = rows.drain(..found.map_or(start, |header| header + 1)).collect();
    let (header, is_spaced) = (found.and_then(|_| above.pop()), separator == ' ');
    if is_spaced {
        let width = header.as_ref().map_or(0, |header| header.cells.len());
        rows.iter_mut().filter(|row| row.cells.len() > width).for_each(join_words);
    }
    let mut names = header.as_ref().map(|header| header::names(header, &rows)).unwrap_or_default();
    let (columns, width) = match &header {
        Some(_) if is_spaced => (header::guess(&names, &rows), names.len()),
        Some(header) => (header::guess(&names, &rows), names.len().max(header.width)),
        None => (counted.unwrap_or_else(|| bare::guess(&rows)), usual_width(&rows)),
    };
    names.resize(columns.0.iter().map(|(_, column)| column + 1).fold(width, usize::max), String::new());
    let skipped = above.iter().map(|row| row.line).collect();
    TableLayout { header, names, rows, skipped, columns, is_spaced, ..TableLayout::default() }
}

fn without_locations(layout: &TableLayout) -> FileError {
    square::misshapen(layout).unwrap_or_else(|| match &layout.header {
        None if bare::may_be_edges(&layout.rows) => Fault::NoColumns.anywhere().with(Term::MayBeEdges),
        None => Fault::NoColumns.anywhere(),
        Some(header) => unknown_header(&header.cells),
    })
}

/// Whether the first row is the header that pandas writes for columns without names: ",0,1".
fn numbers_columns(rows: &[Record]) -> bool {
    let [first, second, ..] = rows else { return false };
    first.cells.len() > 2
        && first.cell(0).is_empty()
        && !second.cell(0).is_empty()
        && count_up(first.cells[1..].iter().map(String::as_str))
}

/// Between spaces, "New York 40.7 -74" has three cells.
fn join_words(row: &mut Record) {
    let is_word = |cell: &str| !cell.contains(|letter: char| letter.is_ascii_digit());
    if row.numbers() >= 2 && !row.is_comment() {
        row.cells.dedup_by(|next, words| {
            let joins = is_word(next) && is_word(words);
            words.extend([" ", next].into_iter().filter(|_| joins));
            joins
        });
    }
}
