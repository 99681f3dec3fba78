//! The list of chapters, and conversions between a screen's number and its place in a chapter.

use std::ops::RangeInclusive;

use super::chapters::{
    all, borders, bound, build, code_build, code_search, known, nextval, problem, search, slide, slow, table,
    unaided,
};
use super::screen::MakeScreen;
use super::{Attempt, Context, Screen};
use crate::drawing::block::Block;
use crate::engine::Find;
use crate::formats::link::{Link, LinkedStep};
use crate::formats::options::{Chapter, Options, Place, Task, View};
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Phrase, Prose, phrase, say};

fn describe(chapter: Chapter) -> (&'static Phrase, &'static [MakeScreen]) {
    match chapter {
        Chapter::Problem => (phrase!("The problem" | "要解决的问题"), problem::SCREENS),
        Chapter::Slow => (phrase!("The slow way" | "笨办法"), slow::SCREENS),
        Chapter::Known => (phrase!("What we already know" | "已经知道了什么"), known::SCREENS),
        Chapter::Slide => (phrase!("How far can it slide?" | "能滑多远？"), slide::SCREENS),
        Chapter::Borders => (phrase!("Borders" | "相等的前后缀"), borders::SCREENS),
        Chapter::Table => (phrase!("The table" | "列成一张表"), table::SCREENS),
        Chapter::Search => (phrase!("Searching with the table" | "查表匹配"), search::SCREENS),
        Chapter::Build => (phrase!("Building the table quickly" | "快速填表"), build::SCREENS),
        Chapter::Bound => (phrase!("How fast, and your turn" | "有多快？自己试试"), bound::SCREENS),
        Chapter::All => (phrase!("Every match" | "找出全部匹配"), all::SCREENS),
        Chapter::Nextval => (phrase!("A better table: nextval" | "改进：nextval"), nextval::SCREENS),
        Chapter::CodeSearch => (phrase!("The search in code" | "匹配的代码"), code_search::SCREENS),
        Chapter::CodeBuild => (phrase!("The table in code" | "求数组的代码"), code_build::SCREENS),
    }
}

fn length(chapter: Chapter) -> usize {
    describe(chapter).1.len()
}

pub fn title(chapter: Chapter, lang: Lang) -> Prose {
    say!(lang, "{0} · {1}" | "{0} · {1}", chapter as usize + 1, describe(chapter).0.text(lang))
}

/// The number of the chapter's first screen. Screens are numbered through the lesson, from 0.
pub fn start(chapter: Chapter) -> usize {
    Chapter::ALL[..chapter as usize].iter().copied().map(length).sum()
}

pub fn number(place: Place) -> usize {
    start(place.chapter) + place.screen.min(length(place.chapter) - 1)
}

fn last_number() -> usize {
    Chapter::ALL.iter().copied().map(length).sum::<usize>() - 1
}

/// The chapter and position of screen `number`. A number past the end means the last screen.
pub fn place(number: usize) -> Place {
    let number = number.min(last_number());
    let &chapter = Chapter::ALL.iter().rfind(|&&chapter| start(chapter) <= number).expect("one starts at 0");
    Place { chapter, screen: number - start(chapter) }
}

/// The percentage of `chapter` that the learner has seen on reaching screen `number`.
pub fn percent_done(chapter: Chapter, number: usize) -> usize {
    (number + 1).saturating_sub(start(chapter)).min(length(chapter)) * 100 / length(chapter)
}

pub fn screen(number: usize, cx: &Context) -> Screen {
    let make = |number| {
        let Place { chapter, screen } = place(number);
        describe(chapter).1[screen](cx)
    };
    let size = |screen: &Screen| (screen.scene.width, screen.scene.height);
    let screen = make(number);
    // Pictures of different sizes have different layouts, so the change between them is not animated.
    let is_new_stage =
        cx.attempt == Attempt::default() && number > 0 && size(&make(number - 1)) != size(&screen);
    if is_new_stage { Screen { scene: screen.scene.cut_to(cx.position), ..screen } } else { screen }
}

/// The lesson has two parts. Each has its own first and last screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Idea,
    Code,
}

impl Part {
    /// The part that has screen `number`.
    pub fn of(number: usize) -> Self {
        if number < start(Chapter::All) { Self::Idea } else { Self::Code }
    }

    pub fn chapters(self) -> &'static [Chapter] {
        let (first, second) = Chapter::ALL.split_at(Chapter::All as usize);
        if self == Self::Idea { first } else { second }
    }

    /// The numbers of its screens.
    pub fn screens(self) -> RangeInclusive<usize> {
        if self == Self::Idea { 0..=start(Chapter::All) - 1 } else { start(Chapter::All)..=last_number() }
    }

    /// Its name, and how long it takes someone who does every task.
    pub fn title(self) -> &'static Phrase {
        match self {
            Self::Idea => phrase!("Part 1, about 30 min" | "第一部分，约 30 分钟"),
            Self::Code => phrase!("Part 2, about 45 min" | "第二部分，约 45 分钟"),
        }
    }

    /// The links offered at its end. They keep the notation and the settings of `here`.
    pub fn closing_links(self, here: &Link, lang: Lang) -> Vec<Block> {
        let example = here
            .with_input(unaided::LAST_TEXT, unaided::LAST_PATTERN, Find::First)
            .watching(LinkedStep::START);
        let practice = |task| Link {
            options: Options { view: View::Practice, task, ..example.options },
            ..example.clone()
        };
        if self == Self::Code {
            return vec![
                practice(Task::Problems).labelled(say!(lang, "Solve problems with it" | "用它来解题")),
            ];
        }
        let second_part = Options { place: Some(Place { chapter: Chapter::All, screen: 0 }), ..here.options };
        vec![
            example.labelled(say!(lang, "Watch it run" | "看分步演示")),
            practice(Task::Drill).labelled(say!(lang, "Practise" | "去练习")),
            Link { options: second_part, ..here.clone() }
                .labelled(say!(lang, "Part 2: the code" | "第二部分：代码")),
        ]
    }
}
