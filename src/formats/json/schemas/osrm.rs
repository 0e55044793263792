//! An answer of OSRM's table service: metres or seconds between waypoints at [longitude, latitude].

use super::expect_ok;
use crate::formats::error::{Fault, Parsed, Term};
use crate::formats::json::matrix;
use crate::formats::json::parts::Parts;
use crate::formats::json::value::Object;
use crate::formats::table::Fields;
use crate::formats::text::lists;
use serde::Deserialize;

const ERRORS: &str = "InvalidUrl InvalidService InvalidVersion InvalidOptions InvalidQuery InvalidValue NoSegment \
    TooBig NoTable NoRoute NotImplemented";

#[derive(Default, Deserialize)]
#[serde(default)]
struct OsrmAnswer {
    code: Option<String>,
    message: Option<String>,
    sources: Vec<Waypoint>,
    destinations: Vec<Waypoint>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Waypoint {
    name: String,
    location: Vec<f64>,
}

pub fn is_answer(object: &Object) -> bool {
    let location = object.get("sources").and_then(|list| list.first().member("location"));
    let has_table = object.get("durations").or(object.get("distances")).is_some();
    (has_table && location.is_some_and(|at| at.is_array()))
        || object.get("code").is_some_and(|code| lists(ERRORS, &code.text()))
}

pub fn take(object: &mut Object, parts: &mut Parts) -> Parsed<()> {
    let lines: Vec<usize> =
        object.get("sources").iter().flat_map(|list| list.items()).map(|it| it.line).collect();
    let line = object.get("code").map(|code| code.line);
    let OsrmAnswer { code, message, sources, destinations } = object.read()?;
    expect_ok("OSRM", code, message, line)?;
    if let Some((key, table)) =
        ["distances", "durations"].into_iter().find_map(|key| Some((key, object.take(key)?)))
    {
        parts.matrix = Some((key.into(), matrix::read(table)?));
    }
    let places = parts.places.insert(Fields::located());
    for (index, (Waypoint { name, location }, line)) in sources.iter().zip(lines).enumerate() {
        let [east, north, ..] = location[..] else {
            return Err(Fault::ValueCount { found: location.len(), expected: 2 }.at(line));
        };
        if destinations
            .get(index)
            .and_then(|other| other.location.get(..2))
            .is_some_and(|at| at != [east, north])
        {
            return Err(Term::OtherDestinations.unsupported(line));
        }
        places.set("name", name, line);
        places.end_at([([east, north].map(|degrees| degrees.to_string()), line)])?;
    }
    Ok(())
}
