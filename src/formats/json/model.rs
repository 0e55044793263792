//! A problem as programs write it: a list of places or a matrix, anywhere near the top, with a depot, a fleet and
//! further lists beside it. A known document may lie anywhere in it, and takes its own members first.

use super::keys::{Key, meaning};
use super::matrix;
use super::parts::Parts;
use super::record::{self, has_position};
use super::schemas::{google, osrm, vroom};
use super::syntax::MAX_DEPTH;
use super::value::{Json, MOST, Object};
use crate::formats::context::Context;
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, Parsed, Term, excerpt, too_many_cells};
use crate::formats::roles::{Role, role};
use crate::formats::table::{self, Fields, Grid, Record};
use crate::formats::{Cause, Constraint, MAX_FILE_BYTES};
use crate::limits::MAX_CELLS;

/// A file with more keys than this outside its lists is no model of a problem.
const MOST_KEYS: usize = 400;
/// An object's kind is told from so many of its first members.
const SAMPLED_MEMBERS: usize = 10;
/// A list is one of places if one of its first items has a position. A depot or a heading may come before it.
const SAMPLED_ITEMS: usize = 3;

type Keyed<'a> = (String, Json<'a>);

#[derive(Default)]
struct Model<'a> {
    parts: Parts<'a>,
    /// The lists whose items may be places.
    lists: Vec<(String, Vec<Keyed<'a>>)>,
    /// The square lists, each with the rank of its key.
    matrices: Vec<((bool, usize), Keyed<'a>)>,
}

pub fn read(values: &[Json], context: &mut Context) -> Parsed<Draft> {
    let (mut model, root) = (Model::default(), values[0]);
    let items = if values.len() == 1 && root.is_array() { root.items() } else { values.to_vec() };
    let outcome = match items[..] {
        [only] if is_keyed_table(only) => table::read(keyed_table(only)?, context),
        [first, ..] if first.is_array() && values.len() == 1 => table::read(rows(&items)?, context),
        [first, ..] if is_problem(first) || (values.len() == 1 && root.is_object()) => {
            model.take("", first, context)?;
            model.parts.unused.extend((2..).zip(&items[1..]).map(|(number, other)| name_of(*other, number)));
            model.into_draft(context)
        }
        _ => {
            model.lists.push((String::new(), items.iter().map(|&item| (String::new(), item)).collect()));
            model.into_draft(context)
        }
    };
    outcome.map_err(|error| match error.cause {
        Cause::File(Fault::NoColumns | Fault::NoPoints) if context.choices.columns.is_none() => {
            buried(root, 0, false).map_or(error, |list| Term::DeepJson.unsupported(list.line))
        }
        _ => error,
    })
}

/// Finds places that lie in a list within a list, or anything at the limit of nesting.
fn buried(json: Json, depth: usize, is_in_list: bool) -> Option<Json> {
    if (depth == MAX_DEPTH && !json.is_plain()) || (is_in_list && are_places(json)) {
        return Some(json);
    }
    let mut members = json.members().take(if json.is_array() { 2 } else { MOST_KEYS });
    members.find_map(|(_, member)| buried(member, depth + 1, is_in_list || json.is_array()))
}

fn are_places(list: Json) -> bool {
    list.is_array() && list.members().take(2).filter(|(_, item)| has_position(*item)).count() == 2
}

/// An item of a list is a whole problem if it has places of its own, and a depot or a capacity.
fn is_problem(json: Json) -> bool {
    let Object(members) = json.object();
    members.iter().any(|(key, value)| matches!(meaning(key, *value), Key::Depot | Key::Capacity))
        && members.iter().any(|(key, list)| meaning(key, *list) == Key::Other && are_places(*list))
}

fn name_of(problem: Json, number: usize) -> String {
    let named = problem.object().0.into_iter().find(|(key, value)| meaning(key, *value) == Key::Name);
    named.map_or_else(|| format!("#{number}"), |(_, name)| excerpt(&name.text()))
}

/// Whether an object lists places by their names. Pairs under keys with a meaning are two places' values instead.
fn lists_places(json: Json) -> bool {
    let is_name = |key: &str| role(key).is_none_or(|(role, _)| role == Role::Depot) || key.len() == 1;
    let first: Vec<_> = json.members().take(SAMPLED_MEMBERS).collect();
    first.len() > 1
        && first.iter().all(|(key, item)| has_position(*item) && (item.is_object() || is_name(key)))
}

impl<'a> Model<'a> {
    fn take(&mut self, key: &str, json: Json<'a>, context: &mut Context) -> Parsed<()> {
        let (parts, entry) = (&mut self.parts, (excerpt(key), json));
        let first: Vec<_> = json.members().take(2).collect();
        let is_flat = !first.is_empty() && first.iter().all(|(_, item)| item.is_plain());
        match meaning(key, json) {
            _ if json.is_empty() || parts.fleet.take(key, json, context)? => {}
            Key::Name if json.is_plain() => parts.name = json.text(),
            Key::Windows => context.meet(Constraint::Windows, key, Some(json.line))?,
            Key::Pickups if !is_flat => context.meet(Constraint::Pickups, key, Some(json.line))?,
            Key::Matrix(is_time, rank) if matrix::is_square(json) => {
                self.matrices.push(((is_time, rank), entry))
            }
            _ if json.is_plain() => parts.unused.push(entry.0),
            _ if json.is_array() && is_flat => parts.columns.push(entry),
            _ if json.is_array() || lists_places(json) => {
                self.lists.push((entry.0, json.members().take(MOST).collect()))
            }
            _ if matches!(role(key), Some((Role::Demand, _))) => parts.columns.push(entry),
            _ => {
                let mut object = json.object();
                match parts.places {
                    None if vroom::is_request(&object) => vroom::take(&mut object, parts, context)?,
                    None if osrm::is_answer(&object) => osrm::take(&mut object, parts)?,
                    None if google::is_distance_matrix(&object) => {
                        google::take_distance_matrix(&mut object, parts)?
                    }
                    _ => {}
                }
                object.0.into_iter().try_for_each(|(key, member)| self.take(&key, member, context))?;
            }
        }
        let keys =
            self.lists.len() + self.matrices.len() + self.parts.columns.len() + self.parts.unused.len();
        if keys > MOST_KEYS { Err(Fault::NoPoints.anywhere()) } else { Ok(()) }
    }

    /// What no schema has settled is guessed: the matrix by its key, and the places as the longest located list.
    fn into_draft(self, context: &mut Context) -> Parsed<Draft> {
        let Self { mut parts, mut lists, mut matrices } = self;
        if let Some(best) =
            (0..matrices.len()).min_by_key(|&at| matrices[at].0).filter(|_| parts.matrix.is_none())
        {
            let (_, (key, json)) = matrices.remove(best);
            parts.matrix = Some((key, matrix::read(json)?));
        }
        let merit = |items: &[Keyed]| {
            (items.iter().take(SAMPLED_ITEMS).any(|(_, item)| has_position(*item)), items.len())
        };
        if let Some(best) =
            (0..lists.len()).rev().max_by_key(|&at| merit(&lists[at].1)).filter(|_| parts.places.is_none())
        {
            let places = parts.places.insert(Fields::default());
            for (name, item) in lists.remove(best).1 {
                places.set("id", &name, item.line);
                record::add_to(places, "", item);
                places.end_row(item.line)?;
                parts.keys.push(name);
            }
        }
        parts.unused.extend(
            lists.into_iter().map(|(key, _)| key).chain(matrices.into_iter().map(|(_, (key, _))| key)),
        );
        parts.into_draft(context)
    }
}

/// A list of lists is a table.
fn rows(items: &[Json]) -> Parsed<Grid<'static>> {
    let (mut rows, mut room) = (Vec::new(), MAX_CELLS);
    for row in items {
        let row = Record::new(row.line, row.items().iter().map(Json::text));
        room = room.checked_sub(row.width).ok_or_else(too_many_cells)?;
        rows.extend(Some(row).filter(|row| !row.cells.is_empty()));
    }
    Ok(Grid::of_rows(rows))
}

/// Recognises distances by names, as in `{"A": {"B": 7}, "B": {"A": 7}}`.
fn is_keyed_table(json: Json) -> bool {
    let rows: Vec<_> = json.members().take(MOST).collect();
    let is_distance = |(to, cell): &Keyed| cell.number().is_some() && rows.iter().any(|(name, _)| name == to);
    let first: Vec<_> = json.first().members().take(SAMPLED_MEMBERS).collect();
    rows.iter().all(|(_, row)| row.is_object()) && !first.is_empty() && first.iter().all(is_distance)
}

/// Turns distances by names into a list of edges.
fn keyed_table(json: Json) -> Parsed<Grid<'static>> {
    let mut rows = vec![Record::new(json.line, ["from", "to", "distance"])];
    // A name is copied for each of its edges, which must not take more room than a file may.
    let mut room = MAX_FILE_BYTES;
    for (from, row) in json.members().take(MOST) {
        for (to, cell) in row.members().take(MOST).filter(|(_, cell)| !cell.is_null()) {
            room = room
                .checked_sub(from.len())
                .filter(|_| 3 * rows.len() <= MAX_CELLS)
                .ok_or_else(too_many_cells)?;
            rows.push(Record::new(row.line, [&from, &to, &cell.text()]));
        }
    }
    Ok(Grid::of_rows(rows))
}
