//! What the user says of a file, where the reader would otherwise guess or refuse.

use serde::de::IntoDeserializer;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

/// Start from `Choices::default()`.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Choices {
    /// Such as `x=East,y=North,demand=3`: each role's column, by its name or its number from 1. 0 is none.
    #[serde(deserialize_with = "as_text")]
    #[cfg_attr(feature = "binding", tsify(type = "string | Record<string, string | number>"))]
    pub columns: Option<String>,
    /// A row's number from 1, a name, or two coordinates in the order of the file's own.
    #[serde(deserialize_with = "as_text")]
    #[cfg_attr(feature = "binding", tsify(type = "string | number | [number, number]"))]
    pub depot: Option<String>,
    /// A spreadsheet's sheet, by its name or its number from 1.
    #[serde(deserialize_with = "as_text")]
    #[cfg_attr(feature = "binding", tsify(type = "string | number"))]
    pub sheet: Option<String>,
    #[serde(deserialize_with = "as_constraints")]
    pub ignore: Vec<Constraint>,
    /// Whether a file with neither demands nor a capacity is one tour, or lacks its capacity.
    #[serde(deserialize_with = "crate::problem::or_default")]
    pub tour: bool,
}

/// What makes a file another problem, and can be left out on request.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Constraint {
    #[error("time windows")]
    Windows,
    #[error("a limit on a route's length")]
    Distance,
    #[error("pickups")]
    Pickups,
    /// Skills, a limit on stops, a second capacity, or a cost that is not the distance's.
    #[error("a further rule of the vehicles")]
    Rules,
}

/// A program's number, list or object, as it would be written on the command line.
fn as_text<'de, D: Deserializer<'de>>(from: D) -> Result<Option<String>, D::Error> {
    fn written(value: Value) -> String {
        let parts: Vec<String> = match value {
            Value::String(text) => return text,
            Value::Array(items) => items.into_iter().map(written).collect(),
            Value::Object(members) => {
                let given = members.into_iter().filter(|(_, value)| !value.is_null());
                given.map(|(key, value)| format!("{key}={}", written(value))).collect()
            }
            other => return other.to_string(),
        };
        parts.join(",")
    }
    Ok(Option::deserialize(from)?.map(written).filter(|text| !text.trim().is_empty()))
}

fn as_constraints<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<Constraint>, D::Error> {
    let named = |word: &str| Constraint::deserialize(word.trim().into_deserializer());
    as_text(from)?.map_or(Ok(Vec::new()), |text| text.split(',').map(named).collect())
}
