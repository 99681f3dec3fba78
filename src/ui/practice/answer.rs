//! The field for an answer, and the feedback on that answer.

use leptos::prelude::*;

use crate::browser::page;
use crate::drawing::block::{Block, Setting};
use crate::practice::Mark;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, LineField};
use crate::words::prose::{Phrase, Prose, phrase};

/// The learner's answer to one question. It is kept in session storage, so it is still there after Back or a
/// reload.
#[derive(Clone, Copy)]
pub struct Typed {
    app: &'static App,
    name: StoredValue<String>,
    subject: Signal<String>,
    pub text: Memo<String>,
    /// The answer, if it has been checked and not edited since. Feedback is always computed from this value.
    pub checked: Memo<Option<String>>,
}

impl Typed {
    /// `name` is the answer's storage name. `subject` identifies anything else that the feedback depends on,
    /// such as the pattern. When it changes, the answer stays but its feedback is removed.
    pub fn new(name: String, subject: Signal<String>) -> Self {
        let app = App::get();
        let name = StoredValue::new(name);
        let text = Memo::new(move |_| app.answers.get().typed(&name.read_value()));
        let checked = Memo::new(move |_| {
            let is_checked = app.answers.get().is_checked(&name.read_value(), &subject.get());
            is_checked.then(|| page::to_nfc(&text.get().into()))
        });
        Self { app, name, subject, text, checked }
    }

    pub fn edit(self, text: &str) {
        self.app.answers.change(|answers| answers.edit(&self.name.read_value(), text));
    }

    fn check(self) {
        self.app.answers.change(|answers| answers.check(&self.name.read_value(), &self.subject.get()));
    }
}

/// A field with a Check button. Enter or the button checks the answer, and then calls `checked` with it.
#[component]
pub fn Answer(
    id: &'static str,
    label: &'static Phrase,
    typed: Typed,
    #[prop(into, default = Callback::new(drop))] checked: Callback<String>,
    /// Whether the Check button is the view's main forward button.
    #[prop(optional)]
    next: bool,
) -> impl IntoView {
    let submit = move || {
        typed.check();
        checked.run(typed.checked.get().unwrap_or_default());
    };
    view! {
        <LineField id label text=typed.text edit=move |text: String| typed.edit(&text) submit>
            <Button label=phrase!("Check" | "检查") class="primary" next press=submit />
        </LineField>
    }
}

/// The mark, or the message that the answer could not be read.
pub fn blocks(outcome: Result<Mark, Prose>) -> Vec<Block> {
    outcome.map_or_else(|message| vec![Block::Alert(message)], |mark| mark.blocks)
}

#[component]
pub fn Feedback(
    #[prop(into)] blocks: Signal<Vec<Block>>,
    #[prop(into, default = Callback::new(drop))] set: Callback<Setting>,
) -> impl IntoView {
    let blocks = Memo::new(move |_| blocks.get());
    // On a small screen the feedback could appear out of view, and Check would seem to do nothing.
    Effect::new(move || {
        if !blocks.read().is_empty() {
            request_animation_frame(|| page::bring_into_view(".feedback[aria-live]"));
        }
    });
    view! {
        <div class="feedback" aria-live="polite">
            <Blocks blocks set />
        </div>
    }
}
