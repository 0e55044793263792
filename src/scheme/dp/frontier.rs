//! The links not yet decided, by the places where their ends have got to.

use super::task::{HOME, Place, Task};

/// One end of an undecided link.
#[derive(Debug, Clone, Copy)]
pub struct Opening {
    pub link: usize,
    /// Which of the link's ends this is.
    pub side: usize,
}

pub struct Frontier {
    open: Vec<Vec<Opening>>,
    at: Vec<[Place; 2]>,
    /// When each place's openings last changed.
    changed: Vec<u32>,
    /// Whether ends of several items can lie at a place.
    shared: Vec<bool>,
    now: u32,
}

impl Frontier {
    pub fn new(task: &Task) -> Self {
        let places = task.places.len();
        let mut open = vec![Vec::new(); places];
        for (link, ends) in task.links.iter().map(|link| link.ends).enumerate() {
            (0..2).for_each(|side| open[ends[side]].push(Opening { link, side }));
        }
        let at = task.links.iter().map(|link| link.ends).collect();
        Self { open, at, changed: vec![1; places], shared: vec![false; places], now: 1 }
    }

    pub fn openings(&self, place: Place) -> &[Opening] {
        &self.open[place]
    }

    pub fn ends(&self, link: usize) -> [Place; 2] {
        self.at[link]
    }

    /// Whether an end at this place has nowhere to go but the depot.
    #[inline]
    pub fn is_spent(&self, place: Place) -> bool {
        place != HOME && self.open[place].is_empty()
    }

    pub fn is_shared(&self, place: Place) -> bool {
        self.shared[place]
    }

    pub fn share(&mut self, place: Place) {
        self.shared[place] = true;
    }

    #[inline]
    pub fn changed(&self, place: Place) -> u32 {
        self.changed[place]
    }

    pub fn decide(&mut self, link: usize) {
        for place in std::mem::replace(&mut self.at[link], [HOME; 2]) {
            if place != HOME {
                self.open[place].retain(|opening| opening.link != link);
                self.touch(place);
            }
        }
    }

    /// Moves a place's links to a portal. The place keeps them too, for the ends that have yet to leave it.
    pub fn copy_links(&mut self, from: Place, to: Place) {
        if to == HOME {
            return;
        }
        for index in 0..self.open[from].len() {
            let opening = self.open[from][index];
            self.at[opening.link][opening.side] = to;
            self.open[to].push(opening);
        }
        self.touch(to);
    }

    /// Closes a place that all ends have left. Links that found no portal but the depot are dropped.
    pub fn abandon(&mut self, place: Place) {
        for opening in std::mem::take(&mut self.open[place]) {
            if self.at[opening.link][opening.side] == place {
                self.decide(opening.link);
            }
        }
        self.touch(place);
    }

    fn touch(&mut self, place: Place) {
        self.now += 1;
        self.changed[place] = self.now;
    }
}
