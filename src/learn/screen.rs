//! One idea: a headline, a picture, and a sentence or two.

use super::{Context, Question};
use crate::drawing::picture::Scene;
use crate::words::prose::Prose;

#[derive(Clone, Debug, PartialEq)]
pub struct Screen {
    pub headline: Prose,
    /// After a wrong try, what is wrong with it.
    pub words: Prose,
    /// A line under the picture, for what only some readers need.
    pub aside: Prose,
    pub scene: Scene,
    pub action: Option<Action>,
}

/// What there is to do on a screen besides going on.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Answer(Question),
    ChooseBook,
    /// The lesson is over.
    Leave,
}

pub(super) type Maker = fn(&Context) -> Screen;

impl Screen {
    pub(super) fn new(headline: Prose, words: Prose, scene: Scene) -> Self {
        Self { headline, words, aside: Prose::default(), scene, action: None }
    }

    pub(super) fn asking(self, question: Question) -> Self {
        Self { action: Some(Action::Answer(question)), ..self }
    }

    pub fn question(&self) -> Option<&Question> {
        if let Some(Action::Answer(question)) = &self.action { Some(question) } else { None }
    }
}
