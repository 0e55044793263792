//! The ranking for short routes, by the q-route relaxation. It knows the capacity well and subtours hardly at
//! all, which matters little while a route has few customers.

mod estimate;
mod prices;

pub use estimate::{Completions, Estimator, waiting_charges};
