//! Rows of cells. The library reads RFC 4180; around it, blanks may stand before a quote, and a run of them may
//! be the separator.

use super::numbers::is_number;
use crate::formats::error::{Fault, Parsed, Term};
use crate::formats::text::{lists, narrow};
use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};
use std::borrow::Cow;

/// A row may have as many columns as a spreadsheet has.
const MAX_COLUMNS: usize = 16_384;

#[derive(Clone, Default)]
pub struct Record {
    pub line: usize,
    /// The cells are trimmed, and the empty ones at the end are left out.
    pub cells: Vec<String>,
    /// The width counts those empty cells too.
    pub width: usize,
    /// Each cell's line, in a format where they differ.
    pub lines: Vec<usize>,
    /// The cells whose figures were put into ASCII, as they were written.
    pub originals: Vec<(usize, String)>,
}

impl Record {
    pub fn new(line: usize, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut record = Self { line, ..Self::default() };
        cells.into_iter().for_each(|cell| record.push(cell.as_ref()));
        record
    }

    pub fn push(&mut self, text: &str) {
        self.width += 1;
        if !text.trim().is_empty() {
            self.cells.resize(self.width - 1, String::new());
            let cell = self.tidied(self.width - 1, text.trim());
            self.cells.push(cell);
        }
    }

    /// A `line` of 0 is the row's own.
    pub fn put(&mut self, column: usize, text: &str, line: usize) {
        let length = self.cells.len().max(column + 1);
        self.cells.resize(length, String::new());
        self.lines.resize(length, 0);
        self.cells[column] = self.tidied(column, text.trim());
        self.lines[column] = line;
    }

    /// Every cell passes through here, so all rules see figures in ASCII. A cell with a word in it is left alone.
    fn tidied(&mut self, column: usize, text: &str) -> String {
        let is_figure = |letter: char| letter.is_ascii_digit() || " +-−.,:()°".contains(letter);
        if text.is_ascii() || !text.chars().map(narrow).all(is_figure) {
            return text.into();
        }
        self.originals.push((column, text.into()));
        text.chars().map(narrow).collect()
    }

    /// A cell as the file has it, which is how a name is kept.
    pub fn written(&self, column: usize) -> &str {
        let is_it = |(at, text): &&(usize, String)| {
            *at == column && text.chars().map(narrow).eq(self.cell(column).chars())
        };
        self.originals.iter().find(is_it).map_or(self.cell(column), |(_, text)| text)
    }

    /// The cells from `left` up to `right`, without the empty ones at their end.
    pub fn between(&self, left: usize, right: usize) -> &[String] {
        let cells = self.cells.get(left..right.min(self.cells.len())).unwrap_or_default();
        &cells[..cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)]
    }

    pub fn line_of(&self, column: usize) -> usize {
        self.lines.get(column).copied().filter(|&line| line > 0).unwrap_or(self.line)
    }

    pub fn numbers(&self) -> usize {
        self.cells.iter().filter(|cell| is_number(cell)).count()
    }

    /// A comment, or words with a number among them, such as "Deliveries for May 2021".
    pub fn is_title(&self) -> bool {
        let (filled, numbers) = (self.cells.iter().filter(|cell| !cell.is_empty()).count(), self.numbers());
        self.is_comment() || numbers == 0 || (numbers == 1 && filled > 2)
    }

    /// A spreadsheet's errors, such as #N/A and #DIV/0!, start with the same sign.
    pub fn is_comment(&self) -> bool {
        let first = self.cell(0);
        first == "#" || first.starts_with("# ") || (first.starts_with('#') && self.cells.len() == 1)
    }

    /// A line that only closes a file, as "EOF" or "/" does.
    pub fn is_end_mark(&self) -> bool {
        matches!(&self.cells[..], [mark] if lists("eof end", &mark.to_ascii_lowercase()) || !mark.contains(char::is_alphanumeric))
    }

    /// The first cell with something in it.
    pub fn label(&self) -> &str {
        self.cells.iter().find(|cell| !cell.is_empty()).map_or("", |cell| cell)
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }
}

/// What is decided from a table's look is decided from so many rows.
pub const SAMPLE: usize = 100;
/// So many rows of titles may stand above a table that is known by its shape.
pub const TITLES: usize = 10;
/// In so many rows, numbers seldom rise or count the rows by chance.
pub const LONG_LIST: usize = 8;

/// Whether more than half of the first rows pass the test.
pub fn most(rows: &[Record], test: impl Fn(&Record) -> bool) -> bool {
    2 * rows.iter().take(SAMPLE).filter(|row| test(row)).count() > rows.len().min(SAMPLE)
}

/// Whether more than half of the first cells that this column fills pass the test.
pub fn most_cells(rows: &[Record], column: usize, test: impl Fn(&str) -> bool) -> bool {
    let filled = rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).take(SAMPLE);
    filled.map(|cell| if test(cell) { 1 } else { -1 }).sum::<i32>() > 0
}

/// How many cells the first rows most often have. Of two as frequent, the later row's counts.
pub fn usual_width(rows: &[Record]) -> usize {
    let widths = || rows.iter().take(SAMPLE).map(|row| row.cells.len());
    widths().max_by_key(|&width| widths().filter(|&other| other == width).count()).unwrap_or(0)
}

/// How many columns at the left are empty.
pub fn blank_columns(rows: &[Record]) -> usize {
    rows.iter().map(|row| row.cells.iter().take_while(|cell| cell.is_empty()).count()).min().unwrap_or(0)
}

/// Whether the cells are 0, 1, 2, … or 1, 2, 3, …
pub fn count_up<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let from =
        |first: u32| cells.clone().zip(first..).all(|(cell, number)| cell.parse() == Ok(f64::from(number)));
    from(0) || from(1)
}

/// A text that is split into rows as they are asked for.
pub struct Records<'a> {
    text: Cow<'a, str>,
    position: usize,
    line: usize,
    separator: char,
    reader: Reader,
    buffer: Vec<u8>,
}

fn is_blank(letter: char) -> bool {
    letter.is_whitespace() && letter != '\n'
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str, separator: char) -> Self {
        let text = if separator == ' ' { text.replace(is_blank, " ").into() } else { text.into() };
        let reader =
            ReaderBuilder::new().delimiter(separator as u8).terminator(Terminator::Any(b'\n')).build();
        Self { text, position: 0, line: 1, separator, reader, buffer: vec![0; 256] }
    }

    /// Moves to where the next cell starts.
    fn skip_padding(&mut self) {
        let is_padding = |letter| is_blank(letter) && (letter != self.separator || letter == ' ');
        let rest = self.text[self.position..].trim_start_matches(is_padding);
        // Excel writes ="007" to keep a cell text.
        self.position = self.text.len() - rest.len() + usize::from(rest.starts_with("=\""));
    }

    /// Adds the next cell to its row, and tells whether it ends the row.
    fn read_cell(&mut self, record: &mut Record) -> Parsed<bool> {
        self.skip_padding();
        let (start, mut length) = (self.position, 0);
        let ends_row = loop {
            // The text lacks its last line feed, so the reader is given one.
            let rest = &self.text.as_bytes()[self.position..];
            let input = if rest.is_empty() { b"\n" } else { rest };
            let (result, read, written) = self.reader.read_field(input, &mut self.buffer[length..]);
            self.position += read.min(rest.len());
            length += written;
            match result {
                ReadFieldResult::Field { record_end } => break record_end,
                ReadFieldResult::OutputFull => self.buffer.resize(2 * length, 0),
                _ if rest.is_empty() => return Err(Fault::OpenQuote.at(self.line)),
                _ => {}
            }
        };
        let source = &self.text[start..self.position];
        let bare = source.trim_end_matches(self.separator).trim_end();
        // A stray quote that a later row's quote closes would swallow the rows between.
        if bare.contains('\n') && !bare.ends_with('"') {
            return Err(Fault::OpenQuote.at(self.line));
        }
        self.line += source.matches('\n').count();
        record.push(&String::from_utf8_lossy(&self.buffer[..length]));
        if record.width > MAX_COLUMNS {
            return Err(Term::LongRow { limit: MAX_COLUMNS }.unsupported(record.line));
        }
        Ok(ends_row)
    }

    /// The next row that is not empty, or `None` at the end of the text.
    pub fn next_row(&mut self) -> Parsed<Option<Record>> {
        loop {
            self.skip_padding();
            let mut record = Record { line: self.line, ..Record::default() };
            match self.text.as_bytes().get(self.position) {
                None => return Ok(None),
                // The reader would pass over an empty line uncounted.
                Some(b'\n') => {
                    self.position += 1;
                    self.line += 1;
                }
                Some(_) => while !self.read_cell(&mut record)? {},
            }
            if !record.cells.is_empty() {
                return Ok(Some(record));
            }
        }
    }
}
