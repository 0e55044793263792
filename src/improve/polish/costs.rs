//! Edge costs and neighbour lists, laid out for the inner loops.

use crate::Instance;

/// Above this many points, costs are computed when needed and memory stays linear.
const MATRIX_POINTS: usize = 1200;
/// A ruin walks along this list until it has met enough tours, so it must reach past a few whole routes.
const NEIGHBOURS: usize = 64;

#[derive(Clone, Copy)]
pub struct Near {
    pub customer: u32,
    pub cost: f64,
}

pub struct Costs {
    instance: Instance,
    pub points: usize,
    /// Empty for large instances.
    matrix: Vec<f64>,
    near: Vec<Near>,
    neighbours: usize,
}

impl Costs {
    pub fn new(instance: &Instance) -> Self {
        let points = instance.customers() + 1;
        let side = if points <= MATRIX_POINTS { points } else { 0 };
        let mut matrix = vec![0.0; side * side];
        for from in 0..side {
            for to in 0..from {
                matrix[from * side + to] = instance.cost(from, to);
                matrix[to * side + from] = matrix[from * side + to];
            }
        }
        let neighbours = NEIGHBOURS.min(points.saturating_sub(2));
        let mut near = Vec::with_capacity(points * neighbours);
        for (from, list) in instance.nearest_customers(neighbours).iter().enumerate() {
            near.extend(
                list.iter().map(|to| Near { customer: to.point as u32, cost: instance.cost(from, to.point) }),
            );
        }
        Self { instance: instance.clone(), points, matrix, near, neighbours }
    }

    #[inline]
    pub fn between(&self, from: u32, to: u32) -> f64 {
        match self.matrix.get(from as usize * self.points + to as usize) {
            Some(&cost) => cost,
            None => self.instance.cost(from as usize, to as usize),
        }
    }

    /// The other customers nearest to a customer, nearest first.
    #[inline]
    pub fn near(&self, customer: u32) -> &[Near] {
        &self.near[customer as usize * self.neighbours..][..self.neighbours]
    }
}
