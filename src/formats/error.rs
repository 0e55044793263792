//! Making the readers' errors.

pub(super) use crate::error::{Fault, FileError, Term};

use crate::error::{Cause, ProblemError};
use crate::limits::MAX_CELLS;

impl Fault {
    pub(super) fn on(self, line: Option<usize>) -> FileError {
        FileError { line, cause: Cause::File(self), term: None }
    }

    pub(super) fn at(self, line: usize) -> FileError {
        self.on(Some(line))
    }

    pub(super) fn anywhere(self) -> FileError {
        self.on(None)
    }
}

impl FileError {
    /// Adds a hint that the cause alone does not give.
    pub(super) fn with(self, term: Term) -> Self {
        Self { term: Some(Box::new(term)), ..self }
    }
}

impl ProblemError {
    pub(super) fn on(self, line: Option<usize>) -> FileError {
        FileError { line, cause: Cause::Problem(self), term: None }
    }
}

impl Term {
    pub(super) fn name(name: &str) -> Self {
        Self::Name { name: excerpt(name) }
    }

    /// Makes an error about this term. `fault` is given the term's English words.
    pub(super) fn has(self, fault: impl FnOnce(String) -> Fault, line: Option<usize>) -> FileError {
        FileError { line, cause: Cause::File(fault(self.to_string())), term: Some(Box::new(self)) }
    }

    pub(super) fn missing(self, line: Option<usize>) -> FileError {
        self.has(|field| Fault::Missing { field }, line)
    }

    pub(super) fn repeated(self, line: usize) -> FileError {
        self.has(|field| Fault::Repeated { field }, Some(line))
    }

    pub(super) fn unsupported(self, line: impl Into<Option<usize>>) -> FileError {
        self.has(|feature| Fault::Unsupported { feature }, line.into())
    }
}

impl From<&str> for Term {
    fn from(name: &str) -> Self {
        Self::name(name)
    }
}

pub(super) type Parsed<T> = Result<T, FileError>;

/// A piece of a file, made fit for a one-line message.
pub(super) fn excerpt(text: &str) -> String {
    const LENGTH: usize = 60;
    let mut letters = text.chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let mut shown: String = letters.by_ref().take(LENGTH).collect();
    shown.extend(letters.next().map(|_| '…'));
    shown
}

pub fn too_many_cells() -> FileError {
    Term::ManyCells { limit: MAX_CELLS }.unsupported(None)
}

pub fn too_many_customers(limit: usize, line: usize) -> FileError {
    ProblemError::TooManyCustomers { limit }.on(Some(line))
}

/// Refuses a row or a list that has too few values or too many.
pub fn expect_count(found: usize, expected: usize, line: impl Into<Option<usize>>) -> Parsed<()> {
    if found == expected { Ok(()) } else { Err(Fault::ValueCount { found, expected }.on(line.into())) }
}
