//! The link format (`docs/links.md`). Keys and values never change meaning once released.

use std::ops::RangeInclusive;

use crate::algorithms::{Algorithm, BASES, MODULI, Settings};
use crate::drawing::block::Block;
use crate::engine::{Find, Step};
use crate::formats::notice::Notice;
use crate::formats::options::{self, Kinds, Options, Place, View};
use crate::formats::pairs::Pairs;
use crate::formats::picks::AllPicks;
use crate::watch::examples::{Example, OPENING};
use crate::watch::notation::Notation;
use crate::watch::walkthrough::Walkthrough;
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Prose, say};

/// The name of the file that holds the whole app. It is in the same folder as the page.
pub const OFFLINE_FILE: &str = "kmp-offline.html";

const KEYS: [&str; 37] = [
    "text",
    "long",
    "pattern",
    "table",
    "find",
    "step",
    "tick",
    "view",
    "lang",
    "theme",
    "code",
    "present",
    "embed",
    "ask",
    "card",
    "task",
    "level",
    "seed",
    "item",
    "kinds",
    "count",
    "chapter",
    "screen",
    "source",
    "reading",
    "picks",
    "sheet",
    "versions",
    "version",
    "form",
    "own",
    "problem",
    "algorithm",
    "against",
    "rule",
    "base",
    "modulus",
];

/// The whole state of the page.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub text: Source,
    pub pattern: String,
    pub notation: &'static Notation,
    pub find: Find,
    pub step: LinkedStep,
    /// The comparisons made so far in Compare's race.
    pub tick: u64,
    pub picks: AllPicks,
    pub options: Options,
    /// The program in Check my code.
    pub program: Option<LinkedProgram>,
    /// The teacher's own questions on a worksheet, still encoded.
    pub own_questions: String,
    /// The key of the open problem. It is empty for the list of problems.
    pub problem: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct LinkedProgram {
    pub source: String,
    /// The encoded settings for running the program, and the step to show.
    pub reading: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Inline(String),
    /// A text that is too long for a link, identified by its fingerprint. It is stored only in the tab that
    /// opened it.
    Long(u32),
}

/// A step as a link names it, before the run is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LinkedStep {
    At(Step),
    Search,
    End,
}

impl LinkedStep {
    pub const START: Self = Self::At(Step::FIRST);

    pub fn in_run(self, run: &dyn Walkthrough) -> Step {
        match self {
            Self::At(step) => step.min(run.last_step()),
            Self::Search => run.search_step(),
            Self::End => run.last_step(),
        }
    }
}

impl Link {
    /// Reads a link, and returns a notice for each part that is invalid. `preferred` is the saved notation,
    /// which is used if the link names none.
    pub fn read(query: &str, fragment: &str, preferred: &'static Notation) -> (Self, Vec<Notice>) {
        let mut reader = Reader { pairs: Pairs::new(&format!("{fragment}&{query}")), notices: Vec::new() };
        let inline = reader.input("text").map(Source::Inline);
        let text = inline.or_else(|| reader.amount("long").map(Source::Long));
        let (text, pattern) = match (text, reader.input("pattern")) {
            (None, None) => (Source::Inline(OPENING.text.to_owned()), OPENING.pattern.to_owned()),
            (text, pattern) => (text.unwrap_or(Source::Inline(String::new())), pattern.unwrap_or_default()),
        };
        let step = reader.value("step", |value| match value {
            "search" => Some(LinkedStep::Search),
            "end" => Some(LinkedStep::End),
            _ => natural(value).map(|step| LinkedStep::At(Step::new(step.min(u32::MAX.into()) as usize))),
        });
        let fallback = if reader.pairs.get("table").is_some() { Default::default() } else { preferred };
        let defaults = Options::default();
        let own_questions = reader.input("own").unwrap_or_default();
        // A sheet may have only the teacher's own questions.
        let fewest = usize::from(own_questions.is_empty());
        let link = Self {
            own_questions,
            problem: reader.input("problem").unwrap_or_default(),
            text,
            pattern,
            notation: reader.choice("table").unwrap_or(fallback),
            find: reader.choice("find").unwrap_or_default(),
            step: step.unwrap_or(LinkedStep::START),
            tick: reader.value("tick", natural).unwrap_or(0),
            picks: reader.value("picks", AllPicks::read).unwrap_or_default(),
            program: reader
                .input("source")
                .map(|source| LinkedProgram { source, reading: reader.input("reading").unwrap_or_default() }),
            options: Options {
                view: reader.choice("view").unwrap_or(defaults.view),
                lang: reader.choice("lang"),
                theme: reader.choice("theme"),
                code: reader.choice("code").unwrap_or_default(),
                present: reader.choice("present").unwrap_or_default(),
                embed: reader.choice("embed").unwrap_or_default(),
                ask: reader.choice("ask").unwrap_or_default(),
                card: reader.choice("card"),
                place: reader.place(),
                task: reader.choice("task").unwrap_or_default(),
                level: reader.choice("level").unwrap_or_default(),
                seed: reader.amount("seed").unwrap_or(defaults.seed),
                item: reader
                    .value("item", |value| within(value, 1..=options::SET_SIZE))
                    .unwrap_or(defaults.item),
                kinds: reader.value("kinds", Kinds::read).unwrap_or(defaults.kinds),
                count: reader
                    .value("count", |value| within(value, fewest..=options::LONGEST_SHEET))
                    .unwrap_or(defaults.count),
                sheet_lang: reader.choice("sheet"),
                versions: reader.amount("versions"),
                version: reader.amount("version"),
                form: reader.choice("form").unwrap_or_default(),
                algorithm: reader.choice("algorithm").unwrap_or_default(),
                against: reader
                    .value("against", |key| Algorithm::from_key(key).filter(|&it| it != Algorithm::Kmp))
                    .unwrap_or(defaults.against),
                settings: Settings {
                    rule: reader.choice("rule").unwrap_or_default(),
                    base: reader.value("base", |value| within(value, BASES)),
                    modulus: reader.value("modulus", |value| within(value, MODULI)),
                },
            },
        };
        (link, reader.notices)
    }

    /// Writes the link as a URL fragment, `#text=…`. Options that have their default values are left out.
    pub fn fragment(&self) -> String {
        let options = &self.options;
        let defaults = Options::default();
        let mut pairs = Pairs::default();
        match &self.text {
            Source::Inline(text) => pairs.push("text", text),
            Source::Long(fingerprint) => pairs.push("long", &fingerprint.to_string()),
        }
        pairs.push("pattern", &self.pattern);
        pairs.push("table", self.notation.key());
        pairs.push("find", self.find.key());
        match self.step {
            LinkedStep::At(step) => pairs.push("step", &step.to_string()),
            LinkedStep::Search => pairs.push("step", "search"),
            LinkedStep::End => pairs.push("step", "end"),
        }
        let mut push_if = |needed: bool, key: &str, value: &str| {
            if needed {
                pairs.push(key, value);
            }
        };
        // A link to exercises always includes the level and seed, because they determine the questions.
        let seeded = options.is_seeded();
        push_if(options.view != defaults.view, "view", options.view.key());
        push_if(options.algorithm != defaults.algorithm, "algorithm", options.algorithm.key());
        push_if(options.against != defaults.against, "against", options.against.key());
        let Settings { rule, base, modulus } = options.settings;
        push_if(rule != defaults.settings.rule, "rule", rule.key());
        push_if(options.card.is_some(), "card", options.card.map_or("", Keyed::key));
        let picks = self.picks.spell();
        push_if(!picks.is_empty(), "picks", &picks);
        let place = options.place.unwrap_or_default();
        push_if(options.place.is_some(), "chapter", place.chapter.key());
        push_if(place.screen > 0, "screen", &place.screen.to_string());
        push_if(self.tick > 0, "tick", &self.tick.to_string());
        push_if(options.task != defaults.task, "task", options.task.key());
        push_if(!self.problem.is_empty(), "problem", &self.problem);
        push_if(seeded || options.level != defaults.level, "level", options.level.key());
        push_if(seeded || options.seed != defaults.seed, "seed", &options.seed.to_string());
        push_if(options.item != defaults.item, "item", &options.item.to_string());
        push_if(options.kinds != defaults.kinds, "kinds", &options.kinds.keys());
        push_if(options.count != defaults.count, "count", &options.count.to_string());
        for (key, number) in [
            ("versions", options.versions),
            ("version", options.version),
            ("base", base),
            ("modulus", modulus),
        ] {
            push_if(number.is_some(), key, &number.unwrap_or(0).to_string());
        }
        push_if(options.form != defaults.form, "form", options.form.key());
        push_if(!self.own_questions.is_empty(), "own", &self.own_questions);
        push_if(options.sheet_lang.is_some(), "sheet", options.sheet_lang.map_or("", Keyed::key));
        push_if(options.code != defaults.code, "code", options.code.key());
        push_if(options.lang.is_some(), "lang", options.lang.map_or("", Keyed::key));
        push_if(options.theme.is_some(), "theme", options.theme.map_or("", Keyed::key));
        push_if(options.ask, "ask", options.ask.key());
        push_if(options.present, "present", options.present.key());
        push_if(options.embed, "embed", options.embed.key());
        if let Some(program) = &self.program {
            push_if(!program.reading.is_empty(), "reading", &program.reading);
            push_if(true, "source", &program.source);
        }
        format!("#{}", pairs.encoded())
    }

    /// Returns `query` without this page's keys. The other keys must stay in the address after the page has
    /// moved its state into the fragment.
    pub fn without_our_keys(query: &str) -> String {
        Pairs::new(query).without(&KEYS).encoded().to_owned()
    }

    /// A page with these options and no input yet.
    pub fn blank(notation: &'static Notation, options: Options) -> Self {
        Self {
            text: Source::Inline(String::new()),
            pattern: String::new(),
            notation,
            find: Find::First,
            step: LinkedStep::START,
            tick: 0,
            picks: AllPicks::default(),
            options,
            program: None,
            own_questions: String::new(),
            problem: String::new(),
        }
    }

    /// A copy of this link with another text and pattern, at the first step.
    pub fn with_input(&self, text: &str, pattern: &str, find: Find) -> Self {
        Self {
            text: Source::Inline(text.to_owned()),
            pattern: pattern.to_owned(),
            find,
            step: LinkedStep::START,
            tick: 0,
            picks: AllPicks::default(),
            program: None,
            own_questions: self.own_questions.clone(),
            problem: self.problem.clone(),
            ..*self
        }
    }

    pub fn with_example(&self, example: &Example) -> Self {
        Self {
            notation: example.notation(self.notation),
            ..self.with_input(example.text, example.pattern, example.find)
        }
    }

    /// A link to KMP's run on this input in Watch, at `step`.
    pub fn watching(self, step: LinkedStep) -> Self {
        let options =
            Options { view: View::Watch, algorithm: Algorithm::Kmp, card: None, place: None, ..self.options };
        Self { step, options, picks: AllPicks::default(), ..self }
    }

    /// Makes a block that shows this link with the text `label`.
    pub fn labelled(&self, label: Prose) -> Block {
        Block::Link { label, fragment: self.fragment() }
    }

    /// An offer to load `example` in this link's view.
    pub fn offer(&self, example: &Example, lang: Lang) -> Block {
        let label = say!(lang, "Try an example: “{0}”" | "试试示例“{0}”", example.title.text(lang));
        self.with_example(example).labelled(label)
    }
}

/// Parses a string of decimal digits. A number that is too large becomes `u64::MAX`.
fn natural(digits: &str) -> Option<u64> {
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| digits.parse().unwrap_or(u64::MAX))
}

/// Parses a whole number in `range`.
pub fn within<T: TryFrom<u64> + PartialOrd>(digits: &str, range: RangeInclusive<T>) -> Option<T> {
    natural(digits)?.try_into().ok().filter(|number| range.contains(number))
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

    fn place(&mut self) -> Option<Place> {
        Some(Place { chapter: self.choice("chapter")?, screen: self.amount("screen").unwrap_or(0) as usize })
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
