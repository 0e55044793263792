//! The pairs of waiting ends, in the order of their gains.

use super::frontier::Frontier;
use super::task::Task;
use crate::tables::{AT_DEPOT, Endpoint, Segment};
use std::cmp::Reverse;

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

struct WaitingEnd {
    at: Endpoint,
    /// An edge gains the worth of its two ends, less its cost at some rate.
    worth: f64,
    /// The second serves a segment whose own two ends make the first.
    best: [Offer; 2],
}

/// The pairs of waiting ends that are yet to be decided. They are too many to list, so each end knows its best.
pub struct Pairs {
    /// At the root they are in ascending order.
    ends: Vec<WaitingEnd>,
    rate: f64,
    latest: Offer,
}

impl Pairs {
    /// At the root an edge saves two ways to the depot, so the ends that are far from it choose first.
    pub fn by_savings(task: &Task) -> Self {
        Self::new(task.item_ends().map(|end| (end, task.endpoints[end].to_depot)), 1.0)
    }

    /// Below the root an edge saves two waits.
    pub fn by_waits(task: &Task, frontier: &Frontier, endpoints: &[Endpoint]) -> Self {
        let ends = endpoints.iter().filter(|&&end| frontier.is_spent(end));
        Self::new(ends.map(|&end| (end, frontier.waiting(end))), task.ranked_share)
    }

    fn new(worths: impl Iterator<Item = (Endpoint, f64)>, rate: f64) -> Self {
        let latest = Offer { gain: f64::INFINITY, ..Offer::NONE };
        let ends = worths.map(|(at, worth)| WaitingEnd { at, worth, best: [latest; 2] });
        Self { ends: ends.collect(), rate, latest }
    }

    /// The next pair that gains and that some row could glue, by the frontier's last survey.
    pub fn next(&mut self, task: &Task, frontier: &mut Frontier) -> Option<[Endpoint; 2]> {
        self.ends.retain(|end| frontier.is_occupied(end.at));
        self.renew(task, frontier);
        let offers = self.ends.iter().map(|end| end.best[0]);
        self.latest = offers.fold(Offer::NONE, |best, offer| if offer > best { offer } else { best });
        self.renew(task, frontier);
        (self.latest != Offer::NONE).then(|| self.latest.ends())
    }

    /// Finds other partners for the ends whose best are decided, gone or too full.
    fn renew(&mut self, task: &Task, frontier: &mut Frontier) {
        for index in 0..self.ends.len() {
            let fit = |[a, b]: [Endpoint; 2]| {
                frontier.least_load(a).saturating_add(frontier.least_load(b)) <= task.capacity()
            };
            let stands = |offer: &Offer| *offer == Offer::NONE || *offer < self.latest && fit(offer.ends());
            let end = &self.ends[index];
            if end.best.iter().all(stands) {
                continue;
            }
            let mut best = [Offer::NONE; 2];
            for other in &self.ends {
                let worth = end.worth + other.worth;
                let is_alone = other.at == end.at && !frontier.is_shared(end.at);
                if worth < best[1].gain || !fit([end.at, other.at]) || is_alone {
                    continue;
                }
                let (lower, upper) = (end.at.min(other.at), end.at.max(other.at));
                let offer = Offer {
                    gain: worth - self.rate * task.cost(lower, upper),
                    gap: Reverse(upper.0 - lower.0),
                    lower,
                };
                if offer.gain >= 0.0 && offer < self.latest && offer > best[1] {
                    best = if offer > best[0] { [offer, best[0]] } else { [best[0], offer] };
                }
            }
            frontier.touch(end.at);
            self.ends[index].best = best;
        }
    }

    /// At the root: each end's way to the depot, less a share of the best saving left to it. A full segment can
    /// save nothing.
    pub fn estimate(&self, task: &Task, segment: &Segment) -> f64 {
        let room = 1.0 - task.fullness(segment.load);
        let charge = |end: Endpoint| {
            let found = self.ends.binary_search_by_key(&end, |waiting| waiting.at);
            let [first, second] = found.map_or([Offer::NONE; 2], |index| self.ends[index].best);
            let is_own = first != Offer::NONE && first.partner_of(end) == segment.opposite(end);
            let saving = if is_own { second.gain } else { first.gain };
            task.endpoints[end].to_depot - SAVING_SHARE * room * saving.max(0.0)
        };
        segment.ends().into_iter().filter(|&end| end != AT_DEPOT).map(charge).sum()
    }
}
