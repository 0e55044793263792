//! How the limit on the slack rises from round to round.
//!
//! The work grows exponentially with the limit, at a rate that differs from map to map. The last two rounds
//! measure it, and each round is planned to take a few times as long as the one before.

/// The first limit, as a share of the bound.
const FIRST_LIMIT: f64 = 0.001;
/// Each round should take this many times as long as the last. A smaller ratio repeats more work, and a larger one
/// loses more when the last round is cut short.
const WORK_RATIO: f64 = 3.0;
/// The least and the most by which a limit is multiplied.
const LEAST_GROWTH: f64 = 1.02;
const MOST_GROWTH: f64 = 1.6;
/// A limit that would end the proof is tried at once if it needs at most this many times the planned rise.
const FINAL_RISE: f64 = 1.7;
/// After a round has run out of memory, one lower limit is tried. That makes two rounds, and then the search ends.
const MOST_ROUNDS_NEAR_OVERFLOW: u32 = 2;
/// A round counts as at least this many times the work of the one before, so that the measured rate is positive.
const LEAST_WORK_RATIO: f64 = 1.001;

#[derive(Default)]
pub struct RisingLimits {
    /// The limit and the steps of the last round that was finished, and of the one before.
    last: Option<(f64, f64)>,
    before: Option<(f64, f64)>,
    /// The least limit whose tables did not fit.
    too_high: Option<f64>,
    /// Counts the first round that did not fit, and every round after it.
    rounds_near_overflow: u32,
}

impl RisingLimits {
    /// Returns the next limit, or none if the memory allows no higher one. The limit `enough` would end the proof,
    /// and `scale` is a positive cost near the bound.
    pub fn next(&self, scale: f64, enough: f64) -> Option<f64> {
        let (reached, rise) = match (self.before, self.last) {
            (_, None) => (0.0, FIRST_LIMIT * scale),
            (None, Some((limit, _))) => (limit, limit * (MOST_GROWTH - 1.0)),
            (Some((earlier, earlier_steps)), Some((limit, steps))) => {
                let rate = libm::log((steps / earlier_steps).max(LEAST_WORK_RATIO)) / (limit - earlier);
                let rise = libm::log(WORK_RATIO) / rate;
                (limit, rise.max(limit * (LEAST_GROWTH - 1.0)).min(limit * (MOST_GROWTH - 1.0)))
            }
        };
        let limit = if enough <= reached + FINAL_RISE * rise { enough } else { reached + rise };
        match self.too_high {
            None => Some(limit),
            Some(too_high) => (self.rounds_near_overflow < MOST_ROUNDS_NEAR_OVERFLOW)
                .then(|| limit.min((reached + too_high) / 2.0)),
        }
    }

    pub fn finished(&mut self, limit: f64, steps: u64) {
        self.before = self.last.replace((limit, steps as f64));
        self.rounds_near_overflow += u32::from(self.too_high.is_some());
    }

    pub fn overflowed(&mut self, limit: f64) {
        self.too_high = Some(limit);
        self.rounds_near_overflow += 1;
    }
}
