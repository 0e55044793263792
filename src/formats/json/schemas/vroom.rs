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

const METRES_IN_KILOMETRE: f64 = 1000.0;

pub fn is_request(object: &Object) -> bool {
    let is_job = |(_, job): &(String, Json)| {
        job.member("location_index").is_some() || job.member("location").is_some_and(|at| at.is_array())
    };
    object.get("jobs").is_some_and(|jobs| jobs.is_array() && jobs.members(1).iter().any(is_job))
}

pub fn take<'a>(request: &mut Object<'a>, parts: &mut Parts<'a>, context: &mut Context) -> Parsed<()> {
    let list = request.take("vehicles");
    let vehicles =
        list.map(|list| if list.is_array() { list.items() } else { vec![list] }).unwrap_or_default();
    let mut vehicles: Vec<Object> = vehicles.into_iter().map(Json::object).collect();
    let jobs = request.take_items("jobs");
    let table = take_table(request, &mut vehicles, context)?;
    let field = table.as_ref().map(|(field, _)| field.as_str());
    take_rules(&mut vehicles, &jobs, field, parts, context)?;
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
        let (mut members, line) = (job.object(), job.line());
        let row = members.take("location_index").map(|row| count(&row.text(), "location_index", line));
        rows.push(row.unwrap_or(Ok(rows.len()))?);
        let location = members.take("location").filter(|_| is_located);
        for (key, member) in members.0.into_iter().filter(|(_, member)| !member.is_empty()) {
            match key.as_str() {
                "time_windows" => context.meet(Constraint::Windows, &key, Some(member.line()))?,
                "description" => record::add_to(&mut places, "name", member),
                "amount" => record::add_to(&mut places, "delivery", member),
                "skills" => {}
                _ => record::add_to(&mut places, &key, member),
            }
        }
        match location {
            Some(location) => places.end_at([(location.position()?, location.line())])?,
            None if is_located => return Err(Term::name("location").missing(Some(line))),
            None => places.end_row(line)?,
        }
    }
    let at = position.filter(|_| is_located).unwrap_or_default();
    parts.depot = start.map(|start| Place { line: start.line(), at, ..Place::default() });
    if let Some((field, json)) = table {
        parts.matrix = Some((field, matrix::read(json)?.select(&rows, json.line())?));
    }
    parts.places = Some(places);
    parts.has_optional_demands = true;
    Ok(())
}

/// The matrix that the vehicles' profile and costs choose, with its key. All vehicles must agree on them.
fn take_table<'a>(
    request: &mut Object<'a>,
    vehicles: &mut [Object<'a>],
    context: &mut Context,
) -> Parsed<Option<(String, Json<'a>)>> {
    let mut shared = |key, usual: &str| {
        let spelling = |value: &Option<Json>| {
            value.map_or(usual.into(), |it| it.source().replace(char::is_whitespace, ""))
        };
        let values: Vec<_> = vehicles.iter_mut().map(|vehicle| vehicle.take(key)).collect();
        let stated = values.iter().flatten().next().copied();
        let differs = values.iter().any(|value| spelling(value) != spelling(&stated));
        stated.filter(|_| differs).map_or(Ok(stated), |it| Err(Term::MixedFleet.unsupported(it.line())))
    };
    let (profile, costs) = (shared("profile", "\"car\"")?, shared("costs", "")?);
    let name = profile.map_or("car".into(), |profile| profile.text());
    let mut tables = match (request.take("matrices"), request.take("matrix")) {
        (Some(all), _) => {
            let missing = || Term::name(&format!("matrices.{name}")).missing(Some(all.line()));
            all.member(&name).ok_or_else(missing)?.object()
        }
        (None, old) => Object(Vec::from_iter(old.map(|old| ("durations".into(), old)))),
    };
    let rate = |key| costs.and_then(|costs| costs.member(key)?.number());
    let (is_by_distance, line) = (rate("per_km").is_some_and(|rate| rate > 0.0), costs.map(|it| it.line()));
    if rate("fixed").is_some_and(|cost| cost > 0.0) {
        context.meet(Constraint::Rules, "costs.fixed", line)?;
    }
    if is_by_distance && !tables.0.is_empty() && rate("per_hour") != Some(0.0) {
        context.meet(Constraint::Rules, "costs.per_hour", line)?;
    }
    let order: &[&str] = match costs {
        Some(_) if !is_by_distance => &["costs", "durations", "distances"],
        _ => &["costs", "distances", "durations"],
    };
    let table = order.iter().find_map(|&key| Some((key.to_string(), tables.take(key)?)));
    match &table {
        None => context.notes.extend(profile.map(|_| Note::NoRoads { profile: excerpt(&name) })),
        Some((key, _)) if key == "distances" && costs.is_none() => {
            context.notes.extend(tables.get("durations").map(|_| Note::NotByDurations))
        }
        Some(_) => {}
    }
    context.note_unused(&tables.0.iter().map(|(key, _)| key.clone()).collect::<Vec<_>>());
    Ok(table)
}

/// Each limit on a vehicle is kept, or cannot bind, or is refused. `field` is the key of the matrix.
fn take_rules(
    vehicles: &mut [Object],
    jobs: &[Json],
    field: Option<&str>,
    parts: &mut Parts,
    context: &mut Context,
) -> Parsed<()> {
    let (mut totals, mut skills) = (Vec::new(), FxHashSet::default());
    for mut job in jobs.iter().map(|job| job.object()) {
        let amounts = amounts(job.get("delivery").or(job.get("amount")).or(job.get("pickup")));
        totals.resize(totals.len().max(amounts.len()), 0.0);
        totals.iter_mut().zip(amounts).for_each(|(total, amount)| *total += amount);
        skills.extend(job.take_items("skills").iter().map(Json::index));
    }
    let mut first_speed = None;
    for vehicle in vehicles {
        let line = vehicle.0.first().map(|(_, first)| first.line());
        let speed = vehicle.take_number("speed_factor")?.map_or(1.0, |speed| speed.value);
        if *first_speed.get_or_insert(speed) != speed {
            return Err(Term::MixedFleet.unsupported(line));
        }
        // A limit can be compared with the routes only if the costs are in its unit.
        let per_metre =
            field.map_or(Some(1.0 / METRES_IN_KILOMETRE), |field| (field == "distances").then_some(1.0));
        let per_second = (field == Some("durations")).then_some(speed);
        for (key, scale) in [("max_distance", per_metre), ("max_travel_time", per_second)] {
            let Some(limit) = vehicle.take_number(key)? else { continue };
            match scale {
                Some(scale) => parts.fleet.limits.push(Stated { value: limit.value * scale, ..limit }),
                None => context.meet(Constraint::Distance, key, Some(limit.line))?,
            }
        }
        let capacity = amounts(vehicle.get("capacity"));
        let mut tasks = vehicle.take_number("max_tasks")?.filter(|tasks| tasks.value < jobs.len() as f64);
        // Where nothing is carried, each job counts as a demand of 1.
        parts.fleet.capacities.extend(tasks.take_if(|_| totals.is_empty() && capacity.is_empty()));
        let own_skills: FxHashSet<_> = vehicle.take_items("skills").iter().map(Json::index).collect();
        for (key, may_bind) in [
            ("max_tasks", tasks.is_some()),
            ("capacity", capacity.iter().zip(&totals).skip(1).any(|(capacity, total)| capacity < total)),
            ("skills", !skills.is_subset(&own_skills)),
        ] {
            if may_bind {
                context.meet(Constraint::Rules, key, line)?;
            }
        }
        for (word, constraint) in [("time_windows", Constraint::Windows), ("max_load", Constraint::Rules)] {
            if vehicle.get("breaks").is_some_and(|breaks| breaks.source().contains(word)) {
                context.meet(constraint, "breaks", line)?;
            }
        }
    }
    Ok(())
}

/// One for each dimension.
fn amounts(json: Option<Json>) -> Vec<f64> {
    let items = json.map(|json| if json.is_array() { json.items() } else { vec![json] });
    items.iter().flatten().map(|item| item.number().unwrap_or(0.0)).collect()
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
            (None, _, Some(row)) => return Err(Term::name("start").missing(Some(row.line()))),
            (Some(only), None, _) | (None, Some(only), _) => {
                return Err(Term::OpenRoutes.unsupported(only.line()));
            }
            (start, end, _) => {
                starts.extend(start);
                ends.extend(end);
            }
        }
    }
    Ok((one_depot(&starts, &ends)?, position))
}
