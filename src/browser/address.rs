//! Reading and writing the URL in the address bar.
//!
//! Writes are throttled, because Safari throws after 100 `replaceState` calls in 30 seconds and Chromium
//! ignores calls after 200 in 10 seconds. The first [`BURST`] writes happen at once, and later ones happen
//! once every [`INTERVAL`]. A newer write replaces one that is still waiting.

use std::cell::RefCell;
use std::time::Duration;

use leptos::ev;
use leptos::prelude::{set_timeout, window, window_event_listener};
use wasm_bindgen::JsValue;

const BURST: u32 = 20;
const INTERVAL: Duration = Duration::from_millis(400);

#[derive(Default)]
struct Writer {
    /// Builds the query and fragment that are waiting to be written. It is called only when the write
    /// happens.
    pending: Option<Box<dyn FnOnce() -> String>>,
    /// The number of writes that count against [`BURST`]. It goes down by one every [`INTERVAL`].
    recent_writes: u32,
    /// The fragment that was last written or read. If the address has a different one, the user has changed
    /// it and a `hashchange` event is on its way, so it must not be overwritten.
    fragment: String,
}

thread_local! {
    static WRITER: RefCell<Writer> = RefCell::default();
}

/// The query, without its `?`.
pub fn query() -> String {
    let search = window().location().search().unwrap_or_default();
    search.strip_prefix('?').unwrap_or(&search).to_owned()
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's address, without query or fragment.
pub fn page() -> String {
    let mut address = window().location().href().unwrap_or_default();
    address.truncate(address.find(['?', '#']).unwrap_or(address.len()));
    address
}

/// Returns the fragment without its `#`, and cancels any write that is still waiting.
pub fn take_fragment() -> String {
    let fragment = fragment();
    let bare = fragment.strip_prefix('#').unwrap_or(&fragment).to_owned();
    WRITER.with_borrow_mut(|writer| {
        writer.pending = None;
        writer.fragment = fragment;
    });
    bare
}

pub fn on_change(open: impl Fn() + 'static) {
    window_event_listener(ev::hashchange, move |_| open());
    // The address must be up to date before the user copies it or leaves the page.
    window_event_listener(ev::blur, |_| flush());
    window_event_listener(ev::beforeunload, |_| flush());
}

/// Navigates to `fragment`. This adds a history entry, so the browser's Back button returns to the current
/// state.
pub fn visit(fragment: &str) {
    flush();
    let _ = window().location().set_hash(fragment);
}

pub fn reload() {
    flush();
    let _ = window().location().reload();
}

/// Goes to another `page` of the site, with the same fragment.
pub fn move_to(page: &str) {
    flush();
    let _ = window().location().assign(&format!("{page}{}", fragment()));
}

/// Replaces the query and fragment with the result of `make`, either at once or after a short delay.
pub fn write(make: impl FnOnce() -> String + 'static) {
    let recent_writes = WRITER.with_borrow_mut(|writer| {
        writer.pending = Some(Box::new(make));
        writer.recent_writes
    });
    if recent_writes < BURST {
        flush();
    }
}

/// Performs the pending write immediately, if there is one.
pub fn flush() {
    let due =
        WRITER.with_borrow_mut(|writer| writer.pending.take().filter(|_| writer.fragment == fragment()));
    let Some(make) = due else { return };
    if let Ok(history) = window().history() {
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&(page() + &make())));
    }
    let recent_writes = WRITER.with_borrow_mut(|writer| {
        writer.fragment = fragment();
        writer.recent_writes += 1;
        writer.recent_writes
    });
    if recent_writes == 1 {
        set_timeout(expire_write, INTERVAL);
    }
}

fn expire_write() {
    let recent_writes = WRITER.with_borrow_mut(|writer| {
        writer.recent_writes -= 1;
        writer.recent_writes
    });
    if recent_writes > 0 {
        set_timeout(expire_write, INTERVAL);
    }
    flush();
}
