//! One place's object as named fields.

use super::value::{Json, MOST_MEMBERS};
use crate::formats::draft::Place;
use crate::formats::error::{Parsed, Term, excerpt};
use crate::formats::roles::{Role, names_a_pickup, names_a_position, role};
use crate::formats::table::Fields;
use crate::formats::text::{finite, number, pair};

/// A longer list of numbers is no amount in several dimensions.
const MOST_DIMENSIONS: usize = 8;

/// A key, its text and its line.
type Field = (String, String, usize);

/// The members of a nested object get keys such as "point.lat". A pair without a key is the place's coordinates.
pub fn flatten(key: &str, json: Json) -> Vec<Field> {
    let mut fields = Vec::new();
    add(if key.is_empty() && !json.is_object() { "coordinates" } else { key }, json, &mut fields);
    fields
}

/// Adds a value's fields to the record that is being filled.
pub fn add_to(places: &mut Fields, key: &str, json: Json) {
    flatten(key, json).iter().for_each(|(key, text, line)| places.set(key, text, *line));
}

fn add(key: &str, json: Json, fields: &mut Vec<Field>) {
    if json.is_empty() || fields.len() >= MOST_MEMBERS {
        return;
    }
    let mut push = |key: String, text: String| fields.push((key, text, json.line));
    if json.is_plain() {
        push(key.into(), json.text());
    } else if let Some(numbers) = short_list_of_numbers(json) {
        match &numbers[..] {
            [first, second] if !matches!(role(key), Some((Role::Demand, _))) && !names_a_pickup(key) => {
                push(key.into(), format!("{first}, {second}"))
            }
            // VROOM lists amounts in several dimensions.
            _ => (1..).zip(numbers).for_each(|(index, text)| {
                push(if index == 1 { key.into() } else { format!("{key}[{index}]") }, text)
            }),
        }
    } else if let Some(point) = geojson_point(json).filter(|_| !key.is_empty()) {
        push(key.into(), point);
    } else if json.is_object() {
        for (inner, member) in json.object().0 {
            add(format!("{key}.{}", excerpt(&inner)).trim_start_matches('.'), member, fields);
        }
    } else {
        push(key.into(), excerpt(json.source));
    }
}

fn short_list_of_numbers(json: Json) -> Option<Vec<String>> {
    let items = json.array().ok()?.take(MOST_DIMENSIONS + 1).map(|item| item.number().map(|_| item.text()));
    items.collect::<Option<Vec<_>>>().filter(|numbers| (1..=MOST_DIMENSIONS).contains(&numbers.len()))
}

/// Writes a GeoJSON point as well-known text, which has the longitude first too.
fn geojson_point(json: Json) -> Option<String> {
    json.member("type").filter(|kind| kind.text() == "Point")?;
    let [east, north] = json.member("coordinates")?.position().ok()?;
    Some(format!("POINT ({east} {north})"))
}

pub fn has_position(json: Json) -> bool {
    place(json, false).is_some()
}

/// Reads the coordinates of a place that must have them, in the order in which they are written.
pub fn coordinates(key: &str, json: Json) -> Parsed<[f64; 2]> {
    if !json.is_array() {
        return place(json, false)
            .map(|(place, _)| place.at)
            .ok_or_else(|| Term::name(key).missing(Some(json.line)));
    }
    let [first, second] = json.position()?.map(|text| number(text.trim(), key, json.line));
    Ok([first?, second?])
}

/// A place that stands apart from the list, with the keys that it has no use for. A bare pair is in the list's order.
pub fn place(json: Json, is_reversed: bool) -> Option<(Place, Vec<String>)> {
    let (mut place, mut at, mut unused) =
        (Place { line: json.line, ..Place::default() }, [None; 2], Vec::new());
    for (key, text, _) in flatten("", json) {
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
