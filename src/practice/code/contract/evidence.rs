//! What a program's answers to a few inputs, the probes, say about its meaning.

use super::kind::{Kind, What};
use super::reading::{Absent, Extra, Reading, Sites, Source};
use super::sources::printing_sites;
use super::table::{self, Shape};
use crate::practice::code::inputs::{self, Input};
use crate::program::{Argument, Cause, Datum, Facts, Layout, Outcome, Start};

/// What an entry seems to be. Of several entries, the one that is latest in this list is checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Unrelated,
    TableBuilder,
    /// It is [declared](Evidence::is_declared) to be the search, but none of its answers shows that.
    DeclaredSearch,
    /// It gives right answers without building a table.
    OtherSolution,
    /// It looks like the main function, but we cannot run it, or cannot tell what its answers mean.
    Unclear,
    /// It is KMP, and it goes wrong on the easy probes in a way that cannot be meant.
    BrokenKmp,
    Kmp,
}

/// How well one reading explains the probes.
pub struct Fit {
    pub role: Role,
    /// The number of probes that are right under this reading. Easy probes count twice.
    pub score: usize,
    pub is_perfect: bool,
    pub reading: Reading,
}

/// One way of starting a program, and its outcome on each probe.
pub struct Evidence<'a> {
    pub start: &'a Start,
    pub probes: &'a [Input],
    pub outcomes: &'a [Outcome],
    /// Whether the learner, a known signature or the function's own loop says that this is a search.
    pub is_declared: bool,
    pub returns_number: bool,
}

impl Evidence<'_> {
    pub fn any(&self, holds: impl Fn(&Outcome) -> bool) -> bool {
        self.outcomes.iter().any(holds)
    }

    fn all_halt(&self, holds: impl Fn(&Cause) -> bool) -> bool {
        self.outcomes.iter().all(|outcome| outcome.halt.as_ref().is_some_and(|halt| holds(&halt.cause)))
    }

    pub fn is_like_kmp(&self) -> bool {
        self.any(|outcome| outcome.facts.builds) && self.any(|outcome| outcome.facts.searches)
    }

    /// Whether it works on a table, and then returns something else that depends on the input.
    pub fn returns_more_than_a_table(&self) -> bool {
        let is_answer =
            |returned: &Datum| matches!(returned, Datum::Bool(_) | Datum::Number(_) | Datum::Words(_));
        self.any(|outcome| outcome.facts.builds)
            && self
                .any(|outcome| is_answer(&outcome.returned) && outcome.returned != self.outcomes[0].returned)
    }

    /// Counts the signs that this is not how the program should be called: a run in which lenient mode
    /// ignored an error, a run that skipped the first characters, or a start of 0 in strings that count from 1.
    pub fn warning_signs(&self) -> usize {
        let count = |facts: &Facts| usize::from(facts.is_pardoned) + usize::from(!facts.compares_firsts);
        let starts_early = matches!(self.start, Start::Calls { call, layout, .. }
            if *layout != Layout::Plain && call.arguments.contains(&Argument::Number(0)))
            && self.any(|outcome| outcome.facts.counts_from_one);
        self.outcomes.iter().map(|outcome| count(&outcome.facts)).sum::<usize>() + usize::from(starts_early)
    }

    fn right_answers(&self, reading: &Reading) -> usize {
        self.probes
            .iter()
            .zip(self.outcomes)
            .filter(|(input, outcome)| reading.is_right(outcome, input))
            .count()
    }

    /// The number of right answers for each kind that may be asked about, under its best reading.
    pub fn scores_by_kind(&self, is_search: bool) -> Vec<(Kind, usize)> {
        let sources = self.sources();
        let score = |kind| {
            let reading = |source: &Source| Reading {
                absent: self.absent(source),
                ..Reading::plain(kind, source.clone())
            };
            (kind, sources.iter().map(|source| self.right_answers(&reading(source))).max().unwrap_or(0))
        };
        let kinds =
            Kind::choices().filter(|&kind| kind.overlaps && kind != Kind::TABLE && kind.can_be_guessed());
        kinds.filter(|kind| kind.is_search() == is_search).map(score).collect()
    }

    /// The kinds that the answer in `source` may be of, the likeliest first.
    fn kinds(&self, source: &Source) -> Vec<Kind> {
        let is_list =
            *source == Source::Returned && self.any(|outcome| matches!(outcome.returned, Datum::Numbers(_)));
        // A run that halts never gets as far as printing its table.
        let source = match source {
            Source::Printed(sites, Extra::TableAfter) => &Source::Printed(sites.clone(), Extra::None),
            source => source,
        };
        let goes_on = self.probes.iter().zip(self.outcomes).any(|(input, outcome)| {
            outcome.halt.is_some()
                && source.numbers(outcome, input).is_some_and(|numbers| !numbers.is_empty())
        });
        let base = i64::from(self.any(|outcome| outcome.facts.counts_from_one));
        let mut kinds = Vec::from_iter(Kind::choices());
        kinds.retain(|kind| kind.is_search() && kind.can_be_assumed() && (!is_list || kind.is_list()));
        // In the books that count from 1, a 0 means that there is no match, so it cannot be a position.
        if base == 1 && *source == Source::Returned && self.outcomes[0].returned == Datum::Number(0) {
            kinds.retain(|kind| !kind.is_position() || kind.base == 1);
        }
        kinds.sort_by_key(|kind| {
            (!kind.is_position(), goes_on != (kind.what == What::All), kind.base != base)
        });
        kinds
    }

    pub fn easy(&self) -> impl Iterator<Item = (&Input, &Outcome)> {
        self.probes.iter().zip(self.outcomes).take(inputs::easy().len())
    }

    /// The reading of its table, if it builds one that is close to a book's.
    pub fn as_table(&self) -> Option<Fit> {
        let seen = self.probes.iter().zip(self.outcomes).filter(|(_, run)| !table::is_unseen(run));
        let tables: Vec<_> = seen.map(|(input, run)| (&input.pattern[..], table::given(run))).collect();
        // The first probe has no border, and the second has the simplest one.
        let (pattern, cells) = tables.get(1)?;
        let shape = Shape::nearest(&tables, self.any(|outcome| outcome.facts.counts_from_one))
            .filter(|shape| shape.first_invalid(cells, pattern).is_none())
            .filter(|_| self.any(|outcome| outcome.facts.builds))?;
        let score =
            tables.iter().filter(|(pattern, cells)| shape.first_invalid(cells, pattern).is_none()).count();
        let reading = Reading::plain(Kind::TABLE, Source::Table(shape));
        Some(Fit { role: Role::TableBuilder, score, is_perfect: score == tables.len(), reading })
    }

    /// The readings of its answer about one string. Unless the kind is `given`, every probe must be right.
    pub fn as_answer_about_one_string(&self, given: Option<Kind>) -> Vec<Fit> {
        let kinds = Kind::choices()
            .filter(|&kind| kind.is_derived() && kind.can_be_guessed() && given.is_none_or(|it| it == kind));
        let role = if self.any(|outcome| outcome.facts.builds) { Role::Kmp } else { Role::OtherSolution };
        let mut fits = Vec::new();
        for kind in kinds {
            // A program that prints its table also prints the longest border's length, without meaning that.
            let is_wanted = |source: &Source| {
                (*source == Source::String) == kind.is_string()
                    && (given.is_some()
                        || matches!(
                            source,
                            Source::Returned
                                | Source::String
                                | Source::Printed(Sites::AllBut(_), Extra::None)
                        ))
            };
            for source in self.sources().into_iter().filter(is_wanted) {
                let reading = Reading { must_return: self.returns_number, ..Reading::plain(kind, source) };
                let score = self.right_answers(&reading);
                let is_perfect = score == self.probes.len();
                if is_perfect || given.is_some() && self.has_answer_in(&reading.source) {
                    fits.push(Fit { role, score, is_perfect, reading });
                }
            }
        }
        fits
    }

    /// Whether some run has put something in `source`, or has stopped with a fault before it could.
    fn has_answer_in(&self, source: &Source) -> bool {
        self.probes.iter().zip(self.outcomes).any(|(input, outcome)| match &outcome.halt {
            Some(halt) => halt.refusal().is_none(),
            None if *source == Source::Returned => !outcome.falls_off || self.returns_number,
            None => source.numbers(outcome, input).is_some_and(|numbers| !numbers.is_empty()),
        })
    }

    /// The readings of a search's answer that make sense. If the kind is `given`, only that is considered.
    /// It `is_known` if the function has the signature of LeetCode's `strStr`.
    pub fn as_search(&self, given: Option<Kind>, is_known: bool) -> Vec<Fit> {
        if self.all_halt(|cause| matches!(cause, Cause::Refused(_))) && !self.is_like_kmp() {
            return Vec::new();
        }
        let builds = self.any(|outcome| outcome.facts.builds);
        // If a search reads a table that we have not seen it fill, we may have left out a call.
        let is_complete = builds
            || is_known
            || !self.any(|outcome| outcome.facts.reads_table)
            || self.any(|outcome| outcome.facts.follows_own_table);
        let is_declared = (self.is_declared && (given.is_some() || self.all_halt(is_own_fault))
            || self.all_halt(|cause| matches!(cause, Cause::Endless)))
            && is_complete
            && !self.any(|outcome| outcome.facts.leans_on_globals);
        let mut fits = Vec::new();
        for source in self.sources().into_iter().filter(|source| *source != Source::String) {
            if given.is_none() && self.has_unusual_meaning(&source)
                || is_known && !self.may_answer_leetcode(&source)
            {
                continue;
            }
            for kind in given.map_or_else(|| self.kinds(&source), |kind| vec![kind]) {
                let absent = if is_known { Absent::Usual } else { self.absent(&source) };
                let must_return = is_known || self.returns_number;
                let reading = self.with_repeats(Reading {
                    absent,
                    must_return,
                    ..Reading::plain(kind, source.clone())
                });
                let right = self.right_answers(&reading);
                let is_perfect = right == self.probes.len();
                let is_taken_at_its_word = given.is_some() && self.has_answer_in(&source);
                let role = match self.supports(&reading) {
                    true if builds || is_known => Role::Kmp,
                    true if is_complete || is_perfect => Role::OtherSolution,
                    false if is_known && source == Source::Returned => Role::BrokenKmp,
                    false
                        if self.is_like_kmp()
                            && (is_taken_at_its_word || self.is_wrong_whatever_it_means(&reading)) =>
                    {
                        Role::BrokenKmp
                    }
                    false if is_declared && self.has_answer_in(&source) => Role::DeclaredSearch,
                    _ => continue,
                };
                let easy = self.easy().filter(|(input, outcome)| reading.is_right(outcome, input)).count();
                fits.push(Fit { role, score: right + easy, is_perfect, reading });
            }
        }
        fits
    }

    pub fn gets_the_easy_probes_right(&self, given: Option<Kind>) -> bool {
        let is_right = |fit: &Fit| self.easy().all(|(input, outcome)| fit.reading.is_right(outcome, input));
        self.as_search(given, false).iter().any(is_right)
    }

    /// Adds to `reading` every other place that prints a right position for all easy probes. A program may
    /// search twice, with brute force and with KMP for example.
    fn with_repeats(&self, reading: Reading) -> Reading {
        if !matches!(reading.source, Source::Printed(..))
            || !reading.kind.is_position()
            || !self.supports(&reading)
        {
            return reading;
        }
        let prints_the_answer = |&site: &u32| {
            let alone =
                Reading { source: Source::Printed(Sites::Only(site), Extra::None), ..reading.clone() };
            self.easy().all(|(input, outcome)| alone.is_right(outcome, input))
        };
        let sites: Vec<_> = printing_sites(self.outcomes).into_iter().filter(prints_the_answer).collect();
        // With only one such place, it is the answer itself, or the part of it that the easy probes reach.
        Reading { repeated_at: if sites.len() > 1 { sites } else { Vec::new() }, ..reading }
    }

    /// LeetCode's `strStr` returns a number. An older version of the problem returned the rest of the text.
    fn may_answer_leetcode(&self, source: &Source) -> bool {
        match source {
            Source::Returned => !self.any(|outcome| matches!(outcome.returned, Datum::Words(_))),
            Source::RestOfText => true,
            _ => self.outcomes.iter().all(|outcome| outcome.falls_off) && !self.returns_number,
        }
    }

    /// Whether the answers are where matches end, or only the last match. That may be meant or may be a
    /// mistake, so the learner has to be asked.
    fn has_unusual_meaning(&self, source: &Source) -> bool {
        let mut unusual = Kind::choices().filter(|kind| kind.overlaps && !kind.can_be_assumed());
        unusual.any(|kind| {
            self.easy().all(|(input, outcome)| {
                let expected = kind.expected(input);
                expected.is_empty() || source.numbers(outcome, input) == Some(expected)
            })
        })
    }
}

/// Whether a run that stopped for this cause would have stopped however we had called the program.
pub fn is_own_fault(cause: &Cause) -> bool {
    use Cause::*;
    !matches!(cause, OutOfRange { .. } | Absent(_) | Thrown | Finished | Misread | Refused(_))
}

/// The lengths of the arrays that have the same size for every input. If an input does not fit one of
/// those, that is not a fault of the program.
pub fn fixed_sizes(outcomes: &[Outcome]) -> Vec<usize> {
    let sized: Vec<_> =
        outcomes.iter().map(|outcome| &outcome.facts.sizes).filter(|sizes| !sizes.is_empty()).collect();
    let is_fixed =
        |size: &usize| *size > 2 && sized.len() > 2 && sized.iter().all(|sizes| sizes.contains(size));
    sized.first().map(|first| first.iter().copied().filter(is_fixed).collect()).unwrap_or_default()
}
