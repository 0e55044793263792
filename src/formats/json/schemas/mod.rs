//! The documents that have a published schema, each with its own units, axis order and status.

pub mod geojson;
pub mod google;
pub mod osrm;
pub mod scene;
pub mod vroom;

use super::value::Json;
use crate::formats::error::{Fault, FileError, excerpt};

fn is_failure(status: &Json) -> bool {
    !status.text().trim().eq_ignore_ascii_case("ok")
}

/// A service's answer that holds an error.
fn failed(service: &'static str, status: Json, message: Option<Json>) -> FileError {
    let parts: Vec<String> = [status].into_iter().chain(message).map(|part| excerpt(&part.text())).collect();
    Fault::ServiceFailed { service, status: parts.join(": ") }.at(status.line())
}
