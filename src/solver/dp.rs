//! The two ways to fill the tables, behind one face: the paper's complete tables, and the search.

use super::parameters::Settings;
use super::{SolveError, Solver};
use crate::Error;
use crate::budget::Span;
use crate::scheme::dp::{Class, Fill, Itemized, Tables};
use crate::scheme::{ClusterId, Cut, Hierarchy, Portals};
use crate::search;
use std::sync::Arc;

/// The most that the search's prices take of the scheme's time.
const PRICING_SHARE: f64 = 0.3;
/// With more customers than this for each second of a time limit, the first routes are made in haste.
const HASTY_RATE: f64 = 2500.0;

/// What the runs over all clusterings share.
pub enum Program {
    Complete { itemized: Arc<Itemized>, segments: u32 },
    Search(search::Program),
}

/// One run over one clustering.
pub enum Dp {
    Complete(Box<Fill>),
    Search(Box<search::Run>),
}

#[derive(Clone, Copy, Default)]
pub struct Deadlines {
    /// A table that falls behind this is narrowed.
    narrow: Option<Span>,
    /// Complete tables cannot be narrowed, and are given up at the end of this, a limit of so many seconds.
    give_up: Option<(Span, f64)>,
}

impl Program {
    pub fn start(&self, hierarchy: &Hierarchy, portals: &Portals, used: &Settings) -> Dp {
        match self {
            Self::Complete { itemized, segments } => Dp::Complete(
                Fill::new(Class::new(itemized.clone(), hierarchy, Some(portals), *segments)).into(),
            ),
            Self::Search(program) => Dp::Search(program.run(hierarchy, Some(portals), used.lightness).into()),
        }
    }
}

impl Dp {
    /// Keeps every cluster's table.
    pub fn inspected(mut self) -> Self {
        match &mut self {
            Self::Complete(fill) => fill.inspect(),
            Self::Search(run) => run.inspect(),
        }
        self
    }

    pub fn tables(&self) -> &Tables {
        match self {
            Self::Complete(fill) => &fill.tables,
            Self::Search(run) => run.tables(),
        }
    }

    pub fn cut(&self) -> Cut {
        match self {
            Self::Complete(_) => Cut::default(),
            Self::Search(run) => run.cut(),
        }
    }

    /// 1 only when it is done.
    pub fn fraction(&self) -> f64 {
        match self {
            Self::Complete(fill) => fill.fraction(),
            Self::Search(run) => run.fraction(),
        }
    }

    pub fn is_done(&self) -> bool {
        self.fraction() == 1.0
    }

    /// One merge, or a slice of a long one. Gives the clusters that it completed.
    pub fn advance(&mut self, deadlines: Deadlines) -> Result<Vec<ClusterId>, SolveError> {
        match self {
            Self::Complete(fill) => match deadlines.give_up {
                Some((time, seconds)) if time.is_over() => Err(SolveError::OutOfTime { seconds }),
                _ => Ok(fill.advance()),
            },
            Self::Search(run) => {
                if deadlines.narrow.is_some_and(|time| time.used() > 0.5 + 0.5 * run.fraction()) {
                    run.hurry();
                }
                Ok(run.advance())
            }
        }
    }
}

impl Solver {
    /// Only the `first` clustering may be given up: after it there are routes, which an error would lose.
    pub(super) fn deadlines(&self, first: bool) -> Deadlines {
        let give_up = self.time.zip(self.parameters.time_limit).filter(|_| first);
        Deadlines { narrow: self.table_time, give_up }
    }

    /// The program does not depend on which clustering a worker happens to run first.
    pub(super) fn prepare_program(&mut self) -> Result<&Program, Error> {
        let program = self.program.take().map_or_else(|| self.new_program(), Ok)?;
        Ok(self.program.insert(program))
    }

    fn new_program(&mut self) -> Result<Program, Error> {
        let instance = self.instance.clone();
        if let Some(segments) = self.plan.used.segments {
            let itemized = Arc::new(Itemized::for_complete_tables(&instance, self.round()));
            return Ok(Program::Complete { itemized, segments });
        }
        let Some(width) = self.plan.used.width else {
            let first = self.hierarchy(0)?;
            return Ok(Program::Search(search::Program::exact(&instance, self.round(), &first)));
        };
        let customers = instance.customers() as f64;
        let time = self.scheme_time.map(|time| time.share(PRICING_SHARE));
        let hasty = self.parameters.time_limit.is_some_and(|seconds| customers > seconds * HASTY_RATE);
        let (effort, rounded) = (self.parameters.effort, self.round());
        Ok(Program::Search(search::Program::bounded(&instance, rounded, width as usize, effort, time, hasty)))
    }
}
