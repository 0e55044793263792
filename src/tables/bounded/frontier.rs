//! The links not yet decided, by the endpoints where their ends have got to.

use super::task::{Link, LinkId, Task};
use crate::Load;
use crate::tables::{AT_DEPOT, Endpoint, Segment};
use typed_index_collections::{TiVec, ti_vec};

/// One end of an undecided link.
#[derive(Debug, Clone, Copy)]
pub struct Opening {
    pub link: LinkId,
    /// Which of the link's ends this is.
    pub side: usize,
}

pub struct Frontier {
    open: TiVec<Endpoint, Vec<Opening>>,
    at: TiVec<LinkId, [Endpoint; 2]>,
    /// When each endpoint's openings last changed.
    changed: TiVec<Endpoint, u32>,
    /// Whether ends of several items can lie at an endpoint.
    shared: TiVec<Endpoint, bool>,
    /// For each endpoint, what an end that waits there is charged. Empty if none waits.
    waiting: TiVec<Endpoint, f64>,
    /// For each endpoint, the least load of a segment that ended there at the last survey, or else `Load::MAX`.
    least_loads: TiVec<Endpoint, Load>,
    /// The endpoints that had such a segment. A survey resets only these, as a large instance has one for each merge.
    occupied: Vec<Endpoint>,
    now: u32,
}

impl Frontier {
    pub fn new(task: &Task) -> Self {
        let endpoints = task.endpoints.len();
        let mut open: TiVec<Endpoint, _> = ti_vec![Vec::new(); endpoints];
        for (link, Link { ends, .. }) in task.links.iter_enumerated() {
            (0..2).for_each(|side| open[ends[side]].push(Opening { link, side }));
        }
        let at = task.links.iter().map(|link| link.ends).collect();
        Self {
            open,
            at,
            changed: ti_vec![1; endpoints],
            shared: ti_vec![false; endpoints],
            waiting: TiVec::new(),
            least_loads: ti_vec![Load::MAX; endpoints],
            occupied: Vec::new(),
            now: 1,
        }
    }

    /// Empty to let no end wait any longer.
    pub fn set_waiting(&mut self, waiting: TiVec<Endpoint, f64>) {
        self.waiting = waiting;
        self.now += 1;
        self.changed.fill(self.now);
    }

    pub fn ends_wait(&self) -> bool {
        !self.waiting.is_empty()
    }

    #[inline]
    pub fn waiting(&self, endpoint: Endpoint) -> f64 {
        self.waiting.get(endpoint).copied().unwrap_or(f64::INFINITY)
    }

    /// Notes where these segments end, in place of those of the last survey.
    pub fn survey(&mut self, segments: impl Iterator<Item = Segment>) {
        self.occupied.drain(..).for_each(|end| self.least_loads[end] = Load::MAX);
        for segment in segments {
            for end in segment.ends() {
                if !self.is_occupied(end) {
                    self.occupied.push(end);
                }
                self.least_loads[end] = self.least_loads[end].min(segment.load);
            }
        }
    }

    #[inline]
    pub fn least_load(&self, endpoint: Endpoint) -> Load {
        self.least_loads[endpoint]
    }

    #[inline]
    pub fn is_occupied(&self, endpoint: Endpoint) -> bool {
        self.least_loads[endpoint] != Load::MAX
    }

    pub fn openings(&self, endpoint: Endpoint) -> &[Opening] {
        &self.open[endpoint]
    }

    pub fn ends(&self, link: LinkId) -> [Endpoint; 2] {
        self.at[link]
    }

    /// Whether an end at this endpoint has no link left.
    #[inline]
    pub fn is_spent(&self, endpoint: Endpoint) -> bool {
        endpoint != AT_DEPOT && self.open[endpoint].is_empty()
    }

    pub fn is_shared(&self, endpoint: Endpoint) -> bool {
        self.shared[endpoint]
    }

    pub fn share(&mut self, endpoint: Endpoint) {
        self.shared[endpoint] = true;
        self.touch(endpoint);
    }

    #[inline]
    pub fn changed(&self, endpoint: Endpoint) -> u32 {
        self.changed[endpoint]
    }

    pub fn decide(&mut self, link: LinkId) {
        for endpoint in std::mem::replace(&mut self.at[link], [AT_DEPOT; 2]) {
            if endpoint != AT_DEPOT {
                self.open[endpoint].retain(|opening| opening.link != link);
                self.touch(endpoint);
            }
        }
    }

    /// Moves an endpoint's links to a portal. The endpoint keeps them too, for the ends that have yet to leave it.
    pub fn copy_links(&mut self, from: Endpoint, to: Endpoint) {
        if to == AT_DEPOT {
            return;
        }
        for index in 0..self.open[from].len() {
            let opening = self.open[from][index];
            self.at[opening.link][opening.side] = to;
            self.open[to].push(opening);
        }
        self.touch(to);
    }

    /// Closes an endpoint that all ends have left. Links that found no portal but the depot are dropped.
    pub fn abandon(&mut self, endpoint: Endpoint) {
        for opening in std::mem::take(&mut self.open[endpoint]) {
            if self.at[opening.link][opening.side] == endpoint {
                self.decide(opening.link);
            }
        }
        self.touch(endpoint);
    }

    /// Outdates the estimates of the segments that end here.
    pub fn touch(&mut self, endpoint: Endpoint) {
        self.now += 1;
        self.changed[endpoint] = self.now;
    }
}
