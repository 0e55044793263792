//! What a user may set.

use crate::error::SolveError;
use crate::limits::MAX_EXTRA_POLISHES;
use crate::tables::priced::{Obstacle, obstacle};
use crate::{Instance, Point};
use serde::{Deserialize, Serialize};

/// The back-pointers take memory in proportion to width × customers.
pub(super) const MOST_ROWS: f64 = 2e6;
/// T. With 1, no route can pass through a cluster that another serves.
pub(super) const USUAL_SEGMENTS: u32 = 2;
/// The usual bound proves more than this, so a larger gap is a percentage that was meant as a share.
pub(super) const MOST_GAP: f64 = 1.0;
pub(crate) const MOST_CLUSTERINGS: u32 = 10_000;

/// Start from `Parameters::default()`. What is `None` is chosen for the instance.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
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
    /// μ of the first clustering, from 1 to 1.999, in place of the seed's.
    pub mu: Option<f64>,
    /// Points that come first in the first clustering's order. The rest follow in the seed's.
    pub order: Vec<Point>,
    /// The paper's parameters and priced tables, which lose no optimum. If they do not fit, a bounded table
    /// takes over, and the result does not claim the guarantee.
    pub exact: bool,
    /// Complete tables, as in §3.3: no width, no candidate edges and no ranking. They need a small M and T.
    pub complete: bool,
    /// T, the most segments in a configuration of a complete table. By default 2.
    pub segments: Option<u32>,
    /// How often the DP is run again on a group of its own routes. Not the paper's.
    pub reruns: Option<u32>,
    /// Whether local search follows. Not the paper's.
    pub polish: bool,
    /// How many longer polishes follow the first, each from the best routes so far. They come on top of a time limit.
    pub extra_polishes: u32,
    /// G, from 0 to 1: after the other stages, priced tables are filled until the cost is at most 1 + G times the
    /// lower bound. Not the paper's.
    pub gap: Option<f64>,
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
            mu: None,
            order: Vec::new(),
            exact: false,
            complete: false,
            segments: None,
            reruns: None,
            polish: true,
            extra_polishes: 0,
            gap: None,
            effort: 1.0,
            time_limit: None,
        }
    }
}

impl Parameters {
    pub(super) fn check(&self, instance: &Instance) -> Result<(), SolveError> {
        let widest = (MOST_ROWS / instance.customers().max(1) as f64).floor();
        let ranges = [
            ("epsilon", Some(self.epsilon), 1e-6, 1.0),
            ("scale", Some(f64::from(self.scale)), 2.0, 64.0),
            ("density", self.density, 1.0, 1e15),
            ("lightness", self.lightness.map(f64::from), 1.0, f64::from(u32::MAX)),
            ("width", self.width.map(f64::from), 1.0, widest),
            ("segments", self.segments.map(f64::from), 1.0, 1000.0),
            ("clusterings", self.clusterings.map(f64::from), 1.0, f64::from(MOST_CLUSTERINGS)),
            ("mu", self.mu, 1.0, 1.999),
            ("order", self.order.iter().max().map(|&point| point as f64), 0.0, instance.customers() as f64),
            ("extraPolishes", Some(f64::from(self.extra_polishes)), 0.0, MAX_EXTRA_POLISHES.into()),
            ("gap", self.gap, 0.0, MOST_GAP),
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
        match obstacle(instance) {
            None => Ok(()),
            Some(Obstacle::Customers { customers, limit }) => {
                Err(SolveError::TooLargeForExact { customers, limit })
            }
            Some(Obstacle::Units { units, limit }) => {
                Err(SolveError::TooManyUnitsForExact { units: units as f64, limit })
            }
        }
    }
}
