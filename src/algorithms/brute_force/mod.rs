//! Brute force tries every position, compares from the left, and remembers nothing.

use super::guide::{Guide, PLAIN_LAYOUT, Phase};
use super::programs::{Templates, templates};
use super::search::{Input, Matcher};
use super::sight::{Picture, Sight};
use super::turn::{Attempt, Moment, Turn};
use super::{Adjustable, Algorithm, Description, Examples, walk};
use crate::drawing::snapshot::{Entry, Snapshot};
use crate::drawing::stage::{Band, Layout};
use crate::watch::examples::Example;
use crate::words::prose::{Lang, Prose, Tone, phrase, say};

pub const DESCRIPTION: Description = Description {
    record: |input, _| walk::record(BruteForce(input)),
    adjustable: Adjustable::Nothing,
    examples: |_| Examples {
        typical: Example::new("aabaabaaf", "aabaaf", phrase!("Letters are read again" | "字符被重复比较")),
        best: Example::new(
            "a quick brown fox",
            "jumps",
            phrase!("Best case: the first letter always fails" | "最好情况：总在首字符失配"),
        ),
        worst: Example::new(
            "aaaaaaaaaaaaab",
            "aaaaab",
            phrase!("Worst case: the last letter fails" | "最坏情况：总在末字符失配"),
        ),
    },
    why_ahead: |_, lang| {
        say!(
            lang,
            "Few letters match here, so it reads little twice. It also stops once the pattern no longer fits, while KMP reads on to the end."
                | "这里部分匹配很少，重复比较不多。而且它在放不下模式串时就停止，KMP 则一直扫描到末尾。"
        )
    },
};

struct BruteForce(Input);

impl Matcher for BruteForce {
    type Memory = ();

    fn input(&self) -> &Input {
        &self.0
    }

    fn attempt(&self, start: usize, (): ()) -> (Attempt, ()) {
        (self.0.compare_rightwards(start).sliding(1), ())
    }
}

/// The text position that the turn compares last.
fn last_read(turn: &Turn<()>) -> usize {
    turn.compared(Moment::Closing).end - 1
}

/// The rows, with the number of times that each letter has been compared. `now` adds the turn under way.
fn counted_rows<'a>(sight: &Sight<'a, ()>, start: usize, now: Option<(&Turn<()>, Moment)>) -> Snapshot<'a> {
    let entry = |position| {
        let is_just_read = now.is_some_and(|(turn, moment)| turn.compared(moment).contains(&position));
        match sight.reads(position) + usize::from(is_just_read) {
            0 => Entry::Blank,
            1 => Entry::Value(1),
            reads => Entry::Lit(reads as i32, Tone::I),
        }
    };
    let mut snapshot = sight.rows(start);
    snapshot.pattern().ruler = None;
    let name = phrase!("reads" | "已比次数").text(sight.lang);
    snapshot.upper.tables.push(sight.table(name, (0, sight.input.n()), entry));
    snapshot
}

impl Guide for BruteForce {
    const ALGORITHM: Algorithm = Algorithm::BruteForce;
    const TEMPLATES: Templates = templates!();

    fn idea(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "Brute force tries every position in turn, and compares from the left. The row “reads” counts how often each letter is compared."
                | "暴力匹配依次尝试每个位置，从左往右比较。“已比次数”一行记下主串每个字符被比较了几次。"
        )
    }

    fn layout(&self, _: Phase) -> (Layout, i32) {
        let upper = &[Band::Ruler, Band::Table, Band::Pointer, Band::Cells];
        (Layout { upper, lower: &[Band::Cells, Band::Pointer], ..PLAIN_LAYOUT }, 0)
    }

    fn still<'a>(&'a self, sight: &Sight<'a, ()>, start: usize, _: Phase) -> Picture<'a> {
        counted_rows(sight, start, None).into()
    }

    fn explain(&self, turn: &Turn<()>, moment: Moment, lang: Lang) -> Prose {
        let (i, next) = (last_read(turn), turn.start + 1);
        match moment {
            Moment::Closing if i > next => say!(
                lang,
                "The pattern slides by 1, and `i` goes back from {0} to {1}. Nothing is remembered, so these letters must be read again."
                    | "模式串右移 1 位，`i` 从 {0} 退回到 {1}。先前的结果一概不记，这些字符还得重新比较。",
                i,
                next
            ),
            Moment::Closing => say!(
                lang,
                "The pattern slides by 1, to position {0}. No position is skipped, so no match can be missed."
                    | "模式串右移 1 位，到位置 {0}。一个位置也不跳过，所以不会漏掉匹配。",
                next
            ),
            _ if turn.attempt.fails => {
                say!(lang, "So no match starts at {0}." | "所以位置 {0} 不能匹配。", turn.start)
            }
            _ => Prose::default(),
        }
    }

    fn ask(&self, _: &Turn<()>, moment: Moment, lang: Lang) -> Option<Prose> {
        (moment == Moment::Closing).then(|| say!(lang, "Where does `i` go now?" | "`i` 接下来到哪里？"))
    }

    fn draw<'a>(&'a self, sight: &Sight<'a, ()>, turn: &Turn<()>, moment: Moment, _: bool) -> Picture<'a> {
        let start = turn.start_at(moment);
        let mut snapshot = counted_rows(sight, start, Some((turn, moment)));
        sight.mark_progress(&mut snapshot, turn, moment);
        let j = if moment == Moment::Closing { 0 } else { turn.attempt.made(moment) - 1 };
        snapshot.pattern().point(j, format!("j = {j}"));
        let pointer = snapshot.upper.point(start + j, format!("i = {}", start + j));
        if moment == Moment::Closing && last_read(turn) > start {
            pointer.source = Some(last_read(turn));
            pointer.note =
                Some((say!(sight.lang, "back {0}" | "回退 {0}", last_read(turn) - start), Tone::I));
        }
        snapshot.into()
    }
}
