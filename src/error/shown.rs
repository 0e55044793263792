//! Numbers in messages and files.

use std::fmt::{self, Display};

/// The shortest digits that read back as the same number, with an exponent in place of a run of zeros.
pub(crate) struct Shown(pub f64);

impl Display for Shown {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let is_plain = self.0 == 0.0 || (1e-5..1e16).contains(&self.0.abs());
        if is_plain { write!(out, "{}", self.0) } else { write!(out, "{:e}", self.0) }
    }
}
