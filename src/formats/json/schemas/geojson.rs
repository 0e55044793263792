//! The points of a GeoJSON file (RFC 7946).

use crate::formats::context::{Context, add_once};
use crate::formats::draft::{Draft, Stated};
use crate::formats::error::{Parsed, Term, excerpt};
use crate::formats::json::record;
use crate::formats::json::syntax::{MAX_DEPTH, damaged, too_deep};
use crate::formats::json::value::{Json, MOST};
use crate::formats::table::Fields;
use crate::formats::text::lists;

pub fn is_geojson(json: Json) -> bool {
    const TYPES: &str = "Feature FeatureCollection GeometryCollection Point MultiPoint LineString MultiLineString Polygon MultiPolygon";
    let says_so = |(key, value): (String, Json)| match key.as_str() {
        "features" | "geometries" => !value.is_plain(),
        "geometry" => is_geojson(value),
        _ => key == "type" && lists(TYPES, &value.text()),
    };
    if json.is_array() {
        json.members().take(1).any(|(_, item)| is_geojson(item))
    } else {
        json.object().0.into_iter().any(says_so)
    }
}

pub fn read<'a>(mut values: impl Iterator<Item = Json<'a>>, context: &mut Context) -> Parsed<Draft> {
    let mut map = Collection { fields: Fields::located(), ..Collection::default() };
    values.try_for_each(|json| map.add(json, false))?;
    let mut draft = map.fields.read(context)?;
    map.capacities.into_iter().for_each(|capacity| draft.add_capacity(capacity, Term::SeveralCapacities));
    context.note_unused(&map.unused);
    draft.problem.name = map.name;
    Ok(draft)
}

/// Features are taken one at a time, because a map may hold far more shapes than a problem has places.
#[derive(Default)]
struct Collection {
    fields: Fields,
    /// The points of the feature that is being read.
    positions: Vec<([String; 2], usize)>,
    /// Whether that feature is a line, and so no stop.
    is_line: bool,
    capacities: Vec<Stated>,
    name: String,
    unused: Vec<String>,
}

impl Collection {
    /// Takes a collection, a feature, a geometry, a list of any of them, or null.
    fn add(&mut self, json: Json, is_in_feature: bool) -> Parsed<()> {
        if json.depth + 1 >= MAX_DEPTH {
            return Err(too_deep(json.line));
        } else if json.is_array() {
            return json.array()?.try_for_each(|item| self.add(item, is_in_feature));
        } else if json.is_null() {
            self.fields.skipped += 1;
            return Ok(());
        } else if json.is_plain() {
            return Err(damaged(Term::Feature, "a GeoJSON feature", json.line));
        }
        // Members come in any order, so some are read only once the type is known.
        let (mut kind, mut name) = (String::new(), String::new());
        let (mut coordinates, mut properties) = (None, None);
        for (key, member) in json.members() {
            match key.as_str() {
                "features" | "geometries" | "geometry" => {
                    self.add(member, is_in_feature || key == "geometry")?
                }
                "crs" => check_reference_system(member)?,
                "type" => kind = member.text(),
                "name" => name = member.text(),
                "coordinates" => coordinates = Some(member),
                _ if key == "bbox" || member.is_empty() => {}
                "properties" => properties = Some(member).filter(Json::is_object),
                "capacity" => self.capacities.push(member.stated(&key)?),
                _ => add_once(&mut self.unused, excerpt(&key)),
            }
        }
        self.is_line |= kind.ends_with("LineString");
        match (kind.as_str(), coordinates) {
            // The standard lets empty coordinates stand for no geometry.
            (_, Some(empty)) if empty.is_empty() => self.fields.skipped += 1,
            ("Point", Some(position)) => self.add_point(position)?,
            ("MultiPoint", Some(positions)) => positions.array()?.try_for_each(|at| self.add_point(at))?,
            ("Point" | "MultiPoint", None) => return Err(Term::Coordinates.missing(Some(json.line))),
            (_, Some(_)) => self.fields.skipped += 1,
            ("FeatureCollection", _) => self.name = name,
            _ => {}
        }
        if is_in_feature {
            return Ok(());
        }
        properties.into_iter().for_each(|it| record::add_to(&mut self.fields, "", it));
        if !std::mem::take(&mut self.is_line) && kind == "Feature" && self.positions.is_empty() {
            self.fields.lose();
        }
        self.fields.end_at(self.positions.drain(..))
    }

    fn add_point(&mut self, json: Json) -> Parsed<()> {
        self.positions.extend(Some((json.position()?, json.line)).filter(|_| self.positions.len() < MOST));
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
    Err(Term::CoordinateSystem { name: excerpt(&name.text()) }.unsupported(name.line))
}
