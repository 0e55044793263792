//! What the user says of the columns' roles, which edits the proposed layout.

use super::layout::Columns;
use super::records::{Record, SAMPLE};
use crate::formats::Choices;
use crate::formats::context::listed;
use crate::formats::error::{Fault, Parsed, excerpt};
use crate::formats::roles::Role;

/// Each role with its column, as the user wrote it.
#[derive(Default)]
pub struct Chosen(Vec<(Role, String)>);

impl Chosen {
    pub fn parse(choices: &Choices) -> Parsed<Self> {
        let mut chosen: Vec<(Role, String)> = Vec::new();
        for part in choices.columns.iter().flat_map(|text| text.split(',')) {
            let unknown =
                |word: &str| Fault::UnknownRole { text: excerpt(word.trim()), roles: Role::WORDS }.anywhere();
            match (part.split_once('='), chosen.last_mut()) {
                (Some((word, column)), _) => {
                    chosen.push((Role::named(word).ok_or_else(|| unknown(word))?, column.into()))
                }
                // A column's name may have a comma.
                (None, Some((_, column))) => *column += &format!(",{part}"),
                (None, None) => return Err(unknown(part)),
            }
        }
        Ok(Self(chosen))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The first row that has every column that is given by its name.
    pub fn header_in(&self, rows: &[Record]) -> Option<usize> {
        let names =
            || self.0.iter().map(|(_, name)| name).filter(|name| name.trim().parse::<usize>().is_err());
        names().next()?;
        rows.iter().take(SAMPLE).position(|row| names().all(|name| position(&row.cells, name).is_some()))
    }

    /// Overrules the guess. `names` has one for each column.
    pub fn apply(&self, columns: &mut Columns, names: &[String]) -> Parsed<()> {
        for (role, text) in &self.0 {
            let column = match text.trim().parse::<usize>() {
                Ok(0) => None,
                Ok(number) if number <= names.len() => Some(number - 1),
                _ => Some(position(names, text).ok_or_else(|| {
                    Fault::NoSuchColumn { name: excerpt(text.trim()), columns: listed(names) }.anywhere()
                })?),
            };
            if let (Some(set), Some(_)) = (role.locating_set(), column) {
                columns.0.retain(|(other, _)| other.locating_set().is_none_or(|other| other == set));
            }
            columns.set(*role, column);
        }
        Ok(())
    }
}

fn position(names: &[String], wanted: &str) -> Option<usize> {
    let wanted = wanted.trim().trim_end_matches(',');
    let exactly = names.iter().position(|name| name == wanted);
    exactly.or_else(|| names.iter().position(|name| name.to_lowercase() == wanted.to_lowercase()))
}
