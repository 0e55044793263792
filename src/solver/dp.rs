//! The three kinds of table behind one face: the paper's complete tables, bounded ones, and exact ones.

use super::exact::ExactDp;
use super::plan::{Mode, Settings};
use super::schedule::Deadlines;
use super::{SolveError, Solver};
use crate::Error;
use crate::scheme::{ClusterId, Cut, Hierarchy, Portals};
use crate::tables::complete::{Class, Fill};
use crate::tables::priced::{ExactProgram, ItemNetwork};
use crate::tables::{Itemized, Tables, bounded};
use std::sync::Arc;

/// What the runs over all clusterings share.
pub enum Program {
    Complete {
        itemized: Arc<Itemized>,
        segments: u32,
    },
    Bounded(bounded::BoundedProgram),
    /// The second takes over if the first's tables do not fit.
    Exact(Arc<ExactProgram>, bounded::BoundedProgram),
}

/// One run over one clustering.
pub enum Dp {
    Complete(Box<Fill>),
    Bounded(Box<bounded::BoundedRun>),
    Exact(Box<ExactDp>),
}

impl Program {
    pub fn start(&self, hierarchy: &Hierarchy, portals: &Portals, used: &Settings) -> Dp {
        match self {
            Self::Complete { itemized, segments } => Dp::Complete(
                Fill::new(Class::new(itemized.clone(), hierarchy, Some(portals), *segments)).into(),
            ),
            Self::Bounded(program) => {
                Dp::Bounded(program.run(hierarchy, Some(portals), used.lightness).into())
            }
            Self::Exact(exact, bounded) => {
                let fallback = bounded.run(hierarchy, Some(portals), used.lightness);
                Dp::Exact(ExactDp::new(exact.run(hierarchy), fallback).into())
            }
        }
    }
}

impl Dp {
    /// Keeps every cluster's table.
    pub fn inspected(mut self) -> Self {
        match &mut self {
            Self::Complete(fill) => fill.inspect(),
            Self::Bounded(run) => run.inspect(),
            Self::Exact(dp) => dp.inspect(),
        }
        self
    }

    pub fn tables(&self) -> &Tables {
        match self {
            Self::Complete(fill) => &fill.tables,
            Self::Bounded(run) => run.tables(),
            Self::Exact(dp) => dp.tables(),
        }
    }

    pub fn cut(&self) -> Cut {
        match self {
            Self::Complete(_) => Cut::default(),
            Self::Bounded(run) => run.cut(),
            Self::Exact(dp) => dp.cut(),
        }
    }

    /// Whether a bounded table has taken over from exact ones.
    pub fn has_given_up(&self) -> bool {
        matches!(self, Self::Exact(dp) if dp.has_given_up())
    }

    /// 1 only when it is done.
    pub fn fraction(&self) -> f64 {
        match self {
            Self::Complete(fill) => fill.fraction(),
            Self::Bounded(run) => run.fraction(),
            Self::Exact(dp) => dp.fraction(),
        }
    }

    pub fn is_done(&self) -> bool {
        self.fraction() == 1.0
    }

    /// One merge, or a slice of a long one. Gives the clusters that it completed.
    pub fn advance(&mut self, deadlines: Deadlines) -> Result<Vec<ClusterId>, SolveError> {
        match self {
            Self::Complete(fill) => deadlines.check().map(|()| fill.advance()),
            Self::Bounded(run) => {
                if deadlines.must_narrow(run.fraction()) {
                    run.narrow();
                }
                Ok(run.advance())
            }
            Self::Exact(dp) => Ok(dp.advance(deadlines)),
        }
    }
}

impl Solver {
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
        let (width, allowance) = (self.schedule.bounded_width(), self.schedule.ranking());
        let bounded = bounded::BoundedProgram::bounded(&instance, self.round(), width, allowance);
        // With no customers there is nothing to price, and any table is exact.
        if self.plan.mode != Mode::Exact || instance.customers() == 0 {
            return Ok(Program::Bounded(bounded));
        }
        let network = ItemNetwork::new(Itemized::indivisible(&instance, self.round(), true).into());
        let exact = ExactProgram::new(network, self.clusterings_to_price(), self.schedule.priced_steps());
        Ok(Program::Exact(exact.into(), bounded))
    }
}
