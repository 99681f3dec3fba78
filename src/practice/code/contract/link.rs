//! The learner's choices as text, for links and the draft (`docs/links.md`).

use std::collections::HashMap;

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::calls::{Entry, Overrides};
use super::kind::Kind;
use crate::program::{Language, Layout, Program, Side};

fn layout_key(layout: Layout) -> &'static str {
    match layout {
        Layout::Plain => "from=0",
        Layout::FromOne => "from=1",
        Layout::LengthFirst => "from=length",
        Layout::Loaded(_) => "from=loader",
    }
}

fn builder_key(builder: Option<usize>, program: &Program) -> String {
    format!("after={}", builder.map_or("", |builder| program.function_name(builder)))
}

/// Each entry of `program` with its key. Functions are named, so that a choice survives an edit elsewhere
/// in the program. If several have one name, the second is `name/2`, and so on.
fn keyed_entries(program: &Program) -> Vec<(Entry, String)> {
    let signatures = program.signatures();
    let mut seen = HashMap::new();
    let keyed = |entry: Entry| {
        if let Some(places) = entry.written {
            let [text, pattern] = places.map(|place| {
                utf8_percent_encode(&program.written_strings()[place].content, NON_ALPHANUMERIC)
            });
            return (entry, format!(":written:{text}:{pattern}"));
        }
        let first = match entry.first {
            Some(Side::Text) => "text",
            Some(Side::Pattern) => "pattern",
            None => "table",
        };
        let name = signatures.iter().find(|it| Some(it.function) == entry.function).map_or("", |it| &it.name);
        match *seen.entry((name, first)).and_modify(|count| *count += 1).or_insert(1) {
            1 => (entry, format!("{name}:{first}")),
            number => (entry, format!("{name}/{number}:{first}")),
        }
    };
    Entry::all(program).into_iter().map(keyed).collect()
}

/// Where the stage is: at which step, and on which text and pattern if they are the learner's own.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Moment {
    pub step: usize,
    pub input: Option<[String; 2]>,
}

impl Moment {
    /// In a link this follows the choices, after a comma. The pattern's length in bytes says where the text begins.
    pub fn spell(&self) -> String {
        match &self.input {
            Some([text, pattern]) => format!("{},{},{pattern}{text}", self.step, pattern.len()),
            None => self.step.to_string(),
        }
    }

    pub fn read(spelled: &str) -> Option<Self> {
        let mut fields = spelled.splitn(6, ',').skip(3);
        let step = fields.next()?.parse().ok()?;
        let strings =
            fields.next().zip(fields.next()).and_then(|(len, both)| both.split_at_checked(len.parse().ok()?));
        Some(Self { step, input: strings.map(|(pattern, text)| [text, pattern].map(str::to_owned)) })
    }
}

impl Overrides {
    /// The language, the entry and the kind, with commas between. A field that is not chosen is empty.
    pub fn spell(self, program: Option<&Program>) -> String {
        let entry = program.and_then(|program| {
            let (_, key) =
                keyed_entries(program).into_iter().find(|(entry, _)| Some(*entry) == self.entry)?;
            let layout = self.layout.map(|layout| layout_key(layout).to_owned());
            let builder = self.builder.map(|builder| builder_key(builder, program));
            Some([key].into_iter().chain(layout).chain(builder).collect::<Vec<_>>().join(";"))
        });
        let language = self.language.map(|language| language.title().to_owned());
        [language, entry, self.kind.map(Kind::key)].map(Option::unwrap_or_default).join(",")
    }

    /// Parses `source` in the chosen language, or else in the language that it seems to be in.
    pub fn program(self, source: &str) -> Option<Program> {
        Program::read(source, self.language.unwrap_or_else(|| Language::guess(source))).ok()
    }

    /// Reads the choices for `source` from a link. A choice that does not fit the program is left out.
    pub fn read(spelled: &str, source: &str) -> Self {
        let field = |place| spelled.split(',').nth(place).filter(|field| !field.is_empty());
        let language = Language::ALL.into_iter().find(|language| Some(language.title()) == field(0));
        let kind = Kind::choices().find(|kind| Some(&*kind.key()) == field(2));
        let without_entry = Self { language, kind, ..Self::default() };
        let with_entry = field(1).and_then(|field| {
            let program = without_entry.program(source)?;
            let has = |key: &str| field.split(';').any(|part| part == key);
            let (entry, _) = keyed_entries(&program).into_iter().find(|(_, key)| has(key))?;
            let layout = entry.layouts(&program).into_iter().find(|&layout| has(layout_key(layout)));
            let mut builders = entry.builders(&program).into_iter().map(|it| Some(it.function)).chain([None]);
            let builder = builders.find(|&builder| has(&builder_key(builder, &program)));
            Some(Self { entry: Some(entry), layout, builder, ..without_entry })
        });
        // A kind that was chosen for a function that is gone says nothing about the rest of the code.
        with_entry.unwrap_or(Self { kind: kind.filter(|_| field(1).is_none()), ..without_entry })
    }
}
