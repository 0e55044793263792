//! Files: VRPLIB and TSPLIB, CSV and TSV, GeoJSON, and solutions.
//!
//! The content decides the format, whatever the file is called. Nothing is guessed in silence: each choice
//! that a reader makes is a [`Note`], and what is ambiguous is an error.

mod check;
mod draft;
mod error;
mod geojson;
mod json;
mod metric_name;
mod note;
mod places;
mod solution;
mod table;
mod text;
mod vrplib;
mod write;

pub use crate::error::{Cause, Fault, FileError, Term};
pub use crate::limits::MAX_FILE_BYTES;
pub use check::CheckedRoutes;
pub use note::Note;
pub use solution::read_solution;
pub use vrplib::write_vrp;
pub use write::{Routes, write_csv, write_sol};

use crate::problem::Distances;
use crate::{Error, Problem};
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
    /// For a file that has no byte-order mark.
    pub encoding: Option<Encoding>,
    /// For a table's numbers, such as 1,234.
    pub decimal: Option<DecimalMark>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Encoding {
    #[serde(rename = "utf-8")]
    Utf8,
    #[serde(rename = "windows-1252")]
    Windows1252,
    #[serde(rename = "windows-1251")]
    Windows1251,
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
    Csv,
    GeoJson,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// Valid, but that a customer may be cut off from the depot: such a problem can still be drawn.
    pub problem: Problem,
    pub format: Format,
    pub notes: Vec<Note>,
}

/// Reads a problem in any of the formats.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, Error> {
    let mut notes = Vec::new();
    let text = text::decode(bytes, options.encoding, &mut notes)?;
    let (format, draft) = if json::is_json(&text) {
        (Format::GeoJson, geojson::read(&text, &mut notes)?)
    } else if solution::is_sol(&text) {
        return Err(Fault::SolutionFile.anywhere().into());
    } else if vrplib::is_vrplib(&text) {
        (Format::Vrplib, vrplib::read(&text, &mut notes)?)
    } else {
        (Format::Csv, table::read(&text, options.decimal, &mut notes)?)
    };
    Ok(Reading { problem: draft.finish(options, &mut notes)?, format, notes })
}
