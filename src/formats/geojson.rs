//! The points of a GeoJSON file (RFC 7946).

use super::Note;
use super::draft::Draft;
use super::error::{Fault, Parsed, Term, excerpt};
use super::json::{Document, Json};
use super::places::{Place, Places, Role, role};
use super::text::number;

pub fn read(text: &str, notes: &mut Vec<Note>) -> Parsed<Draft> {
    let mut reader =
        Reader { places: Places { is_geographic: true, ..Places::default() }, ..Reader::default() };
    // Features may also come one after another, a line each.
    for value in Document::new(text)?.values() {
        reader.value(value?)?;
    }
    notes.extend((reader.skipped > 0).then_some(Note::SkippedFeatures { count: reader.skipped }));
    let mut draft = reader.places.into_draft(notes)?;
    draft.problem.name = reader.name;
    Ok(draft)
}

#[derive(Default)]
struct Reader {
    places: Places,
    name: String,
    skipped: usize,
}

impl Reader {
    /// A collection, a feature, a geometry, a list of any of them, or null.
    fn value(&mut self, json: Json) -> Parsed<()> {
        if json.is_array() {
            json.each_item(|item| self.value(item))
        } else if json.is_object() {
            self.object(json)
        } else if json.is_null() {
            self.skipped += 1;
            Ok(())
        } else {
            Err(json.is_not(Term::Feature, "a GeoJSON feature"))
        }
    }

    fn object(&mut self, json: Json) -> Parsed<()> {
        let first = self.places.list.len();
        // Members come in any order, so some are read only once the type is known.
        let (mut kind, mut name, mut coordinates, mut properties) =
            (String::new(), String::new(), None, None);
        json.each_member(&mut |key, member| {
            match key {
                "features" | "geometry" | "geometries" => self.value(member)?,
                "crs" => check_reference_system(member)?,
                "type" => kind = member.text(),
                "name" => name = member.text(),
                "capacity" => self.capacity(member)?,
                "coordinates" => coordinates = Some(member),
                "properties" if member.is_object() => properties = Some(member),
                _ => {}
            }
            Ok(())
        })?;
        match (kind.as_str(), coordinates, properties) {
            ("Point", Some(position), _) => self.position(position)?,
            ("MultiPoint", Some(positions), _) => positions.each_item(|position| self.position(position))?,
            ("Point" | "MultiPoint", None, _) => return Err(Term::Coordinates.missing(Some(json.line()))),
            (_, Some(_), _) => self.skipped += 1,
            ("FeatureCollection", ..) => self.name = name,
            (_, _, Some(properties)) if first < self.places.list.len() => {
                self.properties(properties, first)?
            }
            _ => {}
        }
        Ok(())
    }

    fn position(&mut self, json: Json) -> Parsed<()> {
        let (mut place, mut found) = (Place { line: json.line(), ..Place::default() }, 0);
        json.each_item(|item| {
            // A third number is the height.
            if let Some(part) = place.at.get_mut(found) {
                let axis = if found == 0 { Term::Longitude } else { Term::Latitude };
                *part = number(&item.text(), axis, item.line())?;
            }
            found += 1;
            Ok(())
        })?;
        if found < 2 {
            Err(Fault::ValueCount { found, expected: 2 }.at(place.line))
        } else {
            self.places.add(place)
        }
    }

    fn capacity(&mut self, json: Json) -> Parsed<()> {
        let (text, line) = (json.text(), json.line());
        if text.is_empty() {
            Ok(())
        } else {
            self.places.set_capacity(number(text.trim(), "capacity", line)?, line)
        }
    }

    /// Gives a feature's properties to its points, which start at `first`.
    fn properties(&mut self, json: Json, first: usize) -> Parsed<()> {
        let (mut shared, mut best) = (Place::default(), [usize::MAX; 2]);
        let mut demand = None;
        json.each_member(&mut |key, member| {
            match role(key) {
                Some((Role::Name, rank)) if rank < best[0] => {
                    shared.name = member.text().trim().into();
                    best[0] = rank;
                }
                Some((Role::Demand, rank)) if rank < best[1] => {
                    demand = Some((member.text(), Term::name(key), member.line()));
                    best[1] = rank;
                }
                Some((role @ (Role::Kind | Role::IsDepot), _)) => shared.mark(role, &member.text()),
                Some((Role::Capacity, _)) => self.capacity(member)?,
                Some((Role::TimeWindow, _)) => {
                    return Err(Fault::TimeWindows { field: excerpt(key) }.at(member.line()));
                }
                _ => {}
            }
            Ok(())
        })?;
        if let Some((text, term, line)) = demand.filter(|(text, ..)| !text.trim().is_empty()) {
            shared.demand = Some(number(text.trim(), term, line)?);
            self.places.has_demands = true;
        }
        // Many points must not multiply a long name.
        if self.places.list.len() > first + 1 {
            shared.name = excerpt(&shared.name);
        }
        for place in &mut self.places.list[first..] {
            *place = Place { line: place.line, at: place.at, ..shared.clone() };
        }
        Ok(())
    }
}

/// Older files may name a projection, whose metres must not pass for degrees.
fn check_reference_system(json: Json) -> Parsed<()> {
    if !json.is_object() {
        return Ok(());
    }
    json.each_member(&mut |key, member| {
        if key != "name" {
            return check_reference_system(member);
        }
        let name = member.text();
        // WGS 84, and the European and American systems that lie within metres of it.
        if ["CRS84", "4326", "4258", "4269"].iter().any(|code| name.ends_with(code)) {
            return Ok(());
        }
        Err(Term::CoordinateSystem { name: excerpt(&name) }.unsupported(member.line()))
    })
}
