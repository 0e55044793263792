//! The order of work: clusters from the bottom up, and within each its children two at a time.

use super::task::{LinkId, Task};
use crate::disjoint_sets::DisjointSets;
use crate::scheme::{ClusterId, Hierarchy};
use crate::tables::ItemId;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use typed_index_collections::{TiVec, ti_vec};

/// A *part* is a set of items that share a table. It goes by the number of one of them.
pub type Part = ItemId;

pub enum Step {
    /// `right` joins `left`, and the links between them are decided.
    Merge { left: Part, right: Part, links: Vec<LinkId> },
    /// A cluster that holds only the depot has no part.
    Complete { cluster: ClusterId, part: Option<Part> },
}

pub fn merge_order(task: &Task, hierarchy: &Hierarchy) -> Vec<Step> {
    let mut planner = Planner::new(task);
    let mut part_of = vec![None; hierarchy.clusters.len()];
    for (id, cluster) in hierarchy.clusters.iter().enumerate().rev() {
        let parts: Vec<Part> = if cluster.children.is_empty() {
            task.leaves[cluster.members[0]].clone()
        } else {
            cluster.children.iter().filter_map(|&child| part_of[child]).collect()
        };
        part_of[id] = if parts.len() > 1 { planner.merge_all(id, &parts) } else { parts.first().copied() };
        planner.steps.push(Step::Complete { cluster: id, part: part_of[id] });
    }
    planner.steps
}

/// (tightness, the two parts, their sizes when it was measured).
type Offer = (u64, Reverse<[Part; 2]>, [usize; 2]);

struct Planner {
    steps: Vec<Step>,
    parts: DisjointSets,
    /// 0 once a part has joined another.
    size: TiVec<Part, usize>,
    /// For each part, the links that leave it, each with the item at its far end.
    outgoing: TiVec<Part, Vec<(LinkId, ItemId)>>,
    /// The cluster being merged when the part was last seen.
    cluster: TiVec<Part, ClusterId>,
    tally: TiVec<Part, u64>,
}

impl Planner {
    fn new(task: &Task) -> Self {
        let items = task.items.len();
        let mut outgoing: TiVec<Part, _> = ti_vec![Vec::new(); items];
        for (id, link) in task.links.iter_enumerated() {
            let [a, b] = link.ends.map(|endpoint| task.endpoints[endpoint].item);
            outgoing[a].push((id, b));
            outgoing[b].push((id, a));
        }
        let (parts, cluster) = (DisjointSets::new(items), ti_vec![ClusterId::MAX; items]);
        Self {
            steps: Vec::new(),
            parts,
            size: ti_vec![1; items],
            outgoing,
            cluster,
            tally: ti_vec![0; items],
        }
    }

    /// Merges the most tightly linked pair first, which keeps few ends open.
    fn merge_all(&mut self, cluster: ClusterId, parts: &[Part]) -> Option<Part> {
        let mut offers = BinaryHeap::new();
        parts.iter().for_each(|&part| self.cluster[part] = cluster);
        parts.iter().for_each(|&part| self.offer(part, &mut offers));
        while let Some((_, Reverse(pair), sizes)) = offers.pop() {
            if pair.map(|part| self.size[part]) == sizes {
                let merged = self.merge(pair[0], pair[1]);
                self.offer(merged, &mut offers);
            }
        }
        let unlinked: Vec<Part> = parts.iter().copied().filter(|&part| self.size[part] > 0).collect();
        unlinked.into_iter().reduce(|left, right| self.merge(left, right))
    }

    fn offer(&mut self, part: Part, offers: &mut BinaryHeap<Offer>) {
        let mut siblings = Vec::new();
        for &(_, item) in &self.outgoing[part] {
            let other = Part::from(self.parts.find(item.index()));
            if self.cluster[other] == self.cluster[part] {
                if self.tally[other] == 0 {
                    siblings.push(other);
                }
                self.tally[other] += 1;
            }
        }
        for other in siblings {
            // The share of the smaller border that the two have in common, in fixed point.
            let border = self.outgoing[part].len().min(self.outgoing[other].len()) as u64;
            let tightness = (std::mem::take(&mut self.tally[other]) << 20) / border;
            offers.push((tightness, Reverse([part, other]), [self.size[part], self.size[other]]));
        }
    }

    fn merge(&mut self, a: Part, b: Part) -> Part {
        let (left, right) = if self.size[a] >= self.size[b] { (a, b) } else { (b, a) };
        let parts = &mut self.parts;
        let mut links = Vec::new();
        self.outgoing[left].retain(|&(_, item)| parts.find(item.index()) != right.index());
        for (link, item) in std::mem::take(&mut self.outgoing[right]) {
            if parts.find(item.index()) == left.index() {
                links.push(link)
            } else {
                self.outgoing[left].push((link, item))
            }
        }
        parts.attach(right.index(), left.index());
        self.size[left] += std::mem::take(&mut self.size[right]);
        self.steps.push(Step::Merge { left, right, links });
        left
    }
}
