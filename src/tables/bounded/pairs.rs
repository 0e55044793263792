//! The pairs of waiting ends, in the order of their gains.

use super::frontier::Frontier;
use super::task::Task;
use crate::Load;
use crate::tables::{AT_DEPOT, Endpoint, Segment};
use std::cmp::Reverse;
use typed_index_collections::{TiSlice, TiVec, ti_vec};

/// Of an edge's saving, each end counts on a little under half. With more, a row would put off every edge.
const SAVING_SHARE: f64 = 0.49;

/// Of equal gains, the one between the closest numbers comes first, so that not all ends want one partner.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Offer {
    gain: f64,
    gap: Reverse<u32>,
    lower: Endpoint,
}

impl Offer {
    const NONE: Self = Self { gain: f64::NEG_INFINITY, gap: Reverse(0), lower: AT_DEPOT };

    fn ends(&self) -> [Endpoint; 2] {
        [self.lower, Endpoint(self.lower.0 + self.gap.0)]
    }

    fn partner_of(&self, end: Endpoint) -> Endpoint {
        Endpoint(2 * self.lower.0 + self.gap.0 - end.0)
    }
}

/// The pairs of waiting ends that are yet to be decided. They are too many to list, so each end knows its best.
pub struct Pairs {
    ends: Vec<Endpoint>,
    /// An edge gains the worth of its two ends, less `rate` times its cost.
    worth: TiVec<Endpoint, f64>,
    rate: f64,
    /// The second serves a segment whose own two ends make the first.
    best: TiVec<Endpoint, [Offer; 2]>,
    latest: Offer,
}

impl Pairs {
    /// At the root an edge saves two ways to the depot, so the ends that are far from it choose first.
    pub fn by_savings(task: &Task) -> Self {
        Self::new(task.item_ends().collect(), task.endpoints.iter().map(|at| at.to_depot).collect(), 1.0)
    }

    /// Below the root an edge saves two waits.
    pub fn by_waits(task: &Task, frontier: &Frontier, endpoints: &[Endpoint]) -> Self {
        let ends = endpoints.iter().copied().filter(|&end| frontier.is_spent(end)).collect();
        Self::new(ends, task.endpoints.keys().map(|end| frontier.waiting(end)).collect(), task.ranked_share)
    }

    fn new(ends: Vec<Endpoint>, worth: TiVec<Endpoint, f64>, rate: f64) -> Self {
        let latest = Offer { gain: f64::INFINITY, ..Offer::NONE };
        Self { ends, best: ti_vec![[latest; 2]; worth.len()], worth, rate, latest }
    }

    /// The next pair that gains and that some row could glue. `least_loads` are those of the rows' segments.
    pub fn next(
        &mut self,
        task: &Task,
        frontier: &mut Frontier,
        least_loads: &TiSlice<Endpoint, Load>,
    ) -> Option<[Endpoint; 2]> {
        self.ends.retain(|&end| least_loads[end] != Load::MAX);
        self.renew(task, frontier, least_loads);
        let offers = self.ends.iter().map(|&end| self.best[end][0]);
        self.latest = offers.fold(Offer::NONE, |best, offer| if offer > best { offer } else { best });
        self.renew(task, frontier, least_loads);
        (self.latest != Offer::NONE).then(|| self.latest.ends())
    }

    /// Finds other partners for the ends whose best are decided, gone or too full.
    fn renew(&mut self, task: &Task, frontier: &mut Frontier, least_loads: &TiSlice<Endpoint, Load>) {
        let fit = |[a, b]: [Endpoint; 2]| least_loads[a].saturating_add(least_loads[b]) <= task.capacity();
        for &end in &self.ends {
            let stands = |offer: &Offer| *offer == Offer::NONE || *offer < self.latest && fit(offer.ends());
            if self.best[end].iter().all(stands) {
                continue;
            }
            let mut best = [Offer::NONE; 2];
            for &other in &self.ends {
                let worth = self.worth[end] + self.worth[other];
                if worth < best[1].gain || !fit([end, other]) || other == end && !frontier.is_shared(end) {
                    continue;
                }
                let (lower, upper) = (end.min(other), end.max(other));
                let offer = Offer {
                    gain: worth - self.rate * task.cost(lower, upper),
                    gap: Reverse(upper.0 - lower.0),
                    lower,
                };
                if offer.gain >= 0.0 && offer < self.latest && offer > best[1] {
                    best = if offer > best[0] { [offer, best[0]] } else { [best[0], offer] };
                }
            }
            self.best[end] = best;
            frontier.touch(end);
        }
    }

    /// At the root: each end's way to the depot, less a share of the best saving left to it. A full segment can
    /// save nothing.
    pub fn estimate(&self, task: &Task, segment: &Segment) -> f64 {
        let room = 1.0 - task.fullness(segment.load);
        let charge = |end: Endpoint| {
            let [first, second] = self.best[end];
            let is_own = first != Offer::NONE && first.partner_of(end) == segment.opposite(end);
            let saving = if is_own { second.gain } else { first.gain };
            self.worth[end] - SAVING_SHARE * room * saving.max(0.0)
        };
        segment.ends().into_iter().filter(|&end| end != AT_DEPOT).map(charge).sum()
    }
}
