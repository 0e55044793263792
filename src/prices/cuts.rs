//! Looks for violated capacity cuts from every seed in turn.

use super::program::{Cut, Program};
use crate::prices::set_growth::{Flows, Growth};
use crate::random::Random;
use crate::{Instance, Load};

/// A cut must be violated by this much: less is the noise of an unfinished solution.
const VIOLATION: f64 = 0.02;
const LARGEST_SET: usize = 150;
/// A customer is no seed once it lies in this many new cuts, as it would mostly find them again.
const CUTS_PER_SEED: u32 = 4;

/// Adds cuts to the program until each customer was a seed or `steps` are spent. Returns the steps taken.
pub fn separate(instance: &Instance, program: &mut Program, random: &mut Random, steps: u64) -> u64 {
    let mut seeds: Vec<u32> = (1..=instance.customers() as u32).collect();
    random.shuffle(&mut seeds);
    let flows: Vec<f64> = program.edges.iter().map(|edge| edge.flow).collect();
    let demands: Vec<Load> = (0..=instance.customers()).map(|point| instance.demand(point)).collect();
    let capacity = instance.capacity();
    let mut growth =
        Growth::new(Flows { incident: &program.incident, of_edge: &flows, demands: &demands, capacity });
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
        let Some(members) = growth.most_violated(seed, largest.max(4), VIOLATION) else {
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
