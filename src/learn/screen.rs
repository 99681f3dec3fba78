//! A screen of the lesson. It presents one idea with a headline, a picture, and one or two sentences.

use super::code::{CodePanel, Stage};
use super::{Context, Question};
use crate::drawing::picture::Scene;
use crate::words::prose::Prose;

#[derive(Clone, Debug, PartialEq)]
pub struct Screen {
    pub headline: Prose,
    /// The sentences under the headline. After a wrong answer, they explain the mistake.
    pub words: Prose,
    /// A line under the picture, for what only some readers need.
    pub aside: Prose,
    pub scene: Scene,
    pub code: Option<CodePanel>,
    pub action: Option<Action>,
}

/// What the learner can do on a screen, other than go to the next one.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Answer(Question),
    ChooseBook,
    /// The learner writes the program. The editor takes the picture's place.
    Write(Stage),
    /// A part of the lesson is over, and the screen offers links to what comes next.
    Leave,
}

pub(super) type MakeScreen = fn(&Context) -> Screen;

impl Screen {
    pub(super) fn new(headline: Prose, words: Prose, scene: Scene) -> Self {
        Self { headline, words, aside: Prose::default(), scene, code: None, action: None }
    }

    pub(super) fn asking(self, question: Question) -> Self {
        Self { action: Some(Action::Answer(question)), ..self }
    }

    pub fn question(&self) -> Option<&Question> {
        if let Some(Action::Answer(question)) = &self.action { Some(question) } else { None }
    }
}
