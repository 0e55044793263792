//! What improves the scheme's routes. None of it is the paper's.

pub(crate) mod polish;
pub(crate) mod reruns;
pub(crate) mod rounds;
