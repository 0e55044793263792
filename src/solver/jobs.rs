//! The work that a helper can do for the solver that leads. It gives the same whoever does it.

use super::{Solver, Trial};
use crate::Error;
use crate::improve::polish::{Costs, polish_group};
use crate::improve::reruns::Reruns;
use crate::improve::rounds::{Group, Task};
use crate::random::{Random, Stream};
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Job {
    Trial(u32),
    Group(Group),
    Bound,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Finished {
    Trial(Trial),
    Group(Group),
    Bound(f64),
}

impl Solver {
    pub(crate) fn run_job(&mut self, job: Job) -> Result<Finished, Error> {
        Ok(match job {
            Job::Trial(index) => Finished::Trial(self.run_trial(index)?),
            Job::Group(group) => Finished::Group(self.work_on(group)),
            Job::Bound => {
                let mut bound = self.new_bound(f64::INFINITY);
                while bound.advance() < 1.0 {}
                Finished::Bound(bound.value())
            }
        })
    }

    pub(super) fn work_on(&mut self, group: Group) -> Group {
        let (instance, used) = (&self.instance, &self.plan.used);
        if group.task != Task::Rerun {
            let costs = || self.costs.get_or_insert_with(|| Costs::new(instance).into()).clone();
            return polish_group(instance, costs, group);
        }
        let random = Random::new(group.seed, Stream::Rerun, 0);
        let mut reruns = Reruns::new(instance, group.routes(), used.epsilon, used.scale, random);
        let gains = (0..group.steps).filter(|_| reruns.step().is_some()).count();
        group.with_routes(reruns.routes(), gains as u32)
    }
}
