//! The answers of Google's Distance Matrix and of its successor, computeRouteMatrix, in metres.

use super::expect_ok;
use crate::formats::error::{Fault, Parsed, Term, excerpt, expect_count};
use crate::formats::json::parts::Parts;
use crate::formats::json::value::{Json, Object, values};
use crate::formats::matrix::FileMatrix;
use crate::formats::table::Fields;
use crate::formats::text::number;
use serde::Deserialize;

const SERVICE: &str = "Google";
const LISTS: [&str; 3] = ["origin_addresses", "destination_addresses", "rows"];

/// One origin's elements, in the order of the destinations.
#[derive(Default, Deserialize)]
#[serde(default)]
struct MatrixRow {
    elements: Vec<MatrixElement>,
}

#[derive(Deserialize)]
struct MatrixElement {
    status: Option<String>,
    distance: Option<Metres>,
}

#[derive(Deserialize)]
struct Metres {
    value: Option<f64>,
}

/// An element of computeRouteMatrix. It leaves out every field that is 0.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct RouteElement {
    origin_index: usize,
    destination_index: usize,
    distance_meters: f64,
    /// Seconds are written as in "40s".
    duration: Option<String>,
    condition: String,
    status: RouteStatus,
    /// It stands alone if the whole request failed.
    error: Option<RouteStatus>,
}

#[derive(Default, Deserialize)]
struct RouteStatus {
    code: Option<usize>,
    status: Option<String>,
    message: Option<String>,
}

pub fn is_distance_matrix(object: &Object) -> bool {
    LISTS.iter().all(|list| object.0.iter().any(|(key, _)| key == list))
}

pub fn take_distance_matrix(answer: &mut Object, parts: &mut Parts) -> Parsed<()> {
    let [status, message] = ["status", "error_message"].map(|key| answer.take(key));
    expect_ok(SERVICE, status.map(|it| it.text()), message.map(|it| it.text()), status.map(|it| it.line))?;
    let [origins, destinations, rows] = LISTS.map(|key| answer.take_items(key));
    let (size, line) = (origins.len(), rows.first().ok_or(Fault::NoPoints.anywhere())?.line);
    expect_count(rows.len(), size, line)?;
    if destinations.len() != size {
        return Err(Fault::NotSquare { rows: size, columns: destinations.len() }.at(line));
    }
    let (mut matrix, places) = (FileMatrix::new(size, 0, line)?, parts.places.insert(Fields::default()));
    // The two lists may be in different orders. A column that is taken loses its name.
    let mut names: Vec<_> = destinations.iter().map(|it| Some(it.text())).collect();
    let mut columns = Vec::new();
    for origin in &origins {
        let name = origin.text();
        let missing =
            || Term::name(&format!("{} \"{}\"", LISTS[1], excerpt(&name))).missing(Some(origin.line));
        let column = names.iter().position(|other| other.as_ref() == Some(&name)).ok_or_else(missing)?;
        names[column] = None;
        columns.push(column);
        places.set("name", &name, origin.line);
        places.end_row(origin.line)?;
    }
    for (from, row) in rows.iter().enumerate() {
        let MatrixRow { elements } = row.object().read()?;
        expect_count(elements.len(), size, row.line)?;
        // An address that was not found has no distance even to itself. Other failures leave one pair without any.
        let not_found = elements[columns[from]].status.clone().filter(|status| status == "NOT_FOUND");
        expect_ok(SERVICE, not_found, Some(format!("{} #{}", LISTS[0], from + 1)), Some(row.line))?;
        for (to, &column) in columns.iter().enumerate() {
            if let Some(Metres { value: Some(metres) }) = elements[column].distance {
                matrix.set(from, to, metres, row.line)?;
            }
        }
    }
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

/// Reads an answer of computeRouteMatrix, whose elements come in any order.
pub fn route_matrix(text: &str) -> Parsed<Parts<'_>> {
    // A request may have asked for the durations alone.
    let has_metres = text.contains("\"distanceMeters\"");
    let (mut routes, mut sizes) = (Vec::new(), [0; 2]);
    let mut add = |json: Json| {
        let element: RouteElement = json.object().read()?;
        let RouteStatus { code, status, message } = element.error.unwrap_or(element.status);
        let code = code.filter(|&code| code != 0).map(|code| code.to_string());
        expect_ok(SERVICE, status.or(code), message, Some(json.line))?;
        let ends = [element.origin_index, element.destination_index];
        sizes = [0, 1].map(|end| ends[end].saturating_add(1).max(sizes[end]));
        let length = match element.duration.filter(|_| !has_metres) {
            Some(seconds) => number(seconds.trim_end_matches('s'), "duration", json.line)?,
            None => element.distance_meters,
        };
        routes.extend((element.condition != "ROUTE_NOT_FOUND").then_some((ends, length, json.line)));
        Ok(())
    };
    values(text, 1, 0).try_for_each(|json| {
        if json.is_array() { json.array()?.try_for_each(&mut add) } else { add(json) }
    })?;
    let field = if has_metres { "distanceMeters" } else { "duration" };
    let [rows, columns] = sizes;
    if rows != columns {
        return Err(Fault::NotSquare { rows, columns }.anywhere());
    } else if 2 * routes.iter().filter(|([from, to], length, _)| from == to && *length > 0.0).count() > rows {
        return Err(Term::OtherDestinations.unsupported(1));
    }
    let mut matrix = FileMatrix::new(rows, 0, 1)?;
    routes.into_iter().try_for_each(|([from, to], length, line)| matrix.set(from, to, length, line))?;
    Ok(Parts { matrix: Some((field.into(), matrix)), ..Parts::default() })
}
