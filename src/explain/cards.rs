//! The list of cards: each card's view, title, main control and drawing function.

use super::compare::{race, runs, scaling, totals, winner};
use super::stand_in::{StandIn, stand_in};
use super::why::{automaton, borders, bound, building, jump, period, transitions};
use super::{Context, Parts};
use crate::drawing::block::{Block, Dial};
use crate::engine::Under;
use crate::formats::options::{Card, View};
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Phrase, Prose, phrase, say};

/// The control with which the reader steps through a card.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MainControl {
    /// The card has no control. It depends only on the input and is not rebuilt at each step, so building it
    /// may take `O(n)` time.
    Still,
    Dial(Dial),
    /// The player's buttons, which move the race.
    Player,
}

struct Description {
    view: View,
    title: &'static Phrase,
    main_control: MainControl,
    make: fn(&Context) -> Parts,
}

fn describe(card: Card) -> Description {
    match card {
        Card::Borders => Description {
            view: View::Why,
            title: phrase!("Borders" | "相等的前后缀"),
            main_control: MainControl::Dial(Dial::Entry),
            make: borders::lengths,
        },
        Card::Tables => Description {
            view: View::Why,
            title: phrase!("Every book’s table, the same borders" | "同样的前后缀，各教材的不同写法"),
            main_control: MainControl::Dial(Dial::Entry),
            make: borders::notations,
        },
        Card::Jump => Description {
            view: View::Why,
            title: phrase!("A jump skips nothing" | "回退不会漏掉匹配"),
            main_control: MainControl::Dial(Dial::Jump),
            make: jump::card,
        },
        Card::Growth => Description {
            view: View::Why,
            title: phrase!("A border grows by at most one" | "相等前后缀每次至多加长 1"),
            main_control: MainControl::Dial(Dial::Entry),
            make: building::growth,
        },
        Card::Chain => Description {
            view: View::Why,
            title: phrase!("Borders of borders" | "前后缀的前后缀"),
            main_control: MainControl::Dial(Dial::Entry),
            make: building::chain,
        },
        Card::Nextval => Description {
            view: View::Why,
            title: phrase!("What nextval saves" | "nextval 省去了哪些比较"),
            main_control: MainControl::Dial(Dial::Entry),
            make: building::nextval,
        },
        Card::Bound => Description {
            view: View::Why,
            title: phrase!("At most 2n comparisons" | "比较次数不超过 2n"),
            main_control: MainControl::Dial(Dial::Comparisons),
            make: bound::search,
        },
        Card::BuilderBound => Description {
            view: View::Why,
            title: phrase!("At most 2m for the table" | "求数组至多比较 2m 次"),
            main_control: MainControl::Dial(Dial::TableComparisons),
            make: bound::builder,
        },
        Card::Automaton => Description {
            view: View::Why,
            title: phrase!("The table is an automaton" | "把数组看作自动机"),
            main_control: MainControl::Dial(Dial::SearchStep),
            make: automaton::card,
        },
        Card::Transitions => Description {
            view: View::Why,
            title: phrase!("Its transition table" | "完整的状态转移表"),
            main_control: MainControl::Dial(Dial::Character),
            make: transitions::card,
        },
        Card::Period => Description {
            view: View::Why,
            title: phrase!("One use: the smallest period" | "一个应用：最小周期"),
            main_control: MainControl::Still,
            make: period::card,
        },
        Card::Race => Description {
            view: View::Compare,
            title: phrase!("Side by side" | "同步对比"),
            main_control: MainControl::Player,
            make: race::card,
        },
        Card::Runs => Description {
            view: View::Compare,
            title: phrase!("The whole run" | "整个过程"),
            main_control: MainControl::Still,
            make: runs::card,
        },
        Card::Totals => Description {
            view: View::Compare,
            title: phrase!("Comparisons in all" | "比较次数合计"),
            main_control: MainControl::Still,
            make: totals::card,
        },
        Card::Scaling => Description {
            view: View::Compare,
            title: phrase!("As the text grows" | "主串变长时"),
            main_control: MainControl::Still,
            make: scaling::card,
        },
        Card::Winner => Description {
            view: View::Compare,
            title: phrase!("Which one wins, and why" | "谁更快，为什么"),
            main_control: MainControl::Still,
            make: winner::card,
        },
    }
}

/// The view's cards, in reading order.
pub fn cards(view: View) -> Vec<Card> {
    Card::ALL.iter().copied().filter(|&card| describe(card).view == view).collect()
}

/// The card's title, preceded by its number within its view.
pub fn title(card: Card, lang: Lang) -> Prose {
    let Description { view, title, .. } = describe(card);
    let number = cards(view).iter().take_while(|&&other| other != card).count() + 1;
    say!(lang, "{0}. {1}" | "{0}. {1}", number, title.text(lang))
}

pub fn main_control(card: Card) -> MainControl {
    describe(card).main_control
}

pub fn blocks(card: Card, cx: &Context) -> Vec<Block> {
    let make = describe(card).make;
    let Parts { mut words, mut diagram } = match stand_in(card, cx) {
        None => make(cx),
        Some(StandIn { run, note }) => {
            let mut parts = make(&Context { run: &run, frame: run.frame(cx.picks.example_step), ..*cx });
            parts.words.insert(1, note);
            parts
        }
    };
    let under = if matches!(card, Card::Growth | Card::Chain | Card::BuilderBound) {
        Under::Itself
    } else {
        Under::Text
    };
    for block in words.iter_mut().chain(&mut diagram) {
        block.reword(&|prose| cx.run.notation.pointers.rename(under, prose));
    }
    vec![Block::Heading(title(card, cx.lang)), Block::Group("words", words), Block::Group("diagram", diagram)]
}
