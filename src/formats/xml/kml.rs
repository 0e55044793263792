//! A KML file's placemarks that are points.

use super::walk::walk;
use crate::formats::Note;
use crate::formats::context::{Context, listed};
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, Parsed, Term, excerpt};
use crate::formats::table::Fields;

pub fn read(text: &str, context: &mut Context) -> Parsed<Draft> {
    let (mut fields, mut name, mut links) = (Fields::located(), String::new(), Vec::new());
    // Of the placemark that is being read.
    let (mut positions, mut is_line) = (Vec::new(), false);
    walk(text, &mut |element, ancestors| {
        let (text, line, parent) = (element.text.trim(), element.line, ancestors.last().unwrap_or(element));
        let is_in = |name| ancestors.iter().any(|outer| outer.name == name);
        match (&*element.name, &*parent.name) {
            ("placemark", _) => {
                fields.skipped += usize::from(positions.is_empty());
                if !std::mem::take(&mut is_line) && positions.is_empty() {
                    fields.lose();
                }
                fields.end_at(positions.drain(..))?;
            }
            ("linestring" | "track", _) => is_line = true,
            _ if text.is_empty() => {}
            ("name", "document") if name.is_empty() => name = text.into(),
            ("href", "link" | "url") if is_in("networklink") => links.push(excerpt(text)),
            _ if !is_in("placemark") => {}
            ("coordinates", "point") => positions.push((tuple(text, line)?, line)),
            ("value", "data") => fields.set(parent.attribute("name"), text, line),
            ("simpledata", _) => fields.set(element.attribute("name"), text, line),
            (key @ ("name" | "description" | "address"), "placemark") => fields.set(key, text, line),
            _ => {}
        }
        Ok(())
    })?;
    if let Some(link) = links.first().filter(|_| fields.rows.is_empty()) {
        return Err(Fault::NoPoints.anywhere().with(Term::OnlyLink { link: link.clone() }));
    }
    context.notes.extend(links.first().map(|_| Note::LinkNotRead { links: listed(&links) }));
    let mut draft = fields.read(context)?;
    draft.problem.name = name;
    Ok(draft)
}

/// The longitude and the latitude. A third number is the height.
fn tuple(text: &str, line: usize) -> Parsed<[String; 2]> {
    match text.trim_end_matches(',').splitn(4, ',').collect::<Vec<_>>()[..] {
        [east, north] | [east, north, _] => Ok([east.into(), north.into()]),
        _ => Err(Fault::BadTuple { text: excerpt(text) }.at(line)),
    }
}
