//! The two ways to fill the tables, behind one face: the paper's complete tables, and the search.

use super::plan::Settings;
use super::schedule::Deadlines;
use super::{SolveError, Solver};
use crate::Error;
use crate::scheme::{ClusterId, Cut, Hierarchy, Portals};
use crate::tables::complete::{Class, Fill};
use crate::tables::{Itemized, Tables, bounded};
use std::sync::Arc;

/// What the runs over all clusterings share.
pub enum Program {
    Complete { itemized: Arc<Itemized>, segments: u32 },
    Search(bounded::Program),
}

/// One run over one clustering.
pub enum Dp {
    Complete(Box<Fill>),
    Search(Box<bounded::Run>),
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
            Self::Complete(fill) => deadlines.check().map(|()| fill.advance()),
            Self::Search(run) => {
                if deadlines.must_narrow(run.fraction()) {
                    run.narrow();
                }
                Ok(run.advance())
            }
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
        let Some(width) = self.plan.used.width else {
            let first = self.hierarchy(0)?;
            return Ok(Program::Search(bounded::Program::exact(&instance, self.round(), &first)));
        };
        let allowance = self.schedule.ranking();
        Ok(Program::Search(bounded::Program::bounded(&instance, self.round(), width as usize, allowance)))
    }
}
