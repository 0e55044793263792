//! Back-pointers: how each row was made, and the replay that turns a row into paths.

use super::items::{AT_DEPOT, Endpoint, ItemId, Itemized};
use super::segment::{OpenSegment, SegmentId, Segments};
use crate::scheme::ClusterId;
use rustc_hash::FxHashMap;
use serde::Serialize;

pub type EventId = u32;

/// One step in the making of a row. Its numbers take only 32 bits, because events fill most of the DP's memory.
#[derive(Debug, Clone, Copy)]
pub enum RowEvent {
    Nothing,
    Item(ItemId),
    Pair(EventId, EventId),
    /// An edge joins an end of one segment to an end of another.
    Glue {
        before: EventId,
        segments: [SegmentId; 2],
        ends: [Endpoint; 2],
    },
    /// An end walks to a portal or to the depot.
    Walk {
        before: EventId,
        segment: SegmentId,
        from: Endpoint,
        to: Endpoint,
    },
    /// The row became a cell of a complete cluster.
    Cell {
        before: EventId,
        cluster: u32,
        row: u32,
    },
}

/// An endpoint on a path, and whether the path serves its item there or only passes.
#[derive(Debug, Clone, Copy)]
pub struct Mark {
    pub endpoint: Endpoint,
    pub serves: bool,
}

/// An edge of a path, and the cluster in which it was laid.
#[derive(Debug, Clone, Copy)]
pub struct PathEdge {
    pub ends: [Endpoint; 2],
    pub cluster: ClusterId,
    pub glued: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum LegKind {
    /// Joins two children's segments.
    Glue,
    /// Takes an open end to one of the cluster's portals.
    Portal,
    Depot,
}

impl PathEdge {
    pub fn kind(&self) -> LegKind {
        match (self.glued, self.ends[1]) {
            (true, _) => LegKind::Glue,
            (false, AT_DEPOT) => LegKind::Depot,
            (false, _) => LegKind::Portal,
        }
    }
}

#[derive(Debug, Default)]
pub struct Path {
    pub marks: Vec<Mark>,
    /// The edges, in the order of the marks. An item that is a stretch of a route has no edge between its two marks.
    pub edges: Vec<PathEdge>,
}

#[derive(Default)]
pub struct Replay {
    /// Equal segments are interchangeable, so any of their paths may be taken.
    open: FxHashMap<OpenSegment, Vec<Path>>,
    pub finished: Vec<Path>,
    /// The cells that the row was made from: (cluster, row).
    pub cells: Vec<(ClusterId, usize)>,
}

pub struct History(Vec<RowEvent>);

impl History {
    /// The history of a row with nothing in it.
    pub const NOTHING: EventId = 0;

    pub fn new() -> Self {
        Self(vec![RowEvent::Nothing])
    }

    #[inline]
    pub fn record(&mut self, event: RowEvent) -> EventId {
        self.0.push(event);
        self.0.len() as EventId - 1
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Keeps only the first `events` events.
    pub fn truncate(&mut self, events: usize) {
        self.0.truncate(events);
    }

    /// Rebuilds the paths of a row of `cluster`, given the row's last event.
    pub fn replay(
        &self,
        last: EventId,
        cluster: ClusterId,
        itemized: &Itemized,
        segments: &Segments,
    ) -> Replay {
        let mut replay = Replay::default();
        let (mut events, mut pending) = (Vec::new(), vec![(last, cluster)]);
        while let Some((id, cluster)) = pending.pop() {
            let event = self.0[id as usize];
            events.push((event, cluster));
            match event {
                RowEvent::Nothing | RowEvent::Item(_) => {}
                RowEvent::Pair(left, right) => pending.extend([(left, cluster), (right, cluster)]),
                RowEvent::Glue { before, .. } | RowEvent::Walk { before, .. } => {
                    pending.push((before, cluster))
                }
                RowEvent::Cell { before, cluster, row } => {
                    replay.cells.push((cluster as ClusterId, row as usize));
                    pending.push((before, cluster as ClusterId));
                }
            }
        }
        for (event, cluster) in events.into_iter().rev() {
            replay.apply(event, cluster, itemized, segments);
        }
        replay
    }
}

impl Replay {
    /// Removes a path of this segment and returns it, reversed if need be so that it finishes at `end`.
    pub fn take(&mut self, segment: OpenSegment, end: Endpoint) -> Path {
        let mut path =
            self.open.get_mut(&segment).and_then(Vec::pop).expect("an event's segments were made before it");
        if path.marks.last().is_some_and(|mark| mark.endpoint != end) {
            path.marks.reverse();
            path.edges.reverse();
        }
        path
    }

    fn apply(&mut self, event: RowEvent, cluster: ClusterId, itemized: &Itemized, segments: &Segments) {
        let (path, load) = match event {
            RowEvent::Item(item) => {
                let item = &itemized.items[item];
                let marks =
                    item.distinct_ends().iter().map(|&endpoint| Mark { endpoint, serves: true }).collect();
                (Path { marks, edges: Vec::new() }, item.load)
            }
            RowEvent::Glue { segments: ids, ends, .. } => {
                let (mut path, second) =
                    (self.take(segments[ids[0]], ends[0]), self.take(segments[ids[1]], ends[1]));
                path.marks.extend(second.marks.into_iter().rev());
                path.edges.push(PathEdge { ends, cluster, glued: true });
                path.edges.extend(second.edges.into_iter().rev());
                (path, segments[ids[0]].load + segments[ids[1]].load)
            }
            RowEvent::Walk { segment, from, to, .. } => {
                let ends = [from, to];
                let mut path = self.take(segments[segment], ends[0]);
                path.marks.push(Mark { endpoint: ends[1], serves: false });
                path.edges.push(PathEdge { ends, cluster, glued: false });
                (path, segments[segment].load)
            }
            RowEvent::Nothing | RowEvent::Pair(..) | RowEvent::Cell { .. } => return,
        };
        let end = |mark: Option<&Mark>| mark.map_or(AT_DEPOT, |mark| mark.endpoint);
        match OpenSegment::open(end(path.marks.first()), end(path.marks.last()), load) {
            Some(segment) => self.open.entry(segment).or_default().push(path),
            None => self.finished.push(path),
        }
    }
}
