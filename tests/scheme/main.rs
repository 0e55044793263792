//! The paper's stages, and the solver that runs them.

mod class;
mod complete;
mod derandomize;
mod dp;
mod exact;
mod explain;
mod frozen;
mod hostile;
#[path = "../extras/instances.rs"]
mod instances;
mod long_routes;
mod solver;
mod stages;
mod support;
