//! The Ogorodnikov–Khachay approximation scheme for capacitated vehicle routing in doubling metrics.

pub mod bound;
pub mod budget;
pub mod error;
pub mod formats;
pub mod geometry;
pub mod instance;
pub mod lemmas;
pub mod metric;
mod order;
pub mod parameters;
pub mod polish;
pub mod problem;
pub mod random;
pub mod route;
pub mod scheme;
pub mod solver;
#[cfg(feature = "wasm")]
pub mod wasm;

pub use error::Error;
pub use instance::{DEPOT, Instance, Load, Point};
pub use parameters::{Parameters, Plan};
pub use problem::Problem;
pub use solver::{Solution, Solver, solve};
