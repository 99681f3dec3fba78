//! The message for a WebAssembly file that failed to load.

use leptos::prelude::*;

use crate::browser::{address, page};
use crate::formats::failure::Failure;
use crate::formats::link::OFFLINE_FILE;
use crate::ui::widgets::{Button, words};
use crate::words::prose::phrase;

/// Says why the last fetch failed, with buttons to retry, reload or open the offline file, depending on the
/// cause.
#[component]
pub fn FetchFailure(#[prop(into)] retry: Callback<()>) -> impl IntoView {
    let failure = Failure::named(page::root_attribute(Failure::ATTRIBUTE));
    let (label, press) = match failure {
        Failure::Network | Failure::Refused => (phrase!("Try again" | "重试"), retry),
        Failure::NewRelease => (phrase!("Reload" | "刷新"), Callback::new(|()| address::reload())),
    };
    let offline = (failure == Failure::Refused).then(|| {
        let label = phrase!("Open the offline file" | "打开单文件离线版");
        view! { <Button label press=|| address::move_to(OFFLINE_FILE) /> }
    });
    view! {
        <div class="notice failure">
            <p role="alert">{words(failure.explanation())}</p>
            <Button label press />
            {offline}
        </div>
    }
}
