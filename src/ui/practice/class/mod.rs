//! Print for a class: the teacher's choices, and a preview of one version.

mod homework;
mod own_questions;
mod printing;

use leptos::prelude::*;

pub use self::homework::{Homework, LatestHomework};
use super::exercises::SetChooser;
use crate::browser::{address, page};
use crate::drawing::block::Block;
use crate::formats::link::Link;
use crate::formats::options::{ExerciseKind, Form, LONGEST_SHEET, Options, Task};
use crate::formats::qr;
use crate::practice::class::{Assignment, keys, paper, single_sheet};
use crate::practice::exercise::{KINDS, notation_for, title};
use crate::ui::keyed::KeyedState;
use crate::ui::state::App;
use crate::ui::widgets::{
    Blocks, BookChoice, Button, Check, Choice, Copyable, Icon, LineField, Say, Select, words,
};
use crate::words::prose::{Lang, Phrase, phrase, say};

/// Both the teacher and the student are told this.
const NO_PROTECTION: &Phrase = phrase!(
    "This site has no server, so it cannot prevent cheating: the answers can be worked out on the site itself, and a result can be edited."
        | "本站没有服务器，无法防止作弊：答案在本站就能算出来，结果也可能被改动。"
);

/// The assignment that the link describes.
fn assignment(app: &'static App) -> Memo<Assignment> {
    Memo::new(|_| Assignment::new(app.options(), app.run().notation, app.own_questions.get()))
}

fn sheet_lang(app: &App) -> Lang {
    app.options().sheet_lang.unwrap_or(app.lang())
}

/// Applies a choice that changes the questions. That also turns an old link's single sheet into version 1.
fn choose(app: &App, options: Options) {
    let options = Options { versions: options.versions.or(Some(1)), ..options };
    if options.seed == app.options().seed {
        app.set_options(options);
    } else {
        // The browser's Back then returns to the set before.
        address::visit(&Link { options, ..app.link() }.fragment());
    }
}

#[component]
pub fn Worksheets() -> impl IntoView {
    let app = App::get();
    let assignment = assignment(app);
    Effect::new(move || {
        let assignment = assignment.read();
        // This effect may run once more while the page changes to another task.
        if assignment.options.task == Task::Worksheet && !assignment.is_single_sheet() {
            app.last_items.change(|last| last.remember_class_sheet(&assignment.teacher_link()));
        }
    });
    let job = printing::Job::new(assignment);
    view! {
        <div class="classroom" class:no-print=move || job.is_for_paper()>
            <div class="no-print sheet-choices">
                <h2>{words(phrase!("Questions" | "题目"))}</h2>
                <Questions />
                <h2>{words(phrase!("On paper" | "打印"))}</h2>
                <Versions assignment />
                <printing::Buttons job />
                <EarlierSets />
                <h2>{words(phrase!("Questions on your own strings" | "用自己的字符串出题"))}</h2>
                <own_questions::OwnQuestions assignment />
                <h2>{words(phrase!("On screen" | "在线作答"))}</h2>
                <ForStudents assignment />
            </div>
            <Preview assignment />
        </div>
        <printing::Pages job />
    }
}

#[component]
fn Questions() -> impl IntoView {
    let app = App::get();
    let langs = Choice::all(|lang| match lang {
        Lang::En => phrase!("English" | "英文"),
        Lang::Zh => phrase!("Chinese" | "中文"),
    });
    let kind = |kind: ExerciseKind| {
        let toggle =
            move |_| choose(app, Options { kinds: app.options().kinds.toggled(kind), ..app.options() });
        view! {
            <label class="check">
                <input type="checkbox" prop:checked=move || app.options().kinds.has(kind) on:change=toggle />
                <Say prose=move || title(kind, notation_for(kind, app.run().notation), app.lang()) />
            </label>
        }
    };
    let count = move |count: usize| {
        let name = move || match count {
            0 => say!(app.lang(), "Only my own" | "只用自己出的题").plain(),
            _ => say!(app.lang(), "{0} {0|question|questions}" | "{0} 题", count).plain(),
        };
        Choice { value: count, key: None, name: Signal::derive(name) }
    };
    let has_own = Memo::new(|_| !app.own_questions.read().is_empty());
    let counts = move || {
        let fewest = usize::from(!has_own.get());
        view! {
            <Select
                label=phrase!("Number of questions" | "题数")
                choices=(fewest..=LONGEST_SHEET).map(count).collect()
                chosen=move || app.options().count.max(fewest)
                choose=|count| choose(app, Options { count, ..app.options() })
            />
        }
    };
    let is_choice = || app.options().form == Form::Choice;
    let toggle_form = move || {
        choose(app, Options { form: if is_choice() { Form::Written } else { Form::Choice }, ..app.options() })
    };
    let too_few = move || {
        let Options { kinds, count, .. } = app.options();
        (1..kinds.list().len()).contains(&count).then(|| {
            let note = move || {
                say!(
                    app.lang(),
                    "You have ticked more kinds than there are questions, so only the first {0} {0|is|are} used."
                        | "勾选的题型比题数多，只会用到前 {0} 种。",
                    count
                )
            };
            view! { <p class="note"><Say prose=note /></p> }
        })
    };
    view! {
        <div class="kind-checks">{KINDS.map(kind)}</div>
        <div class="row">
            {counts}
            <SetChooser new_seed=page::fresh_seed choose=|options| choose(app, options) />
            <BookChoice
                label=phrase!("Table on the sheet" | "练习卷的数组写法")
                chosen=|| app.run().notation
                choose=|notation| app.set_notation(notation)
            />
            <Select
                label=phrase!("Language of the sheet" | "练习卷的语言")
                choices=langs
                chosen=|| sheet_lang(app)
                choose=|lang| app.set_options(Options { sheet_lang: Some(lang), ..app.options() })
            />
            <Check label=phrase!("Options A to D, as in an exam" | "出成选择题（A–D）") checked=is_choice toggle=toggle_form />
        </div>
        {too_few}
    }
}

#[component]
fn Versions(assignment: Memo<Assignment>) -> impl IntoView {
    let app = App::get();
    // What is typed, while it belongs to the number in the link. Text that is no number counts as 0.
    let typed = KeyedState::<Option<String>>::new(|| app.options().versions);
    let text = move || typed.get().unwrap_or_else(|| app.options().versions.unwrap_or(1).to_string());
    let edit = move |text: String| {
        app.set_options(Options {
            versions: Some(whole_number(&text).unwrap_or(0)),
            version: None,
            ..app.options()
        });
        typed.set(Some(text));
    };
    let remark = move || match assignment.read().versions(app.lang()) {
        Err(refusal) => vec![Block::Alert(refusal)],
        Ok(_) => vec![Block::Note(say!(
            app.lang(),
            "Each version starts on a new page. It has the same kinds of question, on other strings of the same lengths."
                | "每份另起一页，题型相同，字符串等长但各不相同。"
        ))],
    };
    view! {
        <LineField id="versions" label=phrase!("Number of versions, up to 200" | "份数（最多 200）") text edit is_numeric=true />
        <Blocks blocks=remark />
    }
}

/// Links to the sets that have been printed or downloaded in this browser, so that their keys can be found again.
#[component]
fn EarlierSets() -> impl IntoView {
    let app = App::get();
    let link = move |fragment: String| {
        let (link, _) = Link::read("", fragment.trim_start_matches('#'), Default::default());
        let Options { count, versions, .. } = link.options;
        let set = Assignment::new(link.options, link.notation, link.own_questions.clone());
        let size = say!(
            app.lang(),
            "{0} {0|version|versions} of {1} {1|question|questions}." | "{0} 份，每份 {1} 题。",
            versions.unwrap_or(1) as usize,
            count + set.own_spelled().len()
        );
        let options = Options { lang: app.options().lang, theme: app.options().theme, ..link.options };
        Link { options, ..link }.labelled(set.label(app.lang()).then(app.lang(), size))
    };
    let blocks = move || {
        let sets: Vec<_> = app.last_items.get().printed_sheets().into_iter().map(link).collect();
        let about = say!(
            app.lang(),
            "To find these keys on another computer, keep a set’s link. You have printed or downloaded:"
                | "要在别的电脑上找回答案，请保存题组的链接。已经打印或下载过的题组："
        );
        (!sets.is_empty()).then_some(Block::Note(about)).into_iter().chain(sets).collect::<Vec<_>>()
    };
    view! { <div class="earlier-sets"><Blocks blocks /></div> }
}

/// Reads a number that was typed into a field, also in full-width digits.
fn whole_number(typed: &str) -> Option<u32> {
    String::from(js_sys::JsString::from(typed).normalize("NFKC")).trim().parse().ok()
}

/// The one link that a whole class can use.
#[component]
fn ForStudents(assignment: Memo<Assignment>) -> impl IntoView {
    let app = App::get();
    let url = Signal::derive(move || {
        let assignment = assignment.read();
        let only_version = (assignment.options.versions == Some(1)).then_some(1);
        address::page() + &assignment.student_link(only_version)
    });
    let about = phrase!(
        "With this link, or the QR code on a sheet, students answer their version on screen. They see no key, and get a result to print or save."
            | "学生打开这个链接，或扫描卷面上的二维码，就能在线作答自己的那一份。页面不提供答案，做完后得到一页可打印或保存的结果。"
    );
    let old_sheet = phrase!(
        "This sheet comes from an older link, and is only for paper. Press New set to get one that students can answer on screen."
            | "这份练习卷来自旧的链接，只能打印。点“换一组”，就能得到可在线作答的练习卷。"
    );
    view! {
        <Show
            when=move || !assignment.read().is_single_sheet()
            fallback=move || view! { <p class="note">{words(old_sheet)}</p> }
        >
            <p class="note">{words(about)}</p>
            <Copyable id="student-link" label=phrase!("Link for students" | "发给学生的链接") value=url />
            <div class="student-code">
                <Blocks blocks=move || qr::blocks(&url.get(), app.lang()) />
            </div>
            <p class="note">{words(NO_PROTECTION)}</p>
        </Show>
    }
}

#[component]
fn Preview(assignment: Memo<Assignment>) -> impl IntoView {
    let app = App::get();
    let versions = Memo::new(move |_| assignment.read().versions(Lang::En).unwrap_or(1));
    let version = move || app.options().version.unwrap_or(1).clamp(1, versions.get());
    let shows_key = RwSignal::new(false);
    let blocks = move || {
        let (assignment, lang) = (assignment.read(), sheet_lang(app));
        if assignment.is_single_sheet() {
            single_sheet(&assignment, lang)
        } else if shows_key.get() {
            let key = keys::key(&assignment, version(), lang);
            vec![Block::Group("page", keys::heading(&assignment, lang).into_iter().chain([key]).collect())]
        } else {
            vec![paper::sheet(&assignment, version(), &address::page(), lang)]
        }
    };
    let turn = move |label, icon, step: i32| {
        let target = move || version().saturating_add_signed(step);
        let disabled = move || !(1..=versions.get()).contains(&target());
        let press = move || app.set_options(Options { version: Some(target()), ..app.options() });
        view! { <Button label class="bare" icon disabled press /> }
    };
    let place = move || {
        say!(
            app.lang(),
            "Version {0} of {1}" | "第 {0} 份，共 {1} 份",
            version() as usize,
            versions.get() as usize
        )
    };
    view! {
        <div class="preview">
            <Show when=move || !assignment.read().is_single_sheet()>
                <div class="row no-print">
                    {turn(phrase!("Previous version" | "上一份"), Icon::LEFT, -1)}
                    <p><Say prose=place /></p>
                    {turn(phrase!("Next version" | "下一份"), Icon::RIGHT, 1)}
                    <Check label=phrase!("Show the key" | "显示答案") checked=shows_key toggle=move || shows_key.set(!shows_key.get()) />
                </div>
            </Show>
            <div class="paper" lang=move || sheet_lang(app).tag()>
                <Blocks blocks />
            </div>
        </div>
    }
}
