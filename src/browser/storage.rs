//! The browser's storage, which may be blocked or full.

use leptos::ev;
use leptos::prelude::{window, window_event_listener};
use web_sys::Storage;

#[derive(Clone, Copy)]
pub enum Store {
    /// `localStorage`, which is kept between visits.
    Browser,
    /// `sessionStorage`, which survives a reload and is cleared when the tab closes.
    Tab,
}

impl Store {
    pub fn get(self, key: &str) -> Option<String> {
        self.open()?.get_item(key).ok()?
    }

    /// Stores `value`, and returns true on success.
    pub fn set(self, key: &str, value: &str) -> bool {
        self.open().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    pub fn remove(self, key: &str) {
        if let Some(storage) = self.open() {
            let _ = storage.remove_item(key);
        }
    }

    fn open(self) -> Option<Storage> {
        match self {
            Self::Browser => window().local_storage().ok()?,
            Self::Tab => window().session_storage().ok()?,
        }
    }
}

/// Calls `report` whenever another tab has changed something in the storage.
pub fn on_change(report: impl Fn() + 'static) {
    window_event_listener(ev::Custom::<web_sys::Event>::new("storage"), move |_| report());
}
