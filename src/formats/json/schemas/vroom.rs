//! A request to VROOM. Positions are [longitude, latitude], distances metres and times seconds.

use crate::formats::context::Context;
use crate::formats::draft::{Place, Stated};
use crate::formats::error::{Parsed, Term, excerpt};
use crate::formats::json::fleet::one_depot;
use crate::formats::json::parts::Parts;
use crate::formats::json::value::{Json, Object};
use crate::formats::json::{matrix, record};
use crate::formats::table::Fields;
use crate::formats::text::count;
use crate::formats::{Constraint, Note};
use rustc_hash::FxHashSet;
use serde::Deserialize;

const METRES_IN_KILOMETRE: f64 = 1000.0;

/// What a vehicle says of its costs and its limits. Its capacity and its ends are read with those of any fleet.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Vehicle {
    profile: Option<String>,
    costs: Option<VehicleCosts>,
    speed_factor: Option<f64>,
    max_distance: Option<f64>,
    max_travel_time: Option<f64>,
    max_tasks: Option<f64>,
    skills: FxHashSet<String>,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(default)]
struct VehicleCosts {
    fixed: f64,
    per_km: f64,
    per_hour: Option<f64>,
}

impl Vehicle {
    /// All vehicles must agree on this.
    fn kind(&self) -> (&str, Option<VehicleCosts>, f64) {
        (self.profile.as_deref().unwrap_or("car"), self.costs, self.speed_factor.unwrap_or(1.0))
    }
}

pub fn is_request(object: &Object) -> bool {
    let job = object.get("jobs").filter(Json::is_array).map(|jobs| jobs.first().object()).unwrap_or_default();
    job.get("location_index").is_some() || job.get("location").is_some_and(|at| at.is_array())
}

pub fn take<'a>(request: &mut Object<'a>, parts: &mut Parts<'a>, context: &mut Context) -> Parsed<()> {
    let (list, jobs) = (request.take("vehicles"), request.take_items("jobs"));
    let listed = list.map(Json::as_list).unwrap_or_default();
    let mut vehicles: Vec<Object> = listed.iter().map(|vehicle| vehicle.object()).collect();
    let rules: Vec<Vehicle> = vehicles.iter_mut().map(Object::read).collect::<Parsed<_>>()?;
    if let Some(other) = rules.iter().position(|vehicle| vehicle.kind() != rules[0].kind()) {
        return Err(Term::MixedFleet.unsupported(listed[other].line));
    }
    let line = listed.first().map(|first| first.line);
    let table = take_table(request, rules.first().unwrap_or(&Vehicle::default()), line, context)?;
    let needs = Needs::of(&jobs);
    for (vehicle, &json) in rules.iter().zip(&listed) {
        apply_rules(vehicle, json, &needs, table.as_ref().map(|(field, _)| *field), parts, context)?;
    }
    let (start, position) = take_depot(&mut vehicles, table.is_some())?;
    list.map_or(Ok(()), |list| parts.fleet.add_vehicles("vehicles", list, vehicles, context))?;

    // Beside a matrix coordinates are optional, and some of them are no use without the rest.
    let has_locations = jobs.iter().all(|job| job.member("location").is_some());
    let is_located = table.is_none() || (has_locations && position.is_some() == start.is_some());
    let mut places = if is_located { Fields::located() } else { Fields::default() };
    if !is_located && jobs.iter().any(|job| job.member("location").is_some()) {
        parts.unused.push("location".into());
    }
    // Where no row of the matrix is named, the depot's comes first and the jobs' follow in their order.
    let mut rows = Vec::from_iter(start.map(|start| start.index().unwrap_or(0)));
    for job in jobs {
        let (mut members, line) = (job.object(), job.line);
        let row = members.take("location_index").map(|row| count(&row.text(), "location_index", line));
        rows.push(row.unwrap_or(Ok(rows.len()))?);
        let location = members.take("location").filter(|_| is_located);
        for (key, member) in members.0.into_iter().filter(|(_, member)| !member.is_empty()) {
            match key.as_str() {
                "time_windows" => context.meet(Constraint::Windows, &key, Some(member.line))?,
                "description" => record::add_to(&mut places, "name", member),
                "amount" => record::add_to(&mut places, "delivery", member),
                "skills" => {}
                _ => record::add_to(&mut places, &key, member),
            }
        }
        match location {
            Some(location) => places.end_at([(location.position()?, location.line)])?,
            None if is_located => return Err(Term::name("location").missing(Some(line))),
            None => places.end_row(line)?,
        }
    }
    let at = position.filter(|_| is_located).unwrap_or_default();
    parts.depot = start.map(|start| Place { line: start.line, at, ..Place::default() });
    if let Some((field, json)) = table {
        parts.matrix = Some((field.into(), matrix::read(json)?.select(&rows, json.line)?));
    }
    parts.places = Some(places);
    parts.has_optional_demands = true;
    Ok(())
}

/// The matrix that a vehicle's profile and costs choose, with its key. `line` is the vehicle's.
fn take_table<'a>(
    request: &mut Object<'a>,
    vehicle: &Vehicle,
    line: Option<usize>,
    context: &mut Context,
) -> Parsed<Option<(&'static str, Json<'a>)>> {
    let (name, costs, _) = vehicle.kind();
    let mut tables = match (request.take("matrices"), request.take("matrix")) {
        (Some(all), _) => {
            let missing = || Term::name(&format!("matrices.{name}")).missing(Some(all.line));
            all.member(name).ok_or_else(missing)?.object()
        }
        (None, old) => Object(Vec::from_iter(old.map(|old| ("durations".into(), old)))),
    };
    let VehicleCosts { fixed, per_km, per_hour } = costs.unwrap_or_default();
    if fixed > 0.0 {
        context.meet(Constraint::Rules, "costs.fixed", line)?;
    }
    if per_km > 0.0 && !tables.0.is_empty() && per_hour != Some(0.0) {
        context.meet(Constraint::Rules, "costs.per_hour", line)?;
    }
    let order: &[&str] = match costs {
        Some(_) if per_km <= 0.0 => &["costs", "durations", "distances"],
        _ => &["costs", "distances", "durations"],
    };
    let table = order.iter().find_map(|&key| Some((key, tables.take(key)?)));
    match &table {
        None => {
            context.notes.extend(vehicle.profile.as_ref().map(|_| Note::NoRoads { profile: excerpt(name) }))
        }
        Some(("distances", _)) if costs.is_none() => {
            context.notes.extend(tables.get("durations").map(|_| Note::NotByDurations))
        }
        Some(_) => {}
    }
    context.note_unused(&tables.0.iter().map(|(key, _)| key.clone()).collect::<Vec<_>>());
    Ok(table)
}

/// What the jobs together ask of a vehicle.
#[derive(Default)]
struct Needs {
    tasks: f64,
    /// The total demand in each dimension.
    amounts: Vec<f64>,
    skills: FxHashSet<String>,
}

impl Needs {
    fn of(jobs: &[Json]) -> Self {
        let mut needs = Self { tasks: jobs.len() as f64, ..Self::default() };
        for mut job in jobs.iter().map(|job| job.object()) {
            let amounts = amounts(job.get("delivery").or(job.get("amount")).or(job.get("pickup")));
            needs.amounts.resize(needs.amounts.len().max(amounts.len()), 0.0);
            needs.amounts.iter_mut().zip(amounts).for_each(|(total, amount)| *total += amount);
            needs.skills.extend(job.take_items("skills").iter().map(Json::text));
        }
        needs
    }
}

/// Each limit on a vehicle is kept, or cannot bind, or is refused. `field` is the key of the matrix.
fn apply_rules(
    vehicle: &Vehicle,
    json: Json,
    needs: &Needs,
    field: Option<&str>,
    parts: &mut Parts,
    context: &mut Context,
) -> Parsed<()> {
    let ((_, _, speed), line) = (vehicle.kind(), json.line);
    // A limit can be compared with the routes only if the costs are in its unit.
    let per_metre =
        field.map_or(Some(1.0 / METRES_IN_KILOMETRE), |field| (field == "distances").then_some(1.0));
    let per_second = (field == Some("durations")).then_some(speed);
    for (key, limit, scale) in [
        ("max_distance", vehicle.max_distance, per_metre),
        ("max_travel_time", vehicle.max_travel_time, per_second),
    ] {
        match (limit, scale) {
            (Some(limit), Some(scale)) => parts.fleet.limits.push(Stated::new(limit * scale, key, line)),
            (Some(_), None) => context.meet(Constraint::Distance, key, Some(line))?,
            (None, _) => {}
        }
    }
    let capacity = amounts(json.member("capacity"));
    let mut tasks = vehicle.max_tasks.filter(|&tasks| tasks < needs.tasks);
    // Where nothing is carried, each job counts as a demand of 1.
    let as_capacity = tasks.take_if(|_| needs.amounts.is_empty() && capacity.is_empty());
    parts.fleet.capacities.extend(as_capacity.map(|tasks| Stated::new(tasks, "max_tasks", line)));
    let breaks = json.member("breaks").map_or("", |breaks| breaks.source);
    let is_exceeded = capacity.iter().zip(&needs.amounts).skip(1).any(|(capacity, total)| capacity < total);
    let rules = [
        (tasks.is_some(), Constraint::Rules, "max_tasks"),
        (is_exceeded, Constraint::Rules, "capacity"),
        (!needs.skills.is_subset(&vehicle.skills), Constraint::Rules, "skills"),
        (breaks.contains("time_windows"), Constraint::Windows, "breaks"),
        (breaks.contains("max_load"), Constraint::Rules, "breaks"),
    ];
    let mut binding = rules.into_iter().filter(|(may_bind, ..)| *may_bind);
    binding.try_for_each(|(_, constraint, key)| context.meet(constraint, key, Some(line)))
}

/// Reads an amount, which has a number for each dimension.
fn amounts(json: Option<Json>) -> Vec<f64> {
    json.into_iter().flat_map(Json::as_list).map(|item| item.number().unwrap_or(0.0)).collect()
}

/// Where all vehicles start and end, as the request names it, and its coordinates if it gives them.
fn take_depot<'a>(
    vehicles: &mut [Object<'a>],
    has_matrix: bool,
) -> Parsed<(Option<Json<'a>>, Option<[f64; 2]>)> {
    let (mut starts, mut ends, mut position) = (Vec::new(), Vec::new(), None);
    for vehicle in vehicles {
        let [start, end, start_row, end_row] =
            ["start", "end", "start_index", "end_index"].map(|key| vehicle.take(key));
        position = position.or(start.map(|start| record::coordinates("start", start)).transpose()?);
        match (start_row.filter(|_| has_matrix).or(start), end_row.filter(|_| has_matrix).or(end), start_row)
        {
            (None, _, Some(row)) => return Err(Term::name("start").missing(Some(row.line))),
            (Some(only), None, _) | (None, Some(only), _) => {
                return Err(Term::OpenRoutes.unsupported(only.line));
            }
            (start, end, _) => {
                starts.extend(start);
                ends.extend(end);
            }
        }
    }
    Ok((one_depot(&starts, &ends)?, position))
}
