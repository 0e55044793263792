//! One place's object as named fields.

use super::value::Json;
use crate::formats::draft::Place;
use crate::formats::error::excerpt;
use crate::formats::roles::{Role, names_a_pickup, names_a_position, role};
use crate::formats::text::{finite, pair};
use crate::problem::MAX_CUSTOMERS;

/// Of a list, so many items are enough to show that it is too long.
pub const MOST: usize = MAX_CUSTOMERS + 2;
const MOST_MEMBERS: usize = 1000;
const DEPTH: usize = 3;

/// A key, its text and its line.
type Field = (String, String, usize);

/// The members of a nested object get keys such as "point.lat". A bare pair is the place's coordinates.
pub fn flatten(json: Json) -> Vec<Field> {
    let mut fields = Vec::new();
    add(if json.is_object() { "" } else { "coordinates" }, json, 0, &mut fields);
    fields
}

/// The same for a value with this key.
pub fn flatten_as(key: &str, json: Json) -> Vec<Field> {
    let mut fields = Vec::new();
    add(key, json, 1, &mut fields);
    fields
}

fn add(key: &str, json: Json, depth: usize, fields: &mut Vec<Field>) {
    if json.is_empty() || fields.len() >= MOST_MEMBERS {
        return;
    }
    let mut push = |key: String, text: String| fields.push((key, text, json.line()));
    if json.is_plain() {
        push(key.into(), json.text());
    } else if let Some(numbers) = json.numbers(1..=8) {
        match &numbers[..] {
            [first, second] if !matches!(role(key), Some((Role::Demand, _))) && !names_a_pickup(key) => {
                push(key.into(), format!("{first}, {second}"))
            }
            // VROOM lists amounts in several dimensions.
            _ => (1..).zip(numbers).for_each(|(index, text)| {
                push(if index == 1 { key.into() } else { format!("{key}[{index}]") }, text)
            }),
        }
    } else if let Some(point) = geojson_point(json).filter(|_| depth > 0) {
        push(key.into(), point);
    } else if json.is_object() && depth < DEPTH {
        for (inner, member) in json.members(MOST_MEMBERS) {
            add(
                &if key.is_empty() { excerpt(&inner) } else { format!("{key}.{}", excerpt(&inner)) },
                member,
                depth + 1,
                fields,
            );
        }
    } else {
        push(key.into(), excerpt(json.source()));
    }
}

/// As well-known text, which has the longitude first too.
fn geojson_point(json: Json) -> Option<String> {
    let members = json.members(4);
    let member = |wanted| members.iter().find(|(key, _)| key == wanted).map(|(_, member)| member);
    let position = member("coordinates")?
        .numbers(2..=3)
        .filter(|_| member("type").is_some_and(|kind| kind.text() == "Point"))?;
    Some(format!("POINT ({} {})", position[0], position[1]))
}

/// A place that stands apart from the list, with the keys that it has no use for. A bare pair is in the list's order.
pub fn place(json: Json, is_reversed: bool) -> Option<(Place, Vec<String>)> {
    let (mut place, mut at, mut unused) =
        (Place { line: json.line(), ..Place::default() }, [None; 2], Vec::new());
    for (key, text, _) in flatten(json) {
        match (role(&key).map(|(role, _)| role), pair(&text)) {
            (Some(Role::X | Role::Longitude), None) => at[0] = finite(&text),
            (Some(Role::Y | Role::Latitude), None) => at[1] = finite(&text),
            (role, Some([first, second]))
                if names_a_position(&key) || role.is_some_and(|role| role.locating_set().is_some()) =>
            {
                at = if is_reversed { [second, first] } else { [first, second] }.map(Some);
            }
            (Some(Role::Name), _) => place.name = text,
            (Some(Role::Id), _) => place.id = text,
            (Some(Role::Demand), _) if finite(&text) == Some(0.0) => {}
            _ => unused.push(key),
        }
    }
    place.at = [at[0]?, at[1]?];
    Some((place, unused))
}
