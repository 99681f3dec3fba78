//! The lesson of the Learn view. Each screen is plain data, which `ui` puts on the page.
//!
//! A question and its answer are two separate screens, so Next always shows the answer and Back hides it
//! again. The lesson has the same number of screens in every notation.

mod chapters;
mod context;
mod outline;
mod question;
mod screen;
mod word;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use self::context::Context;
pub use self::outline::{last_number, number, place, screen, share_done, start, title, ways_on};
pub use self::question::{Attempt, Means, Question};
pub use self::screen::{Action, Screen};
