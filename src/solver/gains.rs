//! A stage's best routes, and snapshots of its gains for the animation.

use crate::route::{Route, customers, total_cost};
use crate::{Instance, Point};
use serde::Serialize;

const SNAPSHOTS: usize = 24;

/// The routes after a gain.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Improvement {
    pub cost: f64,
    pub routes: Vec<Vec<Point>>,
    /// The customers of the routes that a rerun solved. Empty for the polish, and for a round of reruns.
    pub group: Vec<Point>,
}

/// A stage's gains in order, thinned evenly, the last one always among them.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Improvements {
    pub improvements: Vec<Improvement>,
}

pub(super) struct Gains {
    pub routes: Vec<Route>,
    pub cost: f64,
    count: u32,
    /// Every `stride`-th gain.
    snapshots: Vec<Improvement>,
    stride: u32,
    last_group: Vec<Point>,
}

impl Gains {
    pub fn new(routes: Vec<Route>, cost: f64) -> Self {
        Self { routes, cost, count: 0, snapshots: Vec::new(), stride: 1, last_group: Vec::new() }
    }

    /// Keeps the routes if they are the best so far.
    pub fn offer(&mut self, instance: &Instance, routes: Vec<Route>, group: Vec<Point>) {
        let cost = total_cost(instance, &routes);
        if cost >= self.cost {
            return;
        }
        (self.routes, self.cost, self.last_group) = (routes, cost, group);
        self.count += 1;
        if self.count.is_multiple_of(self.stride) {
            self.snapshots.push(self.snapshot());
        }
        if self.snapshots.len() == SNAPSHOTS {
            self.snapshots = self.snapshots.drain(..).skip(1).step_by(2).collect();
            self.stride *= 2;
        }
    }

    fn snapshot(&self) -> Improvement {
        Improvement { cost: self.cost, routes: customers(&self.routes), group: self.last_group.clone() }
    }

    pub fn improvements(&self) -> Improvements {
        let last = (!self.count.is_multiple_of(self.stride)).then(|| self.snapshot());
        Improvements { improvements: self.snapshots.iter().cloned().chain(last).collect() }
    }
}
