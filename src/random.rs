//! Randomness that is the same on every platform and in every release.
//!
//! A share link must keep its clusters, so the draws use only the generator's raw output: `rand` allows
//! itself to change how it derives ranges and shuffles.

use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// What the numbers are for. Each purpose has its own stream, so none disturbs another.
#[derive(Debug, Clone, Copy)]
pub enum Stream {
    Clustering = 0,
    Rerun = 1,
    Polish = 2,
    Experiment = 3,
}

#[derive(Debug, Clone)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// The `index`-th generator of a stream, for an index below 2^28.
    pub fn new(seed: u32, stream: Stream, index: u32) -> Self {
        let key = u64::from(seed) | u64::from(index) << 32 | (stream as u64) << 60;
        Self(Xoshiro256PlusPlus::seed_from_u64(key))
    }

    /// Uniform in [0, 1), on a grid coarse enough that adding 1 is exact.
    #[inline]
    pub fn unit(&mut self) -> f64 {
        (self.0.next_u64() >> 12) as f64 / (1u64 << 52) as f64
    }

    /// Uniform in `0..bound`, for a positive bound far below 2^32.
    #[inline]
    pub fn below(&mut self, bound: usize) -> usize {
        (((self.0.next_u64() >> 32) * bound as u64) >> 32) as usize
    }

    /// For a generator of its own.
    pub fn seed(&mut self) -> u32 {
        (self.0.next_u64() >> 32) as u32
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
