//! What the search has done so far: its alignments and its matches.

use leptos::prelude::*;

use super::pager::Pager;
use crate::drawing::picture::Scene;
use crate::ui::state::App;
use crate::ui::widgets::{Figure, Measure, Say};
use crate::watch::alignments::{self, Reach};

use crate::words::prose::{count, phrase, say};

/// The most alignments, and the most matches, on screen at once.
const ROWS: usize = 12;
const MATCHES: usize = 20;

#[component]
pub fn History() -> impl IntoView {
    let app = App::get();
    let measure = Measure::new();
    let hooks = Memo::new(|_| app.details().hooks(app.step()));
    let pager = Pager::new(ROWS, Memo::new(move |_| hooks.get().alignments));
    // After a step back, a row can update once more although its alignment no longer exists.
    let current =
        move |index: usize| (index < pager.total()).then(|| app.details().alignment(index, app.step()));
    let grid = Memo::new(move |_| {
        let focus = pager.window().last().and_then(current).map_or(0, |row| row.start + row.equal.end);
        alignments::grid(app.details().strings(), focus, measure.units())
    });
    let row = move |index: usize| {
        // Only the newest row changes from step to step.
        let is_newest = Memo::new(move |_| index + 1 >= pager.total());
        let scene = move || {
            let run = app.details();
            let (row, reach) = if is_newest.get() {
                (current(index), Reach::WholePattern)
            } else {
                (Some(run.alignment(index, run.last_step())), Reach::Compared)
            };
            row.map_or_else(Scene::default, |row| {
                alignments::row(run.strings(), &grid.get(), index, &row, reach, app.lang())
            })
        };
        let go = move |_| current(index).into_iter().for_each(|row| app.go_to_step(row.step));
        let is_opening = move || {
            is_newest.get()
                && app.details().has_proof(app.step())
                && current(index).is_some_and(|row| row.comparisons() == 0)
        };
        view! { <button class:opening=is_opening on:click=go><Figure scene /></button> }
    };
    let earlier = phrase!("Earlier alignments" | "更早的几趟");
    let later = phrase!("Later alignments" | "之后的几趟");
    view! {
        <div class="panel-head">
            <Matches />
            {pager.controls(earlier, later)}
        </div>
        <Figure scene=move || alignments::heading(app.details().strings(), &grid.get()) />
        <div class="rows">
            <div node_ref=measure.node>
                <For each=move || pager.window() key=|&index| index children=row />
            </div>
        </div>
    }
}

#[component]
fn Matches() -> impl IntoView {
    let app = App::get();
    let pager = Pager::new(MATCHES, Memo::new(|_| app.details().hooks(app.step()).matches));
    let chip = move |index: usize| {
        let run = app.details();
        // The list can update once more after a match no longer exists, so a missing match is skipped.
        let (step, position) = run.match_step(index).zip(run.match_position(index))?;
        Some(
            view! { <button data-match="" on:click=move |_| app.go_to_step(step)>{(position + run.strings().first_index).to_string()}</button> },
        )
    };
    let chips = move || pager.window().filter_map(chip).collect_view();
    let label = move || match pager.total() {
        0 => say!(app.lang(), "Matches: 0" | "找到 0 处"),
        matches => say!(app.lang(), "Matches: {0}, at" | "找到 {0} 处，位置", count(matches)),
    };
    let earlier = phrase!("Earlier matches" | "更早的匹配");
    let later = phrase!("Later matches" | "之后的匹配");
    view! {
        <div class="matches">
            <p><Say prose=label /></p>
            {chips}
            {pager.controls(earlier, later)}
        </div>
    }
}
