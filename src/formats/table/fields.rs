//! Records whose fields have names, as in JSON and XML, gathered into a grid.

use super::grid::{Grid, Keys};
use super::records::Record;
use crate::formats::Note;
use crate::formats::context::{Context, listed};
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, Parsed, Term, excerpt, too_many_customers};
use crate::formats::roles::{Role, names_a_pickup, names_a_time_window, names_an_address, role};
use crate::problem::MAX_CUSTOMERS;
use rustc_hash::FxHashSet;

/// Beyond so many, a field is kept only if its name means something. Map data can have thousands.
const KEPT: usize = 64;

#[derive(Default)]
pub struct Fields {
    pub keys: Keys,
    pub rows: Vec<Record>,
    /// The record that is being filled.
    row: Record,
    has_more: bool,
    /// How many of a map's features are no points, and the names of those that may be stops all the same.
    pub skipped: usize,
    lost: Vec<String>,
    has_addresses: bool,
    /// How many keys the records that were kept have brought.
    width: usize,
}

impl Fields {
    /// Starts the records of a map format, which gives each record's degrees apart from its fields.
    pub fn located() -> Self {
        let names = vec!["longitude".into(), "latitude".into()];
        Self { keys: Keys { names, is_mapped: true, ..Keys::default() }, width: 2, ..Self::default() }
    }

    pub fn set(&mut self, key: &str, text: &str, line: usize) {
        if let Some(column) = self.column(key, text) {
            self.row.put(column, text, line);
        }
    }

    /// Sets a field of a record that has been ended.
    pub fn set_in(&mut self, record: usize, key: &str, text: &str, line: usize) {
        if let Some(column) = self.column(key, text) {
            self.rows[record].put(column, text, line);
        }
    }

    fn column(&mut self, key: &str, text: &str) -> Option<usize> {
        let (key, count) = (excerpt(key), self.keys.names.len());
        let first = if self.keys.is_mapped { 2 } else { 0 };
        let known = (first..count).find(|&column| self.keys.names[column] == key);
        if known.is_some() || text.trim().is_empty() {
            return known;
        }
        let has_meaning = || role(&key).is_some() || names_a_time_window(&key) || names_a_pickup(&key);
        if count >= 2 * KEPT || (count >= KEPT && !has_meaning()) {
            self.has_more = true;
            return None;
        }
        self.keys.names.push(key);
        Some(count)
    }

    pub fn end_row(&mut self, line: usize) -> Parsed<()> {
        if self.rows.len() > MAX_CUSTOMERS {
            return Err(too_many_customers(MAX_CUSTOMERS, line));
        }
        self.width = self.keys.names.len();
        self.rows.push(Record { line, ..std::mem::take(&mut self.row) });
        Ok(())
    }

    /// A record with the fields so far for each longitude and latitude. With none, the fields are dropped.
    pub fn end_at(&mut self, positions: impl IntoIterator<Item = ([String; 2], usize)>) -> Parsed<()> {
        let mut shared = std::mem::take(&mut self.row);
        for ([longitude, latitude], line) in positions {
            self.row = shared.clone();
            self.row.put(0, &longitude, line);
            self.row.put(1, &latitude, line);
            self.end_row(line)?;
            // Many points must not multiply a long text.
            shared.cells.iter_mut().for_each(|cell| *cell = excerpt(cell));
            shared.originals.clear();
        }
        self.keys.names.truncate(self.width);
        Ok(())
    }

    /// Keeps the name of the feature that is being read, which is neither a point nor a line, for a warning.
    pub fn lose(&mut self) {
        let rank = |(key, cell): (&String, &String)| match role(key) {
            Some((Role::Name, rank)) if !cell.is_empty() => Some((rank, excerpt(cell))),
            _ => None,
        };
        let name = self.keys.names.iter().zip(&self.row.cells).filter_map(rank).min();
        self.has_addresses |= self.keys.names.iter().any(|name| names_an_address(name));
        let number = self.rows.len() + self.lost.len() + 1;
        self.lost.push(name.map_or_else(|| format!("#{number}"), |(_, name)| name));
    }

    /// Routes name their depot again and again.
    pub fn without_repeats(mut self) -> Self {
        let mut seen = FxHashSet::default();
        self.rows.retain(|row| seen.insert(row.cells.clone()));
        self
    }

    pub fn read(self, context: &mut Context) -> Parsed<Draft> {
        if self.rows.is_empty() {
            let error = Fault::NoPoints.anywhere();
            return Err(if self.has_addresses { error.with(Term::OnlyAddresses) } else { error });
        }
        context.notes.extend((self.skipped > 0).then_some(Note::SkippedFeatures { count: self.skipped }));
        context.notes.extend(self.lost.first().map(|_| Note::SkippedStops { names: listed(&self.lost) }));
        context.note_unused(self.has_more.then(|| "…".into()).as_slice());
        super::read(Grid { keys: Some(self.keys), ..Grid::of_rows(self.rows) }, context)
    }
}
