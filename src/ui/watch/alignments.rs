//! The alignments so far, the counters and the matches.

use leptos::prelude::*;
use web_sys::MouseEvent;

use super::pager::Pager;
use crate::browser::events::closest;
use crate::engine::Pass;
use crate::lesson::link::natural;
use crate::lesson::narration::counters;
use crate::lesson::picture::alignments;
use crate::lesson::prose::{Prose, count, phrase, say};
use crate::ui::state::App;
use crate::ui::widgets::{Figure, Measure, Say, figure, live, words};

const ROWS: usize = 12;
const MATCHES: usize = 20;

#[component]
pub fn Alignments() -> impl IntoView {
    let (app, measure) = (App::get(), Measure::new());
    let pager = Pager::new(ROWS, live(move || app.frame().alignments));
    let grid = move || {
        let (trace, frame) = (app.trace(), app.frame());
        let newest = pager
            .window()
            .last()
            .filter(|&index| index < frame.alignments)
            .map(|index| trace.alignment(index, &frame));
        alignments::grid(&trace, newest.map_or(0, |row| row.start + row.equal), measure.units())
    };
    let rows = move || {
        let (trace, frame, grid) = (app.trace(), app.frame(), grid());
        let row = |index: usize| {
            let row = trace.alignment(index, &frame);
            let scene =
                alignments::row(&trace, &grid, index, &row, index + 1 == frame.alignments, app.lang());
            view! { <button data-go=row.step.to_string()>{figure(scene)}</button> }
        };
        pager.window().filter(|&index| index < frame.alignments).map(row).collect::<Vec<_>>().into_any()
    };
    let hint = move || match app.frame().pass {
        Pass::Search => Prose::default(),
        _ => say!(
            app.lang(),
            "Each position of the pattern gets a row here, once the search starts."
                | "开始匹配后，模式串的每个位置在这里占一行。"
        ),
    };
    let go = move |event: MouseEvent| {
        if let Some(step) =
            closest(&event, "[data-go]").and_then(|target| natural(&target.get_attribute("data-go")?))
        {
            app.go(step);
        }
    };
    view! {
        <section class="panel alignments" aria-labelledby="alignments-title" on:click=go>
            <div class="panel-head">
                <h2 id="alignments-title">{words(phrase!("Alignments so far" | "各趟匹配"))}</h2>
                {pager.controls(phrase!("Earlier alignments" | "更早的几趟"), phrase!("Later alignments" | "之后的几趟"))}
                <p class="counters"><Say prose=live(move || counters(&app.frame(), app.lang())) /></p>
                <Matches />
            </div>
            <Figure scene=live(move || alignments::heading(&app.trace(), &grid())) />
            <div class="rows">
                <div node_ref=measure.node>
                    {live(rows)}
                    <p class="note"><Say prose=live(hint) /></p>
                </div>
            </div>
        </section>
    }
}

#[component]
fn Matches() -> impl IntoView {
    let app = App::get();
    let pager = Pager::new(MATCHES, live(move || app.frame().matches));
    let chips = move || {
        let trace = app.trace();
        let chip = |index| {
            let position = trace.shown(trace.match_position(index)?).to_string();
            Some(
                view! { <button data-match="" data-go=trace.match_step(index)?.to_string()>{position}</button> },
            )
        };
        pager.window().filter_map(chip).collect::<Vec<_>>().into_any()
    };
    let label = move || match app.frame().matches {
        0 => say!(app.lang(), "Matches: 0" | "找到 0 处"),
        matches => say!(app.lang(), "Matches: {0}, at" | "找到 {0} 处，位置", count(matches)),
    };
    view! {
        <div class="matches">
            <p><Say prose=live(label) /></p>
            {live(chips)}
            {pager.controls(phrase!("Earlier matches" | "更早的匹配"), phrase!("Later matches" | "之后的匹配"))}
        </div>
    }
}
