//! The driver, for the pool of workers. The package does not export it.

use super::convert::{Outcome, from_js, plain, to_js};
use super::solver::{Solver, read_parameters, seconds};
use crate::Parameters;
use crate::solver::driver::{self, Driving};
use crate::solver::events::Event;
use crate::solver::proof::ProofGoal;
use crate::solver::usual_work;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct Events {
    events: Vec<Event>,
}

#[wasm_bindgen]
pub struct Driver(driver::Driver);

#[wasm_bindgen]
impl Driver {
    #[wasm_bindgen(constructor)]
    pub fn new(driving: Ts<Driving>) -> Outcome<Driver> {
        Ok(Self(driver::Driver::new(from_js(&driving, "driving")?)))
    }

    pub fn advance(&mut self, solver: &mut Solver) -> Outcome<Ts<Events>> {
        to_js(&Events { events: self.0.advance(&mut solver.0, seconds)? })
    }

    pub fn accept(&mut self, solver: &mut Solver, finished: JsValue) -> Outcome<()> {
        Ok(self.0.accept(&mut solver.0, serde_wasm_bindgen::from_value(finished)?)?)
    }

    #[wasm_bindgen(js_name = polishAgain)]
    pub fn polish_again(&mut self, solver: &mut Solver) {
        self.0.polish_again(&mut solver.0);
    }

    pub fn prove(&mut self, solver: &mut Solver, goal: Ts<ProofGoal>) -> Outcome<()> {
        Ok(self.0.prove(&mut solver.0, from_js(&goal, "goal")?)?)
    }

    pub fn hurry(&self, solver: &mut Solver) {
        self.0.hurry(&mut solver.0);
    }

    pub fn stop(&mut self, solver: &mut Solver) -> Outcome<Ts<Events>> {
        to_js(&Events { events: self.0.stop(&mut solver.0)? })
    }
}

/// Does the job of a `delegate` event, and gives what `Driver.accept` takes.
#[wasm_bindgen(js_name = runJob)]
pub fn run_job(solver: &mut Solver, job: JsValue) -> Outcome<JsValue> {
    plain(&solver.0.run_job(serde_wasm_bindgen::from_value(job)?)?)
}

#[wasm_bindgen(js_name = draftParameters)]
pub fn draft_parameters(parameters: Ts<Parameters>) -> Outcome<Ts<Parameters>> {
    to_js(&usual_work::draft(&read_parameters(&parameters)?))
}
