//! GPX and KML.

mod gpx;
mod kml;
mod walk;

pub use walk::MAX_DEPTH;

use super::Format;
use super::context::Context;
use super::draft::Draft;
use super::error::{Parsed, Term, excerpt};

pub fn is_xml(text: &str) -> bool {
    let mut marks = text.trim_start().chars();
    marks.next() == Some('<')
        && marks.next().is_some_and(|next| next.is_ascii_alphabetic() || "?!".contains(next))
}

pub fn read(text: &str, context: &mut Context) -> Parsed<(Format, Draft)> {
    let (root, line) = walk::root(text)?;
    match root.as_str() {
        "gpx" => Ok((Format::Gpx, gpx::read(text, context)?)),
        "kml" | "document" | "folder" | "placemark" => Ok((Format::Kml, kml::read(text, context)?)),
        _ => Err(Term::OtherXml { root: excerpt(&root) }.unsupported(line)),
    }
}
