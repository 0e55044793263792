//! The paper's claims on random scenes in every kind of metric, and the cases that need care.

mod claims;
mod conditions;
mod counterexamples;
mod growth;
mod illustrations;
#[path = "../../src/random.rs"]
#[allow(dead_code, reason = "the crate uses the rest")]
mod random;
mod scenes;
