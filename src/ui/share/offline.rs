//! Downloading the whole app as one file, which opens in the state that is being shared.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::MouseEvent;

use crate::browser::{address, download};
use crate::formats::link::OFFLINE_FILE;
use crate::ui::widgets::words;
use crate::words::prose::phrase;

/// A tag near the top of `index.html`. The link is inserted before it as a `<meta>` tag, which `start.js`
/// reads.
const ANCHOR: &str = r#"<meta name="viewport""#;

async fn save(fragment: &str) -> Option<()> {
    let page = download::fetch_text(OFFLINE_FILE).await.filter(|page| page.includes(ANCHOR, 0))?;
    // A fragment is percent-encoded, so `&` is the only character in it that needs escaping in HTML.
    let tag = format!(r#"<meta name="kmp-opens-on" content="{}">{ANCHOR}"#, fragment.replace('&', "&amp;"));
    download::save_text(&page.replace(ANCHOR, &tag), "text/html", OFFLINE_FILE)
}

#[component]
pub fn Offline(#[prop(into)] fragment: Signal<String>) -> impl IntoView {
    if address::page().starts_with("file:") {
        let here = phrase!(
            "This is the offline copy. Copy its file to a USB stick."
                | "你正在使用离线版，把这个文件复制到 U 盘即可。"
        );
        return view! { <p>{words(here)}</p> }.into_any();
    }
    let status = RwSignal::new(None);
    let on_click = move |event: MouseEvent| {
        event.prevent_default();
        let fragment = fragment.get();
        status.set(Some(phrase!("Downloading…" | "正在下载…")));
        spawn_local(async move {
            let failed = phrase!(
                "The file could not be fetched. Check the network, and try again."
                    | "文件未能下载，请检查网络后重试。"
            );
            // Share may have been closed by now.
            status.try_set(save(&fragment).await.is_none().then_some(failed));
        });
    };
    let label = phrase!("Download the whole app as one file" | "下载单文件离线版");
    let note = phrase!("The file will show what you see now." | "打开后就是当前的内容。");
    view! {
        <a href=OFFLINE_FILE download=OFFLINE_FILE on:click=on_click>
            {words(label)}
        </a>
        <p class="note" role="status">{move || words(status.get().unwrap_or(note))}</p>
    }
    .into_any()
}
