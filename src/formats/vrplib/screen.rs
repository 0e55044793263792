//! The keywords that state another problem, or that are passed over.

use super::document::{Document, Entry, FLEET, HARMLESS, KEYWORDS, REMARKS, ROUTE_LIMITS};
use crate::formats::context::Context;
use crate::formats::draft::{Draft, Stated};
use crate::formats::error::{Parsed, Term};
use crate::formats::text::{finite, lists, words};
use crate::formats::{Constraint, Note};

const PICKUP_SECTIONS: &str = "BACKHAUL_SECTION PICKUP_SECTION PICKUP_AND_DELIVERY_SECTION";
const PICKUP_TYPES: &str = "VRPB OVRPB VRPMPD VRPSPD MVRPB PDTSP PDP";

pub fn screen(document: &Document, draft: &mut Draft, context: &mut Context) -> Parsed<()> {
    for entry in &document.0 {
        let (field, line) = (entry.keyword.clone(), entry.line);
        if lists(KEYWORDS, &field) {
            if document.get(&field).is_some_and(|first| first.text != entry.text) {
                return Err(Term::name(&field).repeated(line));
            }
        } else if field.contains("TIME_WINDOW") || field == "RELEASE_TIME_SECTION" {
            context.meet(Constraint::Windows, &field, Some(line))?;
        } else if lists(PICKUP_SECTIONS, &field) {
            context.meet(Constraint::Pickups, &field, Some(line))?;
        } else if lists(ROUTE_LIMITS, &field) {
            match finite(entry.text) {
                Some(0.0) => context.notes.push(Note::Ignored { field, line }),
                Some(limit) => draft.add_route_limit(Stated::new(limit, &field, line)),
                None => context.meet(Constraint::Distance, &field, Some(line))?,
            }
        } else if field == "CAPACITY_SECTION" {
            return Err(Term::MixedFleet.unsupported(line));
        } else if lists(FLEET, &field) {
            draft.fleet = entry.text.parse().ok();
            context.notes.push(Note::FleetNotEnforced { field, line });
        } else if lists(HARMLESS, &field) {
            let times = entry.rows().filter_map(|(_, row)| finite(row.split_whitespace().last()?));
            draft.service_time = times.fold(draft.service_time, f64::max);
            context.notes.push(Note::Ignored { field, line });
        } else if entry.is_section() {
            return Err(Term::name(&field).unsupported(line));
        } else if !lists(REMARKS, &field) {
            context.notes.push(Note::Ignored { field, line });
        }
    }
    draft.fleet = draft.fleet.or_else(|| named_fleet(document));
    draft.problem.single_route =
        ["TYPE", "DEMAND_SECTION", "CAPACITY"].iter().all(|it| document.get(it).is_none());
    document.get("TYPE").map_or(Ok(()), |entry| read_type(entry, draft, context))
}

fn read_type(entry: &Entry, draft: &mut Draft, context: &mut Context) -> Parsed<()> {
    let (kind, line) = (entry.choice(), Some(entry.line));
    let field = format!("TYPE {kind}");
    let plain = kind.strip_suffix("TW").unwrap_or(&kind);
    if plain != kind {
        context.meet(Constraint::Windows, &field, line)?;
    }
    match plain {
        // The section of depots tells whether there are several.
        "CVRP" | "VRP" | "ACVRP" | "DCVRP" | "ADCVRP" | "MDVRP" => {}
        "TSP" | "ATSP" => draft.problem.single_route = true,
        "SDVRP" => draft.problem.split = true,
        "HFVRP" | "HVRP" => return Err(Term::MixedFleet.unsupported(entry.line)),
        _ if lists(PICKUP_TYPES, plain) => context.meet(Constraint::Pickups, &field, line)?,
        _ => return Err(entry.unsupported()),
    }
    Ok(())
}

/// Finds the fleet in a comment such as "No of trucks: 5", or in a name such as "A-n32-k5".
fn named_fleet(document: &Document) -> Option<usize> {
    let in_comment = |comment: &str| {
        words(comment)
            .windows(2)
            .find_map(|pair| lists("trucks vehicles", &pair[0]).then(|| pair[1].parse().ok())?)
    };
    let in_name = || {
        words(document.get("NAME")?.text).iter().skip(1).find_map(|word| word.strip_prefix('k')?.parse().ok())
    };
    document.comments().find_map(in_comment).or_else(in_name).filter(|&trucks| trucks > 0)
}
