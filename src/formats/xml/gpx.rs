//! A GPX file's waypoints or, if it has none, the points of its routes.

use super::walk::walk;
use crate::formats::context::Context;
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, Parsed, Term};
use crate::formats::table::Fields;

pub fn read(text: &str, context: &mut Context) -> Parsed<Draft> {
    let (mut waypoints, mut stops) = (Fields::located(), Fields::located());
    let (mut name, mut tracks, mut routes) = (String::new(), 0, 0);
    walk(text, &mut |element, ancestors| {
        let point = ancestors.iter().chain([element]).find(|outer| matches!(&*outer.name, "wpt" | "rtept"));
        let Some(point) = point else {
            match (&*element.name, ancestors.last().map(|parent| &*parent.name)) {
                ("name", Some("metadata" | "gpx")) => name = element.text.trim().into(),
                ("trk", _) => tracks += 1,
                ("rte", _) => routes += 1,
                _ => {}
            }
            return Ok(());
        };
        let fields = if point.name == "wpt" { &mut waypoints } else { &mut stops };
        if std::ptr::eq(point, element) {
            fields.end_at([(["lon", "lat"].map(|axis| point.attribute(axis).into()), point.line)])?;
        } else if !element.text.trim().is_empty() {
            fields.set(&element.name, &element.text, element.line);
        }
        Ok(())
    })?;
    let (mut fields, skipped) = match (waypoints.rows.is_empty(), stops.rows.is_empty()) {
        (false, _) => (waypoints, tracks + routes),
        (true, true) if tracks > 0 => return Err(Fault::NoPoints.anywhere().with(Term::OnlyTracks)),
        (true, _) => (stops.without_repeats(), tracks),
    };
    fields.skipped = skipped;
    let mut draft = fields.read(context)?;
    draft.problem.name = name;
    Ok(Draft { is_reversed: true, ..draft })
}
