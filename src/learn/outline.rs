//! The list of chapters, and conversions between a screen's number and its place in a chapter.

use super::chapters::{borders, bound, build, known, problem, search, slide, slow, table, unaided};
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

pub fn last_number() -> usize {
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

/// The links offered at the end of the lesson. They keep the notation and the settings of `here`.
pub fn closing_links(here: &Link, lang: Lang) -> Vec<Block> {
    let example =
        here.with_input(unaided::LAST_TEXT, unaided::LAST_PATTERN, Find::First).watching(LinkedStep::START);
    let options = Options { view: View::Practice, task: Task::Drill, ..example.options };
    vec![
        example.labelled(say!(lang, "Watch it run" | "看分步演示")),
        Link { options, ..example }.labelled(say!(lang, "Try the exercises" | "去练习")),
    ]
}
