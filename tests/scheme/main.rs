//! The paper's stages, and the solver that runs them.

mod derandomize;
mod dp;
mod exact;
mod frozen;
mod hostile;
#[path = "../extras/instances.rs"]
mod instances;
mod solver;
mod stages;
mod support;
