//! The tables of the dynamic program (§3.3).
//!
//! Each kind of table has a folder. The files beside them hold what all kinds share: the items and segments,
//! the index of rows, the storage, the trace-back and the inspection.

pub(crate) mod bounded;
pub(crate) mod complete;
mod history;
pub(crate) mod inspect;
mod items;
mod pieces;
pub(crate) mod priced;
mod rows;
mod segment;
mod storage;
mod trace;

pub use history::LegKind;
pub(crate) use history::{Event, EventId, History};
pub(crate) use items::{AT_DEPOT, Endpoint, ItemId, Itemized};
pub(crate) use pieces::indivisible_items;
pub(crate) use segment::{Segment, SegmentId};
pub use storage::Cut;
pub(crate) use storage::Tables;
pub use trace::{Leg, Stop, Trace};
