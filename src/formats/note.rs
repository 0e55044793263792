//! What a reader tells about how it read a file.

use super::{Constraint, DecimalMark};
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
    #[error(
        "the distances come from the metric named on line {line}; the matrix is only a copy for other programs"
    )]
    MatrixIsCopy { line: usize },
    #[error("the matrix's diagonal is taken as 0, though line {line} has another value")]
    DiagonalIgnored { line: usize },
    #[error("latitudes and longitudes are projected onto a plane, in kilometres")]
    Projected,
    #[error("the file states the cost {}, but its routes cost {} here", Shown(*.stated), Shown(*.cost))]
    CostDiffers { stated: f64, cost: f64 },
    #[error("read as {layout}")]
    Layout { layout: Layout },
    #[error("read the sheet \"{name}\", and not {others}")]
    Sheet { name: String, others: String },
    #[error("read as a table of the distances between {places} places")]
    DistanceTable { places: usize },
    #[error("read as a list of {edges} edges between {places} places")]
    EdgeList { places: usize, edges: usize },
    #[error("the distances are those of {field}")]
    DistancesFrom { field: String },
    #[error("{count} pair(s) have a distance one way only, which is taken for the way back too")]
    Mirrored { count: usize },
    #[error("{count} pair(s) have no distance, and get the length of their shortest path")]
    ShortestPaths { count: usize },
    #[error(
        "the distances are asymmetric for {count} pair(s): the scheme runs on the mean of the two ways, each route is \
        driven the cheaper way round, and the cost is in the file's own distances"
    )]
    Asymmetric { count: usize },
    #[error("not used: {fields}")]
    Unused { fields: String },
    #[error("the demand is {used}; a vehicle has one capacity, so {others} is not limited")]
    OtherDemands { used: String, others: String },
    #[error("each cell of {column} is read as {order}")]
    OneCell { column: String, order: PairOrder },
    #[error(
        "the columns {x} and {y} are taken as a plane, but they may be degrees of longitude and latitude"
    )]
    MayBeDegrees { x: String, y: String },
    #[error("every point is near a pole: latitude and longitude may be swapped")]
    MayBeSwapped,
    #[error("line {line} is taken as a point, but its first number also counts the rows below it")]
    MayBeCounts { line: usize },
    #[error("no point is marked as the depot, so the only one without demand is, on line {line}")]
    DepotWithoutDemand { line: usize },
    #[error("the depot is row {row}, on line {line}, as chosen")]
    DepotChosen { row: usize, line: usize },
    #[error("the depot is added at {}, {}, in the order of the file's own coordinates", Shown(*.first), Shown(*.second))]
    DepotAdded { first: f64, second: f64 },
    #[error("there are neither demands nor a capacity, so this is one tour through all points")]
    OneTour,
    #[error("the capacity that is given replaces those of {field}, which differ")]
    CapacityReplaced { field: String },
    #[error("going on without {constraint} ({field})")]
    ConstraintIgnored { constraint: Constraint, field: String },
    #[error("{field} on line {line} cannot bind: no route is that long")]
    LimitCannotBind { field: String, line: usize },
    #[error("rounding distorts the short edges by {}%, and the cost with them", Shown(*.percent))]
    RoundingDistorts { percent: f64 },
    #[error("the option {option} has no effect on this file")]
    OptionIgnored { option: &'static str },
    #[error("the tour's nodes are taken to be numbered as in the points' labels")]
    NodesByLabel,
    #[error(
        "{count} pair(s) of names, such as \"{first}\" and \"{second}\", differ only in spelling and are taken as {}",
        if *.merged { "one place" } else { "two places" }
    )]
    Spellings { first: String, second: String, merged: bool, count: usize },
    #[error("{name} is taken as the depot only because {sign}")]
    DepotGuessed { name: String, sign: DepotSign },
    #[error("{first} and {second} are both the depot: routes leave the one and end at the other")]
    DepotTwice { first: String, second: String },
    /// In the form of the option `columns`.
    #[error("no name says what these columns are, so they are taken as {columns}")]
    ColumnsGuessed { columns: String },
    #[error("no column is named as the demand, but it may be {columns}")]
    MayBeDemand { columns: String },
    #[error("left out, for want of a point: {names}")]
    SkippedStops { names: String },
    #[error("the stray cell \"{text}\" on line {line}, apart from the table, is left out with its row")]
    StrayCell { text: String, line: usize },
    #[error("at latitude 0 and longitude 0, as if the address had not been found: {names}")]
    AtOrigin { names: String },
    #[error("a linked file was not read: {links}")]
    LinkNotRead { links: String },
    #[error("there is no matrix for the profile {profile}, so distances are not those of its roads")]
    NoRoads { profile: String },
    #[error("the routes are short by the distances, while VROOM itself would go by the durations")]
    NotByDurations,
}

/// All that speaks for a place as the depot.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum DepotSign {
    #[error("it comes first")]
    First,
    #[error("its demand is 0")]
    ZeroDemand,
    #[error("its demand is blank")]
    BlankDemand,
}

/// A file of bare numbers that begins with counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Layout {
    #[error("the number of points, and then the points")]
    Count,
    #[error("the number of points and the capacity, and then the points")]
    CountAndCapacity,
    #[error("the number of points, the vehicles and the capacity, and then the points")]
    CountVehiclesAndCapacity,
    #[error("the numbers of nodes and of edges, and then the edges")]
    Graph,
    #[error("the number of nodes, and then the edges")]
    CountAndEdges,
    #[error(
        "OR-Library's layout: customers, capacity, longest route and drop time, then the depot, then the customers"
    )]
    OrLibrary,
    #[error(
        "the DIMACS layout for split delivery, with rounded distances: customers and capacity, demands, points"
    )]
    Dimacs,
    #[error("Cordeau's layout")]
    Cordeau,
    #[error("Solomon's layout")]
    Solomon,
    #[error("Li and Lim's layout")]
    LiAndLim,
}

/// Two coordinates in one cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum PairOrder {
    #[error("x and y")]
    Xy,
    #[error("latitude and longitude")]
    LatLon,
    #[error("longitude and latitude")]
    LonLat,
}

impl Note {
    /// Whether it is a doubt that could change the answer. The other notes only inform.
    pub fn is_warning(&self) -> bool {
        use Note::*;
        matches!(self, DepotGuessed { .. } | ColumnsGuessed { .. } | MayBeDemand { .. } | OtherDemands { .. })
            || matches!(self, MayBeDegrees { .. } | MayBeSwapped | MayBeCounts { .. } | AtOrigin { .. })
            || matches!(self, SkippedStops { .. } | StrayCell { .. } | LinkNotRead { .. } | Spellings { .. })
            || matches!(self, RoundingDistorts { .. } | Asymmetric { .. } | ShortestPaths { .. })
            || matches!(self, NoRoads { .. } | NotByDurations | CostDiffers { .. })
            || matches!(self, ConstraintIgnored { .. } | CapacityReplaced { .. } | OptionIgnored { .. })
    }

    pub(super) fn skipped(lines: &[usize]) -> Option<Self> {
        lines.first().map(|&line| Self::SkippedLines { line, count: lines.len() })
    }
}
