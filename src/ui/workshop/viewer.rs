//! Stepping through a recorded run of the code.

use std::sync::Arc;

use leptos::prelude::*;

use crate::drawing::stage::Space;
use crate::practice::code::{Replay, Report, Verdict};
use crate::ui::keyed::KeyedState;
use crate::ui::state::Direction;
use crate::ui::widgets::{Button, Figure, Icon, Measure, Say, Slider, lang};
use crate::watch::timeline;
use crate::words::prose::{Tone, phrase};

/// A run, and the step of it that is on the stage.
#[derive(Clone, Copy)]
pub struct Viewing(KeyedState<Option<(Arc<Replay>, usize)>>);

impl Viewing {
    /// `subject` identifies what was run. When it changes, the run is removed from the stage.
    pub fn new<K: PartialEq + Send + Sync + 'static>(
        subject: impl Fn() -> K + Send + Sync + 'static,
    ) -> Self {
        Self(KeyedState::new(subject))
    }

    pub fn replay(self) -> Option<Arc<Replay>> {
        self.0.get().map(|(replay, _)| replay)
    }

    pub fn step(self) -> usize {
        self.at(|_, step| step)
    }

    pub fn show(self, replay: Option<Replay>) {
        self.0.set(replay.map(Arc::new).map(|replay| (replay.clone(), replay.opening_step())));
    }

    pub fn go(self, step: usize) {
        self.0.set(self.replay().map(|replay| (replay.clone(), step.min(replay.last_step()))));
    }

    pub fn can_go(self, direction: Direction) -> bool {
        self.at(
            |replay, step| if direction == Direction::Back { step > 0 } else { step < replay.last_step() },
        )
    }

    pub fn go_one(self, direction: Direction) {
        self.go(if direction == Direction::Back { self.step().saturating_sub(1) } else { self.step() + 1 });
    }

    fn at<T: Default>(self, read: impl FnOnce(&Replay, usize) -> T) -> T {
        self.0.get().map_or_else(T::default, |(replay, step)| read(&replay, step))
    }

    /// The line to light for `report`: the one that could not be read, or else the one that is running.
    pub fn highlight_for(self, report: &Report) -> Option<(usize, Tone)> {
        match &report.verdict {
            Verdict::Unsupported(obstacle) => obstacle.line().map(|line| (line, Tone::Plain)),
            _ => self.highlight(),
        }
    }

    /// The line that is running, and the tone of its highlight.
    pub fn highlight(self) -> Option<(usize, Tone)> {
        self.at(|replay, step| {
            Some((
                replay.line(step),
                if replay.is_first_difference(step) { Tone::Unequal } else { Tone::Plain },
            ))
        })
    }
}

pub fn space(measure: Measure) -> Space {
    Space {
        width: measure.units(),
        height: measure.height(),
        smallest: 24,
        named: 27,
        usual: 40,
        largest: 58,
    }
}

/// The stage, with the variables and the explanation of the current step.
#[component]
pub fn Viewer(viewing: Viewing) -> impl IntoView {
    let lang = lang();
    let measure = Measure::new();
    let scene = move || viewing.at(|replay, step| replay.scene(step, lang.get(), space(measure)));
    view! {
        <Show when=move || viewing.replay().is_some()>
            <div class="viewer" data-code-step=move || viewing.step().to_string()>
                <div class="stage">
                    <div class="picture" node_ref=measure.node>
                        <Figure scene />
                    </div>
                </div>
                <p class="variables">{move || viewing.at(Replay::variables)}</p>
                <p class="running">{move || viewing.at(Replay::running)}</p>
                <p class="told" aria-live="polite" aria-atomic="true">
                    <Say prose=move || viewing.at(|replay, step| replay.sentence(step, lang.get())) />
                </p>
            </div>
        </Show>
    }
}

/// The Back and Next buttons and the slider for a run. If `next` is true, Next is the view's main forward
/// button. Otherwise the view has its own Back and Next, so these get other names.
#[component]
pub fn Stepper(viewing: Viewing, next: bool) -> impl IntoView {
    let last = move || viewing.at(|replay, _| replay.last_step());

    view! {
        <Button
            label=if next { phrase!("Back" | "上一步") } else { phrase!("Step back" | "单步后退") }
            class="back backward"
            icon=Icon::BACK
            disabled=move || !viewing.can_go(Direction::Back)
            press=move || viewing.go_one(Direction::Back)
        />
        <Button
            label=if next { phrase!("Next" | "下一步") } else { phrase!("Step" | "单步执行") }
            class="next primary forward"
            icon=Icon::NEXT
            next
            disabled=move || !viewing.can_go(Direction::Forward)
            press=move || viewing.go_one(Direction::Forward)
        />
        <Slider
            label=phrase!("Step of the run" | "运行到第几步")
            class="run"
            value=move || viewing.step() as u64
            most=move || last() as u64
            track=timeline::plain
            go=move |step: u64| viewing.go(step as usize)
        />
    }
}
