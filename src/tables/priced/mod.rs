//! Priced tables: the paper's DP with every point a portal, less the rows that prices prove useless. The pruning
//! is not the paper's. `docs/proofs.md` explains it.
//!
//! | Step | Here |
//! |---|---|
//! | the items and their costs | `network` |
//! | prices, the slack of routes, and the edges that a limit leaves live | `slack` |
//! | rounds with a rising limit, until the bound meets the cost | `search`, `limits` |
//! | one round: a clustering's tables, and the order of their merges | `fill`, `plan`, `table` |
//! | one merge: the groups that fit, their rows' segments, and the rows that stay | `merge`, with `join`, `glue` and `group` |
//! | what the cuts and the other parts add to a row's slack | `cuts`, `outside` |
//! | the exact mode, and its tables in the paper's terms | `exact`, `cells` |

mod cells;
mod cuts;
mod exact;
mod fill;
mod glue;
mod group;
mod join;
mod limits;
mod merge;
mod network;
mod outside;
mod plan;
mod search;
mod slack;
mod table;

pub use exact::{ExactProgram, ExactRun};
pub use network::{Network, Obstacle, obstacle};
pub use search::{Exhausted, PricedRound, Search};
