//! What the drill says about a learner's progress.

use super::mistakes::MOST_MISTAKES;
use super::{Day, Drill, Mistake, Mistakes, Plan, Round, TEN};
use crate::drawing::block::{Block, Row};
use crate::practice::class::paper;
use crate::practice::exercise::{KINDS, notation_for, title};
use crate::words::prose::{Lang, Prose, Tone, say};

/// What today's ten would ask.
pub fn about_ten(drill: &Drill, today: Day, lang: Lang) -> Prose {
    let done = if drill.finished_ten == Some(today) {
        say!(
            lang,
            "You have finished today’s ten. You can do ten more." | "今天的十题已经完成，还可以再做十题。"
        )
    } else {
        Prose::default()
    };
    let contents = match drill.reviews(today).len() {
        0 if !done.is_empty() => Prose::default(),
        missed if drill.unfinished().is_some_and(|round| round.plan == Plan::Ten) => say!(
            lang,
            "Your last ten is not finished. A new ten would have {0} that you missed, and {1} new ones."
                | "上一组还没做完。换一组的话，会有 {0} 道错题，{1} 道新题。",
            missed,
            TEN - missed
        ),
        0 => say!(
            lang,
            "Ten new questions, of the kinds that exams ask. Any that you miss will come back tomorrow."
                | "十道新题，都是考试常见的题型。答错的题明天会再出现。"
        ),
        missed => say!(
            lang,
            "{0} that you missed, and {1} new ones." | "{0} 道错题，{1} 道新题。",
            missed,
            TEN - missed
        ),
    };
    done.then(lang, contents)
}

/// Where the learner is in a round.
pub fn place(round: &Round, lang: Lang) -> Prose {
    match round.length() {
        Some(length) => say!(lang, "Question {0} of {1}" | "第 {0} 题，共 {1} 题", round.done + 1, length),
        None => say!(lang, "Question {0}" | "第 {0} 题", round.done + 1),
    }
}

/// The label of the button that continues a round.
pub fn to_continue(round: &Round, lang: Lang) -> Prose {
    let name = match round.plan {
        Plan::Ten => return say!(lang, "Continue at question {0}" | "从第 {0} 题继续", round.done + 1),
        Plan::Retry => say!(lang, "My mistakes" | "错题本"),
        Plan::Kind(kind) => title(kind, notation_for(kind, round.book), lang),
    };
    say!(lang, "Continue: {0}" | "继续：{0}", &name)
}

/// The results of a round, by kind.
pub fn summary(round: &Round, lang: Lang) -> Vec<Block> {
    let (right, asked) = round.score();
    let mut rows = vec![Row::new(vec![say!(lang, "kind" | "题型"), say!(lang, "right" | "答对")])];
    for tally in KINDS.iter().filter_map(|&kind| round.tallies.iter().find(|tally| tally.kind == kind)) {
        let mut score = say!(lang, "{0} of {1}" | "{0} / {1}", tally.right, tally.asked);
        if tally.right < tally.asked {
            score = Prose::of(Tone::Unequal, &*score.plain());
        }
        rows.push(Row::new(vec![title(tally.kind, tally.notation, lang), score]));
    }
    let outlook = match asked - right.min(asked) {
        0 => say!(lang, "You missed none. Well done." | "全部答对，很好。"),
        missed => say!(
            lang,
            "You missed {0}. {0|It is|They are} in My mistakes, and will come back from tomorrow."
                | "答错的 {0} 题已记入错题本，从明天起会再出现。",
            missed
        ),
    };
    vec![
        Block::Heading(say!(lang, "{0} of {1} right" | "共 {1} 题，答对 {0} 题", right, asked)),
        Block::Text(outlook),
        Block::Table(rows),
    ]
}

/// One entry of My mistakes. It does not give the answer away, because the learner may want to try again.
pub fn about_mistake(mistake: &Mistake, today: Day, lang: Lang) -> Vec<Block> {
    let exercise = mistake.givens.exercise();
    let misses = say!(lang, "Missed {0} {0|time|times}." | "答错 {0} 次。", mistake.misses as usize);
    let last = match &*mistake.typed {
        _ if mistake.was_right_last_time => say!(lang, "You got it right last time." | "上次已答对。"),
        "" => Prose::default(),
        typed => say!(lang, "You answered `{0}`." | "你的答案是 `{0}`。", typed),
    };
    let next = match mistake.days_left(today) {
        0 => say!(lang, "It is due today." | "今天该复习了。"),
        1 => say!(lang, "It comes back tomorrow." | "明天复习。"),
        days => say!(lang, "It comes back in {0} days." | "{0} 天后复习。", days as usize),
    };
    vec![Block::Text(exercise.question(lang)), Block::Note(misses.then(lang, last).then(lang, next))]
}

pub fn about_mistakes(mistakes: &Mistakes, lang: Lang) -> Prose {
    if mistakes.open().is_empty() {
        return say!(
            lang,
            "Questions that you miss in the drill are listed here." | "刷题时答错的题会记在这里。"
        );
    }
    let rule = say!(
        lang,
        "A mistake comes back after 1, 3, 7 and 16 days: first as it was, and then with other strings. When you have passed all four, it leaves this list."
            | "每道错题隔 1、3、7、16 天各复习一次：第一次是原题，之后换用别的串。四次都答对后，就移出错题本。"
    );
    let limit = mistakes.is_full().then(|| {
        say!(
            lang,
            "The list is full at {0}. A new mistake replaces the one that you know best."
                | "错题本最多记 {0} 题，已经满了。新的错题会替换掉你掌握得最好的一题。",
            MOST_MISTAKES
        )
    });
    rule.then(lang, limit.unwrap_or_default())
}

/// My mistakes on paper: the questions with space to work, and then the answers on a new page.
pub fn printed_mistakes(mistakes: &Mistakes, lang: Lang) -> Vec<Block> {
    let mut sheet = vec![Block::Heading(say!(lang, "My KMP mistakes" | "KMP 错题本"))];
    let mut key = vec![Block::Heading(say!(lang, "Answer key" | "参考答案"))];
    for (number, mistake) in (1..).zip(mistakes.open()) {
        let exercise = mistake.givens.exercise();
        sheet.push(paper::task(&exercise, number, None, lang));
        key.push(Block::Text(paper::numbered(number, &exercise.answer_sentence(lang), lang)));
    }
    vec![Block::Group("page", sheet), Block::Group("page", key)]
}
