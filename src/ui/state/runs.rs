//! Keeps the run of an algorithm other than KMP up to date with the input. This is loaded after the first page.

use std::sync::Arc;

use leptos::prelude::*;

use super::algorithm::Runs;
use crate::algorithms::{self, Algorithm, Record};
use crate::explain::compare::{Counted, race};
use crate::formats::options::{Options, View};
use crate::ui::keyed::Same;
use crate::watch::Run;
use crate::watch::walkthrough::{Details, Kmp};

/// The type of [`start_runs`].
pub type RunsStarter = fn(RwSignal<Arc<Run>>, RwSignal<Options>) -> Box<dyn Runs>;

struct Recorded {
    kmp: RwSignal<Arc<Run>>,
    /// The view that shows the other algorithm, and its run.
    other: ArcMemo<Option<(View, Same<dyn Record>)>>,
    counted: ArcMemo<Same<Counted>>,
}

pub fn start_runs(kmp: RwSignal<Arc<Run>>, options: RwSignal<Options>) -> Box<dyn Runs> {
    let wanted = ArcMemo::new(move |_| options.with(|it| (it.view, it.open_algorithm(), it.settings)));
    let other = ArcMemo::new(move |_| {
        let (view, algorithm, settings) = wanted.get();
        // Compare works out brute force's counts without running it, so that they are never cut.
        if (view, algorithm) == (View::Compare, Algorithm::BruteForce) {
            return None;
        }
        Some((view, Same(algorithms::record(&kmp.read(), algorithm, settings)?)))
    });
    let settings = ArcMemo::new(move |_| options.read().settings);
    let counted = ArcMemo::new(move |_| {
        _ = (kmp.read(), settings.get());
        Same(Arc::default())
    });
    Box::new(Recorded { kmp, other, counted })
}

impl Runs for Recorded {
    fn other(&self, view: View) -> Option<Arc<dyn Record>> {
        self.other.read().as_ref().filter(|(open, _)| *open == view).map(|(_, record)| record.0.clone())
    }

    fn details(&self) -> Arc<dyn Details> {
        match self.other(View::Watch) {
            Some(other) => other,
            None => Arc::new(Kmp(self.kmp.get())),
        }
    }

    fn counted(&self) -> Arc<Counted> {
        self.counted.read().0.clone()
    }

    fn race_length(&self) -> u64 {
        race::length(&self.kmp.read(), self.other(View::Compare).as_deref())
    }
}
