//! The player: one number, and the ways of changing it.
//!
//! In Compare the number is the race's tick; everywhere else it is the run's step.

use std::cell::Cell;

use leptos::prelude::*;

use super::{App, Flag};
use crate::browser::events::after;
use crate::engine::Frame;
use crate::formats::options::View;
use crate::watch::question::Question;
use crate::words::prose::{Phrase, phrase};

/// Each speed's name and its steps in two seconds. The last finishes any run in [`FASTEST_RUN`].
pub const SPEEDS: [(&Phrase, u64); 7] = [
    (phrase!("0.5×" | "0.5×"), 1),
    (phrase!("1×" | "1×"), 2),
    (phrase!("2×" | "2×"), 4),
    (phrase!("4×" | "4×"), 8),
    (phrase!("20×" | "20×"), 40),
    (phrase!("500×" | "500×"), 1000),
    (phrase!("Max" | "最快"), 4000),
];
/// Seconds.
const FASTEST_RUN: u64 = 6;
/// The fewest milliseconds between two frames of play.
const FRAME: u64 = 25;

thread_local! {
    /// Counts the starts of play, so that a timer from an earlier one does nothing.
    static ROUND: Cell<u32> = const { Cell::new(0) };
}

impl App {
    pub fn step(&self) -> usize {
        self.step.get()
    }

    pub fn tick(&self) -> u64 {
        self.tick.get()
    }

    pub fn frame(&self) -> Frame {
        self.trace().frame(self.step())
    }

    /// The question that is being put to the room, if one is.
    pub fn question(&self) -> Option<Question> {
        if self.options().ask { Question::at(&self.trace(), self.step()) } else { None }
    }

    pub fn is_racing(&self) -> bool {
        self.options().view == View::Compare
    }

    pub fn position(&self) -> u64 {
        if self.is_racing() { self.tick().min(self.last_position()) } else { self.step() as u64 }
    }

    pub fn last_position(&self) -> u64 {
        let trace = self.trace();
        if self.is_racing() { trace.race_length() } else { trace.last_step() as u64 }
    }

    /// Pauses and moves to `position`, or to the end if that comes first.
    pub fn go(&self, position: u64) {
        self.set(Flag::Playing, false);
        self.place(position);
    }

    pub fn go_by(&self, distance: i64) {
        self.go(self.position().saturating_add_signed(distance));
    }

    pub fn go_to_step(&self, step: usize) {
        self.set(Flag::Playing, false);
        self.set_step(step);
    }

    /// The next or the previous jump or match, if there is one.
    pub fn landmark(&self, forward: bool) -> Option<usize> {
        let (trace, step) = (self.trace(), self.step());
        if forward { trace.landmark_after(step) } else { trace.landmark_before(step) }
    }

    pub fn go_to_landmark(&self, forward: bool) {
        self.go_to_step(self.landmark(forward).unwrap_or(self.step()));
    }

    /// Plays or pauses. At the end, it plays from the start.
    pub fn toggle_play(&self) {
        if self.position() == self.last_position() {
            self.place(0);
        }
        self.toggle(Flag::Playing);
    }

    pub(super) fn run_player(&'static self) {
        Effect::new(move || {
            ROUND.set(ROUND.get() + 1);
            self.speed.track();
            if self.is(Flag::Playing) {
                untrack(|| self.schedule(ROUND.get(), 400));
            }
        });
    }

    fn schedule(&'static self, round: u32, longest_wait: u64) {
        let speed = self.speed.get();
        let mut rate = SPEEDS[speed].1;
        if speed == SPEEDS.len() - 1 {
            rate = rate.max(2 * self.last_position() / FASTEST_RUN);
        }
        let wait = (2000 / rate).max(FRAME);
        after(wait.min(longest_wait) as i32, move || {
            if ROUND.get() == round && self.is(Flag::Playing) {
                self.play((rate * wait).div_ceil(2000));
                self.schedule(round, u64::MAX);
            }
        });
    }

    /// Moves on by `distance`, and stops at the end or at a question for the room.
    fn play(&self, distance: u64) {
        let asking = self.options().ask && !self.is_racing();
        let question = asking.then(|| Question::from(&self.trace(), self.step() + 1)).flatten();
        let stop = question.map_or(self.last_position(), |question| question.before.step as u64);
        self.place((self.position() + distance).min(stop));
        self.set(Flag::Playing, self.position() < stop);
    }

    fn place(&self, position: u64) {
        let position = position.min(self.last_position());
        if self.is_racing() { self.tick.set(position) } else { self.set_step(position as usize) }
    }

    fn set_step(&self, step: usize) {
        self.pan.set(0);
        self.step.set(step.min(self.trace().last_step()));
    }
}
