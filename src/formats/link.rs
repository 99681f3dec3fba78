//! The link format (`docs/links.md`). Keys and values never change meaning once released.

use crate::engine::{Find, Table, Trace};
use crate::formats::notice::Notice;
use crate::formats::options::{self, Kinds, Options, View};
use crate::formats::pairs::Pairs;
use crate::watch::examples::{Example, OPENING};
use crate::words::keyed::Keyed;

const KEYS: [&str; 21] = [
    "text", "long", "pattern", "table", "find", "step", "tick", "view", "lang", "theme", "code", "present",
    "embed", "ask", "card", "task", "level", "seed", "item", "kinds", "count",
];

/// The whole state of the page.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub text: Source,
    pub pattern: String,
    pub table: Table,
    pub find: Find,
    pub step: Step,
    /// The comparisons made so far in Compare's race.
    pub tick: u64,
    pub options: Options,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Inline(String),
    /// A text too long for a link, named by its fingerprint. Only the tab that opened it has it.
    Long(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    At(usize),
    Search,
    End,
}

impl Step {
    pub fn in_run(self, trace: &Trace) -> usize {
        match self {
            Self::At(step) => step.min(trace.last_step()),
            Self::Search => trace.search_step(),
            Self::End => trace.last_step(),
        }
    }
}

impl Link {
    /// Reads as much as it can, and says what it could not. `preferred` is the saved table.
    pub fn read(query: &str, fragment: &str, preferred: Table) -> (Self, Vec<Notice>) {
        let mut reader = Reader { pairs: Pairs::new(&[fragment, "&", query].concat()), notices: Vec::new() };
        let inline = reader.input("text").map(Source::Inline);
        let text = inline.or_else(|| reader.amount("long").map(Source::Long));
        let (text, pattern) = match (text, reader.input("pattern")) {
            (None, None) => (Source::Inline(OPENING.text.to_owned()), OPENING.pattern.to_owned()),
            (text, pattern) => (text.unwrap_or(Source::Inline(String::new())), pattern.unwrap_or_default()),
        };
        let step = reader.value("step", |value| match value {
            "search" => Some(Step::Search),
            "end" => Some(Step::End),
            _ => natural(value).map(|step| Step::At(step.min(u32::MAX.into()) as usize)),
        });
        let fallback = if reader.pairs.get("table").is_some() { Table::default() } else { preferred };
        let defaults = Options::default();
        let link = Self {
            text,
            pattern,
            table: reader.choice("table").unwrap_or(fallback),
            find: reader.choice("find").unwrap_or_default(),
            step: step.unwrap_or(Step::At(0)),
            tick: reader.value("tick", natural).unwrap_or(0),
            options: Options {
                view: reader.choice("view").unwrap_or_default(),
                lang: reader.choice("lang"),
                theme: reader.choice("theme"),
                code: reader.choice("code").unwrap_or_default(),
                present: reader.choice("present").unwrap_or_default(),
                embed: reader.choice("embed").unwrap_or_default(),
                ask: reader.choice("ask").unwrap_or_default(),
                card: reader.choice("card"),
                task: reader.choice("task").unwrap_or_default(),
                level: reader.choice("level").unwrap_or_default(),
                seed: reader.amount("seed").unwrap_or(defaults.seed),
                item: reader.value("item", |value| within(value, options::SET_SIZE)).unwrap_or(defaults.item),
                kinds: reader.value("kinds", Kinds::read).unwrap_or(defaults.kinds),
                count: reader
                    .value("count", |value| within(value, options::LONGEST_SHEET))
                    .unwrap_or(defaults.count),
            },
        };
        (link, reader.notices)
    }

    /// `#text=…`. Options at their defaults are left out.
    pub fn fragment(&self) -> String {
        let (options, mut pairs) = (&self.options, Pairs::default());
        match &self.text {
            Source::Inline(text) => pairs.push("text", text),
            Source::Long(fingerprint) => pairs.push("long", &fingerprint.to_string()),
        }
        pairs.push("pattern", &self.pattern);
        pairs.push("table", self.table.key());
        pairs.push("find", self.find.key());
        match self.step {
            Step::At(step) => pairs.push("step", &step.to_string()),
            Step::Search => pairs.push("step", "search"),
            Step::End => pairs.push("step", "end"),
        }
        let seeded = options.is_seeded();
        let (tick, seed, item) = (self.tick.to_string(), options.seed.to_string(), options.item.to_string());
        let (kinds, count, defaults) = (options.kinds.keys(), options.count.to_string(), Options::default());
        for (key, value) in [
            ("view", unless_default(options.view)),
            ("card", options.card.map(Keyed::key)),
            ("tick", (self.tick > 0).then_some(&*tick)),
            ("task", unless_default(options.task)),
            ("level", if seeded { Some(options.level.key()) } else { unless_default(options.level) }),
            ("seed", (seeded || options.seed != defaults.seed).then_some(&*seed)),
            ("item", (options.item != defaults.item).then_some(&*item)),
            ("kinds", (options.kinds != defaults.kinds).then_some(&*kinds)),
            ("count", (options.count != defaults.count).then_some(&*count)),
            ("code", unless_default(options.code)),
            ("lang", options.lang.map(Keyed::key)),
            ("theme", options.theme.map(Keyed::key)),
            ("ask", unless_default(options.ask)),
            ("present", unless_default(options.present)),
            ("embed", unless_default(options.embed)),
        ] {
            if let Some(value) = value {
                pairs.push(key, value);
            }
        }
        ["#", pairs.encoded()].concat()
    }

    /// What must remain of `query` once the fragment holds the state: the keys that are not ours.
    pub fn foreign(query: &str) -> String {
        Pairs::new(query).without(&KEYS).encoded().to_owned()
    }

    /// A page with these options and no input yet.
    pub fn blank(table: Table, options: Options) -> Self {
        let (text, pattern) = (Source::Inline(String::new()), String::new());
        Self { text, pattern, table, find: Find::First, step: Step::At(0), tick: 0, options }
    }

    /// The same page on other input, from the start.
    pub fn with_input(&self, text: &str, pattern: &str, find: Find) -> Self {
        let (text, pattern) = (Source::Inline(text.to_owned()), pattern.to_owned());
        Self { text, pattern, find, step: Step::At(0), tick: 0, ..*self }
    }

    pub fn with_example(&self, example: &Example) -> Self {
        Self {
            table: example.table(self.table),
            ..self.with_input(example.text, example.pattern, example.find)
        }
    }

    /// The same run in Watch, at `step`.
    pub fn watching(mut self, step: Step) -> Self {
        (self.step, self.options.view, self.options.card) = (step, View::Watch, None);
        self
    }
}

fn unless_default<T: Keyed>(choice: T) -> Option<&'static str> {
    (choice.index() > 0).then(|| choice.key())
}

/// Decimal digits; a number too large to hold is the largest one.
pub fn natural(digits: &str) -> Option<u64> {
    let push = |sum: u64, c: char| Some(sum.saturating_mul(10).saturating_add(c.to_digit(10)?.into()));
    digits.chars().try_fold(0, push).filter(|_| !digits.is_empty())
}

/// A number from 1 to `most`.
fn within(digits: &str, most: usize) -> Option<usize> {
    natural(digits).filter(|number| (1..=most as u64).contains(number)).map(|number| number as usize)
}

struct Reader {
    pairs: Pairs,
    notices: Vec<Notice>,
}

impl Reader {
    fn input(&mut self, key: &'static str) -> Option<String> {
        if self.pairs.is_damaged(key) {
            self.notices.push(Notice::Damaged(key));
        }
        self.pairs.get(key)
    }

    fn choice<T: Keyed>(&mut self, key: &'static str) -> Option<T> {
        self.value(key, T::from_key)
    }

    fn amount(&mut self, key: &'static str) -> Option<u32> {
        self.value(key, |value| natural(value)?.try_into().ok())
    }

    fn value<T>(&mut self, key: &'static str, parse: impl Fn(&str) -> Option<T>) -> Option<T> {
        let value = self.pairs.get(key)?;
        let parsed = parse(&value);
        if parsed.is_none() {
            self.notices.push(Notice::BadValue { key, value });
        }
        parsed
    }
}
