//! Everything that can go wrong. Each error has a `code` and its facts as fields, so that a front end can
//! word it in another language.

mod experiment;
mod file;
mod geometry;
mod problem;
mod shown;
mod solve;
mod term;

pub use experiment::ExperimentError;
pub use file::{Cause, Fault, FileError};
pub use geometry::GeometryError;
pub use problem::ProblemError;
pub(crate) use shown::Shown;
pub use solve::{Fit, SolveError};
pub use term::Term;

use serde::Serialize;

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(untagged, rename = "ErrorDetail")]
#[non_exhaustive]
pub enum Error {
    #[error(transparent)]
    Problem(#[from] ProblemError),
    #[error(transparent)]
    File(#[from] FileError),
    #[error(transparent)]
    Geometry(#[from] GeometryError),
    #[error(transparent)]
    Solve(#[from] SolveError),
    #[error(transparent)]
    Experiment(#[from] ExperimentError),
}
