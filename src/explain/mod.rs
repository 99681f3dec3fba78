//! Why it works and Compare: one diagram and a few sentences for each idea, on the reader's input.

mod automaton;
mod borders;
mod bound;
mod building;
pub mod help;
mod jump;
mod period;
mod race;
mod runs;
mod totals;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use crate::drawing::block::{Block, Dial};
use crate::engine::{Event, Frame, Pass, Trace};
use crate::formats::link::Link;
use crate::formats::options::{Card, Options};
use crate::watch::examples::Example;
use crate::words::prose::{Lang, Phrase, Prose, count, phrase, say};

/// What the reader has chosen in the diagrams. A new step or input clears it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Picks {
    pub entry: Option<usize>,
    pub skipped: usize,
    pub letter: Option<usize>,
}

/// Everything a card is made from.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub trace: &'a Trace,
    pub frame: Frame,
    /// The race's comparisons so far.
    pub tick: u64,
    pub picks: Picks,
    pub options: Options,
    pub lang: Lang,
    /// The width for the diagram.
    pub width: i32,
}

/// A card's two columns.
#[derive(Default)]
struct Parts {
    words: Vec<Block>,
    diagram: Vec<Block>,
}

impl Card {
    pub fn title(self) -> &'static Phrase {
        match self {
            Self::Borders => phrase!("1. Borders" | "1. 相等的前后缀"),
            Self::Tables => phrase!("Six tables, the same borders" | "六种表，同一组前后缀"),
            Self::Jump => phrase!("2. A jump skips nothing" | "2. 回退不会漏掉匹配"),
            Self::Growth => {
                phrase!("3. Building: a border grows by at most one" | "3. 求 next：前后缀每次至多加长 1")
            }
            Self::Chain => phrase!("Borders of borders" | "前后缀的前后缀"),
            Self::Nextval => phrase!("What nextval saves" | "nextval 省掉了什么"),
            Self::Bound => phrase!("4. At most 2n comparisons" | "4. 比较次数不超过 2n"),
            Self::BuilderBound => phrase!("At most 2m for the table" | "求表不超过 2m 次"),
            Self::Automaton => phrase!("5. The table is an automaton" | "5. 表就是一个自动机"),
            Self::Transitions => phrase!("Its transition table" | "完整的状态转移表"),
            Self::Period => phrase!("6. One use: the smallest period" | "6. 一个应用：最小周期"),
            Self::Race => phrase!("Side by side" | "同步对比"),
            Self::Runs => phrase!("The whole run" | "整个过程"),
            Self::Totals => phrase!("Comparisons in all" | "比较次数合计"),
            Self::Scaling => phrase!("As the text grows" | "主串变长时"),
        }
    }

    /// Whether the card changes with the step, the tick or the picks. The others may take `O(n)`.
    pub fn moves(self) -> bool {
        !matches!(self, Self::Period | Self::Runs | Self::Totals | Self::Scaling)
    }

    /// The dial that takes a class through the card.
    pub fn lead(self) -> Option<Dial> {
        match self {
            Self::Borders | Self::Tables | Self::Growth | Self::Chain | Self::Nextval => Some(Dial::Entry),
            Self::Jump => Some(Dial::Jump),
            Self::Bound | Self::Automaton | Self::Transitions => Some(Dial::SearchStep),
            Self::BuilderBound => Some(Dial::TableStep),
            Self::Period | Self::Race | Self::Runs | Self::Totals | Self::Scaling => None,
        }
    }

    pub fn blocks(self, cx: &Context) -> Vec<Block> {
        let parts = match self {
            Self::Borders => borders::lengths(cx),
            Self::Tables => borders::six_tables(cx),
            Self::Jump => jump::card(cx),
            Self::Growth => building::growth(cx),
            Self::Chain => building::chain(cx),
            Self::Nextval => building::nextval(cx),
            Self::Bound => bound::search(cx),
            Self::BuilderBound => bound::builder(cx),
            Self::Automaton => automaton::states(cx),
            Self::Transitions => automaton::transitions(cx),
            Self::Period => period::card(cx),
            Self::Race => race::card(cx),
            Self::Runs => runs::card(cx),
            Self::Totals => totals::totals(cx),
            Self::Scaling => totals::scaling(cx),
        };
        vec![
            Block::Heading(self.title().prose(cx.lang)),
            Block::Group("words", parts.words),
            Block::Group("diagram", parts.diagram),
        ]
    }
}

impl Parts {
    /// Starts with the idea, which holds for any input.
    fn about(idea: Prose) -> Self {
        Self { words: vec![Block::Text(idea)], diagram: Vec::new() }
    }

    /// Adds what the idea comes to on this input.
    fn finding(&mut self, prose: Prose) {
        self.words.push(Block::Group("finding", vec![Block::Text(prose)]));
    }
}

impl Context<'_> {
    fn offer(&self, example: &Example, card: Card) -> Block {
        Block::offer(
            example,
            &Link::blank(self.trace.table, Options { card: Some(card), ..self.options }),
            self.lang,
        )
    }

    /// Ends a card that has nothing to show on this input.
    fn nothing(&self, mut parts: Parts, why: Prose, example: &Example, card: Card) -> Parts {
        parts.diagram = vec![Block::Text(why), self.offer(example, card)];
        parts
    }

    fn no_search(&self, parts: Parts, example: &Example, card: Card) -> Parts {
        let why = say!(
            self.lang,
            "There is no search to show: the text is empty, or shorter than the pattern."
                | "主串为空或比模式串短，没有匹配过程可看。"
        );
        self.nothing(parts, why, example, card)
    }

    /// The entry to explain: the reader's pick, else the one this step is about, else the one with
    /// the highest `interest`.
    fn entry(&self, interest: &dyn Fn(usize) -> usize) -> usize {
        let (trace, frame) = (self.trace, &self.frame);
        let in_use = match (frame.pass, frame.event) {
            (_, Event::Start | Event::Done) => None,
            (_, Event::Fill { entry, .. }) => Some(entry),
            (Pass::Search, Event::Jump { from } | Event::Shift { from }) => trace.table.entry_for(from),
            (Pass::Search, _) => trace.table.entry_for(frame.j),
            (Pass::Borders, _) => Some(frame.filled),
            (Pass::Refine, _) => Some(frame.refined),
        };
        let worth_showing = |&entry: &usize| {
            trace.table.prefix_of(entry) > 1
                && (frame.pass != Pass::Search || entry < trace.entries() && interest(entry) > 0)
        };
        let entry = self.picks.entry.or(in_use.filter(worth_showing));
        entry
            .or_else(|| (0..trace.entries()).max_by_key(|&entry| interest(entry)))
            .unwrap_or(0)
            .min(trace.entries() - 1)
    }

    /// The entry to explain where a long border is what is worth seeing.
    fn entry_with_border(&self) -> usize {
        self.entry(&|entry| self.trace.borders.longest(self.trace.table.prefix_of(entry)))
    }

    fn entry_dial(&self, entry: usize) -> Block {
        let label = say!(self.lang, "entry {0}" | "下标 {0}", self.trace.shown(entry));
        Block::Dial { dial: Dial::Entry, label, value: entry, most: self.trace.entries() - 1 }
    }

    fn step_dial(&self, dial: Dial, first: usize, last: usize) -> Block {
        let step = self.frame.step.clamp(first, last);
        Block::Dial {
            dial,
            label: say!(self.lang, "step {0}" | "第 {0} 步", count(step)),
            value: step - first,
            most: last - first,
        }
    }

    fn search_dial(&self) -> Block {
        self.step_dial(Dial::SearchStep, self.trace.search_step(), self.trace.last_step())
    }

    /// Says which part of a long list is shown.
    fn excerpt(&self, shown: usize, total: usize) -> Option<Block> {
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
