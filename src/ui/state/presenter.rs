//! The state of Present that is not stored in links.

use leptos::prelude::*;

#[derive(Clone, Copy, Default)]
pub struct Presenter {
    pub zoom: RwSignal<Zoom>,
    /// True while the screen is black.
    pub blank: RwSignal<bool>,
    /// True if the pointer moved recently, so that the controls are visible.
    pub awake: RwSignal<bool>,
    /// True if the user left Present with Esc. F5 then returns to Present instead of reloading the page.
    pub escaped: RwSignal<bool>,
    /// Whether the input bar is open.
    pub inputs: RwSignal<bool>,
    /// Whether the code panel is open.
    pub code: RwSignal<bool>,
    /// Whether the alignments panel is open.
    pub alignments: RwSignal<bool>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Zoom {
    Smallest,
    Small,
    #[default]
    Normal,
    Large,
    Largest,
}

impl Zoom {
    pub fn larger(self) -> Self {
        match self {
            Self::Smallest => Self::Small,
            Self::Small => Self::Normal,
            Self::Normal => Self::Large,
            Self::Large | Self::Largest => Self::Largest,
        }
    }

    pub fn smaller(self) -> Self {
        match self {
            Self::Smallest | Self::Small => Self::Smallest,
            Self::Normal => Self::Small,
            Self::Large => Self::Normal,
            Self::Largest => Self::Large,
        }
    }

    /// The value of the `data-zoom` attribute, which the style sheet reads.
    pub fn key(self) -> &'static str {
        match self {
            Self::Smallest => "smallest",
            Self::Small => "small",
            Self::Normal => "normal",
            Self::Large => "large",
            Self::Largest => "largest",
        }
    }
}
