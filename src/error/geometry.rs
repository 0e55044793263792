//! Why a shape cannot be drawn.

use super::Shown;
use crate::Point;
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase")]
#[non_exhaustive]
pub enum GeometryError {
    #[error("there is no point {point} to draw")]
    NothingToDraw { point: Point },
    #[error("a ball's radius must be 0 or more, not {}", Shown(*.radius))]
    BadRadius { radius: f64 },
    #[error("cluster {cluster} lists a child that is not its own")]
    BadHierarchy { cluster: usize },
}
