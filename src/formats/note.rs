//! What a reader tells about how it read a file.

use super::DecimalMark;
use crate::error::Shown;
use serde::Serialize;

/// Its `Display` is an English sentence without the full stop.
#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase", rename = "NoteDetail")]
#[non_exhaustive]
pub enum Note {
    #[error("read as {encoding} text")]
    Encoding { encoding: &'static str },
    #[error(
        "read as a table separated by {separator}, with decimal {}",
        if *.decimal == DecimalMark::Point { "points" } else { "commas" }
    )]
    Table {
        #[cfg_attr(
            feature = "binding",
            tsify(type = r#""tabs" | "semicolons" | "bars" | "commas" | "spaces""#)
        )]
        separator: &'static str,
        decimal: DecimalMark,
    },
    #[error("the columns used are {columns}")]
    Columns { columns: String },
    #[error("there is no header, so the columns are taken as {columns}")]
    NoHeader { columns: String },
    #[error("skipped {count} line(s) of text, the first on line {line}")]
    SkippedLines { line: usize, count: usize },
    #[error("skipped {count} feature(s) that are not points")]
    SkippedFeatures { count: usize },
    #[error("distances are great-circle kilometres")]
    Kilometres,
    #[error("the depot is the point marked so on line {line}")]
    DepotMarked { line: usize },
    #[error("no point is marked as the depot, so the first is, on line {line}")]
    DepotFirst { line: usize },
    #[error("the depot is node {node}; the other nodes are customers 1, 2, … in their order")]
    DepotMoved { node: usize },
    #[error("the depot's demand of {} is ignored", Shown(*.demand))]
    DepotDemandIgnored { demand: f64 },
    #[error("there are no demands, so each customer's is 1")]
    UnitDemands,
    #[error("the file gives no capacity, so {} is proposed", Shown(*.capacity))]
    CapacityProposed { capacity: f64 },
    #[error("{field} on line {line} is not enforced: the number of routes is free")]
    FleetNotEnforced { field: String, line: usize },
    #[error("{field} on line {line} is ignored")]
    Ignored { field: String, line: usize },
    #[error("there is no {field}, so {value} is assumed")]
    Assumed { field: &'static str, value: &'static str },
    #[error("the distances come from METRIC on line {line}; the matrix is only a copy for other programs")]
    MatrixIsCopy { line: usize },
    #[error("the matrix's diagonal is taken as 0, though line {line} has another value")]
    DiagonalIgnored { line: usize },
    #[error("latitudes and longitudes are projected onto a plane, in kilometres")]
    Projected,
    #[error("the file states the cost {}, but its routes cost {} here", Shown(*.stated), Shown(*.cost))]
    CostDiffers { stated: f64, cost: f64 },
}
