//! The reader's choices on the cards of Why it works, and how they are written in a link.

use crate::engine::Step;
use crate::formats::options::Card;
use crate::words::keyed::Keyed;

/// What the reader has chosen in one card's diagram. A new input clears it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Picks {
    pub entry: Option<usize>,
    pub skipped: usize,
    pub letter: Option<usize>,
    /// If true and no entry is picked, the card shows the first entry that illustrates its idea.
    pub is_rewound: bool,
    /// The current step in the example, when the card shows an example instead of the reader's input.
    pub example_step: Step,
    /// True if the reader asked to see their own input, even though it does not illustrate the card's idea.
    pub wants_own_input: bool,
}

impl Picks {
    /// The choices that are kept when the page moves to another step.
    pub fn after_step(self) -> Self {
        Self { wants_own_input: self.wants_own_input, example_step: self.example_step, ..Self::default() }
    }

    /// Each choice with its name in links. The value is `None` if the choice is at its default.
    fn named(self) -> [(&'static str, Option<usize>); 6] {
        let unless_zero = |value: usize| (value > 0).then_some(value);
        [
            ("entry", self.entry),
            ("skipped", unless_zero(self.skipped)),
            ("letter", self.letter),
            ("rewound", unless_zero(self.is_rewound.into())),
            ("example-step", unless_zero(self.example_step.number())),
            ("own-input", unless_zero(self.wants_own_input.into())),
        ]
    }

    fn with(self, name: &str, value: usize) -> Option<Self> {
        Some(match name {
            "entry" => Self { entry: Some(value), ..self },
            "skipped" => Self { skipped: value, ..self },
            "letter" => Self { letter: Some(value), ..self },
            "rewound" => Self { is_rewound: value > 0, ..self },
            "example-step" => Self { example_step: Step::new(value), ..self },
            "own-input" => Self { wants_own_input: value > 0, ..self },
            _ => return None,
        })
    }
}

/// The picks of every card.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AllPicks([Picks; Card::ALL.len()]);

impl AllPicks {
    pub fn of(&self, card: Card) -> Picks {
        self.0[card as usize]
    }

    pub fn set(&mut self, card: Card, picks: Picks) {
        self.0[card as usize] = picks;
    }

    pub fn after_step(mut self) -> Self {
        self.0.iter_mut().for_each(|picks| *picks = picks.after_step());
        self
    }

    /// Reads `card.name.value`, or several of those with `_` between them.
    pub fn read(spelled: &str) -> Option<Self> {
        let mut all = Self::default();
        for pick in spelled.split('_') {
            let mut parts = pick.splitn(3, '.');
            let card = Card::from_key(parts.next()?)?;
            let picks = all.of(card).with(parts.next()?, parts.next()?.parse::<u32>().ok()? as usize)?;
            all.set(card, picks);
        }
        Some(all)
    }

    pub fn spell(&self) -> String {
        let mut spelled = Vec::new();
        for &card in Card::ALL {
            for (name, value) in self.of(card).named() {
                spelled.extend(value.map(|value| format!("{}.{name}.{value}", card.key())));
            }
        }
        spelled.join("_")
    }
}
