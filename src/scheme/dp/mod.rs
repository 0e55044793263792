//! The dynamic program (§3.3).

mod history;
mod inspect;
mod items;
mod pieces;
mod segment;
mod tables;
mod trace;

pub(crate) use history::{Event, EventId, History};
pub use inspect::Segment as ShownSegment;
pub use inspect::{Cell, CellId, RowDetail, Table};
pub(crate) use items::{AT_DEPOT, Endpoint, Itemized};
pub(crate) use pieces::indivisible_items;
pub(crate) use segment::{Segment, SegmentId, Segments};
pub use tables::Cut;
pub(crate) use tables::Tables;
pub use trace::{Leg, LegKind, Stop, Trace};
