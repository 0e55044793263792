//! The paper's stages for one clustering, from rounding to lifting.

use super::dp::Dp;
use super::parameters::MOST_CLUSTERINGS;
use super::schedule::Deadlines;
use super::{Shown, SolveError, Solver, Trial, out_of_order};
use crate::Error;
use crate::scheme::{
    self, ClusterId, Draw, Family, Hierarchy, Lifted, Nets, Portals, Rounded, RowDetail, Table, Trace,
};
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DpProgress {
    pub done: bool,
    pub fraction: f64,
    /// The clusters that this call completed, from the bottom up.
    pub completed: Vec<Completed>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Completed {
    pub cluster: ClusterId,
    pub kept: usize,
    pub cut: u64,
    pub dominated: u64,
}

impl Solver {
    /// §3.1.
    pub fn round(&mut self) -> &Rounded {
        self.rounded.get_or_insert_with(|| scheme::round(&self.instance, self.plan.used.epsilon))
    }

    /// §3.2.
    pub fn build_nets(&mut self) -> Result<&Nets, Error> {
        if self.rounded.is_none() {
            return Err(out_of_order("buildNets", "round"));
        }
        Ok(&self.nets().0)
    }

    /// The nets and the family of clusterings, built if need be.
    pub(super) fn nets(&mut self) -> &(Nets, Family) {
        let (metric, used) = (self.instance.metric(), &self.plan.used);
        let rounded = self.rounded.get_or_insert_with(|| scheme::round(&self.instance, used.epsilon));
        self.nets.get_or_insert_with(|| {
            let nets = scheme::build_nets(metric, rounded, used.scale);
            let first = Draw::seeded(&nets, used.seed, 0).by_hand(&nets, self.mu, &self.order);
            let few = self.schedule.few_clusterings();
            let family = Family::new(metric, &nets, first, used.seed, used.clusterings, few);
            (nets, family)
        })
    }

    /// §3.2, for the family's clustering of this index. It may be called again at any time, to go through
    /// another clustering: the result so far is untouched.
    pub fn cluster(&mut self, index: u32) -> Result<&Hierarchy, Error> {
        if self.nets.is_none() {
            return Err(out_of_order("cluster", "buildNets"));
        }
        let hierarchy = self.hierarchy(index)?;
        Ok(&self.shown.insert(Shown { hierarchy, portals: None, dp: None, lifted: None }).hierarchy)
    }

    pub(super) fn hierarchy(&mut self, index: u32) -> Result<Hierarchy, Error> {
        let instance = self.instance.clone();
        let (nets, family) = self.nets();
        let draw = family.draw(nets, index).filter(|_| index < MOST_CLUSTERINGS);
        Ok(scheme::cluster(instance.metric(), nets, &draw.ok_or(SolveError::NoSuchClustering { index })?))
    }

    /// §3.2.
    pub fn list_portals(&mut self) -> Result<&Portals, Error> {
        let (Some((nets, _)), Some(shown)) = (&self.nets, &mut self.shown) else {
            return Err(out_of_order("listPortals", "cluster"));
        };
        Ok(shown
            .portals
            .get_or_insert_with(|| scheme::list_portals(nets, &shown.hierarchy, self.plan.used.density)))
    }

    /// §3.3: up to `merges` more merges of two tables. A long merge of complete tables counts as several.
    pub fn run_dp(&mut self, merges: usize) -> Result<DpProgress, Error> {
        if let Some(Shown { hierarchy, portals: Some(_), dp: None, .. }) = &self.shown {
            self.admit_outsider(hierarchy.index)?;
            self.prepare_program()?;
        }
        // A clustering that is looked at afterwards is not held to the time limit.
        let deadlines =
            if self.trials.is_started() { Deadlines::default() } else { self.schedule.deadlines(true) };
        let (Some(program), Some(Shown { hierarchy, portals: Some(portals), dp, .. })) =
            (&self.program, &mut self.shown)
        else {
            return Err(out_of_order("runDp", "listPortals"));
        };
        let dp = dp.get_or_insert_with(|| program.start(hierarchy, portals, &self.plan.used).inspected());
        let mut completed = Vec::new();
        for _ in 0..merges {
            if dp.is_done() {
                break;
            }
            for table in
                dp.advance(deadlines)?.into_iter().filter_map(|cluster| dp.tables().table(cluster, 0, 0))
            {
                completed.push(Completed {
                    cluster: table.cluster,
                    kept: table.kept,
                    cut: table.cut,
                    dominated: table.dominated,
                });
            }
        }
        Ok(DpProgress { done: dp.is_done(), fraction: dp.fraction(), completed })
    }

    /// Up to `count` rows of a complete cluster's table, from `first` on.
    pub fn table(&self, cluster: ClusterId, first: usize, count: usize) -> Result<Table, Error> {
        let (_, dp) = self.dp("table")?;
        Ok(dp.tables().table(cluster, first, count).ok_or(SolveError::NoSuchTable { cluster })?)
    }

    /// The paths of a row, and the interface that made it.
    pub fn row(&self, cluster: ClusterId, row: usize) -> Result<RowDetail, Error> {
        let (hierarchy, dp) = self.dp("row")?;
        Ok(dp.tables().row(hierarchy, cluster, row).ok_or(SolveError::NoSuchRow { cluster, row })?)
    }

    /// §3.3.
    pub fn trace_back(&self) -> Result<Trace, Error> {
        Ok(self.finished_dp("traceBack")?.1.tables().trace_back())
    }

    /// §3.1.
    pub fn lift(&mut self) -> Result<Lifted, Error> {
        let (hierarchy, dp) = self.finished_dp("lift")?;
        let lifted = scheme::lift(&self.instance, &dp.tables().trace_back());
        let trial = Trial::new(hierarchy, &lifted, dp, self.plan.mode);
        self.trials.preview(&trial);
        if let Some(shown) = &mut self.shown {
            shown.lifted = Some(trial);
        }
        Ok(lifted)
    }

    /// The problem and the clustering that the steps are working through. `step` names the caller in the error.
    #[cfg(feature = "wasm-solver")]
    pub(crate) fn clustered(&self, step: &'static str) -> Result<(&crate::Problem, &Hierarchy), Error> {
        let shown = self.shown.as_ref().ok_or_else(|| out_of_order(step, "cluster"))?;
        Ok((self.instance.problem(), &shown.hierarchy))
    }

    pub(super) fn dp(&self, step: &'static str) -> Result<(&Hierarchy, &Dp), Error> {
        match &self.shown {
            Some(Shown { hierarchy, dp: Some(dp), .. }) => Ok((hierarchy, dp)),
            _ => Err(out_of_order(step, "runDp")),
        }
    }

    fn finished_dp(&self, step: &'static str) -> Result<(&Hierarchy, &Dp), Error> {
        self.dp(step).ok().filter(|(_, dp)| dp.is_done()).ok_or_else(|| out_of_order(step, "runDp"))
    }
}
