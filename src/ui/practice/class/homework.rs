//! A student's version of a worksheet, answered on screen. Nothing is marked until it is handed in.

use std::sync::Arc;

use leptos::prelude::*;

use super::{NO_PROTECTION, assignment, whole_number};
use crate::browser::{address, download, page};
use crate::drawing::block::Block;
use crate::formats::link::Link;
use crate::formats::options::Options;
use crate::practice::class::{Assignment, Attempt, MOST_VERSIONS, latest_homework, result_file, result_page};
use crate::practice::exercise::Exercise;
use crate::ui::keyed::{KeyedState, keyed_view};
use crate::ui::practice::answer::Typed;
use crate::ui::practice::entry::{AnswerFields, Entry, Pad, focus_answer};
use crate::ui::practice::progress::Unsaved;
use crate::ui::saving::IfSavingWorks;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, Icon, LineField, Say, words};
use crate::words::prose::{Prose, phrase, say};

#[component]
pub fn Homework() -> impl IntoView {
    let app = App::get();
    let assignment = assignment(app);
    let sheet = move || {
        let assignment = assignment.read();
        let version = assignment.options.version.filter(|version| (1..=MOST_VERSIONS).contains(version))?;
        Some((assignment.student_link(Some(version)), version))
    };
    keyed_view(sheet, move |sheet| match sheet {
        None => view! { <ChooseVersion /> }.into_any(),
        Some((_, version)) => Sheet::new(assignment.get(), version).view(),
    })
}

#[component]
fn ChooseVersion() -> impl IntoView {
    let app = App::get();
    let typed = Typed::new("version".to_owned(), String::new().into());
    let last = || app.options().versions.unwrap_or(MOST_VERSIONS).clamp(1, MOST_VERSIONS);
    let was_refused = KeyedState::<bool>::new(move || typed.text.get());
    let start = move || match whole_number(&typed.text.get()).filter(|version| (1..=last()).contains(version))
    {
        None => was_refused.set(true),
        version => {
            address::visit(&Link { options: Options { version, ..app.options() }, ..app.link() }.fragment())
        }
    };
    let about = move || {
        let lang = app.lang();
        let range =
            say!(lang, "It is a number from 1 to {0}." | "应是 1 到 {0} 之间的整数。", last() as usize);
        vec![
            Block::Heading(say!(lang, "KMP homework" | "KMP 算法作业")),
            Block::Text(say!(
                lang,
                "Type the number of the version that your teacher gave you." | "请输入老师分给你的试卷编号。"
            )),
            if was_refused.get() { Block::Alert(range) } else { Block::Note(range) },
        ]
    };
    view! {
        <div class="summary">
            <Blocks blocks=about />
            <LineField id="my-version" label=phrase!("My version" | "试卷编号") text=typed.text edit=move |text: String| typed.edit(&text) submit=start is_numeric=true>
                <Button label=phrase!("Start" | "开始") class="primary" next=true press=start />
            </LineField>
            <LatestHomework />
        </div>
    }
}

/// One version, and the student's work on it.
#[derive(Clone, Copy)]
struct Sheet {
    app: &'static App,
    assignment: StoredValue<Assignment>,
    version: u32,
    exercises: StoredValue<Vec<Arc<Exercise>>>,
    attempt: Memo<Attempt>,
}

impl Sheet {
    fn new(assignment: Assignment, version: u32) -> Self {
        let app = App::get();
        let exercises: Vec<_> = assignment.exercises(version).into_iter().map(Arc::new).collect();
        let (assignment, count) = (StoredValue::new(assignment), exercises.len());
        let attempt =
            Memo::new(move |_| Attempt::read(app.homework.get(), &assignment.read_value(), version, count));
        Self { app, assignment, version, exercises: StoredValue::new(exercises), attempt }
    }

    fn count(self) -> usize {
        self.exercises.read_value().len()
    }

    fn change(self, change: impl FnOnce(&mut Attempt)) {
        self.app.homework.change(|record| {
            let mut attempt =
                Attempt::read(record.clone(), &self.assignment.read_value(), self.version, self.count());
            change(&mut attempt);
            attempt.write(record);
        });
    }

    fn go_to(self, place: usize) {
        self.change(|attempt| attempt.place = place);
    }

    fn view(self) -> AnyView {
        let screen = move || self.attempt.with(|attempt| (!attempt.is_handed_in).then_some(attempt.place));
        let left_out = self.assignment.read_value().own_questions().iter().any(Result::is_err).then(|| {
            let damaged = phrase!(
                "A question in this link is damaged, and is left out. Ask your teacher for the link again."
                    | "链接中有一道题已损坏，没有显示。请向老师重新要一次链接。"
            );
            view! { <p class="notice" role="alert">{words(damaged)}</p> }
        });
        let screens = keyed_view(screen, move |screen| match screen {
            None => self.result(),
            Some(place) if place < self.count() => self.question(place),
            Some(_) => self.handing_in(),
        });
        (left_out, screens).into_any()
    }

    fn question(self, place: usize) -> AnyView {
        let app = self.app;
        let exercise = self.exercises.read_value()[place].clone();
        let choices = self.assignment.read_value().choices(&exercise, self.version);
        let text = Signal::derive(move || self.attempt.read().answers[place].clone());
        let edit = move |text| self.change(|attempt| attempt.answers[place] = text);
        let entry = Entry::new(exercise.clone(), choices, text, edit);
        let heading = move || {
            let version = self.version as usize;
            say!(
                app.lang(),
                "Version {0}, question {1} of {2}" | "第 {0} 份，第 {1} 题，共 {2} 题",
                version,
                place + 1,
                self.count()
            )
        };
        let go_on = move || self.go_to(place + 1);
        focus_answer();
        view! {
            <div class="desk round">
                <div class="round-head">
                    <p class="note"><Say prose=heading /></p>
                    <span class="meter" style=format!("--share:{}%", 100 * place / self.count())></span>
                </div>
                <div class="work">
                    <Blocks blocks=move || exercise.on_screen(app.lang()) />
                    <AnswerFields entry submit=go_on />
                    <Unsaved when=|| app.homework.is_unsaved() />
                </div>
                <div class="dock">
                    <Pad entry />
                    <div class="row">
                        <Button label=phrase!("Previous" | "上一题") icon=Icon::LEFT disabled=place == 0 press=move || self.go_to(place - 1) />
                        <Button label=phrase!("Next" | "下一题") class="primary next" icon=Icon::RIGHT next=true press=go_on />
                    </div>
                </div>
            </div>
        }
        .into_any()
    }

    fn name_field(self) -> AnyView {
        let submit = || page::focus(".summary [data-next]");
        let text = move || self.attempt.read().name.clone();
        let edit = move |name| self.change(|attempt| attempt.name = name);
        view! { <LineField id="my-name" label=phrase!("Your name and student number" | "姓名和学号") text edit submit /> }.into_any()
    }

    /// What is wrong with the answer at `place`, if it cannot be marked. This never says whether it is right.
    fn gap(self, place: usize) -> Option<Prose> {
        let (typed, lang) = (self.attempt.read().answers[place].clone(), self.app.lang());
        let why = if typed.trim().is_empty() {
            say!(lang, "Not answered yet." | "还没有作答。")
        } else {
            self.exercises.read_value()[place].is_right(&typed, lang).err()?
        };
        Some(say!(lang, "Question {0}: {1}" | "第 {0} 题：{1}", place + 1, &why))
    }

    fn handing_in(self) -> AnyView {
        let app = self.app;
        let lacks_name = KeyedState::<bool>::new(move || self.attempt.read().name.clone());
        let hand_in = move || {
            if self.attempt.read().name.trim().is_empty() {
                lacks_name.set(true);
                page::focus("#my-name");
            } else {
                self.change(|attempt| attempt.is_handed_in = true);
            }
        };
        let gap = move |place| {
            self.gap(place).map(|gap| view! { <button class="switch" on:click=move |_| self.go_to(place)><Say prose=gap /></button> })
        };
        let about = phrase!(
            "When you finish, your answers are marked, and you get a result to give to your teacher. Nothing is sent anywhere."
                | "点“完成”后，页面会批改并生成一页结果，请你自己交给老师。答案不会上传到任何地方。"
        );
        let name_first = move || {
            Vec::from_iter(
                lacks_name
                    .get()
                    .then(|| Block::Alert(say!(app.lang(), "Type your name first." | "请先填写姓名。"))),
            )
        };
        request_animation_frame(|| page::focus("#my-name"));
        view! {
            <div class="summary">
                <h2>{words(phrase!("Ready to finish?" | "做完了吗？"))}</h2>
                {move || (0..self.count()).filter_map(gap).collect_view()}
                <p>{words(about)}</p>
                {self.name_field()}
                <div class="name-refusal"><Blocks blocks=name_first /></div>
                <div class="row">
                    <Button label=phrase!("Previous" | "上一题") icon=Icon::LEFT press=move || self.go_to(self.count().saturating_sub(1)) />
                    <Button label=phrase!("Finish" | "完成") class="primary" next=true ignore_double_click=true press=hand_in />
                </div>
            </div>
        }
        .into_any()
    }

    fn result(self) -> AnyView {
        let app = self.app;
        let blocks = move || {
            result_page(&self.assignment.read_value(), self.version, &self.attempt.read(), app.lang())
        };
        let save = move || {
            let text =
                result_file(&self.assignment.read_value(), self.version, &self.attempt.read(), app.lang());
            download::save_text(
                &text.into(),
                "text/plain",
                &format!("kmp-homework-{}-{}.txt", self.version, self.attempt.read().name.trim()),
            );
        };
        view! {
            <div class="summary no-print">
                <div class="row">
                    <IfSavingWorks>
                        <Button label=phrase!("Print or save as PDF" | "打印或存为 PDF") class="primary" next=true ignore_double_click=true press=page::print />
                        <Button label=phrase!("Save as text" | "保存为文本") press=save />
                    </IfSavingWorks>
                </div>
            </div>
            <div class="paper result"><Blocks blocks /></div>
            <div class="summary no-print">
                <p class="note">{words(NO_PROTECTION)}</p>
                <div class="row">
                    <Button label=phrase!("Make another attempt" | "再做一次") press=move || self.change(Attempt::reopen) />
                    <p class="note">{words(phrase!("The result shows which attempt it is." | "结果上会注明是第几次提交。"))}</p>
                </div>
            </div>
        }
        .into_any()
    }
}

/// A link to the homework that the student last worked on, if there is one.
#[component]
pub fn LatestHomework() -> impl IntoView {
    let app = App::get();
    move || {
        let (link, is_handed_in) = latest_homework(app.homework.get())?;
        let label = if is_handed_in {
            phrase!("See your latest homework’s result" | "查看上次作业的结果")
        } else {
            phrase!("Continue your latest homework" | "继续做上次的作业")
        };
        Some(view! { <a href=link>{words(label)}</a> })
    }
}
