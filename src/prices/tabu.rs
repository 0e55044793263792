//! Finds violated capacity cuts that greedy growth misses, by tabu search (Augerat and others, 1998).
//!
//! A set needs another route as soon as its load passes a multiple of the capacity. So a search picks such a
//! threshold, and moves one customer in or out at a time, to keep the border's flow low and the load just above it.

use super::program::LinearProgram;
use crate::random::Random;
use crate::{Instance, Load, Point};
use std::ops::Range;

/// A set that is one vehicle's load below its threshold is penalized by this much flow. Each search draws its own
/// value, so that the searches find different sets.
const WORTH_OF_LOAD: Range<f64> = 1.0..5.0;
/// A search ends after this many moves near its threshold, because the violated sets lie close by.
const MOVES: usize = 25;
/// A set is near its threshold if it lacks less than this share of a vehicle's load.
const NEARLY_FULL: f64 = 0.5;
/// A customer that has moved stays put for up to this many moves, which keeps the search from going round in circles.
const TENURE: usize = 4;

pub struct TabuSearch<'a> {
    instance: &'a Instance,
    /// For each point, the other ends of its edges that have a flow, with that flow.
    flows: Vec<Vec<(Point, f64)>>,
    /// For each point, the flow at it, and its demand as a share of the capacity.
    degree: Vec<f64>,
    shares: Vec<f64>,
    /// For each point: 1 if it is outside the set and −1 if inside, and its flow to the set.
    sign: Vec<f64>,
    to_set: Vec<f64>,
    crossing: f64,
    load: Load,
    size: usize,
    pub steps: u64,
}

impl<'a> TabuSearch<'a> {
    pub fn new(instance: &'a Instance, program: &LinearProgram) -> Self {
        let flowing = |edges: &Vec<(u32, u32)>| -> Vec<(Point, f64)> {
            let all = edges.iter().map(|&(other, edge)| (other as Point, program.edges[edge as usize].flow));
            all.filter(|&(_, flow)| flow > 0.0).collect()
        };
        let flows: Vec<_> = program.incident.iter().map(flowing).collect();
        let points = flows.len();
        Self {
            instance,
            degree: flows.iter().map(|edges| edges.iter().map(|edge| edge.1).sum()).collect(),
            flows,
            shares: (0..points)
                .map(|point| instance.demand(point) as f64 / instance.capacity() as f64)
                .collect(),
            sign: vec![1.0; points],
            to_set: vec![0.0; points],
            crossing: 0.0,
            load: 0,
            size: 0,
            steps: 0,
        }
    }

    /// Moves from the set `start` towards one that needs more than `routes` routes. Returns the most violated set on
    /// the way, in rising order, if its border lacks more flow than `violation`.
    pub fn most_violated(
        &mut self,
        start: &[u32],
        routes: u64,
        violation: f64,
        random: &mut Random,
    ) -> Option<Vec<u32>> {
        self.sign.fill(1.0);
        self.to_set.fill(0.0);
        (self.crossing, self.load, self.size) = (0.0, 0, 0);
        start.iter().for_each(|&member| self.toggle(member as Point));
        let (capacity, points) = (self.instance.capacity(), self.sign.len());
        let worth_of_load = WORTH_OF_LOAD.start + (WORTH_OF_LOAD.end - WORTH_OF_LOAD.start) * random.unit();
        let (mut best, mut least_violation) = (None, violation);
        let (mut free_from, mut moves_left) = (vec![0; points], MOVES);
        for step in 0..2 * points {
            let lack = (routes * capacity + 1) as f64 / capacity as f64 - self.load as f64 / capacity as f64;
            let mut next = (f64::INFINITY, 0);
            for point in (1..points).filter(|&point| free_from[point] <= step) {
                let added = self.sign[point] * (self.degree[point] - 2.0 * self.to_set[point]);
                let score = added + worth_of_load * (lack - self.sign[point] * self.shares[point]).max(0.0);
                if score < next.0 && (self.size > 1 || self.sign[point] > 0.0) {
                    next = (score, point);
                }
            }
            // The moves that only fill the set up are not counted.
            moves_left -= usize::from(lack < NEARLY_FULL);
            if next.1 == 0 || moves_left == 0 {
                break;
            }
            self.toggle(next.1);
            free_from[next.1] = step + 2 + random.below(TENURE);
            self.steps += 3 * points as u64;
            let violation = 2.0 * self.instance.routes_for(self.load) as f64 - self.crossing;
            if violation > least_violation {
                least_violation = violation;
                best = Some((1..points as u32).filter(|&point| self.sign[point as Point] < 0.0).collect());
            }
        }
        best
    }

    fn toggle(&mut self, point: Point) {
        let (sign, demand) = (self.sign[point], self.instance.demand(point));
        self.crossing += sign * (self.degree[point] - 2.0 * self.to_set[point]);
        (self.load, self.size) = if sign > 0.0 {
            (self.load + demand, self.size + 1)
        } else {
            (self.load - demand, self.size - 1)
        };
        self.flows[point].iter().for_each(|&(other, flow)| self.to_set[other] += sign * flow);
        self.sign[point] = -sign;
    }
}
