//! Offering to save or to print only where the browser will do it.

use leptos::prelude::*;

use super::state::App;
use super::widgets::Say;
use crate::browser::page;
use crate::formats::in_app;

/// Shows its children, except in an in-app browser that cannot save or print. There it shows a warning that
/// explains what to do instead.
#[component]
pub fn IfSavingWorks(children: Children) -> impl IntoView {
    let app = App::get();
    let warning = || in_app::warning(&page::user_agent(), app.lang());
    if untrack(warning).is_none() {
        return children();
    }
    view! { <p class="notice" role="alert"><Say prose=move || warning().unwrap_or_default() /></p> }
        .into_any()
}
