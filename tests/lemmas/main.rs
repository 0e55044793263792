//! The paper's claims on random scenes in every kind of metric, and the cases in which they fail as printed.

mod claims;
mod conditions;
mod counterexamples;
mod scenes;
