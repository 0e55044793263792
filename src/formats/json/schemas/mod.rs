//! The documents that have a published schema, each with its own units, axis order and status.

pub mod geojson;
pub mod google;
pub mod osrm;
pub mod scene;
pub mod vroom;

use crate::formats::error::{Fault, Parsed, excerpt};

/// Refuses an answer whose status is not OK, and quotes the service.
fn expect_ok(
    service: &'static str,
    status: Option<String>,
    message: Option<String>,
    line: Option<usize>,
) -> Parsed<()> {
    let Some(status) = status.filter(|status| !status.trim().eq_ignore_ascii_case("ok")) else {
        return Ok(());
    };
    let parts: Vec<String> = [status].into_iter().chain(message).map(|part| excerpt(&part)).collect();
    Err(Fault::ServiceFailed { service, status: parts.join(": ") }.on(line))
}
