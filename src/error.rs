//! Everything that can go wrong. Each error has a `code` and its facts as fields, so that a front end can
//! word it in another language.

use crate::formats::FileError;
use crate::geometry::GeometryError;
use crate::lemmas::ExperimentError;
use crate::problem::ProblemError;
use crate::solver::SolveError;
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
