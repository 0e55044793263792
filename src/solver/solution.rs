//! The result, and what may be claimed of it.

use super::plan::{Mode, Settings};
use super::{Proof, SolveError, Solver, Trial, out_of_order};
use crate::prices::meets;
use crate::route::{Route, carried, customers, deliveries, orient, route_load};
use crate::scheme::{Cut, FamilyKind, PaperValues, Rounded};
use crate::{Error, Point};
use serde::Serialize;

/// A bound may pass the cost by this share, which is more than rounding adds to a sum of any routes' edges.
const SUMMATION_ERROR: f64 = 1e-10;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Solution {
    pub cost: f64,
    /// The customers of each route, the depot left out.
    pub routes: Vec<Vec<Point>>,
    /// With split delivery, the amounts in the shape of `routes`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deliveries: Option<Vec<Vec<f64>>>,
    pub loads: Vec<f64>,
    pub lengths: Vec<f64>,
    pub costs: Costs,
    /// No solution costs less.
    pub lower_bound: f64,
    /// Whether the lower bound proves these routes optimal.
    pub optimal: bool,
    pub mode: Mode,
    pub used: Settings,
    pub paper: PaperValues,
    /// What the best clustering's run left out.
    pub cut: Cut,
    pub derandomization: Derandomization,
    pub reruns: RerunCount,
    pub guarantee: Guarantee,
    /// How the priced tables ended, if a gap was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proof: Option<Proof>,
    /// The fields of a problem given in JavaScript that are unknown, such as `vehicles`, and so had no effect.
    pub ignored_fields: Vec<String>,
}

/// The cost after each stage, for the best clustering. None where a stage did not run. With asymmetric distances
/// they are in the mean of the two ways.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Costs {
    pub through_portals: f64,
    pub lifted: f64,
    pub rerun: Option<f64>,
    pub polished: Option<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Derandomization {
    pub family: FamilyKind,
    pub size: u32,
    /// Fewer than `size` if time ran out or the solve was stopped.
    pub tried: u32,
    /// The index of the best clustering.
    pub best: u32,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RerunCount {
    pub tried: u32,
    pub improved: u32,
}

/// Whether the paper's factor 1 + O(ε) is in force.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Guarantee {
    pub holds: bool,
    pub unmet: Vec<Condition>,
}

/// A reason why the guarantee does not apply.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Condition {
    /// The mode is not the exact one, or its table outgrew the time limit or the memory.
    BoundedTable,
    /// ε ≥ 1/8.
    Epsilon,
    /// s < 6.
    Scale,
    /// The costs are not known to obey it, as when they are rounded, or a time limit left a matrix unchecked.
    TriangleInequality,
    /// The demands differ and may not be split.
    UnsplitDemands,
    /// Snapping moves a customer by more than the rounding's unit in cost, as when costs are rounded up.
    Snapping,
    /// The way back may differ from the way there.
    Asymmetry,
}

/// Whether a bound meets the cost of feasible routes. One that passes it is wrong, and must not count as a proof.
fn proves_optimal(bound: f64, cost: f64) -> Result<bool, SolveError> {
    if bound <= cost * (1.0 + SUMMATION_ERROR) {
        Ok(meets(bound, cost))
    } else {
        Err(SolveError::InvalidBound { bound, cost })
    }
}

impl Solver {
    /// The best routes so far, from the first lifting on.
    pub fn solution(&self) -> Result<Solution, Error> {
        let (Some(best), Some((_, family))) = (self.trials.best(), &self.nets) else {
            return Err(out_of_order("solution", "lift"));
        };
        let (instance, improvers) = (&self.instance, &self.improvers);
        let (routes, lengths, cost) = self.driven_routes();
        let bound = self.lower_bound.value();
        let optimal = proves_optimal(bound.max(self.bound_from_table(best)), cost)?;
        let deliveries = deliveries(instance, &routes);
        let load = |(route, amounts): (&Route, &Vec<f64>)| carried(instance, route_load(route), amounts);
        Ok(Solution {
            cost,
            routes: customers(&routes),
            loads: routes.iter().zip(&deliveries).map(load).collect(),
            deliveries: instance.is_split().then_some(deliveries),
            lengths,
            costs: Costs {
                through_portals: best.through_portals,
                lifted: best.cost,
                rerun: improvers.reruns.as_ref().map(|stage| stage.gains.cost),
                polished: improvers.polish.as_ref().map(|stage| stage.gains.cost),
            },
            lower_bound: if optimal { cost } else { bound },
            optimal,
            mode: self.plan.mode,
            used: self.plan.used,
            paper: self.plan.paper,
            cut: best.cut,
            derandomization: Derandomization {
                family: family.kind(),
                size: family.size(),
                tried: self.trials.tried().max(1),
                best: best.index,
            },
            reruns: improvers.rerun_count,
            guarantee: self.guarantee(best),
            proof: self.proof(cost),
            ignored_fields: self.ignored_fields.clone(),
        })
    }

    /// The best routes, each the cheaper way round, with their lengths and their cost.
    pub(super) fn driven_routes(&self) -> (Vec<Route>, Vec<f64>, f64) {
        let mut routes = self.best_routes();
        let lengths = orient(&self.instance, &mut routes);
        let cost = lengths.iter().fold(0.0, |sum, length| sum + length);
        (routes, lengths, cost)
    }

    /// The exact table's value is the optimum of the rounded instance, and so of the instance itself if
    /// rounding changed no cost and no route gains by a way that the table does not know.
    pub(super) fn bound_from_table(&self, best: &Trial) -> f64 {
        let (instance, points) = (&self.instance, 0..=self.instance.customers());
        let unchanged = |site_of: &[Point]| {
            points
                .clone()
                .all(|a| points.clone().all(|b| instance.cost(a, b) == instance.cost(site_of[a], site_of[b])))
        };
        let exact = best.exact && self.rounded.as_ref().is_some_and(|rounded| unchanged(&rounded.site_of));
        let knows_all_ways = !instance.is_asymmetric() && !instance.has_shortcuts_through_customers();
        if exact && knows_all_ways { best.through_portals } else { 0.0 }
    }

    fn guarantee(&self, best: &Trial) -> Guarantee {
        let (instance, used) = (&self.instance, &self.plan.used);
        // Equal demands are unit demands under another capacity, and one route has no capacity to mind.
        let unit_demands =
            (1..=instance.customers()).all(|customer| instance.demand(customer) == instance.demand(1));
        // The rounding lemma charges each customer one unit for the way to its site.
        let snapping_is_cheap = self.rounded.as_ref().is_some_and(|Rounded { site_of, unit, .. }| {
            (1..site_of.len()).all(|customer| instance.cost(customer, site_of[customer]) <= *unit)
        });
        let conditions = [
            (Condition::BoundedTable, best.exact),
            (Condition::Epsilon, used.epsilon < 0.125),
            (Condition::Scale, used.scale >= 6),
            (Condition::TriangleInequality, instance.costs_are_metric()),
            (Condition::UnsplitDemands, unit_demands || instance.is_split() || instance.is_single_route()),
            (Condition::Snapping, snapping_is_cheap),
            (Condition::Asymmetry, !instance.is_asymmetric()),
        ];
        let unmet: Vec<Condition> =
            conditions.into_iter().filter(|(_, met)| !met).map(|(condition, _)| condition).collect();
        Guarantee { holds: unmet.is_empty(), unmet }
    }
}

#[cfg(test)]
mod tests {
    use crate::solver::SolveError;
    use crate::{Instance, Parameters, Problem, Solver};

    #[test]
    fn a_bound_above_the_cost_is_an_error_and_no_proof() {
        let points = vec![[0.0, 0.0], [3.0, 4.0]];
        let problem = Problem { points, demands: vec![0.0, 1.0], capacity: 1.0, ..Problem::default() };
        let mut solver = Solver::new(&Instance::new(problem).unwrap(), &Parameters::default()).unwrap();
        assert!(solver.finish().unwrap().optimal);
        solver.lower_bound.accept(10.001);
        assert_eq!(solver.solution(), Err(SolveError::InvalidBound { bound: 10.001, cost: 10.0 }.into()));
    }
}
