//! The player's buttons and timeline, for Watch's run and for Compare's race.

use leptos::prelude::*;

use super::state::{App, Flag, SPEEDS};
use super::widgets::{Button, Icon, Select, Slider, Switch, action, live, words};
use crate::watch::timeline;
use crate::words::prose::{grouped, phrase};

#[component]
pub fn Controls() -> impl IntoView {
    let app = App::get();
    let racing = untrack(|| app.is_racing());
    let at_start = move || live(move || app.position() == 0);
    let at_end = move || live(move || app.position() == app.last_position());
    let landmark = move |label, icon, forward| {
        let (spent, press) =
            (live(move || app.landmark(forward).is_none()), action(move |()| app.go_to_landmark(forward)));
        (!racing)
            .then(|| view! { <Button label=label class="bare landmark" icon=icon spent=spent press=press /> })
    };
    let track =
        move |width| if racing { timeline::plain(width) } else { timeline::track(&app.trace(), width) };
    let count_width = move || ["width:", &count_columns(app.last_position()).to_string(), "ch"].concat();
    view! {
        <div class="controls fades">
            <div class="buttons">
                <Button
                    label=phrase!("Start" | "回到开头")
                    class="bare"
                    icon=Icon::START
                    spent=at_start()
                    press=action(move |()| app.go(0))
                />
                {landmark(
                    phrase!("Previous jump or match" | "上一次回退或匹配"),
                    Icon::EARLIER,
                    false,
                )}
                <Button
                    label=phrase!("Back" | "上一步")
                    class="back backward"
                    icon=Icon::BACK
                    spent=at_start()
                    press=action(move |()| app.go_by(-1))
                />
                <Button
                    label=phrase!("Next" | "下一步")
                    class="next primary forward"
                    icon=Icon::NEXT
                    spent=at_end()
                    press=action(move |()| app.go_by(1))
                />
                {landmark(phrase!("Next jump or match" | "下一次回退或匹配"), Icon::LATER, true)}
                <Button
                    label=phrase!("End" | "跳到结尾")
                    class="bare"
                    icon=Icon::END
                    spent=at_end()
                    press=action(move |()| app.go(u64::MAX))
                />
            </div>
            <PlayButton />
            <div class="timeline">
                <Slider
                    label=phrase!("Timeline" | "时间轴")
                    class="steps"
                    range=live(move || (app.position(), app.last_position()))
                    track=Box::new(track)
                    go=action(move |position| app.go(position))
                />
                {(!racing).then(Phases)}
            </div>
            <span class="count" style=live(count_width)>
                {live(move || [grouped(app.position()), grouped(app.last_position())].join(" /\u{a0}"))}
            </span>
            <Select
                label=phrase!("Speed" | "速度")
                options=SPEEDS.iter().map(|speed| ("", words(speed.0))).collect()
                chosen=live(move || app.speed.get())
                choose=action(move |speed| app.speed.set(speed))
            />
        </div>
    }
}

/// The width of the count's longest reading, so that nothing beside it moves. A long one takes two lines.
fn count_columns(last: u64) -> usize {
    let digits = grouped(last).len();
    if digits > 3 { digits + 2 } else { 2 * digits + 3 }
}

/// One button that changes its face, so that it keeps the focus.
#[component]
fn PlayButton() -> impl IntoView {
    let app = App::get();
    let faces = [(Icon::PLAY, phrase!("Play" | "播放")), (Icon::PAUSE, phrase!("Pause" | "暂停"))];
    let face = move |playing: usize| {
        view! {
            {faces[playing].0.view()}
            <span>{words(faces[playing].1)}</span>
        }
        .into_any()
    };
    view! {
        <button class="play" on:click=move |_| app.toggle_play()>
            <Switch on=live(move || app.is(Flag::Playing).into()) show=face />
        </button>
    }
}

/// The two phases' names, under their parts of the timeline. Each goes to its start.
#[component]
pub fn Phases() -> impl IntoView {
    let app = App::get();
    let searching = move || app.trace().has_search() && app.step() >= app.trace().search_step();
    let share = move || {
        let trace = app.trace();
        ["--table-share:", &timeline::scale(trace.search_step(), trace.last_step(), 100).to_string(), "%"]
            .concat()
    };
    view! {
        <div class="phases" style=live(share)>
            <Button
                label=phrase!("Build the table" | "预处理")
                pressed=live(move || !searching())
                press=action(move |()| app.go(0))
            />
            <Button
                label=phrase!("Search" | "匹配")
                pressed=live(searching)
                spent=live(move || !app.trace().has_search())
                press=action(move |()| app.go_to_step(app.trace().search_step()))
            />
        </div>
    }
}
