//! Every budget of a solve: how much work each stage gets at an instance's size, or what share of a time limit.

use super::parameters::{MOST_ROWS, Parameters};
use crate::budget::{Budget, Clock, Span};
use crate::error::SolveError;
use crate::search::Allowance;

/// A time limit's shares, with the polish to follow and without.
const BEFORE_POLISH: Shares = Shares { scheme: 0.12, table: 0.3 };
const WITHOUT_POLISH: Shares = Shares { scheme: 0.95, table: 0.8 };
/// The most that the ranking's prices take of the scheme's time.
const PRICING_SHARE: f64 = 0.3;
/// No trial starts after this share of the scheme's time, with reruns to follow and without.
const TRIALS_BEFORE_RERUNS: f64 = 0.15;
const TRIALS_WITHOUT_RERUNS: f64 = 0.6;
/// The polish's share of the time left. The bound has the rest.
const POLISH_SHARE: f64 = 0.96;
/// With more customers than this for each second of a limit, the usual links and prices alone would overrun it.
const CUSTOMERS_PER_SECOND: f64 = 2500.0;
/// The bound's share of its usual work after complete tables alone. It would take longer than they do, and
/// their routes are so far above it that its last percent says nothing.
const BOUND_AFTER_COMPLETE: f64 = 0.2;
/// Unless their number is given, all distinct clusterings are tried when there are no more than this.
const FEW_CLUSTERINGS: u32 = 32;
/// The most effort that a draft spends.
const DRAFT_EFFORT: f64 = 0.015;

struct Shares {
    /// Of the clusterings and the reruns.
    scheme: f64,
    /// By which a table should be complete.
    table: f64,
}

/// The rows that a table keeps. None for exact and complete tables.
pub fn width(parameters: &Parameters, customers: usize) -> Option<u32> {
    let customers = customers.max(1) as f64;
    // A short time limit leaves no room for the usual table.
    let effort = parameters.effort * parameters.time_limit.map_or(1.0, f64::sqrt).min(1.0);
    let usual = ((15_000.0 / customers).clamp(24.0, 300.0) * effort).clamp(4.0, MOST_ROWS / customers);
    (!parameters.exact && !parameters.complete).then(|| parameters.width.unwrap_or(usual as u32))
}

/// The size of a seeded family.
pub fn clusterings(parameters: &Parameters, customers: usize) -> u32 {
    let usual = (800.0 / customers.max(1) as f64).clamp(2.0, 8.0) * parameters.effort.min(1.0);
    // In an exact run every clustering has the same optimum, and complete tables are dear.
    let once = parameters.exact || parameters.complete;
    parameters.clusterings.unwrap_or(if once { 1 } else { usual.ceil() as u32 })
}

pub fn polish_steps(customers: usize) -> f64 {
    let n = customers as f64;
    (40.0 * n * n).min(7000.0 * n.sqrt())
}

pub fn bound_steps(customers: usize) -> f64 {
    let n = customers as f64;
    // The last term lets a large instance price all its edges a few times.
    (6e7 + 5e5 * n.min(1000.0) + 15.0 * n * n).min(7e8)
}

/// For a first answer at once: the same nets, clusters and portals, with a narrow table and little of all else.
pub fn draft(parameters: &Parameters) -> Parameters {
    Parameters {
        effort: parameters.effort.min(DRAFT_EFFORT),
        exact: false,
        complete: false,
        segments: None,
        width: None,
        clusterings: Some(1),
        reruns: None,
        ..parameters.clone()
    }
}

/// When a run of the DP is out of time.
#[derive(Clone, Copy, Default)]
pub struct Deadlines {
    narrow: Option<Span>,
    give_up: Option<Span>,
}

impl Deadlines {
    /// Whether a table that has got this far is so late that it must finish with one row.
    pub fn must_narrow(&self, fraction: f64) -> bool {
        self.narrow.is_some_and(|time| time.used() > 0.5 + 0.5 * fraction)
    }

    /// Complete tables cannot be narrowed, and are given up.
    pub fn check(&self) -> Result<(), SolveError> {
        let over = self.give_up.filter(Span::is_over);
        over.map_or(Ok(()), |time| Err(SolveError::OutOfTime { seconds: time.seconds() }))
    }
}

#[derive(Clone, Copy)]
struct TimeLimit {
    whole: Span,
    scheme: Span,
    table: Span,
}

pub struct Schedule {
    parameters: Parameters,
    customers: usize,
    limit: Option<TimeLimit>,
}

impl Schedule {
    /// A time limit counts from here.
    pub fn new(parameters: &Parameters, customers: usize, clock: Option<Clock>) -> Result<Self, SolveError> {
        let shares = if parameters.polish { BEFORE_POLISH } else { WITHOUT_POLISH };
        let limit = |seconds| {
            let whole = Span::from_now(clock.ok_or(SolveError::NoClock)?, seconds);
            Ok(TimeLimit { whole, scheme: whole.share(shares.scheme), table: whole.share(shares.table) })
        };
        Ok(Self {
            parameters: parameters.clone(),
            customers,
            limit: parameters.time_limit.map(limit).transpose()?,
        })
    }

    /// The most distinct clusterings that are all tried.
    pub fn few_clusterings(&self) -> u32 {
        self.parameters.clusterings.unwrap_or(FEW_CLUSTERINGS)
    }

    /// For a bounded table's links and prices, which start now.
    pub fn ranking(&self) -> Allowance {
        // Up to some size an ascent takes its usual steps, and then fewer, down to a share of them.
        let steps = |usual: f64, up_to: f64, least_share: f64| {
            let by_size = (up_to / self.customers.max(1) as f64).clamp(least_share, 1.0);
            (usual * by_size * self.parameters.effort.sqrt().min(4.0)).ceil() as usize
        };
        let usual = Allowance {
            q_route_steps: steps(50.0, 200.0, 0.08),
            forest_steps: steps(300.0, 2000.0, 0.3),
            time: self.limit.map(|limit| limit.scheme.share(PRICING_SHARE)),
            ..Allowance::default()
        };
        let is_short = |seconds: f64| self.customers as f64 > seconds * CUSTOMERS_PER_SECOND;
        if self.parameters.time_limit.is_some_and(is_short) {
            Allowance { neighbours: 10, most_buckets: 31, ..usual }
        } else {
            usual
        }
    }

    /// Only the `first` clustering may be given up: after it there are routes, which an error would lose.
    pub fn deadlines(&self, first: bool) -> Deadlines {
        Deadlines {
            narrow: self.limit.map(|limit| limit.table),
            give_up: self.limit.filter(|_| first).map(|limit| limit.whole),
        }
    }

    pub fn is_late_for_trials(&self) -> bool {
        let share =
            if self.parameters.reruns == Some(0) { TRIALS_WITHOUT_RERUNS } else { TRIALS_BEFORE_RERUNS };
        self.limit.is_some_and(|limit| limit.scheme.used() > share)
    }

    /// The most reruns, and the time that they have. After a table that cut nothing they could gain nothing.
    pub fn reruns(&self, anything_cut: bool) -> (u32, Option<Span>) {
        let usual = match self.limit {
            _ if !anything_cut => 0,
            Some(_) => u32::MAX,
            None => ((100.0 + self.customers as f64).min(2000.0) * self.parameters.effort) as u32,
        };
        let count = if self.customers == 0 { 0 } else { self.parameters.reruns.unwrap_or(usual) };
        (count, self.limit.map(|limit| limit.scheme))
    }

    /// For a polish that starts now, if there is to be one.
    pub fn polish(&self) -> Option<Budget> {
        let steps = self.parameters.effort * polish_steps(self.customers);
        self.parameters.polish.then(|| self.budget(steps, POLISH_SHARE))
    }

    /// For a bound that starts now.
    pub fn bound(&self) -> Budget {
        let Parameters { complete, polish, effort, .. } = self.parameters;
        let effort = if complete && !polish { effort * BOUND_AFTER_COMPLETE } else { effort };
        self.budget(effort * bound_steps(self.customers), 1.0)
    }

    fn budget(&self, steps: f64, share_of_time_left: f64) -> Budget {
        self.limit.map_or(Budget::Steps(steps), |limit| Budget::Time(limit.whole.share(share_of_time_left)))
    }
}
