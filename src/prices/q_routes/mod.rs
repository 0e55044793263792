//! The q-route relaxation (Christofides, Mingozzi and Toth, 1981).
//!
//! A *q-route* is a route that keeps to the capacity but may visit an item again, though not straight after the next
//! one. A *q-path* is the part of a q-route from an item to the depot. Each item has a price, which a q-route earns
//! at every visit. Under good prices no q-route earns more than it costs, and the routes of good solutions break
//! even.
//!
//! [`paths`] finds the cheapest q-routes and [`ascent`] improves the prices. The bounded tables rank their rows by
//! the result, and the relaxation over routes takes its columns from the paths. [`bound`] makes it a lower bound, by
//! rounding loads down ([`buckets`]) and by leaving out no edge ([`far_edges`]).

mod ascent;
mod blocks;
mod bound;
mod buckets;
mod far_edges;
mod paths;
mod shares;

pub use ascent::{PriceAscent, StepRule};
pub use bound::QRouteBound;
pub use buckets::Buckets;
pub use paths::{ItemEnd, QArc, QGraph, QPaths};
