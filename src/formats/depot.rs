//! Which place is the depot.

use super::context::Context;
use super::draft::{Draft, Place};
use super::error::{Fault, Parsed, Term, excerpt};
use super::text::{finite, lists, lists_any, pair, words};
use super::{DepotSign, Note};

const DEPOT_WORDS: &str = "depot dépôt depôt dépot depósito deposito депо";
/// Customers are called this too, so it counts only for one place alone that has no demand.
const STORE_WORDS: &str = "warehouse hub lager almacén almacen entrepôt magazzino склад база";
/// The preview lists no more names than this.
const LISTED: usize = 2000;

/// Takes the user's choice, or else the file's, or else guesses. A depot that is chosen by coordinates is added.
pub fn choose(draft: &mut Draft, context: &mut Context) -> Parsed<usize> {
    if draft.places.is_empty() {
        return Err(Fault::NoPoints.anywhere());
    }
    drop_return(draft, context);
    context.preview.names = draft.places.iter().take(LISTED).map(|place| excerpt(&place.name)).collect();
    let own = draft.depot.map_or_else(|| guess(draft), |depot| Ok((depot, moved(draft, depot))));
    context.preview.depot = own.as_ref().ok().map(|(depot, _)| *depot);
    let (depot, note) = match &context.choices.depot {
        None => {
            let (depot, note) = own?;
            context.notes.extend(doubt(draft, depot, note.as_ref(), context));
            (depot, note)
        }
        Some(text) => {
            // What would have been a depot stays, as a customer that needs nothing.
            let has_demands = draft.has_demands;
            for (index, place) in draft.places.iter_mut().enumerate() {
                if has_demands && (context.preview.depot == Some(index) || is_typed(place, DEPOT_WORDS)) {
                    place.demand.get_or_insert((0.0, place.line));
                }
            }
            chosen(draft, text.trim()).map(|(depot, note)| (depot, Some(note)))?
        }
    };
    context.notes.extend(note);
    Ok(depot)
}

/// A first row that alone has no demand is no guess, and neither is the first of bare points or the start of a tour.
fn doubt(draft: &Draft, depot: usize, how: Option<&Note>, context: &Context) -> Option<Note> {
    let (place, idle) = (&draft.places[depot], draft.places.iter().filter(|place| is_idle(place)).count());
    let is_open = match draft.has_demands {
        true => !is_idle(place) || idle > 1,
        false => !place.name.is_empty() && place.name != place.id && !is_one_tour(draft, context),
    };
    let sign = match (how?, place.demand) {
        (Note::DepotFirst { .. }, _) if is_open => DepotSign::First,
        (Note::DepotWithoutDemand { .. }, Some(_)) => DepotSign::ZeroDemand,
        (Note::DepotWithoutDemand { .. }, None) => DepotSign::BlankDemand,
        _ => return None,
    };
    Some(Note::DepotGuessed { name: draft.called(depot), sign })
}

/// Whether a file without demands asks for one tour, and not for routes with a demand of 1 each.
pub fn is_one_tour(draft: &Draft, Context { options, choices, .. }: &Context) -> bool {
    let has_capacity = options.capacity.is_some() || draft.capacity.is_some();
    !has_capacity && (draft.matrix.is_some() || (choices.tour && !options.propose_capacity))
}

/// Models often list the depot once more at the end, as the place to return to.
fn drop_return(draft: &mut Draft, context: &mut Context) {
    let ([first, .., last], None, None) = (&draft.places[..], draft.depot, &draft.matrix) else { return };
    let is_depot = |place: &Place| is_idle(place) && mentions(place, DEPOT_WORDS);
    if first.at == last.at && is_depot(first) && is_depot(last) {
        let field = excerpt(if last.name.is_empty() { &last.kind } else { &last.name });
        context.notes.push(Note::Ignored { field, line: last.line });
        draft.places.pop();
    }
}

fn is_idle(place: &Place) -> bool {
    place.demand.is_none_or(|(demand, _)| demand == 0.0)
}

fn moved(draft: &Draft, depot: usize) -> Option<Note> {
    draft.places[depot].node.filter(|_| depot > 0).map(|node| Note::DepotMoved { node })
}

fn chosen(draft: &mut Draft, text: &str) -> Parsed<(usize, Note)> {
    let rows = draft.places.len();
    let row = text.parse().ok().filter(|row| (1..=rows).contains(row)).map(|row: usize| row - 1);
    let wanted = text.to_lowercase();
    let is_named = |place: &Place| {
        [&place.name, &place.id].iter().any(|name| name.to_lowercase() == wanted)
            || place.node.is_some_and(|node| finite(text) == Some(node as f64))
    };
    match (row.map_or_else(|| matching(draft, &is_named), |row| vec![row]).as_slice(), pair(text)) {
        (&[depot], _) => Ok((depot, Note::DepotChosen { row: depot + 1, line: draft.places[depot].line })),
        (&[_, second, ..], _) => Err(Term::name(text).repeated(draft.places[second].line)),
        ([], Some([first, second])) => {
            let at = if draft.is_reversed { [second, first] } else { [first, second] };
            draft.add_depot(Place { at, ..Place::default() })?;
            Ok((rows, Note::DepotAdded { first, second }))
        }
        ([], None) => Err(Fault::NoSuchDepot { text: excerpt(text), rows }.anywhere()),
    }
}

fn matching(draft: &Draft, test: &dyn Fn(&Place) -> bool) -> Vec<usize> {
    (0..draft.places.len()).filter(|&index| test(&draft.places[index])).collect()
}

fn guess(draft: &Draft) -> Parsed<(usize, Option<Note>)> {
    let is_depot = |words: Vec<String>| matches!(&words[..], [word] if lists(DEPOT_WORDS, word));
    let typed = matching(draft, &|place| is_typed(place, DEPOT_WORDS));
    let named = matching(draft, &|place| {
        let names = [&place.name, &place.id];
        names.iter().any(|name| is_depot(words(name)) || (is_idle(place) && is_depot(unnumbered(name))))
    });
    let idle = matching(draft, &|place| draft.has_demands && is_idle(place));
    let [partly, stores] = [DEPOT_WORDS, STORE_WORDS]
        .map(|list| matching(draft, &|place| is_idle(place) && mentions(place, list)));

    let line = |depot: usize| draft.places[depot].line;
    // Without demands, two names with the word in them may be two shops.
    let partly = if draft.has_demands || partly.len() == 1 { partly } else { Vec::new() };
    let stores = if stores.len() == 1 { stores } else { Vec::new() };
    let marked = [typed, named, partly, stores].into_iter().find(|found| !found.is_empty());
    match (marked.as_deref(), &idle[..]) {
        (Some(&[depot]), _) => Ok((depot, Some(Note::DepotMarked { line: line(depot) }))),
        (Some(depots), _) => Err(Fault::SeveralDepots { count: depots.len() }.at(line(depots[1]))),
        (None, &[depot]) if depot > 0 => Ok((depot, Some(Note::DepotWithoutDemand { line: line(depot) }))),
        (None, _) => Ok((0, Some(Note::DepotFirst { line: line(0) }))),
    }
}

/// "Main depot" is that type, and "not a depot" is not.
fn is_typed(place: &Place, list: &str) -> bool {
    let words = words(&place.kind);
    words.first().is_some_and(|word| !lists("no non not", word)) && lists_any(list, &words)
}

/// A name's words without the numbers in it, so that "Depot 2" and "depot2" are one word.
fn unnumbered(name: &str) -> Vec<String> {
    let bare = words(name)
        .into_iter()
        .map(|word| word.trim_end_matches(|end: char| end.is_ascii_digit()).to_owned());
    bare.filter(|word| !word.is_empty()).collect()
}

fn mentions(place: &Place, list: &str) -> bool {
    is_typed(place, list) || lists_any(list, &unnumbered(&place.name))
}
