//! Lemma 3: for ε < 1/8, a route can be made net-respecting (Definition 5) for a factor of 1 + 16ε.
//!
//! An edge {u, v} *offends* if its length calls for a net that does not hold both its ends. It becomes u, u′, v′, v,
//! where u′ and v′ are the nearest points of that net. If {u′, v′} is so much longer that it offends too, a coarser
//! net is used. The next round treats the two short edges in the same way. The rounds together are a route's *climb*.

use super::check::stretch;
use super::walk::{Walk, best, nearest, walk_length};
use super::{Assumption, Check, Lab};
use crate::{DEPOT, Error, Point};
use serde::Serialize;

/// With ε near 1 or no triangle inequality, the climb may never end. It stops at this many times the walk's stops.
const MOST_GROWTH: usize = 64;
/// The first round does most of the work, so the experiment shows it in up to this many steps.
const FIRST_ROUND_STEPS: usize = 3;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ClimbStep {
    pub walk: Walk,
    pub length: f64,
    /// The edges that break Definition 5, as (from, to, the level of the net that the edge's length calls for).
    pub offending: Vec<(Point, Point, usize)>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Climb {
    /// The route that grew by the largest factor.
    pub route: usize,
    /// That route on the sites, and after each step of its climb.
    pub steps: Vec<ClimbStep>,
    /// Its factor against 1 + 16ε.
    pub check: Check,
}

impl Lab {
    /// The l with s^(L−l) ≤ ε·ρ(u, v) < s^(L−l+1), if one of the two sites is not in N(l).
    pub fn missed_net(&self, u: Point, v: Point) -> Option<usize> {
        let reach = self.epsilon * self.metric().distance(u, v);
        let level = self.nets.levels.iter().position(|level| level.radius <= reach)?;
        (self.rank[u].max(self.rank[v]) >= self.nets.levels[level].size).then_some(level)
    }

    /// Returns a walk on the sites, and then the walk after each round. The last has no offending edge if ε < 1/8.
    pub fn climb(&self, walk: &[Point]) -> Vec<ClimbStep> {
        let mut steps = vec![self.climb_step(walk.to_vec())];
        while let Some(last) = steps.last().filter(|last| !last.offending.is_empty()) {
            if steps.len() > self.nets.levels.len() || last.walk.len() > MOST_GROWTH * walk.len() {
                break;
            }
            steps.push(self.repaired(&last.walk, usize::MAX));
        }
        steps
    }

    /// The walk with its first `count` offending edges bridged.
    fn repaired(&self, walk: &[Point], mut count: usize) -> ClimbStep {
        let mut next = walk[..1].to_vec();
        for edge in walk.windows(2) {
            if count > 0 && self.missed_net(edge[0], edge[1]).is_some() {
                next.extend(self.bridge(edge[0], edge[1]));
                count -= 1;
            }
            next.push(edge[1]);
        }
        next.dedup();
        self.climb_step(next)
    }

    fn climb_step(&self, walk: Walk) -> ClimbStep {
        let offending =
            walk.windows(2).filter_map(|e| Some((e[0], e[1], self.missed_net(e[0], e[1])?))).collect();
        ClimbStep { length: walk_length(self.metric(), &walk), walk, offending }
    }

    /// The ends of a net-respecting edge near {u, v}.
    fn bridge(&self, u: Point, v: Point) -> [Point; 2] {
        let mut ends = [u, v];
        // Ends in N(l) can only miss a coarser net, so the level falls each time.
        while let Some(level) = self.missed_net(ends[0], ends[1]) {
            ends = [u, v].map(|end| nearest(self.metric(), end, self.nets.level(level)));
        }
        ends
    }

    /// Makes every route net-respecting, and reports the one that grows by the largest factor.
    pub fn net_respecting(&self, routes: &[Vec<Point>]) -> Result<Climb, Error> {
        let factor = |steps: &[ClimbStep]| stretch(steps[0].length, steps[steps.len() - 1].length);
        let walks = self.snap(routes)?;
        let climbs = walks.iter().map(|walk| self.climb(walk)).enumerate();
        let (route, mut steps) =
            best(climbs, |(_, steps)| factor(steps)).unwrap_or_else(|| (0, self.climb(&[DEPOT])));
        let offending = steps[0].offending.len();
        let parts = offending.min(FIRST_ROUND_STEPS);
        for part in 1..parts {
            steps.insert(part, self.repaired(&steps[0].walk, offending * part / parts));
        }
        let check = Check::new(factor(&steps), self.climb_bound(), self.unmet_for_climbing());
        Ok(Climb { route, steps, check })
    }

    pub(super) fn climb_bound(&self) -> f64 {
        1.0 + 16.0 * self.epsilon
    }

    pub(super) fn unmet_for_climbing(&self) -> Vec<Assumption> {
        self.unmet(&[Assumption::Epsilon, Assumption::Scale, Assumption::TriangleInequality])
    }
}
