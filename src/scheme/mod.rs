//! The stages of the scheme, each a function from the previous stage's plain data to its own.
//!
//! Source: Yu. Yu. Ogorodnikov and M. Yu. Khachay (2021), DOI 10.31857/S0044466921070140, §3.
//! Points keep the instance's numbers and lengths its units throughout.

mod cluster;
mod derandomize;
#[cfg(test)]
pub(crate) mod dp;
mod lift;
mod nets;
mod paper;
mod portals;
mod round;

pub use cluster::{Cluster, ClusterId, Draw, Hierarchy, cluster};
pub(crate) use derandomize::Family;
pub use derandomize::FamilyKind;
pub use lift::Lifted;
pub(crate) use lift::{lift, straighten};
pub use nets::{NetLevel, Nets, build_nets};
pub use paper::PaperValues;
pub(crate) use paper::{levels, scaled_diameter};
pub use portals::{Portals, list_portals};
pub use round::{Rounded, round};

// What the tables show of themselves was released under this path.
pub use crate::tables::complete::explain::{Alternatives, TableSize, TableSizes};
pub use crate::tables::inspect::{
    Cell, CellId, ChildCell, ChildSegment, Interface, InterfaceEdge, RowDetail, Segment, Table,
};
pub use crate::tables::{Cut, Leg, LegKind, Stop, Trace};
