//! How the limit on the slack rises from round to round.
//!
//! The work grows exponentially with the limit, at a rate that differs from map to map. The last two rounds
//! measure it, and each round is planned to take a few times as long as the one before.

/// The first limit, as a share of the bound.
const FIRST_LIMIT: f64 = 0.001;
/// A smaller ratio repeats more work, and a larger one loses more when the last round is cut short.
const WORK_RATIO: f64 = 3.0;
/// The least and the most by which a limit is multiplied.
const LEAST_GROWTH: f64 = 1.02;
const MOST_GROWTH: f64 = 1.6;
/// A limit that would end the proof is tried at once if it lies within this many rises.
const REACH: f64 = 1.7;
/// After so many rounds that ran out of memory, no limit in between is tried.
const MOST_OVERFLOWS: u32 = 2;

#[derive(Default)]
pub struct Limits {
    /// The limit and the steps of the last round that was finished, and of the one before.
    last: Option<(f64, f64)>,
    before: Option<(f64, f64)>,
    /// The least limit whose tables did not fit.
    too_high: Option<f64>,
    overflows: u32,
}

impl Limits {
    /// `enough` would end the proof, and `scale` is a positive cost near the bound. None if the memory allows no higher limit.
    pub fn next(&self, scale: f64, enough: f64) -> Option<f64> {
        let (reached, rise) = match (self.before, self.last) {
            (_, None) => (0.0, FIRST_LIMIT * scale),
            (None, Some((limit, _))) => (limit, limit * (MOST_GROWTH - 1.0)),
            (Some((earlier, earlier_steps)), Some((limit, steps))) => {
                let rate = libm::log((steps / earlier_steps).max(1.001)) / (limit - earlier);
                let rise = libm::log(WORK_RATIO) / rate;
                (limit, rise.max(limit * (LEAST_GROWTH - 1.0)).min(limit * (MOST_GROWTH - 1.0)))
            }
        };
        let limit = if enough <= reached + REACH * rise { enough } else { reached + rise };
        match self.too_high {
            None => Some(limit),
            Some(too_high) => {
                (self.overflows < MOST_OVERFLOWS).then(|| limit.min((reached + too_high) / 2.0))
            }
        }
    }

    pub fn finished(&mut self, limit: f64, steps: u64) {
        self.before = self.last.replace((limit, steps as f64));
        // One more try between the two has been made.
        self.overflows += u32::from(self.too_high.is_some());
    }

    pub fn overflowed(&mut self, limit: f64) {
        self.too_high = Some(limit);
        self.overflows += 1;
    }
}
