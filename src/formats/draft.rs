//! A problem as a reader leaves it: its places in the file's order, before the depot is chosen.

use super::error::{Parsed, Term, excerpt, too_many_customers};
use super::matrix::FileMatrix;
use super::{Note, metric_name};
use crate::metric::xy::XY;
use crate::problem::MAX_CUSTOMERS;
use crate::{Parameters, Problem};

#[derive(Default)]
pub struct Draft {
    /// This holds the name and the rules. The points, demands and labels come from `places`.
    pub problem: Problem,
    pub places: Vec<Place>,
    /// The depot's index among the places, if the format names one.
    pub depot: Option<usize>,
    pub has_demands: bool,
    /// Whether the file gives the second coordinate first, as in "latitude, longitude".
    pub is_reversed: bool,
    /// The distances between the places, if the file lists them.
    pub matrix: Option<FileMatrix>,
    pub capacity: Option<Stated>,
    /// One that differs from `capacity`, and what a refusal calls that: a mixed fleet, or places' capacities.
    pub other_capacity: Option<(Stated, Term)>,
    pub route_limit: Option<Stated>,
    /// What each stop adds to a route's length, under a limit.
    pub service_time: f64,
    pub fleet: Option<usize>,
    pub parameters: Option<Parameters>,
}

#[derive(Debug, Clone, Default)]
pub struct Place {
    pub line: usize,
    pub at: XY,
    pub name: String,
    /// A second name, from a column of identifiers.
    pub id: String,
    /// The demand and its line, or `None` if it is left blank.
    pub demand: Option<(f64, usize)>,
    /// Its type, as the file words it.
    pub kind: String,
    /// Its number in a TSPLIB file.
    pub node: Option<usize>,
}

/// A number, and where the file gives it.
#[derive(Clone)]
pub struct Stated {
    pub value: f64,
    pub field: String,
    pub line: usize,
}

impl Draft {
    /// Takes a whole problem apart, so that the user's options apply to it as they do to any file.
    pub fn of_problem(problem: Problem) -> Parsed<Self> {
        // Its capacity may yet be replaced, so only its shape is checked here.
        let demands = vec![0.0; problem.demands.len()];
        Problem { demands, capacity: 1.0, ..problem.clone() }.check().map_err(|error| error.on(None))?;
        let place = |(point, (&at, &demand)): (usize, (&XY, &f64))| {
            let name = problem.labels.get(point).cloned().unwrap_or_default();
            Place { at, name, demand: Some((demand, 0)), ..Place::default() }
        };
        let places: Vec<Place> = problem.points.iter().zip(&problem.demands).enumerate().map(place).collect();
        let matrix = FileMatrix::of_metric(&problem.metric, places.len());
        let capacity = Some(Stated::new(problem.capacity, "capacity", 0));
        Ok(Self { problem, places, depot: Some(0), has_demands: true, matrix, capacity, ..Self::default() })
    }

    /// Adds the depot as the last place. Among places with names, it gets one too.
    pub fn add_depot(&mut self, mut depot: Place) -> Parsed<()> {
        if self.matrix.is_some() {
            return Err(Term::AddedDepot.unsupported(None));
        }
        if depot.name.is_empty() && self.places.iter().any(|place| !place.name.is_empty()) {
            depot.name = "depot".into();
        }
        self.add(depot)
    }

    pub fn add(&mut self, place: Place) -> Parsed<()> {
        if self.places.len() > MAX_CUSTOMERS {
            return Err(too_many_customers(MAX_CUSTOMERS, place.line));
        }
        self.has_demands |= place.demand.is_some();
        self.places.push(place);
        Ok(())
    }

    /// Takes the distances between the places so far, and fills their gaps or refuses them.
    pub fn set_matrix(&mut self, mut matrix: FileMatrix, notes: &mut Vec<Note>) -> Parsed<()> {
        if self.depot.is_none_or(|depot| depot == 0) && matrix.fold_sink() {
            let second = self.called(self.places.len() - 1);
            notes.push(Note::DepotTwice { first: self.called(0), second });
            self.places.pop();
            self.depot = Some(0);
        }
        matrix.mirror(notes);
        if matrix.drop_placeholder_zeros() {
            matrix.mirror(notes);
        }
        matrix.fill_by_shortest_paths(notes);
        if let Some([from, to]) = matrix.first_gap() {
            return Err(Term::Between { from: self.called(from), to: self.called(to) }.missing(None));
        }
        self.matrix = Some(matrix);
        Ok(())
    }

    /// Reads a metric's name and numbers, as our own files state them.
    pub fn set_metric(&mut self, text: &str, line: usize) -> Parsed<()> {
        let points: Vec<XY> = self.places.iter().map(|place| place.at).collect();
        metric_name::parse(text, &points, Some(line)).map(|metric| self.problem.metric = metric)
    }

    /// What a message calls a place.
    pub fn called(&self, place: usize) -> String {
        let name = &self.places[place].name;
        if name.is_empty() { format!("#{}", place + 1) } else { excerpt(name) }
    }

    pub fn add_capacity(&mut self, capacity: Stated, if_different: Term) {
        match &self.capacity {
            None => self.capacity = Some(capacity),
            Some(first) if first.value == capacity.value => {}
            Some(_) => _ = self.other_capacity.get_or_insert((capacity, if_different)),
        }
    }

    pub fn set_fleet(&mut self, vehicles: usize, field: &str, line: usize, notes: &mut Vec<Note>) {
        if self.fleet.replace(vehicles).is_none() {
            notes.push(Note::FleetNotEnforced { field: excerpt(field), line });
        }
    }

    /// Of several limits the least counts. A limit of 0 means that there is none.
    pub fn add_route_limit(&mut self, limit: Stated) {
        if limit.value != 0.0 && self.route_limit.as_ref().is_none_or(|least| limit.value < least.value) {
            self.route_limit = Some(limit);
        }
    }
}

impl Stated {
    pub fn new(value: f64, field: &str, line: usize) -> Self {
        Self { value, field: excerpt(field), line }
    }
}
