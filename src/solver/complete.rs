//! The steps that concern complete tables alone: refusing those that are too large, and explaining them.

use super::dp::{Dp, Program};
use super::parameters::USUAL_SEGMENTS;
use super::{Fit, Shown, SolveError, Solver, out_of_order};
use crate::Error;
use crate::scheme::{Alternatives, ClusterId, Hierarchy, Portals, TableSize, TableSizes, list_portals};
use crate::tables::Itemized;
use crate::tables::complete::explain::SMALL_CLUSTER;
use crate::tables::complete::{Class, Fill, LIMIT};
use std::ops::Range;
use std::sync::Arc;

/// The complete tables of one small cluster and all below it, whatever tables the solver itself fills.
pub struct SmallTables {
    pub hierarchy: Hierarchy,
    pub fill: Fill,
}

impl Solver {
    /// None if the cluster is not small. T is that of [`Solver::table_sizes`].
    pub(crate) fn small_tables(&self, cluster: ClusterId) -> Result<Option<SmallTables>, Error> {
        let (class, hierarchy, _) = self.class("smallTables", cluster)?;
        Ok(Fill::if_small(class, hierarchy, cluster)
            .map(|fill| SmallTables { hierarchy: hierarchy.clone(), fill }))
    }

    /// That of the clustering on view, which must have this cluster.
    fn class(&self, step: &'static str, cluster: ClusterId) -> Result<(Class, &Hierarchy, &Portals), Error> {
        let (Some(rounded), Some(Shown { hierarchy, portals: Some(portals), .. })) =
            (&self.rounded, &self.shown)
        else {
            return Err(out_of_order(step, "listPortals"));
        };
        if cluster >= hierarchy.clusters.len() {
            return Err(SolveError::NoSuchCluster { cluster }.into());
        }
        let itemized = Arc::new(Itemized::for_complete_tables(&self.instance, rounded));
        let segments = self.plan.used.segments.unwrap_or(USUAL_SEGMENTS);
        Ok((Class::new(itemized, hierarchy, Some(portals), segments), hierarchy, portals))
    }

    /// Up to three ways to a row's configuration that lost to it, cheapest first. The cluster's table is filled
    /// again to find them.
    pub fn rivals(&mut self, cluster: ClusterId, row: usize) -> Result<Alternatives, Error> {
        self.dp("rivals")?;
        let Some(Shown { hierarchy, dp: Some(Dp::Complete(fill)), .. }) = &mut self.shown else {
            return Err(SolveError::NeedsComplete { name: "rivals" }.into());
        };
        Ok(fill.rivals(hierarchy, cluster, row).ok_or(SolveError::NoSuchRow { cluster, row })?)
    }

    /// Up to eight ways to a row's configuration that serve a small cluster's customers in different orders.
    /// The first is the row's own, and the rest collapsed into it.
    pub fn inner_paths(&self, cluster: ClusterId, row: usize) -> Result<Alternatives, Error> {
        let (hierarchy, Dp::Complete(fill)) = self.dp("innerPaths")? else {
            return Err(SolveError::NeedsComplete { name: "innerPaths" }.into());
        };
        if cluster < hierarchy.clusters.len() && !fill.is_small(hierarchy, cluster) {
            return Err(SolveError::TooManyInnerPaths { cluster, limit: SMALL_CLUSTER }.into());
        }
        Ok(fill.inner_paths(hierarchy, cluster, row).ok_or(SolveError::NoSuchRow { cluster, row })?)
    }

    /// The size of a cluster's complete table, with its portals and with every point a portal. Any solver can
    /// tell once the portals are listed; one that fills no complete tables takes T = 2.
    pub fn table_sizes(&self, cluster: ClusterId) -> Result<TableSizes, Error> {
        let (with_portals, hierarchy, portals) = self.class("tableSizes", cluster)?;
        let mut every_point = with_portals.clone();
        every_point.set_portals(hierarchy, None);
        let segments = with_portals.most_segments as u32;
        let own = self.dp("tableSizes").ok().filter(|_| self.plan.used.complete);
        let filled = own.and_then(|(_, dp)| dp.tables().table(cluster, 0, 0));
        Ok(TableSizes {
            segments,
            with_portals: TableSize::of(
                with_portals,
                cluster,
                &portals.of_cluster[cluster],
                filled.map(|table| table.kept),
            ),
            every_point: TableSize::of(every_point, cluster, &hierarchy.clusters[cluster].members, None),
        })
    }

    /// The whole family is measured first, so that a refusal wastes no work.
    pub(super) fn admit_family(&mut self) -> Result<(), Error> {
        let size = self.nets().1.size();
        self.admit(0..size)
    }

    /// A clustering beyond the family can be asked for by its index.
    pub(super) fn admit_outsider(&mut self, index: u32) -> Result<(), Error> {
        if index < self.nets().1.size() { Ok(()) } else { self.admit(index..index.saturating_add(1)) }
    }

    fn admit(&mut self, clusterings: Range<u32>) -> Result<(), Error> {
        let (density, Some(segments)) = (self.plan.used.density, self.plan.used.segments) else {
            return Ok(());
        };
        if self.fits(clusterings.clone(), Fit { density, segments })? {
            return Ok(());
        }
        // The largest of each that fits when the other stays, or failing that when it is least.
        let densities = || {
            let steps = std::iter::successors(Some(1.0), |m: &f64| Some((m * 1.3).ceil()));
            steps.take_while(|&smaller| smaller < density)
        };
        let by_density = |segments| densities().map(move |density| Fit { density, segments });
        let by_segments = (1..segments).map(|segments| Fit { density, segments });
        let mut fits = Vec::new();
        fits.extend(self.last_that_fits(&clusterings, &mut by_density(segments))?);
        fits.extend(self.last_that_fits(&clusterings, &mut { by_segments })?);
        if fits.is_empty() && segments > 1 {
            fits.extend(self.last_that_fits(&clusterings, &mut by_density(1))?);
        }
        let (most_rows, most_gluings) = (LIMIT.rows, LIMIT.gluings);
        Err(SolveError::TablesTooLarge { density, segments, most_rows, most_gluings, fits }.into())
    }

    fn last_that_fits(
        &mut self,
        clusterings: &Range<u32>,
        ascending: &mut dyn Iterator<Item = Fit>,
    ) -> Result<Option<Fit>, Error> {
        let mut last = None;
        for fit in ascending {
            if !self.fits(clusterings.clone(), fit)? {
                break;
            }
            last = Some(fit);
        }
        Ok(last)
    }

    fn fits(&mut self, clusterings: Range<u32>, fit: Fit) -> Result<bool, Error> {
        let Program::Complete { itemized, .. } = self.prepare_program()? else { return Ok(true) };
        let itemized = itemized.clone();
        for index in clusterings {
            let hierarchy = self.hierarchy(index)?;
            let portals = list_portals(&self.nets().0, &hierarchy, fit.density);
            if !LIMIT.admits(&Class::new(itemized.clone(), &hierarchy, Some(&portals), fit.segments), 0) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
