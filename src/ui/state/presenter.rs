//! What Present keeps that is not worth a place in links.

use leptos::prelude::*;

#[derive(Clone, Copy, Default)]
pub struct Presenter {
    pub zoom: RwSignal<Zoom>,
    /// The screen is blanked.
    pub blank: RwSignal<bool>,
    /// The pointer moved lately, so the controls show.
    pub awake: RwSignal<bool>,
    /// Esc has left Present, so a clicker's F5 returns to it.
    pub escaped: RwSignal<bool>,
    /// The panels that have been called up.
    pub inputs: RwSignal<bool>,
    pub code: RwSignal<bool>,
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

    /// Its name in the style sheet.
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
