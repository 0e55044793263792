//! JSON. A document that says what it is has a reader in `schemas/`, and `model` guesses at the rest.

mod fleet;
mod keys;
mod matrix;
mod model;
mod parts;
mod record;
mod schemas;
mod syntax;
mod typed;
mod value;

pub use schemas::scene::{link_keys, read_link};
pub use syntax::is_json;

use super::Format;
use super::context::Context;
use super::draft::Draft;
use super::error::{Fault, Parsed};
use schemas::{geojson, google, scene};
use value::{Json, MOST};

pub fn read(text: &str, context: &mut Context) -> Parsed<(Format, Draft)> {
    let text = syntax::made_strict(text)?;
    // Values may also come one after another, a line each.
    let values = || value::values(&text, 1, 0);
    let first = values().next().ok_or(Fault::NoPoints.anywhere())?;
    if let Some(draft) = scene::read_file(first)? {
        Ok((Format::Scene, draft))
    } else if geojson::is_geojson(first) {
        Ok((Format::GeoJson, geojson::read(values(), context)?))
    } else if google::is_route_matrix(first) {
        Ok((Format::Json, google::route_matrix(&text)?.into_draft(context)?))
    } else {
        Ok((Format::Json, model::read(&values().take(MOST).collect::<Vec<Json>>(), context)?))
    }
}
