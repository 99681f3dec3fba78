//! What the two chapters of code share: a step of a run, with the loop's lines beside it.

use std::ops::Range;

use super::search;
use crate::drawing::picture::Scene;
use crate::drawing::snapshot::Snapshot;
use crate::engine::{Event, Frame, Pass};
use crate::learn::code::{CodePanel, KeyLine, Program};
use crate::learn::{AnswerMethod, Context, Question, Screen};
use crate::watch::Run;
use crate::words::prose::{Prose, Tone, say};

/// One screen of a chapter of code, as it is being made.
pub struct Coding {
    pub cx: Context,
    pub run: Run,
    pub program: Program,
    pass: Pass,
}

impl Coding {
    /// With a text, the screen is about the search. Without one, it is about the builder.
    pub fn new(cx: &Context, text: &str, pattern: &str) -> Self {
        let pass = if text.is_empty() { Pass::Borders } else { Pass::Search };
        let cx = Context { is_lecture: false, ..*cx };
        Self { run: cx.run(text, pattern), program: Program::new(cx.code, cx.notation), pass, cx }
    }

    pub fn lines(&self) -> Range<usize> {
        if self.pass == Pass::Search { self.program.search_lines() } else { self.program.builder_lines() }
    }

    /// The first frame of this screen's loop that `is_wanted`.
    pub fn frame(&self, is_wanted: impl Fn(&Frame) -> bool) -> Frame {
        let mut frames = self.run.building().iter().copied().chain(self.run.searching());
        frames.find(|frame| frame.pass == self.pass && is_wanted(frame)).expect("the example has such a step")
    }

    /// Watch's picture of `frame`. A bracket marks the letters that are known to match.
    fn picture(&self, frame: Frame) -> Scene {
        let showing = search::showing(&self.cx, &self.run, frame.step);
        let mut keyframes = showing.keyframes();
        if matches!(frame.event, Event::Compare { .. }) {
            keyframes.drain(..keyframes.len() - 1);
        }
        let (last, _) = keyframes.last_mut().expect("a step has a last keyframe");
        if matches!(frame.event, Event::Compare { .. } | Event::Jump { .. }) {
            self.bracket_match(last, frame.j);
        }
        if self.pass == Pass::Search {
            search::play(&self.cx, &self.run, keyframes)
        } else {
            self.cx.play_on(showing.stage, keyframes)
        }
    }

    fn bracket_match(&self, snapshot: &mut Snapshot, matched: usize) {
        snapshot.upper.brackets.clear();
        snapshot.pattern().brackets.clear();
        snapshot.bracket_pairs(0..matched, Tone::Equal, say!(self.cx.lang, "matched" | "已匹配"));
    }

    /// The code, in which the key lines from `first_hidden` on are not shown yet.
    fn panel(
        &self,
        first_hidden: Option<KeyLine>,
        lit: &[usize],
        tone: Tone,
        picked: Option<Prose>,
    ) -> CodePanel {
        let hidden = &KeyLine::ALL[first_hidden.map_or(KeyLine::ALL.len(), |key| key as usize)..];
        let other = |place| {
            let key = hidden.iter().find(|&&key| self.program.place(key) == place)?;
            let picked = picked.clone().filter(|_| Some(*key) == first_hidden);
            Some(picked.unwrap_or_else(|| self.program.coloured(place, &self.program.outline(*key))))
        };
        self.program.panel(self.lines(), other, |place| lit.contains(&place).then_some(tone))
    }

    fn screen(&self, frame: Frame, [headline, words]: [Prose; 2], code: CodePanel) -> Screen {
        let [headline, words] = [headline, words].map(|prose| self.run.with_pointer_names(self.pass, prose));
        let aside = self.program.naming_note(self.cx.lang);
        Screen { code: Some(code), aside, ..Screen::new(headline, words, self.picture(frame)) }
    }

    /// A screen that lights some lines. `next` is the key line that the chapter asks for next.
    pub fn tell(&self, frame: Frame, lit: &[usize], next: Option<KeyLine>, text: [Prose; 2]) -> Screen {
        let tone = match frame.event {
            Event::Compare { equal: true } | Event::Found => Tone::Equal,
            _ => Tone::Border,
        };
        self.screen(frame, text, self.panel(next, lit, tone, None))
    }

    /// A screen that asks for a key line. A wrong line is put into the program, which the page then runs.
    pub fn ask(&self, frame: Frame, key: KeyLine, [headline, words]: [Prose; 2]) -> Screen {
        let place = self.program.place(key);
        let options: Vec<_> =
            self.program.options(key).iter().map(|it| self.program.coloured(place, it)).collect();
        let wrong = self.cx.attempt.wrong_count().map(|number| number - 1);
        let (picked, tone) = match wrong {
            Some(option) => (options[option].clone(), Tone::Unequal),
            None => (Prose::of(Tone::Strong, "?"), Tone::I),
        };
        let range = 1..=options.len() as i32;
        let trial = wrong.map(|option| self.program.trial(key, option));
        let code = CodePanel { options, trial, ..self.panel(Some(key), &[place], tone, Some(picked)) };
        let question =
            Question { means: AnswerMethod::Line, range, answers: vec![key.right_option() as i32 + 1] };
        self.screen(frame, [headline, words], code).asking(question)
    }

    /// Names the part of the pattern that has matched, as the book's `j` gives it.
    pub fn matched_part(&self) -> Prose {
        let lang = self.cx.lang;
        match self.run.notation.offset {
            0 => say!(lang, "the first `j` letters of the pattern" | "模式串的前 `j` 个字符"),
            1.. => say!(lang, "the pattern’s letters before `j`" | "模式串中 `j` 之前的字符"),
            _ => say!(lang, "the pattern’s letters up to and including `j`" | "模式串中到 `j` 为止的字符"),
        }
    }
}
