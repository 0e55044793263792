//! A measured value beside its bound.

use serde::Serialize;

/// Sums of the same lengths in another order differ by about this share.
const ROUNDING_ERROR: f64 = 1e-9;

/// Something that a claim assumes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Assumption {
    /// ε < 1/8.
    Epsilon,
    /// s ≥ 6.
    Scale,
    TriangleInequality,
    /// M is at least the paper's.
    Density,
    /// r is at least the paper's.
    Lightness,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Verdict {
    Holds,
    Fails,
    /// A condition is unmet, so the paper claims nothing, whether or not the value is within the bound.
    Silent,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Check {
    pub measured: f64,
    pub bound: f64,
    pub verdict: Verdict,
    pub unmet: Vec<Assumption>,
}

impl Check {
    pub(super) fn new(measured: f64, bound: f64, unmet: Vec<Assumption>) -> Self {
        Self::allowing(0.0, measured, bound, unmet)
    }

    /// For a value that is only known to within `error`.
    pub(super) fn allowing(error: f64, measured: f64, bound: f64, unmet: Vec<Assumption>) -> Self {
        let verdict = if !unmet.is_empty() {
            Verdict::Silent
        } else if measured <= bound * (1.0 + ROUNDING_ERROR) + error {
            Verdict::Holds
        } else {
            Verdict::Fails
        };
        Self { measured, bound, verdict, unmet }
    }
}

/// How many times as long as `before` the length `after` is. It is 1 if `before` is 0.
pub(super) fn stretch(before: f64, after: f64) -> f64 {
    if before > 0.0 { after / before } else { 1.0 }
}
