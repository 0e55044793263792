//! A tour as an array, changed by 2-opt moves that can be undone.

pub struct Cycle {
    pub order: Vec<u32>,
    /// For each point of the tour, its index in `order`.
    position: Vec<u32>,
    /// The reversals since the last commit, as (first index, length).
    reversals: Vec<(usize, usize)>,
}

/// The position of a point that is not on the tour.
const ABSENT: u32 = u32::MAX;

impl Cycle {
    pub fn new(order: Vec<u32>, points: usize) -> Self {
        let mut position = vec![ABSENT; points];
        order.iter().zip(0..).for_each(|(&point, index)| position[point as usize] = index);
        Self { order, position, reversals: Vec::new() }
    }

    pub fn contains(&self, point: u32) -> bool {
        self.position[point as usize] != ABSENT
    }

    /// How many steps it takes from one point to another.
    #[inline]
    pub fn steps(&self, from: u32, to: u32, forwards: bool) -> usize {
        let [from, to] =
            if forwards { [from, to] } else { [to, from] }.map(|at| self.position[at as usize] as usize);
        if to >= from { to - from } else { to + self.order.len() - from }
    }

    /// The point that is so many steps on, fewer than once round.
    #[inline]
    pub fn after(&self, from: u32, steps: usize, forwards: bool) -> u32 {
        let length = self.order.len();
        let index = self.position[from as usize] as usize + if forwards { steps } else { length - steps };
        self.order[if index >= length { index - length } else { index }]
    }

    /// Reverses the path that leaves `before` for `first` and goes on to `last`.
    pub fn reverse(&mut self, before: u32, first: u32, last: u32) {
        let [first, last] = if self.after(before, 1, true) == first { [first, last] } else { [last, first] };
        let (length, inside) = (self.order.len(), self.steps(first, last, true) + 1);
        // Reversing the rest gives the same tour.
        let (start, count) =
            if 2 * inside <= length { (first, inside) } else { (self.after(last, 1, true), length - inside) };
        let reversal = (self.position[start as usize] as usize, count);
        self.reversals.push(reversal);
        self.flip(reversal);
    }

    fn flip(&mut self, (start, count): (usize, usize)) {
        let length = self.order.len();
        let (mut low, mut high) = (start, (start + count + length - 1) % length);
        for _ in 0..count / 2 {
            self.order.swap(low, high);
            self.position[self.order[low] as usize] = low as u32;
            self.position[self.order[high] as usize] = high as u32;
            low = if low + 1 == length { 0 } else { low + 1 };
            high = if high == 0 { length - 1 } else { high - 1 };
        }
    }

    pub fn commit(&mut self) {
        self.reversals.clear();
    }

    pub fn roll_back(&mut self) {
        while let Some(reversal) = self.reversals.pop() {
            self.flip(reversal);
        }
    }
}
