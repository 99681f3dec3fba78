//! The feedback in Check my table: that the table is right, or where it first goes wrong and why.

use super::{CheckedTable, first_wrong};
use crate::drawing::block::{Block, Dial, Row};
use crate::drawing::picture::window;
use crate::engine::{Find, Under};
use crate::formats::link::{Link, LinkedStep};
use crate::practice::Mark;
use crate::practice::guess::Guess;
use crate::practice::reader::{Candidate, Token, Unreadable};
use crate::watch::Run;
use crate::watch::notation::Notation;
use crate::watch::table_rows::{index_row, pattern_row};
use crate::words::prose::{Lang, Prose, Tone, count, numbers, phrase, say};

/// The widths of the row labels and of one entry, in the table that shows the learner's answer.
const ROW_LABEL_WIDTH: i32 = 80;
const ENTRY_WIDTH: i32 = 38;

/// The most entries that are quoted in a sentence.
const QUOTED_ENTRIES: usize = 16;
/// The most characters of a row's label that fit on a button.
const LONGEST_LABEL: usize = 24;

/// Says why the answer could not be read. If several parts could be the table, adds a button for each.
pub fn unreadable(why: &Unreadable, lang: Lang) -> Vec<Block> {
    let choice = |(value, candidate): (usize, &Candidate)| {
        let entries = |token: &Token| match token.value() {
            Ok(value) if !token.is_surely_run_together() => vec![value],
            _ => token.digits().collect(),
        };
        let values: Vec<_> = candidate.tokens.iter().flat_map(entries).collect();
        let mut origin = candidate.origin.say(lang);
        if !candidate.origin.is_column() && (1..=LONGEST_LABEL).contains(&candidate.label.chars().count()) {
            origin = say!(lang, "{0} ({1})" | "{0}（{1}）", &origin, &*candidate.label);
        }
        let label = say!(lang, "Read {0}: {1}" | "读{0}：{1}", &origin, &quoted(&values));
        Block::Switch { dial: Dial::Candidate, value, label }
    };
    let mut blocks = vec![Block::Alert(why.say(lang))];
    if let Unreadable::Several(candidates) = why {
        blocks.extend(candidates.iter().enumerate().map(choice));
    }
    blocks
}

fn quoted(values: &[i32]) -> Prose {
    let more = if values.len() > QUOTED_ENTRIES { " …" } else { "" };
    Prose::of(Tone::Code, &*(numbers(&values[..values.len().min(QUOTED_ENTRIES)]) + more))
}

impl CheckedTable {
    /// The complete feedback on the answer. `here` is the link to `run`.
    pub fn mark(&self, run: &Run, here: &Link, lang: Lang, width: i32) -> Mark {
        let mark = self.judge(run, here, lang, width);
        // The same numbers could also be a mistake or another notation, so they are not marked as right.
        let may_be_meant = !mark.right && run.notation.is_refined() && self.is_nextval_with_zeros(run);
        let zeros = may_be_meant.then(|| {
            Block::Text(say!(
                lang,
                "Some courses count `nextval` from 0 and write 0 for −1. If yours does, your answer is right."
                    | "有些课程的 `nextval` 下标从 0 开始，并把 −1 记作 0。如果你的课程这样规定，你的答案是对的。"
            ))
        });
        mark.with(zeros).with([self.note_on_what_was_read(lang)])
    }

    /// A note that says which numbers were read, and from which part of the input.
    fn note_on_what_was_read(&self, lang: Lang) -> Block {
        let read = say!(
            lang,
            "Read from {0}: {1}." | "从{0}读到：{1}。",
            &self.origin.say(lang),
            &quoted(&self.values)
        );
        let slot_zero = self.skips_slot_zero.then(|| {
            say!(
                lang,
                "The first number was skipped as the unused slot 0." | "最前面的数当作不用的 0 号单元。"
            )
        });
        let read = read.then(lang, slot_zero.unwrap_or_default());
        Block::Note(match self.unused_slots {
            0 => read,
            slots => read.then(
                lang,
                say!(
                    lang,
                    "The {0} {0|zero|zeros} after it {0|was|were} skipped as unused space."
                        | "后面的 {0} 个 0 当作未使用的单元。",
                    count(slots)
                ),
            ),
        })
    }

    fn judge(&self, run: &Run, here: &Link, lang: Lang, width: i32) -> Mark {
        let Some(entry) = self.first_wrong else { return self.confirm(run, lang) };
        if self.is_right_but_for_zeros(run) {
            return confirm_with_zeros(run, lang);
        }
        if self.is_unrefined(run) {
            return self.ask_to_refine(run, here, lang, width);
        }
        if let Some(notation) = self.named(run).first() {
            return self.offer_to_switch(notation, run, here, lang);
        }
        // An answer that is nearly right in another notation is better explained in that one.
        let nearest = self.nearest(run);
        let mut mark = self.diagnose_as(nearest, run, here, lang, width);
        let note = if self.first_index.is_some_and(|first| first != nearest.first_index) {
            let entry = first_wrong(&self.values, &run.borders, nearest).expect("no notation fits");
            say!(
                lang,
                "“{0}” counts from {1}, so what it calls {2} is your entry {3}."
                    | "“{0}”的下标从 {1} 开始，它的 {2} 就是你写的下标 {3} 那一项。",
                nearest.title.text(lang),
                nearest.first_index,
                &nearest.entry_name(entry),
                entry + 1 - nearest.first_index
            )
        } else if nearest == run.notation {
            return mark;
        } else if nearest.first_index != run.notation.first_index && self.first_index.is_some() {
            marked_as(nearest, lang)
        } else {
            say!(
                lang,
                "As “{0}”, this goes wrong at {1}. It is much closer to “{2}”, so it is checked as that."
                    | "按“{0}”，从 {1} 起有误。你的答案更接近“{2}”，下面按这种写法批改。",
                run.notation.title.text(lang),
                &run.notation.entry_name(entry),
                nearest.title.text(lang)
            )
        };
        mark.blocks.insert(0, Block::Text(note));
        mark
    }

    fn confirm(&self, run: &Run, lang: Lang) -> Mark {
        let mut others = self.named(run);
        others.retain(|&other| {
            other != run.notation && (self.first_index.is_some() || !other.is_renumbering_of(run.notation))
        });
        let also = (!others.is_empty()).then(|| {
            Block::Text(say!(
                lang,
                "For this pattern it is also “{0}”." | "对这个模式串，它同时也是“{0}”。",
                &*titles(&others, lang)
            ))
        });
        Mark::new(
            true,
            say!(
                lang,
                "Right: that is the table “{0}”." | "正确：这正是“{0}”。",
                run.notation.title.text(lang)
            ),
        )
        .with(also)
    }

    /// The feedback on an answer that is right in `notation` but not in the chosen one, with a link to
    /// switch.
    fn offer_to_switch(&self, notation: &'static Notation, run: &Run, here: &Link, lang: Lang) -> Mark {
        let chosen = run.notation.title.text(lang);
        let others = &*titles(&self.named(run), lang);
        let headline = if notation.first_index > run.notation.first_index {
            say!(
                lang,
                "Right, but counted from 1: that is “{0}”, not “{1}”."
                    | "没有算错，只是下标从 1 开始：这是“{0}”，不是“{1}”。",
                others,
                chosen
            )
        } else {
            say!(
                lang,
                "Right, but in another convention: that is “{0}”, not “{1}”."
                    | "没有算错，只是约定不同：这是“{0}”，不是“{1}”。",
                others,
                chosen
            )
        };
        let switch = Link { notation, ..here.clone() };
        Mark::new(true, headline).with([
            Block::Text(say!(
                lang,
                "Your book may use this one. It is used in: {0}." | "你的教材可能采用这种写法。见于：{0}。",
                notation.description().readers.text(lang)
            )),
            switch.labelled(say!(lang, "Switch to “{0}”" | "改用“{0}”", notation.title.text(lang))),
        ])
    }

    fn ask_to_refine(&self, run: &Run, here: &Link, lang: Lang, width: i32) -> Mark {
        let own = self.fits.iter().copied().find(|&fit| fit == run.notation.plain);
        let plain = own.or_else(|| self.fits.iter().copied().find(|&fit| fit == fit.refined.plain));
        let Some(plain) = plain else {
            let headline = say!(
                lang,
                "That is “{0}”. But `nextval` is refined from “{1}”, so work that out first."
                    | "这是“{0}”。`nextval` 由“{1}”改进而来，请先求出它，再求 `nextval`。",
                &*titles(&self.named(run), lang),
                run.notation.plain.title.text(lang)
            );
            return Mark::new(false, headline)
                .with([Block::Text(run.notation.plain.description().definition.prose(lang))]);
        };
        let note = say!(
            lang,
            "That is “{0}”, not yet refined: `nextval` needs a second pass."
                | "这是“{0}”，尚未改进：还需在 `next` 的基础上求出 `nextval`。",
            plain.title.text(lang)
        );
        let renumbered = (plain.refined != run.notation).then(|| marked_as(plain.refined, lang));
        let mut mark = self.diagnose_as(plain.refined, run, here, lang, width);
        mark.blocks.insert(0, Block::Text(note.then(lang, renumbered.unwrap_or_default())));
        mark
    }

    /// Explains the first wrong entry in `notation`. The answer must not be correct in that notation.
    fn diagnose_as(
        &self,
        notation: &'static Notation,
        run: &Run,
        here: &Link,
        lang: Lang,
        width: i32,
    ) -> Mark {
        let entry = first_wrong(&self.values, &run.borders, notation).expect("the answer does not fit");
        self.diagnose(
            entry,
            &run.table_only(notation, run.find),
            &Link { notation, ..here.clone() },
            lang,
            width,
        )
    }

    fn diagnose(&self, entry: usize, run: &Run, here: &Link, lang: Lang, width: i32) -> Mark {
        let notation = run.notation;
        let m = run.m();
        let typed = self.values.get(entry).filter(|_| entry < notation.table.len(m, Find::All));
        let headline = match typed {
            Some(&value) => say!(
                lang,
                "The first wrong entry is {0}: it should be {1}, not {2}."
                    | "第一处错误是 {0}：应当是 {1}，不是 {2}。",
                &notation.entry_name(entry),
                notation.value(&run.borders, entry),
                value
            ),
            None => say!(
                lang,
                "That is {0} {0|entry|entries}, but the pattern has {1} {1|character|characters}."
                    | "你写了 {0} 项，但模式串有 {1} 个字符。",
                count(self.values.len()),
                count(m)
            ),
        };
        let mut mark = Mark::new(false, headline).with([self.answer_table(entry, run, lang, width)]);
        if let Some(&value) = typed {
            mark.blocks.extend(Guess::at_entry(run, notation, entry, value).explain(true, lang, width));
            if !(m..=m + 1).contains(&self.values.len()) {
                mark.blocks.push(Block::Text(say!(
                    lang,
                    "Also, that is {0} {0|entry|entries} for {1} {1|character|characters}."
                        | "另外，这里有 {0} 项，模式串却有 {1} 个字符。",
                    count(self.values.len()),
                    count(m)
                )));
            }
        }
        for (mistake, notation) in self.causes(run) {
            mark.blocks.push(Block::Text(say!(
                lang,
                "Likely cause: {0} That mistake gives exactly this answer, as “{1}”."
                    | "可能的原因：{0}在“{1}”的写法下，这一错误恰好会得出你的答案。",
                &notation.pointers.renamed(Under::Itself, mistake.name().prose(lang)),
                notation.title.text(lang)
            )));
        }
        if entry < notation.table.len(m, Find::All) {
            let find = if entry < run.entries() { run.find } else { Find::All };
            let step = run.table_only(notation, find).fill_step(entry);
            let link = Link { find, ..here.clone() }.watching(LinkedStep::At(step));
            mark.blocks.push(link.labelled(say!(
                lang,
                "Watch the step that fills {0}" | "查看填写 {0} 的那一步",
                &notation.entry_name(entry)
            )));
        }
        mark
    }

    /// A table that shows the answer as it was read, with entry `wrong` highlighted.
    fn answer_table(&self, wrong: usize, run: &Run, lang: Lang, width: i32) -> Block {
        let columns = window(
            wrong,
            ((width - ROW_LABEL_WIDTH) / ENTRY_WIDTH).max(3) as usize,
            self.values.len().max(run.m()),
        );
        let tone = |entry| if entry == wrong { Tone::Unequal } else { Tone::Code };
        let typed = |entry| match self.values.get(entry) {
            Some(&value) => Some(Prose::of(tone(entry), value)),
            None => Some(Prose::of(tone(entry), "?")),
        };
        let yours = Row::across(say!(lang, "yours" | "你的"), &columns, &typed);
        Block::Table(vec![index_row(run, &columns, lang), pattern_row(run, &columns, lang), yours])
    }
}

fn confirm_with_zeros(run: &Run, lang: Lang) -> Mark {
    let headline = say!(
        lang,
        "Right, but in another convention: that is `nextval` with 0 written for −1, as some courses do."
            | "没有算错，只是约定不同：这是把 −1 记作 0 的 `nextval`，有些课程采用这种写法。"
    );
    Mark::new(true, headline).with([Block::Text(say!(
        lang,
        "This page writes it as {0}. Writing 0 misses no match, but it compares the first character again where −1 would move on."
            | "本页写作 {0}。记作 0 不会漏掉匹配，只是在本可以直接后移的地方，会多比较一次首字符。",
        &quoted(&run.notation.values(&run.borders, run.find))
    ))])
}

fn marked_as(notation: &Notation, lang: Lang) -> Prose {
    say!(
        lang,
        "Your indices count from {0}, so this is checked as “{1}”."
            | "你的下标从 {0} 开始，下面按“{1}”批改。",
        notation.first_index,
        notation.title.text(lang)
    )
}

fn titles(notations: &[&Notation], lang: Lang) -> String {
    let titles: Vec<_> = notations.iter().map(|notation| notation.title.text(lang)).collect();
    titles.join(phrase!("” or “" | "”或“").text(lang))
}
