//! Follows the whole proof, from the best known routes to the scheme's answer, and measures the length after each
//! step.

use super::Lab;
use super::walk::{Walk, closed, total_length};
use crate::{Error, Point};
use serde::Serialize;

/// The length after each step of the proof. From `patched` on, it is a mean over clusterings.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Chain {
    pub given: f64,
    /// Lemma 2.
    pub snapped: f64,
    /// Lemma 3.
    pub net_respecting: f64,
    /// Lemma 4, with the paper's r.
    pub patched: f64,
    /// Theorem 1.
    pub through_portals: f64,
    /// What the dynamic program finds among the routes through those portals, with a bounded table.
    pub found: f64,
    /// Lemma 2 again, after the detours to portals are removed.
    pub lifted: f64,
    /// The last clustering's lifted routes.
    pub routes: Vec<Vec<Point>>,
}

impl Lab {
    /// Measures the steps with M = `density`, on the seed's first few clusterings.
    pub fn chain(&self, routes: &[Vec<Point>], density: f64) -> Result<Chain, Error> {
        let sweep = self.sweep();
        let snapped = total_length(self.metric(), &self.snap(routes)?);
        let given: Vec<Walk> = routes.iter().map(|route| closed(route.iter().copied())).collect();
        let rebuilt = self.structure(routes, density, self.paper.portals.max(2.0), sweep.samples)?;
        let [net_respecting, patched, through_portals] = rebuilt.means.map(|ratio| ratio * snapped);
        let solved = self.price(density, sweep.width, sweep.samples)?;
        Ok(Chain {
            given: total_length(self.metric(), &given),
            snapped,
            net_respecting,
            patched,
            through_portals,
            found: solved.through_portals,
            lifted: solved.lifted,
            routes: solved.routes,
        })
    }
}
