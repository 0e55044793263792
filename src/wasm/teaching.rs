//! What the page's chapters and questions ask of a solver. The package does not export it.

use super::convert::{Outcome, from_js, to_js};
use super::solver::Solver;
use crate::scheme::{Alternatives, ClusterId, RowDetail, Table};
use crate::solver::crossings::Crossing;
use crate::solver::{SolveError, complete};
use crate::{Error, Point};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Deserialize, Tsify)]
pub struct Edges {
    edges: Vec<[Point; 2]>,
}

#[derive(Serialize, Tsify)]
pub struct Crossings {
    crossings: Vec<Crossing>,
}

#[wasm_bindgen]
pub fn crossings(solver: &Solver, cluster: ClusterId, edges: Ts<Edges>) -> Outcome<Ts<Crossings>> {
    to_js(&Crossings { crossings: solver.0.crossings(cluster, &from_js(&edges, "edges")?.edges)? })
}

#[derive(Serialize, Tsify)]
pub struct Lengths {
    /// In the metric, as a cost, and as a cost in the edge's direction. Empty if an edge ends at no point.
    lengths: Vec<[f64; 3]>,
}

#[wasm_bindgen]
pub fn lengths(solver: &Solver, edges: Ts<Edges>) -> Outcome<Ts<Lengths>> {
    to_js(&Lengths { lengths: solver.0.lengths(&from_js(&edges, "edges")?.edges).unwrap_or_default() })
}

/// The complete tables of one small cluster and all below it. Its methods are those of a solver.
#[wasm_bindgen]
pub struct SmallTables(complete::SmallTables);

#[wasm_bindgen]
impl SmallTables {
    pub fn of(solver: &Solver, cluster: ClusterId) -> Outcome<Option<SmallTables>> {
        Ok(solver.0.small_tables(cluster)?.map(Self))
    }

    pub fn table(&self, cluster: ClusterId, first: usize, count: usize) -> Outcome<Ts<Table>> {
        found(self.0.fill.tables.table(cluster, first, count), cluster, first)
    }

    pub fn row(&self, cluster: ClusterId, row: usize) -> Outcome<Ts<RowDetail>> {
        found(self.0.fill.tables.row(&self.0.hierarchy, cluster, row), cluster, row)
    }

    pub fn rivals(&mut self, cluster: ClusterId, row: usize) -> Outcome<Ts<Alternatives>> {
        found(self.0.fill.rivals(&self.0.hierarchy, cluster, row), cluster, row)
    }

    #[wasm_bindgen(js_name = innerPaths)]
    pub fn inner_paths(&self, cluster: ClusterId, row: usize) -> Outcome<Ts<Alternatives>> {
        found(self.0.fill.inner_paths(&self.0.hierarchy, cluster, row), cluster, row)
    }
}

fn found<T: Tsify + Serialize>(value: Option<T>, cluster: ClusterId, row: usize) -> Outcome<Ts<T>> {
    to_js(&value.ok_or(Error::from(SolveError::NoSuchRow { cluster, row }))?)
}
