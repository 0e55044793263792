//! The benchmark collections whose files are bare numbers in a layout of their own. Each is recognised only if its
//! counts agree with its rows.

use super::propose::numbers;
use super::records::{Record, TITLES};
use crate::formats::context::Context;
use crate::formats::draft::{Draft, Place, Stated};
use crate::formats::error::{Fault, Parsed, Term};
use crate::formats::text::words;
use crate::formats::{Constraint, Layout, Note};
use crate::problem::Distances;

/// OR-Library's word for no limit on a route.
const UNLIMITED: f64 = 999_999.0;

/// A line and its numbers.
type Figures = (usize, Vec<f64>);

/// Returns `None` if the rows have none of these layouts.
pub fn read(records: &[Record], context: &mut Context) -> Parsed<Option<Draft>> {
    let numbered = |records: &[Record]| -> Option<Vec<Figures>> {
        let rows = records.iter().filter(|row| !row.is_comment() && row.cells != ["EOF"]);
        rows.map(|row| Some((row.line, numbers(row)?))).collect()
    };
    let is_solomon = |row: &Record| {
        row.cells.len() != 7
            && words(&row.cells.join(" ")).concat().starts_with("custnoxcoordycoorddemandreadytime")
    };
    let mut reader = Benchmark { draft: Draft::default(), context };
    // Some copies of Solomon's files have no headings, only a name and the fleet.
    let is_fleet = |row: &Record| numbers(row).is_some_and(|numbers| numbers.len() == 2);
    let bare_solomon = || {
        let fleet = records.iter().take(2).position(is_fleet)?;
        Some((fleet, numbered(&records[fleet + 1..]).filter(|rows| have_windows(rows))?))
    };
    let layout = if let Some(header) = records.iter().take(TITLES).position(is_solomon) {
        let rows = numbered(&records[header + 1..]).filter(|rows| have(rows, 7));
        let windows = || Fault::TimeWindows { field: "READY TIME".into() }.at(records[header].line);
        reader.solomon(&records[..=header], &rows.ok_or_else(windows)?)?
    } else if let Some((fleet, rows)) = bare_solomon() {
        reader.solomon(&records[..=fleet], &rows)?
    } else if let Some(layout) = numbered(records).map(|rows| reader.counted(&rows)).transpose()?.flatten() {
        layout
    } else {
        return Ok(None);
    };
    reader.context.notes.insert(0, Note::Layout { layout });
    reader.draft.depot.get_or_insert(0);
    Ok(Some(reader.draft))
}

fn have(rows: &[Figures], width: usize) -> bool {
    rows.iter().all(|(_, numbers)| numbers.len() == width)
}

/// Solomon's columns: a number, x, y, the demand, the two ends of a window, and the time of service.
fn have_windows(rows: &[Figures]) -> bool {
    let is_in_line =
        |((_, row), index): (&Figures, u32)| row[0] == rows[0].1[0] + f64::from(index) && row[4] < row[5];
    rows.len() > 2 && have(rows, 7) && rows[0].1[3] == 0.0 && rows.iter().zip(0..).all(is_in_line)
}

struct Benchmark<'a, 'b> {
    draft: Draft,
    context: &'a mut Context<'b>,
}

impl Benchmark<'_, '_> {
    fn counted(&mut self, rows: &[Figures]) -> Parsed<Option<Layout>> {
        let [(line, counts), body @ ..] = rows else { return Ok(None) };
        let (line, length) = (*line, body.len() as f64);
        let starts_with =
            |count: f64, width| count >= 1.0 && count < length && have(&body[..count as usize], width);
        Ok(match counts[..] {
            [customers, capacity, longest, drop]
                if customers + 1.0 == length && starts_with(1.0, 2) && have(&body[1..], 3) =>
            {
                self.capacity(capacity, line);
                self.add(body, 0, |row| row.get(2).copied())?;
                self.draft.service_time = drop;
                self.limit(if longest < UNLIMITED { longest } else { 0.0 }, line);
                Some(Layout::OrLibrary)
            }
            [kind, vehicles, customers, depots] if (0.0..8.0).contains(&kind) && starts_with(depots, 2) => {
                let has_depots = kind % 4.0 == 2.0;
                let (limits, nodes) = body.split_at(depots as usize);
                let agrees = nodes.len() as f64 == customers + if has_depots { depots } else { 1.0 };
                if !agrees || nodes.iter().any(|(_, numbers)| numbers.len() < 5) {
                    return Ok(None);
                }
                self.cordeau(kind as usize, limits, nodes, line)?;
                self.draft.set_fleet(vehicles as usize, "vehicles", line, &mut self.context.notes);
                Some(Layout::Cordeau)
            }
            [vehicles, capacity, _]
                if body.len() > 2 && have(body, 9) && body[0].1[0] == 0.0 && body[1].1[0] == 1.0 =>
            {
                self.context.meet(Constraint::Pickups, "Li & Lim", Some(line))?;
                self.context.meet(Constraint::Windows, "Li & Lim", Some(line))?;
                self.capacity(capacity, line);
                self.draft.set_fleet(vehicles as usize, "vehicles", line, &mut self.context.notes);
                // Deliveries are written as negative.
                self.add(body, 1, |row| Some((0.0 - row[3]).max(0.0)))?;
                Some(Layout::LiAndLim)
            }
            [customers, capacity]
                if customers >= 1.0 && customers.fract() == 0.0 && customers + 1.0 < length =>
            {
                let (demands, points) = body.split_at(body.len() - customers as usize - 1);
                let listed = || {
                    demands.iter().flat_map(|(line, numbers)| numbers.iter().map(|&demand| (demand, *line)))
                };
                // With two demands to a line, these would be points like the rest.
                if listed().count() + 1 != points.len() || !have(points, 2) || have(demands, 2) {
                    return Ok(None);
                }
                self.capacity(capacity, line);
                self.add(points, 0, |_| Some(0.0))?;
                for (place, demand) in self.draft.places[1..].iter_mut().zip(listed()) {
                    place.demand = Some(demand);
                }
                self.draft.problem.split = true;
                self.draft.problem.distances = Distances::Rounded;
                Some(Layout::Dimacs)
            }
            _ => None,
        })
    }

    /// `limits` has the longest route and the capacity for each depot, day or type of vehicle.
    fn cordeau(&mut self, kind: usize, limits: &[Figures], nodes: &[Figures], line: usize) -> Parsed<()> {
        match (kind % 4, limits.len()) {
            (2, 1) => self.draft.depot = Some(nodes.len() - 1),
            (2, count) => return Err(Fault::SeveralDepots { count }.at(line)),
            (1, _) => return Err(Term::Periodic.unsupported(line)),
            (3, _) => return Err(Term::MixedFleet.unsupported(line)),
            _ => {}
        }
        if kind >= 4 {
            self.context.meet(Constraint::Windows, &format!("Cordeau {kind}"), Some(line))?;
        }
        for (line, limit) in limits {
            self.limit(limit[0], *line);
            self.capacity(limit[1], *line);
        }
        self.draft.service_time = nodes.iter().map(|(_, node)| node[3]).fold(0.0, f64::max);
        self.add(nodes, 1, |row| Some(row[4]))
    }

    /// `head` is the rows above the places, and has the number of vehicles and their capacity.
    fn solomon(&mut self, head: &[Record], rows: &[Figures]) -> Parsed<Layout> {
        self.context.meet(Constraint::Windows, "READY TIME", head.last().map(|header| header.line))?;
        for row in head {
            if let Some(&[vehicles, capacity]) = numbers(row).as_deref() {
                self.capacity(capacity, row.line);
                self.draft.set_fleet(vehicles as usize, "NUMBER", row.line, &mut self.context.notes);
            }
        }
        self.context.note_unused(&["SERVICE TIME".into()]);
        self.add(rows, 1, |row| Some(row[3]))?;
        Ok(Layout::Solomon)
    }

    fn capacity(&mut self, capacity: f64, line: usize) {
        self.draft.add_capacity(Stated::new(capacity, "capacity", line), Term::MixedFleet);
    }

    fn limit(&mut self, longest: f64, line: usize) {
        self.draft.add_route_limit(Stated::new(longest, &longest.to_string(), line));
    }

    /// Adds a place for each row. Its coordinates start in the column `x`.
    fn add(&mut self, rows: &[Figures], x: usize, demand: impl Fn(&[f64]) -> Option<f64>) -> Parsed<()> {
        rows.iter().try_for_each(|&(line, ref row)| {
            let demand = demand(row).map(|demand| (demand, line));
            self.draft.add(Place { line, at: [row[x], row[x + 1]], demand, ..Place::default() })
        })
    }
}
