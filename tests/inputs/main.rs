//! Problems, metrics, and files.

mod choices;
mod distances;
mod encodings;
mod geojson;
mod json;
mod layouts;
mod maps;
mod metrics;
mod problems;
mod published;
#[path = "../../src/random.rs"]
#[allow(dead_code, reason = "the crate uses the rest")]
mod random;
mod round_trips;
#[path = "../support/samples.rs"]
mod samples;
#[path = "../support/scenes.rs"]
#[allow(dead_code, reason = "the tests of pictures use the rest")]
mod scenes;
mod schemas;
#[path = "../support/sheets.rs"]
mod sheets;
mod solutions;
mod spreadsheets;
mod tables;
mod vrplib;
mod warnings;
