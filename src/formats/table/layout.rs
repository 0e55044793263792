//! Where a table's data lies, and what it means.

use super::numbers::Decimals;
use super::records::Record;
use crate::formats::context::Preview;
use crate::formats::error::{Parsed, Term, excerpt};
use crate::formats::roles::Role;

/// The preview shows enough rows to tell the columns apart, and no more columns than anyone would scroll through.
const SHOWN_ROWS: usize = 6;
pub const SHOWN_COLUMNS: usize = 100;

#[derive(Default)]
pub struct TableLayout {
    pub header: Option<Record>,
    /// For each column, its name in the header or else its number.
    pub names: Vec<String>,
    /// The rows that are places or edges. A table of distances keeps all its rows.
    pub rows: Vec<Record>,
    /// The lines of text that hold no data.
    pub skipped: Vec<usize>,
    pub columns: Columns,
    /// Only a table of distances has a square.
    pub square: Option<Square>,
    pub decimals: Decimals,
    pub is_spaced: bool,
    /// Whether the first two columns are the degrees that a map format gives, and have no names in the file.
    pub is_mapped: bool,
}

/// Where each place's distances are.
#[derive(Default)]
pub struct Square {
    pub seats: Vec<Seat>,
    /// Whether each row starts at the diagonal, so that its cells stand one further left than those above.
    pub is_slanted: bool,
    pub header: Option<usize>,
    pub demand_row: Option<usize>,
    /// The columns that hold neither the names nor distances, with their names in the header.
    pub others: Vec<(String, usize)>,
}

/// A triangle may leave out the row or the column in which a place has nothing.
pub struct Seat {
    pub name: String,
    pub row: Option<usize>,
    pub column: Option<usize>,
}

impl Square {
    /// The row and the column that hold a distance, if any can.
    pub fn cell(&self, from: usize, to: usize) -> Option<(usize, usize)> {
        let (row, column) = (self.seats[from].row?, self.seats[to].column?);
        if self.is_slanted { (to > from).then(|| (row, column - from)) } else { Some((row, column)) }
    }
}

/// No role has two columns, and no column two roles.
#[derive(Clone, Default)]
pub struct Columns(pub Vec<(Role, usize)>);

impl Columns {
    /// The first columns' roles, in their order.
    pub fn in_order(roles: &[Role]) -> Self {
        Self(roles.iter().copied().zip(0..).collect())
    }

    pub fn of(&self, wanted: Role) -> Option<usize> {
        self.0.iter().find(|(role, _)| *role == wanted).map(|(_, column)| *column)
    }

    pub fn role_of(&self, wanted: usize) -> Option<Role> {
        self.0.iter().find(|(_, column)| *column == wanted).map(|(role, _)| *role)
    }

    pub fn set(&mut self, role: Role, column: Option<usize>) {
        self.0.retain(|&(other, taken)| other != role && Some(taken) != column);
        self.0.extend(column.map(|column| (role, column)));
    }

    /// The columns that say where places are. There are none unless they make a whole set.
    pub fn locating(&self) -> Vec<usize> {
        let whole = |set: &[Role]| set.iter().map(|&role| self.of(role)).collect::<Option<Vec<usize>>>();
        Role::LOCATING.into_iter().find_map(whole).unwrap_or_default()
    }
}

impl TableLayout {
    pub fn has_edges(&self) -> bool {
        self.columns.locating().len() == 3
    }

    pub fn cell<'a>(&self, row: &'a Record, role: Role) -> &'a str {
        self.columns.of(role).map_or("", |column| row.cell(column))
    }

    /// What a message calls a column.
    pub fn term(&self, column: usize) -> Term {
        match (self.columns.role_of(column), column) {
            (_, 0) if self.is_mapped => Term::Longitude,
            (_, 1) if self.is_mapped => Term::Latitude,
            (Some(role), _) if self.header.is_none() => Term::name(role.word()),
            _ => Term::name(&self.names[column]),
        }
    }

    pub fn number(&self, row: &Record, column: usize) -> Parsed<f64> {
        self.decimals.number(row.cell(column), || self.term(column), row.line_of(column))
    }

    pub fn show(&self, preview: &mut Preview) {
        let columns = 0..self.names.len().min(SHOWN_COLUMNS);
        let shown = |row: &Record| columns.clone().map(|column| excerpt(row.cell(column))).collect();
        preview.header =
            self.header.iter().flat_map(|_| &self.names[columns.clone()]).map(|name| excerpt(name)).collect();
        preview.rows = self.rows.iter().take(SHOWN_ROWS).map(shown).collect();
        preview.roles = columns.map(|column| self.columns.role_of(column)).collect();
    }
}
