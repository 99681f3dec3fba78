//! An offer to remove the quotes and spaces that textbooks print around the letters of a string.

use leptos::prelude::*;

use crate::formats::printed::CleanedInput;
use crate::ui::state::App;
use crate::ui::widgets::{Button, spans};

/// Shows the offer. Until the user accepts it, quotes and spaces are searched for like any other character.
#[component]
pub fn CleanUpOffer() -> impl IntoView {
    let app = App::get();
    move || {
        let bare = CleanedInput::of(&app.run())?;
        let prose = bare.offer(app.lang());
        let label = bare.action();
        let press = move || {
            bare.pattern.iter().for_each(|pattern| app.set_pattern(&pattern.as_str().into()));
            bare.text.iter().for_each(|text| app.set_text(&text.as_str().into()));
        };
        Some(view! {
            <div class="source">
                <p role="status">{spans(prose)}</p>
                <Button label class="offer" press />
            </div>
        })
    }
}
