//! An answer of OSRM's table service: metres or seconds between waypoints at [longitude, latitude].

use super::{failed, is_failure};
use crate::formats::error::{Parsed, Term};
use crate::formats::json::matrix;
use crate::formats::json::parts::Parts;
use crate::formats::json::value::{Json, Object};
use crate::formats::table::Fields;
use crate::formats::text::{finite, lists};

const ERRORS: &str = "InvalidUrl InvalidService InvalidVersion InvalidOptions InvalidQuery InvalidValue NoSegment \
    TooBig NoTable NoRoute NotImplemented";

pub fn is_answer(object: &Object) -> bool {
    let is_waypoint = |(_, item): &(String, Json)| item.member("location").is_some_and(|at| at.is_array());
    let has_waypoints = object.get("sources").is_some_and(|list| list.members(1).iter().any(is_waypoint));
    let has_table = object.get("durations").or(object.get("distances")).is_some();
    (has_table && has_waypoints) || object.get("code").is_some_and(|code| lists(ERRORS, &code.text()))
}

pub fn take(answer: &mut Object, parts: &mut Parts) -> Parsed<()> {
    if let Some(code) = answer.take("code").filter(is_failure) {
        return Err(failed("OSRM", code, answer.take("message")));
    }
    parts.matrix = matrix::take_first(answer, &["distances", "durations"])?;
    let [sources, destinations] = ["sources", "destinations"].map(|key| answer.take_items(key));
    let location = |waypoint: &Json| waypoint.member("location").unwrap_or(*waypoint).position();
    let mut places = Fields::located();
    for (index, source) in sources.iter().enumerate() {
        let at = location(source)?;
        if destinations
            .get(index)
            .map(location)
            .transpose()?
            .is_some_and(|other| other.map(|it| finite(&it)) != at.each_ref().map(|it| finite(it)))
        {
            return Err(Term::OtherDestinations.unsupported(source.line()));
        }
        places.set("name", &source.member("name").map(|name| name.text()).unwrap_or_default(), source.line());
        places.end_at([(at, source.line())])?;
    }
    parts.places = Some(places);
    Ok(())
}
