//! Reads a [`MetricSpec`] by way of a flat record.
//!
//! For an enum tagged by a field, serde would first copy the whole value, matrix and all, with code that is
//! larger than all the metrics together.

use super::MetricSpec;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

const KINDS: &[&str] = &[
    "euclidean",
    "manhattan",
    "chebyshev",
    "snowflake",
    "walls",
    "streets",
    "sierpinski",
    "greatCircle",
    "att",
    "geo",
    "matrix",
];

#[derive(Deserialize)]
#[serde(expecting = "a metric, such as {kind: \"manhattan\"}")]
struct Fields {
    kind: String,
    alpha: Option<f64>,
    thickness: Option<f64>,
    walls: Option<Vec<[f64; 4]>>,
    origin: Option<[f64; 2]>,
    block: Option<f64>,
    columns: Option<u32>,
    rows: Option<u32>,
    closed: Option<Vec<u32>>,
    side: Option<f64>,
    depth: Option<u32>,
    lower: Option<Vec<f64>>,
}

impl Fields {
    /// The error is the name of a missing field, or `None` for an unknown kind.
    fn take(&mut self) -> Result<MetricSpec, Option<&'static str>> {
        Ok(match self.kind.as_str() {
            "euclidean" => MetricSpec::Euclidean,
            "manhattan" => MetricSpec::Manhattan,
            "chebyshev" => MetricSpec::Chebyshev,
            "snowflake" => MetricSpec::Snowflake { alpha: self.alpha.ok_or("alpha")? },
            "walls" => MetricSpec::Walls {
                thickness: self.thickness.ok_or("thickness")?,
                walls: self.walls.take().ok_or("walls")?,
            },
            "streets" => MetricSpec::Streets {
                origin: self.origin.ok_or("origin")?,
                block: self.block.ok_or("block")?,
                columns: self.columns.ok_or("columns")?,
                rows: self.rows.ok_or("rows")?,
                closed: self.closed.take().ok_or("closed")?,
            },
            "sierpinski" => MetricSpec::Sierpinski {
                origin: self.origin.ok_or("origin")?,
                side: self.side.ok_or("side")?,
                depth: self.depth.ok_or("depth")?,
            },
            "greatCircle" => MetricSpec::GreatCircle,
            "att" => MetricSpec::Att,
            "geo" => MetricSpec::Geo,
            "matrix" => MetricSpec::Matrix { lower: self.lower.take().ok_or("lower")? },
            _ => return Err(None),
        })
    }
}

impl<'de> Deserialize<'de> for MetricSpec {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut fields = Fields::deserialize(deserializer)?;
        fields.take().map_err(|field| {
            field.map_or_else(|| Error::unknown_variant(&fields.kind, KINDS), Error::missing_field)
        })
    }
}
