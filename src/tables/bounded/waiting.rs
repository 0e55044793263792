//! Ends that have no link left. As in the paper they wait, and are glued higher up: at the root, or before a
//! walk to portals would part them. Any two may be glued, and the pairs are decided in the order of their gains.

use super::pairs::Pairs;
use super::pruning::Ranking;
use super::recurrence::Recurrence;
use super::table::Table;
use crate::Load;
use crate::tables::Endpoint;
use typed_index_collections::{TiVec, ti_vec};

impl Recurrence {
    /// For each endpoint, the least load of a segment that ends there in some row, or else `Load::MAX`.
    pub fn least_loads(&self, table: &Table) -> TiVec<Endpoint, Load> {
        let mut least: TiVec<Endpoint, _> = ti_vec![Load::MAX; self.task.endpoints.len()];
        for segment in
            table.rows.iter().flat_map(|row| table.configuration(row)).map(|&id| self.tables.segments[id])
        {
            segment.ends().into_iter().for_each(|end| least[end] = least[end].min(segment.load));
        }
        least
    }

    /// Before ends walk to portals, decides the pairs that wait so near each other that an edge costs less.
    pub fn glue_waiting(&mut self, table: &mut Table, endpoints: &[Endpoint]) {
        let mut pairs = Pairs::by_waits(&self.task, &self.frontier, endpoints);
        loop {
            let least_loads = self.least_loads(table);
            let Some(ends) = pairs.next(&self.task, &mut self.frontier, &least_loads) else { return };
            self.decide(table, ends, &[]);
        }
    }

    /// At the root, decides one more pair of waiting ends, by true costs. False when none is left.
    pub fn glue_at_root(&mut self, table: &mut Table) -> bool {
        if !matches!(self.pruning.ranking, Ranking::Savings(_)) {
            self.pruning.ranking = Ranking::Savings(Pairs::by_savings(&self.task));
            table.rows.iter_mut().for_each(|row| row.ranked_cost = row.cost);
        }
        let least_loads = self.least_loads(table);
        let Ranking::Savings(pairs) = &mut self.pruning.ranking else { return false };
        let ends = pairs.next(&self.task, &mut self.frontier, &least_loads);
        ends.inspect(|&ends| self.decide(table, ends, &[])).is_some()
    }
}
