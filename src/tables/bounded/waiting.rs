//! Ends that have no link left. As in the paper they wait, and are glued higher up: at the root, or before a
//! walk to portals would part them. Any two may be glued, and the pairs are decided in the order of their gains.

use super::pairs::Pairs;
use super::pruning::Ranking;
use super::recurrence::Recurrence;
use super::table::Table;
use crate::tables::Endpoint;

impl Recurrence {
    /// Tells the frontier where the segments of a table's rows end.
    pub fn survey(&mut self, table: &Table) {
        let ids = table.rows.iter().flat_map(|row| table.configuration(row));
        self.frontier.survey(ids.map(|&id| self.tables.segments[id]));
    }

    /// Before ends walk to portals, decides the pairs that wait so near each other that an edge costs less.
    pub fn glue_waiting(&mut self, table: &mut Table, endpoints: &[Endpoint]) {
        let mut pairs = Pairs::by_waits(&self.task, &self.frontier, endpoints);
        loop {
            self.survey(table);
            let Some(ends) = pairs.next(&self.task, &mut self.frontier) else { return };
            self.decide(table, ends, &[]);
        }
    }

    /// At the root, decides one more pair of waiting ends, by true costs. False when none is left.
    pub fn glue_at_root(&mut self, table: &mut Table) -> bool {
        if !matches!(self.pruning.ranking, Ranking::Savings(_)) {
            self.pruning.ranking = Ranking::Savings(Pairs::by_savings(&self.task));
            table.rows.iter_mut().for_each(|row| row.ranked_cost = row.cost);
        }
        self.survey(table);
        let Ranking::Savings(pairs) = &mut self.pruning.ranking else { return false };
        let ends = pairs.next(&self.task, &mut self.frontier);
        ends.inspect(|&ends| self.decide(table, ends, &[])).is_some()
    }
}
