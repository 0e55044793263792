//! Why a file is refused.

use super::{ProblemError, Shown, Term};
use crate::Point;
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(
    feature = "binding",
    derive(tsify::Tsify),
    tsify(type = "Cause & { line: number | null; term?: Term }")
)]
#[error("{}{cause}{}", .line.map(|line| format!("line {line}: ")).unwrap_or_default(), more(.term.as_deref()))]
#[non_exhaustive]
pub struct FileError {
    /// From 1.
    pub line: Option<usize>,
    #[serde(flatten)]
    pub cause: Cause,
    /// What the cause's English `field`, `feature`, `needs` or `expected` stands for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub term: Option<Box<Term>>,
}

/// What a term knows that the cause's own message does not.
fn more(term: Option<&Term>) -> String {
    match term {
        Some(choices @ Term::Metrics { .. }) => format!("; choose one of {choices}"),
        Some(Term::ValidSyntax { column }) => format!(" at column {column}"),
        Some(
            hint @ (Term::Header { .. }
            | Term::MayBeEdges
            | Term::Swapped
            | Term::OnlyTracks
            | Term::OnlyAddresses
            | Term::OnlyLink { .. }
            | Term::OtherInstance { .. }),
        ) => {
            format!("; {hint}")
        }
        _ => String::new(),
    }
}

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Cause {
    #[error(transparent)]
    File(Fault),
    /// The file is well formed, but what it states is not a valid problem.
    #[error(transparent)]
    Problem(ProblemError),
}

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Fault {
    #[error("the file is too large: the limit is {} MB", .limit / 1_000_000)]
    FileTooLarge { limit: usize },
    #[error("the file is empty")]
    EmptyFile,
    #[error("this is not a text file; save a spreadsheet as .xlsx, .ods or CSV, and unpack an archive")]
    NotText,
    #[error("the text is not valid {encoding}")]
    BadEncoding { encoding: &'static str },
    #[error("this file holds routes, not a problem; open the instance that it solves first")]
    SolutionFile,
    #[error("{field} is \"{text}\", which is not a number")]
    NotANumber { field: String, text: String },
    #[error("{field} is \"{text}\", which is not a whole number of 0 or more")]
    NotACount { field: String, text: String },
    #[error(
        "\"{text}\" could have a decimal mark or a thousands separator; choose with --decimal point or comma"
    )]
    AmbiguousNumber { text: String },
    #[error("{field} is missing")]
    Missing { field: String },
    #[error("{field} is given twice")]
    Repeated { field: String },
    #[error("cannot read \"{text}\"")]
    UnexpectedText { text: String },
    #[error("there are {found} values where {expected} are expected")]
    ValueCount { found: usize, expected: usize },
    #[error("{section} lists {found} nodes, but DIMENSION is {expected}")]
    NodeCount { section: &'static str, found: usize, expected: usize },
    #[error("there is no node {node}: DIMENSION is {dimension}")]
    NoSuchNode { node: usize, dimension: usize },
    #[error("EDGE_WEIGHT_SECTION has {found} numbers, but {layout} needs {expected} for {dimension} nodes")]
    WeightCount { layout: &'static str, dimension: usize, found: usize, expected: usize },
    #[error("the distance from node {from} to node {to} is negative ({})", Shown(*.distance))]
    NegativeDistance { from: usize, to: usize, distance: f64 },
    /// No longer given: an asymmetric matrix is read.
    #[error(
        "the matrix is asymmetric: node {from} to node {to} is {}, but the way back is {}",
        Shown(*.there), Shown(*.back)
    )]
    Asymmetric { from: usize, to: usize, there: f64, back: f64 },
    #[error("there are several depots ({count}); only problems with one depot are supported")]
    SeveralDepots { count: usize },
    #[error("time windows ({field}) are not supported")]
    TimeWindows { field: String },
    #[error("a route-length limit ({field}) is not supported")]
    RouteLimit { field: String },
    #[error("{feature} is not supported")]
    Unsupported { feature: String },
    #[error("the file gives no capacity; set one with --capacity (the total demand is {})", Shown(*.total))]
    NoCapacity { total: f64 },
    #[error("found no coordinates: name two columns x and y, or lat and lon, or give bare pairs of numbers")]
    NoColumns,
    #[error("the file has no points")]
    NoPoints,
    #[error("a quotation mark is never closed")]
    OpenQuote,
    #[error("the JSON is damaged: expected {expected}")]
    BadJson { expected: &'static str },
    #[error("\"{text}\" is not a metric")]
    UnknownMetric { text: String },
    #[error("the metric {metric} needs {needs}, which this file does not have")]
    MetricNeeds { metric: String, needs: &'static str },
    #[error("found no routes: expected lines such as \"Route #1: 3 1 2\"")]
    NoRoutes,
    #[error("there is no customer {customer}: the instance has {customers}")]
    UnknownCustomer { customer: Point, customers: usize },
    #[error("customer {customer} is visited twice, and split delivery is off")]
    ServedTwice { customer: Point },
    #[error("customer {customer} is not served")]
    NotServed { customer: Point },
    #[error("customer {customer} receives {} of a demand of {}", Shown(*.delivered), Shown(*.demand))]
    WrongDelivery { customer: Point, delivered: f64, demand: f64 },
    #[error("route {route} carries {}, above the capacity {}", Shown(*.load), Shown(*.capacity))]
    Overloaded { route: usize, load: f64, capacity: f64 },
    #[error("there are {routes} routes, but the instance asks for one")]
    SeveralRoutes { routes: usize },
    #[error("\"{text}\" is not a column's role; the roles are {roles}")]
    UnknownRole { text: String, roles: &'static str },
    #[error("there is no column \"{name}\"; the columns are {columns}")]
    NoSuchColumn { name: String, columns: String },
    #[error("there is no sheet \"{name}\"; the sheets are {sheets}")]
    NoSuchSheet { name: String, sheets: String },
    #[error(
        "the depot \"{text}\" is no name in the file, no row from 1 to {rows}, and no pair of coordinates"
    )]
    NoSuchDepot { text: String, rows: usize },
    #[error("\"{text}\" looks like counts, but they do not agree with the {rows} rows that follow")]
    CountsDisagree { text: String, rows: usize },
    #[error("this looks like a table of distances, but it has {rows} row(s) for {columns} columns")]
    NotSquare { rows: usize, columns: usize },
    #[error(
        "the column \"{name}\" looks like a place's distances, but no row has that name; add the row, or remove the column"
    )]
    NoRow { name: String },
    #[error("the XML is damaged or cut off")]
    BadXml,
    #[error("the spreadsheet or archive is damaged, cut off or encrypted")]
    BadArchive,
    #[error("the file unpacks to more than the limit of {} MB", .limit / 1_000_000)]
    UnpacksTooLarge { limit: usize },
    #[error("{format} needs latitudes and longitudes, and these points have none")]
    NeedsDegrees { format: &'static str },
    #[error("{service} answered with an error, and no distances: {status}")]
    ServiceFailed { service: &'static str, status: String },
    #[error("\"{text}\" is no position: a tuple has two or three numbers, with decimal points")]
    BadTuple { text: String },
    #[error(
        "these routes seem to solve another instance: they state the cost {}, but here they cost {} and do not fit",
        Shown(*.stated), Shown(*.cost)
    )]
    OtherInstance { stated: f64, cost: f64 },
    #[error(
        "this is a deck of slides, not a problem; open it in the page, and save a slide's scene from Share"
    )]
    DeckFile,
    #[error("the scene is damaged or cut off, at \"{field}\"")]
    DamagedScene { field: String },
    #[error("the scene was made by a newer version of Portal Routes")]
    NewerScene,
    #[error("the link's scene stayed in the browser that made it; save a scene file from Share there")]
    KeptScene,
}
