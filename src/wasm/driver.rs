//! The driver, for the pool of workers. The package does not export it.

use super::convert::{Outcome, from_js, to_js};
use super::solver::{Solver, read_parameters, seconds};
use crate::Parameters;
use crate::solver::driver::{self, Driving, Event};
use crate::solver::{Trial, schedule};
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

    pub fn accept(&mut self, solver: &mut Solver, trial: Ts<Trial>) -> Outcome<()> {
        Ok(self.0.accept(&mut solver.0, from_js(&trial, "trial")?)?)
    }

    pub fn stop(&mut self, solver: &Solver) -> Outcome<Ts<Events>> {
        to_js(&Events { events: self.0.stop(&solver.0)? })
    }
}

#[wasm_bindgen(js_name = draftParameters)]
pub fn draft_parameters(parameters: Ts<Parameters>) -> Outcome<Ts<Parameters>> {
    to_js(&schedule::draft(&read_parameters(&parameters)?))
}
