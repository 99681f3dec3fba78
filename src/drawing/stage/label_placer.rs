//! Places labels along one horizontal band so that they do not overlap. A [`LabelPlacer`] records which parts of
//! the band are in use.

use std::ops::Range;

/// The least distance between two things in one row.
const GAP: i32 = 6;

pub struct LabelPlacer {
    width: i32,
    taken: Vec<Range<i32>>,
}

impl LabelPlacer {
    pub fn new(width: i32) -> Self {
        Self { width, taken: Vec::new() }
    }

    /// Reserves the space of something that has a fixed position.
    pub fn take(&mut self, place: Range<i32>) {
        self.taken.push(place);
    }

    /// Reserves the free place of this `width` that is nearest to `preferred`, and returns the x of its middle.
    pub fn place(&mut self, preferred: i32, width: i32) -> Option<i32> {
        let half = width / 2 + 1;
        let reach = half + GAP;
        let beside = self.taken.iter().flat_map(|taken| [taken.end + reach, taken.start - reach]);
        let is_free = |&x: &i32| {
            let is_clear = |taken: &Range<i32>| x + reach <= taken.start || x - reach >= taken.end;
            (half..=self.width - half).contains(&x) && self.taken.iter().all(is_clear)
        };
        let x = beside
            .chain([preferred, half, self.width - half])
            .filter(is_free)
            .min_by_key(|x| x.abs_diff(preferred))?;
        self.take(x - half..x + half);
        Some(x)
    }
}
