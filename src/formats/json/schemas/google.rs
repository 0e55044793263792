//! The answers of Google's Distance Matrix and of its successor, computeRouteMatrix, in metres.

use super::{failed, is_failure};
use crate::formats::error::{Fault, Parsed, Term, excerpt};
use crate::formats::json::parts::Parts;
use crate::formats::json::value::{Document, Json, Object};
use crate::formats::matrix::Matrix;
use crate::formats::table::Fields;
use crate::formats::text::{count, number};

const SERVICE: &str = "Google";
const LISTS: [&str; 3] = ["origin_addresses", "destination_addresses", "rows"];

pub fn is_distance_matrix(object: &Object) -> bool {
    LISTS.iter().all(|list| object.0.iter().any(|(key, _)| key == list))
}

pub fn take_distance_matrix(answer: &mut Object, parts: &mut Parts) -> Parsed<()> {
    if let Some(status) = answer.take("status").filter(is_failure) {
        return Err(failed(SERVICE, status, answer.take("error_message")));
    }
    let [origins, destinations, rows] = LISTS.map(|key| answer.take_items(key));
    let (size, line) = (origins.len(), rows.first().ok_or(Fault::NoPoints.anywhere())?.line());
    if rows.len() != size {
        return Err(Fault::ValueCount { found: rows.len(), expected: size }.at(line));
    } else if destinations.len() != size {
        return Err(Fault::NotSquare { rows: size, columns: destinations.len() }.at(line));
    }
    let (mut matrix, mut places) = (Matrix::new(size, 0, line)?, Fields::default());
    // The two lists may be in different orders. A column that is taken loses its name.
    let (mut names, mut columns): (Vec<_>, _) =
        (destinations.iter().map(|it| Some(it.text())).collect(), Vec::new());
    for origin in &origins {
        let name = origin.text();
        let missing =
            || Term::name(&format!("{} \"{}\"", LISTS[1], excerpt(&name))).missing(Some(origin.line()));
        let column = names.iter().position(|other| other.as_ref() == Some(&name)).ok_or_else(missing)?;
        names[column] = None;
        columns.push(column);
        places.set("name", &name, origin.line());
        places.end_row(origin.line())?;
    }
    for (from, row) in rows.iter().enumerate() {
        let (elements, line) = (row.object().take_items("elements"), row.line());
        if elements.len() != size {
            return Err(Fault::ValueCount { found: elements.len(), expected: size }.at(line));
        }
        // An element whose own status is not OK has no distance.
        for (to, &column) in columns.iter().enumerate() {
            if let Some(metres) = elements[column].member("distance").and_then(|it| it.member("value")) {
                matrix.set(from, to, number(&metres.text(), Term::Distance, line)?, line)?;
            }
        }
    }
    parts.places = Some(places);
    parts.matrix = Some(("distance".into(), matrix));
    parts.unused.push("duration".into());
    Ok(())
}

pub fn is_route_matrix(json: Json) -> bool {
    let first = if json.is_array() { json.first() } else { json }.object();
    first.get("originIndex").or(first.get("destinationIndex")).is_some()
        || first
            .get("error")
            .is_some_and(|error| ["code", "status", "message"].iter().all(|key| error.member(key).is_some()))
}

/// Its elements come in any order, and leave out every field that is 0.
pub fn route_matrix<'a>(document: &'a Document) -> Parsed<Parts<'a>> {
    // A request may have asked for the durations alone.
    let field = if document.mentions("\"distanceMeters\"") { "distanceMeters" } else { "duration" };
    let (mut routes, mut sizes) = (Vec::new(), [0; 2]);
    let mut add = |element: Json| {
        let (object, line) = (element.object(), element.line());
        let status = object.get("error").or(object.get("status")).map(Json::object).unwrap_or_default();
        if let Some(code) =
            status.get("status").or(status.get("code")).filter(|code| code.number() != Some(0.0))
        {
            return Err(failed(SERVICE, code, status.get("message")));
        }
        let text = |key| object.get(key).map_or("0".into(), |value| value.text());
        let [from, to] = ["originIndex", "destinationIndex"].map(|key| count(&text(key), key, line));
        let ends = [from?, to?];
        sizes = [0, 1].map(|end| ends[end].saturating_add(1).max(sizes[end]));
        if text("condition") != "ROUTE_NOT_FOUND" {
            routes.push((ends, number(text(field).trim_end_matches('s'), field, line)?, line));
        }
        Ok(())
    };
    for value in document.values() {
        value.and_then(|json| if json.is_array() { json.each_item(&mut add) } else { add(json) })?;
    }
    let [rows, columns] = sizes;
    if rows != columns {
        return Err(Fault::NotSquare { rows, columns }.anywhere());
    } else if 2 * routes.iter().filter(|([from, to], length, _)| from == to && *length > 0.0).count() > rows {
        return Err(Term::OtherDestinations.unsupported(1));
    }
    let mut matrix = Matrix::new(rows, 0, 1)?;
    routes.into_iter().try_for_each(|([from, to], length, line)| matrix.set(from, to, length, line))?;
    Ok(Parts { matrix: Some((field.into(), matrix)), ..Parts::default() })
}
