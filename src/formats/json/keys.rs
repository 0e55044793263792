//! What the keys around a list of places mean.

use super::value::Json;
use crate::formats::roles::{Role, names_a_pickup, names_a_route_limit, names_a_time_window, role};
use crate::formats::text::{lists, words};

#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    Name,
    Depot,
    /// Where the vehicles end.
    End,
    /// The vehicles, or their number.
    Fleet,
    Capacity,
    /// With whether it holds times, and how well its word stands for distance. The least is the best.
    Matrix(bool, usize),
    Windows,
    Pickups,
    RouteLimit,
    Other,
}

pub fn meaning(key: &str, value: Json) -> Key {
    const DEPOTS: &str = "depot depots depotindex depotid depotlocation depotcoordinates depotcoords origin warehouse hub start starts \
        startindex startlocation startaddress startpoint";
    const FLEETS: &str = "vehicles vehicle fleet trucks truck numvehicles nvehicles nbvehicles vehiclecount numberofvehicles numtrucks \
        maxvehicles vehiclenumber vehicletypes";
    const MATRICES: [&str; 6] = ["dist", "cost", "matrix", "weights", "duration", "time"];
    let word = words(key).concat();
    let has = |parts: &[&str]| parts.iter().position(|part| word.contains(part));
    match word.as_str() {
        "name" | "title" | "instancename" => Key::Name,
        "end" | "ends" | "endindex" | "endlocation" | "endaddress" => Key::End,
        // The papers' Q. A list under that name holds the demands.
        "q" if value.number().is_some() => Key::Capacity,
        _ if lists(DEPOTS, &word) => Key::Depot,
        _ if lists(FLEETS, &word) => Key::Fleet,
        _ if names_a_time_window(key) => Key::Windows,
        _ if names_a_pickup(key) => Key::Pickups,
        _ if names_a_route_limit(key) => Key::RouteLimit,
        _ if has(&["capacit", "maxload"]).is_some() || matches!(role(key), Some((Role::Capacity, _))) => {
            Key::Capacity
        }
        _ => {
            has(&MATRICES).map_or(Key::Other, |rank| Key::Matrix(has(&["duration", "time"]).is_some(), rank))
        }
    }
}
