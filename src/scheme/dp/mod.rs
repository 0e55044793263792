//! The dynamic program (§3.3), with complete tables.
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
//! `runs` and `edge_costs` only save time. The bounded table of `search` shares the items, segments, `tables`, trace-back and `inspect`.

mod cells;
mod census;
mod class;
mod edge_costs;
pub(crate) mod explain;
mod fill;
mod history;
pub(crate) mod inspect;
mod interface;
mod items;
mod pieces;
mod recurrence;
mod runs;
mod segment;
mod size;
mod tables;
mod trace;
mod walk;

pub(crate) use class::Class;
pub(crate) use fill::Fill;
pub use history::LegKind;
pub(crate) use history::{Event, EventId, History};
pub(crate) use items::{AT_DEPOT, Endpoint, ItemId, Itemized};
pub(crate) use pieces::indivisible_items;
pub(crate) use segment::{Segment, SegmentId, Segments};
pub(crate) use size::LIMIT;
pub use tables::Cut;
pub(crate) use tables::Tables;
pub use trace::{Leg, Stop, Trace};
