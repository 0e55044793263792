//! The paper's claims on random scenes in every kind of metric, and the cases in which they fail as printed.

mod claims;
mod conditions;
mod counterexamples;
#[path = "../../src/random.rs"]
#[allow(dead_code, reason = "the crate uses the rest")]
mod random;
mod scenes;
