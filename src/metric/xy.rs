//! Vectors and boxes in the plane.

pub type XY = [f64; 2];

#[inline]
pub fn minus(a: XY, b: XY) -> XY {
    [a[0] - b[0], a[1] - b[1]]
}

/// The point `times` steps from `start`.
#[inline]
pub fn along(start: XY, step: XY, times: f64) -> XY {
    [start[0] + step[0] * times, start[1] + step[1] * times]
}

#[inline]
pub fn between(a: XY, b: XY, share: f64) -> XY {
    along(a, minus(b, a), share)
}

#[inline]
pub fn dot(a: XY, b: XY) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

/// Positive if `b` points to the left of `a`.
#[inline]
pub fn cross(a: XY, b: XY) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

/// A quarter turn anticlockwise.
#[inline]
pub fn left_of(a: XY) -> XY {
    [-a[1], a[0]]
}

#[inline]
pub fn length(a: XY, b: XY) -> f64 {
    let step = minus(a, b);
    dot(step, step).sqrt()
}

/// The unit vector from `a` to `b`, or east if they coincide.
pub fn direction(a: XY, b: XY) -> XY {
    let length = length(a, b);
    if length > 0.0 { minus(b, a).map(|part| part / length) } else { [1.0, 0.0] }
}

/// The unit vector at an angle from east.
pub fn heading(angle: f64) -> XY {
    [libm::cos(angle), libm::sin(angle)]
}

pub fn angle_of(a: XY) -> f64 {
    libm::atan2(a[1], a[0])
}

#[derive(Debug, Clone, Copy)]
pub struct Bounds {
    pub low: XY,
    pub high: XY,
}

impl Bounds {
    /// The bounds of no points meet nothing.
    pub fn of<'a>(points: impl IntoIterator<Item = &'a XY>) -> Self {
        let mut bounds = Self { low: [f64::INFINITY; 2], high: [f64::NEG_INFINITY; 2] };
        for &[x, y] in points {
            bounds.low = [bounds.low[0].min(x), bounds.low[1].min(y)];
            bounds.high = [bounds.high[0].max(x), bounds.high[1].max(y)];
        }
        bounds
    }

    /// The longer side.
    pub fn size(&self) -> f64 {
        (self.high[0] - self.low[0]).max(self.high[1] - self.low[1])
    }

    /// The largest coordinate, whatever its sign.
    pub fn magnitude(&self) -> f64 {
        self.high[0].max(self.high[1]).max(-self.low[0]).max(-self.low[1])
    }

    pub fn centre(&self) -> XY {
        between(self.low, self.high, 0.5)
    }

    pub fn padded(&self, margin: f64) -> Self {
        Self { low: self.low.map(|part| part - margin), high: self.high.map(|part| part + margin) }
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        (0..2).all(|axis| self.low[axis] <= other.high[axis] && other.low[axis] <= self.high[axis])
    }

    /// Anticlockwise from the lower left.
    pub fn corners(&self) -> [XY; 4] {
        [self.low, [self.high[0], self.low[1]], self.high, [self.low[0], self.high[1]]]
    }
}
