//! What a program's answers to a few inputs say about it.

use super::answer::{self, Absent, Extra, Kind, Reading, Sites, Source, What};
use super::table::{self, Shape};
use crate::practice::code::inputs::{self, Input};
use crate::program::{Argument, Cause, Datum, Facts, Layout, Outcome, Start, Why};

/// How much an entry looks like the search that is to be checked, least first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Idle,
    Table,
    /// It is said to be the search, but has no right answers to show for it.
    Named,
    /// It gives the answers, but builds no table.
    Plain,
    /// It looks like KMP, but cannot be run or cannot be understood.
    Doubtful,
    /// It is plainly KMP, and plainly goes wrong on easy inputs.
    Broken,
    Kmp,
}

/// One way of starting a program, and what came of it on the probes.
pub struct Trial<'a> {
    pub start: &'a Start,
    pub probes: &'a [Input],
    pub outcomes: &'a [Outcome],
    /// Whether its name, or the learner, says that this is the search.
    pub is_named: bool,
    pub returns_number: bool,
}

impl Trial<'_> {
    fn any(&self, holds: impl Fn(&Outcome) -> bool) -> bool {
        self.outcomes.iter().any(holds)
    }

    pub fn is_like_kmp(&self) -> bool {
        self.any(|outcome| outcome.facts.builds) && self.any(|outcome| outcome.facts.searches)
    }

    /// The signs of a wrong call: runs that were let off a fault, or that passed over the first characters,
    /// and a start at 0 in strings that count from 1.
    pub fn misgivings(&self) -> usize {
        let count = |facts: &Facts| usize::from(facts.is_pardoned) + usize::from(!facts.compares_firsts);
        let starts_early = matches!(self.start, Start::Calls { call, layout, .. }
            if *layout != Layout::Plain && call.arguments.contains(&Argument::Number(0)));
        self.outcomes.iter().map(|outcome| count(&outcome.facts)).sum::<usize>() + usize::from(starts_early)
    }

    /// Those that the answer in `source` may be. Of two that fit equally, the earlier is guessed.
    fn kinds(&self, source: &Source) -> Vec<Kind> {
        let is_list =
            *source == Source::Returned && self.any(|outcome| matches!(outcome.returned, Datum::Numbers(_)));
        // What would be printed after the answer is missing from a run that halts.
        let source = match source {
            Source::Printed(sites, Extra::TableAfter) => &Source::Printed(sites.clone(), Extra::None),
            source => source,
        };
        let goes_on = self.probes.iter().zip(self.outcomes).any(|(input, outcome)| {
            outcome.halt.is_some()
                && source.numbers(outcome, input).is_some_and(|numbers| !numbers.is_empty())
        });
        let base = i64::from(self.any(|outcome| outcome.facts.counts_from_one));
        let mut kinds = Kind::CHOICES.to_vec();
        kinds.retain(|kind| kind.overlaps && (!is_list || kind.what == What::All));
        let is_position = |kind: &Kind| matches!(kind.what, What::First | What::All);
        // Where 0 says that there is no match, as in the books that count from 1, it is no position.
        if base == 1 && *source == Source::Returned && self.outcomes[0].returned == Datum::Number(0) {
            kinds.retain(|kind| !is_position(kind) || kind.base == 1);
        }
        kinds
            .sort_by_key(|kind| (!is_position(kind), goes_on != (kind.what == What::All), kind.base != base));
        kinds
    }

    fn easy(&self) -> impl Iterator<Item = (&Input, &Outcome)> {
        self.probes.iter().zip(self.outcomes).take(inputs::easy().len())
    }

    pub fn as_table(&self) -> Vec<(Standing, usize, Reading)> {
        let tables: Vec<_> = self
            .probes
            .iter()
            .zip(self.outcomes)
            .map(|(it, run)| (&it.pattern[..], table::given(run)))
            .collect();
        let shape = Shape::nearest(&tables, self.any(|outcome| outcome.facts.counts_from_one))
            .filter(|shape| shape.first_invalid(&tables[1].1, tables[1].0).is_none());
        let judge = |shape: Shape| {
            let score = tables
                .iter()
                .filter(|(pattern, cells)| shape.first_invalid(cells, pattern).is_none())
                .count();
            (Standing::Table, score, Reading::plain(Kind::TABLE, Source::Table(shape)))
        };
        shape.filter(|_| self.any(|outcome| outcome.facts.builds)).map(judge).into_iter().collect()
    }

    /// The readings of the answer that make sense. With a `wished` kind, the program is taken at its word.
    pub fn as_search(&self, wished: Option<Kind>, is_leetcode: bool) -> Vec<(Standing, usize, Reading)> {
        if self
            .outcomes
            .iter()
            .all(|outcome| outcome.halt.as_ref().is_some_and(|halt| halt.refusal().is_some()))
            && !self.is_like_kmp()
        {
            return Vec::new();
        }
        let builds = self.any(|outcome| outcome.facts.builds);
        // A search that reads a table which it has not been seen to fill may have been called wrongly.
        let is_whole = builds
            || is_leetcode
            || !self.any(|outcome| outcome.facts.reads_table)
            || self.any(|outcome| outcome.facts.follows_own_table);
        let is_stuck = self
            .outcomes
            .iter()
            .all(|outcome| outcome.halt.as_ref().is_some_and(|halt| halt.cause == Cause::Endless));
        let is_evident = self.is_named
            && is_whole
            && (wished.is_some() || is_stuck)
            && !self.any(|outcome| outcome.facts.leans_on_globals);
        let mut judged = Vec::new();
        for source in
            self.sources().into_iter().filter(|source| wished.is_some() || !self.means_otherwise(source))
        {
            let kinds = wished.map_or_else(|| self.kinds(&source), |kind| vec![kind]);
            for &kind in kinds.iter().filter(|kind| kind.what != What::Table) {
                let absent = if is_leetcode { Absent::Usual } else { self.absent(&source) };
                let must_return = is_leetcode || self.returns_number;
                let reading = Reading { kind, source: source.clone(), absent, must_return };
                let is_right = |(input, outcome): &(&Input, &Outcome)| reading.is_right(outcome, input);
                let right = self.probes.iter().zip(self.outcomes).filter(is_right).count();
                let score = 1 + right + self.easy().filter(is_right).count();
                let is_flawless = right == self.probes.len();
                let standing = match self.is_plausible(&reading) {
                    true if builds || is_leetcode => Standing::Kmp,
                    true if is_whole || is_flawless => Standing::Plain,
                    false if is_leetcode && source == Source::Returned => Standing::Broken,
                    false if self.is_like_kmp() && (wished.is_some() || self.is_broken(&reading)) => {
                        Standing::Broken
                    }
                    false if is_evident && source == Source::Returned => Standing::Named,
                    _ => continue,
                };
                judged.push((standing, score, reading));
            }
        }
        judged
    }

    /// Whether it gets enough right that it cannot mean anything else.
    fn is_plausible(&self, reading: &Reading) -> bool {
        let right = |has_match: bool| {
            let is_case = |input: &Input| Kind::ALL.expected(input).is_empty() != has_match;
            self.easy().filter(|(input, outcome)| is_case(input) && reading.is_right(outcome, input)).count()
        };
        match reading.kind.what {
            What::Contains => right(true) == 5 && right(false) > 0 || right(true) >= 2 && right(false) == 2,
            What::Count => right(true) >= 3 && right(false) == 2,
            _ => right(true) >= if right(false) > 0 { 2 } else { 4 },
        }
    }

    /// Whether it gives where matches end, or the last of them. That may be meant, and is not judged.
    fn means_otherwise(&self, source: &Source) -> bool {
        let fits = |meant: &dyn Fn(&[i64], i64) -> Vec<i64>| {
            self.easy().all(|(input, outcome)| {
                let starts = Kind::ALL.expected(input);
                starts.is_empty()
                    || source.numbers(outcome, input) == Some(meant(&starts, input.pattern.len() as i64))
            })
        };
        [0, 1].into_iter().any(|base| {
            fits(&|starts, _| vec![starts[starts.len() - 1] + base])
                || fits(&|starts, m| vec![starts[0] + m - 1 + base])
                || fits(&|starts, m| starts.iter().map(|start| start + m - 1 + base).collect())
        })
    }

    /// Whether, called in the plainest way, it only ever halts, finds nothing, or is one off.
    fn is_broken(&self, reading: &Reading) -> bool {
        let fixed = fixed_sizes(self.outcomes);
        let slips: &[i64] = match (reading.kind.what, reading.kind.base) {
            (What::First | What::All, 0) => &[-1],
            (What::First | What::All, _) if self.any(|outcome| outcome.facts.counts_from_one) => &[-1, 1],
            _ => &[],
        };
        let is_one_off = |input: &Input, outcome: &Outcome| {
            let slipped =
                |slip| reading.kind.expected(input).iter().map(|position| position + slip).collect();
            slips.iter().any(|slip| reading.source.numbers(outcome, input) == Some(slipped(slip)))
        };
        let is_evidence = |(input, outcome): (&Input, &Outcome)| match outcome
            .halt
            .as_ref()
            .map(|halt| &halt.cause)
        {
            Some(Cause::OutOfRange { len, .. }) => !fixed.contains(len),
            Some(cause) => matches!(cause, Cause::Endless | Cause::Absent(_) | Cause::Refused(Why::Steps)),
            None if reading.is_right(outcome, input) => true,
            None => {
                let says_so =
                    matches!(outcome.returned, Datum::Number(-1) | Datum::Bool(false) | Datum::Numbers(_));
                says_so && reading.answer(outcome, input) == Some(Vec::new()) || is_one_off(input, outcome)
            }
        };
        let is_called = matches!(self.start, Start::Calls { .. });
        let always_halts =
            self.easy().all(|(input, outcome)| outcome.halt.is_some() || reading.is_right(outcome, input));
        (reading.source == Source::Returned && is_called
            || always_halts
            || self.easy().all(|(input, outcome)| is_one_off(input, outcome)))
            && !self.any(|outcome| outcome.facts.leans_on_globals)
            && self.easy().all(is_evidence)
    }

    /// The first probe has no match.
    fn absent(&self, source: &Source) -> Absent {
        let n = self.probes[0].text.len() as i64;
        match source.numbers(&self.outcomes[0], &self.probes[0]).as_deref() {
            Some(&[number]) if !(-1..=100).contains(&number) => Absent::Constant(number),
            Some(&[number]) if (n..=n + 1).contains(&number) => Absent::TooLate,
            _ => Absent::Usual,
        }
    }

    fn sources(&self) -> Vec<Source> {
        let sites = |outcomes: &[Outcome]| {
            let pieces = outcomes.iter().flat_map(|outcome| &outcome.printed);
            let mut sites: Vec<_> =
                pieces.filter(|(_, piece)| !answer::integers(piece).is_empty()).map(|it| it.0).collect();
            sites.sort_unstable();
            sites.dedup();
            sites
        };
        let mut sources = Vec::new();
        sources.extend(matches!(self.start, Start::Calls { .. }).then_some(Source::Returned));
        sources.extend((0..self.outcomes[0].filled.len()).map(Source::Filled));
        let each = sites(self.outcomes).into_iter().take(12).map(Sites::Only);
        for sites in
            [Sites::AllBut(Vec::new()), Sites::AllBut(sites(&self.outcomes[..1]))].into_iter().chain(each)
        {
            sources.extend(
                [Extra::None, Extra::TableAfter, Extra::CountBefore, Extra::Beside(0), Extra::Beside(1)]
                    .map(|extra| Source::Printed(sites.clone(), extra)),
            );
        }
        let noise = sites(&self.outcomes[..1]);
        let [no, yes] = [0, 1].map(|probe| answer::phrase_of(&self.outcomes[probe], &noise));
        if yes != no && !yes.trim().is_empty() && answer::integers(&yes).is_empty() {
            sources.push(Source::Phrases { yes, no, noise });
        }
        sources
    }
}

/// That of a search which is right on every probe. Easy ones count twice.
pub fn flawless_score() -> usize {
    1 + 2 * inputs::easy().len() + inputs::hard().len()
}

/// The lengths of arrays that are the same whatever the input. An input that outgrows one shows no fault.
pub fn fixed_sizes(outcomes: &[Outcome]) -> Vec<usize> {
    let sized: Vec<_> =
        outcomes.iter().map(|outcome| &outcome.facts.sizes).filter(|sizes| !sizes.is_empty()).collect();
    let is_fixed =
        |size: &usize| *size > 2 && sized.len() > 2 && sized.iter().all(|sizes| sizes.contains(size));
    sized.first().map(|first| first.iter().copied().filter(is_fixed).collect()).unwrap_or_default()
}
