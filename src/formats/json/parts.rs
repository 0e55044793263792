//! The parts of a problem that a JSON file states, whether a schema or a guess found them.

use super::fleet::Fleet;
use super::record;
use super::value::{Json, MOST};
use crate::formats::Note;
use crate::formats::context::Context;
use crate::formats::draft::{Draft, Place};
use crate::formats::error::{Fault, Parsed, Term, expect_count};
use crate::formats::matrix::FileMatrix;
use crate::formats::roles::{Role, role, unknown_header};
use crate::formats::table::Fields;

#[derive(Default)]
pub struct Parts<'a> {
    pub name: String,
    /// If no list of places is found, the matrix or the columns tell how many there are.
    pub places: Option<Fields>,
    /// The places' keys, if an object lists them.
    pub keys: Vec<String>,
    /// The lists with a value for each place.
    pub columns: Vec<(String, Json<'a>)>,
    /// The distances and their key. A depot that stands apart from the places has the first row.
    pub matrix: Option<(String, FileMatrix)>,
    /// A depot that stands apart from the places. The fleet may name one instead.
    pub depot: Option<Place>,
    pub fleet: Fleet<'a>,
    /// Whether a place without a demand needs nothing.
    pub has_optional_demands: bool,
    pub unused: Vec<String>,
}

impl Parts<'_> {
    pub fn into_draft(mut self, context: &mut Context) -> Parsed<Draft> {
        let size = self.matrix.as_ref().map(|(_, matrix)| matrix.size);
        let located =
            self.columns.iter().find(|(key, _)| role(key).is_some_and(|it| it.0.locating_set().is_some()));
        let depot = self.fleet.depot(size.filter(|_| self.places.is_none() && located.is_none()))?;
        let is_apart = self.depot.is_some() || depot.is_some_and(record::has_position);
        let mut places = self.places.take().unwrap_or_default();
        if places.rows.is_empty() {
            let count = size.map(|size| size.saturating_sub(usize::from(is_apart)));
            let count =
                count.or(located.map(|(_, json)| json.items().len())).ok_or_else(|| self.without_places())?;
            (0..count).try_for_each(|_| places.end_row(1))?;
        }
        self.add_columns(is_apart, &mut places)?;
        places.keys.has_distances = size.is_some();
        let mut draft = places.read(context)?;
        if self.has_optional_demands && draft.has_demands {
            draft.places.iter_mut().for_each(|place| _ = place.demand.get_or_insert((0.0, place.line)));
        }
        self.set_depot(depot, &mut draft)?;
        if let Some((field, matrix)) = self.matrix {
            expect_count(matrix.size, draft.places.len(), None)?;
            context.notes.push(Note::DistancesFrom { field });
            draft.set_matrix(matrix, &mut context.notes)?;
        }
        context.note_unused(&self.unused);
        self.fleet.apply(&mut draft, context);
        draft.problem.name = self.name;
        Ok(draft)
    }

    fn without_places(&self) -> crate::formats::FileError {
        let keys = self.columns.iter().map(|(key, _)| key).chain(&self.unused).cloned();
        match (self.fleet.has_routes, self.columns.is_empty()) {
            (true, _) => Fault::SolutionFile.anywhere(),
            (false, true) => Fault::NoPoints.anywhere(),
            (false, false) => unknown_header(&keys.collect::<Vec<_>>()),
        }
    }

    /// A list beside the places may start with the value of a depot that stands apart.
    fn add_columns(&mut self, is_apart: bool, places: &mut Fields) -> Parsed<()> {
        for (key, json) in std::mem::take(&mut self.columns) {
            let (values, expected) = (Vec::from_iter(json.members().take(MOST + 1)), places.rows.len());
            let values = &values[usize::from(is_apart && values.len() == expected + 1)..];
            let is_in_order = json.is_array()
                || self.keys.iter().zip(values).all(|(name, (key, _))| name.is_empty() || name == key);
            if values.len() == expected && is_in_order {
                let singular =
                    key.strip_suffix('s').filter(|one| role(&key).is_none() && role(one).is_some());
                for (row, (_, value)) in values.iter().enumerate() {
                    for (key, text, line) in record::flatten(singular.unwrap_or(&key), *value) {
                        places.set_in(row, &key, &text, line);
                    }
                }
            } else if matches!(role(&key), Some((Role::Demand, _))) {
                return Err(Fault::ValueCount { found: values.len(), expected }.at(json.line));
            } else {
                self.unused.push(key);
            }
        }
        Ok(())
    }

    /// `named` is what the fleet says: a place of its own, or one of the places by its name or its number.
    fn set_depot(&mut self, named: Option<Json>, draft: &mut Draft) -> Parsed<()> {
        if let Some((place, unused)) = named.and_then(|json| record::place(json, draft.is_reversed)) {
            self.unused.extend(unused.iter().map(|key| format!("depot.{key}")));
            // The list may hold the depot too.
            let is_twin =
                |other: &Place| other.at == place.at && other.demand.is_some_and(|(demand, _)| demand == 0.0);
            draft.depot = draft.places.iter().position(is_twin);
            self.depot = draft.depot.is_none().then_some(place);
        } else if let Some((text, line)) = named.map(|json| (json.text(), json.line)) {
            let found = draft.places.iter().position(|place| place.id == text || place.name == text);
            let found =
                found.or(named.and_then(|json| json.index()).filter(|&index| index < draft.places.len()));
            draft.depot =
                Some(found.ok_or_else(|| Term::name(&format!("depot {text}")).missing(Some(line)))?);
        }
        if let Some(depot) = self.depot.take() {
            draft.add_depot(depot)?;
            draft.places.rotate_right(1);
            draft.depot = Some(0);
        }
        Ok(())
    }
}
