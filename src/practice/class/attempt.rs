//! A student's answers to one version of a worksheet, in the record `kmp.homework` (`docs/storage.md`).

use super::Assignment;
use crate::engine::Text;
use crate::formats::pairs::Pairs;
use crate::formats::saved::{HomeworkRecord, Record};

/// The answers to this many sheets are kept. Working on another drops the one that has been untouched longest.
const KEPT_SHEETS: usize = 20;

#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    /// The fragment of the student's link to the sheet.
    link: String,
    pub name: String,
    /// One answer for each question. It is empty if the question is unanswered.
    pub answers: Vec<String>,
    /// The question on screen, counted from 0. After the last question comes the screen for handing in.
    pub place: usize,
    pub is_handed_in: bool,
    /// It is 1 until the student starts again.
    pub number: u16,
}

/// The prefix of a sheet's keys in the record.
fn prefix(link: &str) -> String {
    format!("{}.", Text::new(link).fingerprint())
}

/// The prefixes of the sheets in the record, the latest first.
fn prefixes(pairs: &Pairs) -> Vec<String> {
    pairs.get("sheets").unwrap_or_default().split_inclusive('.').map(str::to_owned).collect()
}

/// The link to the homework that the student last worked on, and whether they have handed it in.
pub fn latest_homework(record: HomeworkRecord) -> Option<(String, bool)> {
    let pairs = record.into_pairs();
    let prefix = prefixes(&pairs).into_iter().next()?;
    let link = pairs.get(&format!("{prefix}link")).filter(|link| link.starts_with('#'))?;
    Some((link, pairs.get(&format!("{prefix}handed-in")).is_some()))
}

impl Attempt {
    pub fn read(record: HomeworkRecord, assignment: &Assignment, version: u32, questions: usize) -> Self {
        let link = assignment.student_link(Some(version));
        let (pairs, prefix) = (record.into_pairs(), prefix(&link));
        let get = |key: &str| pairs.get(&format!("{prefix}{key}"));
        Self {
            link,
            name: get("name").unwrap_or_default(),
            answers: (1..=questions).map(|number| get(&number.to_string()).unwrap_or_default()).collect(),
            place: get("place").and_then(|place| place.parse().ok()).unwrap_or(0).min(questions),
            is_handed_in: get("handed-in").is_some(),
            number: get("attempt").and_then(|number| number.parse().ok()).unwrap_or(1),
        }
    }

    pub fn write(&self, record: &mut HomeworkRecord) {
        let (pairs, own) = (record.clone().into_pairs(), prefix(&self.link));
        let mut kept = prefixes(&pairs);
        kept.retain(|other| *other != own);
        kept.insert(0, own.clone());
        let dropped = kept.split_off(kept.len().min(KEPT_SHEETS));
        let mut pairs = pairs.keeping(&|key| !dropped.iter().chain([&own]).any(|it| key.starts_with(it)));
        pairs.set("sheets", &kept.concat());
        let values = [
            ("link", self.link.clone()),
            ("name", self.name.clone()),
            ("place", self.place.to_string()),
            ("handed-in", if self.is_handed_in { "1".to_owned() } else { String::new() }),
            ("attempt", self.number.to_string()),
        ];
        let answers = (1..).zip(&self.answers).map(|(number, answer)| (format!("{number}"), answer.clone()));
        for (key, value) in values.into_iter().map(|(key, value)| (key.to_owned(), value)).chain(answers) {
            if !value.is_empty() {
                pairs.push(&format!("{own}{key}"), &value);
            }
        }
        *record = HomeworkRecord::from_pairs(pairs);
    }

    /// Opens the questions again after handing in. The answers stay, and the next result shows the attempt's number.
    pub fn reopen(&mut self) {
        (self.is_handed_in, self.place, self.number) = (false, 0, self.number.saturating_add(1));
    }
}
