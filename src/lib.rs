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
//! What these pages show keeps working in later releases. Modules that they hide are open only to this
//! project's tests and page, and may change.

mod disjoint_sets;
mod error;
pub mod formats;
mod instance;
pub mod lemmas;
pub mod metric;
mod order;
pub mod problem;
pub mod scheme;
mod search;
mod set_growth;
pub mod solver;
#[cfg(feature = "wasm")]
mod wasm;

#[doc(hidden)]
pub mod bound;
#[doc(hidden)]
pub mod budget;
#[doc(hidden)]
pub mod geometry;
#[doc(hidden)]
pub mod polish;
#[doc(hidden)]
pub mod random;
#[doc(hidden)]
pub mod route;

pub use error::Error;
pub use instance::{DEPOT, Instance, Load, Point};
pub use problem::Problem;
pub use solver::{Parameters, Plan, Solution, Solver, solve};
