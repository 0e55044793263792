//! The paper's stages for one clustering, from rounding to lifting.

use super::parameters::{MOST_CLUSTERINGS, Settings};
use super::{Shown, SolveError, Solver, Trial, out_of_order};
use crate::Error;
use crate::budget::Span;
use crate::scheme::{
    self, ClusterId, Family, Hierarchy, Lifted, Nets, Portals, Rounded, RowDetail, Table, Trace,
};
use crate::search::{Program, Run as Dp};
use serde::Serialize;

/// Steps of the ascent that prices the customers, up to 200 of them. Larger instances get fewer.
const PRICING_STEPS: f64 = 50.0;
/// The most that they take of the scheme's time.
const PRICING_SHARE: f64 = 0.3;
/// With more customers than this for each second of a time limit, the first routes are made in haste.
const HASTY_RATE: f64 = 2500.0;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DpProgress {
    pub done: bool,
    pub fraction: f64,
    /// The clusters that this call completed, from the bottom up.
    pub completed: Vec<Completed>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Completed {
    pub cluster: ClusterId,
    pub kept: usize,
    pub cut: u64,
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
            let family =
                Family::new(metric, &nets, used.seed, used.clusterings, self.parameters.few_clusterings());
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

    /// §3.3: up to `merges` more merges of two tables.
    pub fn run_dp(&mut self, merges: usize) -> Result<DpProgress, Error> {
        if self.shown.as_ref().is_some_and(|shown| shown.portals.is_some()) {
            self.prepare_program()?;
        }
        let (Some(program), Some(Shown { hierarchy, portals: Some(portals), dp, .. })) =
            (&self.program, &mut self.shown)
        else {
            return Err(out_of_order("runDp", "listPortals"));
        };
        let dp = dp.get_or_insert_with(|| {
            let mut dp = program.run(hierarchy, Some(portals), self.plan.used.lightness);
            dp.inspect();
            dp
        });
        // A clustering that is looked at afterwards is not held to the time limit.
        let time = self.table_time.filter(|_| !self.trials.is_started());
        let mut completed = Vec::new();
        for _ in 0..merges {
            if dp.is_done() {
                break;
            }
            for table in advance(dp, time).into_iter().filter_map(|cluster| dp.tables().table(cluster, 0, 0))
            {
                completed.push(Completed { cluster: table.cluster, kept: table.kept, cut: table.cut });
            }
        }
        Ok(DpProgress { done: dp.is_done(), fraction: dp.fraction(), completed })
    }

    /// Up to `count` rows of a complete cluster's table, from `first` on.
    pub fn table(&self, cluster: ClusterId, first: usize, count: usize) -> Result<Table, Error> {
        let (_, dp) = self.dp("table")?;
        Ok(dp.tables().table(cluster, first, count).ok_or(SolveError::NoSuchTable { cluster })?)
    }

    /// The segments of a row, and the children's rows that made it.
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
        let trial = Trial::new(hierarchy, &lifted, dp.cut());
        self.trials.preview(&trial);
        if let Some(shown) = &mut self.shown {
            shown.lifted = Some(trial);
        }
        Ok(lifted)
    }

    fn dp(&self, step: &'static str) -> Result<(&Hierarchy, &Dp), Error> {
        match &self.shown {
            Some(Shown { hierarchy, dp: Some(dp), .. }) => Ok((hierarchy, dp)),
            _ => Err(out_of_order(step, "runDp")),
        }
    }

    fn finished_dp(&self, step: &'static str) -> Result<(&Hierarchy, &Dp), Error> {
        self.dp(step).ok().filter(|(_, dp)| dp.is_done()).ok_or_else(|| out_of_order(step, "runDp"))
    }

    /// All stages for one clustering, keeping no table.
    pub(super) fn run_stages(&mut self, index: u32) -> Result<Trial, Error> {
        let hierarchy = self.hierarchy(index)?;
        let Settings { density, lightness, .. } = self.plan.used;
        let portals = scheme::list_portals(&self.nets().0, &hierarchy, density);
        let mut dp = self.prepare_program()?.run(&hierarchy, Some(&portals), lightness);
        while !dp.is_done() {
            advance(&mut dp, self.table_time);
        }
        Ok(Trial::new(&hierarchy, &scheme::lift(&self.instance, &dp.tables().trace_back()), dp.cut()))
    }

    /// What all clusterings share. It does not depend on which of them a worker happens to run first.
    fn prepare_program(&mut self) -> Result<&Program, Error> {
        let instance = self.instance.clone();
        let program = match (self.program.take(), self.plan.used.width) {
            (Some(program), _) => program,
            (None, None) => {
                let first = self.hierarchy(0)?;
                Program::exact(&instance, self.round(), &first)
            }
            (None, Some(width)) => {
                let by_size = (200.0 / instance.customers().max(1) as f64).clamp(0.08, 1.0);
                let steps = (PRICING_STEPS * by_size * self.parameters.effort.sqrt().min(4.0)).ceil();
                let time = self.scheme_time.map(|time| time.share(PRICING_SHARE));
                let customers = instance.customers() as f64;
                let hasty =
                    self.parameters.time_limit.is_some_and(|seconds| customers > seconds * HASTY_RATE);
                Program::bounded(&instance, self.round(), width as usize, steps as usize, time, hasty)
            }
        };
        Ok(self.program.insert(program))
    }
}

/// One merge. A table that is falling behind the time limit is narrowed.
fn advance(dp: &mut Dp, time: Option<Span>) -> Vec<ClusterId> {
    if time.is_some_and(|time| time.used() > 0.5 + 0.5 * dp.fraction()) {
        dp.hurry();
    }
    dp.advance()
}
