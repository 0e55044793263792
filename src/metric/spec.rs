//! The metrics as plain data, with all that differs from one to another: traits, defaults, checks and distances.

use super::check::{check_full_matrix, check_matrix, check_places, check_scale, within};
use super::graph::Graph;
use super::matrix::{Matrix, folded};
use super::networks::{bridge_count, sierpinski, streets};
use super::plane::{Norm, Plane};
use super::space::Space;
use super::sphere::Sphere;
use super::traits::{Placement, Traits};
use super::walls::Walls;
use super::xy::{Bounds, XY};
use crate::error::ProblemError;
use crate::limits::{MAX_MATRIX_CUSTOMERS, MAX_WALLS};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", expecting = "a metric, such as {kind: \"manhattan\"}")]
#[non_exhaustive]
pub enum MetricSpec {
    #[default]
    Euclidean,
    Manhattan,
    Chebyshev,
    /// The Euclidean distance to the power `alpha`, from 0.1 to 1.
    Snowflake {
        alpha: f64,
    },
    /// The shortest path around at most 100 walls, each `[x1, y1, x2, y2]`.
    Walls {
        thickness: f64,
        walls: Vec<[f64; 4]>,
    },
    /// The shortest path in a grid of 3 to 40 blocks each way, across a river. Bridges are numbered from 0 in
    /// the south. A point sits on the nearest street.
    Streets {
        origin: [f64; 2],
        block: f64,
        columns: u32,
        rows: u32,
        closed: Vec<u32>,
    },
    /// The shortest path in the Sierpiński graph of a depth up to 6. A point sits on the nearest edge.
    Sierpinski {
        origin: [f64; 2],
        side: f64,
        depth: u32,
    },
    /// Kilometres on the Earth. A point is its longitude and latitude in degrees.
    GreatCircle,
    /// TSPLIB's ATT: the Euclidean distance over √10.
    Att,
    /// TSPLIB's GEO. A point is its latitude and longitude as DDD.MM.
    Geo,
    /// The rows below the diagonal: d(1, 0), d(2, 0), d(2, 1) and so on. The points only say where to draw.
    Matrix {
        lower: Vec<f64>,
    },
    /// Every row in full, from d(0, 0) and d(0, 1) on, where the way back may differ. The scheme runs on the mean
    /// of the two ways, and each route is then driven the cheaper way round.
    Asymmetric {
        full: Vec<f64>,
    },
}

impl MetricSpec {
    pub(crate) fn traits(&self) -> Traits {
        let norm = |word| Traits { similar_balls: true, ..Traits::new(word, Placement::Plane) };
        let graph = |word| Traits { shared_ways: true, ..Traits::new(word, Placement::Graph) };
        let listed = |word| Traits {
            offered: false,
            max_customers: MAX_MATRIX_CUSTOMERS,
            ..Traits::new(word, Placement::Matrix)
        };
        match self {
            Self::Euclidean => norm("euclidean"),
            Self::Manhattan => Traits { shared_ways: true, ..norm("manhattan") },
            Self::Chebyshev => norm("chebyshev"),
            Self::Snowflake { .. } => Traits { numbers: "[:ALPHA]", ..norm("snowflake") },
            Self::Walls { .. } => Traits {
                numbers: ":THICKNESS,X1,Y1,X2,Y2,...",
                max_customers: MAX_MATRIX_CUSTOMERS,
                ..Traits::new("walls", Placement::Plane)
            },
            Self::Streets { .. } => {
                Traits { numbers: "[:X,Y,BLOCK,COLUMNS,ROWS[,CLOSED...]]", ..graph("streets") }
            }
            Self::Sierpinski { .. } => Traits { numbers: "[:DEPTH[,X,Y,SIDE]]", ..graph("sierpinski") },
            Self::GreatCircle => Traits::new("great-circle", Placement::Globe),
            Self::Att => Traits { offered: false, rounds_up: true, ..norm("att") },
            Self::Geo => Traits { offered: false, rounds_up: true, ..Traits::new("geo", Placement::Globe) },
            Self::Matrix { .. } => listed("matrix"),
            Self::Asymmetric { .. } => listed("asymmetric"),
        }
    }

    /// Whether the distances are listed, and do not follow from the points.
    pub(crate) fn is_listed(&self) -> bool {
        matches!(self.traits().placement, Placement::Matrix)
    }

    /// Every metric with its default numbers, which fit it around these points. The matrices are empty.
    pub(crate) fn defaults(points: &[XY]) -> Vec<Self> {
        let bounds = Bounds::of(points);
        let size = if bounds.size() > 0.0 { bounds.size() } else { 1.0 };
        let [width, height] = [0, 1].map(|axis| bounds.high[axis] - bounds.low[axis]);
        let [columns, rows] = [width, height].map(|side| ((side / size * 12.0).ceil() as u32).max(3));
        // The gasket is the smallest upright triangle around the points' box.
        let overhang = height / 3f64.sqrt();
        vec![
            Self::Euclidean,
            Self::Manhattan,
            Self::Chebyshev,
            Self::Snowflake { alpha: 0.5 },
            Self::Walls { thickness: size * 14.0 / 1000.0, walls: Vec::new() },
            Self::Streets { origin: bounds.low, block: size / 12.0, columns, rows, closed: Vec::new() },
            Self::Sierpinski {
                origin: [bounds.low[0] - overhang, bounds.low[1]],
                side: size.max(width + 2.0 * overhang),
                depth: 4,
            },
            Self::GreatCircle,
            Self::Att,
            Self::Geo,
            Self::Matrix { lower: Vec::new() },
            Self::Asymmetric { full: Vec::new() },
        ]
    }

    /// With one element in each list whose length may vary. The page checks a link's metric against this shape.
    #[cfg(feature = "wasm-files")]
    pub(crate) fn specimen(mut self) -> Self {
        match &mut self {
            Self::Walls { walls, .. } => walls.resize(1, [0.0; 4]),
            Self::Streets { closed, .. } => closed.resize(1, 0),
            Self::Matrix { lower: numbers } | Self::Asymmetric { full: numbers } => numbers.resize(1, 0.0),
            _ => {}
        }
        self
    }

    /// What follows its word on the command line and in the files that we write.
    pub(crate) fn numbers(&self) -> Vec<f64> {
        match *self {
            Self::Snowflake { alpha } => vec![alpha],
            Self::Walls { thickness, ref walls } => [&[thickness], walls.as_flattened()].concat(),
            Self::Streets { origin: [x, y], block, columns, rows, ref closed } => {
                let counts = [columns, rows].into_iter().chain(closed.iter().copied());
                [x, y, block].into_iter().chain(counts.map(f64::from)).collect()
            }
            Self::Sierpinski { origin: [x, y], side, depth } => vec![f64::from(depth), x, y, side],
            Self::Euclidean | Self::Manhattan | Self::Chebyshev | Self::Att => Vec::new(),
            Self::GreatCircle | Self::Geo | Self::Matrix { .. } | Self::Asymmetric { .. } => Vec::new(),
        }
    }

    /// The reverse, for one of the [`defaults`](Self::defaults). None if the numbers do not suit it.
    pub(crate) fn with_numbers(self, numbers: &[f64]) -> Option<Self> {
        let whole = |&number: &f64| (f64::from(number as u32) == number).then_some(number as u32);
        Some(match (self, numbers) {
            (Self::Snowflake { .. }, &[alpha]) => Self::Snowflake { alpha },
            (Self::Walls { .. }, numbers) => {
                let (&thickness, ends) = numbers.split_first()?;
                let (walls, []) = ends.as_chunks() else { return None };
                Self::Walls { thickness, walls: walls.to_vec() }
            }
            (Self::Streets { .. }, [x, y, block, columns, rows, closed @ ..]) => Self::Streets {
                origin: [*x, *y],
                block: *block,
                columns: whole(columns)?,
                rows: whole(rows)?,
                closed: closed.iter().map(whole).collect::<Option<_>>()?,
            },
            (Self::Sierpinski { origin, side, .. }, [depth]) => {
                Self::Sierpinski { origin, side, depth: whole(depth)? }
            }
            (Self::Sierpinski { .. }, [depth, x, y, side]) => {
                Self::Sierpinski { origin: [*x, *y], side: *side, depth: whole(depth)? }
            }
            (default, []) => default,
            _ => return None,
        })
    }

    /// Checks the metric's own numbers, and the points against the metric.
    pub(crate) fn check(&self, points: &[XY]) -> Result<(), ProblemError> {
        match self {
            Self::Snowflake { alpha } => within("alpha", *alpha, 0.1, 1.0),
            Self::Walls { thickness, walls } => {
                within("number of walls", walls.len() as f64, 0.0, MAX_WALLS as f64)?;
                check_scale("thickness", *thickness, walls.as_flattened())
            }
            Self::Streets { origin, block, columns, rows, closed } => {
                within("columns", f64::from(*columns), 3.0, 40.0)?;
                within("rows", f64::from(*rows), 3.0, 40.0)?;
                let last = f64::from(bridge_count(*rows) - 1);
                closed
                    .iter()
                    .try_for_each(|&bridge| within("closed bridge", f64::from(bridge), 0.0, last))?;
                check_scale("block", *block, origin)
            }
            Self::Sierpinski { origin, side, depth } => {
                within("depth", f64::from(*depth), 0.0, 6.0)?;
                check_scale("side", *side, origin)
            }
            Self::GreatCircle => check_places(points, 1),
            Self::Geo => check_places(points, 0),
            Self::Matrix { lower } => check_matrix(lower, points.len()),
            Self::Asymmetric { full } => check_full_matrix(full, points.len()),
            Self::Euclidean | Self::Manhattan | Self::Chebyshev | Self::Att => Ok(()),
        }
    }

    /// For points that have passed `check`.
    pub(crate) fn space(&self, points: &[XY]) -> Space {
        let plane = |norm| Space::Plane(Plane { norm, points: points.to_vec() });
        let graph = |network| Space::Graph(Graph::new(network, points));
        match *self {
            Self::Euclidean => plane(Norm::Euclidean),
            Self::Manhattan => plane(Norm::Manhattan),
            Self::Chebyshev => plane(Norm::Chebyshev),
            Self::Snowflake { alpha } => plane(Norm::Snowflake(alpha)),
            Self::Att => plane(Norm::Att),
            Self::Walls { thickness, ref walls } => Space::Walls(Walls::new(walls, thickness, points)),
            Self::Streets { origin, block, columns, rows, ref closed } => {
                graph(streets(origin, block, columns, rows, closed))
            }
            Self::Sierpinski { origin, side, depth } => graph(sierpinski(origin, side, depth)),
            Self::GreatCircle => Space::Sphere(Sphere::earth(points)),
            Self::Geo => Space::Sphere(Sphere::tsplib(points)),
            Self::Matrix { ref lower } => Space::Matrix(Matrix::new(lower)),
            Self::Asymmetric { ref full } => {
                Space::Matrix(Matrix::new(&folded(full, points.len(), |there, back| (there + back) / 2.0)))
            }
        }
    }
}
