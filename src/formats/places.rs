//! What tables and GeoJSON share: named fields, and a list of places of which one is the depot.

use super::Note;
use super::draft::Draft;
use super::error::{Fault, Parsed, Term};
use super::text::{lists, rank, words};
use crate::metric::MetricSpec;
use crate::metric::xy::XY;
use crate::problem::{MAX_CUSTOMERS, ProblemError};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    X,
    Y,
    Longitude,
    Latitude,
    Name,
    Demand,
    Kind,
    IsDepot,
    Capacity,
    TimeWindow,
}

/// The names of each role, the most telling first.
const NAMES: [(Role, &str); 10] = [
    (
        Role::X,
        "x xcoord xcoordinate coordx coordinatex xpos posx xposition positionx pointx xkm xm easting east х",
    ),
    (
        Role::Y,
        "y ycoord ycoordinate coordy coordinatey ypos posy yposition positiony pointy ykm ym northing north у",
    ),
    (Role::Longitude, "longitude lon lng long longitud longitudine längengrad laengengrad länge долгота"),
    (Role::Latitude, "latitude lat latitud latitudine breitengrad breite широта"),
    (
        Role::Name,
        "name customername label title customer client location place site city town address nom nombre \
        kunde название имя наименование клиент город адрес id customerid node",
    ),
    (
        Role::Demand,
        "demand demands quantity qty load amount weight volume units pallets demande demanda quantité \
        cantidad bedarf nachfrage menge спрос потребность количество груз вес",
    ),
    (Role::Kind, "type kind role category nodetype locationtype pointtype stoptype typ tipo тип"),
    (Role::IsDepot, "isdepot depot"),
    (Role::Capacity, "capacity vehiclecapacity вместимость грузоподъёмность грузоподъемность"),
    (
        Role::TimeWindow,
        "timewindow timewindows timewindowstart timewindowend twstart twend twearly twlate readytime \
        windowstart windowend",
    ),
];
const DEPOT_WORDS: &str = "depot dépôt depôt dépot depósito deposito депо";
/// Customers are called this too, so it counts only if nothing is called a depot and one place alone is.
const STORE_WORDS: &str = "warehouse склад";
const YES: &str = "1 true yes y x да depot";

/// A field's role, and how well its name fits: lower is better. A unit in brackets does not count.
pub fn role(name: &str) -> Option<(Role, usize)> {
    if name.starts_with(|letter: char| letter.is_ascii_digit()) {
        return None;
    }
    let words = words(name.split(['(', '[']).next().unwrap_or(name));
    let exactly = |word: &str| NAMES.iter().find_map(|&(role, list)| Some((role, rank(list, word)?)));
    // A longer name fits if one of its words is unmistakable, as in "customer_lat" and "demand kg".
    let loosely = |word: &String| match exactly(word)? {
        (role @ (Role::Longitude | Role::Latitude | Role::Demand), rank @ ..=3) => Some((role, 100 + rank)),
        (role @ (Role::X | Role::Y | Role::Name), 0) => Some((role, 100)),
        (Role::Demand, rank) if *word == words[0] => Some((Role::Demand, 200 + rank)),
        _ => None,
    };
    exactly(&words.concat()).or_else(|| words.iter().rev().find_map(loosely))
}

#[derive(Debug, Clone, Default)]
pub struct Place {
    pub line: usize,
    pub at: XY,
    pub name: String,
    /// `None` if it is left blank.
    pub demand: Option<f64>,
    /// The telling word of its type.
    pub kind: String,
}

impl Place {
    /// Takes in a type, or a flag that says whether this is the depot.
    pub fn mark(&mut self, role: Role, text: &str) {
        let mut words = words(text);
        // "Main depot" is one, and "not a depot" is not.
        let is_denied = words.first().is_some_and(|word| lists("no non not", word));
        let telling = words.iter().position(|word| !is_denied && lists(DEPOT_WORDS, word)).unwrap_or(0);
        let word = words.drain(telling..).next().unwrap_or_default();
        if role == Role::IsDepot && lists(YES, &word) {
            self.kind = "depot".into();
        } else if role == Role::Kind && self.kind != "depot" {
            self.kind = word;
        }
    }

    /// How surely a word of `list` names this place: 3 as its type, 2 as its whole name but for a number, 1 as
    /// a part of its name.
    fn claim(&self, list: &str) -> u8 {
        let words = words(&self.name);
        let words = words.iter().map(|word| word.trim_end_matches(|end: char| end.is_ascii_digit()));
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        let is_named = words.iter().any(|word| lists(list, word));
        if lists(list, &self.kind) { 3 } else { u8::from(is_named) + u8::from(is_named && words.len() == 1) }
    }
}

#[derive(Default)]
pub struct Places {
    pub list: Vec<Place>,
    pub has_demands: bool,
    pub is_geographic: bool,
    /// With its line.
    pub capacity: Option<(f64, usize)>,
}

impl Places {
    pub fn add(&mut self, place: Place) -> Parsed<()> {
        if self.list.len() > MAX_CUSTOMERS {
            return Err(ProblemError::TooManyCustomers { limit: MAX_CUSTOMERS }.on(Some(place.line)));
        }
        self.list.push(place);
        Ok(())
    }

    pub fn set_capacity(&mut self, capacity: f64, line: usize) -> Parsed<()> {
        if self.capacity.get_or_insert((capacity, line)).0 == capacity {
            return Ok(());
        }
        Err(Term::SeveralCapacities.unsupported(line))
    }

    /// The places that a word of `list` names most surely.
    fn claimants(&self, list: &str) -> Vec<usize> {
        let claims: Vec<u8> = self.list.iter().map(|place| place.claim(list)).collect();
        let surest = claims.iter().copied().fold(1, u8::max);
        (0..claims.len()).filter(|&index| claims[index] == surest).collect()
    }

    pub fn into_draft(mut self, notes: &mut Vec<Note>) -> Parsed<Draft> {
        let marked = match (&self.claimants(DEPOT_WORDS)[..], &self.claimants(STORE_WORDS)[..]) {
            _ if self.list.is_empty() => return Err(Fault::NoPoints.anywhere()),
            (&[depot], _) | ([], &[depot]) => Some(depot),
            ([], _) => None,
            (depots, _) => {
                return Err(Fault::SeveralDepots { count: depots.len() }.at(self.list[depots[1]].line));
            }
        };
        let mut depot = self.list.remove(marked.unwrap_or(0));
        let line = depot.line;
        notes.push(if marked.is_some() { Note::DepotMarked { line } } else { Note::DepotFirst { line } });
        notes.extend((!self.has_demands).then_some(Note::UnitDemands));
        depot.demand.get_or_insert(0.0);

        let mut draft = Draft { capacity: self.capacity, ..Draft::default() };
        let problem = &mut draft.problem;
        for place in std::iter::once(depot).chain(self.list) {
            let demand = place.demand.or((!self.has_demands).then_some(1.0));
            problem.demands.push(demand.ok_or_else(|| Term::Demand.missing(Some(place.line)))?);
            problem.points.push(place.at);
            problem.labels.push(place.name);
            draft.point_lines.push(place.line);
        }
        if problem.labels.iter().all(String::is_empty) {
            problem.labels.clear();
        }
        if self.is_geographic {
            problem.metric = MetricSpec::GreatCircle;
        }
        draft.demand_lines = draft.point_lines.clone();
        Ok(draft)
    }
}
