//! The drill's stored record, `kmp.drill` (`docs/storage.md`).
//!
//! Fields are separated by `~`, and the items of a list by `_`.

use std::collections::HashSet;
use std::str::FromStr;

use super::results::Attempt;
use super::round::Tally;
use super::{Answered, Drill, Item, Mistake, Mistakes, Plan, Results, Round};
use crate::engine::Text;
use crate::formats::pairs::Pairs;
use crate::formats::saved::{DrillRecord, Record};
use crate::practice::exercise::{EXAM_KINDS, Givens};
use crate::words::keyed::Keyed;

impl Drill {
    pub fn read(record: DrillRecord) -> Self {
        let pairs = record.into_pairs();
        let mut drill = Self {
            form: pairs.get("form").and_then(|form| Keyed::from_key(&form)).unwrap_or_default(),
            finished_ten: pairs.get("finished-ten").and_then(|day| day.parse().ok()),
            round: read_round(&pairs, "round"),
            set_aside: read_round(&pairs, "aside"),
            ..Self::default()
        };
        let attempts = EXAM_KINDS.iter().flat_map(|&kind| {
            list(&pairs, &format!("results.{}", kind.key()), |mut fields| {
                let (turn, round) = (fields.number()?, fields.number()?);
                Some(Attempt { kind, turn, round, level: fields.choice()?, is_right: fields.choice()? })
            })
        });
        drill.results.merge(Results(attempts.collect()));
        let mistakes = pairs.starting_with("mistake.").filter_map(|(_, value)| read_mistake(Fields(&value)));
        drill.mistakes.merge(Mistakes(mistakes.collect()));
        drill
    }

    /// Makes a `change` to the drill in `record`. Pairs that this release cannot read stay as they are.
    pub fn change(record: &mut DrillRecord, change: impl FnOnce(&mut Self)) {
        let mut drill = Self::read(record.clone());
        let before: HashSet<_> = drill.pairs().into_iter().map(|(key, _)| key).collect();
        change(&mut drill);
        let after = drill.pairs();
        let is_ours = |key: &str| before.contains(key) || after.iter().any(|(ours, _)| ours == key);
        let mut pairs = record.clone().into_pairs().keeping(&|key| !is_ours(key));
        after.iter().for_each(|(key, value)| pairs.push(key, value));
        *record = DrillRecord::from_pairs(pairs);
    }

    fn pairs(&self) -> Vec<(String, String)> {
        let mut pairs = vec![("form".to_owned(), self.form.key().to_owned())];
        pairs.extend(self.finished_ten.map(|day| ("finished-ten".to_owned(), day.to_string())));
        for &kind in EXAM_KINDS {
            let attempt =
                |it: &Attempt| format!("{}~{}~{}~{}", it.turn, it.round, it.level.key(), it.is_right.key());
            pairs.push((format!("results.{}", kind.key()), join(self.results.of(kind).map(attempt))));
        }
        for Mistake { givens, level, stage, day, tries, misses, typed, was_right_last_time } in
            &self.mistakes.0
        {
            let (givens, level, was_right) = (givens.spell(), level.key(), was_right_last_time.key());
            pairs.push((
                format!("mistake.{}", Text::new(&givens).fingerprint()),
                format!("{givens}~{level}~{stage}~{day}~{tries}~{misses}~{was_right}~{typed}"),
            ));
        }
        for (name, round) in [("round", &self.round), ("aside", &self.set_aside)] {
            pairs.extend(
                round.iter().flat_map(round_pairs).map(|(key, value)| (format!("{name}{key}"), value)),
            );
        }
        pairs.retain(|(_, value)| !value.is_empty());
        pairs
    }
}

/// The round's pairs. Each key follows the name under which the round is stored.
fn round_pairs(round: &Round) -> [(&'static str, String); 5] {
    let Round { book, seed, day, is_paused, done, .. } = *round;
    let plan = match round.plan {
        Plan::Ten => "ten",
        Plan::Retry => "retry",
        Plan::Kind(kind) => kind.key(),
    };
    let item = |item: &Item| {
        let reviews = item.reviews.as_ref().map(Givens::spell).unwrap_or_default();
        format!("{}~{}~{reviews}", item.givens.spell(), item.level.key())
    };
    let tally = |it: &Tally| format!("{}~{}~{}~{}", it.kind.key(), it.notation.key, it.right, it.asked);
    let answer = round.answered.as_ref().map(|it| format!("{}~{}", it.is_right.key(), it.typed));
    [
        ("", format!("{plan}~{}~{seed}~{day}~{}~{done}", book.key, is_paused.key())),
        (".waiting", join(round.waiting.iter().map(item))),
        (".answer", answer.unwrap_or_default()),
        (".recent", join(round.recent.iter().map(Givens::spell))),
        (".tallies", join(round.tallies.iter().map(tally))),
    ]
}

fn read_round(pairs: &Pairs, name: &str) -> Option<Round> {
    let head = pairs.get(name)?;
    let mut fields = Fields(&head);
    let plan = match fields.next() {
        "ten" => Plan::Ten,
        "retry" => Plan::Retry,
        kind => Plan::Kind(Keyed::from_key(kind).filter(|kind| EXAM_KINDS.contains(kind))?),
    };
    let waiting = list(pairs, &format!("{name}.waiting"), |mut fields| {
        Some(Item { givens: fields.givens()?, level: fields.choice()?, reviews: fields.givens() })
    });
    let answered = pairs.get(&format!("{name}.answer")).filter(|_| !waiting.is_empty()).and_then(|answer| {
        let mut fields = Fields(&answer);
        Some(Answered { is_right: fields.choice()?, typed: fields.0.to_owned() })
    });
    Some(Round {
        plan,
        book: fields.choice()?,
        seed: fields.number()?,
        day: fields.number()?,
        is_paused: fields.choice()?,
        done: fields.count()?,
        waiting,
        answered,
        recent: list(pairs, &format!("{name}.recent"), |mut fields| fields.givens()),
        tallies: list(pairs, &format!("{name}.tallies"), |mut fields| {
            let (kind, notation) = (fields.choice()?, fields.choice()?);
            Some(Tally { kind, notation, right: fields.count()?, asked: fields.count()? })
        }),
    })
}

fn read_mistake(mut fields: Fields) -> Option<Mistake> {
    Some(Mistake {
        givens: fields.givens()?,
        level: fields.choice()?,
        stage: fields.count()?,
        day: fields.number()?,
        tries: fields.number()?,
        misses: fields.number()?,
        was_right_last_time: fields.choice()?,
        typed: fields.0.to_owned(),
    })
}

fn join(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join("_")
}

/// The items under `key` that can be read.
fn list<T>(pairs: &Pairs, key: &str, read: impl Fn(Fields) -> Option<T>) -> Vec<T> {
    pairs.get(key).unwrap_or_default().split('_').map(Fields).filter_map(read).collect()
}

/// The fields of a value that have not been read yet.
struct Fields<'a>(&'a str);

impl<'a> Fields<'a> {
    fn next(&mut self) -> &'a str {
        let (field, rest) = self.0.split_once('~').unwrap_or((self.0, ""));
        self.0 = rest;
        field
    }

    fn number<T: FromStr>(&mut self) -> Option<T> {
        self.next().parse().ok()
    }

    /// A number that is small enough to add to others without overflow.
    fn count(&mut self) -> Option<usize> {
        self.number::<u16>().map(usize::from)
    }

    fn choice<T: Keyed>(&mut self) -> Option<T> {
        T::from_key(self.next())
    }

    fn givens(&mut self) -> Option<Givens> {
        Givens::read(self.next())
    }
}
