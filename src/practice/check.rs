//! Check my table: which table an answer is, or else where it first goes wrong and why.

use super::Mark;
use super::faulty_code::{FAULTY_CODE, FaultyCode};
use super::guess::Guess;
use crate::drawing::block::{Block, Row};
use crate::drawing::picture::window;
use crate::engine::{Borders, Find, Under};
use crate::formats::link::{Link, LinkedStep};
use crate::formats::reader::{self, Token, Unreadable, Written};
use crate::watch::Run;
use crate::watch::notation::{NOTATIONS, Notation};
use crate::watch::table_rows::{index_row, pattern_row};
use crate::words::prose::{Lang, Prose, Tone, count, phrase, say};

/// The widths of the row names and of one entry, where the answer is shown as it was read.
const ECHO_HEADS: i32 = 80;
const ECHO_COLUMN: i32 = 38;

#[derive(Debug)]
pub struct Verdict {
    pub values: Vec<i32>,
    /// Every table that the answer is.
    pub fits: Vec<&'static Notation>,
    /// The first entry that is wrong, missing or surplus under the chosen table.
    pub first_wrong: Option<usize>,
    /// What the learner called the first entry, if they said.
    first_index: Option<usize>,
}

impl Verdict {
    pub fn of(typed: &str, run: &Run) -> Result<Self, Unreadable> {
        let Written { tokens, first_index } = reader::table(typed, run.m())?;
        let values = entries(&tokens, run)?;
        Ok(Self {
            fits: fitting(&values, &run.borders),
            first_wrong: first_wrong(&values, &run.borders, run.notation),
            values,
            first_index,
        })
    }

    /// The known faults that give exactly this answer, each with the table in which it does.
    pub fn causes(&self, run: &Run) -> Vec<(&'static FaultyCode, &'static Notation)> {
        let cause = |code: &'static FaultyCode| {
            let fits = fitting(&self.values, &code.fault.borders(run.needle()));
            Some((code, if fits.contains(&run.notation) { run.notation } else { *fits.first()? }))
        };
        FAULTY_CODE
            .iter()
            .filter(|code| code.fault.spoils_table() && self.fits.is_empty())
            .filter_map(cause)
            .collect()
    }

    /// `here` is the link to `run`.
    pub fn mark(&self, run: &Run, here: &Link, lang: Lang, width: i32) -> Mark {
        let Some(entry) = self.first_wrong else { return self.confirm(run, lang) };
        if self.is_unrefined(run) {
            return self.ask_to_refine(run, here, lang, width);
        }
        if let Some(notation) = self.named(run).first() {
            return self.offer(notation, run, here, lang);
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
                "As “{0}”, this goes wrong at {1}. It is much closer to “{2}”, so it is marked as that."
                    | "按“{0}”，从 {1} 起有误。你的答案更接近“{2}”，下面按这种写法批改。",
                run.notation.title.text(lang),
                &run.notation.entry_name(entry),
                nearest.title.text(lang)
            )
        };
        mark.blocks.insert(0, Block::Text(note));
        mark
    }

    /// Whether `nextval` was asked for, and the answer stops at a table from which it could be made.
    pub fn is_unrefined(&self, run: &Run) -> bool {
        run.notation.is_refined() && !self.fits.is_empty() && !self.fits.iter().any(|fit| fit.is_refined())
    }

    /// The notations that fit and are worth naming: of two that differ only in their indices, the learner's.
    pub fn named(&self, run: &Run) -> Vec<&'static Notation> {
        let first_index = self.first_index.unwrap_or(run.notation.first_index);
        let has_twin = |fit: &Notation| self.fits.iter().any(|other| other.is_renumbering_of(fit));
        let (mut named, others): (Vec<_>, Vec<_>) =
            self.fits.iter().copied().partition(|fit| fit.first_index == first_index);
        named.extend(others.into_iter().filter(|fit| !has_twin(fit)));
        named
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

    /// The answer is right in `notation`, which is not the chosen one.
    fn offer(&self, notation: &'static Notation, run: &Run, here: &Link, lang: Lang) -> Mark {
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
                "Your book may use this one. It is met in: {0}." | "你的教材可能采用这种写法。见于：{0}。",
                notation.readers.text(lang)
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
            return Mark::new(false, headline).with([Block::Text(run.notation.plain.definition.prose(lang))]);
        };
        let note = say!(
            lang,
            "That is “{0}”, not yet refined: `nextval` takes a second pass."
                | "这是“{0}”，尚未改进：还需在 `next` 的基础上求出 `nextval`。",
            plain.title.text(lang)
        );
        let renumbered = (plain.refined != run.notation).then(|| marked_as(plain.refined, lang));
        let mut mark = self.diagnose_as(plain.refined, run, here, lang, width);
        mark.blocks.insert(0, Block::Text(note.then(lang, renumbered.unwrap_or_default())));
        mark
    }

    /// The chosen table, unless the answer is nearly another and less than half as far from that.
    /// Indices that were typed decide between tables that are about as near.
    fn nearest(&self, run: &Run) -> &'static Notation {
        let differing = |notation: &Notation| {
            let right = notation.values(&run.borders, Find::All);
            right.iter().zip(&self.values).filter(|(right, typed)| right != typed).count()
        };
        let is_whole = (run.m()..=run.m() + 1).contains(&self.values.len());
        let is_candidate = |notation: &&'static Notation| {
            let is_nearly = is_whole && 4 * differing(notation) <= run.m().max(4);
            *notation == run.notation || is_nearly || self.first_index == Some(notation.first_index)
        };
        let distance = |&notation: &&'static Notation| {
            let is_renumbered = self.first_index.is_some_and(|first| first != notation.first_index);
            let weight = match notation == run.notation {
                _ if is_renumbered => 3,
                true => 1,
                false => 2,
            };
            let counts_otherwise =
                notation.first_index != self.first_index.unwrap_or(run.notation.first_index);
            (weight * differing(notation), is_renumbered, notation != run.notation, counts_otherwise)
        };
        NOTATIONS
            .iter()
            .copied()
            .filter(is_candidate)
            .min_by_key(distance)
            .expect("the chosen table is a candidate")
    }

    /// Where the answer first goes wrong as `notation`, which it must not fit.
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
        let mut mark = Mark::new(false, headline).with([self.echo(entry, run, lang, width)]);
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
        for (code, notation) in self.causes(run) {
            mark.blocks.push(Block::Text(say!(
                lang,
                "Likely cause: {0} That mistake gives exactly this answer, as “{1}”."
                    | "可能的原因：{0}在“{1}”的写法下，这一错误恰好会得出你的答案。",
                &notation.pointers.renamed(Under::Itself, code.name.prose(lang)),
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

    /// The answer as it was read, with `wrong` marked.
    fn echo(&self, wrong: usize, run: &Run, lang: Lang, width: i32) -> Block {
        let columns = window(
            wrong,
            ((width - ECHO_HEADS) / ECHO_COLUMN).max(3) as usize,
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

fn marked_as(notation: &Notation, lang: Lang) -> Prose {
    say!(
        lang,
        "Your indices count from {0}, so this is marked as “{1}”." | "你的下标从 {0} 开始，下面按“{1}”批改。",
        notation.first_index,
        notation.title.text(lang)
    )
}

fn titles(notations: &[&Notation], lang: Lang) -> String {
    let titles: Vec<_> = notations.iter().map(|notation| notation.title.text(lang)).collect();
    titles.join(phrase!("” or “" | "”或“").text(lang))
}

/// Decides whether digits that are run together are separate entries.
fn entries(tokens: &[Token], run: &Run) -> Result<Vec<i32>, Unreadable> {
    let m = run.m();
    let apart: Vec<_> = tokens.iter().flat_map(Token::digits).collect();
    let as_typed = tokens.iter().map(Token::value).collect::<Result<Vec<_>, _>>();
    let fits = |values: &[i32]| !fitting(values, &run.borders).is_empty();
    let plausible = |len: usize| (m..=m + 1).contains(&len);
    let is_run_together = tokens.iter().any(Token::is_surely_run_together);
    if apart.len() == tokens.len() || !is_run_together && as_typed.as_deref().is_ok_and(fits) {
        return as_typed;
    }
    if fits(&apart) {
        return Ok(apart);
    }
    let likely = !plausible(tokens.len()) && (tokens.len() == 1 || plausible(apart.len()));
    if !likely && !is_run_together {
        as_typed
    } else if (0..=m).any(|prefix| run.borders.longest(prefix) + 1 >= 10) {
        Err(Unreadable::Ambiguous)
    } else {
        Ok(apart)
    }
}

fn fitting(values: &[i32], borders: &Borders) -> Vec<&'static Notation> {
    NOTATIONS.iter().copied().filter(|&notation| first_wrong(values, borders, notation).is_none()).collect()
}

/// The entry after the last character may be there or not.
fn first_wrong(values: &[i32], borders: &Borders, notation: &'static Notation) -> Option<usize> {
    let right = notation.values(borders, Find::All);
    (0..values.len().max(borders.pattern_len())).find(|&entry| values.get(entry) != right.get(entry))
}
