//! The polish with no scheme before it. The benchmark uses it; the package does not export it.

use super::convert::{Outcome, read_problem, to_js};
use super::solver::seconds;
use crate::budget::{Budget, Span};
use crate::improve::polish::Polish;
use crate::random::{Random, Stream};
use crate::route::{customers, total_cost};
use crate::solver::Improvement;
use crate::{Instance, Problem};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// Polishes a round trip to each customer for this many seconds.
#[wasm_bindgen(js_name = polishAlone)]
pub fn polish_alone(problem: Ts<Problem>, time_limit: f64) -> Outcome<Ts<Improvement>> {
    let budget = Budget::Time(Span::from_now(seconds, time_limit));
    let instance = Instance::new(read_problem(&problem)?)?;
    let mut polish = Polish::new(&instance, &[], Random::new(1, Stream::Polish, 0), budget);
    while polish.advance() < 1.0 {}
    let routes = polish.best();
    to_js(&Improvement {
        cost: total_cost(&instance, &routes),
        routes: customers(&routes),
        group: Vec::new(),
    })
}
