//! Measures whether the random hierarchy helps the bounded table. The paper needs it for the proof.

use super::Lab;
use super::lab::in_range;
use crate::scheme::{Cluster, Hierarchy, lift};
use crate::tables::bounded::{Allowance, BoundedProgram};
use crate::{Error, Point};
use serde::Serialize;

/// The width times the number of points may be at most this, which limits the time and memory of one run.
const MOST_ROWS: f64 = 2e6;

/// Lifted costs at one width, with every point a portal.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Flattening {
    pub width: u32,
    /// The cost with each clustering.
    pub clustered: Vec<f64>,
    /// The cost with the whole map as one cluster, whose children are the sites.
    pub flat: f64,
    /// The routes that cost `flat`.
    pub routes: Vec<Vec<Point>>,
}

impl Lab {
    pub fn flattening(&self, width: u32, samples: u16) -> Result<Flattening, Error> {
        in_range("samples", samples.into(), 1.0, 1000.0)?;
        in_range("width", width.into(), 1.0, (MOST_ROWS / self.size() as f64).floor())?;
        let program =
            BoundedProgram::bounded(&self.instance, &self.rounded, width as usize, Allowance::default());
        let solve = |hierarchy: &Hierarchy| {
            let mut run = program.run(hierarchy, None, f64::INFINITY);
            run.finish();
            lift(&self.instance, &run.tables().trace_back())
        };
        let flat = solve(&flattened(self.hierarchy(0)));
        let clustered = (0..samples).map(|index| solve(&self.hierarchy(index)).cost).collect();
        Ok(Flattening { width, clustered, flat: flat.cost, routes: flat.routes })
    }
}

fn flattened(mut hierarchy: Hierarchy) -> Hierarchy {
    let mut root = hierarchy.clusters.swap_remove(0);
    let leaf = |&site: &Point| Cluster {
        level: 1,
        parent: Some(0),
        centre: site,
        radius: 0.0,
        members: vec![site],
        children: Vec::new(),
    };
    let leaves: Vec<Cluster> = root.members.iter().map(leaf).collect();
    root.children = (1..=leaves.len()).collect();
    Hierarchy { clusters: [vec![root], leaves].concat(), ..hierarchy }
}
