//! Finds violated capacity cuts by growing sets greedily from seeds (Augerat and others, 1998).

use super::program::{Cut, Program};
use super::routes_for;
use crate::order::sorted_by;
use crate::random::Random;
use crate::{DEPOT, Instance, Point};

/// A cut must be violated by this much: less is the noise of an unfinished solution.
const VIOLATION: f64 = 0.02;
const LARGEST_SET: usize = 150;
/// A customer is no seed once it lies in this many new cuts, as it would mostly find them again.
const CUTS_PER_SEED: u32 = 4;

/// Adds cuts to the program until each customer was a seed or `steps` are spent. Returns the steps taken.
pub fn separate(instance: &Instance, program: &mut Program, random: &mut Random, steps: u64) -> u64 {
    let mut seeds: Vec<u32> = (1..=instance.customers() as u32).collect();
    random.shuffle(&mut seeds);
    let flow_at =
        |edges: &Vec<(u32, u32)>| edges.iter().map(|&(_, edge)| program.edges[edge as usize].flow).sum();
    let mut growth = Growth {
        degree: program.incident.iter().map(flow_at).collect(),
        reached: vec![(0, 0.0); program.incident.len()],
        members: Vec::new(),
        frontier: Vec::new(),
        steps: 0,
    };
    let mut covered = vec![0; program.incident.len()];
    for seed in seeds {
        if growth.steps > steps {
            break;
        }
        if covered[seed as usize] >= CUTS_PER_SEED {
            continue;
        }
        // Varying the size keeps the large sets, whose violations are larger, from crowding out the small.
        let largest = LARGEST_SET.min(instance.customers()) >> random.below(3);
        let Some(members) = growth.most_violated(instance, program, seed, largest.max(4)) else {
            continue;
        };
        growth.steps += program.cuts.len() as u64;
        if program.cuts.iter().all(|cut| cut.members != members) {
            members.iter().for_each(|&member| covered[member as usize] += 1);
            program.cuts.push(Cut::new(instance, members, false));
        }
    }
    growth.steps
}

struct Growth {
    /// The flow at each point.
    degree: Vec<f64>,
    /// For each point, the last seed whose set reached it, and its flow to that set.
    reached: Vec<(u32, f64)>,
    members: Vec<u32>,
    frontier: Vec<u32>,
    steps: u64,
}

impl Growth {
    fn most_violated(
        &mut self,
        instance: &Instance,
        program: &Program,
        seed: u32,
        largest: usize,
    ) -> Option<Vec<u32>> {
        self.members.clear();
        self.frontier.clear();
        self.frontier.push(seed);
        self.reached[seed as usize] = (seed, 0.0);
        let (mut crossing, mut load, mut best) = (0.0, 0, (VIOLATION, 0));
        // A heavy customer brings the set nearer to needing another route.
        let worth_of_load = 1.5 / instance.capacity() as f64;
        while self.members.len() < largest && !self.frontier.is_empty() {
            let added = |point: u32| self.degree[point as usize] - 2.0 * self.reached[point as usize].1;
            let mut next = (f64::INFINITY, 0);
            for (place, &point) in self.frontier.iter().enumerate() {
                let score = added(point) - worth_of_load * instance.demand(point as Point) as f64;
                if score < next.0 {
                    next = (score, place);
                }
            }
            self.steps += 3 * self.frontier.len() as u64 + 30;
            let point = self.frontier.swap_remove(next.1);
            crossing += added(point);
            load += instance.demand(point as Point);
            self.members.push(point);
            let violation = 2.0 * routes_for(instance, load) - crossing;
            if violation > best.0 {
                best = (violation, self.members.len());
            }
            for &(other, edge) in program.incident[point as usize].iter().filter(|to| to.0 as Point != DEPOT)
            {
                let reached = &mut self.reached[other as usize];
                if reached.0 != seed {
                    *reached = (seed, 0.0);
                    self.frontier.push(other);
                }
                reached.1 += program.edges[edge as usize].flow;
            }
        }
        (best.1 > 0).then(|| sorted_by(&self.members[..best.1], f64::from))
    }
}
