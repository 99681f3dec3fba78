//! The formats of the page's input and output: links, stored records, text files and QR codes.

pub mod csv;
pub mod failure;
pub mod file;
pub mod in_app;
pub mod limits;
pub mod link;
pub mod notice;
pub mod options;
pub mod pairs;
pub mod picks;
pub mod printed;
pub mod progress_file;
pub mod qr;
pub mod saved;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
