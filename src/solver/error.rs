//! Bad parameters, and steps asked for at the wrong time.

use serde::Serialize;

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum SolveError {
    #[error("{name} must be from {least} to {most}, not {value}")]
    BadParameter { name: &'static str, value: f64, least: f64, most: f64 },
    #[error("the exact mode takes the paper's parameters and limits no table, so {name} cannot be set")]
    FixedByExact { name: &'static str },
    #[error(
        "the exact mode takes at most {limit} customers, not {customers}: its table grows faster than exponentially"
    )]
    TooLargeForExact { customers: u64, limit: u64 },
    #[error(
        "with split delivery the exact mode takes at most {limit} units of demand, not {units}: its table grows faster than exponentially"
    )]
    TooManyUnitsForExact { units: f64, limit: u64 },
    #[error("this platform has no clock for a time limit")]
    NoClock,
    #[error("{step} was called out of order: finish {needs} first")]
    OutOfOrder { step: &'static str, needs: &'static str },
    #[error("there is no clustering {index}")]
    NoSuchClustering { index: u32 },
    #[error("cluster {cluster} has no table: there is no such cluster, or the DP has not completed it")]
    NoSuchTable { cluster: usize },
    #[error("there is no row {row} in a table of cluster {cluster}")]
    NoSuchRow { cluster: usize, row: usize },
    #[error(
        "the trial of clustering {index} was not handed out, came back twice, or does not solve this problem"
    )]
    BadTrial { index: u32 },
}
