//! How the temperature falls over a run. Temperatures are in typical edges, so the scale does not matter.

/// A cooling runs from where a step may lose a whole edge to where the routes hardly change any more.
const HOT: f64 = 1.2;
const WARM: f64 = 0.07;
/// The finish starts again from the best routes. It is too cool to lose their shape, and only mends details.
const MILD: f64 = 0.1;
const COLD: f64 = 0.015;
/// The fraction of the run at which the finish starts. Mending takes few steps.
const FINISH_FROM: f64 = 0.88;
/// With fewer steps for each customer, a run could not repair what the full heat melts.
const STEPS_FOR_FULL_HEAT: f64 = 60.0;
/// A small instance freezes into one valley early, so several short coolings beat one long one. A cooling takes the
/// cube of the customers over this many steps, which leaves only one to a large instance.
const CUBE_PER_COOLING_STEP: f64 = 15.0;
/// For each customer. A shorter cooling would not reach the floor of its valley.
const FEWEST_COOLING_STEPS: f64 = 100.0;

/// Routes with more customers than this start hotter in proportion, up to `MOST_EXTRA_HEAT` times. Their borders
/// move only by many dear steps, and the scheme's routes are full, so a usual heat would leave them as they are.
const SHORT_ROUTE: f64 = 25.0;
const MOST_EXTRA_HEAT: f64 = 4.0;

/// A run that contracts its routes expands them at this fraction. It cools between these before, in the typical
/// edges between strings, and starts again from the last.
pub const EXPANSION: f64 = 0.6;
const CONTRACTED: [f64; 2] = [1.5, 0.13];
const EXPANDED: f64 = 0.7;

/// What the customers of an annealing are.
#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    /// The instance's own, for the whole run.
    Single,
    Contracted,
    Expanded,
}

/// Where a run stands.
pub struct Heat {
    pub temperature: f64,
    pub is_finish: bool,
}

pub struct Cooling {
    level: Level,
    hot: f64,
    coolings: f64,
}

impl Cooling {
    /// For a run of about `steps` steps, on an instance that needs so many `routes`.
    pub fn new(customers: usize, routes: f64, steps: f64, level: Level) -> Self {
        let n = customers as f64;
        let extra = if routes > 1.0 { (n / routes / SHORT_ROUTE).clamp(1.0, MOST_EXTRA_HEAT) } else { 1.0 };
        let cooling = (n * n * n / CUBE_PER_COOLING_STEP).max(FEWEST_COOLING_STEPS * n);
        Self {
            level,
            hot: (HOT * steps / (n * STEPS_FOR_FULL_HEAT)).clamp(MILD, HOT * extra),
            coolings: (steps / cooling).floor().max(1.0),
        }
    }

    pub fn at(&self, fraction: f64) -> Heat {
        let is_finish = fraction >= FINISH_FROM;
        let between = |start: f64, end: f64| (fraction - start) / (end - start);
        let ([from, to], progress) = match self.level {
            _ if is_finish => ([MILD, COLD], between(FINISH_FROM, 1.0)),
            Level::Single => ([self.hot, WARM], (fraction / FINISH_FROM * self.coolings).fract()),
            Level::Contracted => (CONTRACTED, between(0.0, EXPANSION)),
            Level::Expanded => ([EXPANDED.min(self.hot), WARM], between(EXPANSION, FINISH_FROM)),
        };
        Heat { temperature: from * libm::exp(progress * libm::log(to / from)), is_finish }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_several_long_routes_with_steps_enough_start_hotter() {
        let start =
            |routes, steps| Cooling::new(1000, routes, steps, Level::Single).at(0.0).temperature / HOT;
        assert_eq!([100.0, 40.0, 20.0, 5.0, 1.0].map(|routes| start(routes, 1e6)), [1.0, 1.0, 2.0, 4.0, 1.0]);
        assert_eq!(start(5.0, 30_000.0), 0.5);
    }
}
