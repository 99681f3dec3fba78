//! Stepping through a card with Next and Back.
//!
//! On the normal page, each press moves a dial by one. In Present, a dial with many values shows only the
//! first few and the last, so that a long input does not make too many slides for a lecture.

use super::{Change, Context, MainControl, blocks, change, main_control, rewind};
use crate::drawing::block::{Block, Dial, Direction, Setting};
use crate::formats::options::Card;

/// How many slides a dial may have.
struct SlideLimit {
    /// A dial with up to this many values shows them all.
    all_up_to: usize,
    /// A dial with more values shows this many from the start, and then its last value.
    leading: usize,
}

fn slide_limit(dial: Dial) -> SlideLimit {
    match dial {
        // Each jump has a slide for each position that it skips. The two counts multiply, so both limits are
        // low.
        Dial::Jump | Dial::Skipped => SlideLimit { all_up_to: 5, leading: 3 },
        _ => SlideLimit { all_up_to: 16, leading: 7 },
    }
}

/// The changes that lead to the card's next or previous slide, in order. The list is empty if there is no
/// such slide.
pub fn next_slide(card: Card, direction: Direction, cx: &Context) -> Vec<Change> {
    let MainControl::Dial(lead) = main_control(card) else { return Vec::new() };
    let drawn = blocks(card, cx);
    let neighbour = |dial| Some(Setting { dial, value: neighbour(card, dial, &drawn, direction, cx)? });
    match (neighbour(Dial::Skipped), neighbour(lead)) {
        (None, Some(setting)) if direction == Direction::Back => to_end_of(card, setting, cx),
        (inner, outer) => inner.or(outer).and_then(|setting| change(card, setting, cx)).into_iter().collect(),
    }
}

/// The changes that lead to the card's last slide, in order.
pub fn last_slide(card: Card, cx: &Context) -> Vec<Change> {
    let MainControl::Dial(dial) = main_control(card) else { return Vec::new() };
    let value = position(dial, &blocks(card, cx)).map_or(0, |(_, most)| most);
    to_end_of(card, Setting { dial, value }, cx)
}

/// The changes that apply `setting` to the card's main dial, and then move the dial of skipped positions to
/// its end, if the card has that dial.
fn to_end_of(card: Card, setting: Setting, cx: &Context) -> Vec<Change> {
    let Some(turn) = change(card, setting, cx) else { return Vec::new() };
    let turned = turn.applied_to(cx);
    let skipped = position(Dial::Skipped, &blocks(card, &turned));
    let landing =
        skipped.and_then(|(_, value)| change(card, Setting { dial: Dial::Skipped, value }, &turned));
    [turn].into_iter().chain(landing).collect()
}

fn neighbour(card: Card, dial: Dial, drawn: &[Block], direction: Direction, cx: &Context) -> Option<usize> {
    let (value, most) = position(dial, drawn)?;
    let stops = if cx.options.present {
        slides(dial, first_value(card, dial, cx), most)
    } else {
        vec![value.saturating_sub(1), (value + 1).min(most)]
    };
    match direction {
        Direction::Forward => stops.into_iter().find(|&stop| stop > value),
        Direction::Back => stops.into_iter().rfind(|&stop| stop < value),
    }
}

/// The values of `dial` that get a slide.
fn slides(dial: Dial, first: usize, last: usize) -> Vec<usize> {
    let SlideLimit { all_up_to, leading } = slide_limit(dial);
    let shown = if last - first < all_up_to { all_up_to } else { leading };
    (first..last).take(shown).chain([last]).collect()
}

/// The value of `dial` on the first slide. This is 0, except that the entry dial starts at the first entry
/// that illustrates the card's idea.
fn first_value(card: Card, dial: Dial, cx: &Context) -> usize {
    let rewound = rewind(card, cx).filter(|_| dial == Dial::Entry).map(|change| change.applied_to(cx));
    rewound.and_then(|cx| position(dial, &blocks(card, &cx))).map_or(0, |(value, _)| value)
}

/// The value of `dial` and its largest value, if it is among `blocks`.
fn position(dial: Dial, blocks: &[Block]) -> Option<(usize, usize)> {
    blocks.iter().find_map(|block| match block {
        Block::Dial { dial: found, value, most, .. } if *found == dial => Some((*value.min(most), *most)),
        Block::Group(_, blocks) => position(dial, blocks),
        _ => None,
    })
}
