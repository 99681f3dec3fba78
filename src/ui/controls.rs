//! The player's buttons and timeline, for Watch's run and for Compare's race.

use leptos::prelude::*;

use super::state::{App, Direction, Speed};
use super::widgets::{Button, Choice, Icon, Select, Slider, words};
use crate::drawing::picture::scale;
use crate::engine::Step;
use crate::watch::timeline;
use crate::words::prose::{grouped, phrase};

#[component]
pub fn Controls() -> impl IntoView {
    let app = App::get();
    let racing = untrack(|| app.is_racing());
    let at_start = || app.position() == 0;
    let at_end = || app.position() == app.last_position();
    let landmark = move |label, icon, direction| {
        let disabled = move || app.landmark(direction).is_none();
        let press = move || app.go_to_landmark(direction);
        (!racing).then(|| view! { <Button label class="bare landmark" icon disabled press /> })
    };
    let track = move |width: i32| {
        if racing { timeline::plain(width) } else { timeline::track(&*app.walkthrough(), width) }
    };
    let speeds = Speed::TITLES.map(|(value, title)| Choice { value, key: None, name: words(title) });
    view! {
        <div class="controls fades">
            <div class="buttons">
                <Button
                    label=phrase!("Start" | "回到开头")
                    class="bare"
                    icon=Icon::START
                    disabled=at_start
                    press=|| app.go(0)
                />
                {landmark(phrase!("Previous jump or match" | "上一次回退或匹配成功"), Icon::EARLIER, Direction::Back)}
                <Button
                    label=phrase!("Back" | "上一步")
                    class="back backward"
                    icon=Icon::BACK
                    disabled=at_start
                    press=|| app.go_one(Direction::Back)
                />
                <Button
                    label=phrase!("Next" | "下一步")
                    class="next primary forward"
                    next=true
                    icon=Icon::NEXT
                    disabled=at_end
                    press=|| app.go_one(Direction::Forward)
                />
                {landmark(phrase!("Next jump or match" | "下一次回退或匹配成功"), Icon::LATER, Direction::Forward)}
                <Button
                    label=phrase!("End" | "跳到结尾")
                    class="bare"
                    icon=Icon::END
                    disabled=at_end
                    press=|| app.go_to_end()
                />
            </div>
            <PlayButton />
            <div class="timeline">
                <Slider
                    label=phrase!("Timeline" | "时间轴")
                    class="steps"
                    value=|| app.position()
                    most=|| app.last_position()
                    track
                    go=|position: u64| app.go(position)
                />
                {(!racing).then(Phases)}
            </div>
            <Count />
            <Select
                label=phrase!("Speed" | "速度")
                choices=speeds.into()
                chosen=|| app.speed.get()
                choose=|speed| app.speed.set(speed)
            />
        </div>
    }
}

/// The step counter, such as `12 / 26`. Its width fits its longest value, so that the controls beside it
/// never move.
#[component]
fn Count() -> impl IntoView {
    /// A count with more digits than this takes two lines.
    const ON_ONE_LINE: usize = 3;
    let app = App::get();
    let style = || {
        let digits = grouped(app.last_position()).len();
        let width = if digits > ON_ONE_LINE { "/ ".len() + digits } else { digits + " / ".len() + digits };
        format!("width:{width}ch")
    };
    let text =
        Signal::derive(|| format!("{} /\u{a0}{}", grouped(app.position()), grouped(app.last_position())));
    view! { <span class="count" style=style>{text}</span> }
}

/// Play and Pause are one button with a changing label, so that it keeps the focus when it is pressed.
#[component]
fn PlayButton() -> impl IntoView {
    let app = App::get();
    let content = || {
        let (icon, label) = if app.is_playing() {
            (Icon::PAUSE, phrase!("Pause" | "暂停"))
        } else {
            (Icon::PLAY, phrase!("Play" | "播放"))
        };
        view! {
            {icon.view()}
            <span>{words(label)}</span>
        }
    };
    view! { <button class="play" on:click=|_| app.toggle_play()>{content}</button> }
}

/// A button for each of the two phases, under its part of the timeline. Pressing it goes to the start of that
/// phase.
#[component]
fn Phases() -> impl IntoView {
    let app = App::get();
    let searching = || app.is_searching();
    let share = || {
        let run = app.walkthrough();
        format!("--table-share:{}%", scale(run.search_step().number(), run.last_step().number(), 100))
    };
    view! {
        <div class="phases" style=share>
            <Button
                label=phrase!("Build the table" | "预处理")
                pressed=move || !searching()
                disabled=|| app.walkthrough().search_step() == Step::FIRST
                press=|| app.go_to_step(Step::FIRST)
            />
            <Button
                label=phrase!("Search" | "匹配")
                pressed=searching
                disabled=|| !app.walkthrough().has_search()
                press=|| app.go_to_step(app.walkthrough().search_step())
            />
        </div>
    }
}
