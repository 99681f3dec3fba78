//! Why a part of the page that loads on demand could not be downloaded. `src/start.js` finds the cause.

use crate::words::keyed::{Keyed, keyed};
use crate::words::prose::{Phrase, phrase};

keyed! {
    pub enum Failure {
        Network = "network",
        /// The server responded, but did not send the file.
        Refused = "refused",
        /// The site has been updated, and no longer has the file for the release that this tab is showing.
        NewRelease = "release",
    }
}

impl Failure {
    /// The attribute of `<html>` in which `start.js` records the cause.
    pub const ATTRIBUTE: &str = "data-failure";

    pub fn named(key: Option<String>) -> Self {
        key.and_then(|key| Self::from_key(&key)).unwrap_or_default()
    }

    pub fn explanation(self) -> &'static Phrase {
        match self {
            Self::Network => phrase!(
                "This part of the page could not be fetched. Check the network."
                    | "这部分页面未能加载，请检查网络。"
            ),
            Self::Refused => phrase!(
                "The site that hosts this page did not send this part of it."
                    | "本页所在的网站未能提供这部分页面。"
            ),
            Self::NewRelease => phrase!(
                "A new release has replaced this page. Reload it; your text and pattern are kept."
                    | "本页已有新版本，请刷新。主串和模式串不会丢失。"
            ),
        }
    }
}
