//! The basic components that all views are built from. They do not use the app's state, apart from the
//! language and the animation speed.

mod blocks;
mod books;
mod button;
mod copy;
mod dialog;
mod field;
mod figure;
mod measure;
mod menu;
mod own_language;
mod prose;
mod select;
mod slider;

pub use self::blocks::Blocks;
pub use self::books::BookChoice;
pub use self::button::{Button, Check, Icon, aria, tabs};
pub use self::copy::{CopyButton, Copyable};
pub use self::dialog::Dialog;
pub use self::field::{LineField, field_showing, verbatim};
pub use self::figure::{Figure, Tempo, figure};
pub use self::measure::Measure;
pub use self::menu::{Menu, close_when_done as close_menus_when_done};
pub use self::own_language::OwnLanguage;
pub use self::prose::{Say, lang, spans, words};
pub use self::select::{Choice, Select};
pub use self::slider::Slider;
