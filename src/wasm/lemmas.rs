//! The experiments of [`crate::lemmas`], for JavaScript.

use super::convert::{Outcome, from_js, read_problem, to_js};
use crate::lemmas::{
    self, BestTour, Bits, Borders, Chain, Climb, CompleteRun, FewBits, Flattening, Packing, Patching,
    PortalTour, Rounding, Separation, SpanningTree, Structure, Sweep,
};
use crate::metric::xy::XY;
use crate::scheme::{ClusterId, Hierarchy};
use crate::{Instance, Point, Problem};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What the experiments vary. Each reads the fields that its method names, and the rest may be left out.
#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
pub struct Setup {
    /// The customers of each route.
    routes: Vec<Vec<Point>>,
    points: [Point; 2],
    places: Vec<XY>,
    radius: f64,
    spacing: f64,
    clustering: u16,
    cluster: Option<ClusterId>,
    woven: bool,
    samples: u16,
    density: f64,
    lightness: f64,
    width: u32,
    customers: usize,
    vehicles: u32,
}

/// It lacks the tour if the tables are too large to fill.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct DialStop {
    tour: Option<PortalTour>,
}

/// The paper's claims, measured on one problem.
#[wasm_bindgen]
pub struct Lab(lemmas::Lab);

impl Lab {
    fn run<T: Tsify + Serialize>(
        &self,
        setup: &Ts<Setup>,
        experiment: impl FnOnce(&lemmas::Lab, Setup) -> Result<T, crate::Error>,
    ) -> Outcome<Ts<T>> {
        to_js(&experiment(&self.0, from_js(setup, "setup")?)?)
    }
}

#[wasm_bindgen]
impl Lab {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &Ts<Problem>, epsilon: f64, scale: u32, seed: u32) -> Outcome<Lab> {
        let instance = Instance::new(read_problem(problem)?)?;
        Ok(Self(lemmas::Lab::new(instance, epsilon, scale, seed)?))
    }

    /// Reads `clustering`.
    pub fn hierarchy(&self, setup: &Ts<Setup>) -> Outcome<Ts<Hierarchy>> {
        self.run(setup, |lab, setup| Ok(lab.hierarchy(setup.clustering)))
    }

    /// Reads the first of `points` as the ball's centre, `radius`, and the net's `spacing`.
    pub fn packing(&self, setup: &Ts<Setup>) -> Outcome<Ts<Packing>> {
        self.run(setup, |lab, setup| lab.packing(setup.points[0], setup.radius, setup.spacing))
    }

    /// Reads `clustering` and `cluster`.
    #[wasm_bindgen(js_name = spanningTree)]
    pub fn spanning_tree(&self, setup: &Ts<Setup>) -> Outcome<Ts<SpanningTree>> {
        self.run(setup, |lab, setup| lab.spanning_tree(&lab.hierarchy(setup.clustering), setup.cluster))
    }

    /// Reads `routes`.
    pub fn rounding(&self, setup: &Ts<Setup>) -> Outcome<Ts<Rounding>> {
        self.run(setup, |lab, setup| lab.rounding(&setup.routes))
    }

    /// Reads `points` and `samples`.
    pub fn cut(&self, setup: &Ts<Setup>) -> Outcome<Ts<Separation>> {
        self.run(setup, |lab, setup| lab.cut(setup.points, setup.samples))
    }

    /// Reads `routes`.
    #[wasm_bindgen(js_name = netRespecting)]
    pub fn net_respecting(&self, setup: &Ts<Setup>) -> Outcome<Ts<Climb>> {
        self.run(setup, |lab, setup| lab.net_respecting(&setup.routes))
    }

    /// Reads `routes`, `clustering`, `cluster` and `woven`.
    pub fn patching(&self, setup: &Ts<Setup>) -> Outcome<Ts<Patching>> {
        self.run(setup, |lab, setup| {
            lab.patching(&setup.routes, &lab.hierarchy(setup.clustering), setup.cluster, setup.woven)
        })
    }

    /// Reads `routes`, `density`, `lightness` and `samples`.
    pub fn structure(&self, setup: &Ts<Setup>) -> Outcome<Ts<Structure>> {
        self.run(setup, |lab, setup| {
            lab.structure(&setup.routes, setup.density, setup.lightness, setup.samples)
        })
    }

    /// Reads `routes`, `places` and `samples`.
    pub fn borders(&self, setup: &Ts<Setup>) -> Outcome<Ts<Borders>> {
        self.run(setup, |lab, setup| lab.borders(&setup.routes, &setup.places, setup.samples))
    }

    /// Reads `routes` and `density`.
    pub fn chain(&self, setup: &Ts<Setup>) -> Outcome<Ts<Chain>> {
        self.run(setup, |lab, setup| lab.chain(&setup.routes, setup.density))
    }

    /// Reads `density`.
    #[wasm_bindgen(js_name = portalTour)]
    pub fn portal_tour(&self, setup: &Ts<Setup>) -> Outcome<Ts<DialStop>> {
        self.run(setup, |lab, setup| Ok(DialStop { tour: lab.portal_tour(setup.density)? }))
    }

    /// Reads nothing.
    #[wasm_bindgen(js_name = bestTour)]
    pub fn best_tour(&self, setup: &Ts<Setup>) -> Outcome<Ts<BestTour>> {
        self.run(setup, |lab, _| lab.best_tour())
    }

    /// Reads nothing.
    pub fn sweep(&self, setup: &Ts<Setup>) -> Outcome<Ts<Sweep>> {
        self.run(setup, |lab, _| Ok(lab.sweep()))
    }

    /// Reads `width` and `samples`.
    pub fn flattening(&self, setup: &Ts<Setup>) -> Outcome<Ts<Flattening>> {
        self.run(setup, |lab, setup| lab.flattening(setup.width, setup.samples))
    }

    /// Reads `customers`, `vehicles` and `density`.
    #[wasm_bindgen(js_name = completeRun)]
    pub fn complete_run(&self, setup: &Ts<Setup>) -> Outcome<Ts<CompleteRun>> {
        self.run(setup, |lab, setup| lab.complete_run(setup.customers, setup.vehicles, setup.density))
    }

    /// Reads `samples`.
    #[wasm_bindgen(js_name = fewBits)]
    pub fn few_bits(&self, setup: &Ts<Setup>) -> Outcome<Ts<FewBits>> {
        self.run(setup, |lab, setup| lab.few_bits(setup.samples))
    }

    /// Reads `customers`.
    #[wasm_bindgen(js_name = bitsFor)]
    pub fn bits_for(&self, setup: &Ts<Setup>) -> Outcome<Ts<Bits>> {
        self.run(setup, |lab, setup| lab.bits_for(setup.customers))
    }
}
