//! What an error in a file speaks of, as a code with its facts.

use crate::Point;
use serde::Serialize;

/// Its `Display` is English.
#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(tag = "code", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Term {
    /// A keyword or a column, which is the same in every language.
    #[error("{name}")]
    Name { name: String },
    #[error("the demand")]
    Demand,
    #[error("a customer")]
    Customer,
    #[error("a delivery")]
    Delivery,
    #[error("a delivery of route {route}")]
    DeliveryOfRoute { route: usize },
    #[error("customer {customer}'s share")]
    Share { customer: Point },
    #[error("a distance")]
    Distance,
    #[error("a node")]
    AnyNode,
    #[error("node {node}")]
    Node { node: usize },
    #[error("the node's number")]
    NodeNumber,
    #[error("the longitude")]
    Longitude,
    #[error("the latitude")]
    Latitude,
    #[error("coordinates")]
    Coordinates,
    #[error("a matrix")]
    Matrix,
    #[error("a capacity that differs from one point to another")]
    SeveralCapacities,
    #[error("the rounding \"{name}\"")]
    Rounding { name: String },
    #[error("the coordinate system {name} (save as WGS 84)")]
    CoordinateSystem { name: String },
    #[error("a row of more than {limit} cells")]
    LongRow { limit: usize },
    #[error("a solution of more than {limit} stops")]
    LongSolution { limit: usize },
    /// What may be written in place of an unknown metric.
    #[error("{}", .choices.join(", "))]
    Metrics { choices: Vec<String> },
    #[error("less nesting")]
    LessNesting,
    #[error("a closing bracket")]
    ClosingBracket,
    #[error("valid syntax")]
    ValidSyntax { column: usize },
    #[error("a list")]
    List,
    #[error("a GeoJSON feature")]
    Feature,
    /// A header in which no coordinates were found.
    #[error("the header \"{text}\" is not understood{}", if *.addresses { ", and addresses are not looked up" } else { "" })]
    Header { text: String, addresses: bool },
    #[error("its rows may be edges: two places and their distance")]
    MayBeEdges,
    #[error("latitude and longitude look swapped")]
    Swapped,
    #[error("its tracks are not places to visit")]
    OnlyTracks,
    #[error("serving pickups ({field})")]
    Pickups { field: String },
    #[error("a mixed fleet, whose vehicles differ,")]
    MixedFleet,
    #[error("a route that does not return to the depot")]
    OpenRoutes,
    #[error("a plan over several days")]
    Periodic,
    #[error("adding a depot to listed distances")]
    AddedDepot,
    #[error("the distance between {from} and {to}")]
    Between { from: String, to: String },
    #[error("a table of more than {limit} cells")]
    ManyCells { limit: usize },
    #[error("XML nested more than {limit} deep")]
    DeepXml { limit: usize },
    #[error("XML other than GPX and KML (<{root}>)")]
    OtherXml { root: String },
    #[error("JSON whose places are nested this deeply")]
    DeepJson,
    #[error("a table whose destinations are other places than its origins")]
    OtherDestinations,
    #[error("a further rule of the vehicles ({field})")]
    Rule { field: String },
    #[error("its places have addresses, and addresses are not looked up")]
    OnlyAddresses,
    #[error("it links to {link}, which is not read; open that file")]
    OnlyLink { link: String },
    #[error(
        "the routes are for {served} customer(s) and this instance has {customers}, so they may solve another"
    )]
    OtherInstance { served: usize, customers: usize },
}
