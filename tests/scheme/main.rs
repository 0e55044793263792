//! The paper's stages, and the solver that runs them.

mod claims;
mod class;
mod complete;
mod derandomize;
mod dp;
mod exact;
mod explain;
mod frozen;
mod gap;
mod hostile;
#[path = "../support/instances.rs"]
mod instances;
mod long_routes;
#[path = "../../src/random.rs"]
#[allow(dead_code, reason = "the crate uses the rest")]
mod random;
mod solver;
mod stages;
mod support;
