//! Rows of cells, as in RFC 4180 but with any separator and with spaces allowed around quotes.

use crate::formats::error::{Fault, Parsed};
use std::borrow::Cow;

/// As many as a spreadsheet has.
const MAX_COLUMNS: usize = 16_384;

/// In the order in which they are tried. A space stands for any run of blanks.
pub const SEPARATORS: [(char, &str); 5] =
    [('\t', "tabs"), (';', "semicolons"), ('|', "bars"), (',', "commas"), (' ', "spaces")];

pub struct Record<'a> {
    pub line: usize,
    /// Trimmed. Empty cells at the end are left out.
    pub cells: Vec<Cow<'a, str>>,
    /// With those empty cells.
    pub width: usize,
}

impl Record<'_> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }
}

/// The rows that are not empty.
#[derive(Clone)]
pub struct Records<'a> {
    rest: &'a str,
    line: usize,
    separator: char,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str, separator: char) -> Self {
        Self { rest: text, line: 1, separator }
    }

    fn is_end(&self, letter: char) -> bool {
        letter == '\n' || letter == self.separator || (self.separator == ' ' && letter.is_whitespace())
    }

    fn skip_blanks(&mut self) {
        let is_blank = |letter: char| {
            letter.is_whitespace() && letter != '\n' && (letter != self.separator || letter == ' ')
        };
        self.rest = self.rest.trim_start_matches(is_blank);
    }

    /// What stands between a quote that was just read and the one that closes it.
    fn quoted(&mut self) -> Parsed<String> {
        let mut cell = String::new();
        loop {
            let (part, rest) = self.rest.split_once('"').ok_or(Fault::OpenQuote.at(self.line))?;
            cell += part;
            self.rest = rest.strip_prefix('"').unwrap_or(rest);
            if !rest.starts_with('"') {
                self.line += cell.matches('\n').count();
                return Ok(cell);
            }
            cell.push('"');
        }
    }

    fn cell(&mut self) -> Parsed<Cow<'a, str>> {
        // Excel writes ="007" to keep a cell text.
        let opened = self.rest.strip_prefix('"').or_else(|| self.rest.strip_prefix("=\""));
        let line = self.line;
        let quoted = opened.map(|rest| {
            self.rest = rest;
            self.quoted()
        });
        let plain;
        (plain, self.rest) =
            self.rest.split_at(self.rest.find(|letter| self.is_end(letter)).unwrap_or(self.rest.len()));
        match quoted.transpose()? {
            // A stray quote that a later row's quote closes would swallow the rows between.
            Some(_) if self.line > line && !plain.trim().is_empty() => Err(Fault::OpenQuote.at(line)),
            Some(quoted) => Ok(String::from((quoted + plain).trim()).into()),
            None => Ok(plain.trim().into()),
        }
    }

    fn record(&mut self) -> Parsed<Record<'a>> {
        let mut record = Record { line: self.line, cells: Vec::new(), width: 0 };
        loop {
            self.skip_blanks();
            let cell = self.cell()?;
            record.width += 1;
            if record.width > MAX_COLUMNS {
                return Err(Fault::Unsupported {
                    feature: format!("a row of more than {MAX_COLUMNS} cells"),
                }
                .at(record.line));
            }
            if !cell.is_empty() {
                record.cells.resize(record.width - 1, Cow::Borrowed(""));
                record.cells.push(cell);
            }
            let mut letters = self.rest.chars();
            let end = letters.next();
            self.rest = letters.as_str();
            if matches!(end, None | Some('\n')) {
                self.line += 1;
                return Ok(record);
            }
        }
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Parsed<Record<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            match self.record() {
                Ok(record) if record.cells.is_empty() => {}
                Ok(record) => return Some(Ok(record)),
                Err(error) => {
                    self.rest = "";
                    return Some(Err(error));
                }
            }
        }
        None
    }
}
