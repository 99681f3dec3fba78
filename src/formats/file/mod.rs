//! Reads text files: detects their encoding, normalises their line ends, and recognises DNA and protein
//! formats.

mod detector;
mod encoding;
mod everyday;
mod sequences;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use self::detector::detect;
pub use self::encoding::{Encoding, Guess, SAMPLE, Sniffed, sniff};
pub use self::sequences::{Format, sequences};

/// Drops a byte-order mark that the decoder left, and turns every kind of line end into `\n`.
pub fn tidy(text: &mut String) {
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    if text.contains('\r') {
        let mut bytes = std::mem::take(text).into_bytes();
        let mut after_return = false;
        bytes.retain_mut(|byte| {
            let keep = !(after_return && *byte == b'\n');
            after_return = *byte == b'\r';
            if after_return {
                *byte = b'\n';
            }
            keep
        });
        *text = String::from_utf8(bytes).expect("only ASCII bytes were changed");
    }
}
