//! The Ogorodnikov–Khachay approximation scheme for capacitated vehicle routing in doubling metrics.
//!
//! State a [`Problem`], or read one with [`formats::read`], validate it as an [`Instance`], and [`solve`] it:
//!
//! ```
//! use portal_routes::{Instance, Parameters, Problem, solve};
//!
//! let instance = Instance::new(Problem {
//!     points: vec![[0.0, 0.0], [3.0, 4.0], [6.0, 8.0], [-5.0, 12.0]],
//!     demands: vec![0.0, 2.0, 2.0, 3.0],
//!     capacity: 4.0,
//!     ..Problem::default()
//! })?;
//! let solution = solve(&instance, &Parameters::default())?;
//! assert_eq!((solution.cost, solution.routes.len(), solution.optimal), (46.0, 2, true));
//! # Ok::<(), portal_routes::Error>(())
//! ```
//!
//! A [`Solver`] goes through the paper's stages one by one, and each returns what a picture of it needs:
//!
//! ```
//! use portal_routes::{Instance, Parameters, Solver, formats};
//!
//! let file = "x,y,demand\n0,0,0\n3,4,2\n6,8,2\n-5,12,3";
//! let mut options = formats::ReadOptions::default();
//! options.capacity = Some(4.0);
//! let instance = Instance::new(formats::read(file.as_bytes(), &options)?.problem)?;
//! let mut parameters = Parameters::default();
//! parameters.exact = true;
//!
//! let mut solver = Solver::new(&instance, &parameters)?;
//! solver.round();
//! solver.build_nets()?;
//! solver.cluster(0)?;
//! solver.list_portals()?;
//! while !solver.run_dp(1)?.done {}
//! assert_eq!(solver.lift()?.cost, 46.0);
//! while !solver.derandomize()?.done {}
//! assert!(solver.solution()?.optimal);
//! # Ok::<(), portal_routes::Error>(())
//! ```
//!
//! What these pages show keeps working in later releases.

// Each WebAssembly module, and the plain library, leaves unused some of what only the page needs.
#![cfg_attr(not(feature = "wasm"), allow(dead_code, unused_imports))]

mod budget;
mod disjoint_sets;
mod error;
pub mod formats;
#[cfg(any(test, feature = "binding"))]
mod geometry;
mod improve;
mod index;
mod instance;
pub mod lemmas;
mod limits;
pub mod metric;
mod order;
mod point;
mod prices;
pub mod problem;
mod random;
mod route;
pub mod scheme;
pub mod solver;
mod tables;
#[cfg(feature = "binding")]
mod wasm;

// Lets the tests of private modules share their helpers with those of the public ones.
#[cfg(test)]
extern crate self as portal_routes;
#[cfg(test)]
#[path = "../tests/internal/mod.rs"]
mod tests;

pub use error::Error;
pub use instance::Instance;
pub use point::{DEPOT, Load, Point};
pub use problem::Problem;
pub use solver::{Parameters, Plan, Solution, Solver, solve};
