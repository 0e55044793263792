//! A KML file's placemarks that are points.

use super::walk::walk;
use crate::formats::Note;
use crate::formats::context::Context;
use crate::formats::draft::Draft;
use crate::formats::error::Parsed;
use crate::formats::table::Fields;

pub fn read(text: &str, context: &mut Context) -> Parsed<Draft> {
    let (mut fields, mut name, mut skipped) = (Fields::located(), String::new(), 0);
    let mut positions: Vec<(String, usize)> = Vec::new();
    walk(text, &mut |element, ancestors| {
        let (text, line) = (element.text.trim(), element.line);
        let Some(parent) = ancestors.last().filter(|_| element.name != "placemark") else {
            if element.name == "placemark" {
                skipped += usize::from(positions.is_empty());
                let parts = |text: &str| -> [String; 2] {
                    let mut parts = text.split(',').map(String::from);
                    [parts.next().unwrap_or_default(), parts.next().unwrap_or_default()]
                };
                fields.end_located_rows(positions.drain(..).map(|(text, line)| (parts(&text), line)))?;
            }
            return Ok(());
        };
        let is_in_placemark = ancestors.iter().any(|outer| outer.name == "placemark");
        match (&*element.name, &*parent.name) {
            _ if text.is_empty() => {}
            ("name", "document") if name.is_empty() => name = text.into(),
            _ if !is_in_placemark => {}
            ("coordinates", "point") => positions.push((text.into(), line)),
            ("value", "data") => fields.set(parent.attribute("name"), text, line),
            ("simpledata", _) => fields.set(element.attribute("name"), text, line),
            (key @ ("name" | "description" | "address"), "placemark") => fields.set(key, text, line),
            _ => {}
        }
        Ok(())
    })?;
    context.notes.extend((skipped > 0).then_some(Note::SkippedFeatures { count: skipped }));
    let mut draft = fields.read(context)?;
    draft.problem.name = name;
    Ok(draft)
}
