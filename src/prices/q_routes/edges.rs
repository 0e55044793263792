//! All edges' costs in whole units, and the core: the edges that recent paths have used.

use crate::metric::Neighbour;
use crate::{DEPOT, Instance, Point};
use wide::{i32x8, u16x8};

/// Costs and prices are whole numbers, which add up exactly and compare eight at a time.
pub type Cost = i32;
/// The cost of the longest edge to the depot.
pub const RADIUS: f64 = (1 << 15) as f64;

/// An edge into a customer.
#[derive(Clone, Copy)]
pub struct Arc {
    pub from: u16,
    pub cost: u16,
    /// Whether it stays in the core even when unused.
    pub is_near: bool,
}

pub struct Edges {
    pub per_cost: f64,
    /// Rounded down and capped, so never more than the true costs.
    matrix: Vec<u16>,
    pub core: Vec<Vec<Arc>>,
}

impl Edges {
    /// None if all customers are at the depot.
    pub fn new(instance: &Instance, nearest: &[Vec<Neighbour>]) -> Option<Self> {
        let points = instance.customers() + 1;
        let radius = (1..points).map(|customer| instance.cost(DEPOT, customer)).fold(0.0, f64::max);
        let per_cost = Some(RADIUS / radius).filter(|per_cost| per_cost.is_normal())?;
        let mut matrix = vec![0; points * points];
        for (to, from) in (0..points).flat_map(|to| (0..to).map(move |from| (to, from))) {
            matrix[to * points + from] = (instance.cost(from, to) * per_cost) as u16;
            matrix[from * points + to] = matrix[to * points + from];
        }
        let arcs = |to: Point| {
            let arc = |near: &Neighbour| Arc {
                from: near.point as u16,
                cost: matrix[to * points + near.point],
                is_near: true,
            };
            nearest[to].iter().map(arc).collect()
        };
        Some(Self { per_cost, core: (0..points).map(arcs).collect(), matrix })
    }

    pub fn row(&self, to: Point) -> &[u16] {
        &self.matrix[to * self.core.len()..][..self.core.len()]
    }

    /// Adds to the core the best further edge into `to` that extends a path of the `leaving` cost to below `limit`.
    pub fn admit(&mut self, to: Point, leaving: &[Cost], limit: Cost) -> Option<Arc> {
        let is_below = |from: usize, cost: u16| leaving[from] + Cost::from(cost) < limit;
        // Counting is quick, and nearly always shows that the core has them all.
        let all = count_below(leaving, self.row(to), limit);
        let known = self.core[to].iter().filter(|arc| is_below(arc.from.into(), arc.cost)).count();
        if all == known + usize::from(is_below(to, 0)) {
            return None;
        }
        let mut best: Option<(Cost, Arc)> = None;
        for (from, &cost) in self.row(to).iter().enumerate() {
            let total = leaving[from] + Cost::from(cost);
            if total < best.map_or(limit, |best| best.0)
                && from != to
                && self.core[to].iter().all(|arc| usize::from(arc.from) != from)
            {
                best = Some((total, Arc { from: from as u16, cost, is_near: false }));
            }
        }
        let (_, arc) = best?;
        self.core[to].push(arc);
        Some(arc)
    }
}

fn count_below(paths: &[Cost], edges: &[u16], limit: Cost) -> usize {
    let ((paths, last_paths), (edges, last_edges)) = (paths.as_chunks::<8>(), edges.as_chunks::<8>());
    let mut counts = i32x8::ZERO;
    for (&paths, &edges) in paths.iter().zip(edges) {
        // A true comparison is -1.
        counts -= (i32x8::new(paths) + i32x8::from_u16x8(u16x8::new(edges))).simd_lt(i32x8::splat(limit));
    }
    let rest = last_paths.iter().zip(last_edges).filter(|&(&path, &edge)| path + Cost::from(edge) < limit);
    counts.reduce_add() as usize + rest.count()
}
