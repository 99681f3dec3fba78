//! A step-by-step visualizer of the Knuth–Morris–Pratt algorithm.
//!
//! The product is the web page. The public items are only what the entry point and the benchmark
//! need; `docs/architecture.md` describes the rest.

// The page is the only user of most items, so dead code is judged on wasm32.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

#[cfg(any(test, target_arch = "wasm32"))]
mod algorithms;
#[cfg(target_arch = "wasm32")]
mod browser;
#[cfg(any(test, target_arch = "wasm32"))]
mod drawing;
mod engine;
#[cfg(any(test, target_arch = "wasm32"))]
mod explain;
#[cfg(any(test, target_arch = "wasm32"))]
mod formats;
#[cfg(any(test, target_arch = "wasm32"))]
mod learn;
#[cfg(any(test, target_arch = "wasm32"))]
mod practice;
#[cfg(any(test, target_arch = "wasm32"))]
mod program;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
#[cfg(target_arch = "wasm32")]
mod ui;
#[cfg(any(test, target_arch = "wasm32"))]
mod watch;
#[cfg(any(test, target_arch = "wasm32"))]
mod words;

pub use engine::{Find, Table, Text, Trace};
#[cfg(target_arch = "wasm32")]
pub use ui::start;
