//! What a user may set, and the values that a solve then uses.

use super::SolveError;
use crate::Instance;
use crate::scheme::{PaperValues, indivisible_items};
use serde::{Deserialize, Serialize};

/// The exact table is filled for at most this many customers, or with split delivery units of demand.
const EXACT_LIMIT: u64 = 12;
/// The back-pointers take memory in proportion to width × customers.
const MOST_ROWS: f64 = 2e6;
/// Unless their number is given, all distinct clusterings are tried when there are no more than this.
const FEW_CLUSTERINGS: u32 = 32;
/// T. With 1, no route can pass through a cluster that another serves.
pub(super) const USUAL_SEGMENTS: u32 = 2;
pub(crate) const MOST_CLUSTERINGS: u32 = 10_000;

/// Start from `Parameters::default()`. What is `None` is chosen for the instance.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Parameters {
    /// ε, from 0.000001 to 1.
    pub epsilon: f64,
    /// s, the ratio between one level's net and the next, from 2 to 64.
    pub scale: u32,
    /// M, at least 1. By default the paper's.
    pub density: Option<f64>,
    /// r: a configuration has at most r segments for each route needed. By default the paper's.
    pub lightness: Option<u32>,
    /// The most rows that a table keeps.
    pub width: Option<u32>,
    pub clusterings: Option<u32>,
    pub seed: u32,
    /// The paper's parameters and no limit on the table, for at most 12 customers.
    pub exact: bool,
    /// Complete tables, as in §3.3: no width, no candidate edges and no ranking. They need a small M and T.
    pub complete: bool,
    /// T, the most segments in a configuration of a complete table. By default 2.
    pub segments: Option<u32>,
    /// How often the DP is run again on a group of its own routes. Not the paper's.
    pub reruns: Option<u32>,
    /// Whether local search follows. Not the paper's.
    pub polish: bool,
    /// Multiplies every amount of work that is not given.
    pub effort: f64,
    /// Seconds for all stages. The result then depends on the machine.
    pub time_limit: Option<f64>,
}

impl Default for Parameters {
    fn default() -> Self {
        Self {
            epsilon: 0.1,
            scale: 6,
            density: None,
            lightness: None,
            width: None,
            clusterings: None,
            seed: 1,
            exact: false,
            complete: false,
            segments: None,
            reruns: None,
            polish: true,
            effort: 1.0,
            time_limit: None,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Mode {
    Exact,
    Bounded,
}

/// The values in use.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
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
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Plan {
    pub mode: Mode,
    pub used: Settings,
    pub paper: PaperValues,
}

impl Parameters {
    pub fn plan(&self, instance: &Instance) -> Result<Plan, SolveError> {
        self.check(instance)?;
        let paper = PaperValues::new(instance, self.epsilon, self.scale);
        let customers = instance.customers().max(1) as f64;
        // A short time limit leaves no room for the usual table.
        let effort = self.effort * self.time_limit.map_or(1.0, f64::sqrt).min(1.0);
        let width =
            ((15_000.0 / customers).clamp(24.0, 300.0) * effort).clamp(4.0, MOST_ROWS / customers) as u32;
        let clusterings = ((800.0 / customers).clamp(2.0, 8.0) * self.effort.min(1.0)).ceil() as u32;
        let bounded = !self.exact && !self.complete;
        let used = Settings {
            epsilon: self.epsilon,
            scale: self.scale,
            density: self.density.unwrap_or(paper.density),
            lightness: self.lightness.map_or(paper.portals, f64::from),
            width: bounded.then(|| self.width.unwrap_or(width)),
            complete: self.complete,
            segments: self.complete.then(|| self.segments.unwrap_or(USUAL_SEGMENTS)),
            // In an exact run every clustering has the same optimum, and complete tables are dear.
            clusterings: self.clusterings.unwrap_or(if bounded { clusterings } else { 1 }),
            seed: self.seed,
        };
        Ok(Plan { mode: if self.exact { Mode::Exact } else { Mode::Bounded }, used, paper })
    }

    pub(crate) fn few_clusterings(&self) -> u32 {
        self.clusterings.unwrap_or(FEW_CLUSTERINGS)
    }

    fn check(&self, instance: &Instance) -> Result<(), SolveError> {
        let widest = (MOST_ROWS / instance.customers().max(1) as f64).floor();
        let ranges = [
            ("epsilon", Some(self.epsilon), 1e-6, 1.0),
            ("scale", Some(f64::from(self.scale)), 2.0, 64.0),
            ("density", self.density, 1.0, 1e15),
            ("lightness", self.lightness.map(f64::from), 1.0, f64::from(u32::MAX)),
            ("width", self.width.map(f64::from), 1.0, widest),
            ("segments", self.segments.map(f64::from), 1.0, 1000.0),
            ("clusterings", self.clusterings.map(f64::from), 1.0, f64::from(MOST_CLUSTERINGS)),
            ("effort", Some(self.effort), 0.001, 1000.0),
            ("timeLimit", self.time_limit, 0.001, 1e6),
        ];
        for (name, value, least, most) in ranges {
            if let Some(value) = value.filter(|value| !(least..=most).contains(value)) {
                return Err(SolveError::BadParameter { name, value, least, most });
            }
        }
        let first_given = |names: [(&'static str, bool); 3]| names.into_iter().find(|(_, given)| *given);
        let [lightness, width] = [("lightness", self.lightness.is_some()), ("width", self.width.is_some())];
        if self.complete {
            let clash = first_given([("exact", self.exact), lightness, width]);
            return clash.map_or(Ok(()), |(name, _)| Err(SolveError::FixedByComplete { name }));
        }
        if self.segments.is_some() {
            return Err(SolveError::NeedsComplete { name: "segments" });
        }
        if !self.exact {
            return Ok(());
        }
        if let Some((name, _)) = first_given([("density", self.density.is_some()), lightness, width]) {
            return Err(SolveError::FixedByExact { name });
        }
        match (indivisible_items(instance), instance.is_split()) {
            (..=EXACT_LIMIT, _) => Ok(()),
            (customers, false) => Err(SolveError::TooLargeForExact { customers, limit: EXACT_LIMIT }),
            (units, true) => {
                Err(SolveError::TooManyUnitsForExact { units: units as f64, limit: EXACT_LIMIT })
            }
        }
    }
}
