//! Marks an exercise, and explains the mistake that probably led to a wrong answer.

use std::cmp::Ordering;

use super::Exercise;
use crate::drawing::block::Block;
use crate::engine::{Find, Pass};
use crate::formats::link::{Link, LinkedStep};
use crate::formats::options::{ExerciseKind, Options};
use crate::formats::printed;
use crate::practice::check::CheckedTable;
use crate::practice::guess::Guess;
use crate::practice::reader::{ShortAnswer, Unreadable};
use crate::practice::{Mark, drive};
use crate::watch::Run;
use crate::watch::question::Question;
use crate::words::prose::{Lang, Phrase, Prose, count, phrase, say};

/// The longest invented string, or answer in the drill, that is read, in bytes. Correct answers are far shorter.
const LONGEST_ANSWER: usize = 1000;

impl Exercise {
    /// Marks an answer that the learner may try again.
    pub fn mark(&self, typed: &str, options: Options, lang: Lang, width: i32) -> Result<Mark, Prose> {
        self.mark_with(say!(lang, "Not yet." | "还不对。"), typed, options, lang, width)
    }

    /// Whether an answer that counts is right. The error says why it cannot be marked yet.
    pub fn is_right(&self, typed: &str, lang: Lang) -> Result<bool, Prose> {
        if typed.len() > LONGEST_ANSWER {
            return Err(say!(lang, "That is far too long." | "内容太长了。"));
        }
        let cells = self.cells(typed);
        if self.asks_for_table() && cells.is_partly_filled() {
            return Err(say!(
                lang,
                "The table needs {0} entries. Fill in the empty cells first."
                    | "数组应有 {0} 项，请先填完空格。",
                self.run.m()
            ));
        }
        // The width matters only to the pictures, which are not used here.
        self.mark(typed, Options::default(), lang, 600).map(|mark| mark.right)
    }

    /// The feedback on a wrong answer that counts: the mistake, the step at which it happened, and the
    /// solution. An empty answer means that the learner has given up.
    pub fn review(&self, typed: &str, options: Options, lang: Lang, width: i32) -> Vec<Block> {
        let headline = say!(lang, "That is not right." | "答错了。");
        let mut blocks =
            self.mark_with(headline, typed, options, lang, width).map_or(Vec::new(), |it| it.blocks);
        // The learner has seen in the cells how the answer was read.
        blocks.retain(|block| !matches!(block, Block::Note(_)));
        let has = |blocks: &[Block], is_wanted: fn(&Block) -> bool| blocks.iter().any(is_wanted);
        if !has(&blocks, |block| matches!(block, Block::Figure(_))) {
            let wrong_entry = self.asks_for_table().then(|| {
                let checked = CheckedTable::of(typed, None, &self.run).ok();
                checked.and_then(|it| it.first_wrong).unwrap_or(usize::MAX).min(self.run.m() - 1)
            });
            blocks.extend(self.deciding_step(wrong_entry, lang, width));
        }
        let has_link = has(&blocks, |block| matches!(block, Block::Link { .. }));
        // The answer comes directly after the headline, so that it is in sight on a phone.
        let mut solution = self.solution(lang);
        let mut answer = solution.remove(0);
        if matches!(blocks.last(), Some(Block::Note(_))) && self.kind == ExerciseKind::Resume {
            // The sentence under the picture is the working.
            answer = Block::Text(self.answer_sentence(lang));
        }
        let after_headline =
            blocks.iter().position(|it| matches!(it, Block::Group("wrong", _))).map_or(0, |at| at + 1);
        blocks.insert(after_headline, answer);
        blocks.extend(solution.into_iter().filter(|block| matches!(block, Block::Group("ruled", _))));
        let label = say!(lang, "Step through it in Watch" | "在分步演示中查看");
        blocks.extend((!has_link).then(|| self.link(options).labelled(label)));
        blocks
    }

    /// `if_wrong` is the headline for a wrong answer that has no headline of its own.
    fn mark_with(
        &self,
        if_wrong: Prose,
        typed: &str,
        options: Options,
        lang: Lang,
        width: i32,
    ) -> Result<Mark, Prose> {
        let unreadable = |why: Unreadable| why.say(lang);
        let here = self.link(options);
        let number = || ShortAnswer::read(typed).and_then(|answer| answer.result());
        let correction = match self.kind {
            ExerciseKind::Table | ExerciseKind::Nextval => {
                let verdict = CheckedTable::of(typed, None, &self.run).map_err(|why| match why {
                    Unreadable::Several(_) => {
                        why.say(lang).then(lang, say!(lang, "Keep only that one." | "请只留下它。"))
                    }
                    _ => unreadable(why),
                })?;
                if verdict.is_right_but_for_zeros(&self.run) {
                    return Ok(Mark::new(
                        false,
                        say!(
                            lang,
                            "That is `nextval` with 0 written for −1, but this exercise asks you to write −1."
                                | "你的答案是把 −1 记作 0 的 `nextval`，但本题要求写成 −1。"
                        ),
                    ));
                }
                return Ok(match (verdict.first_wrong, verdict.named(&self.run).first()) {
                    (Some(_), Some(notation)) if !verdict.is_unrefined(&self.run) => Mark::new(
                        false,
                        say!(
                            lang,
                            "That is a correct “{0}”, but this exercise asks for “{1}”."
                                | "你的答案是正确的“{0}”，但本题要求的是“{1}”。",
                            notation.title.text(lang),
                            self.run.notation.title.text(lang)
                        ),
                    ),
                    _ => verdict.mark(&self.run, &here, lang, width),
                });
            }
            ExerciseKind::Resume => {
                let [i, j] = self.pointers(typed).map_err(unreadable)?;
                self.pointers_correction(i, j, lang, width)
            }
            ExerciseKind::Entry => {
                let Run { notation, .. } = self.run;
                let value = number().map_err(unreadable)?;
                (value != notation.value(&self.run.borders, self.place)).then(|| {
                    Guess::at_entry(&self.run, notation, self.place, value).explain(true, lang, width)
                })
            }
            ExerciseKind::Comparisons
            | ExerciseKind::NextvalComparisons
            | ExerciseKind::Alignments
            | ExerciseKind::Slide
            | ExerciseKind::OneSlide => self.amount_correction(number().map_err(unreadable)?, lang),
            ExerciseKind::InventPattern | ExerciseKind::InventText => {
                if typed.len() > LONGEST_ANSWER {
                    return Err(say!(lang, "That is far too long." | "内容太长了。"));
                }
                let letters = printed::bare(typed).unwrap_or_else(|| typed.to_owned());
                match &*letters.replace(|c: char| c.is_whitespace() || "\"'“”‘’,，".contains(c), "")
                {
                    "" => return Err(say!(lang, "Type your answer first." | "请先输入答案。")),
                    invention => self.invention_correction(invention, &here, lang),
                }
            }
        };
        Ok(correction.map_or_else(
            || Mark::new(true, say!(lang, "Right." | "正确。")),
            |blocks| Mark::new(false, if_wrong).with(blocks),
        ))
    }

    /// Reads the text pointer and the pattern pointer. They are matched by name, or taken in that order if
    /// the answer gives no names.
    pub(super) fn pointers(&self, typed: &str) -> Result<[i32; 2], Unreadable> {
        let names = self.run.notation.pointers.search;
        let answer = ShortAnswer::read(typed)?;
        let upper = answer.named(|name| name == names[0]);
        let lower = answer.named(|name| drive::is_lower_pointer(name, names));
        match (upper, lower, &answer.unnamed()[..]) {
            (Some(i), Some(j), _) | (Some(i), None, &[j]) | (None, Some(j), &[i]) | (None, None, &[i, j]) => {
                Ok([i, j])
            }
            (None, None, unnamed @ [_, ..]) => Err(Unreadable::Count { wanted: 2, found: unnamed.len() }),
            (None, ..) => Err(Unreadable::Missing(names[0])),
            (Some(_), None, _) => Err(Unreadable::Missing(names[1])),
        }
    }

    fn pointers_correction(&self, i: i32, j: i32, lang: Lang, width: i32) -> Option<Vec<Block>> {
        let run = &self.run;
        let frame = self.frame_after_first_mismatch();
        let [right_i, right_j] = self.right_pointers();
        let off = (i.saturating_sub(right_i), j.saturating_sub(right_j));
        let base = run.notation.first_index;
        let off_in_the_other_base = if base == 0 { 1 } else { -1 };
        Some(match off {
            (0, 0) => return None,
            (0, _) => {
                let question = frame.step.previous().and_then(|step| Question::at(run, step));
                drive::guess(&question.expect("the exercise is about a jump"), run, j)
                    .explain(false, lang, width)
            }
            (a, b) if a == b && a == off_in_the_other_base && !run.notation.pointer_lags() => vec![Block::Text(say!(
                lang,
                "The positions are right, but this table counts from {0}."
                    | "位置找对了，但本题的下标从 {0} 开始。",
                base
            ))],
            _ => vec![Block::Text(run.with_pointer_names(frame.pass, say!(lang, "Check `i`: it stays on the text character that failed, counting from {0}. Only `j` jumps." | "请检查 `i`：它仍指向主串中失配的字符（下标从 {0} 开始），只有 `j` 回退。", base)))],
        })
    }

    fn amount_correction(&self, amount: i32, lang: Lang) -> Option<Vec<Block>> {
        let direction = match amount.cmp(&(self.amount_in(&self.run) as i32)) {
            Ordering::Equal => return None,
            Ordering::Greater => {
                phrase!("That is too large. First check your table." | "偏大了。请先核对你求的数组。")
            }
            Ordering::Less => {
                phrase!("That is too small. First check your table." | "偏小了。请先核对你求的数组。")
            }
        };
        let likely = self.likely_amounts().into_iter().find(|&(wrong, _)| wrong as i32 == amount);
        let reason = likely.map_or(direction, |(_, reason)| reason);
        Some(vec![Block::Text(self.run.with_pointer_names(Pass::Search, reason.prose(lang)))])
    }

    /// The wrong numbers that a learner is likely to get, each with an explanation of the mistake.
    pub(super) fn likely_amounts(&self) -> Vec<(usize, &'static Phrase)> {
        let other_table = if self.run.notation.is_refined() {
            phrase!(
                "That is the answer with the plain table. This question uses `nextval`, which skips some jumps."
                    | "这是用 `next` 算出的结果。本题要求用 `nextval`，它会省去一些回退。"
            )
        } else {
            phrase!(
                "That is the answer with `nextval`, which skips some jumps. This question uses the plain table."
                    | "这是用 `nextval` 算出的结果，它会省去一些回退。本题用的是改进前的数组。"
            )
        };
        let equal_only = phrase!(
            "That counts only the equal pairs. A mismatch is a comparison too."
                | "你只统计了字符相等的比较，失配也算一次比较。"
        );
        let once_each = phrase!(
            "You counted each text character once. After a jump, the same text character is compared again."
                | "主串的每个字符你只计了一次。回退之后，主串的同一个字符还要再次比较。"
        );
        let with_table = phrase!(
            "That includes the comparisons that build the table. Leave those out."
                | "你把求数组时的比较也计入了，这部分应单独统计。"
        );
        let brute_force = phrase!(
            "That is the count for brute force. KMP does not compare the matched characters again."
                | "这是暴力匹配的次数。KMP 不会重新比较保留下来的字符。"
        );
        let run = &self.run;
        let mut likely = vec![(self.amount_in(run.with_refinement(!run.notation.is_refined())), other_table)];
        let end = run.last_frame();
        match self.kind {
            ExerciseKind::Slide | ExerciseKind::OneSlide => {
                let j = self.slide_in(run).j;
                let kept = phrase!(
                    "That is how many characters stay matched. The slide is how much `j` decreases."
                        | "这是保留下来的字符个数。滑动距离是 `j` 的减小量。"
                );
                likely.extend(run.borders.fallback(run.table, j).map(|length| (length, kept)));
                let keeps_nothing = phrase!(
                    "That slide would put the pattern’s first character under the mismatch. Check what the table says."
                        | "这样滑动是让模式串的首字符对准失配位置，请再看看数组的值。"
                );
                likely.push((j, keeps_nothing));
            }
            ExerciseKind::Alignments => likely.extend([
                (
                    end.alignments - 1,
                    phrase!(
                        "That is the number of slides. There is one alignment more than that."
                            | "这是滑动的次数，趟数比它多 1。"
                    ),
                ),
                (
                    run.brute_force().alignments(),
                    phrase!(
                        "That is the count for brute force. KMP skips the alignments that cannot match."
                            | "这是暴力匹配的趟数。KMP 会跳过不可能匹配的位置。"
                    ),
                ),
            ]),
            _ => likely.extend([
                (run.search_tally(end.comparisons).advances, equal_only),
                (end.i, once_each),
                (end.comparisons + end.table_comparisons, with_table),
                (run.brute_force().comparisons() as usize, brute_force),
            ]),
        }
        likely
    }

    fn invention_correction(&self, invention: &str, here: &Link, lang: Lang) -> Option<Vec<Block>> {
        let goal = &self.run;
        let notation = goal.notation;
        let given = goal.pattern.source();
        let (text, pattern) =
            if self.kind == ExerciseKind::InventText { (invention, &*given) } else { ("", invention) };
        let run = Run::of(text, pattern, notation, Find::First);
        let (length, wanted) =
            if self.kind == ExerciseKind::InventText { (run.n(), goal.n()) } else { (run.m(), goal.m()) };
        let reason = if length != wanted {
            say!(
                lang,
                "That has {0} {0|character|characters}; it needs {1}."
                    | "你的答案有 {0} 个字符，应为 {1} 个。",
                count(length),
                wanted
            )
        } else if self.kind == ExerciseKind::InventText {
            (run.comparisons() != goal.comparisons()).then(|| {
                say!(
                    lang,
                    "Your text takes {0} comparisons, not {1}." | "你的主串要比较 {0} 次，不是 {1} 次。",
                    run.comparisons(),
                    goal.comparisons()
                )
            })?
        } else {
            let entry = (0..length)
                .find(|&entry| notation.value(&run.borders, entry) != notation.value(&goal.borders, entry))?;
            say!(
                lang,
                "Your pattern’s table is `{0}`. It first differs at {1}, which should be {2}."
                    | "你构造的模式串对应的数组为 `{0}`，第一处不符的是 {1}，应为 {2}。",
                &*notation.preview(&run.borders, Find::First, length),
                &notation.entry_name(entry),
                notation.value(&goal.borders, entry)
            )
        };
        let link = here.with_input(text, pattern, Find::First).watching(LinkedStep::Search);
        Some(vec![
            Block::Text(reason),
            link.labelled(say!(lang, "Watch yours run" | "查看你的答案的运行过程")),
        ])
    }
}
