//! The messages of Find the bug. The learner finds an input that shows the bug, and then fixes the wrong
//! line.

use super::Mark;
use super::code::{Kind, Overrides, Replay, Report, Subject, Verdict};
use super::faulty_code::FaultyCode;
use crate::drawing::block::Block;
use crate::engine::{Find, Text};
use crate::formats::link::Link;
use crate::program::Language;
use crate::words::prose::{Lang, Prose, Tone, say};

/// The settings with which the learner's fix is checked.
pub const OVERRIDES: Overrides = Overrides {
    language: Some(Language::Python),
    entry: None,
    kind: Some(Kind::ALL),
    layout: None,
    builder: None,
};

pub fn challenge(lang: Lang) -> Vec<Block> {
    vec![
        Block::Text(say!(
            lang,
            "One line of this program is wrong. At the top of the page, type a text and a pattern that make it go wrong, and run both versions. Then find the line and fix it."
                | "这段程序有一行写错了。先在页面上方输入主串和模式串，让它与正确的版本结果不同；再找出这一行，把它改对。"
        )),
        Block::Note(say!(
            lang,
            "The code is Python. Whatever you choose at the top, it uses `pi`, counts from 0 and looks for all matches."
                | "代码是 Python。不论上方怎样选择，它都使用 `pi`（前缀表），下标从 0 起，查找全部匹配。"
        )),
    ]
}

/// The message for a learner who checks their fix without having changed the code.
pub fn unchanged(lang: Lang) -> Vec<Block> {
    vec![Block::Text(say!(
        lang,
        "The code has not changed. Edit the line that you think is wrong, then check your fix."
            | "代码还没有改动。请先修改你怀疑的那一行，再检查。"
    ))]
}

/// Runs `source`, the code on screen, on the learner's input.
pub fn run_on_input(source: &str, text: &Text, pattern: &Text, lang: Lang) -> Result<Replay, Prose> {
    let subject = Subject::of_search(source).map_err(|obstacle| obstacle.say(Language::Python, lang))?;
    let replay = subject.replay(text, pattern).map_err(|why| why.say(lang))?;
    replay.refusal().map_or(Ok(replay), |obstacle| Err(obstacle.say(Language::Python, lang)))
}

/// Says whether `replay` differs from the run of a correct program. If it does, the learner has succeeded.
pub fn mark(replay: &Replay, lang: Lang) -> Mark {
    if !replay.is_faulty() {
        let agree = say!(
            lang,
            "Both versions agree on this input. Try another."
                | "对这组输入，两个版本的结果相同。换一组试试。"
        );
        return Mark::new(false, agree).with([Block::Text(
            replay.ending(lang).then(lang, say!(lang, "So does a correct KMP." | "正确的 KMP 也是如此。")),
        )]);
    }
    let exposed = say!(
        lang,
        "This input shows the bug. Now fix the wrong line." | "这组输入暴露了错误。现在找出错行，把它改对。"
    );
    let ending = if replay.is_right() { Prose::default() } else { replay.ending(lang) };
    Mark::new(true, exposed).with([Block::Text(ending.then(lang, replay.blame(lang)))])
}

impl FaultyCode {
    /// Runs the faulty program on the smallest input that shows its bug.
    pub fn smallest_run(&self, lang: Lang) -> Option<Replay> {
        let (text, pattern) = self.smallest;
        run_on_input(&self.source(), &Text::new(text), &Text::new(pattern), lang).ok()
    }

    /// A link to the smallest input that shows the bug, and a note on what goes wrong in `replay`, which is
    /// the run on that input.
    pub fn smallest_input_hint(&self, here: &Link, replay: Option<&Replay>, lang: Lang) -> Vec<Block> {
        let (text, pattern) = self.smallest;
        let label = if text.is_empty() {
            say!(lang, "Use the smallest input: the pattern `{0}`" | "使用最小的输入：模式串 `{0}`", pattern)
        } else {
            say!(
                lang,
                "Use the smallest input: `{0}` in `{1}`" | "使用最小的输入：在 `{1}` 中查找 `{0}`",
                pattern,
                text
            )
        };
        let symptom =
            |run: &Replay| Block::Note(if run.is_right() { run.blame(lang) } else { run.ending(lang) });
        [here.with_input(text, pattern, Find::All).labelled(label)]
            .into_iter()
            .chain(replay.map(symptom))
            .collect()
    }

    pub fn solution(&self, lang: Lang) -> Vec<Block> {
        let (line, right) = self.correct_line();
        let cure = say!(
            lang,
            "Line {0} of the original should be {1}" | "原程序的第 {0} 行应当是 {1}",
            line,
            &Prose::of(Tone::Code, &*right)
        );
        vec![Block::Text(self.name.prose(lang)), Block::Text(cure)]
    }

    /// Marks the learner's fix, given the `report` from checking it.
    pub fn mark_fix(&self, report: &Report, replay: Option<&Replay>, lang: Lang) -> Mark {
        let has_table = report.subject.as_ref().is_some_and(|subject| subject.shape.is_some());
        match report.verdict {
            Verdict::Passes(..) if has_table => {
                let was = say!(lang, "What was wrong: {0}" | "原来的错误：{0}", &self.name.prose(lang));
                Mark::new(true, say!(lang, "Fixed." | "改对了。")).with([Block::Text(was)])
            }
            Verdict::Passes(..) => Mark::new(
                false,
                say!(
                    lang,
                    "Its answers are right, but it no longer uses KMP’s table."
                        | "结果正确，但它已经不用 KMP 的数组了。"
                ),
            ),
            _ => Mark { right: false, blocks: report.blocks(replay, lang) },
        }
    }
}
