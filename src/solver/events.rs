//! What the driver tells its caller.

use super::jobs::Job;
use super::proof::ProofRecord;
use super::{Completed, Improvement, Plan, Solution, Trial};
use crate::scheme::{Hierarchy, Lifted, Nets, Portals, Rounded, Trace};
use serde::Serialize;

/// The stages that take long enough to report progress.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Stage {
    /// Up to the first routes.
    Dp,
    Derandomize,
    Rerun,
    Polish,
    Bound,
    /// Priced tables, if a gap is asked for.
    Proof,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Event {
    /// `cost` is that of the best routes so far.
    Progress {
        stage: Stage,
        fraction: f64,
        cost: Option<f64>,
    },
    Output {
        output: Box<Output>,
    },
    /// A helper is to do this.
    Delegate {
        #[cfg_attr(feature = "binding", tsify(type = "unknown"))]
        job: Job,
    },
    /// Nothing can be done until a helper's job comes back.
    Waiting,
    Done,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Output {
    Plan(Plan),
    Rounded(Rounded),
    Nets(Nets),
    Hierarchy(Hierarchy),
    Portals(Portals),
    /// The clusters in the order in which the DP completed them.
    Completed(Vec<Completed>),
    Trace(Trace),
    Lifted(Lifted),
    Trial(Trial),
    Reruns(Vec<Improvement>),
    Polishing(Vec<Improvement>),
    /// After each round of priced tables, and when they end.
    Proof(ProofRecord),
    Solution(Box<Solution>),
}
