//! The lesson of the Learn view. Each screen is plain data, which `ui` puts on the page.
//!
//! A question and its answer are two separate screens, so Next always shows the answer and Back hides it
//! again. The lesson has the same number of screens in every notation.

mod chapters;
pub mod code;
mod context;
mod outline;
mod question;
mod screen;
mod word;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use self::context::Context;
pub use self::outline::{Part, number, percent_done, place, screen, start, title};
pub use self::question::{AnswerMethod, Attempt, Question};
pub use self::screen::{Action, Screen};
