//! Finding a row by its configuration, for every kind of table.
//!
//! Much of a fill's time goes into this. So configurations lie flat in memory, behind an index with open addressing.

/// Marks a slot that holds no row.
const EMPTY: u32 = u32::MAX;
/// Most look-ups are for a row that exists already, and an index this sparse usually finds it at the first probe.
const SLOTS_PER_ROW: usize = 4;
/// This is enough for the tables of small clusters, and most clusters are small.
const FIRST_SLOTS: usize = 64;

/// Mixes a word into a hash, by Fibonacci hashing. The upper bits of the result are the best mixed.
#[inline]
pub fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(23) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

/// A hash table of the numbers of rows that are stored elsewhere.
#[derive(Default)]
pub struct RowIndex {
    /// Their number is a power of two, and at least one is always empty.
    slots: Vec<u32>,
}

impl RowIndex {
    /// Empties the index, and gives it at least this many slots. There must be more slots than rows.
    pub fn reset(&mut self, slots: usize) {
        self.slots.clear();
        self.slots.resize(slots.next_power_of_two().max(2), EMPTY);
    }

    /// Returns the slot and the number of the row that passes the test. If no row does, returns the empty slot for
    /// it.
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

/// An element of a configuration.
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

    /// Returns a configuration's number. A new configuration is added, and gets the next number.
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
            // Growing fourfold keeps the rehashing below two moves per row on average.
            self.index.reset(4 * self.index.slots.len());
            for number in 0..self.len() {
                let (slot, _) = self.probe(self.get(number));
                self.index.set(slot, number);
            }
        }
        number
    }
}
