//! The places where a program may have put its answer.

use super::evidence::Evidence;
use super::reading::{self, Absent, Extra, Sites, Source};
use crate::program::{Datum, Outcome, Start};

/// The most places in the source whose output is tried alone as the answer.
const MOST_SITES: usize = 12;

impl Evidence<'_> {
    /// How the program says "no match", judging by the first probe, which has none.
    pub fn absent(&self, source: &Source) -> Absent {
        let n = self.probes[0].text.len() as i64;
        match source.numbers(&self.outcomes[0], &self.probes[0]).as_deref() {
            Some(&[number]) if !(-1..=100).contains(&number) => Absent::Constant(number),
            Some(&[number]) if (n..=n + 1).contains(&number) => Absent::TooLate,
            _ => Absent::Usual,
        }
    }

    /// Every place where the answer may be.
    pub fn sources(&self) -> Vec<Source> {
        let mut sources = Vec::new();
        sources.extend(matches!(self.start, Start::Calls { .. }).then_some(Source::Returned));
        if self.any(|outcome| matches!(outcome.returned, Datum::Words(_))) {
            sources.extend([Source::RestOfText, Source::String]);
        } else if self.any(|outcome| !outcome.printed.is_empty()) {
            sources.push(Source::String);
        }
        sources.extend((0..self.outcomes[0].filled.len()).map(Source::Filled));
        let each = printing_sites(self.outcomes).into_iter().take(MOST_SITES).map(Sites::Only);
        for sites in [Sites::AllBut(Vec::new()), Sites::AllBut(printing_sites(&self.outcomes[..1]))]
            .into_iter()
            .chain(each)
        {
            sources.extend(
                [Extra::None, Extra::TableAfter, Extra::CountBefore, Extra::Beside(0), Extra::Beside(1)]
                    .map(|extra| Source::Printed(sites.clone(), extra)),
            );
        }
        let noise = printing_sites(&self.outcomes[..1]);
        let [no, yes] = [0, 1].map(|probe| reading::phrase_of(&self.outcomes[probe], &noise));
        if yes != no && !yes.trim().is_empty() && reading::integers(&yes).is_empty() {
            sources.push(Source::Phrases { yes, no, noise });
        }
        sources
    }
}

/// The places in the source that have printed a number in some run.
pub fn printing_sites(outcomes: &[Outcome]) -> Vec<u32> {
    let pieces = outcomes.iter().flat_map(|outcome| &outcome.printed);
    let mut sites: Vec<_> =
        pieces.filter(|(_, piece)| !reading::integers(piece).is_empty()).map(|it| it.0).collect();
    sites.sort_unstable();
    sites.dedup();
    sites
}
