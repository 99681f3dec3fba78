//! The player: one position, and the ways of changing it.
//!
//! In Compare the position is the race's tick; everywhere else it is the run's step.

use std::time::Duration;

use leptos::prelude::*;

use super::App;
use crate::browser::animation;
use crate::drawing::block::Direction;
use crate::engine::{Frame, Step};
use crate::formats::link::LinkedStep;
use crate::formats::options::View;

/// The longest delay between pressing Play and the first step, at any speed.
const FIRST_WAIT: Duration = Duration::from_millis(400);

/// How often playback checks whether an animation has ended.
const POLL: Duration = Duration::from_millis(50);

type Timer = StoredValue<Option<TimeoutHandle>>;

impl App {
    pub fn step(&self) -> Step {
        self.step.get().in_run(&*self.walkthrough())
    }

    pub fn tick(&self) -> u64 {
        self.tick.get()
    }

    pub fn frame(&self) -> Frame {
        self.run().frame(self.step())
    }

    pub fn is_searching(&self) -> bool {
        self.walkthrough().is_searching(self.step())
    }

    pub fn is_racing(&self) -> bool {
        self.options().view == View::Compare
    }

    pub fn is_playing(&self) -> bool {
        self.playing.get()
    }

    pub fn position(&self) -> u64 {
        if self.is_racing() { self.tick().min(self.last_position()) } else { self.step().number() as u64 }
    }

    pub fn last_position(&self) -> u64 {
        if self.is_racing() {
            self.runs().map_or(0, |runs| runs.race_length())
        } else {
            self.walkthrough().last_step().number() as u64
        }
    }

    /// Pauses and moves to `position`, or to the end if that comes first.
    pub fn go(&self, position: u64) {
        self.pause();
        self.set_position(position);
    }

    pub fn go_one(&self, direction: Direction) {
        self.go(match direction {
            Direction::Forward => self.position() + 1,
            Direction::Back => self.position().saturating_sub(1),
        });
    }

    pub fn go_to_end(&self) {
        self.go(self.last_position());
    }

    pub fn go_to_step(&self, step: Step) {
        self.go_to_linked(LinkedStep::At(step));
    }

    pub fn go_to_linked(&self, step: LinkedStep) {
        self.pause();
        self.set_step(step);
    }

    /// The nearest jump or match in `direction`, if there is one.
    pub fn landmark(&self, direction: Direction) -> Option<Step> {
        self.walkthrough().landmark(self.step(), direction)
    }

    pub fn go_to_landmark(&self, direction: Direction) {
        self.go_to_step(self.landmark(direction).unwrap_or(self.step()));
    }

    pub fn pause(&self) {
        if self.playing.get_untracked() {
            self.playing.set(false);
        }
    }

    /// Plays or pauses. At the end, it plays from the start.
    pub fn toggle_play(&self) {
        if self.position() == self.last_position() {
            self.set_position(0);
        }
        self.playing.set(!self.is_playing());
    }

    pub(super) fn run_player(&'static self) {
        let timer = StoredValue::new(None::<TimeoutHandle>);
        Effect::new(move || {
            if let Some(waiting) = timer.get_value() {
                waiting.clear();
            }
            self.speed.track();
            if self.is_playing() {
                untrack(|| self.schedule(timer, FIRST_WAIT));
            }
        });
    }

    fn schedule(&'static self, timer: Timer, longest_wait: Duration) {
        let pace = self.speed.get().pace(self.last_position());
        let play = move || {
            self.play(pace.steps);
            // After a zero-length timeout, the step is on the page and its animation has begun.
            Self::wait(timer, Duration::ZERO, move || self.wait_for_animation(timer, Duration::MAX));
        };
        Self::wait(timer, pace.wait.min(longest_wait), play);
    }

    /// Schedules the next step once all animations have ended. After an animated step, the wait is halved.
    fn wait_for_animation(&'static self, timer: Timer, longest_wait: Duration) {
        if !animation::is_running() {
            return self.schedule(timer, longest_wait);
        }
        let rest = self.speed.get().pace(self.last_position()).wait / 2;
        Self::wait(timer, POLL, move || self.wait_for_animation(timer, rest));
    }

    fn wait(timer: Timer, duration: Duration, action: impl FnOnce() + 'static) {
        timer.set_value(set_timeout_with_handle(action, duration).ok());
    }

    /// Advances by `distance`, and pauses at the end or at an Ask the room question.
    fn play(&self, distance: u64) {
        let asking = self.options().ask && !self.is_racing();
        let question = asking.then(|| self.runs()?.details().question_from(self.step() + 1)).flatten();
        let stop = question.map_or(self.last_position(), |question| question.number() as u64);
        self.set_position((self.position() + distance).min(stop));
        if self.position() == stop {
            self.pause();
        }
    }

    fn set_position(&self, position: u64) {
        let position = position.min(self.last_position());
        if self.is_racing() {
            self.tick.set(position)
        } else {
            self.set_step(LinkedStep::At(Step::new(position as usize)))
        }
    }

    fn set_step(&self, step: LinkedStep) {
        self.pan.set(0);
        let picks = self.picks.get_untracked();
        if picks.after_step() != picks {
            self.picks.set(picks.after_step());
        }
        self.step.set(step);
    }
}
