//! The document and the window: language, theme, size, focus, full screen, clipboard.

use std::ops::Range;
use std::time::Duration;

use leptos::prelude::{document, request_animation_frame, set_timeout, window};
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, HtmlDocument, HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};

/// The pixels left above what the page is scrolled to.
const SCROLL_MARGIN: f64 = 8.0;
/// Long enough after a frame's callbacks for it to have been drawn.
const PAINTING: Duration = Duration::from_millis(10);
const LARGEST_SEED: f64 = 999_999.0;

#[wasm_bindgen]
extern "C" {
    /// The full-screen calls, as promises: web-sys drops them, and a refusal would go unhandled.
    type Screen;

    #[wasm_bindgen(method, catch, js_name = requestFullscreen)]
    fn enter(this: &Screen) -> Result<js_sys::Promise, JsValue>;

    #[wasm_bindgen(method, catch, js_name = exitFullscreen)]
    fn leave(this: &Screen) -> Result<js_sys::Promise, JsValue>;

    /// Safari has only these prefixed forms before version 16.4. They return nothing.
    #[wasm_bindgen(method, catch, js_name = webkitRequestFullscreen)]
    fn enter_prefixed(this: &Screen) -> Result<(), JsValue>;

    #[wasm_bindgen(method, catch, js_name = webkitExitFullscreen)]
    fn leave_prefixed(this: &Screen) -> Result<(), JsValue>;

    #[wasm_bindgen(method, getter = webkitFullscreenElement)]
    fn prefixed_element(this: &Screen) -> Option<Element>;

    /// A paste's data: web-sys would copy it into WebAssembly's memory before its size is known.
    type Pasted;

    #[wasm_bindgen(method, js_name = getData)]
    fn get(this: &Pasted, format: &str) -> js_sys::JsString;
}

pub fn prefers_chinese() -> bool {
    window().navigator().language().is_some_and(|language| language.starts_with("zh"))
}

/// Tells `report` whether the media `query` holds, now and whenever that changes.
pub fn watch_media(query: &str, report: impl Fn(bool) + 'static) {
    if let Ok(Some(query)) = window().match_media(query) {
        report(query.matches());
        let watched = query.clone();
        let listener = Closure::<dyn Fn()>::new(move || report(watched.matches()));
        query.set_onchange(Some(listener.into_js_value().unchecked_ref()));
    }
}

/// Sets an attribute of `<html>`.
pub fn mark(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute(name, value);
    }
}

/// Reads one.
pub fn marked(name: &str) -> Option<String> {
    document().document_element()?.get_attribute(name)
}

/// The top and bottom of what `selector` finds, as shares of the window's height.
pub fn extent(selector: &str) -> Option<Range<f64>> {
    let bounds = find(selector)?.get_bounding_client_rect();
    let height = f64::from(document().document_element()?.client_height());
    Some(bounds.top() / height..bounds.bottom() / height)
}

/// A computed style of `element`.
pub fn style(element: &Element, property: &str) -> String {
    let styles = window().get_computed_style(element).ok().flatten();
    styles.and_then(|styles| styles.get_property_value(property).ok()).unwrap_or_default()
}

/// The pixels in 16 of `element`'s ems, which is the size of 256 units of a picture.
pub fn sixteen_ems(element: &Element) -> i32 {
    ((js_sys::parse_float(&style(element, "font-size")) * 16.0).ceil() as i32).max(1)
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    Some(document().query_selector(selector).ok()??.unchecked_into())
}

/// A field's value, left outside WebAssembly's memory until its size is known.
pub fn value(selector: &str) -> js_sys::JsString {
    let value = find(selector).and_then(|field| js_sys::Reflect::get(&field, &"value".into()).ok());
    value.unwrap_or_else(|| "".into()).unchecked_into()
}

pub fn set_value(selector: &str, value: &str) {
    if let Some(field) = find(selector) {
        field.unchecked_ref::<web_sys::HtmlTextAreaElement>().set_value(value);
    }
}

pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        let _ = element.focus();
    }
}

/// Scrolls the page to what `selector` finds.
pub fn scroll_to(selector: &str) {
    if let Some(element) = find(selector) {
        window().scroll_by_with_x_and_y(0.0, element.get_bounding_client_rect().top() - SCROLL_MARGIN);
    }
}

/// Scrolls whatever it takes, and no further, to show what `selector` finds.
pub fn bring_into_view(selector: &str) {
    if let Some(element) = find(selector) {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// Scrolls `container`, and nothing around it, just enough to show what `selector` finds.
pub fn reveal(container: &str, selector: &str) {
    let Some(container) = find(container) else { return };
    let Ok(Some(target)) = container.query_selector(selector) else { return };
    let outer = container.get_bounding_client_rect();
    let inner = target.get_bounding_client_rect();
    if inner.top() < outer.top() || inner.bottom() + inner.height() > outer.bottom() {
        container.set_scroll_top(
            container.scroll_top() + (inner.top() - outer.top() - outer.height() / 3.0) as i32,
        );
    }
}

/// Runs `action` when the next frame has been drawn, or soon if the tab is hidden.
pub fn after_paint(action: impl FnOnce() + 'static) {
    if document().hidden() {
        set_timeout(action, Duration::ZERO);
    } else {
        request_animation_frame(|| set_timeout(action, PAINTING));
    }
}

/// Lets the browser handle what is waiting, such as a key or a frame, before going on.
pub async fn next_turn() {
    let turn = js_sys::Promise::new(&mut |resume, _| _ = window().set_timeout_with_callback(&resume));
    let _ = JsFuture::from(turn).await;
}

/// Enters or leaves full screen where the browser allows it.
pub fn full_screen(wanted: bool) {
    let (document, Some(root)) = (document(), document().document_element()) else { return };
    let is_full =
        document.fullscreen_element().or(document.unchecked_ref::<Screen>().prefixed_element()).is_some();
    let (root, document): (&Screen, &Screen) = (root.unchecked_ref(), document.unchecked_ref());
    if wanted == is_full {
        return;
    }
    match if wanted { root.enter() } else { document.leave() } {
        // A refusal changes nothing, but must be awaited so that it is not reported as an error.
        Ok(promise) => spawn_local(async { drop(JsFuture::from(promise).await) }),
        Err(_) => drop(if wanted { root.enter_prefixed() } else { document.leave_prefixed() }),
    }
}

/// Copies `text`, and says whether that worked. Plain http has no clipboard.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Selects what `selector` finds, ready for the user to copy.
pub fn select(selector: &str) {
    let Some(element) = find(selector) else { return };
    let _ = element.focus();
    if let Some(field) = element.dyn_ref::<web_sys::HtmlTextAreaElement>() {
        field.select();
    } else if let Ok(Some(selection)) = window().get_selection() {
        let _ = selection.select_all_children(&element);
    }
}

pub fn pasted_text(event: &web_sys::ClipboardEvent) -> Option<js_sys::JsString> {
    Some(event.clipboard_data()?.unchecked_ref::<Pasted>().get("text/plain"))
}

/// Copies what is selected, the old way, and says whether that worked.
pub fn copy_selection() -> bool {
    document().unchecked_ref::<HtmlDocument>().exec_command("copy").unwrap_or(false)
}

/// Makes a `copy` event copy `text`, whatever is selected.
pub fn copy_instead(event: &web_sys::ClipboardEvent, text: &str) {
    if event.clipboard_data().is_some_and(|data| data.set_data("text/plain", text).is_ok()) {
        event.prevent_default();
    }
}

pub fn user_agent() -> String {
    window().navigator().user_agent().unwrap_or_default()
}

pub fn is_touched() -> bool {
    window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches())
}

pub fn print() {
    let _ = window().print();
}

/// A number that differs from call to call.
pub fn fresh_seed() -> u32 {
    (js_sys::Math::random() * LARGEST_SEED) as u32 + 1
}

/// `text` in Unicode's composed form, so that an accent is the same however it was typed.
pub fn composed(text: &js_sys::JsString) -> String {
    text.normalize("NFC").into()
}

/// Types into the field that has the focus, so that it can be undone. Says whether the browser has done so.
pub fn type_text(text: &str) -> bool {
    let document = document().unchecked_into::<HtmlDocument>();
    document.exec_command_with_show_ui_and_value("insertText", false, text).unwrap_or(false)
}

/// Writes each panic's message and place to the console. The browser adds the stack.
pub fn log_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
