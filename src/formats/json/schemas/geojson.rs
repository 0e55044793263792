//! The points of a GeoJSON file (RFC 7946).

use crate::formats::context::Context;
use crate::formats::draft::{Draft, Holder, Stated};
use crate::formats::error::{Parsed, Term, excerpt};
use crate::formats::json::record;
use crate::formats::json::value::{Document, Json, MOST};
use crate::formats::table::Fields;
use crate::formats::text::lists;

pub fn is_geojson(json: &Json) -> bool {
    const TYPES: &str = "Feature FeatureCollection GeometryCollection Point MultiPoint LineString MultiLineString Polygon MultiPolygon";
    if json.is_array() {
        return json.members(1).iter().any(|(_, item)| is_geojson(item));
    }
    let members = json.members(100);
    let has = |keys| members.iter().any(|(key, value)| lists(keys, key) && !value.is_plain());
    has("features geometries")
        || members.iter().any(|(key, value)| key == "geometry" && is_geojson(value))
        || members.iter().any(|(key, value)| key == "type" && lists(TYPES, &value.text()))
}

pub fn read(document: &Document, context: &mut Context) -> Parsed<Draft> {
    let mut reader = Reader { fields: Fields::located(), ..Reader::default() };
    for value in document.values() {
        reader.value(value?)?;
    }
    let mut draft = reader.fields.read(context)?;
    reader.capacities.into_iter().for_each(|capacity| draft.add_capacity(capacity, Holder::Place));
    context.note_unused(&reader.unused);
    draft.problem.name = reader.name;
    Ok(draft)
}

#[derive(Default)]
struct Reader {
    fields: Fields,
    /// The points of the feature that is being read.
    positions: Vec<([String; 2], usize)>,
    feature_depth: usize,
    capacities: Vec<Stated>,
    name: String,
    /// Whether that feature is a line, and so no stop.
    is_line: bool,
    unused: Vec<String>,
}

impl Reader {
    /// A collection, a feature, a geometry, a list of any of them, or null.
    fn value(&mut self, json: Json) -> Parsed<()> {
        if json.is_array() {
            json.each_item(|item| self.value(item))
        } else if json.is_object() {
            self.object(json)
        } else if json.is_null() {
            self.fields.skipped += 1;
            Ok(())
        } else {
            Err(json.is_not(Term::Feature, "a GeoJSON feature"))
        }
    }

    fn object(&mut self, json: Json) -> Parsed<()> {
        // Members come in any order, so some are read only once the type is known.
        let (mut kind, mut name, mut coordinates, mut properties) =
            (String::new(), String::new(), None, None);
        json.each_member(&mut |key, member| {
            match key {
                "features" | "geometries" => self.value(member)?,
                "geometry" => {
                    self.feature_depth += 1;
                    self.value(member)?;
                    self.feature_depth -= 1;
                }
                "crs" => check_reference_system(member)?,
                "type" => kind = member.text(),
                "name" => name = member.text(),
                "capacity" if !member.is_empty() => self.capacities.push(member.stated(key)?),
                "coordinates" => coordinates = Some(member),
                "properties" => properties = Some(member),
                _ if key == "bbox" || member.is_empty() || self.unused.len() > 20 => {}
                _ => self.unused.extend((!self.unused.contains(&excerpt(key))).then(|| excerpt(key))),
            }
            Ok(())
        })?;
        self.is_line |= kind.ends_with("LineString");
        match (kind.as_str(), coordinates) {
            // The standard lets empty coordinates stand for no geometry.
            (_, Some(empty)) if empty.is_empty() => self.fields.skipped += 1,
            ("Point", Some(position)) => self.position(position)?,
            ("MultiPoint", Some(positions)) => positions.each_item(|position| self.position(position))?,
            ("Point" | "MultiPoint", None) => return Err(Term::Coordinates.missing(Some(json.line()))),
            (_, Some(_)) => self.fields.skipped += 1,
            ("FeatureCollection", _) => self.name = name,
            _ => {}
        }
        if self.feature_depth > 0 {
            return Ok(());
        }
        properties
            .filter(Json::is_object)
            .into_iter()
            .for_each(|it| record::add_to(&mut self.fields, "", it));
        if !std::mem::take(&mut self.is_line) && kind == "Feature" && self.positions.is_empty() {
            self.fields.lose();
        }
        self.fields.end_at(self.positions.drain(..))
    }

    fn position(&mut self, json: Json) -> Parsed<()> {
        self.positions.extend(Some((json.position()?, json.line())).filter(|_| self.positions.len() < MOST));
        Ok(())
    }
}

/// Older files may name a projection, whose metres must not pass for degrees.
fn check_reference_system(json: Json) -> Parsed<()> {
    let Some(name) = json.member("properties").unwrap_or(json).member("name") else { return Ok(()) };
    // WGS 84, and the European and American systems that lie within metres of it.
    if ["CRS84", "4326", "4258", "4269"].iter().any(|code| name.text().ends_with(code)) {
        return Ok(());
    }
    Err(Term::CoordinateSystem { name: excerpt(&name.text()) }.unsupported(name.line()))
}
