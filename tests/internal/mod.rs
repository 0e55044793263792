//! Tests of private modules, which are compiled as part of the crate.

mod bound;
mod driver;
mod fuzz;
mod index;
#[path = "../support/instances.rs"]
pub mod instances;
mod literal_dp;
mod pictures;
mod polish;
mod priced;
#[path = "../support/samples.rs"]
mod samples;
#[path = "../support/scenes.rs"]
#[allow(dead_code, reason = "the tests of inputs use the rest")]
mod scenes;
#[path = "../support/sheets.rs"]
mod sheets;
mod teaching;
