//! The screen that is open, and what the learner has done on it.

use leptos::prelude::*;

use crate::browser::page;
use crate::formats::options::{Chapter, Options, View};
use crate::learn::{self, AnswerMethod, Attempt, Context, Part, Question, Screen};
use crate::ui::commands::{Command, on_command};
use crate::ui::keyed::KeyedState;
use crate::ui::state::{App, Direction};
use crate::ui::widgets::Measure;

/// What the learner has just done on the screen that is open.
#[derive(Clone, Copy, Default)]
struct Interaction {
    value: Option<i32>,
    is_wrong: bool,
    /// Whether a right answer led to this screen.
    is_solved: bool,
}

/// Whether a change of the picture is animated.
#[derive(Clone, Copy, PartialEq)]
enum Motion {
    Animated,
    Instant,
}

#[derive(Clone, Copy)]
pub struct Lesson {
    pub app: &'static App,
    /// The space for the picture.
    pub measure: Measure,
    pub screen: Memo<Screen>,
    number: Memo<usize>,
    interaction: KeyedState<Interaction>,
    attempt: Memo<Attempt>,
    /// A counter that controls animation. A new picture is animated only if the counter has gone up by
    /// exactly one.
    position: RwSignal<u64>,
}

/// The session storage name for the number of table entries that have been answered on screen `number`.
fn answer_name(app: &App, number: usize) -> String {
    format!("lesson.{number}.{}", app.run().notation.key)
}

impl Lesson {
    pub fn open() -> Self {
        let app = App::get();
        let measure = Measure::new();
        let remembered = || untrack(|| app.bookmark.get().place().unwrap_or_default());
        let number = Memo::new(move |_| learn::number(app.options().place.unwrap_or_else(remembered)));
        let interaction = KeyedState::<Interaction>::new(move || answer_name(app, number.get()));
        let position = RwSignal::new(0);
        let draw = move |attempt| {
            let context = Context {
                lang: app.lang(),
                notation: app.run().notation,
                code: app.own_language(),
                width: measure.units(),
                height: measure.height(),
                attempt,
                is_solved: interaction.get().is_solved,
                is_lecture: app.options().present,
                position: position.get(),
            };
            learn::screen(number.get(), &context)
        };
        let attempt = Memo::new(move |_| {
            let Interaction { value, is_wrong, .. } = interaction.get();
            let stored = app.answers.get().typed(&answer_name(app, number.get())).parse().ok();
            // The stored count may come from an earlier release that had a different question on this screen.
            let fits = |&parts: &usize| {
                draw(Attempt::default()).question().is_some_and(|it| parts < it.answers.len())
            };
            Attempt { parts: stored.filter(fits).unwrap_or(0), value, is_wrong }
        });
        let screen = Memo::new(move |_| draw(attempt.get()));
        // The address names the screen from the start, so that a shared link opens it.
        Effect::new(move || {
            let options = app.options();
            if options.view == View::Learn && options.place.is_none() {
                app.set_options(Options { place: Some(remembered()), ..options });
            }
        });
        let lesson = Self { app, measure, screen, number, interaction, attempt, position };
        on_command(move |command| lesson.handle(command));
        lesson
    }

    pub fn number(&self) -> usize {
        self.number.get()
    }

    pub fn chapter(&self) -> Chapter {
        learn::place(self.number()).chapter
    }

    pub fn part(&self) -> Part {
        Part::of(self.number())
    }

    pub fn attempt(&self) -> Attempt {
        self.attempt.get()
    }

    /// True if the learner has just given a right answer.
    pub fn was_right(&self) -> bool {
        let attempt = self.attempt();
        self.interaction.get().is_solved || attempt.parts > 0 && attempt.value.is_none()
    }

    pub fn question(&self) -> Option<Question> {
        self.screen.read().question().cloned()
    }

    /// Does what a key or a button asks for. Returns false if that means nothing on this screen.
    pub fn handle(&self, command: Command) -> bool {
        let question = self.question();
        match (command, question.as_ref().map(|question| (question, question.means))) {
            (Command::Step(direction) | Command::Skip(direction), _) => self.go_one(direction),
            // In a sliding question, every move of the row counts as an answer.
            (Command::Nudge(by), Some((_, AnswerMethod::Slide { .. }))) => {
                self.nudged(by).into_iter().for_each(|column| self.answer(column));
            }
            (Command::Nudge(by), Some((question, AnswerMethod::Tap))) => {
                self.hover(question.nudged(self.attempt(), by))
            }
            (Command::Pick, Some((_, AnswerMethod::Tap))) => match self.attempt().value {
                Some(column) => self.answer(column),
                None => return false,
            },
            (Command::Number(value), Some((question, AnswerMethod::Number | AnswerMethod::Line))) => {
                if question.range.contains(&value) {
                    self.answer(value);
                }
            }
            _ => return false,
        }
        true
    }

    /// The column that is `by` columns from the learner's current one, if it is a possible answer.
    pub fn nudged(&self, by: i32) -> Option<i32> {
        let question = self.question()?;
        Some(question.nudged(self.attempt(), by)).filter(|column| question.range.contains(column))
    }

    /// The screen before or after this one, if this part of the lesson has one.
    pub fn neighbour(&self, direction: Direction) -> Option<usize> {
        let number = self.number().checked_add_signed(if direction == Direction::Forward { 1 } else { -1 });
        number.filter(|number| self.part().screens().contains(number))
    }

    pub fn go_one(&self, direction: Direction) {
        self.neighbour(direction).into_iter().for_each(|number| self.go_to(number));
    }

    pub fn go_to(&self, number: usize) {
        if number == self.number() {
            return;
        }
        // This screen's buttons are about to be removed, so move the focus to Next to avoid losing it.
        if page::find(".actions :focus").is_some() {
            page::focus("[data-next]");
        }
        self.change_picture(if number == self.number() + 1 { Motion::Animated } else { Motion::Instant });
        let place = learn::place(number);
        self.app.set_options(Options { place: Some(place), ..self.app.options() });
        self.app.bookmark.change(|bookmark| bookmark.set(place));
    }

    /// Moves the row or the marker to `value`, without animating it and without answering.
    pub fn hover(&self, value: i32) {
        let Some(question) = self.question() else { return };
        let attempt = question.hover(self.attempt(), value);
        if attempt != self.attempt() {
            self.show(attempt, Motion::Instant);
        }
    }

    /// Gives `value` as the answer. Once every part of the question is right, the lesson goes on to the next
    /// screen, which shows the answer.
    pub fn answer(&self, value: i32) {
        let Some(question) = self.question() else { return };
        match question.answer(self.attempt(), value) {
            Some(attempt) => self.show(attempt, Motion::Animated),
            None => {
                self.save_parts(0);
                self.go_to(self.number() + 1);
                self.interaction.set(Interaction { is_solved: true, ..Interaction::default() });
            }
        }
    }

    fn show(&self, Attempt { parts, value, is_wrong }: Attempt, motion: Motion) {
        self.save_parts(parts);
        self.interaction.set(Interaction { value, is_wrong, ..self.interaction.get() });
        self.change_picture(motion);
    }

    fn save_parts(&self, parts: usize) {
        if parts != self.attempt().parts {
            let (name, typed) =
                (answer_name(self.app, self.number()), (parts > 0).then(|| parts.to_string()));
            self.app.answers.change(|answers| answers.edit(&name, &typed.unwrap_or_default()));
        }
    }

    fn change_picture(&self, motion: Motion) {
        *self.position.write() += if motion == Motion::Animated { 1 } else { 2 };
    }
}
