//! CSV and TSV, as spreadsheets save them.

mod layout;
mod numbers;
mod records;
mod remarks;
mod stops;

pub(super) use stops::read_stops;

use super::check::MAX_STOPS;
use super::draft::Draft;
use super::error::{Fault, Parsed, excerpt};
use super::places::{Place, Places, Role};
use super::text::not_a_number;
use super::write::unguarded;
use super::{DecimalMark, Note};
use crate::problem::{MAX_CUSTOMERS, ProblemError};
use layout::{Column, Layout};
use records::Record;

/// More than our own table has.
const KEPT_COLUMNS: usize = 32;

pub fn read(text: &str, decimal: Option<DecimalMark>, notes: &mut Vec<Note>) -> Parsed<Draft> {
    let table = Table::new(text, decimal)?;
    let layout = &table.layout;
    if let Some(column) = layout.column(Role::TimeWindow)
        && let Some(row) = table.rows.iter().find(|row| !row.cell(column.index).is_empty())
    {
        return Err(Fault::TimeWindows { field: column.name.clone() }.at(row.line));
    }
    notes.push(Note::Table {
        separator: layout.separator.1,
        decimal: table.decimal.unwrap_or(DecimalMark::Point),
    });
    notes.push(layout.note());
    notes.extend(layout.titles.first().map(|&line| Note::SkippedLines { line, count: layout.titles.len() }));

    let is_export = stops::is_export(layout);
    let rows = if is_export { stops::one_row_each(&table)? } else { table.rows.iter().collect() };
    let [has_demands, is_geographic] =
        [Role::Demand, Role::Latitude].map(|role| layout.column(role).is_some());
    let mut places = Places { has_demands, is_geographic, ..Places::default() };
    for row in rows {
        let place = table.place(row, &mut places)?;
        places.add(place)?;
    }
    let mut draft = places.into_draft(notes)?;
    if is_export {
        stops::read_settings(&table, &mut draft.problem)?;
    }
    Ok(draft)
}

struct Table {
    layout: Layout,
    rows: Vec<Record>,
    /// `None` if nothing tells, or the numbers disagree.
    decimal: Option<DecimalMark>,
    is_mixed: bool,
}

impl Table {
    fn new(text: &str, chosen: Option<DecimalMark>) -> Parsed<Self> {
        let (mut layout, body) = Layout::find(text)?;
        let limit = if stops::is_export(&layout) { MAX_STOPS } else { MAX_CUSTOMERS };
        let used = layout.columns.iter().map(|column| column.index + 1).max().unwrap_or(0);
        let width = layout.header.as_ref().map_or(used, |header| header.width);
        let mut rows = Vec::new();
        for row in body {
            let mut row = row?;
            if remarks::is_remark(&layout, &row) && layout.titles.len() < limit {
                layout.titles.push(row.line);
            } else if row.cells.len() > width || (row.cells.len() < width && layout.separator.0 == ' ') {
                // Unquoted decimal commas, or a separator in a name, would shift the columns.
                return Err(Fault::ValueCount { found: row.cells.len(), expected: width }.at(row.line));
            } else if rows.len() > limit {
                return Err(ProblemError::TooManyCustomers { limit: MAX_CUSTOMERS }.on(Some(row.line)));
            } else {
                // A sheet's other columns can be most of it.
                row.cells.truncate(used.max(KEPT_COLUMNS));
                row.cells.shrink_to_fit();
                rows.push(row);
            }
        }
        if remarks::ends_in_sums(&layout, &rows) {
            layout.titles.extend(rows.pop().map(|row| row.line));
        }
        let is_numeric = |column: &&Column| !matches!(column.role, Role::Name | Role::Kind | Role::IsDepot);
        let (mut seen, mut has_comma) = ([false; 2], false);
        for column in layout.columns.iter().filter(is_numeric) {
            for text in rows.iter().map(|row| row.cell(column.index)) {
                has_comma |= text.contains(',');
                if let Some(mark) = numbers::evidence(text) {
                    seen[mark as usize] = true;
                }
            }
        }
        let decimal = chosen.or(match seen {
            [true, false] => Some(DecimalMark::Point),
            [false, true] => Some(DecimalMark::Comma),
            // Semicolons are the separator where the comma is the decimal mark.
            [false, false] if layout.separator.0 == ';' && has_comma => Some(DecimalMark::Comma),
            _ => None,
        });
        Ok(Self { layout, rows, decimal, is_mixed: seen == [true; 2] })
    }

    fn number(&self, row: &Record, index: usize, field: &str) -> Parsed<f64> {
        let text = row.cell(index);
        let readings = [DecimalMark::Point, DecimalMark::Comma].map(|mark| numbers::parse(text, mark));
        let number = match (self.decimal, readings) {
            (Some(mark), _) => readings[mark as usize],
            (None, [Some(point), Some(comma)]) if point != comma && (self.is_mixed || text.contains(',')) => {
                return Err(Fault::AmbiguousNumber { text: excerpt(text) }.at(row.line));
            }
            (None, [point, comma]) => point.or(comma),
        };
        number.ok_or_else(|| not_a_number(text, field.into(), row.line))
    }

    fn place(&self, row: &Record, places: &mut Places) -> Parsed<Place> {
        let mut place = Place { line: row.line, ..Place::default() };
        for &Column { index, role, ref name } in &self.layout.columns {
            let (text, number) = (row.cell(index), || self.number(row, index, name));
            let degrees = |sides| {
                numbers::degrees(text, sides)
                    .ok_or_else(|| not_a_number(text, name.as_str().into(), row.line))
            };
            match role {
                Role::X => place.at[0] = number()?,
                Role::Y => place.at[1] = number()?,
                Role::Longitude => place.at[0] = degrees(['E', 'W'])?,
                Role::Latitude => place.at[1] = degrees(['N', 'S'])?,
                Role::Name => place.name = unguarded(text).into(),
                Role::Kind | Role::IsDepot => place.mark(role, text),
                Role::Demand if !text.is_empty() => place.demand = Some(number()?),
                Role::Capacity if !text.is_empty() => places.set_capacity(number()?, row.line)?,
                Role::Demand | Role::Capacity | Role::TimeWindow => {}
            }
        }
        Ok(place)
    }
}
