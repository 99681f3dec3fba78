//! The document and the window: language, theme, size, focus, full screen, clipboard.

use std::ops::Range;
use std::time::Duration;

use leptos::prelude::{document, request_animation_frame, set_timeout, window};
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, HtmlDocument, HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};

/// The gap, in pixels, that [`scroll_to`] leaves above its target.
const SCROLL_MARGIN: f64 = 8.0;
/// How long to wait after `requestAnimationFrame` so that the browser has painted the frame.
const PAINT_DELAY: Duration = Duration::from_millis(10);
const LARGEST_SEED: f64 = 999_999.0;

#[wasm_bindgen]
extern "C" {
    /// The Fullscreen API. The web-sys version discards the promises, which would leave a rejection
    /// unhandled.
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

    /// The data of a paste. The web-sys version would copy it into WebAssembly's memory before its size can
    /// be checked.
    type Pasted;

    #[wasm_bindgen(method, js_name = getData)]
    fn get(this: &Pasted, format: &str) -> js_sys::JsString;
}

pub fn prefers_chinese() -> bool {
    window().navigator().language().is_some_and(|language| language.starts_with("zh"))
}

/// Calls `report` with whether the media `query` matches, both now and whenever that changes.
pub fn watch_media(query: &str, report: impl Fn(bool) + 'static) {
    if let Ok(Some(query)) = window().match_media(query) {
        report(query.matches());
        let watched = query.clone();
        let listener = Closure::<dyn Fn()>::new(move || report(watched.matches()));
        query.set_onchange(Some(listener.into_js_value().unchecked_ref()));
    }
}

/// Sets an attribute of `<html>`.
pub fn set_root_attribute(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute(name, value);
    }
}

/// Reads an attribute of `<html>`.
pub fn root_attribute(name: &str) -> Option<String> {
    document().document_element()?.get_attribute(name)
}

/// The top and bottom edges of the element that matches `selector`, as fractions of the window's height.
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

/// The length of 16 em in `element`, in pixels. Pictures are scaled so that this equals 256 picture units.
pub fn sixteen_ems(element: &Element) -> i32 {
    ((js_sys::parse_float(&style(element, "font-size")) * 16.0).ceil() as i32).max(1)
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    Some(document().query_selector(selector).ok()??.unchecked_into())
}

/// A field's value as a JavaScript string, so that its size can be checked before it is copied into
/// WebAssembly's memory.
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

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Scrolls the page so that the element that matches `selector` is at the top.
pub fn scroll_to(selector: &str) {
    if let Some(element) = find(selector) {
        window().scroll_by_with_x_and_y(0.0, element.get_bounding_client_rect().top() - SCROLL_MARGIN);
    }
}

/// Scrolls the page and any containers by the least amount that shows the element that matches `selector`.
pub fn bring_into_view(selector: &str) {
    if let Some(element) = find(selector) {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// Scrolls only `container` to show the element in it that matches `selector`. If that element is out of view
/// or at the bottom edge, it is moved to a third of the way down.
pub fn scroll_within(container: &str, selector: &str) {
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
        request_animation_frame(|| set_timeout(action, PAINT_DELAY));
    }
}

/// Waits for a zero-length timeout, so that the browser can handle input and paint during a long task.
pub async fn yield_to_browser() {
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
        // If the browser refuses, there is nothing to do. The promise is awaited only so that the rejection
        // is not logged as an error.
        Ok(promise) => spawn_local(async { drop(JsFuture::from(promise).await) }),
        Err(_) => drop(if wanted { root.enter_prefixed() } else { document.leave_prefixed() }),
    }
}

/// Copies `text` to the clipboard, and returns true on success. The Clipboard API is not available over plain
/// HTTP.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Selects the text of the element that matches `selector`, so that the user can copy it.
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

/// Copies the selection with the older `execCommand` API, and returns true on success.
pub fn copy_selection() -> bool {
    document().unchecked_ref::<HtmlDocument>().exec_command("copy").unwrap_or(false)
}

/// Makes a `copy` event put `text` on the clipboard instead of the selection.
pub fn copy_instead(event: &web_sys::ClipboardEvent, text: &str) {
    if event.clipboard_data().is_some_and(|data| data.set_data("text/plain", text).is_ok()) {
        event.prevent_default();
    }
}

pub fn user_agent() -> String {
    window().navigator().user_agent().unwrap_or_default()
}

pub fn is_touch_device() -> bool {
    window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches())
}

pub fn print() {
    let _ = window().print();
}

/// A random seed from 1 to [`LARGEST_SEED`].
pub fn fresh_seed() -> u32 {
    (js_sys::Math::random() * LARGEST_SEED) as u32 + 1
}

/// Normalises `text` to Unicode NFC, so that an accented letter compares equal however it was typed.
pub fn to_nfc(text: &js_sys::JsString) -> String {
    text.normalize("NFC").into()
}

/// Inserts `text` into the focused field as if it were typed, so that the user can undo it. Returns true on
/// success.
pub fn type_text(text: &str) -> bool {
    let document = document().unchecked_into::<HtmlDocument>();
    document.exec_command_with_show_ui_and_value("insertText", false, text).unwrap_or(false)
}

/// Logs each panic's message and source location to the console. The browser adds the stack trace.
pub fn log_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}

/// Gives the focus to a drop-down list, and opens it if the browser can.
pub fn open_list(selector: &str) {
    focus(selector);
    let list = JsValue::from(find(selector));
    if let Ok(show_picker) =
        js_sys::Reflect::get(&list, &"showPicker".into()).and_then(JsCast::dyn_into::<js_sys::Function>)
    {
        let _ = show_picker.call0(&list);
    }
}

/// Today on the user's calendar, as a number of days since 1970.
pub fn today() -> i32 {
    const MINUTE: f64 = 60_000.0;
    let now = js_sys::Date::new_0();
    ((now.get_time() - now.get_timezone_offset() * MINUTE) / (24.0 * 60.0 * MINUTE)).floor() as i32
}
