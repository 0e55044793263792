//! How large complete tables can get, estimated before any is filled.

use super::census::{Census, Counter, interfaces};
use super::class::{Class, Part};
use crate::scheme::ClusterId;

/// What the memory of a browser tab holds, and some tens of seconds of work.
pub const LIMIT: Size = Size { rows: 1e7, gluings: 3e9 };

#[derive(Clone, Copy, Default)]
pub struct Size {
    /// Of all tables on the way, as each row leaves its back-pointer behind.
    pub rows: f64,
    /// Interfaces tried on pairs of rows, and walks to portals.
    pub gluings: f64,
}

impl Size {
    pub const ANY: Self = Self { rows: f64::INFINITY, gluings: f64::INFINITY };

    /// Whether the tables of a cluster and all below it keep within this size.
    pub fn admits(self, class: &Class, top: ClusterId) -> bool {
        Self::by_cluster(class, top, self).last().is_some_and(|(cluster, _)| *cluster == top)
    }

    /// From the bottom up, for as long as the sum keeps within `limit`.
    pub(super) fn by_cluster(class: &Class, top: ClusterId, mut limit: Self) -> Vec<(ClusterId, Self)> {
        let (counter, finished) = (Counter::new(&class.itemized), censuses(class, top));
        let mut sizes = Vec::new();
        for cluster in class.descendants(top).into_iter().rev() {
            let Some(size) = Self::of_cluster(class, &counter, cluster, &finished, limit) else { break };
            limit = Self { rows: limit.rows - size.rows, gluings: limit.gluings - size.gluings };
            sizes.push((cluster, size));
        }
        sizes
    }

    /// None as soon as it passes `limit`.
    fn of_cluster(
        class: &Class,
        counter: &Counter,
        cluster: ClusterId,
        finished: &[Census],
        limit: Self,
    ) -> Option<Self> {
        let division = &class.clusters[cluster];
        // Most clusters are one item, with the three rows of the base level.
        if finished[cluster].items == 1 {
            return Self { rows: 3.0, gluings: 3.0 }.within(limit);
        }
        let mut parts: Vec<Census> =
            division.parts.iter().map(|&part| census(class, part, finished)).collect();
        let (mut size, mut most) = (Self::default(), class.most_segments);
        for (merge, &[left, right]) in division.merges.iter().enumerate() {
            let (a, b) = (counter.by_shapes(parts[left], most), counter.by_shapes(parts[right], most));
            (parts[left], most) = (parts[left].and(parts[right]), class.most_segments_after(cluster, merge));
            for a in &a {
                for b in &b {
                    let interfaces = interfaces(a, b, most);
                    size.gluings += a.rows * b.rows * interfaces;
                    // An interface takes about the memory of a row.
                    size.rows += interfaces;
                }
                size.within(limit)?;
            }
            size.rows += counter.rows(parts[left], most);
        }
        let (merged, own) = (parts.first().copied().unwrap_or_default(), finished[cluster]);
        if own.portals > 0 && own.portals < merged.portals {
            // In each round of walks but the last, some ends are still astray.
            let rows =
                (2 * most.min(merged.items)) as f64 * counter.rows(merged.walked(merged.portals), most);
            size = Self { rows: size.rows + rows, gluings: size.gluings + rows * own.portals as f64 };
        }
        let rows = counter.rows(own, most);
        Self { rows: size.rows + rows, gluings: size.gluings + rows }.within(limit)
    }

    fn within(self, limit: Self) -> Option<Self> {
        (self.rows <= limit.rows && self.gluings <= limit.gluings).then_some(self)
    }
}

/// At most how many rows a cluster's own table has.
pub(super) fn most_rows(class: &Class, cluster: ClusterId) -> f64 {
    Counter::new(&class.itemized).rows(censuses(class, cluster)[cluster], class.most_segments)
}

/// By cluster, for `top` and those below it.
fn censuses(class: &Class, top: ClusterId) -> Vec<Census> {
    let mut finished = vec![Census::default(); class.clusters.len()];
    for cluster in class.descendants(top).into_iter().rev() {
        let division = &class.clusters[cluster];
        let merged = division
            .parts
            .iter()
            .fold(Census::default(), |sum, &part| sum.and(census(class, part, &finished)));
        // Portals nest, so ends walk only where the cluster has fewer than its children.
        let portals = division.portals.len();
        finished[cluster] = if portals < merged.portals { merged.walked(portals) } else { merged };
    }
    finished
}

fn census(class: &Class, part: Part, finished: &[Census]) -> Census {
    match part {
        Part::Child(child) => finished[child],
        Part::Item(item) => Census::of_item(&class.itemized, item),
    }
}

#[cfg(test)]
mod tests {
    use super::super::Fill;
    use super::*;
    use crate::random::{Random, Stream};
    use crate::scheme::{Draw, build_nets, cluster, list_portals, round};
    use crate::tables::Itemized;
    use crate::{Instance, Problem};

    #[test]
    fn no_table_has_more_rows_than_were_counted() {
        for seed in 0..120 {
            let mut random = Random::new(seed, Stream::Experiment, 0);
            let points = (0..9).map(|_| [random.unit(), random.unit()]).collect();
            let (least, choices) = [(1, 1), (1, 4), (0, 3)][random.below(3)];
            let demands =
                (0..9).map(|point| (point.min(1) * (least + random.below(choices))) as f64).collect();
            let (capacity, split) = ([4.0, 6.0, 40.0][random.below(3)], random.below(4) == 0);
            let instance =
                Instance::new(Problem { points, demands, capacity, split, ..Problem::default() }).unwrap();

            let rounded = round(&instance, [0.1, 1.0][random.below(2)]);
            let nets = build_nets(instance.metric(), &rounded, 2);
            let hierarchy = cluster(instance.metric(), &nets, &Draw::seeded(&nets, seed, 0));
            let portals = list_portals(&nets, &hierarchy, [1.0, 2.0, 100.0][random.below(3)]);
            let itemized = Itemized::for_complete_tables(&instance, &rounded).into();
            let class = Class::new(
                itemized,
                &hierarchy,
                Some(&portals),
                1 + random.below(if split { 1 } else { 2 }) as u32,
            );
            let mut fill = Fill::new(class.clone());
            fill.inspect();
            for (cluster, table) in fill.finished().tables.of_cluster.iter().enumerate() {
                assert!(table.rows.len() as f64 <= most_rows(&class, cluster).round(), "{seed}, {cluster}");
            }
        }
    }
}
