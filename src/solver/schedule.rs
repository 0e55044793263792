//! The budgets of one solve: each stage gets its [usual work](usual_work), or its share of a time limit.

use super::parameters::Parameters;
use super::{Plan, usual_work};
use crate::budget::{Budget, Clock, Span};
use crate::error::SolveError;
use crate::improve::rounds::Pace;
use crate::prices::Bound;
use crate::tables::bounded::Allowance;
use crate::{Instance, Load};

/// A time limit's shares, with the polish to follow and without.
const BEFORE_POLISH: Shares = Shares { scheme: 0.12, table: 0.3 };
const WITHOUT_POLISH: Shares = Shares { scheme: 0.95, table: 0.8 };
/// An exact table is what the user came for, so it gets most of the time even if the polish follows.
const EXACT_TABLE_SHARE: f64 = 0.8;
/// With priced tables to follow, the other stages keep to this share of a time limit.
const BEFORE_PROOF: f64 = 0.5;
/// They then do no more than their usual work, if that share has a second for this many customers. It is a fraction
/// of what they get through, so that a slow machine is seldom cut short.
const USUAL_CUSTOMERS_PER_SECOND: f64 = 40.0;
/// Without a time limit, priced tables end after this many steps, which is about a minute's work.
const MOST_PRICED_STEPS: f64 = 5e9;
/// The most that the ranking's prices take of the scheme's time.
const PRICING_SHARE: f64 = 0.3;
/// No trial starts after this share of the scheme's time, with reruns to follow and without.
const TRIALS_BEFORE_RERUNS: f64 = 0.15;
const TRIALS_WITHOUT_RERUNS: f64 = 0.6;
/// The polish's share of the time left. The bound has the rest.
const POLISH_SHARE: f64 = 0.96;
/// With more customers than this for each second of the scheme's time, the usual links and prices would overrun
/// it, and so would a second clustering.
const CUSTOMERS_PER_SECOND: f64 = 2500.0;
/// The table then links each site to this many neighbours, and ranks by this many buckets of load.
const NEIGHBOURS_IN_A_HURRY: usize = 10;
const BUCKETS_IN_A_HURRY: usize = 31;
/// It also leaves split demands whole, as far as they fit a vehicle. Pieces would double its work.
const PIECES_IN_A_HURRY: Load = 1;
/// A table is narrowed once it lags behind its time by more than this share of its remaining work. The first merges
/// come after the links and prices, so every table starts late.
const ALLOWED_LAG: f64 = 0.5;
/// A round of reruns gives a group at most so many, and there are at least so many rounds, so that groups change often.
const RERUNS_PER_GROUP: f64 = 32.0;
const FEWEST_RERUN_ROUNDS: f64 = 8.0;
/// The triangles of a matrix that are checked for each second of a time limit. They take about a tenth of it.
const TRIANGLES_PER_SECOND: f64 = 1e8;
/// The bound's share of its usual work after complete tables alone. It would take longer than they do, and
/// their routes are so far above it that its last percent says nothing.
const BOUND_AFTER_COMPLETE: f64 = 0.2;
/// Unless their number is given, all distinct clusterings are tried when there are no more than this.
const FEW_CLUSTERINGS: u32 = 32;
/// The first extra polish is four times as long as the usual one, and the length then doubles, this often in all.
const MOST_DOUBLINGS: u32 = 4;
/// With fewer customers the bound takes less than a helper's start.
const FEWEST_FOR_BOUND_APART: usize = 200;

struct Shares {
    /// Of the clusterings and the reruns.
    scheme: f64,
    /// By which a table should be complete.
    table: f64,
}

/// When a run of the DP is out of time.
#[derive(Clone, Copy, Default)]
pub struct Deadlines {
    narrow: Option<Span>,
    give_up: Option<Span>,
    /// The caller wants routes at once.
    is_hurried: bool,
}

impl Deadlines {
    /// Whether a table that has got this far is so late that it must finish with one row.
    pub fn must_narrow(&self, fraction: f64) -> bool {
        self.is_hurried
            || self.narrow.is_some_and(|time| time.used() > fraction + ALLOWED_LAG * (1.0 - fraction))
    }

    /// Whether exact tables, which cannot tell how far they have got, must give way to a bounded one.
    pub fn is_late(&self) -> bool {
        self.is_hurried || self.narrow.is_some_and(|time| time.is_over())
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
    /// All of the time, of which `whole` is then only a share.
    with_proof: Span,
}

pub struct Schedule {
    parameters: Parameters,
    customers: usize,
    limit: Option<TimeLimit>,
    /// Whether a gap is asked for, and priced tables can help.
    has_proof: bool,
    is_hurried: bool,
}

/// The time limit, which counts from here.
pub fn start_time_limit(parameters: &Parameters, clock: Option<Clock>) -> Result<Option<Span>, SolveError> {
    let start = |seconds| Ok(Span::from_now(clock.ok_or(SolveError::NoClock)?, seconds));
    parameters.time_limit.map(start).transpose()
}

/// How many of a matrix's triangles there is time to check.
pub fn most_triangles(time_limit: Option<Span>) -> f64 {
    time_limit.map_or(f64::INFINITY, |time| time.seconds() * TRIANGLES_PER_SECOND)
}

impl Schedule {
    pub fn new(parameters: &Parameters, customers: usize, plan: &Plan, time_limit: Option<Span>) -> Self {
        let shares = if parameters.polish { BEFORE_POLISH } else { WITHOUT_POLISH };
        let table = if parameters.exact { EXACT_TABLE_SHARE } else { shares.table };
        let has_proof = parameters.gap.is_some() && plan.unprovable.is_none();
        let limit = time_limit.map(|with_proof| {
            let whole = if has_proof { with_proof.share(BEFORE_PROOF) } else { with_proof };
            TimeLimit { whole, scheme: whole.share(shares.scheme), table: whole.share(table), with_proof }
        });
        Self { parameters: parameters.clone(), customers, limit, has_proof, is_hurried: false }
    }

    /// The most distinct clusterings that are all tried.
    pub fn few_clusterings(&self) -> u32 {
        self.parameters.clusterings.unwrap_or(FEW_CLUSTERINGS)
    }

    /// For a bounded table's links and prices, which start now.
    pub fn ranking(&self) -> Allowance {
        let time = self.limit.map(|limit| limit.scheme.share(PRICING_SHARE));
        let usual = Allowance { time, ..usual_work::ranking(&self.parameters, self.customers) };
        if self.limit.is_some_and(|limit| self.is_short(limit.scheme)) {
            Allowance {
                pieces_per_load: PIECES_IN_A_HURRY,
                neighbours: NEIGHBOURS_IN_A_HURRY,
                most_buckets: BUCKETS_IN_A_HURRY,
                ..usual
            }
        } else {
            usual
        }
    }

    fn is_short(&self, time: Span) -> bool {
        self.customers as f64 > time.seconds() * CUSTOMERS_PER_SECOND
    }

    /// Only the `first` clustering may be given up: after it there are routes, which an error would lose.
    pub fn deadlines(&self, first: bool) -> Deadlines {
        Deadlines {
            narrow: self.limit.map(|limit| limit.table),
            give_up: self.limit.filter(|_| first).map(|limit| limit.with_proof),
            is_hurried: self.is_hurried,
        }
    }

    pub fn is_late_for_trials(&self) -> bool {
        let share =
            if self.parameters.reruns == Some(0) { TRIALS_WITHOUT_RERUNS } else { TRIALS_BEFORE_RERUNS };
        self.limit.is_some_and(|limit| limit.scheme.used() > share || self.is_short(limit.scheme))
    }

    /// After a table that cut nothing, reruns could gain nothing.
    pub fn reruns(&self, anything_cut: bool, is_tour: bool) -> Pace {
        let usual = match self.limit_to_fill() {
            _ if !anything_cut => 0,
            Some(_) => u32::MAX,
            None => usual_work::reruns(&self.parameters, self.customers, is_tour),
        };
        let steps = if self.customers == 0 { 0.0 } else { self.parameters.reruns.unwrap_or(usual).into() };
        Pace {
            steps,
            time: self.limit.map(|limit| limit.scheme),
            most_steps: RERUNS_PER_GROUP,
            fewest_rounds: FEWEST_RERUN_ROUNDS,
            planned: steps,
        }
    }

    /// For a polish that starts now, after so many `earlier` ones, if there is to be one.
    pub fn polish(&self, earlier: u32) -> Option<Budget> {
        let steps = self.parameters.effort * usual_work::polish_steps(self.customers);
        self.parameters.polish.then(|| match earlier {
            0 => self.budget(steps, POLISH_SHARE),
            _ => Budget::Steps(steps * f64::from(2 << earlier.min(MOST_DOUBLINGS))),
        })
    }

    pub fn extra_polishes(&self) -> u32 {
        if self.parameters.polish { self.parameters.extra_polishes } else { 0 }
    }

    /// As if the solve had been given one more from its start.
    pub fn add_polish(&mut self) {
        self.parameters.extra_polishes += 1;
    }

    /// Whether a helper may work on the bound beside the other stages. A time limit leaves it the last moments.
    pub fn is_bound_apart(&self, instance: &Instance) -> bool {
        // A helper that is soon back from the bound would idle, because no trial is handed out during this worker's
        // first step, which is long on a large map.
        self.limit.is_none()
            && self.customers >= FEWEST_FOR_BOUND_APART
            && !Bound::ends_early(instance, self.bound_steps(instance))
    }

    /// For a bound that starts now.
    pub fn bound(&self, instance: &Instance) -> Budget {
        let steps = self.bound_steps(instance);
        // Extra polishes come on top of a time limit, and leave none of it.
        if self.extra_polishes() > 0 { Budget::Steps(steps) } else { self.budget(steps, 1.0) }
    }

    fn bound_steps(&self, instance: &Instance) -> f64 {
        let Parameters { complete, polish, effort, .. } = self.parameters;
        let effort = if complete && !polish { effort * BOUND_AFTER_COMPLETE } else { effort };
        effort * usual_work::bound_steps(instance)
    }

    fn budget(&self, steps: f64, share_of_time_left: f64) -> Budget {
        let limit = self.limit_to_fill();
        limit.map_or(Budget::Steps(steps), |limit| Budget::Time(limit.whole.share(share_of_time_left)))
    }

    /// The time limit, unless the stages do their usual work and leave the rest of it to priced tables.
    fn limit_to_fill(&self) -> Option<TimeLimit> {
        let work = self.customers as f64 * self.parameters.effort;
        self.limit
            .filter(|limit| !self.has_proof || work > limit.whole.seconds() * USUAL_CUSTOMERS_PER_SECOND)
    }

    pub fn asks_for_gap(&self) -> bool {
        self.parameters.gap.is_some()
    }

    pub fn has_proof(&self) -> bool {
        self.has_proof
    }

    /// Whether the reruns and the polish must end, to leave priced tables their time.
    pub fn is_late_for_proof(&self) -> bool {
        self.has_proof && self.extra_polishes() == 0 && self.limit.is_some_and(|limit| limit.whole.is_over())
    }

    /// The most steps of priced tables. Their work can grow far faster than their memory.
    pub fn untimed_priced_steps(&self) -> f64 {
        MOST_PRICED_STEPS * self.parameters.effort.max(1.0)
    }

    /// The same, unless a time limit takes its place.
    pub fn priced_steps(&self) -> Option<f64> {
        self.limit.is_none().then(|| self.untimed_priced_steps())
    }

    /// For priced tables that start now.
    pub fn proof(&self) -> Option<Span> {
        // Extra polishes leave none of a time limit, so the tables' share then starts anew.
        let anew = self.extra_polishes() > 0;
        self.limit.map(|limit| if anew { limit.whole.anew() } else { limit.with_proof })
    }

    /// Makes the table in hand finish as if its time were over.
    pub fn hurry(&mut self) {
        self.is_hurried = true;
    }

    pub fn bounded_width(&self) -> usize {
        usual_work::bounded_width(&self.parameters, self.customers) as usize
    }
}
