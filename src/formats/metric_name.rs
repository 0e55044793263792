//! A metric as one word, `name:number,number`, for the command line and for the files that we write.

use super::error::{Fault, excerpt};
use super::text::{finite, words};
use crate::metric::MetricSpec;
use crate::metric::xy::{Bounds, XY};
use crate::problem::{Distances, Shown};

/// A graph without numbers is fitted around `points`. `matrix` gives an empty matrix.
pub fn parse(text: &str, points: &[XY]) -> Result<MetricSpec, Fault> {
    let unknown = || Fault::UnknownMetric { text: excerpt(text) };
    let (name, numbers) = text.split_once(':').unwrap_or((text, ""));
    let numbers = numbers.split(',').map(str::trim).filter(|number| !number.is_empty());
    let numbers: Vec<f64> = numbers.take(1000).map(finite).collect::<Option<_>>().ok_or_else(unknown)?;
    let whole =
        |&number: &f64| (f64::from(number as u32) == number).then_some(number as u32).ok_or_else(unknown);
    let bounds = Bounds::of(points);
    let size = if bounds.size() > 0.0 { bounds.size() } else { 1.0 };
    let [width, height] = [0, 1].map(|axis| bounds.high[axis] - bounds.low[axis]);
    Ok(match (words(name).concat().as_str(), numbers.as_slice()) {
        ("euclidean", []) => MetricSpec::Euclidean,
        ("manhattan", []) => MetricSpec::Manhattan,
        ("chebyshev", []) => MetricSpec::Chebyshev,
        ("snowflake", [] | [_]) => MetricSpec::Snowflake { alpha: numbers.first().copied().unwrap_or(0.5) },
        ("greatcircle", []) => MetricSpec::GreatCircle,
        ("att", []) => MetricSpec::Att,
        ("geo", []) => MetricSpec::Geo,
        ("matrix", []) => MetricSpec::Matrix { lower: Vec::new() },
        ("walls", [thickness, ends @ ..]) if ends.len().is_multiple_of(4) => {
            MetricSpec::Walls { thickness: *thickness, walls: ends.as_chunks().0.to_vec() }
        }
        ("streets", []) => {
            let [columns, rows] = [width, height].map(|side| ((side / size * 12.0).ceil() as u32).max(3));
            MetricSpec::Streets { origin: bounds.low, block: size / 12.0, columns, rows, closed: Vec::new() }
        }
        ("streets", [x, y, block, columns, rows, closed @ ..]) => MetricSpec::Streets {
            origin: [*x, *y],
            block: *block,
            columns: whole(columns)?,
            rows: whole(rows)?,
            closed: closed.iter().map(whole).collect::<Result<_, _>>()?,
        },
        ("sierpinski", [] | [_]) => {
            // The smallest upright triangle around the points' box.
            let overhang = height / 3f64.sqrt();
            let (origin, side) =
                ([bounds.low[0] - overhang, bounds.low[1]], size.max(width + 2.0 * overhang));
            MetricSpec::Sierpinski { origin, side, depth: numbers.first().map_or(Ok(4), whole)? }
        }
        ("sierpinski", [depth, x, y, side]) => {
            MetricSpec::Sierpinski { origin: [*x, *y], side: *side, depth: whole(depth)? }
        }
        _ => return Err(unknown()),
    })
}

pub fn print(metric: &MetricSpec) -> String {
    let (name, numbers) = match *metric {
        MetricSpec::Euclidean => ("euclidean", Vec::new()),
        MetricSpec::Manhattan => ("manhattan", Vec::new()),
        MetricSpec::Chebyshev => ("chebyshev", Vec::new()),
        MetricSpec::Snowflake { alpha } => ("snowflake", vec![alpha]),
        MetricSpec::GreatCircle => ("great-circle", Vec::new()),
        MetricSpec::Att => ("att", Vec::new()),
        MetricSpec::Geo => ("geo", Vec::new()),
        MetricSpec::Matrix { .. } => ("matrix", Vec::new()),
        MetricSpec::Walls { thickness, ref walls } => {
            ("walls", [&[thickness], walls.as_flattened()].concat())
        }
        MetricSpec::Streets { origin: [x, y], block, columns, rows, ref closed } => {
            let counts = [columns, rows].into_iter().chain(closed.iter().copied());
            ("streets", [x, y, block].into_iter().chain(counts.map(f64::from)).collect())
        }
        MetricSpec::Sierpinski { origin: [x, y], side, depth } => {
            ("sierpinski", vec![f64::from(depth), x, y, side])
        }
    };
    if numbers.is_empty() { name.into() } else { format!("{name}:{}", joined(&numbers, ",")) }
}

pub fn joined(numbers: &[f64], separator: &str) -> String {
    numbers.iter().map(|&number| Shown(number).to_string()).collect::<Vec<_>>().join(separator)
}

pub fn rounding_name(distances: Distances) -> &'static str {
    match distances {
        Distances::Exact => "exact",
        Distances::Rounded => "rounded",
        Distances::Ceiling => "ceiling",
    }
}

pub fn parse_rounding(text: &str) -> Result<Distances, Fault> {
    let all = [Distances::Exact, Distances::Rounded, Distances::Ceiling];
    let found = all.into_iter().find(|&distances| text.eq_ignore_ascii_case(rounding_name(distances)));
    found.ok_or_else(|| Fault::Unsupported { feature: format!("the rounding \"{}\"", excerpt(text)) })
}
