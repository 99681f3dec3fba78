//! Where the user last was in the numbered sets, in Find the bug and in printing for a class.

use super::record;
use crate::formats::options::{Level, Options, SET_SIZE, Task};
use crate::words::keyed::Keyed;

const KEPT_SHEETS: usize = 10;

record! {
    /// The latest set of exercises, and the latest item of each of the two tasks.
    pub struct LastItems = "kmp.practice";
}

impl LastItems {
    /// Remembers the item that `options` show.
    pub fn remember(&mut self, options: &Options) {
        if options.task == Task::Exercises {
            self.0.set("seed", &options.seed.to_string());
            self.0.set("level", options.level.key());
        }
        self.0.set(options.task.key(), &options.item.to_string());
    }

    /// Returns `options` with `task` open where the learner left it. If the page already has a set other than
    /// the default one, from a teacher's link for example, that set is kept.
    pub fn resume(&self, task: Task, options: Options) -> Options {
        let item = self.0.get(task.key()).and_then(|item| item.parse().ok());
        let item = item.filter(|item| (1..=SET_SIZE).contains(item)).unwrap_or(1);
        if task != Task::Exercises {
            return Options { task, item, ..options };
        }
        let set_of = |options: Options| (options.seed, options.level);
        match self.set() {
            Some((seed, level)) if [(seed, level), set_of(Options::default())].contains(&set_of(options)) => {
                Options { task, seed, level, item, ..options }
            }
            _ => Options { task, item: 1, ..options },
        }
    }

    /// The link to the latest worksheet for a class, so that the teacher can find its keys again.
    pub fn class_sheet(&self) -> Option<String> {
        self.0.get("class")
    }

    pub fn remember_class_sheet(&mut self, fragment: &str) {
        self.0.set("class", fragment);
    }

    /// The links to the latest worksheets that were printed or downloaded, the latest first.
    pub fn printed_sheets(&self) -> Vec<String> {
        self.0.get("printed").unwrap_or_default().split_whitespace().map(str::to_owned).collect()
    }

    pub fn remember_printed_sheet(&mut self, fragment: &str) {
        let earlier = self.printed_sheets().into_iter().filter(|other| other != fragment);
        let all: Vec<_> = [fragment.to_owned()].into_iter().chain(earlier).take(KEPT_SHEETS).collect();
        self.0.set("printed", &all.join(" "));
    }

    fn set(&self) -> Option<(u32, Level)> {
        Some((self.0.get("seed")?.parse().ok()?, Level::from_key(&self.0.get("level")?)?))
    }
}
