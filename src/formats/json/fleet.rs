//! What a JSON file says of its vehicles: their number, capacity and limits, and where they start and end.

use super::keys::{Key, meaning};
use super::record;
use super::value::{Json, Object};
use crate::formats::Constraint;
use crate::formats::context::{Context, add_once};
use crate::formats::draft::{Draft, Stated};
use crate::formats::error::{Fault, Parsed, Term};
use crate::formats::text::lists;

#[derive(Default)]
pub struct Fleet<'a> {
    /// Each is a place, or a place's number or name.
    starts: Vec<Json<'a>>,
    ends: Vec<Json<'a>>,
    pub capacities: Vec<Stated>,
    pub limits: Vec<Stated>,
    size: Option<Stated>,
    /// Whether a vehicle lists its own stops.
    pub has_routes: bool,
    unused: Vec<String>,
}

impl<'a> Fleet<'a> {
    /// Tells whether the key is about the fleet.
    pub fn take(&mut self, key: &str, json: Json<'a>, context: &mut Context) -> Parsed<bool> {
        let (line, items) = (json.line, || json.as_list());
        // A vehicle's capacity may have several dimensions, as the demands then do.
        let all_stated =
            || items().into_iter().map(|item| item.first().stated(key)).collect::<Parsed<Vec<_>>>();
        match meaning(key, json) {
            Key::Depot => self.starts.extend(if is_pair(key, json)? { vec![json] } else { items() }),
            Key::End => self.ends.extend(if is_pair(key, json)? { vec![json] } else { items() }),
            Key::Capacity => self.capacities.extend(all_stated()?),
            Key::RouteLimit if key.contains("time") || key.contains("duration") => {
                context.meet(Constraint::Distance, key, Some(line))?
            }
            Key::RouteLimit => self.limits.extend(all_stated()?),
            Key::Fleet if json.is_plain() => {
                self.size = json.number().map(|size| Stated::new(size, key, line))
            }
            Key::Fleet => {
                self.add_vehicles(key, json, items().into_iter().map(Json::object).collect(), context)?
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// `json` is their list, or one object that describes them all. Each may say how many of it there are.
    pub fn add_vehicles(
        &mut self,
        list: &str,
        json: Json,
        vehicles: Vec<Object<'a>>,
        context: &mut Context,
    ) -> Parsed<()> {
        let mut size = 0.0;
        for Object(mut members) in vehicles {
            // A vehicle may give both a place and its row in the matrix.
            let has_row = members.iter().any(|(key, _)| key == "start_index");
            members.retain(|(key, member)| {
                key != "id" && !member.is_empty() && !(has_row && lists("start end", key))
            });
            let mut count = json.is_array().then_some(1.0);
            for (key, member) in members {
                match meaning(&key, member) {
                    Key::Windows => context.meet(Constraint::Windows, &key, Some(member.line))?,
                    Key::Capacity => _ = self.take(&key, member.first(), context)?,
                    _ if lists("count number quantity num num_available", &key) => {
                        count = member.number().or(count)
                    }
                    Key::Name | Key::Fleet => {}
                    _ if self.take(&key, member, context)? => {}
                    _ => {
                        self.has_routes |=
                            member.is_array() && lists("deliveries route steps stops visits", &key);
                        add_once(&mut self.unused, format!("{list}.{key}"));
                    }
                }
            }
            size += count.unwrap_or(0.0);
        }
        self.size = self.size.take().or((size >= 1.0).then(|| Stated::new(size, list, json.line)));
        Ok(())
    }

    /// Where the places are only so many `rows` of a matrix, a list of rows' numbers is not a pair of coordinates.
    pub fn depot(&self, rows: Option<usize>) -> Parsed<Option<Json<'a>>> {
        let is_row = |item: &Json| item.index().is_some_and(|row| Some(row) < rows);
        let spread = |json: &Json<'a>| {
            Some(json.items()).filter(|all| json.is_array() && all.iter().all(is_row)).unwrap_or(vec![*json])
        };
        let [starts, ends] =
            [&self.starts, &self.ends].map(|list| list.iter().flat_map(spread).collect::<Vec<_>>());
        one_depot(&starts, &ends)
    }

    pub fn apply(self, draft: &mut Draft, context: &mut Context) {
        let listed = self.capacities.first().filter(|_| self.capacities.len() > 1);
        let size =
            self.size.or(listed.map(|first| Stated { value: self.capacities.len() as f64, ..first.clone() }));
        if let Some(Stated { value, field, line }) = size {
            draft.set_fleet(value as usize, &field, line, &mut context.notes);
        }
        // No vehicle carries nothing, so a list with a 0 and a value for each place is about the places.
        let is_of_places =
            self.capacities.len() == draft.places.len() && self.capacities.iter().any(|it| it.value == 0.0);
        let term = if is_of_places { Term::SeveralCapacities } else { Term::MixedFleet };
        self.capacities.into_iter().for_each(|capacity| draft.add_capacity(capacity, term.clone()));
        self.limits.into_iter().for_each(|limit| draft.add_route_limit(limit));
        context.note_unused(&self.unused);
    }
}

/// The one place where all vehicles start and end.
pub fn one_depot<'a>(starts: &[Json<'a>], ends: &[Json<'a>]) -> Parsed<Option<Json<'a>>> {
    let identity = |json: &Json| {
        record::place(*json, false).map_or_else(
            || json.index().map_or_else(|| json.text(), |row| row.to_string()),
            |(it, _)| format!("{:?}", it.at),
        )
    };
    let Some(first) = starts.first().or(ends.first()) else { return Ok(None) };
    let depots: rustc_hash::FxHashSet<String> = starts.iter().map(identity).collect();
    if depots.len() > 1 {
        Err(Fault::SeveralDepots { count: depots.len() }.at(first.line))
    } else if ends.iter().any(|end| !depots.contains(&identity(end))) {
        Err(Term::OpenRoutes.unsupported(first.line))
    } else {
        Ok(Some(*first))
    }
}

/// Whether a list is one place's coordinates. A damaged one is an error, or it would pass for several depots.
fn is_pair(key: &str, json: Json) -> Parsed<bool> {
    let lengths = if key.ends_with('s') { 2..2 + usize::from(key.contains("coord")) } else { 2..4 };
    let parts: Vec<_> = json.members().take(lengths.end).collect();
    let is_pair = json.is_array()
        && lengths.contains(&parts.len())
        && parts.iter().any(|(_, it)| it.number().is_some());
    if is_pair { record::coordinates(key, json).map(|_| true) } else { Ok(false) }
}
