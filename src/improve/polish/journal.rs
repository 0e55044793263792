//! An array with undo and one snapshot, each at a price in proportion to what changed.

use std::ops::Deref;

pub struct Journal<T> {
    items: Vec<T>,
    /// The overwritten values since the last commit, oldest first.
    undo: Vec<(u32, T)>,
    snapshot: Vec<T>,
    /// The indices at which the snapshot may differ, each listed once.
    stale: Vec<u32>,
    is_stale: Vec<bool>,
}

impl<T: Copy> Journal<T> {
    pub fn new(items: Vec<T>) -> Self {
        let (stale, is_stale) = (Vec::with_capacity(items.len()), vec![false; items.len()]);
        Self { snapshot: items.clone(), items, undo: Vec::new(), stale, is_stale }
    }

    #[inline]
    pub fn edit(&mut self, index: u32) -> &mut T {
        let item = &mut self.items[index as usize];
        self.undo.push((index, *item));
        item
    }

    pub fn roll_back(&mut self) {
        for &(index, item) in self.undo.iter().rev() {
            self.items[index as usize] = item;
        }
        self.undo.clear();
    }

    pub fn commit(&mut self) {
        for (index, _) in self.undo.drain(..) {
            if !std::mem::replace(&mut self.is_stale[index as usize], true) {
                self.stale.push(index);
            }
        }
    }

    /// Makes the snapshot equal to the committed items.
    pub fn save(&mut self) {
        for index in self.stale.drain(..) {
            self.snapshot[index as usize] = self.items[index as usize];
            self.is_stale[index as usize] = false;
        }
    }

    /// Makes the committed items equal to the snapshot.
    pub fn restore(&mut self) {
        for &index in &self.stale {
            self.items[index as usize] = self.snapshot[index as usize];
        }
        self.save();
    }

    pub fn snapshot(&self) -> &[T] {
        &self.snapshot
    }
}

impl<T> Deref for Journal<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.items
    }
}
