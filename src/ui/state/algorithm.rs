//! The run that the player steps through, which may be of any algorithm.

use std::sync::Arc;

use super::App;
use crate::algorithms::{Algorithm, Record};
use crate::explain::compare::Counted;
use crate::formats::link::LinkedStep;
use crate::formats::options::{Options, View};
use crate::watch::walkthrough::{Details, Kmp, Walkthrough};

/// What the state needs from the code that is loaded after the first page.
pub trait Runs: Send + Sync {
    /// The run of the algorithm other than KMP that `view` is showing, if there is one.
    fn other(&self, view: View) -> Option<Arc<dyn Record>>;

    /// The run that the step belongs to.
    fn details(&self) -> Arc<dyn Details>;

    /// Compare's counts for the current input.
    fn counted(&self) -> Arc<Counted>;

    /// The number of ticks in Compare's race.
    fn race_length(&self) -> u64;
}

impl App {
    /// It is `None` until that code has been loaded.
    pub fn runs(&self) -> Option<&dyn Runs> {
        let start = (self.runs_starter)()?;
        Some(&**self.runs.get_or_init(|| start(self.run, self.options)))
    }

    /// The run that the step belongs to. Outside Watch, it is KMP's.
    pub fn walkthrough(&self) -> Arc<dyn Walkthrough> {
        match self.runs().and_then(|runs| runs.other(View::Watch)) {
            Some(other) => other,
            None => Arc::new(Kmp(self.run())),
        }
    }

    /// Like [`Self::runs`], for the parts that are loaded together with that code.
    pub fn loaded_runs(&self) -> &dyn Runs {
        self.runs().expect("it is loaded together with the caller")
    }

    /// The same run as [`Self::walkthrough`], for the parts that are loaded later.
    pub fn details(&self) -> Arc<dyn Details> {
        self.loaded_runs().details()
    }

    /// True if Watch is to show an algorithm, or ask questions, whose code has not arrived yet.
    pub fn awaits_code(&self) -> bool {
        let options = self.options();
        options.view == View::Watch
            && (options.algorithm != Algorithm::Kmp || options.ask)
            && self.runs().is_none()
    }

    /// Changes an algorithm or its settings. The new run opens at the start of the phase that was on screen.
    pub fn set_algorithm(&self, options: Options) {
        let is_searching = self.step().number() > 0 && self.is_searching();
        self.set_options(options);
        if options.view == View::Watch {
            self.go_to_linked(if is_searching { LinkedStep::Search } else { LinkedStep::START });
        } else {
            self.go(0);
        }
    }
}
