//! Bad parameters, and steps asked for at the wrong time.

use serde::Serialize;

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum SolveError {
    #[error("{name} must be from {least} to {most}, not {value}")]
    BadParameter { name: &'static str, value: f64, least: f64, most: f64 },
    #[error("the exact mode takes the paper's parameters and limits no table, so {name} cannot be set")]
    FixedByExact { name: &'static str },
    #[error("the exact mode takes at most {limit} customers, not {customers}: its tables grow exponentially")]
    TooLargeForExact { customers: u64, limit: u64 },
    #[error(
        "with split delivery the exact mode takes at most {limit} units of demand for these customers, not {units}: its tables grow exponentially"
    )]
    TooManyUnitsForExact { units: f64, limit: u64 },
    #[error("complete tables are limited by density and segments alone, so {name} cannot be set")]
    FixedByComplete { name: &'static str },
    #[error("{name} is for complete tables: set complete too")]
    NeedsComplete { name: &'static str },
    #[error(
        "complete tables with density M = {density} and segments T = {segments} could pass the limit of {} million rows or {} billion gluings; {}",
        .most_rows / 1e6, .most_gluings / 1e9, advice(.fits)
    )]
    TablesTooLarge { density: f64, segments: u32, most_rows: f64, most_gluings: f64, fits: Vec<Fit> },
    #[error(
        "the time limit of {seconds} s ran out before the complete tables were filled: give more time, or a smaller density M or segments T"
    )]
    OutOfTime { seconds: f64 },
    #[error(
        "the inner paths of cluster {cluster} are too many to list: it may have at most {limit} customers or pieces of demand, and a small table"
    )]
    TooManyInnerPaths { cluster: usize, limit: usize },
    #[error("this platform has no clock for a time limit")]
    NoClock,
    #[error("{step} was called out of order: finish {needs} first")]
    OutOfOrder { step: &'static str, needs: &'static str },
    #[error("there is no clustering {index}")]
    NoSuchClustering { index: u32 },
    #[error("there is no cluster {cluster}")]
    NoSuchCluster { cluster: usize },
    #[error("cluster {cluster} has no table: there is no such cluster, or the DP has not completed it")]
    NoSuchTable { cluster: usize },
    #[error("there is no row {row} in a table of cluster {cluster}")]
    NoSuchRow { cluster: usize, row: usize },
    #[error(
        "the trial of clustering {index} was not handed out, came back twice, or does not solve this problem"
    )]
    BadTrial { index: u32 },
    #[error(
        "the lower bound {bound} is above the cost {cost} of feasible routes, which is a fault in the solver"
    )]
    InvalidBound { bound: f64, cost: f64 },
}

/// Values with which complete tables keep within the limit.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fit {
    /// M.
    pub density: f64,
    /// T.
    pub segments: u32,
}

fn advice(fits: &[Fit]) -> String {
    if fits.is_empty() {
        return "not even M = 1 and T = 1 would fit, so try a smaller scale s or fewer customers".into();
    }
    let fits: Vec<String> =
        fits.iter().map(|fit| format!("M = {} and T = {}", fit.density, fit.segments)).collect();
    format!("they would fit with {}", fits.join(", or with "))
}
