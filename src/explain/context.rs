//! The inputs from which a card is built, and helpers that several cards share.

use super::Parts;
use super::compare::Counted;
use crate::algorithms::Record;
use crate::drawing::block::{Block, Dial};
use crate::engine::{Event, Frame, Pass};
use crate::formats::link::Link;
use crate::formats::options::{Card, Options};
use crate::formats::picks::Picks;
use crate::watch::Run;
use crate::watch::examples::Example;
use crate::words::prose::{Lang, Prose, count, say};

/// Below this width, a card's diagram is laid out for a phone.
const NARROW: i32 = 460;

/// Everything that is needed to build a card.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub run: &'a Run,
    /// The run that races KMP in Compare. It is `None` for brute force, which `run` counts by itself.
    pub rival: Option<&'a dyn Record>,
    pub counted: &'a Counted,
    pub frame: Frame,
    /// How far the race has gone. In one tick, each algorithm makes one comparison.
    pub tick: u64,
    pub picks: Picks,
    pub options: Options,
    pub lang: Lang,
    /// The width for the diagram.
    pub width: i32,
}

impl Context<'_> {
    pub(super) fn offer(&self, example: &Example, card: Card) -> Block {
        let options = Options { card: Some(card), ..self.options };
        Link::blank(self.run.notation, options).offer(example, self.lang)
    }

    /// The width for one of two drawings. On a slide they stand side by side, so each is drawn at half the
    /// width rather than scaled down afterwards.
    pub(super) fn shared_width(&self) -> i32 {
        if self.options.present && !self.is_narrow() { self.width / 2 } else { self.width }
    }

    pub(super) fn rival_name(&self) -> Prose {
        self.options.against.title().prose(self.lang)
    }

    pub(super) fn is_narrow(&self) -> bool {
        self.width < NARROW
    }

    /// The length of the longest border of the prefix that `entry` describes.
    pub(super) fn border_at(&self, entry: usize) -> usize {
        self.run.borders.longest(self.run.table.prefix_of(entry))
    }

    /// Finishes a card that has nothing to show for this input. The reason and a link to `example` replace
    /// the diagram.
    pub(super) fn nothing_to_show(
        &self,
        mut parts: Parts,
        why: Prose,
        example: &Example,
        card: Card,
    ) -> Parts {
        parts.diagram = vec![Block::Text(why), self.offer(example, card)];
        parts
    }

    pub(super) fn no_search(&self, parts: Parts, example: &Example, card: Card) -> Parts {
        let why = say!(
            self.lang,
            "There is no search to show: the text is empty, or shorter than the pattern."
                | "主串为空或比模式串短，没有可演示的匹配过程。"
        );
        self.nothing_to_show(parts, why, example, card)
    }

    /// Chooses the table entry to explain. In order of preference, this is the entry that the reader picked,
    /// the entry that the current step uses, or the entry with the highest `interest`. After a rewind, and in
    /// place of the last choice in Present, it is the first entry whose `interest` is not zero.
    pub(super) fn entry(&self, interest: &dyn Fn(usize) -> usize) -> usize {
        let Self { run, frame, .. } = *self;
        let in_use = match (frame.pass, frame.event) {
            (_, Event::Start | Event::Done) => None,
            (_, Event::Fill { entry, .. }) => Some(entry),
            (Pass::Search, Event::Jump { from } | Event::Shift { from }) => run.table.entry_for(from),
            (Pass::Search, _) => run.table.entry_for(frame.j),
            (Pass::Borders, _) => Some(frame.filled),
            (Pass::Refine, _) => Some(frame.refined),
        };
        let worth_showing = |&entry: &usize| {
            run.table.prefix_of(entry) > 1
                && (frame.pass != Pass::Search || entry < run.entries() && interest(entry) > 0)
        };
        let last = run.entries() - 1;
        let most_interesting =
            || (0..=last).max_by_key(|&entry| interest(entry)).expect("a pattern has an entry");
        let first_interesting = || (0..=last).find(|&entry| interest(entry) > 0).unwrap_or(0);
        match (self.picks.entry, in_use.filter(worth_showing)) {
            (Some(picked), _) => picked,
            _ if self.picks.is_rewound => first_interesting(),
            (_, Some(entry)) => entry,
            _ if self.options.present => first_interesting(),
            _ => most_interesting(),
        }
        .min(last)
    }

    /// Like `entry`, preferring the entry with the longest border.
    pub(super) fn entry_with_border(&self) -> usize {
        self.entry(&|entry| self.border_at(entry))
    }

    pub(super) fn entry_dial(&self, entry: usize) -> Block {
        self.entry_dial_to(entry, self.run.entries() - 1)
    }

    pub(super) fn entry_dial_to(&self, entry: usize, most: usize) -> Block {
        let label = say!(self.lang, "entry {0}" | "下标 {0}", self.run.shown(entry));
        Block::Dial { dial: Dial::Entry, label, value: entry, most }
    }

    /// A note that says how many items of a list are shown, or `None` if all of them are.
    pub(super) fn excerpt(&self, shown: usize, total: usize) -> Option<Block> {
        (shown < total).then(|| {
            Block::Note(say!(
                self.lang,
                "Showing {0} of {1}." | "共 {1} 项，这里显示其中 {0} 项。",
                shown,
                count(total)
            ))
        })
    }
}
