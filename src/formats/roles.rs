//! What a column or a key is for, by its name.

use super::error::{Fault, FileError, Term, excerpt};
use super::text::{LONGEST_NAME, lists, lists_any, rank, words};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// The user's word for each is its name in lower case.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Role {
    X,
    Y,
    #[serde(rename = "lon", alias = "lng", alias = "longitude")]
    Longitude,
    #[serde(rename = "lat", alias = "latitude")]
    Latitude,
    /// Both coordinates in one cell, in this order.
    Xy,
    LatLon,
    LonLat,
    Name,
    Id,
    Demand,
    Type,
    /// A flag that is set in the depot's row.
    Depot,
    Capacity,
    /// The columns of a list of edges.
    From,
    To,
    Distance,
}

impl Role {
    pub const EDGE: [Self; 3] = [Self::From, Self::To, Self::Distance];

    /// The sets of roles that say where places are. A table has one of them.
    pub const LOCATING: [&[Self]; 6] = [
        &[Self::Longitude, Self::Latitude],
        &[Self::X, Self::Y],
        &Self::EDGE,
        &[Self::LatLon],
        &[Self::LonLat],
        &[Self::Xy],
    ];

    /// The user's words for the roles, in the order of the variants.
    pub const WORDS: &str =
        "x, y, lon, lat, xy, latlon, lonlat, name, id, demand, type, depot, capacity, from, to, distance";

    pub fn named(word: &str) -> Option<Self> {
        serde_json::from_value(word.trim().to_lowercase().into()).ok()
    }

    pub fn word(self) -> &'static str {
        Self::WORDS.split(", ").nth(self as usize).unwrap_or_default()
    }

    pub fn locating_set(self) -> Option<&'static [Self]> {
        Self::LOCATING.into_iter().find(|set| set.contains(&self))
    }
}

/// The names of each role, the most telling first.
const NAMES: [(Role, &str); 16] = [
    (
        Role::X,
        "x xcoord xcoordinate coordx coordinatex xpos posx xposition positionx pointx xkm xm xc cx easting east х",
    ),
    (
        Role::Y,
        "y ycoord ycoordinate coordy coordinatey ypos posy yposition positiony pointy ykm ym yc cy northing north у",
    ),
    (
        Role::Longitude,
        "longitude lon lng long longitud longitudine längengrad laengengrad länge долгота 経度 经度 經度 경도",
    ),
    (Role::Latitude, "latitude lat latitud latitudine breitengrad breite широта 緯度 纬度 위도"),
    (Role::Xy, "xy"),
    (Role::LatLon, "latlon latlng latlong latitudelongitude gps"),
    (Role::LonLat, "lonlat lnglat longlat longitudelatitude"),
    (
        Role::Name,
        "name customername label title customer client location place site city town shop store stop address \
        nom nombre nome kunde ort ville ciudad cidade stadt название имя наименование клиент город адрес",
    ),
    (Role::Id, "id customerid node"),
    (Role::Demand, DEMAND_WORDS),
    (Role::Type, "type kind role category nodetype locationtype pointtype stoptype typ tipo тип"),
    (Role::Depot, "isdepot depot"),
    (
        Role::Capacity,
        "capacity vehiclecapacity truckcapacity kapazität capacidad capacidade capacité вместимость грузоподъёмность \
        грузоподъемность",
    ),
    (
        Role::From,
        "from source origin src start fromnode fromid node1 city1 u von origen origem desde откуда из",
    ),
    (Role::To, "to target destination dest dst end tonode toid node2 city2 v nach destino hasta куда в"),
    (
        Role::Distance,
        "distance dist cost length km kms kilometers kilometres miles meters metres distanz entfernung distancia \
        distância расстояние км duration time traveltime minutes",
    ),
];

/// These count as a part of a longer name too, as in "parcel_weight".
const DEMAND_WORDS: &str = "demand demands demande demanda bedarf nachfrage спрос потребность quantity qty quantité \
    quantidade cantidad menge количество load weight gewicht peso poids mass masse масса вес груз passengers pax \
    students parcels packages pallets boxes cartons crates units amount volume volumen объём объем";
/// These count only by themselves, or with a unit.
const LONE_DEMAND_WORDS: &str =
    "q dem delivery deliveries dropoff size order orders items cargo people заказ kg кг";
const UNITS: &str = "kg t lb lbs l m3 pcs кг т шт";
/// With one of these, a name speaks of something else than a demand.
const NOT_DEMAND: &str =
    "max min limit capacity time date id no price cost fee paid type unit factor name address";

/// A name that fits less well than this is more than the role's own word.
pub const LOOSE: usize = 1000;

/// A unit in brackets does not count, and "parcelWeight" is two words.
fn name_words(name: &str) -> Vec<String> {
    let (mut spaced, mut after_small) = (String::new(), false);
    for letter in name.split(['(', '[']).next().unwrap_or(name).chars().take(LONGEST_NAME) {
        spaced.extend((after_small && letter.is_ascii_uppercase()).then_some(' '));
        spaced.push(letter);
        after_small = letter.is_ascii_lowercase();
    }
    words(&spaced)
}

fn exactly(word: &str) -> Option<(Role, usize)> {
    // Every cell of a table's first rows is looked up, under each separator.
    static ROLES: LazyLock<FxHashMap<&str, (Role, usize)>> = LazyLock::new(|| {
        let ranked =
            |(role, list): (Role, &'static str)| list.split(' ').zip((0..).map(move |rank| (role, rank)));
        NAMES.into_iter().rev().flat_map(ranked).collect()
    });
    ROLES.get(word).copied()
}

/// A name's role, and how well it fits: lower is better.
pub fn role(name: &str) -> Option<(Role, usize)> {
    if name.starts_with(|letter: char| letter.is_ascii_digit()) {
        return None;
    }
    let words = name_words(name);
    // A longer name fits if one of its words is unmistakable, as in "customer_lat".
    let loosely = |word: &String| match exactly(word)? {
        (role @ (Role::Longitude | Role::Latitude), rank @ ..=3) => Some((role, LOOSE + rank)),
        (role @ (Role::X | Role::Y | Role::Name | Role::Id | Role::From | Role::To), 0) => {
            Some((role, LOOSE))
        }
        (Role::Distance, 0) => Some((Role::Distance, LOOSE)),
        (Role::Name, rank) if lists("nom nome название", word) => Some((Role::Name, LOOSE + rank)),
        _ => None,
    };
    let demand = || Some((Role::Demand, LOOSE + demand_rank(&words)?));
    let is_coordinate = |(role, _): &(Role, usize)| role.locating_set().is_some_and(|set| set.len() == 2);
    let loose = || words.iter().rev().filter_map(loosely);
    exactly(&words.concat())
        .or_else(|| loose().find(is_coordinate))
        .or_else(demand)
        .or_else(|| loose().next())
}

pub fn may_name_a_demand(name: &str) -> bool {
    role(name).is_none() && !lists_any(NOT_DEMAND, &name_words(name))
}

fn demand_rank(words: &[String]) -> Option<usize> {
    if lists_any(NOT_DEMAND, words) {
        return None;
    }
    // German makes one word of "Gesamtgewicht".
    let ends = |word: &String| {
        DEMAND_WORDS.split(' ').position(|end| word == end || (end.len() > 4 && word.ends_with(end)))
    };
    let alone = match words {
        [word] => rank(LONE_DEMAND_WORDS, word),
        [word, unit] if lists(UNITS, unit) => rank(LONE_DEMAND_WORDS, word),
        _ => None,
    };
    words.iter().filter_map(ends).min().or(alone.map(|rank| LOOSE / 2 + rank))
}

/// The role that a name has only in a list of edges: elsewhere "destination_name" is a name, and "weight" a demand.
pub fn edge_role(name: &str) -> Option<Role> {
    const PLACES: &str =
        "id node vertex index code name city town location place point site station stop airport";
    let words = name_words(name);
    let rest: Vec<&str> = words.iter().map(String::as_str).filter(|word| !lists(PLACES, word)).collect();
    let names_a_place = rest.len() < words.len();
    match rest[..] {
        ["i"] => Some(Role::From),
        ["j"] => Some(Role::To),
        ["1" | "a"] if names_a_place => Some(Role::From),
        ["2" | "b"] if names_a_place => Some(Role::To),
        [word] if names_a_place => exactly(word).map(|(role, _)| role).filter(|&role| role != Role::Distance),
        [word] if lists("weight value w d gewicht peso вес", word) => Some(Role::Distance),
        [word, _] => exactly(word).map(|(role, _)| role).filter(|&role| role == Role::Distance),
        _ => None,
    }
    .filter(|role| Role::EDGE.contains(role))
}

/// Whether the column may hold both coordinates, whatever its cells look like.
pub fn names_a_position(name: &str) -> bool {
    const WORDS: &str = "coordinates coordinate coords coord position pos location locations loc point geo geometry geom wkt \
        koordinaten coordenadas coordonnées координаты";
    lists_any(WORDS, &name_words(name))
}

/// The refusal of names among which no coordinates were found.
pub fn unknown_header(names: &[String]) -> FileError {
    // The message must fit one line.
    const NAMES: usize = 10;
    const LETTERS: usize = 24;
    let shown: Vec<String> =
        names.iter().take(NAMES).map(|name| excerpt(name).chars().take(LETTERS).collect()).collect();
    let text = shown.join(", ") + if names.len() > shown.len() { ", …" } else { "" };
    let addresses = names.iter().any(|name| names_an_address(name));
    Fault::NoColumns.anywhere().with(Term::Header { text, addresses })
}

pub fn names_an_address(name: &str) -> bool {
    const WORDS: &str = "address addresses addr street postcode zip zipcode postal city adresse straße strasse plz \
        dirección direccion endereço calle rue адрес улица город";
    lists_any(WORDS, &name_words(name))
}

pub fn names_a_time_window(name: &str) -> bool {
    const ALONE: &str = "ready due duedate early late open close opens closes opening closing readytime duetime \
        timewindow timewindows twstart twend twearly twlate starttime endtime opentime closetime timeslot slot";
    const ANYWHERE: &str = "window windows tw tw1 tw2 earliest latest deadline zeitfenster frühestens spätestens ventana \
        janela fenêtre créneau окно интервал";
    const TIMES: &str = "time times hour zeit hora heure время";
    const ENDS: &str = "start end begin from to until open close opening closing ready due early late release \
        von bis inicio fin начала окончания с до";
    let words = name_words(name);
    lists(ALONE, &words.concat())
        || lists_any(ANYWHERE, &words)
        || (lists_any(TIMES, &words) && lists_any(ENDS, &words))
}

pub fn names_a_pickup(name: &str) -> bool {
    const WORDS: &str =
        "pickup pickups backhaul backhauls shipments returns abholung recogida coleta забор возврат";
    let words = name_words(name);
    let joined = words.windows(2).map(<[String]>::concat);
    words.iter().cloned().chain(joined).any(|word| lists(WORDS, &word))
}

pub fn names_a_route_limit(name: &str) -> bool {
    let words = name_words(name);
    lists_any("max maximum limit", &words) && lists_any("distance length duration travel route km", &words)
}
