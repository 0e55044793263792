//! Union-find.

pub struct DisjointSets {
    parent: Vec<usize>,
}

impl DisjointSets {
    pub fn new(count: usize) -> Self {
        Self { parent: (0..count).collect() }
    }

    /// The member that stands for this one's set.
    #[inline]
    pub fn find(&mut self, mut member: usize) -> usize {
        while self.parent[member] != member {
            self.parent[member] = self.parent[self.parent[member]];
            member = self.parent[member];
        }
        member
    }

    /// Joins two sets, given by the members that stand for them. `kept` stands for the union.
    #[inline]
    pub fn attach(&mut self, absorbed: usize, kept: usize) {
        self.parent[absorbed] = kept;
    }
}
