//! The defaults, limits and metrics' traits. The build writes them to a file, so that the page and the command line
//! know them before any WebAssembly has loaded.

use super::convert::{Outcome, to_js};
use crate::limits::{MAX_CUSTOMERS, MAX_EXTRA_POLISHES, MAX_FILE_BYTES, MAX_WALLS};
use crate::metric::{MetricSpec, Traits};
use crate::{Parameters, Problem};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct Catalogue {
    #[tsify(type = "Required<Problem>")]
    problem: Problem,
    #[tsify(type = "Required<Parameters>")]
    parameters: Parameters,
    limits: Limits,
    metrics: Vec<MetricEntry>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Limits {
    customers: usize,
    walls: usize,
    extra_polishes: u32,
    file_bytes: usize,
}

#[derive(Serialize, Tsify)]
pub struct MetricEntry {
    traits: Traits,
    specimen: MetricSpec,
}

#[wasm_bindgen]
pub fn catalogue() -> Outcome<Ts<Catalogue>> {
    let entry = |metric: MetricSpec| MetricEntry { traits: metric.traits(), specimen: metric.specimen() };
    to_js(&Catalogue {
        problem: Problem::default(),
        parameters: Parameters::default(),
        limits: Limits {
            customers: MAX_CUSTOMERS,
            walls: MAX_WALLS,
            extra_polishes: MAX_EXTRA_POLISHES,
            file_bytes: MAX_FILE_BYTES,
        },
        metrics: MetricSpec::defaults(&[[0.0; 2]]).into_iter().map(entry).collect(),
    })
}
