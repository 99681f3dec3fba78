//! Marks an exercise, and explains the mistake that probably led to a wrong answer.

use std::cmp::Ordering;

use super::{Exercise, longest_slide};
use crate::drawing::block::Block;
use crate::engine::Find;
use crate::formats::link::{Link, LinkedStep};
use crate::formats::options::{ExerciseKind, Options};
use crate::formats::printed;
use crate::practice::check::CheckedTable;
use crate::practice::reader::{ShortAnswer, Unreadable};
use crate::practice::{Mark, drive};
use crate::watch::Run;
use crate::watch::question::Question;
use crate::words::prose::{Lang, Phrase, Prose, count, phrase, say};

/// The longest invented pattern or text that is read, in bytes. Correct answers are far shorter.
const LONGEST_INVENTION: usize = 1000;

impl Exercise {
    pub fn mark(&self, typed: &str, options: Options, lang: Lang, width: i32) -> Result<Mark, Prose> {
        let unreadable = |why: Unreadable| why.say(lang);
        let here = self.link(options);
        let correction = match self.kind {
            ExerciseKind::Table => {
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
            ExerciseKind::Comparisons | ExerciseKind::Slide => {
                let amount = ShortAnswer::read(typed).and_then(|answer| answer.result());
                self.amount_correction(amount.map_err(unreadable)?, lang)
            }
            ExerciseKind::InventPattern | ExerciseKind::InventText => {
                if typed.len() > LONGEST_INVENTION {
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
            |blocks| Mark::new(false, say!(lang, "Not yet." | "还不对。")).with(blocks),
        ))
    }

    /// Reads the text pointer and the pattern pointer. They are matched by name, or taken in that order if
    /// the answer gives no names.
    fn pointers(&self, typed: &str) -> Result<[i32; 2], Unreadable> {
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
        let off = (i - run.shown(frame.i).number(), j - run.notation.pointer(frame.j));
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
        let run = &self.run;
        let right =
            if self.kind == ExerciseKind::Slide { longest_slide(run).distance } else { run.comparisons() };
        let direction = match amount.cmp(&(right as i32)) {
            Ordering::Equal => return None,
            Ordering::Greater => phrase!(
                "That is too large. First check your table against the hint."
                    | "偏大了。点“提示”核对你求的数组。"
            ),
            Ordering::Less => phrase!(
                "That is too small. First check your table against the hint."
                    | "偏小了。点“提示”核对你求的数组。"
            ),
        };
        let likely = self.likely_amounts().into_iter().find(|&(wrong, _)| wrong as i32 == amount);
        let reason = likely.map_or(direction, |(_, reason)| reason);
        Some(vec![Block::Text(reason.prose(lang))])
    }

    /// The wrong numbers that a learner is likely to get, each with an explanation of the mistake.
    fn likely_amounts(&self) -> Vec<(usize, &'static Phrase)> {
        let other_table = phrase!(
            "That is the answer for the other kind of table: `nextval` skips some of the jumps that the plain table makes."
                | "这是用另一种数组得到的结果：与改进前的数组相比，`nextval` 会省去一些回退。"
        );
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
        let other = run.with_refinement(!run.notation.is_refined());
        if self.kind == ExerciseKind::Slide {
            return vec![(longest_slide(other).distance, other_table)];
        }
        let end = run.last_frame();
        vec![
            (other.comparisons(), other_table),
            (run.search_tally(end.comparisons).advances, equal_only),
            (end.i, once_each),
            (end.comparisons + end.table_comparisons, with_table),
            (run.brute_force().comparisons() as usize, brute_force),
        ]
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
