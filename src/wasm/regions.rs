//! The outlines of a solver's clusters, for a front end that has no geometry of its own.

use super::convert::{Outcome, to_js, whole};
use super::solver::Solver;
use crate::Error;
use crate::geometry::{Geometry, Shape, XY};
use crate::scheme::ClusterId;
use crate::solver::SolveError;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A picture of one level of a clustering, with y up.
#[derive(Serialize, Tsify)]
pub struct Regions {
    /// One for each cluster of the level, in the order of their ids.
    regions: Vec<Region>,
    /// Where each point lies in this picture. It differs from `points` on a globe, on a network, and for a
    /// matrix with no coordinates.
    positions: Vec<XY>,
}

/// The area that one cluster takes.
#[derive(Serialize, Tsify)]
pub struct Region {
    cluster: ClusterId,
    /// Empty on the last level, where a cluster is one site and has no area.
    polygons: Shape,
}

#[wasm_bindgen]
impl Solver {
    /// The outlines of the clusters on one level of the clustering that `cluster` last gave.
    pub fn regions(&self, level: f64) -> Outcome<Ts<Regions>> {
        let (problem, hierarchy) = self.0.clustered("regions")?;
        let last = hierarchy.clusters.last().map_or(0, |cluster| cluster.level);
        let wanted = whole(level, "level")? as usize;
        if wanted > last {
            let cause =
                SolveError::BadParameter { name: "level", value: level, least: 0.0, most: last as f64 };
            return Err(Error::from(cause).into());
        }
        let geometry = Geometry::new(problem)?;
        let shapes = geometry.regions(hierarchy, Some(wanted))?.into_iter().enumerate();
        let regions = shapes
            .filter(|&(cluster, _)| hierarchy.clusters[cluster].level == wanted)
            .map(|(cluster, polygons)| Region { cluster, polygons })
            .collect();
        to_js(&Regions { regions, positions: geometry.positions().to_vec() })
    }
}
