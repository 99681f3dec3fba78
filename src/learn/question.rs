//! The question that a screen asks, and the learner's progress in answering it.

use std::ops::RangeInclusive;

/// How the learner gives an answer. In every case the answer is a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AnswerMethod {
    /// The learner slides the lower row, which starts at column `from`. The answer is its new column.
    Slide {
        from: i32,
    },
    /// The learner taps a cell. The answer is that cell's column.
    Tap,
    Number,
    /// The learner picks a line of code. The answer is its number among the options, from 1.
    Line,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub means: AnswerMethod,
    /// The values that the learner can choose from.
    pub range: RangeInclusive<i32>,
    /// The correct answer to each part of the question, in the order in which the parts are asked.
    pub answers: Vec<i32>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Attempt {
    /// How many parts of the question have been answered correctly.
    pub parts: usize,
    /// The value that the learner has selected, which may not have been submitted yet.
    pub value: Option<i32>,
    /// True if `value` was submitted as the answer and was wrong.
    pub is_wrong: bool,
}

impl Question {
    pub(super) fn slide(from: usize, furthest: usize, answer: usize) -> Self {
        Self {
            means: AnswerMethod::Slide { from: from as i32 },
            range: 0..=furthest as i32,
            answers: vec![answer as i32],
        }
    }

    pub(super) fn tap(cells: usize, answer: usize) -> Self {
        Self { means: AnswerMethod::Tap, range: 0..=cells as i32 - 1, answers: vec![answer as i32] }
    }

    pub(super) fn number(range: RangeInclusive<usize>, answer: usize) -> Self {
        let range = *range.start() as i32..=*range.end() as i32;
        Self { means: AnswerMethod::Number, range, answers: vec![answer as i32] }
    }

    /// Selects `value`, or the nearest value in range, without submitting it.
    pub fn hover(&self, attempt: Attempt, value: i32) -> Attempt {
        Attempt {
            value: Some(value.clamp(*self.range.start(), *self.range.end())),
            is_wrong: false,
            ..attempt
        }
    }

    /// Returns the selected column plus `by`. If nothing is selected yet, a slide counts from the row's
    /// starting column. Other questions start at the last column for a move left, and at the first for a move
    /// right.
    pub fn nudged(&self, attempt: Attempt, by: i32) -> i32 {
        match (attempt.value, self.means) {
            (Some(value), _) | (None, AnswerMethod::Slide { from: value }) => value + by,
            (None, _) if by < 0 => *self.range.end(),
            (None, _) => *self.range.start(),
        }
    }

    /// Submits `value` and returns the new attempt, or `None` if the whole question is now answered
    /// correctly.
    pub fn answer(&self, attempt: Attempt, value: i32) -> Option<Attempt> {
        let given = self.hover(attempt, value);
        if given.value != Some(self.answers[attempt.parts]) {
            return Some(Attempt { is_wrong: true, ..given });
        }
        let parts = attempt.parts + 1;
        (parts < self.answers.len()).then(|| Attempt { parts, ..Attempt::default() })
    }
}

impl Attempt {
    /// The selected column, if there is one.
    pub(super) fn column(self) -> Option<usize> {
        self.value.and_then(|value| usize::try_from(value).ok())
    }

    /// The answer that was just submitted, if it was wrong.
    pub(super) fn wrong(self) -> Option<i32> {
        self.value.filter(|_| self.is_wrong)
    }

    /// Like `wrong`, for questions whose answer is a column or a count and so cannot be negative.
    pub(super) fn wrong_count(self) -> Option<usize> {
        self.column().filter(|_| self.is_wrong)
    }
}
