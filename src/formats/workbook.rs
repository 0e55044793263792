//! .xlsx and .ods. A sheet is a grid, in which a row's number stands for its line.

use super::archive::{Archive, damaged, too_large};
use super::context::{Context, Preview, listed};
use super::draft::Draft;
use super::error::{Fault, Parsed, excerpt, too_many_cells};
use super::table::{self, Grid, Record};
use super::{Cause, DecimalMark, Note};
use crate::limits::{MAX_CELLS, MAX_UNPACKED_BYTES};
use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xlsx};
use std::io::Cursor;

/// Unless the user chooses one, no more sheets than this are searched for a table.
const TRIED_SHEETS: usize = 20;

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

pub fn read(bytes: &[u8], kind: &Archive, context: &mut Context) -> Parsed<Draft> {
    let mut book = match kind {
        Archive::Ods => Sheets::Ods(Ods::new(Cursor::new(bytes)).map_err(damaged)?),
        _ => Sheets::Xlsx(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?),
    };
    let sheets = match &book {
        Sheets::Xlsx(book) => book.sheets_metadata(),
        Sheets::Ods(book) => book.sheets_metadata(),
        _ => &[],
    };
    let sheets: Vec<_> = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect();
    let names: Vec<String> = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    let candidates: Vec<usize> = match &context.choices.sheet {
        Some(wanted) => vec![chosen(&names, wanted.trim())?],
        None => (0..names.len()).filter(|&index| sheets[index].visible == SheetVisible::Visible).collect(),
    };
    context.preview.sheets = names.iter().map(|name| excerpt(name)).collect();

    // A cover sheet or an empty one is passed over. If all are such, the first that has rows is blamed.
    let mut first_refusal = None;
    for sheet in candidates.into_iter().take(TRIED_SHEETS) {
        let rows = rows_of(&mut book, &names[sheet], context.options.decimal)?;
        if rows.is_empty() {
            continue;
        }
        let mut attempt = Context::new(context.options, context.choices);
        let outcome = table::read(Grid::of_rows(rows), &mut attempt);
        let has_no_table = matches!(
            outcome.as_ref().map_err(|error| &error.cause),
            Err(Cause::File(Fault::NoColumns | Fault::NoPoints | Fault::NoSuchColumn { .. }))
        );
        let shows_more = !attempt.preview.rows.is_empty() && context.preview.rows.is_empty();
        if has_no_table && first_refusal.is_some() && !shows_more {
            continue;
        }
        context.preview = Preview { sheets: context.preview.sheets.clone(), sheet, ..attempt.preview };
        if !has_no_table {
            let (name, others) = (excerpt(&names[sheet]), [&names[..sheet], &names[sheet + 1..]].concat());
            context.notes.extend(others.first().map(|_| Note::Sheet { name, others: listed(&others) }));
            context.notes.append(&mut attempt.notes);
            return outcome;
        }
        first_refusal = outcome.err();
    }
    Err(first_refusal.unwrap_or(Fault::EmptyFile.anywhere()))
}

/// Finds a sheet by its name, since sheets are often called by years, and failing that by its number.
fn chosen(names: &[String], wanted: &str) -> Parsed<usize> {
    let named = names.iter().position(|name| name.trim().to_lowercase() == wanted.to_lowercase());
    let numbered = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < names.len());
    named
        .or_else(numbered)
        .ok_or_else(|| Fault::NoSuchSheet { name: excerpt(wanted), sheets: listed(names) }.anywhere())
}

fn rows_of(book: &mut Book, name: &str, decimal: Option<DecimalMark>) -> Parsed<Vec<Record>> {
    let mut sheet = Sheet { rows: Vec::new(), cells: 0, bytes: 0, decimal };
    match book {
        // Cell by cell, because one stray cell far away would make the whole range huge.
        Sheets::Xlsx(book) => {
            let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
            while let Some(cell) = cells.next_cell().map_err(damaged)? {
                sheet.add(cell.get_position(), &cell.get_value().clone().into())?;
            }
        }
        Sheets::Ods(book) => {
            let range = book.worksheet_range(name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, value) in range.used_cells() {
                sheet.add((top + row as u32, left + column as u32), value)?;
            }
        }
        _ => {}
    }
    Ok(sheet.rows)
}

struct Sheet {
    rows: Vec<Record>,
    /// How much they hold, since one shared text may stand in any number of cells.
    cells: usize,
    bytes: usize,
    decimal: Option<DecimalMark>,
}

impl Sheet {
    fn add(&mut self, (row, column): (u32, u32), value: &Data) -> Parsed<()> {
        let text = match value {
            Data::Float(number) => self.unambiguous(*number),
            // A date or a time of day must not pass for a number.
            Data::DateTime(moment) => {
                let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
                let date = (moment.as_f64() >= 1.0).then(|| format!("{year}-{month:02}-{day:02} "));
                format!("{}{hour:02}:{minute:02}", date.unwrap_or_default())
            }
            other => other.to_string().replace(char::is_control, " ").trim().into(),
        };
        let (line, column) = ((row as usize).saturating_add(1), column as usize);
        if !text.is_empty() && self.rows.last().is_none_or(|last| last.line < line) {
            self.rows.push(Record { line, ..Record::default() });
        }
        let Some(last) = self.rows.last_mut().filter(|_| !text.is_empty()) else { return Ok(()) };
        let blanks = column.checked_sub(last.width).filter(|_| last.line == line).ok_or(damaged(()))?;
        self.cells = self.cells.saturating_add(blanks).saturating_add(1);
        self.bytes += text.len();
        if self.cells > MAX_CELLS {
            return Err(too_many_cells());
        }
        last.width = column;
        last.push(&text);
        if self.bytes > MAX_UNPACKED_BYTES { Err(too_large()) } else { Ok(()) }
    }

    /// Three decimals could be thousands, where other cells are text with a decimal comma.
    fn unambiguous(&self, number: f64) -> String {
        let mut text = crate::error::Shown(number).to_string();
        if text.rsplit_once('.').is_some_and(|(_, decimals)| decimals.len() == 3 && !decimals.contains('e')) {
            text.push('0');
        }
        if self.decimal == Some(DecimalMark::Comma) { text.replace('.', ",") } else { text }
    }
}
