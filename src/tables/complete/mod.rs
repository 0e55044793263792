//! Complete tables: every configuration of §3.3, filled fast. `scheme/dp.rs` is the plain statement that the tests
//! hold them to.
//!
//! Read it in the paper's order:
//!
//! | The paper | Here |
//! |---|---|
//! | segment (p_in, p_out, Sup, Dep) | `segment` |
//! | configuration (10), and the cell that holds its least inner cost | `cells` |
//! | concatenation profile, interface | `interface` |
//! | the base level, and a cell from the children's cells (11) | `recurrence`, then `walk` |
//! | level by level, from the bottom up | `fill`, over the routes that `class` allows |
//! | the trace-back | `history`, `trace` |
//! | the size of the table (§4) | `census`, `size` |
//!
//! `runs` and `edge_costs` only save time. The segments and the trace-back are in the parent module.

mod cells;
mod census;
mod class;
mod edge_costs;
pub(crate) mod explain;
mod fill;
mod interface;
mod recurrence;
mod runs;
mod size;
mod walk;

pub(crate) use class::Class;
pub(crate) use fill::Fill;
pub(crate) use size::LIMIT;
