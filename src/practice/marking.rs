//! Marking an exercise, and saying what a wrong answer probably did.

use super::Mark;
use super::check::Verdict;
use super::exercise::{Exercise, longest_slide};
use crate::drawing::block::Block;
use crate::engine::{Find, Trace};
use crate::formats::link::{Link, Step};
use crate::formats::options::{Kind, Options};
use crate::formats::reader::{self, Unreadable};
use crate::watch::question::Question;
use crate::words::prose::{Lang, Phrase, Prose, count, phrase, say};

/// No invention is anywhere near this many bytes long.
const LONGEST_INVENTION: usize = 1000;

impl Exercise {
    pub fn mark(&self, typed: &str, options: Options, lang: Lang, width: i32) -> Result<Mark, Prose> {
        let unreadable = |why: Unreadable| why.say(lang);
        let numbers = |typed, wanted: usize| match reader::numbers(typed).map_err(unreadable)? {
            numbers if numbers.len() == wanted => Ok(numbers),
            numbers => Err(say!(
                lang,
                "This needs {0} {0|number|numbers}, not {1}." | "这里需要 {0} 个数，读到的是 {1} 个。",
                wanted,
                numbers.len()
            )),
        };
        let here = self.link(options);
        let flaw = match self.kind {
            Kind::Table => {
                let verdict = Verdict::of(typed, &self.trace).map_err(unreadable)?;
                return Ok(match (verdict.first_wrong, verdict.fits.first()) {
                    (Some(_), Some(table)) => Mark::new(
                        false,
                        say!(
                            lang,
                            "That is a correct “{0}”, but this exercise asks for “{1}”."
                                | "作为“{0}”它是对的，但本题要求的是“{1}”。",
                            table.title().text(lang),
                            self.trace.table.title().text(lang)
                        ),
                    ),
                    _ => verdict.mark(&self.trace, &here, lang, width),
                });
            }
            Kind::Resume => {
                let mut pointers = numbers(typed, 2)?;
                if typed.trim_start().starts_with(['j', 'J']) {
                    pointers.reverse();
                }
                self.resumption_flaw(pointers[0], pointers[1], lang, width)
            }
            // Working may come first, as in `6 + 4 = 10`.
            Kind::Comparisons | Kind::Slide => {
                self.amount_flaw(numbers(typed.rsplit(['=', '＝']).next().unwrap_or(typed), 1)?[0], lang)
            }
            Kind::InventPattern | Kind::InventText => {
                match &*typed.replace(|c: char| c.is_whitespace() || "\"'“”‘’,，".contains(c), "") {
                    "" => return Err(say!(lang, "Type your answer first." | "请先输入答案。")),
                    invention if invention.len() > LONGEST_INVENTION => {
                        return Err(say!(lang, "That is far too long." | "内容太长了。"));
                    }
                    invention => self.invention_flaw(invention, &here, lang),
                }
            }
        };
        Ok(flaw.map_or_else(
            || Mark::new(true, say!(lang, "Right." | "正确。")),
            |blocks| Mark::new(false, say!(lang, "Not yet." | "还不对。")).with(blocks),
        ))
    }

    fn resumption_flaw(&self, i: i32, j: i32, lang: Lang, width: i32) -> Option<Vec<Block>> {
        let (trace, frame) = (&self.trace, self.resumption());
        let off = (i - trace.shown(frame.i) as i32, j - trace.shown(frame.j) as i32);
        let base = trace.table.base();
        Some(match off {
            (0, 0) => return None,
            (0, _) => Question::at(trace, frame.step - 1)?.guess(trace, j).explain(false, lang, width),
            (a, b) if a == b && a == 1 - 2 * base as i32 => vec![Block::Text(say!(
                lang,
                "The places are right, but this table counts from {0}."
                    | "位置找对了，但这种表的下标从 {0} 起。",
                base
            ))],
            _ => vec![Block::Text(say!(
                lang,
                "Check `i`: it stays on the text character that failed. Only `j` jumps."
                    | "再看看 `i`：它停在失配的那个主串字符上不动，回退的只有 `j`。"
            ))],
        })
    }

    fn amount_flaw(&self, amount: i32, lang: Lang) -> Option<Vec<Block>> {
        const OTHER_TABLE: &Phrase = phrase!(
            "That is the answer for the other kind of table: `nextval` skips some of the jumps that the plain table makes."
                | "这是另一类表的结果：`nextval` 会省掉普通表的一些回退。"
        );
        let (trace, end) = (&self.trace, self.trace.last_frame());
        let other = trace.with_refinement(!trace.table.is_refined());
        let (right, slips) = if self.kind == Kind::Slide {
            (longest_slide(trace).1, vec![(longest_slide(other).1, OTHER_TABLE)])
        } else {
            (
                trace.comparisons(),
                vec![
                    (other.comparisons(), OTHER_TABLE),
                    (
                        trace.search_tally(usize::MAX).branches[0],
                        phrase!(
                            "That counts only the equal pairs. A mismatch is a comparison too."
                                | "你只数了相等的比较，失配也算一次。"
                        ),
                    ),
                    (
                        end.i,
                        phrase!(
                            "That is one for each character read. After a jump, the same text character is compared again."
                                | "你给每个主串字符只算了一次。回退之后，同一个主串字符还要再比。"
                        ),
                    ),
                    (
                        end.comparisons + end.table_comparisons,
                        phrase!(
                            "That includes the table’s comparisons, which are counted apart."
                                | "你把求表的比较也算进去了，那部分要单独算。"
                        ),
                    ),
                    (
                        trace.brute_force().comparisons() as usize,
                        phrase!(
                            "That is brute force’s count. KMP does not compare the kept characters again."
                                | "这是暴力匹配的次数。KMP 不会重新比较保留下来的字符。"
                        ),
                    ),
                ],
            )
        };
        let direction = if amount > right as i32 {
            phrase!(
                "That is too large. Check your table first; the hint has it."
                    | "偏大了。先检查你求的数组，提示里有。"
            )
        } else {
            phrase!(
                "That is too small. Check your table first; the hint has it."
                    | "偏小了。先检查你求的数组，提示里有。"
            )
        };
        let slip = slips.iter().find(|slip| slip.0 as i32 == amount);
        let reason = slip.map_or_else(|| direction.prose(lang), |slip| slip.1.prose(lang));
        (amount != right as i32).then(|| vec![Block::Text(reason)])
    }

    fn invention_flaw(&self, invention: &str, here: &Link, lang: Lang) -> Option<Vec<Block>> {
        let (goal, table) = (&self.trace, self.trace.table);
        let given = goal.pattern.source();
        let (text, pattern) =
            if self.kind == Kind::InventText { (invention, &*given) } else { ("", invention) };
        let run = Trace::of(text, pattern, table, Find::First);
        let (length, wanted) =
            if self.kind == Kind::InventText { (run.n(), goal.n()) } else { (run.m(), goal.m()) };
        let reason = if length != wanted {
            say!(
                lang,
                "That has {0} {0|character|characters}; it needs {1}." | "它有 {0} 个字符，需要 {1} 个。",
                count(length),
                wanted
            )
        } else if self.kind == Kind::InventText {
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
                .find(|&entry| table.value(&run.borders, entry) != table.value(&goal.borders, entry))?;
            say!(
                lang,
                "Your pattern’s table is `{0}`. It first differs at {1}, which should be {2}."
                    | "你的模式串的表是 `{0}`，第一处不同是 {1}，应当是 {2}。",
                &*table.preview(&run.borders, Find::First, length),
                &table.entry_name(entry),
                table.value(&goal.borders, entry)
            )
        };
        let link = here.with_input(text, pattern, Find::First).watching(Step::Search);
        Some(vec![
            Block::Text(reason),
            Block::link(say!(lang, "Watch yours run" | "看看你的答案怎样运行"), &link),
        ])
    }
}
