//! Problems, metrics, their pictures, and files.

mod fuzz;
mod geojson;
mod metrics;
mod pictures;
mod problems;
mod published;
mod round_trips;
mod scenes;
mod solutions;
mod tables;
mod vrplib;
