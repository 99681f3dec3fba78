//! A turn is everything that an algorithm does at one position of the pattern. This module divides it into steps.

use std::ops::Range;

/// What happens at one position of the pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Attempt {
    /// Whether there is a step before the comparisons, in which a hash or an earlier value is looked at.
    pub has_opening: bool,
    /// This many letters at the pattern's start are known to be equal, and are not compared.
    pub known: usize,
    /// The number of comparisons that found equal letters.
    pub equal: usize,
    /// Whether a mismatch followed them.
    pub fails: bool,
    pub is_match: bool,
    /// The index of the letter that is compared first, if the comparisons go from right to left.
    pub leftwards_from: Option<usize>,
    pub closing: Option<Closing>,
    /// The distance to the next position.
    pub slide: usize,
}

/// What the last step of a turn shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Closing {
    Slide,
    /// A value is written into a table.
    Entry,
}

/// One step of a turn. The variants are in the order in which they happen.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Moment {
    Opening,
    /// The turn's comparison with this number, from 0.
    Compare(usize),
    Found,
    Closing,
}

/// How much has happened in a search.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Counts {
    pub steps: usize,
    pub comparisons: usize,
    pub matches: usize,
    pub alignments: usize,
    /// The alignments at which something was compared.
    pub tried: usize,
}

/// `T` is what the algorithm remembers from the turns before.
#[derive(Clone, Copy, Debug)]
pub struct Turn<T> {
    /// The text position of the pattern's first letter.
    pub start: usize,
    pub memory: T,
    pub before: Counts,
    pub attempt: Attempt,
}

impl Attempt {
    pub fn comparisons(&self) -> usize {
        self.equal + usize::from(self.fails)
    }

    /// Ends the attempt with a step that slides the pattern by `slide`.
    pub fn sliding(self, slide: usize) -> Self {
        Self { slide, closing: Some(Closing::Slide), ..self }
    }

    /// The index in the pattern at which comparison `number` is made.
    pub fn index(&self, number: usize) -> usize {
        self.leftwards_from.map_or(self.known + number, |first| first - number)
    }

    /// The indices in the pattern of the first `count` comparisons.
    pub fn indices(&self, count: usize) -> Range<usize> {
        self.leftwards_from.map_or(self.known..self.known + count, |first| first + 1 - count..first + 1)
    }

    /// The index in the pattern of the mismatch.
    pub fn failed(&self) -> Option<usize> {
        self.fails.then(|| self.index(self.equal))
    }

    /// The number of comparisons that have been made at `moment`, including its own.
    pub fn made(&self, moment: Moment) -> usize {
        match moment {
            Moment::Opening => 0,
            Moment::Compare(number) => number + 1,
            Moment::Found | Moment::Closing => self.comparisons(),
        }
    }

    /// Whether the comparing has ended at `moment`, in a mismatch or a match.
    pub fn is_decided(&self, moment: Moment) -> bool {
        moment >= if self.fails { Moment::Compare(self.equal) } else { Moment::Found }
    }

    pub fn steps(&self) -> usize {
        self.offset(Moment::Closing) + usize::from(self.closing.is_some())
    }

    /// The number of this turn's steps that come before `moment`.
    pub fn offset(&self, moment: Moment) -> usize {
        let opening = usize::from(self.has_opening);
        match moment {
            Moment::Opening => 0,
            Moment::Compare(number) => opening + number,
            Moment::Found => opening + self.comparisons(),
            Moment::Closing => opening + self.comparisons() + usize::from(self.is_match),
        }
    }

    /// The inverse of [`Self::offset`].
    pub fn moment(&self, offset: usize) -> Moment {
        match offset.checked_sub(self.has_opening.into()) {
            None => Moment::Opening,
            Some(number) if number < self.comparisons() => Moment::Compare(number),
            Some(number) if number == self.comparisons() && self.is_match => Moment::Found,
            Some(_) => Moment::Closing,
        }
    }

    pub fn last_moment(&self) -> Moment {
        self.moment(self.steps() - 1)
    }

    /// Its moments other than the comparisons.
    pub fn main_moments(&self) -> impl Iterator<Item = Moment> + use<> {
        let all = [
            (self.has_opening, Moment::Opening),
            (self.is_match, Moment::Found),
            (self.closing.is_some(), Moment::Closing),
        ];
        all.into_iter().filter_map(|(happens, moment)| happens.then_some(moment))
    }
}

impl<T> Turn<T> {
    pub fn after(&self) -> Counts {
        let Self { before, attempt, .. } = self;
        Counts {
            steps: before.steps + attempt.steps(),
            comparisons: before.comparisons + attempt.comparisons(),
            matches: before.matches + usize::from(attempt.is_match),
            alignments: before.alignments + 1,
            tried: before.tried + usize::from(attempt.comparisons() > 0),
        }
    }

    /// The text positions that have been compared at `moment`.
    pub fn compared(&self, moment: Moment) -> Range<usize> {
        let indices = self.attempt.indices(self.attempt.made(moment));
        self.start + indices.start..self.start + indices.end
    }

    /// Where the pattern starts at `moment`.
    pub fn start_at(&self, moment: Moment) -> usize {
        let has_slid = moment == Moment::Closing && self.attempt.closing == Some(Closing::Slide);
        self.start + if has_slid { self.attempt.slide } else { 0 }
    }
}
