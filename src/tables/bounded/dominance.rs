//! What keeps the exact table finite in practice: a valid lower bound on finishing a row. A row that cannot
//! beat a solution already found is useless, and dropping it loses nothing.
//!
//! Start from sending every open end to the depot. Each glue saves the two ends' trips less its edge. The glues
//! form a forest over the segments and the items outside, with at least ⌈load / q⌉ trees, so the best such
//! forest bounds the savings. Penalties on the ends, as Held and Karp's, stand in for each end being glued once.

use super::frontier::Frontier;
use super::task::Task;
use crate::Load;
use crate::tables::{AT_DEPOT, Endpoint, ItemId, Segment};
use typed_index_collections::{TiVec, ti_vec};

/// A segment or an item outside the part.
#[derive(Clone, Copy)]
struct Piece {
    ends: [Endpoint; 2],
    load: Load,
}

pub struct Dominance {
    /// The cost of the guide.
    ceiling: f64,
    penalties: TiVec<Endpoint, f64>,
    /// By pair of endpoints, less their penalties, and 0 where no glue is possible.
    savings: Vec<f64>,
    /// For each item, whether the part in hand holds it.
    inside: TiVec<ItemId, bool>,
    outside: Vec<Piece>,
    pieces: Vec<Piece>,
    /// (saving, its two endpoints).
    forest: Vec<(f64, [Endpoint; 2])>,
    nearest: Vec<(f64, [Endpoint; 2])>,
}

impl Dominance {
    pub fn new(task: &Task, ceiling: f64) -> Self {
        let endpoints = task.endpoints.len();
        let (penalties, savings) = (ti_vec![0.0; endpoints], vec![0.0; endpoints * endpoints]);
        let mut dominance = Self {
            ceiling,
            penalties,
            savings,
            inside: ti_vec![false; task.items.len()],
            outside: vec![],
            pieces: vec![],
            forest: vec![],
            nearest: vec![],
        };
        dominance.find_penalties(task);
        dominance
    }

    /// Whether a row with this bound can do no better than the guide, up to the rounding of the sums.
    pub fn is_beaten(&self, bound: f64) -> bool {
        bound >= self.ceiling * (1.0 - 1e-13)
    }

    pub fn turn_to(&mut self, items: &[ItemId]) {
        self.inside.fill(false);
        items.iter().for_each(|&item| self.inside[item] = true);
    }

    /// Prepares for the rows of the part in hand.
    pub fn survey(&mut self, task: &Task, frontier: &Frontier) {
        let inside = &self.inside;
        let endpoints = task.endpoints.len();
        let is_inside = |endpoint: Endpoint| inside[task.endpoints[endpoint].item];
        for a in task.item_ends() {
            for b in task.item_ends() {
                let undecided =
                    frontier.openings(a).iter().any(|at| frontier.ends(at.link)[1 - at.side] == b);
                let possible = a != b && (undecided || !is_inside(a) || !is_inside(b));
                let saving = task.cost(a, AT_DEPOT) + task.cost(b, AT_DEPOT) - task.cost(a, b);
                self.savings[a.index() * endpoints + b.index()] =
                    if possible { saving - self.penalties[a] - self.penalties[b] } else { 0.0 };
            }
        }
        let outside = task.items.iter().zip(inside).filter(|(_, inside)| !**inside);
        self.outside = outside.map(|(item, _)| Piece { ends: item.ends, load: item.load }).collect();
    }

    /// At most what it costs to finish a configuration and to serve the items outside.
    pub fn bound(&mut self, task: &Task, configuration: impl Iterator<Item = Segment>) -> f64 {
        let Self { pieces, nearest, forest, .. } = self;
        pieces.clone_from(&self.outside);
        pieces.extend(configuration.map(|segment| Piece { ends: segment.ends(), load: segment.load }));
        let trips: f64 = pieces
            .iter()
            .flat_map(|piece| piece.ends)
            .map(|end| task.endpoints[end].to_depot - self.penalties[end])
            .sum();
        let trees = task.routes_for(pieces.iter().map(|piece| piece.load).sum()) as usize;
        let glues = pieces.len().saturating_sub(trees);

        // Prim's algorithm, for the greatest savings.
        forest.clear();
        nearest.clear();
        nearest.resize(pieces.len().saturating_sub(1), (0.0, [AT_DEPOT; 2]));
        let mut joined = pieces.pop();
        while let Some(piece) = joined.filter(|_| !pieces.is_empty()) {
            let mut next = 0;
            for (index, other) in pieces.iter().enumerate() {
                if piece.load + other.load <= task.capacity() {
                    for ends in [[0, 0], [0, 1], [1, 0], [1, 1]].map(|[i, j]| [piece.ends[i], other.ends[j]])
                    {
                        let saving = self.savings[ends[0].index() * task.endpoints.len() + ends[1].index()];
                        if saving > nearest[index].0 {
                            nearest[index] = (saving, ends);
                        }
                    }
                }
                next = if nearest[index].0 > nearest[next].0 { index } else { next };
            }
            let glue = nearest.swap_remove(next);
            forest.insert(forest.partition_point(|kept| kept.0 >= glue.0), glue);
            joined = Some(pieces.swap_remove(next));
        }
        forest.truncate(glues);
        trips - forest.iter().map(|glue| glue.0).sum::<f64>()
    }

    /// Subgradient ascent on the bound of the whole instance. Any penalties that are not negative are valid.
    fn find_penalties(&mut self, task: &Task) {
        let frontier = Frontier::new(task);
        let (mut best, mut best_penalties, mut stride) = (f64::NEG_INFINITY, self.penalties.clone(), 1.0);
        for _ in 0..300 {
            self.survey(task, &frontier);
            let bound = self.bound(task, std::iter::empty());
            if bound > best {
                best = bound;
                best_penalties.clone_from(&self.penalties);
            }
            let mut excess: TiVec<Endpoint, f64> = ti_vec![-2.0; task.endpoints.len()];
            self.forest.iter().flat_map(|glue| glue.1).for_each(|end| excess[end] += 1.0);
            let free = |endpoint: &Endpoint| excess[*endpoint] > 0.0 || self.penalties[*endpoint] > 0.0;
            let norm: f64 =
                task.item_ends().filter(free).map(|endpoint| excess[endpoint] * excess[endpoint]).sum();
            let step = stride * (self.ceiling - bound).max(0.0) / norm.max(1.0);
            for (penalty, excess) in self.penalties.iter_mut().zip(excess).skip(1) {
                *penalty = (*penalty + step * excess).max(0.0);
            }
            stride *= 0.98;
        }
        self.penalties = best_penalties;
    }
}
