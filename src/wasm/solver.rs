//! The solver's steps for JavaScript.

use super::convert::{Outcome, from_js, read_problem, to_js, whole};
use crate::metric::MetricSpec;
use crate::scheme::{
    Alternatives, Hierarchy, Lifted, Nets, Portals, Rounded, RowDetail, Table, TableSizes, Trace,
};
use crate::solver::{Derandomized, DpProgress, Improvements, Progress, Trial};
use crate::{Instance, Parameters, Plan, Problem, Solution};
use js_sys::{Object, Reflect};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// A page, a worker and Node each have one, on different global objects.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: web_sys::Performance;
}

pub(super) fn seconds() -> f64 {
    PERFORMANCE.with(web_sys::Performance::now) / 1000.0
}

/// The scheme, a step at a time. A step that is called before those it needs throws.
#[wasm_bindgen]
pub struct Solver(pub(super) crate::Solver);

#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: Ts<Problem>, parameters: Option<Ts<Parameters>>) -> Outcome<Solver> {
        let parameters = parameters.as_ref().map(read_parameters).transpose()?.unwrap_or_default();
        let instance = Instance::new(read_problem(&problem)?)?;
        let mut solver = crate::Solver::with_clock(&instance, &parameters, Some(seconds))?;
        solver.ignored_fields = ignored_fields(&problem.js_value(), &instance.problem().metric)?;
        Ok(Self(solver))
    }

    /// The values in use, beside the paper's.
    pub fn plan(&self) -> Outcome<Ts<Plan>> {
        to_js(self.0.plan())
    }

    pub fn round(&mut self) -> Outcome<Ts<Rounded>> {
        to_js(self.0.round())
    }

    #[wasm_bindgen(js_name = buildNets)]
    pub fn build_nets(&mut self) -> Outcome<Ts<Nets>> {
        to_js(self.0.build_nets()?)
    }

    /// The family's clustering of this index, by default the first. Call it again at any time to go through
    /// another: the result so far is untouched.
    pub fn cluster(&mut self, index: Option<f64>) -> Outcome<Ts<Hierarchy>> {
        to_js(self.0.cluster(whole(index.unwrap_or(0.0), "index")?)?)
    }

    #[wasm_bindgen(js_name = listPortals)]
    pub fn list_portals(&mut self) -> Outcome<Ts<Portals>> {
        to_js(self.0.list_portals()?)
    }

    /// This many more merges of two tables, by default all. A long merge of complete tables counts as several.
    #[wasm_bindgen(js_name = runDp)]
    pub fn run_dp(&mut self, merges: Option<f64>) -> Outcome<Ts<DpProgress>> {
        to_js(&self.0.run_dp(whole(merges.unwrap_or(f64::INFINITY), "merges")? as usize)?)
    }

    /// The rows of a complete cluster's table, by default all.
    pub fn table(&self, cluster: f64, first: Option<f64>, count: Option<f64>) -> Outcome<Ts<Table>> {
        let (first, count) =
            (whole(first.unwrap_or(0.0), "first")?, whole(count.unwrap_or(f64::INFINITY), "count")?);
        to_js(&self.0.table(whole(cluster, "cluster")? as usize, first as usize, count as usize)?)
    }

    /// The paths of a row, and the interface that made it.
    pub fn row(&self, cluster: f64, row: f64) -> Outcome<Ts<RowDetail>> {
        to_js(&self.0.row(whole(cluster, "cluster")? as usize, whole(row, "row")? as usize)?)
    }

    /// A few ways to a row's configuration that lost to it. For complete tables.
    pub fn rivals(&mut self, cluster: f64, row: f64) -> Outcome<Ts<Alternatives>> {
        to_js(&self.0.rivals(whole(cluster, "cluster")? as usize, whole(row, "row")? as usize)?)
    }

    /// The different inner paths that collapse into a row of a small cluster. For complete tables.
    #[wasm_bindgen(js_name = innerPaths)]
    pub fn inner_paths(&self, cluster: f64, row: f64) -> Outcome<Ts<Alternatives>> {
        to_js(&self.0.inner_paths(whole(cluster, "cluster")? as usize, whole(row, "row")? as usize)?)
    }

    /// The size of a cluster's complete table, with its portals and with every point a portal.
    #[wasm_bindgen(js_name = tableSizes)]
    pub fn table_sizes(&self, cluster: f64) -> Outcome<Ts<TableSizes>> {
        to_js(&self.0.table_sizes(whole(cluster, "cluster")? as usize)?)
    }

    #[wasm_bindgen(js_name = traceBack)]
    pub fn trace_back(&self) -> Outcome<Ts<Trace>> {
        to_js(&self.0.trace_back()?)
    }

    pub fn lift(&mut self) -> Outcome<Ts<Lifted>> {
        to_js(&self.0.lift()?)
    }

    /// Tries the next clustering. Call it until `done`.
    pub fn derandomize(&mut self) -> Outcome<Ts<Derandomized>> {
        to_js(&self.0.derandomize()?)
    }

    /// For a pool of workers: hands out the next clustering to try.
    #[wasm_bindgen(js_name = nextTrial)]
    pub fn next_trial(&mut self) -> Option<u32> {
        self.0.next_trial()
    }

    /// All stages for one clustering, on any solver of the same problem and parameters.
    #[wasm_bindgen(js_name = runTrial)]
    pub fn run_trial(&mut self, index: f64) -> Outcome<Ts<Trial>> {
        to_js(&self.0.run_trial(whole(index, "index")?)?)
    }

    /// Takes a trial back, in any order.
    #[wasm_bindgen(js_name = acceptTrial)]
    pub fn accept_trial(&mut self, trial: Ts<Trial>) -> Outcome<Ts<Derandomized>> {
        to_js(&self.0.accept_trial(from_js(&trial, "trial")?)?)
    }

    /// The DP again on one group of its own routes. Call it until `done`. Not the paper's.
    pub fn rerun(&mut self) -> Outcome<Ts<Progress>> {
        to_js(&self.0.rerun()?)
    }

    /// Some milliseconds of local search. Call it until `done`. Not the paper's.
    pub fn polish(&mut self) -> Outcome<Ts<Progress>> {
        to_js(&self.0.polish()?)
    }

    /// Some milliseconds of work on the lower bound. Call it until `done`. Not the paper's.
    pub fn bound(&mut self) -> Outcome<Ts<Progress>> {
        to_js(&self.0.bound()?)
    }

    /// Some milliseconds of work on priced tables, if a `gap` is set. Call it until `done`. Not the paper's.
    pub fn prove(&mut self) -> Outcome<Ts<Progress>> {
        to_js(&self.0.prove()?)
    }

    /// Snapshots of the reruns' gains.
    pub fn reruns(&self) -> Outcome<Ts<Improvements>> {
        to_js(&self.0.reruns())
    }

    /// Snapshots of the polish's gains.
    pub fn polishing(&self) -> Outcome<Ts<Improvements>> {
        to_js(&self.0.polishing())
    }

    /// The best routes so far, from the first lifting on.
    pub fn solution(&self) -> Outcome<Ts<Solution>> {
        to_js(&self.0.solution()?)
    }

    /// Runs every step that is left.
    pub fn finish(&mut self) -> Outcome<Ts<Solution>> {
        to_js(&self.0.finish()?)
    }
}

/// The fields of a problem and of its metric that mean nothing to the solver.
fn ignored_fields(problem: &JsValue, metric: &MetricSpec) -> Outcome<Vec<String>> {
    let unknown = |given: &JsValue, known: JsValue, prefix: &str| -> Vec<String> {
        let keys = Object::try_from(given).map(Object::keys).unwrap_or_default();
        let is_set =
            |key: &JsValue| Reflect::get(given, key).is_ok_and(|value| !value.is_null_or_undefined());
        let is_known = |key: &JsValue| Reflect::get(&known, key).is_ok_and(|value| !value.is_undefined());
        let names = keys.iter().filter(|key| is_set(key) && !is_known(key)).filter_map(|key| key.as_string());
        names.map(|name| [prefix, &name].concat()).collect()
    };
    // A matrix is not copied out again only to name its one field.
    let metric = match metric {
        MetricSpec::Matrix { .. } => &MetricSpec::Matrix { lower: Vec::new() },
        MetricSpec::Asymmetric { .. } => &MetricSpec::Asymmetric { full: Vec::new() },
        _ => metric,
    };
    let own = unknown(problem, to_js(&Problem::default())?.js_value(), "");
    let of_metric = unknown(&Reflect::get(problem, &"metric".into())?, to_js(metric)?.js_value(), "metric.");
    Ok([own, of_metric].concat())
}

/// A seed from the platform's entropy.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u32, JsError> {
    getrandom::u32().map_err(|cause| JsError::new(&format!("no source of randomness: {cause}")))
}

/// Goes through the fields one by one, so that an error names its parameter, and a misspelt one is not
/// passed over. A field that is `undefined` keeps its default.
pub(super) fn read_parameters(given: &Ts<Parameters>) -> Outcome<Parameters> {
    let Some(given) = Object::try_from(&given.js_value()).cloned() else {
        return from_js(given, "parameters");
    };
    let all = to_js(&Parameters::default())?;
    let mut parameters = Parameters::default();
    for key in Object::keys(&given).iter() {
        let (name, value) = (key.as_string().unwrap_or_default(), Reflect::get(&given, &key)?);
        if Reflect::get(&all.js_value(), &key)?.is_undefined() {
            return Err(js_sys::TypeError::new(&format!("there is no parameter {name}")).into());
        }
        if !value.is_undefined() {
            Reflect::set(&all.js_value(), &key, &value)?;
            parameters = from_js(&all, &name)?;
        }
    }
    Ok(parameters)
}
