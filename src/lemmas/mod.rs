//! The paper's claims, measured on an instance: one module for each, holding the construction of its proof
//! and an experiment on a [`Lab`].
//!
//! Lengths are in the metric ρ itself, before any rounding of costs. docs/why.md derives the constants that
//! stand in for the paper's O(·), and lists the claims that fail as printed.

mod borders;
mod chain;
mod check;
mod cut;
mod dial;
mod few_bits;
mod flattening;
mod growth;
mod lab;
mod net_respecting;
mod packing;
mod patching;
mod price;
mod rounding;
mod spanning_tree;
mod structure;
mod walk;

pub use crate::error::ExperimentError;
pub use borders::{Borders, Throws};
pub use chain::Chain;
pub use check::{Assumption, Check, Verdict};
pub use cut::{CutPair, Separation};
pub use dial::{BestTour, PortalTour};
pub use few_bits::{Bits, FewBits};
pub use flattening::Flattening;
pub use growth::CompleteRun;
pub use lab::Lab;
pub use net_respecting::{Climb, ClimbStep};
pub use packing::{Packing, half_cover};
pub use patching::{Patch, Patching, crossings, patch};
pub use price::{Price, Sweep};
pub use rounding::Rounding;
pub use spanning_tree::{SpanningTree, Tree, enclosing_ball, minimum_spanning_tree};
pub use structure::{Structure, make_light};
pub use walk::{Walk, walk_length};
