//! The run that the player steps through, which may be of any algorithm.

use std::sync::Arc;

use leptos::prelude::*;

use super::App;
use crate::algorithms::{Algorithm, Record, Recorder};
use crate::formats::link::LinkedStep;
use crate::formats::options::{Options, View};
use crate::ui::keyed::Same;
use crate::watch::Run;
use crate::watch::walkthrough::{Details, Kmp, Walkthrough};

/// The functions that run the other algorithms. Their code is loaded after the first page.
#[derive(Clone, Copy)]
pub struct Runners {
    pub record: Recorder,
    pub race_length: fn(&Run, Option<&dyn Record>) -> u64,
}

/// The run of an algorithm other than KMP, on the same input.
pub(super) struct OtherRun {
    runners: Signal<Option<Runners>>,
    /// The view that shows it, and the run.
    record: Memo<Option<(View, Same<dyn Record>)>>,
}

impl OtherRun {
    pub fn new(
        run: RwSignal<Arc<Run>>,
        options: RwSignal<Options>,
        runners: Signal<Option<Runners>>,
    ) -> Self {
        let wanted = Memo::new(move |_| options.with(|it| (it.view, it.open_algorithm(), it.settings)));
        let record = Memo::new(move |_| {
            let (view, algorithm, settings) = wanted.get();
            // Compare works out brute force's counts without running it, so that they are never cut.
            if (view, algorithm) == (View::Compare, Algorithm::BruteForce) {
                return None;
            }
            Some((view, Same((runners.get()?.record)(&run.read(), algorithm, settings)?)))
        });
        Self { runners, record }
    }

    fn in_view(&self, wanted: View) -> Option<Arc<dyn Record>> {
        self.record.read().as_ref().filter(|(view, _)| *view == wanted).map(|(_, record)| record.0.clone())
    }
}

impl App {
    /// The run that the step belongs to. Outside Watch, it is KMP's.
    pub fn walkthrough(&self) -> Arc<dyn Walkthrough> {
        match self.other.in_view(View::Watch) {
            Some(other) => other,
            None => Arc::new(Kmp(self.run())),
        }
    }

    /// The same run as [`Self::walkthrough`]. Code on the first page must not call this.
    pub fn details(&self) -> Arc<dyn Details> {
        match self.other.in_view(View::Watch) {
            Some(other) => other,
            None => Arc::new(Kmp(self.run())),
        }
    }

    /// The run that races KMP in Compare, unless that is brute force.
    pub fn rival(&self) -> Option<Arc<dyn Record>> {
        self.other.in_view(View::Compare)
    }

    /// The number of ticks in Compare's race.
    pub(super) fn race_length(&self) -> u64 {
        self.other
            .runners
            .get()
            .map_or(0, |runners| (runners.race_length)(&self.run(), self.rival().as_deref()))
    }

    /// True if Watch is to show an algorithm whose code has not arrived yet.
    pub fn awaits_algorithm(&self) -> bool {
        let options = self.options();
        options.view == View::Watch
            && options.algorithm != Algorithm::Kmp
            && self.other.runners.get().is_none()
    }

    /// Changes an algorithm or its settings. The new run opens at the start of the phase that was on screen.
    pub fn set_algorithm(&self, options: Options) {
        let is_searching = self.step().number() > 0 && self.walkthrough().is_searching(self.step());
        self.set_options(options);
        if options.view == View::Watch {
            self.go_to_linked(if is_searching { LinkedStep::Search } else { LinkedStep::START });
        } else {
            self.go(0);
        }
    }
}
