//! Priced tables in the paper's terms, for the inspection and the trace-back that all kinds of table share.
//!
//! Rows that differ only in the edges that their ends name are one configuration, and the cheapest is its cell.

use super::fill::PricedFill;
use super::network::{ItemNetwork, Node};
use super::plan::Part;
use crate::DEPOT;
use crate::order::ascending;
use crate::scheme::{ClusterId, Hierarchy};
use crate::tables::rows::Configurations;
use crate::tables::{AT_DEPOT, Endpoint, EventId, History, OpenSegment, RowEvent, Tables};

#[derive(Clone)]
struct PartCell {
    /// The configuration, in rising order.
    segments: Vec<OpenSegment>,
    cost: f64,
    history: EventId,
}

/// A part's cells, and what each of its priced rows has become.
struct PartCells {
    configurations: Configurations<OpenSegment>,
    cells: Vec<PartCell>,
    /// For each row, its cell and the edges that it names, as (inner end, outer end).
    rows: Vec<(usize, Vec<[Node; 2]>)>,
}

impl PartCells {
    fn new() -> Self {
        Self { configurations: Configurations::new(), cells: Vec::new(), rows: Vec::new() }
    }

    fn add_row(&mut self, cell: PartCell, edges: Vec<[Node; 2]>) {
        let number = self.configurations.number(&cell.segments);
        match self.cells.get_mut(number) {
            None => self.cells.push(cell),
            Some(rival) if cell.cost < rival.cost => *rival = cell,
            Some(_) => {}
        }
        self.rows.push((number, edges));
    }
}

impl PartCell {
    fn take(&mut self, end: Endpoint) -> OpenSegment {
        self.segments.remove(self.segments.iter().take_while(|segment| !segment.ends_at(end)).count())
    }

    fn put(&mut self, segment: Option<OpenSegment>) {
        if let Some(segment) = segment {
            self.segments.insert(self.segments.partition_point(|other| *other < segment), segment);
        }
    }
}

struct CellWriter<'a> {
    network: &'a ItemNetwork,
    fill: &'a PricedFill,
    hierarchy: &'a Hierarchy,
    tables: &'a mut Tables,
    parts: Vec<PartCells>,
    completed: Vec<ClusterId>,
}

/// Writes the cells of a fill whose root has a row. Returns all clusters, each after its children.
pub fn write_cells(
    network: &ItemNetwork,
    fill: &PricedFill,
    hierarchy: &Hierarchy,
    tables: &mut Tables,
) -> Vec<ClusterId> {
    let parts = fill.origins.iter().map(|_| PartCells::new()).collect();
    let mut writer = CellWriter { network, fill, hierarchy, tables, parts, completed: Vec::new() };
    writer.write(0);
    writer.completed
}

impl CellWriter<'_> {
    fn write(&mut self, id: ClusterId) {
        let (cluster, fill) = (&self.hierarchy.clusters[id], self.fill);
        cluster.children.iter().for_each(|&child| self.write(child));
        let mut dominated = 0;
        if cluster.children.is_empty() {
            for node in self.network.nodes_at(cluster.members[0]) {
                self.parts[node - 1] = self.of_item(node);
                dominated += fill.dropped[node - 1];
            }
        }
        for (&(parts, owner), merged) in fill.plan.merges.iter().zip(self.network.items()..) {
            if owner == id {
                self.parts[merged] = self.of_merge(parts, merged);
                dominated += fill.dropped[merged];
            }
        }
        if self.tables.keeps(id) {
            self.keep(id);
            self.tables.of_cluster[id].dominated = dominated;
        }
        self.completed.push(id);
    }

    fn keep(&mut self, cluster: ClusterId) {
        let tables = &mut *self.tables;
        let Some(part) = self.fill.plan.part_of[cluster] else {
            tables.add_row(cluster, &[], 0.0, 0.0, History::NOTHING);
            return;
        };
        let cells = &mut self.parts[part].cells;
        for number in ascending(cells.iter().map(|cell| cell.cost)) {
            let cell = &mut cells[number];
            let ids: Vec<_> = cell.segments.iter().map(|&segment| tables.segments.id(segment)).collect();
            cell.history = tables.add_row(cluster, &ids, cell.cost, 0.0, cell.history);
        }
    }

    fn of_item(&mut self, node: Node) -> PartCells {
        let (itemized, end, mut part) = (&self.network.itemized, Endpoint::from(node), PartCells::new());
        let item = itemized.endpoints[end].item;
        for origin in &self.fill.origins[node - 1] {
            let history = self.tables.history.record(RowEvent::Item(item));
            let (mut cell, mut edges) = (PartCell { segments: Vec::new(), cost: 0.0, history }, Vec::new());
            cell.put(OpenSegment::open(end, end, itemized.items[item].load));
            for neighbour in origin.from.map(|neighbour| neighbour as Node) {
                if neighbour == DEPOT {
                    let segment = cell.take(end);
                    cell.put(OpenSegment::open(segment.opposite(end), AT_DEPOT, segment.load));
                    cell.cost += self.network.cost(node, DEPOT);
                    cell.history = self.tables.record_walk(cell.history, segment, end, AT_DEPOT);
                } else {
                    edges.push([node, neighbour]);
                }
            }
            part.add_row(cell, edges);
        }
        part
    }

    fn of_merge(&mut self, parts: [Part; 2], merged: Part) -> PartCells {
        let ([left, right], mut part) = (parts.map(|part| &self.parts[part]), PartCells::new());
        for origin in &self.fill.origins[merged] {
            let (left_cell, left_edges) = &left.rows[origin.from[0] as usize];
            let (right_cell, right_edges) = &right.rows[origin.from[1] as usize];
            let (mut cell, other) = (left.cells[*left_cell].clone(), &right.cells[*right_cell]);
            other.segments.iter().for_each(|&segment| cell.put(Some(segment)));
            cell.cost += other.cost;
            cell.history = self.tables.history.record(RowEvent::Pair(cell.history, other.history));
            let mut edges = right_edges.clone();
            for &[inner, outer] in left_edges {
                let Some(place) = edges.iter().position(|&edge| edge == [outer, inner]) else {
                    edges.push([inner, outer]);
                    continue;
                };
                edges.swap_remove(place);
                let ends = [inner, outer].map(Endpoint::from);
                let [a, b] = ends.map(|end| cell.take(end));
                cell.put(OpenSegment::open(a.opposite(ends[0]), b.opposite(ends[1]), a.load + b.load));
                cell.cost += self.network.cost(inner, outer);
                cell.history = self.tables.record_glue(cell.history, [a, b], ends);
            }
            part.add_row(cell, edges);
        }
        part
    }
}
