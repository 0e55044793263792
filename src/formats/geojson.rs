//! The points of a GeoJSON file (RFC 7946).

use super::Note;
use super::draft::Draft;
use super::error::{Fault, Parsed, excerpt};
use super::json::Json;
use super::places::{Place, Places, Role, role};
use super::text::number;

pub fn read(text: &str, notes: &mut Vec<Note>) -> Parsed<Draft> {
    let mut reader =
        Reader { places: Places { is_geographic: true, ..Places::default() }, ..Reader::default() };
    let mut json = Json::new(text);
    // Features may also come one after another, a line each.
    while json.peek().is_some() {
        reader.value(&mut json)?;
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
    fn value(&mut self, json: &mut Json) -> Parsed<()> {
        match json.peek() {
            Some(b'[') => json.array(&mut |json| self.value(json)),
            Some(b'{') => self.object(json),
            Some(b'n') => {
                self.skipped += 1;
                json.skip()
            }
            _ => Err(json.expected("a GeoJSON feature")),
        }
    }

    fn object(&mut self, json: &mut Json) -> Parsed<()> {
        let first = self.places.list.len();
        // Members come in any order, so some are read only once the type is known.
        let (mut kind, mut name, mut coordinates, mut properties) =
            (String::new(), String::new(), None, None);
        json.object(&mut |key, json| {
            match key {
                "features" | "geometry" | "geometries" => return self.value(json),
                "crs" => return check_reference_system(json),
                "type" => kind = json.text()?,
                "name" => name = json.text()?,
                "capacity" => self.capacity(json)?,
                _ => {
                    coordinates = (key == "coordinates").then_some(*json).or(coordinates);
                    properties =
                        (key == "properties" && json.peek() == Some(b'{')).then_some(*json).or(properties);
                    json.skip()?;
                }
            }
            Ok(())
        })?;
        match (kind.as_str(), coordinates, properties) {
            ("Point", Some(mut json), _) => self.position(&mut json)?,
            ("MultiPoint", Some(mut json), _) => json.array(&mut |json| self.position(json))?,
            ("Point" | "MultiPoint", None, _) => {
                return Err(Fault::Missing { field: "coordinates".into() }.at(json.line));
            }
            (_, Some(_), _) => self.skipped += 1,
            ("FeatureCollection", ..) => self.name = name,
            (_, _, Some(mut json)) if first < self.places.list.len() => self.properties(&mut json, first)?,
            _ => {}
        }
        Ok(())
    }

    fn position(&mut self, json: &mut Json) -> Parsed<()> {
        json.peek();
        let (mut place, mut found) = (Place { line: json.line, ..Place::default() }, 0);
        json.array(&mut |json| {
            let text = json.text()?;
            // A third number is the height.
            if let Some(part) = place.at.get_mut(found) {
                *part = number(&text, ["the longitude", "the latitude"][found], json.line)?;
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

    fn capacity(&mut self, json: &mut Json) -> Parsed<()> {
        let text = json.text()?;
        if text.is_empty() {
            Ok(())
        } else {
            self.places.set_capacity(number(text.trim(), "capacity", json.line)?, json.line)
        }
    }

    /// Gives a feature's properties to its points, which start at `first`.
    fn properties(&mut self, json: &mut Json, first: usize) -> Parsed<()> {
        let (mut shared, mut best) = (Place::default(), [usize::MAX; 2]);
        let mut demand = None;
        json.object(&mut |key, json| {
            match role(key) {
                Some((Role::Name, rank)) if rank < best[0] => {
                    (shared.name, best[0]) = (json.text()?.trim().into(), rank)
                }
                Some((Role::Demand, rank)) if rank < best[1] => {
                    (demand, best[1]) = (Some((json.text()?, excerpt(key), json.line)), rank);
                }
                Some((role @ (Role::Kind | Role::IsDepot), _)) => shared.mark(role, &json.text()?),
                Some((Role::Capacity, _)) => self.capacity(json)?,
                Some((Role::TimeWindow, _)) => {
                    return Err(Fault::TimeWindows { field: excerpt(key) }.at(json.line));
                }
                _ => json.skip()?,
            }
            Ok(())
        })?;
        if let Some((text, field, line)) = demand.filter(|(text, ..)| !text.trim().is_empty()) {
            shared.demand = Some(number(text.trim(), &field, line)?);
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
fn check_reference_system(json: &mut Json) -> Parsed<()> {
    if json.peek() != Some(b'{') {
        return json.skip();
    }
    json.object(&mut |key, json| {
        if key != "name" {
            return check_reference_system(json);
        }
        let name = json.text()?;
        // WGS 84, and the European and American systems that lie within metres of it.
        if ["CRS84", "4326", "4258", "4269"].iter().any(|code| name.ends_with(code)) {
            return Ok(());
        }
        Err(Fault::Unsupported {
            feature: format!("the coordinate system {} (save as WGS 84)", excerpt(&name)),
        }
        .at(json.line))
    })
}
