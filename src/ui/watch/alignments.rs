//! The alignments so far, the counters and the matches.

use leptos::prelude::*;

use super::pager::Pager;
use crate::drawing::picture::{Grid, Scene};
use crate::engine::Pass;
use crate::ui::state::App;
use crate::ui::widgets::{Figure, Measure, Say, live, memo, words};
use crate::watch::alignments;
use crate::watch::narration::counters;
use crate::words::prose::{Prose, count, phrase, say};

const ROWS: usize = 12;
const MATCHES: usize = 20;

#[component]
pub fn Alignments() -> impl IntoView {
    let (app, measure) = (App::get(), Measure::new());
    let pager = Pager::new(ROWS, live(move || app.frame().alignments));
    let first_column = memo(live(move || {
        let (trace, frame) = (app.trace(), app.frame());
        let newest = pager
            .window()
            .last()
            .filter(|&index| index < frame.alignments)
            .map(|index| trace.alignment(index, &frame));
        alignments::grid(&trace, newest.map_or(0, |row| row.start + row.equal), measure.units()).first
    }));
    let grid =
        move || Grid { first: first_column.get(), ..alignments::grid(&app.trace(), 0, measure.units()) };
    let row = move |index: usize| {
        // Only the newest row changes from step to step.
        let newest = memo(live(move || (index + 1 >= pager.total()).into()));
        let scene = move || {
            let (trace, newest) = (app.trace(), newest.get() == 1);
            let now = if newest { app.frame() } else { trace.last_frame() };
            let draw =
                || alignments::row(&trace, &grid(), index, &trace.alignment(index, &now), newest, app.lang());
            // A row may outlive its alignment for a moment.
            if index < now.alignments { draw() } else { Scene::default() }
        };
        let go = move |_| app.go_to_step(app.trace().alignment(index, &app.frame()).step);
        view! {
            <button on:click=go>
                <Figure scene=live(scene) />
            </button>
        }
    };
    let hint = move || match app.frame().pass {
        Pass::Search => Prose::default(),
        _ => say!(
            app.lang(),
            "Each position of the pattern gets a row here, once the search starts."
                | "开始匹配后，模式串的每个位置在这里占一行。"
        ),
    };
    view! {
        <section class="panel alignments" aria-labelledby="alignments-title">
            <div class="panel-head">
                <h2 id="alignments-title">{words(phrase!("Alignments so far" | "各趟匹配"))}</h2>
                {pager
                    .controls(
                        phrase!("Earlier alignments" | "更早的几趟"),
                        phrase!("Later alignments" | "之后的几趟"),
                    )}
                <p class="counters">
                    <Say prose=live(move || counters(&app.frame(), app.lang())) />
                </p>
                <Matches />
            </div>
            <Figure scene=live(move || alignments::heading(&app.trace(), &grid())) />
            <div class="rows">
                <div node_ref=measure.node>
                    <For each=move || pager.window() key=|&index| index children=row />
                    <p class="note">
                        <Say prose=live(hint) />
                    </p>
                </div>
            </div>
        </section>
    }
}

#[component]
fn Matches() -> impl IntoView {
    let app = App::get();
    let pager = Pager::new(MATCHES, live(move || app.frame().matches));
    let (first, places) =
        (memo(live(move || pager.window().start)), memo(live(move || pager.window().len())));
    let chip = move |place: usize| {
        let position = move || {
            let trace = app.trace();
            trace
                .match_position(first.get() + place)
                .map(|at| trace.shown(at).to_string())
                .unwrap_or_default()
        };
        let go = move |_| app.go_to_step(app.trace().match_step(first.get() + place).unwrap_or(0));
        view! {
            <button data-match="" on:click=go>
                {live(position)}
            </button>
        }
    };
    let chips = move || (0..places.get()).map(chip).collect::<Vec<_>>().into_any();
    let label = move || match app.frame().matches {
        0 => say!(app.lang(), "Matches: 0" | "找到 0 处"),
        matches => say!(app.lang(), "Matches: {0}, at" | "找到 {0} 处，位置", count(matches)),
    };
    view! {
        <div class="matches">
            <p>
                <Say prose=live(label) />
            </p>
            {live(chips)}
            {pager
                .controls(
                    phrase!("Earlier matches" | "更早的匹配"),
                    phrase!("Later matches" | "之后的匹配"),
                )}
        </div>
    }
}
