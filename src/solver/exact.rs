//! The DP of the exact mode: priced tables, and a bounded table that takes over if they do not fit.

use super::schedule::Deadlines;
use crate::scheme::{ClusterId, Cut};
use crate::tables::priced::ExactRun;
use crate::tables::{Tables, bounded};

pub struct ExactDp {
    /// The priced tables' run. It is dropped when it gives up, which frees its tables.
    exact: Option<ExactRun>,
    fallback: bounded::BoundedRun,
    /// How far the exact run had got.
    fraction_lost: f64,
}

impl ExactDp {
    pub fn new(exact: ExactRun, fallback: bounded::BoundedRun) -> Self {
        Self { exact: Some(exact), fallback, fraction_lost: 0.0 }
    }

    pub fn inspect(&mut self) {
        self.exact.iter_mut().for_each(ExactRun::inspect);
        self.fallback.inspect();
    }

    pub fn tables(&self) -> &Tables {
        self.exact.as_ref().map_or(self.fallback.tables(), |exact| &exact.tables)
    }

    pub fn cut(&self) -> Cut {
        match &self.exact {
            Some(exact) => Cut { dominated: exact.dominated, ..Cut::default() },
            None => self.fallback.cut(),
        }
    }

    pub fn has_given_up(&self) -> bool {
        self.exact.is_none()
    }

    pub fn fraction(&self) -> f64 {
        match &self.exact {
            Some(exact) => exact.fraction(),
            None => 1.0 - (1.0 - self.fraction_lost) * (1.0 - self.fallback.fraction()),
        }
    }

    /// Works for a few milliseconds. Returns the clusters that it completed.
    pub fn advance(&mut self, deadlines: Deadlines) -> Vec<ClusterId> {
        if deadlines.is_late() {
            self.exact.iter().for_each(ExactRun::give_up);
        }
        if let Some(exact) = self.exact.take_if(|exact| exact.has_given_up()) {
            self.fraction_lost = exact.fraction();
        }
        if let Some(exact) = &mut self.exact {
            return exact.advance();
        }
        if deadlines.is_late() {
            self.fallback.narrow();
        }
        self.fallback.advance()
    }
}
