//! Chapter 5 gives the overlap its name, a border, and asks the learner to find some borders.

use super::known::example;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{BORDER, Scene, Side};
use crate::drawing::snapshot::Snapshot;
use crate::drawing::stage::Band;
use crate::engine::Under;
use crate::learn::context::{StageSpec, WIDEST_DISTANCE_LABEL};
use crate::learn::screen::MakeScreen;
use crate::learn::word::Word;
use crate::learn::{Context, Question, Screen};
use crate::watch::Run;
use crate::words::prose::{Prose, Tone, phrase, say};

pub const SCREENS: &[MakeScreen] = &[
    name_it,
    find_one,
    found_one,
    |cx| {
        how_long(cx, OVERLAPPING, say!(cx.lang, "It has more than one border." | "它的相等前后缀不止一对。"))
    },
    longest,
    |cx| {
        how_long(
            cx,
            NO_BORDER,
            say!(
                cx.lang,
                "Compare each shorter prefix with the suffix of the same length. If none is equal, answer 0."
                    | "把每个前缀与同样长的后缀比一比，都不相等就记 0。"
            ),
        )
    },
    none,
];

const SIMPLE: &str = "abcab";
const OVERLAPPING: &str = "ababa";
const NO_BORDER: &str = "aab";

/// A stage wide enough for the word, and for its copy to slide as far as the word's last letter.
fn stage_for(word: Word) -> StageSpec {
    StageSpec {
        upper: &[Band::Caption, Band::Cells],
        lower: &[Band::Cells],
        columns: 2 * word.prefix - 2,
        extra_columns: 1,
        widest_name: WIDEST_DISTANCE_LABEL,
    }
}

fn whole<'a>(cx: &'a Context, run: &'a Run) -> Word<'a> {
    Word { cx, run, prefix: run.m() }
}

/// Names the upper row "word". The examples here stand for any matched part, so the row is not called
/// "pattern".
fn named<'a>(cx: &Context, mut snapshot: Snapshot<'a>) -> Snapshot<'a> {
    snapshot.upper.name = phrase!("word" | "原串").prose(cx.lang);
    snapshot
}

/// Animates the copy sliding to the longest border, and ends on the picture `last`.
fn solving(cx: &Context, word: Word, last: Snapshot) -> Scene {
    let sliding = named(cx, word.over_copy(word.longest().max(1)));
    cx.play(&stage_for(word), vec![(sliding, Pace::Slide), (named(cx, last), Pace::Glance)])
}

/// Draws the longest border, highlighted at both ends of the word.
fn both_ends<'a>(cx: &Context, word: Word<'a>) -> Snapshot<'a> {
    let length = word.longest();
    let mut snapshot = word.tried(length);
    snapshot.upper.paint(0..length, BORDER);
    snapshot.upper.bracket(0..length, Side::Above, Tone::Border, say!(cx.lang, "prefix" | "前缀"));
    snapshot.upper.bracket(
        word.prefix - length..word.prefix,
        Side::Below,
        Tone::Border,
        say!(cx.lang, "suffix" | "后缀"),
    );
    snapshot
}

fn name_it(cx: &Context) -> Screen {
    let (running, matched) = example(cx);
    let run = &cx.run("", &running.pattern.source()[..matched]);
    let word = whole(cx, run);
    Screen::new(
        say!(
            cx.lang,
            "A word’s beginning is a prefix, and its ending is a suffix."
                | "开头的一段叫前缀，结尾的一段叫后缀。"
        ),
        say!(
            cx.lang,
            "The overlap {1} is both a prefix and a suffix of the matched part {0}: we call it a border. To find one, slide a copy along the word."
                | "刚才重叠的 {1}，既是 {0} 的前缀又是它的后缀，叫做相等的前后缀。不用看主串，把 {0} 抄一份（副本），错开比较就能找到。",
            word.quoted(),
            word.quoted_border()
        ),
        cx.show(&stage_for(word), named(cx, both_ends(cx, word))),
    )
}

fn find_one(cx: &Context) -> Screen {
    let run = &cx.run("", SIMPLE);
    let word = whole(cx, run);
    let length = word.prefix - cx.attempt.column().unwrap_or(0);
    let words = if length == word.longest() {
        say!(cx.lang, "Here the overlap agrees." | "在这里，重叠部分完全相同。")
    } else if length == word.prefix {
        say!(
            cx.lang,
            "The whole word does not count, since that is no slide at all. Slide the copy until the overlap agrees."
                | "前缀、后缀都不算整个串本身，那等于没有滑动。把副本向右滑，直到重叠部分完全相同。"
        )
    } else {
        word.objection(length)
    };
    Screen::new(
        say!(cx.lang, "Can you find a border of {0}?" | "{0} 的相等前后缀是什么？", word.quoted()),
        words,
        cx.show(&stage_for(word), named(cx, word.tried(length))),
    )
    .asking(Question::slide(0, word.prefix - 1, word.prefix - word.longest()))
}

fn found_one(cx: &Context) -> Screen {
    let run = &cx.run("", SIMPLE);
    let word = whole(cx, run);
    Screen::new(
        say!(
            cx.lang,
            "{0} is a border, of length {1}." | "是 {0}，长度为 {1}。",
            word.quoted_border(),
            word.longest()
        ),
        say!(
            cx.lang,
            "If {0} were the matched part, we would keep {1} letters and slide by {2} − {1} = {3}."
                | "如果已匹配部分是 {0}，就保留 {1} 个字符，右移 {2} − {1} = {3} 位。",
            word.quoted(),
            word.longest(),
            word.prefix,
            word.prefix - word.longest()
        ),
        solving(cx, word, both_ends(cx, word)),
    )
}

fn how_long(cx: &Context, letters: &str, hint: Prose) -> Screen {
    let run = &cx.run("", letters);
    let word = whole(cx, run);
    let guess = cx.attempt.wrong_count();
    Screen::new(
        say!(
            cx.lang,
            "How long is the longest border of {0}?" | "{0} 的最长相等前后缀有多长？",
            word.quoted()
        ),
        guess.map_or(hint, |length| word.objection(length)),
        cx.show(
            &stage_for(word),
            named(cx, guess.map_or_else(|| word.alone(), |length| word.guessed(length))),
        ),
    )
    .asking(Question::number(0..=word.prefix, word.longest()))
}

fn longest(cx: &Context) -> Screen {
    let run = &cx.run("", OVERLAPPING);
    let word = whole(cx, run);
    Screen::new(
        say!(
            cx.lang,
            "The longest is {0}, of length {1}." | "最长的是 {0}，长度为 {1}。",
            word.quoted_border(),
            word.longest()
        ),
        say!(
            cx.lang,
            "The prefix and the suffix may share letters. The longest border gives the shortest slide, so it is the one to keep."
                | "前缀和后缀可以共用字符。保留最多，右移就最少，才不会漏掉匹配。"
        ),
        solving(cx, word, both_ends(cx, word)),
    )
}

fn none(cx: &Context) -> Screen {
    let run = &cx.run("", NO_BORDER);
    let word = whole(cx, run);
    let mut snapshot = named(cx, word.alone());
    cx.show_conflicts(&mut snapshot, run, Under::Itself, word.prefix, 1..word.prefix);
    Screen::new(
        say!(cx.lang, "{0} has no border: length 0." | "{0} 没有相等的前后缀，长度记为 0。", word.quoted()),
        say!(
            cx.lang,
            "Every overlap has a conflict. After such a matched part nothing is kept, and the pattern slides to just after that part."
                | "怎么重叠都有冲突。这样的已匹配部分一个字符也不保留，模式串直接滑到它的后面。"
        ),
        cx.show(&stage_for(word), snapshot),
    )
}
