//! Finds a table's separator, its header and the meaning of its columns.

use super::numbers::is_number;
use super::records::{Record, Records, SEPARATORS};
use crate::formats::Note;
use crate::formats::error::{Fault, Parsed, excerpt};
use crate::formats::places::{Role, role};
use crate::formats::text::finite;

/// The header must be among the first rows.
const HEAD: usize = 100;
const HEAD_BYTES: usize = 1 << 20;

#[derive(Clone)]
pub struct Column {
    pub index: usize,
    pub role: Role,
    pub name: String,
}

pub struct Layout {
    pub separator: (char, &'static str),
    pub header: Option<Record>,
    /// The two coordinates come first.
    pub columns: Vec<Column>,
    /// The lines of the text above the table.
    pub titles: Vec<usize>,
}

impl Layout {
    /// With the rows below the header.
    pub fn find(text: &str) -> Parsed<(Self, Records<'_>)> {
        let head =
            &text[..(0..=HEAD_BYTES.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0)];
        // Solomon's benchmark files are tables with such a column.
        if head.contains("READY TIME") {
            return Err(Fault::TimeWindows { field: "READY TIME".into() }.anywhere());
        }
        for is_named in [true, false] {
            for separator in SEPARATORS {
                let rows: Vec<Record> =
                    Records::new(head, separator.0).take(HEAD).map_while(Result::ok).collect();
                let found = if is_named { named(&rows) } else { bare(&rows) };
                if let Some((start, columns)) = found {
                    let mut body = Records::new(text, separator.0);
                    let titles = body.by_ref().take(start).flatten().map(|title| title.line).collect();
                    let header = if is_named { body.next().transpose()? } else { None };
                    return Ok((Self { separator, header, columns, titles }, body));
                }
            }
        }
        Err(Fault::NoColumns.anywhere())
    }

    pub fn column(&self, role: Role) -> Option<&Column> {
        self.columns.iter().find(|column| column.role == role)
    }

    pub fn note(&self) -> Note {
        let columns = self.columns.iter().map(|column| column.name.as_str()).collect::<Vec<_>>().join(", ");
        if self.header.is_some() { Note::Columns { columns } } else { Note::NoHeader { columns } }
    }
}

/// The last row before the data that names two coordinates, as a title may name them too, and its columns.
fn named(rows: &[Record]) -> Option<(usize, Vec<Column>)> {
    let mut found: Option<(usize, Vec<Column>)> = None;
    for (index, row) in rows.iter().enumerate() {
        let has_digit = |column: &Column| row.cell(column.index).bytes().any(|byte| byte.is_ascii_digit());
        if found.as_ref().is_some_and(|(_, columns)| columns[..2].iter().all(has_digit)) {
            break;
        }
        found = header(row).map(|columns| (index, columns)).or(found);
    }
    found
}

fn header(row: &Record) -> Option<Vec<Column>> {
    let roles: Vec<_> = row.cells.iter().take(1000).map(|cell| role(cell)).collect();
    let best = |wanted: Role| {
        let fitting = (0..)
            .zip(&roles)
            .filter_map(|(index, fit)| fit.filter(|fit| fit.0 == wanted).map(|fit| (fit.1, index)));
        fitting
            .min()
            .map(|(rank, index)| (rank, Column { index, role: wanted, name: excerpt(row.cell(index)) }))
    };
    let pairs = [[Role::Longitude, Role::Latitude], [Role::X, Role::Y]];
    let pairs = pairs.into_iter().filter_map(|[first, second]| best(first).zip(best(second)));
    // Exact names win over loose ones, and then degrees over a plane.
    let ((_, first), (_, second)) = pairs.min_by_key(|(first, second)| first.0.max(second.0) >= 100)?;
    let others = [Role::Name, Role::Demand, Role::Kind, Role::IsDepot, Role::Capacity, Role::TimeWindow];
    Some(
        [first, second]
            .into_iter()
            .chain(others.into_iter().filter_map(|role| Some(best(role)?.1)))
            .collect(),
    )
}

/// The first row of a table without a header, and its columns: x and y, perhaps a name or a running number
/// before them, and perhaps a demand after.
fn bare(rows: &[Record]) -> Option<(usize, Vec<Column>)> {
    // A row with a number in it is data, so a damaged first row is an error and is not skipped as a title.
    let start = rows.iter().position(|row| {
        row.cells.len() > 1 && row.cells.iter().any(|cell| is_number(cell)) && !is_title(row)
    })?;
    let rows = &rows[start..];
    let margin = rows.iter().map(|row| row.cells.iter().take_while(|cell| cell.is_empty()).count()).min()?;
    let most = |test: &dyn Fn(&Record) -> bool| 2 * rows.iter().filter(|row| test(row)).count() > rows.len();
    let width = (2..=4)
        .find(|width| most(&|row| row.cells.len() == margin + width))
        .unwrap_or(rows[0].cells.len() - margin);
    let counts_from = |first: f64| {
        (0..).zip(rows).all(|(index, row)| finite(row.cell(margin)) == Some(first + f64::from(index)))
    };
    let has_name = width > 2
        && (!most(&|row| is_number(row.cell(margin)))
            || ((rows.len() > 2 || width == 4) && (counts_from(0.0) || counts_from(1.0))));
    let x = margin + usize::from(has_name);
    let mut columns = vec![(x, Role::X, "x"), (x + 1, Role::Y, "y")];
    columns.extend(has_name.then_some((margin, Role::Name, "name")));
    columns.extend((margin + width > x + 2).then_some((x + 2, Role::Demand, "demand")));
    let fits = (2..=3 + usize::from(has_name)).contains(&width)
        && rows.iter().any(|row| is_number(row.cell(x)) && is_number(row.cell(x + 1)));
    fits.then(|| {
        (
            start,
            columns
                .into_iter()
                .map(|(index, role, name)| Column { index, role, name: name.into() })
                .collect(),
        )
    })
}

/// A comment, or words with a number among them, such as "Deliveries for May 2021".
fn is_title(row: &Record) -> bool {
    let words = row.cells.iter().filter(|cell| !cell.is_empty() && !is_number(cell)).count();
    row.is_comment() || (words > 1 && row.cells.iter().filter(|cell| is_number(cell)).count() < 2)
}
