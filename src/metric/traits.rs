//! What the readers, the command line and the page need to know of a metric, whatever its numbers.

use crate::limits::MAX_CUSTOMERS;
use serde::Serialize;

#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Traits {
    /// Its name on the command line and in files.
    pub word: &'static str,
    /// The numbers that may follow the word, as the help shows them.
    pub numbers: &'static str,
    pub placement: Placement,
    pub max_customers: usize,
    /// Whether any drawing can be given it. The others come with a file.
    pub offered: bool,
    /// Whether rounding up belongs to its definition.
    pub rounds_up: bool,
    /// Whether the balls about one centre are scaled copies of each other.
    pub similar_balls: bool,
    /// Whether different edges often run along one line.
    pub shared_ways: bool,
}

/// Where a point is drawn.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Placement {
    /// At its coordinates.
    Plane,
    /// On the nearest street.
    Graph,
    /// On a map of the Earth. Distances are kilometres.
    Globe,
    /// Anywhere: the distances are listed, so no point can be added or moved.
    Matrix,
}

impl Traits {
    pub fn new(word: &'static str, placement: Placement) -> Self {
        Self {
            word,
            numbers: "",
            placement,
            max_customers: MAX_CUSTOMERS,
            offered: true,
            rounds_up: false,
            similar_balls: false,
            shared_ways: false,
        }
    }
}
