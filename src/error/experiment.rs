//! Why an experiment cannot be made.

use serde::Serialize;

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase")]
#[non_exhaustive]
pub enum ExperimentError {
    #[error("the experiment's {name} must be from {least} to {most}, not {value}")]
    ExperimentRange { name: &'static str, value: f64, least: f64, most: f64 },
}
