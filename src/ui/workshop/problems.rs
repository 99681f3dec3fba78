//! The problems: their list, and one problem with its editor.

use leptos::prelude::*;

use super::hints::Hints;
use super::solving::{Attempt, CheckRow, Draft, DraftEditor, Outcome};
use crate::browser::page;
use crate::drawing::block::Block;
use crate::formats::link::Link;
use crate::formats::notice::Notice;
use crate::practice::code::Checking;
use crate::practice::code::problems::Problem;
use crate::program::Language;
use crate::ui::commands::on_step;
use crate::ui::keyed::keyed_view;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, CopyButton, OwnLanguage, Say, words};
use crate::watch::listing::Code;
use crate::words::keyed::Keyed;
use crate::words::prose::{Phrase, phrase, say};

/// What is shown beside the editor.
#[derive(Clone, Copy, PartialEq)]
enum Page {
    Statement,
    Hints,
    Solution,
    Verdict,
}

fn language_of(code: Code) -> Language {
    let place = Code::RUNNABLE.iter().position(|&other| other == code);
    Language::ALL[place.expect("the learner's language is one that can be run")]
}

fn link_to(app: &App, key: &str) -> String {
    Link { problem: key.to_owned(), ..app.link() }.fragment()
}

#[component]
pub fn Problems() -> impl IntoView {
    let app = App::get();
    keyed_view(
        || <&Problem>::from_key(&app.problem.read()),
        |problem| {
            page::scroll_to_top();
            problem.map_or_else(|| List().into_any(), |problem| view! { <OneProblem problem /> }.into_any())
        },
    )
}

#[component]
fn List() -> impl IntoView {
    let app = App::get();
    let entry = move |&problem: &&'static Problem| {
        view! {
            <li>
                <a href=move || link_to(app, problem.key)>{words(problem.title)}</a>
                <span class="note">{words(problem.judge)}</span>
                <Solved problem />
            </li>
        }
    };
    let about = move || {
        let (value, lang) = (app.problem.get(), app.lang());
        let unknown =
            (!value.is_empty()).then(|| Block::Alert(Notice::BadValue { key: "problem", value }.say(lang)));
        let about = say!(
            lang,
            "KMP’s table solves all of these. They go from easy to hard, and your code is checked here in the page."
                | "这些题都能用 KMP 的前缀表解决，由易到难排列。代码就在本页检查，不会上传。"
        );
        unknown.into_iter().chain([Block::Text(about)]).collect::<Vec<_>>()
    };
    view! {
        <div class="summary problem-list">
            <Blocks blocks=about />
            <ol>{<&Problem>::ALL.iter().map(entry).collect_view()}</ol>
        </div>
    }
}

#[component]
fn Solved(problem: &'static Problem) -> impl IntoView {
    let app = App::get();
    view! {
        <Show when=move || app.progress.get().has(&problem.name_in_progress())>
            <span class="solved">{words(phrase!("✓ solved" | "✓ 已通过"))}</span>
        </Show>
    }
}

#[component]
fn OneProblem(problem: &'static Problem) -> impl IntoView {
    let app = App::get();
    let page = RwSignal::new(Page::Statement);
    let following = <&Problem>::ALL.iter().skip_while(|&&other| other != problem).nth(1);
    let onward = following.map(|next| view! { <a href=move || link_to(app, next.key)>{words(phrase!("Next problem" | "下一题"))}</a> });
    view! {
        <div class="workshop problem">
            <div class="problem-head row">
                <h2>{words(problem.title)}</h2>
                <Solved problem />
                <OwnLanguage chosen=|| app.own_language() choose=|code| app.set_own_language(code) />
                <a href=|| link_to(app, "")>{words(phrase!("All problems" | "题目列表"))}</a>
                {onward}
            </div>
            {keyed_view(|| app.own_language(), move |code| view! { <InLanguage problem code page /> }.into_any())}
        </div>
    }
}

#[component]
fn InLanguage(problem: &'static Problem, code: Code, page: RwSignal<Page>) -> impl IntoView {
    let (app, language) = (App::get(), language_of(code));
    let name = format!("{}.{}", problem.name_in_progress(), code.key());
    let draft = Draft::new(name, Signal::derive(move || problem.starter(language, app.lang())));
    let attempt = Attempt::new(draft.source);
    on_step(move |direction| attempt.viewing.go_one(direction));
    let check = move || {
        page.set(Page::Verdict);
        attempt.check(Checking::of_problem(&draft.source.get(), language, problem), move |report| {
            if report.verdict.key() == "passes" {
                app.progress.change(|progress| progress.add(&problem.name_in_progress()));
            }
        });
    };
    // After an edit there is no verdict, so the statement takes its place.
    let shown = Memo::new(move |_| match page.get() {
        Page::Verdict if attempt.report().is_none() && !attempt.is_running() => Page::Statement,
        page => page,
    });
    let tab = move |label: &'static Phrase, wanted| {
        let disabled = move || wanted == Page::Verdict && attempt.report().is_none();
        view! { <Button label class="tab" disabled pressed=move || shown.get() == wanted press=move || page.set(wanted) /> }
    };
    let content = move |shown| match shown {
        Page::Statement => view! { <Blocks blocks=move || problem.blocks(app.lang()) /> }.into_any(),
        Page::Hints => view! { <Hints problem /> }.into_any(),
        Page::Solution => view! { <Solution problem language /> }.into_any(),
        Page::Verdict => view! { <Outcome attempt next=true /> }.into_any(),
    };
    view! {
        <div class="bench">
            <DraftEditor draft attempt check />
            <CheckRow draft attempt check />
        </div>
        <div class="outcome" class:is-reading=move || shown.get() != Page::Verdict>
            <div class="row pages-of-problem">
                {tab(phrase!("Problem" | "题目"), Page::Statement)}
                {tab(phrase!("Hints" | "提示"), Page::Hints)}
                {tab(phrase!("Solution" | "参考解答"), Page::Solution)}
                {tab(phrase!("Verdict" | "检查结果"), Page::Verdict)}
            </div>
            {keyed_view(move || shown.get(), content)}
        </div>
    }
}

#[component]
fn Solution(problem: &'static Problem, language: Language) -> impl IntoView {
    let app = App::get();
    let is_revealed = RwSignal::new(false);
    let source = Signal::stored(problem.solution(language));
    let warning = move || {
        view! {
            <p>{words(phrase!("You will learn more if you try the hints first." | "先看看提示、自己试一试，收获会更大。"))}</p>
            <div class="row"><Button label=phrase!("Reveal the solution" | "显示参考解答") press=move || is_revealed.set(true) /></div>
        }
    };
    view! {
        <Show when=move || is_revealed.get() fallback=warning>
            <div class="row solution-head">
                <p><Say prose=move || problem.usual_mistake.prose(app.lang()) /></p>
                <CopyButton source="#solution" value=source />
            </div>
            <pre id="solution" tabindex="0">{source}</pre>
        </Show>
    }
}
