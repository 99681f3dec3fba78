//! The learner's programs in Check my code: the one on screen, and the earlier ones that it replaced.

use super::record;

record! {
    /// One draft is open. The others wait in a queue, and none is dropped unless it is blank.
    pub struct Draft = "kmp.code";
}

/// The key of the other draft at `place` in the queue: `earlier`, `earlier2`, `earlier3` and so on.
fn other_key(place: usize) -> String {
    if place == 0 { "earlier".to_owned() } else { format!("earlier{}", place + 1) }
}

impl Draft {
    pub fn source(&self) -> String {
        self.0.get("source").unwrap_or_default()
    }

    /// The settings with which the open draft was checked, or `None` if it has not been checked since its
    /// last edit.
    pub fn reading(&self) -> Option<String> {
        self.0.get("reading").filter(|reading| !reading.is_empty())
    }

    /// The settings for the next check of the open draft.
    pub fn choices(&self) -> String {
        self.reading().or_else(|| self.0.get("choices")).unwrap_or_default()
    }

    /// Makes `source` the open draft, and marks it as not yet checked.
    pub fn edit(&mut self, source: &str, choices: &str) {
        self.0 = self.0.without(&["reading"]);
        self.0.set("source", source);
        self.0.set("choices", choices);
    }

    pub fn check(&mut self, choices: &str) {
        self.0 = self.0.without(&["choices"]);
        self.0.set("reading", choices);
    }

    /// The other drafts, the latest first.
    pub fn others(&self) -> Vec<String> {
        self.distinct_others(self.stored_others())
    }

    /// Keeps `source` as the first of the other drafts.
    pub fn keep(&mut self, source: String) {
        self.set_others([source].into_iter().chain(self.stored_others()).collect());
    }

    /// Opens the first of the other drafts. The open one goes to the end of the queue.
    pub fn open_next(&mut self) {
        let mut queue = self.others();
        queue.push(self.source());
        self.edit(&queue.remove(0), "");
        self.set_others(queue);
    }

    fn stored_others(&self) -> Vec<String> {
        (0..).map_while(|place| self.0.get(&other_key(place))).collect()
    }

    /// Removes duplicates, blank drafts and the open draft from `drafts`.
    fn distinct_others(&self, drafts: Vec<String>) -> Vec<String> {
        let open = self.source();
        let mut kept = Vec::new();
        for draft in drafts {
            if !draft.trim().is_empty() && draft != open && !kept.contains(&draft) {
                kept.push(draft);
            }
        }
        kept
    }

    fn set_others(&mut self, drafts: Vec<String>) {
        let stored: Vec<_> = (0..self.stored_others().len()).map(other_key).collect();
        self.0 = self.0.keeping(&|key| !stored.iter().any(|other| other == key));
        for (place, draft) in self.distinct_others(drafts).iter().enumerate() {
            self.0.set(&other_key(place), draft);
        }
    }
}
