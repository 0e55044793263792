//! Finding a row by its configuration, for every kind of table.
//!
//! Much of a fill's time goes into this. So configurations lie flat in memory, behind an index with open addressing.

/// Marks a slot that holds no row.
const EMPTY: u32 = u32::MAX;
/// Most offers to a growing table find their row there already, and a sparse index finds it at the first probe.
const SLOTS_PER_ROW: usize = 4;
/// Enough for the tables of small clusters, which are the most.
const FIRST_SLOTS: usize = 64;

/// Continues a hash whose upper bits are its best, by Fibonacci hashing.
#[inline]
pub fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(23) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

/// A hash table of the numbers of rows that are stored elsewhere.
#[derive(Default)]
pub struct RowIndex {
    /// A power of two of them, never all in use.
    slots: Vec<u32>,
}

impl RowIndex {
    /// Empties the index, and gives it at least this many slots, which must be more than it will get rows.
    pub fn reset(&mut self, slots: usize) {
        self.slots.clear();
        self.slots.resize(slots.next_power_of_two().max(2), EMPTY);
    }

    /// The slot of the row that passes the test, with that row. If there is none, the slot that it is to take.
    #[inline]
    pub fn probe(&self, hash: u32, is_sought: impl Fn(usize) -> bool) -> (usize, Option<usize>) {
        let mut slot = (hash >> (32 - self.slots.len().trailing_zeros())) as usize;
        loop {
            match self.slots[slot] {
                EMPTY => return (slot, None),
                row if is_sought(row as usize) => return (slot, Some(row as usize)),
                _ => slot = (slot + 1) & (self.slots.len() - 1),
            }
        }
    }

    #[inline]
    pub fn set(&mut self, slot: usize, row: usize) {
        self.slots[slot] = row as u32;
    }
}

/// What a configuration is a list of.
pub trait RowKey: Copy + Eq {
    /// Continues a hash, by [`mix`].
    fn hash_onto(&self, hash: u64) -> u64;
}

/// Distinct configurations, numbered in the order of their first mention.
pub struct Configurations<S> {
    index: RowIndex,
    /// All of them, one after another.
    segments: Vec<S>,
    /// Where each starts, and then where the last ends.
    starts: Vec<u32>,
}

impl<S: RowKey> Configurations<S> {
    pub fn new() -> Self {
        let mut index = RowIndex::default();
        index.reset(FIRST_SLOTS);
        Self { index, segments: Vec::new(), starts: vec![0] }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn get(&self, number: usize) -> &[S] {
        &self.segments[self.starts[number] as usize..self.starts[number + 1] as usize]
    }

    /// A configuration's number. A new one is added, and gets the next.
    #[inline]
    pub fn number(&mut self, configuration: &[S]) -> usize {
        let (slot, known) = self.probe(configuration);
        known.unwrap_or_else(|| self.add(slot, configuration))
    }

    #[inline]
    pub fn find(&self, configuration: &[S]) -> Option<usize> {
        self.probe(configuration).1
    }

    #[inline]
    fn probe(&self, configuration: &[S]) -> (usize, Option<usize>) {
        let hash = configuration.iter().fold(0, |hash, segment| segment.hash_onto(hash));
        self.index.probe((hash >> 32) as u32, |number| self.get(number) == configuration)
    }

    fn add(&mut self, slot: usize, configuration: &[S]) -> usize {
        let number = self.len();
        self.index.set(slot, number);
        self.segments.extend_from_slice(configuration);
        self.starts.push(self.segments.len() as u32);
        if SLOTS_PER_ROW * self.len() > self.index.slots.len() {
            // Growing fourfold makes a row be indexed anew less than twice on average.
            self.index.reset(4 * self.index.slots.len());
            for number in 0..self.len() {
                let (slot, _) = self.probe(self.get(number));
                self.index.set(slot, number);
            }
        }
        number
    }
}
