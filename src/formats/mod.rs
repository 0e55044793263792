//! Files: VRPLIB and TSPLIB, tables and spreadsheets, JSON, GPX and KML, scenes and links, and solutions.
//!
//! The content decides the format, whatever the file is called. Everything in a file is used or named in a
//! [`Note`], each choice that a reader makes is one too, and what is ambiguous is an error.

mod archive;
mod check;
mod choices;
mod context;
mod depot;
mod draft;
mod encoding;
mod error;
mod finish;
mod guard;
mod json;
mod matrix;
mod metric_name;
mod note;
mod remeasure;
mod roles;
mod solution;
mod table;
mod text;
mod tour;
mod vrplib;
mod warnings;
mod workbook;
mod write;
mod xml;

pub use crate::error::{Cause, Fault, FileError, Term};
pub use crate::limits::MAX_FILE_BYTES;
pub use check::CheckedRoutes;
pub use choices::{Choices, Constraint};
pub(crate) use context::Preview;
pub use encoding::Encoding;
pub use note::{DepotSign, Layout, Note, PairOrder};
pub use solution::read_solution;
pub use vrplib::write_vrp;
pub use write::{Routes, write_csv, write_geojson, write_gpx, write_sol};

use crate::problem::Distances;
use crate::{Error, Parameters, Problem};
use archive::Archive;
use context::Context;
use draft::Draft;
use error::Parsed;
use serde::{Deserialize, Serialize};

/// Whatever is given here overrides what the file says.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct ReadOptions {
    /// The file's name, which names a problem that has no name of its own.
    pub name: Option<String>,
    pub capacity: Option<f64>,
    /// Whether a missing capacity is proposed, with a note, or is an error.
    #[serde(deserialize_with = "crate::problem::or_default")]
    pub propose_capacity: bool,
    pub split: Option<bool>,
    pub distances: Option<Distances>,
    /// A metric's name and numbers, such as `manhattan` or `snowflake:0.7`.
    pub metric: Option<String>,
    /// The encoding of a file that has no byte-order mark.
    pub encoding: Option<Encoding>,
    /// The decimal mark of a table's numbers, which decides what 1,234 means.
    pub decimal: Option<DecimalMark>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum DecimalMark {
    Point,
    Comma,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    Vrplib,
    /// Any table in plain text.
    Csv,
    GeoJson,
    Json,
    Gpx,
    Kml,
    Spreadsheet,
    /// A scene file or a link.
    Scene,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// Valid, but that a customer may be cut off from the depot: such a problem can still be drawn.
    pub problem: Problem,
    pub format: Format,
    pub notes: Vec<Note>,
    /// How many vehicles the file names, if it does. The solver may use more.
    pub fleet: Option<usize>,
    /// The solver's parameters, if the file is a scene file or a link.
    pub parameters: Option<Parameters>,
}

/// Reads a problem in any of the formats.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, Error> {
    read_with(bytes, options, &Choices::default())
}

/// Reads a problem with what the user says of the file's columns, depot and sheet.
pub fn read_with(bytes: &[u8], options: &ReadOptions, choices: &Choices) -> Result<Reading, Error> {
    let mut context = Context::new(options, choices);
    let (format, mut draft) = draft(bytes, &mut context)?;
    let (fleet, parameters) = (draft.fleet, draft.parameters.take());
    let problem = finish::finish(draft, &mut context)?;
    Ok(Reading { problem, format, notes: context.notes, fleet, parameters })
}

/// A file's table as the reader sees it, whether or not it makes a problem.
#[cfg_attr(not(feature = "wasm-files"), allow(dead_code, reason = "only the binding calls it"))]
pub(crate) fn preview(bytes: &[u8], options: &ReadOptions, choices: &Choices) -> Preview {
    let mut context = Context::new(options, choices);
    // Reading the file gives the same error.
    let _ = draft(bytes, &mut context).and_then(|(_, draft)| finish::finish(draft, &mut context));
    context.preview
}

fn draft(bytes: &[u8], context: &mut Context) -> Parsed<(Format, Draft)> {
    text::check_size(bytes)?;
    let archive = archive::open(bytes)?;
    let bytes = match &archive {
        None => bytes,
        Some(Archive::Kmz(kml)) => kml,
        Some(kind) => return Ok((Format::Spreadsheet, workbook::read(bytes, kind, context)?)),
    };
    let text = text::decode(bytes, context.options.encoding, &mut context.notes)?;
    if let Some(keys) = json::link_keys(&text) {
        Ok((Format::Scene, json::read_link(&keys)?))
    } else if json::is_json(&text) {
        json::read(&text, context)
    } else if xml::is_xml(&text) {
        xml::read(&text, context)
    } else if solution::is_sol(&text) {
        Err(Fault::SolutionFile.anywhere())
    } else if vrplib::is_vrplib(&text) {
        Ok((Format::Vrplib, vrplib::read(&text, context)?))
    } else {
        Ok((Format::Csv, table::read_text(&text, context)?))
    }
}
