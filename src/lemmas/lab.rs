//! An instance with its rounding and nets, which all the experiments share.

use super::Assumption;
use super::walk::{Walk, closed};
use crate::error::ExperimentError;
use crate::metric::Metric;
use crate::scheme::{ClusterId, Draw, Hierarchy, Nets, PaperValues, Rounded, build_nets, cluster, round};
use crate::{Error, Instance, Point};

pub(super) fn in_range(name: &'static str, value: f64, least: f64, most: f64) -> Result<(), Error> {
    if (least..=most).contains(&value) {
        return Ok(());
    }
    Err(ExperimentError::ExperimentRange { name, value, least, most }.into())
}

pub struct Lab {
    pub(super) instance: Instance,
    pub(super) epsilon: f64,
    pub(super) scale: u32,
    pub(super) seed: u32,
    pub(super) paper: PaperValues,
    pub(super) rounded: Rounded,
    pub(super) nets: Nets,
    /// Each site's position in the nets' order.
    pub(super) rank: Vec<usize>,
}

impl Lab {
    pub fn new(instance: Instance, epsilon: f64, scale: u32, seed: u32) -> Result<Self, Error> {
        in_range("epsilon", epsilon, 1e-6, 1.0)?;
        in_range("scale", f64::from(scale), 2.0, 64.0)?;
        let rounded = round(&instance, epsilon);
        let nets = build_nets(instance.metric(), &rounded, scale);
        let rank = positions(&nets.order, instance.customers() + 1);
        let paper = PaperValues::new(&instance, epsilon, scale);
        Ok(Self { instance, epsilon, scale, seed, paper, rounded, nets, rank })
    }

    pub fn metric(&self) -> &dyn Metric {
        self.instance.metric()
    }

    pub fn paper(&self) -> PaperValues {
        self.paper
    }

    pub fn rounded(&self) -> &Rounded {
        &self.rounded
    }

    pub fn nets(&self) -> &Nets {
        &self.nets
    }

    /// The seed's `index`-th random clustering.
    pub fn hierarchy(&self, index: u16) -> Hierarchy {
        cluster(self.metric(), &self.nets, &self.draw(index))
    }

    pub(super) fn draw(&self, index: u16) -> Draw {
        Draw::seeded(&self.nets, self.seed, index.into())
    }

    /// The number of points, the depot included.
    pub(super) fn size(&self) -> usize {
        self.rank.len()
    }

    /// Those of `conditions` that this instance and its parameters break.
    pub(super) fn unmet(&self, conditions: &[Assumption]) -> Vec<Assumption> {
        let broken = |condition: &Assumption| match condition {
            Assumption::Epsilon => self.epsilon >= 0.125,
            Assumption::Scale => self.scale < 6,
            Assumption::TriangleInequality => !self.metric().obeys_triangle_inequality(),
            Assumption::Density | Assumption::Lightness => false,
        };
        conditions.iter().copied().filter(broken).collect()
    }

    pub(super) fn check_point(&self, point: Point) -> Result<(), Error> {
        in_range("point", point as f64, 0.0, self.instance.customers() as f64)
    }

    /// Each route, given as its customers, moved onto their sites.
    pub fn snap(&self, routes: &[Vec<Point>]) -> Result<Vec<Walk>, Error> {
        routes.iter().flatten().try_for_each(|&customer| self.check_point(customer))?;
        let site_of = &self.rounded.site_of;
        Ok(routes.iter().map(|route| closed(route.iter().map(|&customer| site_of[customer]))).collect())
    }

    /// For each level, the cluster that holds each site.
    pub(super) fn homes(&self, hierarchy: &Hierarchy) -> Vec<Vec<ClusterId>> {
        let mut homes = vec![vec![0; self.size()]; self.nets.levels.len()];
        for (id, cluster) in hierarchy.clusters.iter().enumerate() {
            for &site in &cluster.members {
                homes[cluster.level][site] = id;
            }
        }
        homes
    }
}

pub(super) fn check_cluster(hierarchy: &Hierarchy, cluster: ClusterId) -> Result<(), Error> {
    in_range("cluster", cluster as f64, 0.0, (hierarchy.clusters.len() - 1) as f64)
}

/// Where each point below `size` stands in `order`.
pub(super) fn positions(order: &[Point], size: usize) -> Vec<usize> {
    let mut positions = vec![usize::MAX; size];
    for (position, &point) in order.iter().enumerate() {
        positions[point] = position;
    }
    positions
}
