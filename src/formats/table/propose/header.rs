//! Finds a table's header, and its columns' roles by their names and their values.

use crate::formats::roles::{LOOSE, Role, edge_role, names_a_pickup, names_a_position, role};
use crate::formats::table::layout::{Columns, TableLayout};
use crate::formats::table::numbers::{is_number, value};
use crate::formats::table::records::{Record, SAMPLE, count_up, most_cells, usual_width};
use crate::formats::text::{lists, pair, well_known_point, words};
use crate::formats::warnings::{fit_degrees, look_like_degrees};
use crate::metric::xy::{Bounds, XY};

/// Each row near the top is tried as the header, so only its first names are looked up.
const NAMED_COLUMNS: usize = 1000;
/// The extent of a list's points is judged from so many.
const SAMPLED_POINTS: usize = 1000;
/// Made-up points are seldom this negative, while most of the Americas are.
const FAR_SOUTH_OR_WEST: f64 = -30.0;
const OTHER_ROLES: [Role; 6] = [Role::Name, Role::Id, Role::Demand, Role::Type, Role::Depot, Role::Capacity];
pub const YES: &str = "1 true yes y x да ja si sí oui depot";
/// Degrees that no name announces are believed only if they span fewer than so many, unlike most prices and sizes.
const WIDEST_REGION: f64 = 5.0;
const NO: &str = "0 false no n нет nein non";

/// The last row before the data that says where places are, as a title may seem to as well.
pub fn find(rows: &[Record]) -> Option<usize> {
    let mut found: Option<(usize, Vec<usize>)> = None;
    for (index, row) in rows.iter().enumerate().take(SAMPLE) {
        let has_digit = |&column: &usize| row.cell(column).bytes().any(|byte| byte.is_ascii_digit());
        if found.as_ref().is_some_and(|(_, columns)| columns.last().is_some_and(has_digit)) {
            break;
        }
        let columns = guess(&names(row, &rows[index + 1..]), &rows[index + 1..]).locating();
        // A comment may speak of "the distance from i to j".
        let is_prose =
            columns.len() == 3 && row.is_comment() && row.cells.len() > usual_width(&rows[index + 1..]) + 1;
        found = (!columns.is_empty() && !is_prose).then_some((index, columns)).or(found);
    }
    found.map(|(index, _)| index)
}

/// A header's cells, lined up with the rows below it.
pub fn names(header: &Record, rows: &[Record]) -> Vec<String> {
    let mut names = header.cells.clone();
    let width = || usual_width(rows);
    if names.first().is_some_and(|first| first == "#") && names.len() == width() + 1 {
        names.remove(0);
    } else if header.width + 1 == width()
        && rows.len() > 1
        && count_up(rows.iter().take(SAMPLE).map(|row| row.cell(0)))
    {
        // R writes no name over its rows' numbers.
        names.insert(0, String::new());
    }
    names
}

/// A name that only hints at a role has it if the cells agree.
pub fn guess(names: &[String], rows: &[Record]) -> Columns {
    let fits: Vec<Option<(Role, usize)>> =
        names.iter().enumerate().take(NAMED_COLUMNS).map(|(column, name)| fit(name, column, rows)).collect();
    let best = |wanted: Role| {
        let rank =
            |fit: &Option<(Role, usize)>| fit.filter(|(role, _)| *role == wanted).map(|(_, rank)| rank);
        fits.iter().zip(0..).filter_map(|(fit, column)| Some((rank(fit)?, column))).min()
    };
    let located = |role: Role| {
        let in_edges = || names.iter().take(NAMED_COLUMNS).position(|name| edge_role(name) == Some(role));
        best(role).or_else(|| Some((LOOSE, Role::EDGE.contains(&role).then(in_edges)??)))
    };
    let whole =
        |set: &[Role]| set.iter().map(|&role| Some((role, located(role)?))).collect::<Option<Vec<_>>>();
    // Exact names win over loose ones, and then degrees over a plane.
    let locating = Role::LOCATING
        .into_iter()
        .filter_map(whole)
        .min_by_key(|set| set.iter().any(|(_, (rank, _))| *rank >= LOOSE));

    let mut columns = Columns::default();
    let locating = locating.unwrap_or_default();
    locating.iter().for_each(|&(role, (_, column))| columns.set(role, Some(column)));
    for role in OTHER_ROLES.into_iter().filter(|_| locating.len() < 3) {
        // Where nothing leaves from anywhere, a destination is a place.
        let destination = || {
            best(Role::To).filter(|&(_, column)| {
                role == Role::Name
                    && best(Role::From).is_none()
                    && !most_cells(rows, column, starts_as_number)
            })
        };
        columns.set(role, best(role).or_else(destination).map(|(_, column)| column));
    }
    columns
}

fn fit(name: &str, column: usize, rows: &[Record]) -> Option<(Role, usize)> {
    let cells = || rows.iter().take(SAMPLE).map(move |row| row.cell(column));
    let holds = |test: &dyn Fn(&str) -> bool| most_cells(rows, column, test);
    let named = role(name);
    let holds_pairs = || holds(&is_pair);
    match named {
        Some((Role::Xy | Role::LatLon | Role::LonLat, _)) => return named.filter(|_| holds_pairs()),
        _ if is_number(name) => return None,
        _ if (names_a_position(name) && holds_pairs())
            || (pair(name).is_none() && holds(&|cell| well_known_point(cell).is_some())) =>
        {
            return Some((pair_role(name, column, rows), 0));
        }
        _ => {}
    }
    // Goods that are only collected make the same problem as goods that are only delivered.
    let is_pickup = names_a_pickup(name);
    let (role, rank) = named.or(is_pickup.then_some((Role::Demand, LOOSE)))?;
    let is_flag = |cell: &str| {
        [YES, NO].iter().any(|list| lists(list, words(cell).first().map_or("0", String::as_str)))
    };
    let agrees = match role {
        Role::Demand if rank < LOOSE => rank < 2 || holds(&starts_as_number),
        Role::Demand => holds(&is_number) && !(rank > LOOSE * 3 / 2 && rows.len() > 5 && count_up(cells())),
        Role::Capacity => holds(&starts_as_number),
        Role::Depot => cells().all(is_flag) || holds(&is_flag),
        _ => true,
    };
    // Of "depot_lat" and "shop_lat", the one that varies is the places'.
    let is_constant =
        rank >= LOOSE && role.locating_set().is_some() && cells().all(|cell| cell == rows[0].cell(column));
    agrees.then_some((role, rank + 2 * LOOSE * usize::from(is_pickup || is_constant)))
}

fn starts_as_number(cell: &str) -> bool {
    cell.trim_start_matches(['-', '−', '+', '.', '\'']).starts_with(|first: char| first.is_ascii_digit())
}

/// Where no name says where the places are, degrees do: in one column, or in two side by side.
pub fn locate_by_values(TableLayout { names, rows, columns, .. }: &mut TableLayout) {
    let free: Vec<usize> = (0..names.len().min(SAMPLE)).filter(|&at| columns.role_of(at).is_none()).collect();
    let in_one = |&at: &usize| most_cells(rows, at, is_pair) && pair_role(&names[at], at, rows) != Role::Xy;
    let in_two = |&ends: &[usize; 2]| {
        let points = points(rows, ends);
        let (bounds, has_fractions) =
            (Bounds::of(&points), |axis: usize| points.iter().any(|at| at[axis].fract() != 0.0));
        2 * points.len() > rows.len().min(SAMPLE)
            && look_like_degrees(&points)
            && (0..2).all(has_fractions)
            && bounds.size() < WIDEST_REGION
    };
    if let Some(&column) = free.iter().find(|at| in_one(at)) {
        columns.set(pair_role(&names[column], column, rows), Some(column));
    } else if let Some([first, second]) = free.windows(2).map(|two| [two[0], two[1]]).find(in_two) {
        let is_longitude = words(&names[first]).concat().starts_with("lo")
            || points(rows, [first, second]).iter().any(|at| at[0].abs() > 90.0);
        columns.set(Role::Latitude, Some(if is_longitude { second } else { first }));
        columns.set(Role::Longitude, Some(if is_longitude { first } else { second }));
    }
}

/// The first rows' numbers in two columns.
pub fn points(rows: &[Record], [x, y]: [usize; 2]) -> Vec<XY> {
    rows.iter()
        .take(SAMPLED_POINTS)
        .filter_map(|row| Some([value(row.cell(x))?, value(row.cell(y))?]))
        .collect()
}

pub fn is_pair(cell: &str) -> bool {
    !is_number(cell) && pair(cell).is_some()
}

/// Maps and people write the latitude first, and well-known text the longitude.
pub fn pair_role(name: &str, column: usize, rows: &[Record]) -> Role {
    let pairs: Vec<XY> = rows.iter().take(SAMPLED_POINTS).filter_map(|row| pair(row.cell(column))).collect();
    let is_well_known = most_cells(rows, column, |cell| well_known_point(cell).is_some());
    let is_latitude = |axis: usize| pairs.iter().all(|at| at[axis].abs() <= 90.0);
    let spans_a_continent = pairs.as_flattened().iter().any(|&part| part < FAR_SOUTH_OR_WEST);
    let are_degrees =
        look_like_degrees(&pairs) || (fit_degrees(&pairs) && (is_well_known || spans_a_continent));
    match words(name).iter().find_map(|word| role(word).filter(|(role, _)| role.locating_set().is_some())) {
        Some((Role::Latitude, _)) => Role::LatLon,
        Some((Role::Longitude, _)) => Role::LonLat,
        Some((Role::X, _)) => Role::Xy,
        _ if !are_degrees || (is_well_known && !is_latitude(1)) => Role::Xy,
        _ if is_well_known || !is_latitude(0) => Role::LonLat,
        _ => Role::LatLon,
    }
}

/// The row over a table's data that is a header, though it is not understood. `start` is the first row of data.
pub fn unknown(rows: &[Record], start: Option<usize>, separator: char) -> Option<usize> {
    let width = usual_width(&rows[start.unwrap_or(0)..]);
    let above = &rows[..start.unwrap_or(rows.len().saturating_sub(1)).min(SAMPLE)];
    let length = |row: &Record| row.cells.len() - usize::from(row.cell(0) == "#");
    let lines_up = |row: &Record| length(row) == width && row.numbers() == 0;
    // Between spaces, a title is words too. Only a long one over several columns may be names of two words.
    let may_be = |row: &Record| {
        !row.is_comment()
            && row.numbers() == 0
            && length(row) > 1
            && (separator != ' ' || (width > 2 && length(row) > width))
    };
    if start.is_some() && separator == ' ' {
        return above.len().checked_sub(1).filter(|&last| lines_up(&above[last]) || may_be(&above[last]));
    }
    above.iter().position(lines_up).or_else(|| above.iter().rposition(may_be))
}
