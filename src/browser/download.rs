//! Fetching a file from the site, and saving a file to the user's computer.

use std::time::Duration;

use js_sys::{Array, JsString};
use leptos::prelude::{document, set_timeout, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlElement, Response, Url};

/// How long a blob URL stays valid. It must last while the browser asks the user where to save the file.
const KEPT_FOR: Duration = Duration::from_secs(300);

/// Fetches `url` as a JavaScript string, which avoids copying a large file into WebAssembly's memory.
pub async fn fetch_text(url: &str) -> Option<JsString> {
    let response: Response = JsFuture::from(window().fetch_with_str(url)).await.ok()?.unchecked_into();
    let text = response.ok().then(|| response.text())?.ok()?;
    Some(JsFuture::from(text).await.ok()?.unchecked_into())
}

/// Saves `text` as a UTF-8 file of the given media type.
pub fn save_text(text: &JsString, media_type: &str, name: &str) -> Option<()> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(text), &options).ok()?;
    let url = Url::create_object_url_with_blob(&blob).ok()?;
    let saved = save(&url, name);
    set_timeout(move || _ = Url::revoke_object_url(&url), KEPT_FOR);
    saved
}

pub fn save(url: &str, name: &str) -> Option<()> {
    let link = document().create_element("a").ok()?;
    link.set_attribute("href", url).ok()?;
    link.set_attribute("download", name).ok()?;
    link.unchecked_ref::<HtmlElement>().click();
    Some(())
}
