//! The values that a solve uses.

use super::parameters::{Parameters, USUAL_SEGMENTS};
use super::proof::ProofOutcome;
use super::usual_work;
use crate::Instance;
use crate::error::SolveError;
use crate::scheme::PaperValues;
use serde::Serialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Mode {
    Exact,
    Bounded,
}

/// The values in use.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Settings {
    pub epsilon: f64,
    pub scale: u32,
    pub density: f64,
    pub lightness: f64,
    /// None for exact and complete tables.
    pub width: Option<u32>,
    pub complete: bool,
    /// T, for complete tables. It takes the place of r.
    pub segments: Option<u32>,
    /// The size of a seeded family.
    pub clusterings: u32,
    pub seed: u32,
}

/// The values in use, beside the paper's.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Plan {
    pub mode: Mode,
    pub used: Settings,
    pub paper: PaperValues,
    /// Why priced tables cannot help with this problem, if they cannot.
    pub unprovable: Option<ProofOutcome>,
}

impl Parameters {
    pub fn plan(&self, instance: &Instance) -> Result<Plan, SolveError> {
        self.check(instance)?;
        let paper = PaperValues::new(instance, self.epsilon, self.scale);
        let used = Settings {
            epsilon: self.epsilon,
            scale: self.scale,
            density: self.density.unwrap_or(paper.density),
            lightness: self.lightness.map_or(paper.portals, f64::from),
            width: usual_work::width(self, instance.customers()),
            complete: self.complete,
            segments: self.complete.then(|| self.segments.unwrap_or(USUAL_SEGMENTS)),
            clusterings: usual_work::clusterings(self, instance.customers()),
            seed: self.seed,
        };
        let mode = if self.exact { Mode::Exact } else { Mode::Bounded };
        Ok(Plan { mode, used, paper, unprovable: ProofOutcome::foreseen(instance) })
    }
}
