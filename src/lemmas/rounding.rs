//! Lemma 2: snapping routes to the 1-net adds at most 2n, and so does lifting them back.

use super::walk::{Walk, closed, total_length};
use super::{Assumption, Check, Lab};
use crate::{Error, Point};
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Rounding {
    /// The routes as given, on the sites, and lifted back to the customers.
    pub walks: [Vec<Walk>; 3],
    /// Their lengths, in the instance's units.
    pub lengths: [f64; 3],
    /// The lemma's n: a customer whose demand is split counts once for each route that serves it.
    pub visits: usize,
    /// What each step added, against 2n, in the units in which the diameter is n/ε.
    pub snapping: Check,
    pub lifting: Check,
}

impl Lab {
    pub fn rounding(&self, routes: &[Vec<Point>]) -> Result<Rounding, Error> {
        let snapped = self.snap(routes)?;
        let lifted = routes.iter().map(|route| self.lift(route)).collect();
        let walks = [routes.iter().map(|route| closed(route.iter().copied())).collect(), snapped, lifted];
        let lengths = walks.each_ref().map(|walks| total_length(self.metric(), walks));
        let visits = routes.iter().map(Vec::len).sum();
        let added = |step: usize| {
            let scaled = (lengths[step + 1] - lengths[step]) / self.rounded.unit;
            Check::new(scaled, 2.0 * visits as f64, self.unmet(&[Assumption::TriangleInequality]))
        };
        Ok(Rounding { snapping: added(0), lifting: added(1), walks, lengths, visits })
    }

    /// At its first stop at a site, the route serves all its customers there. The rounded route does not know
    /// in which order, so they go by number.
    fn lift(&self, route: &[Point]) -> Walk {
        let site_of = &self.rounded.site_of;
        let mut first_stop = vec![usize::MAX; self.size()];
        for (stop, &customer) in route.iter().enumerate().rev() {
            first_stop[site_of[customer]] = stop;
        }
        let mut keys: Vec<_> =
            route.iter().map(|&customer| (first_stop[site_of[customer]], customer)).collect();
        keys.sort_unstable();
        closed(keys.into_iter().map(|(_, customer)| customer))
    }
}
